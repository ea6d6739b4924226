/** A profile's tables, from its sheet. */
import { EDGE_LIMITS } from '../../core/condition/check-profile';
import type { Band, BandedFactor, Factor, Group, Kind, Profile, Question } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { Refusal } from '../../core/refusal';
import { factTerms, groupName } from '../../i18n/condition/terms';
import { quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { templateWords } from '../../i18n/settings/template';
import { parseNumber, parseYesNo } from '../cells';
import { FACT_KEY } from './checks';
import { factKeyOf, TABLES, TEXT, COEFFICIENTS_KEY, referenceColumns, isWorded } from './layout';
import type { SettingsRow, SettingsTables } from './tables';

const MAX_REFERENCE_COLUMNS = 30;
const REFERENCES = referenceColumns(MAX_REFERENCE_COLUMNS);

/** A name that is just the built-in wording is not kept, so that it still follows the language. */
const ownName = (name: string | undefined, builtIn: Message): string | undefined =>
  name === undefined || isWorded(name, builtIn) ? undefined : name;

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
  const { key, beta: weight } = first.values({ key: TEXT, beta: TABLES.factors.beta });
  const base = { key, name: ownName(first.text('name'), (lang) => factTerms({ key }, lang).name), weight };
  const bands: Band[] = [];
  const answers = new Map<boolean, number>();
  let unless: BandedFactor['unless'];
  for (const row of [first, ...more]) {
    const edge = row.text('edge') ?? '';
    const score = row.value('score', TABLES.factors.score);
    const answer = parseYesNo(edge);
    const isOpen = isWorded(edge, (lang) => templateWords[lang].beyond);
    if (isOpen || parseNumber(edge) !== undefined) {
      const overlaps = row.value('overlaps', TABLES.factors.overlaps) || undefined;
      const upTo = isOpen ? null : row.value('edge', { limits: EDGE_LIMITS });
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
  const groups = tables.rows(`${kind}.groups`, TABLES.groups).map((row) => row.values(TABLES.groups));
  // A row with a name alone is a group's heading.
  const factorRows = tables
    .rows(`${kind}.factors`, TABLES.factors)
    .filter((row) => Object.keys(TABLES.factors).some((key) => key !== 'name' && row.has(key)));
  const factors = runsOf(factorRows, startsFactor).map((own) => ({
    group: own[0].value('group', { choices: groups.map(({ key }) => key) }),
    factor: readFactor(own),
  }));
  return groups.map(({ key, name, alpha, assumed = false, keptAfterOverhaul }) => ({
    key,
    name: ownName(name, (lang) => groupName({ key }, lang)),
    weight: alpha,
    assumed,
    keptAfterOverhaul,
    factors: factors.filter(({ group }) => group === key).map(({ factor }) => factor),
  }));
}

function readQuestion(row: SettingsRow, groups: readonly Group[], references: readonly string[]): Question {
  const { is, threshold, group, ...columns } = TABLES.questions;
  const { key, name, fallback, or } = row.values(columns);
  const stray = Object.keys(REFERENCES).find((column) => row.has(column) && !references.includes(column));
  if (stray) row.refuse(stray, (text) => text.noCoefficient);
  const factor = groups.flatMap(({ factors }) => factors).find((each) => each.key === key);
  return {
    key,
    name: ownName(name, (lang) => factTerms(factor ?? { key }, lang).name),
    group: row.value('group', groups.length > 0 ? { choices: groups.map((own) => own.key) } : group),
    test: row.has('is') || row.has('threshold') ? row.values({ is, threshold }) : undefined,
    fallback,
    or,
    reference: references.map((column) => row.value(column, { type: 'yesNo' })),
  };
}

export function readProfileTables(
  tables: SettingsTables,
  kind: Kind,
): Pick<Profile, 'groups' | 'questions' | 'coefficients'> {
  const groups = readGroups(tables, kind);
  const rows = tables.rows(`${kind}.questions`, TABLES.questions, REFERENCES);
  const [ksv, repeated] = rows.filter((row) => row.text('key') === COEFFICIENTS_KEY);
  repeated?.refuse('key', new Refusal({ code: 'repeated-key', key: COEFFICIENTS_KEY }));
  const columns = Object.keys(REFERENCES).filter((key) => ksv?.has(key));
  return {
    groups,
    questions: rows.filter((row) => row !== ksv).map((row) => readQuestion(row, groups, columns)),
    coefficients: ksv ? columns.map((column) => ksv.value(column, { limits: OVERRIDE_LIMITS.ksv })) : [],
  };
}
