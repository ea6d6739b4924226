/** A profile's tables, from its sheet. */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import type { Band, BandedFactor, Factor, Group, Kind, Profile, Question } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { Refusal } from '../../core/refusal';
import { factTerms, groupName } from '../../i18n/condition/terms';
import { quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { templateWords } from '../../i18n/settings/template';
import { parseNumber, parseYesNo } from '../cells';
import { FACT_KEY } from './checks';
import { factKeyOf, TABLE_COLUMNS, COEFFICIENTS_KEY, referenceColumn, isWorded } from './layout';
import type { SettingsRow, SettingsTables } from './tables';

const MAX_REFERENCE_COLUMNS = 30;
const REFERENCE_COLUMNS = Array.from({ length: MAX_REFERENCE_COLUMNS }, (_, index) => referenceColumn(index));

/** A name that is just the built-in wording is not kept, so that it still follows the language. */
function ownName(row: SettingsRow, builtIn: Message): string | undefined {
  const name = row.text('name');
  return name === undefined || isWorded(name, builtIn) ? undefined : name;
}

function factIn(row: SettingsRow, column: string): string | undefined {
  const text = row.text(column);
  return text && factKeyOf(text);
}

export type Run = [SettingsRow, ...SettingsRow[]];

/** Each row that `starts`, with those that follow it. `above` is the row that started last. */
export function runsOf(
  rows: readonly SettingsRow[],
  starts: (row: SettingsRow, above?: SettingsRow) => boolean,
): Run[] {
  const runs: Run[] = [];
  for (const row of rows) {
    const current = runs[runs.length - 1];
    if (starts(row, current?.[0])) runs.push([row]);
    else current?.push(row);
  }
  return runs;
}

function readFactor([first, ...more]: Run): Factor {
  const key = first.requiredText('key');
  const base = {
    key,
    name: ownName(first, (lang) => factTerms({ key }, lang).name),
    weight: first.number('beta', WEIGHT_LIMITS),
  };
  const bands: Band[] = [];
  const answers = new Map<boolean, number>();
  let unless: BandedFactor['unless'];
  for (const row of [first, ...more]) {
    const edge = row.text('edge') ?? '';
    const score = row.number('score', SCORE_LIMITS);
    const answer = parseYesNo(edge);
    const isOpen = isWorded(edge, (lang) => templateWords[lang].beyond);
    if (isOpen || parseNumber(edge) !== undefined) {
      const overlaps = (row.has('overlaps') && row.yesNo('overlaps')) || undefined;
      const upTo = isOpen ? null : row.number('edge', EDGE_LIMITS);
      bands.push({ upTo, score, overlaps, name: row.text('bandName') });
    } else if (answer !== undefined && !answers.has(answer)) answers.set(answer, score);
    else if (answer === undefined && !unless && FACT_KEY.test(factKeyOf(edge)))
      unless = { key: factKeyOf(edge), score };
    else
      row.refuse('edge', (text, lang) => (answer === undefined ? text.edge(quoteValue(edge, lang)) : text.mixedFactor));
  }
  if (answers.size === 0) return { type: 'banded', ...base, bands, unless };
  const [yes, no] = [answers.get(true), answers.get(false)];
  if (yes === undefined || no === undefined || bands.length > 0 || unless)
    return first.refuse('edge', (text) => text.mixedFactor);
  return { type: 'answer', ...base, yes, no };
}

/** A factor's rows are its first and those under it that have no key, or the same one. */
function startsFactor(row: SettingsRow, above?: SettingsRow): boolean {
  if (!above || (row.has('key') && row.text('key') !== above.text('key'))) return true;
  const differing = ['beta', 'group'].find((key) => row.has(key) && row.text(key) !== above.text(key));
  return differing ? row.refuse(differing, (text) => text.firstRowOnly) : false;
}

function readGroups(tables: SettingsTables, kind: Kind): Group[] {
  const rows = tables.rows(`${kind}.groups`, TABLE_COLUMNS.groups);
  const keys = rows.map((row) => row.requiredText('key'));
  // A row with a name alone is a group's heading.
  const factorRows = tables
    .rows(`${kind}.factors`, TABLE_COLUMNS.factors)
    .filter((row) => TABLE_COLUMNS.factors.some(({ key }) => key !== 'name' && row.has(key)));
  const factors = runsOf(factorRows, startsFactor).map((own) => ({
    group: own[0].choice('group', keys),
    factor: readFactor(own),
  }));
  return rows.map((row) => {
    const key = row.requiredText('key');
    return {
      key,
      name: ownName(row, (lang) => groupName({ key }, lang)),
      weight: row.number('alpha', WEIGHT_LIMITS),
      assumed: row.has('assumed') && row.yesNo('assumed'),
      keptAfterOverhaul: row.yesNo('keptAfterOverhaul'),
      factors: factors.filter(({ group }) => group === key).map(({ factor }) => factor),
    };
  });
}

function readQuestion(row: SettingsRow, groups: readonly Group[], columns: readonly string[]): Question {
  const key = row.requiredText('key');
  const stray = REFERENCE_COLUMNS.find((column) => row.has(column.key) && !columns.includes(column.key));
  if (stray) row.refuse(stray.key, (text) => text.noCoefficient);
  const groupKeys = groups.map((group) => group.key);
  const factor = groups.flatMap(({ factors }) => factors).find((each) => each.key === key);
  const test =
    row.has('is') || row.has('threshold')
      ? {
          is: row.choice('is', ['above', 'below'], (is, lang) => templateWords[lang][is]),
          threshold: row.number('threshold', EDGE_LIMITS),
        }
      : undefined;
  return {
    key,
    name: ownName(row, (lang) => factTerms(factor ?? { key }, lang).name),
    group: groupKeys.length > 0 ? row.choice('group', groupKeys) : row.requiredText('group'),
    test,
    fallback: factIn(row, 'fallback'),
    or: factIn(row, 'or'),
    reference: columns.map((column) => row.yesNo(column)),
  };
}

export function readProfileTables(
  tables: SettingsTables,
  kind: Kind,
): Pick<Profile, 'groups' | 'questions' | 'coefficients'> {
  const groups = readGroups(tables, kind);
  const rows = tables.rows(`${kind}.questions`, TABLE_COLUMNS.questions, REFERENCE_COLUMNS);
  const [ksv, repeated] = rows.filter((row) => row.text('key') === COEFFICIENTS_KEY);
  repeated?.refuse('key', new Refusal({ code: 'repeated-key', key: COEFFICIENTS_KEY }));
  const columns = REFERENCE_COLUMNS.map(({ key }) => key).filter((key) => ksv?.has(key));
  return {
    groups,
    questions: rows.filter((row) => row !== ksv).map((row) => readQuestion(row, groups, columns)),
    coefficients: ksv ? columns.map((column) => ksv.number(column, OVERRIDE_LIMITS.ksv)) : [],
  };
}
