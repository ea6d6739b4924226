/** The settings in the templates and network workbooks of format 1, which are found by their wording. */
import { BUILT_IN_PROFILES, STEEL } from '../../core/condition/built-in-profiles';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { EDGE_LIMITS } from '../../core/condition/check-profile';
import { factsOf } from '../../core/condition/facts';
import {
  KINDS,
  type Band,
  type Factor,
  type Group,
  type Kind,
  type Profile,
  type Question,
} from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { LIFE_PARAMETERS, lifeSettings } from '../../core/life/parameters';
import { RATE_KEYS } from '../../core/life/rates';
import { keysOf, recordOf, itemAt } from '../../core/lists';
import { factTerms, groupName, lookUp, withUnit } from '../../i18n/condition/terms';
import type { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { formatOneWords } from '../../i18n/settings/format-1';
import { parseDate } from '../cells';
import { isWhole, type GridSource, textOf, type Cells, type Grid, filledColumns, firstRowsOf } from '../grid';
import { checkedProfile } from './checks';
import { DEFAULT_SETTINGS, type CompanySettings, METHODS } from './company-settings';
import { withRows, readPriceBands, readCalculation } from './from-sheets';
import { NETWORK_PREFIX, FORMAT_TAG, isWorded, labelOf, PRICE_COLUMNS, TABLES, TEXT, type Columns } from './layout';
import { runsOf, type Run } from './read-profile';
import { alone, SCALARS } from './scalars';
import { namedRows, onSheet, sheetError, templateError, SettingsRow, SettingsTables, type FoundTable } from './tables';

/** A template put one of these in square brackets at the end of each table's heading. */
const TAGS: readonly string[] = [
  FORMAT_TAG,
  ...KINDS.flatMap((kind) => [kind, ...['profile', 'groups', 'factors', 'questions'].map((part) => `${kind}.${part}`)]),
  ...['prices', 'act', 'signatures', 'life.rates'],
  ...METHODS,
];

const columnIn = (cells: Cells, label: Message): number => cells.findIndex((cell) => isWorded(textOf(cell), label));

export function taggedTablesOn(grid: Grid): FoundTable[] {
  const starts = grid.cells.flatMap((cells, row) => {
    const [, tag = ''] = /\s\[([a-z.]+)\]$/.exec(textOf(cells[filledColumns(cells)[0] ?? 0])) ?? [];
    return TAGS.includes(tag) ? { tag, row } : [];
  });
  return starts.map(({ tag, row }, index) => {
    const end = starts[index + 1]?.row ?? grid.cells.length;
    const columns = Object.entries(lookUp<Columns>(TABLES, tag.replace(/.*\./, '')) ?? TABLES.settings);
    const isHeader = (cells: Cells): boolean =>
      columns.filter(([key, column]) => columnIn(cells, (lang) => labelOf(key, column, lang)) >= 0).length > 1;
    const top = grid.cells.findIndex((cells, at) => at >= row && at < end && isHeader(cells));
    return { tag, grid, top, end, indexOf: (_, label) => columnIn(grid.cells[top] ?? [], label) };
  });
}

/** Undefined where these sheets are not a template of format 1. */
export function formatOneTemplate(grids: readonly Grid[]): CompanySettings | undefined {
  const tables = grids.flatMap(taggedTablesOn);
  return tables.some(({ tag }) => tag === FORMAT_TAG) ? readCalculation(new SettingsTables(tables, true)) : undefined;
}

const HEADER_ROWS = 30;

type Words = (typeof formatOneWords)[Lang];

/** A row whose cells are known by their distance from its table's first column. */
interface Line {
  readonly label: string;
  readonly texts: readonly string[];
  /** Its cells under these keys, from the `skip`-th on. */
  as(keys: readonly string[], skip?: number): SettingsRow;
}

function lineAt(grid: Grid, row: number, origin: number): Line {
  const texts = Array.from((grid.cells[row] ?? []).slice(origin), textOf);
  return {
    label: texts[0] ?? '',
    texts,
    as: (keys, skip = 0) => new SettingsRow(grid, row, new Map(keys.map((key, index) => [key, origin + skip + index]))),
  };
}

/** The lines from a kind's heading to the next kind's; none if the sheet has no such heading. */
function linesOf(grid: Grid | undefined, kind: Kind, words: Words): Line[] {
  if (!grid) return [];
  const heads = (cells: Cells, own: Kind): boolean =>
    textOf(cells[filledColumns(cells)[0] ?? 0]).startsWith(words.kinds[own]);
  const start = grid.cells.findIndex((cells) => heads(cells, kind));
  if (start < 0) return [];
  const next = grid.cells.findIndex((cells, row) => row > start && KINDS.some((other) => heads(cells, other)));
  const origin = filledColumns(grid.cells[start] ?? [])[0] ?? 0;
  const length = (next < 0 ? grid.cells.length : next) - start;
  return Array.from({ length }, (_, index) => lineAt(grid, start + index, origin));
}

/** The sheets of a second network in one workbook all end in ` (2)`, and so on. */
const sheetSuffixOf = ({ name = '' }: GridSource): string => / \(\d+\)$/.exec(name)?.[0] ?? '';

/** The headings of a register's inputs ended with their keys. Empty for any other sheet. */
function inputHeadingsOf(grid: GridSource): Map<string, string> {
  const rows = firstRowsOf(grid).slice(0, HEADER_ROWS);
  const header = rows.find((cells) =>
    ['id', 'pinned'].every((key) => cells.some((cell) => textOf(cell).endsWith(` [${key}]`))),
  );
  const pairs = (header ?? []).flatMap((cell) => {
    const [, label, key] = /^(.+) \[([\w.]+)\]$/.exec(textOf(cell)) ?? [];
    return label && key ? [[key, label] as const] : [];
  });
  return new Map(pairs);
}

interface Reading {
  readonly lang: Lang;
  readonly words: Words;
  /** The register's headings, by key. */
  readonly headings: ReadonlyMap<string, string>;
}

const notRecognised = (wording: string): UserError =>
  templateError((text, lang) => text.notRecognised(quoteValue(wording, lang)));

/** «Ответ 1. » */
const NUMBERED = /^\S+ \d+\. /;
const ZERO_OR_ONE = { min: 0, max: 1, whole: true };
const SCORE_COLUMNS = ['name', 'weight', 'edge', 'score', 'source'];
const STEEL_FACTORS = STEEL.groups.flatMap(({ factors }) => factors);

/**
 * A network's sheets of scores and combinations show no keys, so facts are known by their wording. What they do not show
 * at all (overlapping edges, a question's fallback) is taken as GASRISK has it.
 */
function factCalled(text: string, at: SettingsRow, { lang, headings }: Reading): { key: string; name?: string } {
  const builtIn = factsOf(STEEL).find(({ key }) => {
    const { name, short, unit } = factTerms({ key }, lang);
    return [name, short].some((own) => text === own || text === withUnit(own, unit));
  });
  if (builtIn) return { key: builtIn.key };
  const [key] = [...headings].find(([, heading]) => heading === text) ?? [];
  if (key === undefined) return at.refuse('name', notRecognised(text));
  const { unit } = factTerms({ key }, lang);
  return { key, name: text === key ? undefined : text.slice(0, unit ? -withUnit('', unit).length : undefined) };
}

function readFactor(rows: Run, reading: Reading): Factor {
  const [{ words }, [first]] = [reading, rows];
  const base = {
    ...factCalled(first.value('name', TEXT), first, reading),
    weight: first.value('weight', TABLES.factors.beta),
  };
  const score = (row: SettingsRow): number => row.value('score', TABLES.factors.score);
  const [yes, no] = ['да', 'нет'].map((answer) => rows.find((row) => row.text('edge') === answer));
  if (yes && no) return { type: 'answer', ...base, yes: score(yes), no: score(no) };

  const published = STEEL_FACTORS.find(({ key }) => key === base.key);
  const overruling = rows.find((row) => row.text('edge')?.endsWith(words.ifYes));
  const bands = rows
    .filter((row) => row !== overruling)
    .map((row): Band => {
      const upTo = row.text('edge') === words.beyond ? null : row.value('edge', { limits: EDGE_LIMITS });
      const same = published?.type === 'banded' ? published.bands.find((band) => band.upTo === upTo) : undefined;
      return { upTo, score: score(row), overlaps: same?.overlaps };
    });
  const unless = overruling && {
    key: factCalled(overruling.value('edge', TEXT).slice(0, -words.ifYes.length), overruling, reading).key,
    score: score(overruling),
  };
  return { type: 'banded', ...base, bands, unless };
}

function readScores(lines: readonly Line[], base: Profile, reading: Reading): Pick<Profile, 'groups' | 'complete'> {
  const { words, lang } = reading;
  const start = lines.findIndex(({ label }) => label === words.scoreHeader);
  const end = lines.findIndex(({ label }) => label.startsWith(words.complete));
  if (start < 0 || end < 0) throw notRecognised(start < 0 ? words.scoreHeader : words.complete);
  const complete = itemAt(lines, end).as(['name', 'complete']).value('complete', { type: 'yesNo' });
  const rows = lines
    .slice(start + 1, end)
    .map((line) => line.as(SCORE_COLUMNS))
    .filter((row) => row.isFilled);
  const groups = runsOf(rows, (row) => row.has('source')).map(([head, ...rest], index): Group => {
    const name = head.value('name', TEXT);
    const builtIn = STEEL.groups.find((group) => groupName(group, lang) === name);
    return {
      ...(builtIn ? { key: builtIn.key } : { key: `group${index + 1}`, name }),
      weight: head.value('weight', TABLES.factors.beta),
      assumed:
        head.text('source') === words.assumed || base.groups.some((own) => complete && own === builtIn && own.assumed),
      keptAfterOverhaul: head.has('edge'),
      factors: runsOf(rest, (row) => row.has('name')).map((own) => readFactor(own, reading)),
    };
  });
  return { groups, complete };
}

function readCombinations(
  lines: readonly Line[],
  groups: readonly Group[],
  reading: Reading,
): Pick<Profile, 'questions' | 'coefficients'> {
  const { words } = reading;
  const [thresholds, coefficients] = [words.threshold, words.coefficients].map((text) => {
    const line = lines.find(({ label }) => label.endsWith(text));
    if (!line) throw notRecognised(text);
    return line;
  }) as [Line, Line];
  const combinations = lines.filter(({ label }) => label.startsWith(words.combination));
  const headings = lines.find(({ texts }) => texts.some((text) => NUMBERED.test(text))) ?? thresholds;
  const questions = headings.texts.flatMap((heading, column): Question | [] => {
    if (!NUMBERED.test(heading)) return [];
    const at = headings.as(['name'], column);
    const [asked = '', other] = heading.replace(NUMBERED, '').split(words.orElse);
    const is = (['above', 'below'] as const).find((comparison) => asked.endsWith(words[comparison]));
    const { key, name } = factCalled(is ? asked.slice(0, -words[is].length) : asked, at, reading);
    const published = STEEL.questions.find((question) => question.key === key);
    const scoring = groups.find(({ factors }) => factors.some((factor) => factor.key === key));
    const group = scoring ?? groups.find((own) => own.key === published?.group) ?? itemAt(groups, 0);
    return {
      key,
      name: scoring ? undefined : name,
      group: group.key,
      test: is && { is, threshold: thresholds.as([key], column).value(key, { limits: EDGE_LIMITS }) },
      fallback: published?.fallback,
      or: other && factCalled(other, at, reading).key,
      reference: combinations.map((line) => line.as([key], column).value(key, { limits: ZERO_OR_ONE }) === 1),
    };
  });
  const ksv = (index: number): number =>
    coefficients.as(['ksv'], index + 1).value('ksv', { limits: OVERRIDE_LIMITS.ksv });
  return { questions, coefficients: combinations.map((_, index) => ksv(index)) };
}

const LIFE_PREFIX = 'GRL_';

/** Whether `grid` is the register that goes with this sheet of parameters. */
export const isFormatOneRegister = (grid: GridSource, parameters: GridSource, isOnly: boolean): boolean =>
  inputHeadingsOf(grid).size > 0 && (isOnly || sheetSuffixOf(grid) === sheetSuffixOf(parameters));

/**
 * A network held the parameters, prices and tables of the kinds that it assessed, and those of residual life; the others
 * are the defaults. `sheet` holds the parameters, whose defined names end with `suffix`.
 */
export function formatOneNetwork(sources: readonly GridSource[], sheet: GridSource, suffix: string): CompanySettings {
  const grids = sources.filter(isWhole);
  const parameterSheet = grids.find((grid) => grid === sheet);
  const lang = LANGS.find((own) => linesOf(parameterSheet, 'steel', formatOneWords[own]).length > 0);
  if (!lang) throw sheetError(parameterSheet, (text) => text.notRecognised(formatOneWords.ru.kinds.steel));
  const words = formatOneWords[lang];
  const ours = <Source extends GridSource>(found: readonly Source[]): Source | undefined =>
    found.length === 1 ? found[0] : found.find((grid) => sheetSuffixOf(grid) === sheetSuffixOf(sheet));
  const sheetWith = (test: (line: Line) => boolean): (typeof grids)[number] | undefined =>
    ours(grids.filter((grid) => KINDS.some((kind) => linesOf(grid, kind, words).some(test))));
  const isPriceHeader = ({ label }: Line): boolean => label.startsWith(words.priceHeader);
  const scoreSheet = sheetWith(({ label }) => label === words.scoreHeader);
  const referenceSheet = sheetWith(({ label }) => label.startsWith(words.combination));
  const priceSheet = sheetWith(isPriceHeader);
  const register = ours(sources.filter((grid) => inputHeadingsOf(grid).size > 0));
  const reading = { lang, words, headings: register ? inputHeadingsOf(register) : new Map<string, string>() };
  const named = (prefix: string, keys: readonly string[]): Map<string, SettingsRow> =>
    new Map(
      keys.flatMap((key) => namedRows(grids, prefix + key + suffix, ['value']).map((row) => [key, row] as const)),
    );
  const allLines = KINDS.flatMap((kind) => linesOf(parameterSheet, kind, words));
  const isCount = (key: string): boolean =>
    allLines.some(({ label, texts }) => label === reading.headings.get(key) && texts[2]?.startsWith(words.count));

  const readProfile = (kind: Kind): Profile => {
    const base = BUILT_IN_PROFILES[kind];
    const [own, scores, reference, prices] = [parameterSheet, scoreSheet, referenceSheet, priceSheet].map((grid) =>
      linesOf(grid, kind, words),
    ) as [Line[], Line[], Line[], Line[]];
    if (!own[0]) return base;
    const cells = named(kind === 'steel' ? NETWORK_PREFIX : `${NETWORK_PREFIX}${kind}_`, PARAMETER_KEYS);
    const lost = keysOf(base.parameters).find((key) => !cells.has(key));
    if (lost) throw sheetError(parameterSheet, (text) => text.noRow(kind, lost));
    const bandRows = prices.slice(prices.findIndex(isPriceHeader) + 1).map((line) => line.as(keysOf(PRICE_COLUMNS)));
    const dated = own.find(({ label }) => label.startsWith(words.priceDate));
    const profile: Profile = {
      ...withRows(base, alone(SCALARS[kind]), cells),
      title: own[0].label.slice(words.kinds[kind].length).replace(/^ — /, '') || undefined,
      priceDate: dated && parseDate(dated.label.slice(words.priceDate.length, -1)),
      priceBands: readPriceBands(bandRows.filter((row) => row.isFilled)),
    };
    onSheet(parameterSheet, () => checkedProfile({ ...base, parameters: profile.parameters }));
    onSheet(priceSheet, () => checkedProfile(profile));
    if (scores.length === 0 && reference.length === 0) return profile;
    const { groups, complete } = readScores(scores, base, reading);
    const counts = groups.flatMap(({ factors }) => factors.map(({ key }) => key)).filter(isCount);
    const leakFact = counts.find((key) => key === base.leakFact) ?? counts.find((key) => key !== 'pip');
    const tables = { groups, complete, leakFact, ...readCombinations(reference, groups, reading) };
    return onSheet(scoreSheet, () => checkedProfile({ ...profile, ...tables }));
  };

  const life = withRows(DEFAULT_SETTINGS.life, alone(SCALARS.life), named(LIFE_PREFIX, keysOf(LIFE_PARAMETERS)));
  const hasLife = namedRows([parameterSheet ?? []].flat(), `${LIFE_PREFIX}pPlan${suffix}`, ['value']).length > 0;
  const rateRows = hasLife ? namedRows(grids, `${LIFE_PREFIX}rates${suffix}`, RATE_KEYS) : [];
  const rates = rateRows.filter((row) => row.isFilled).map((row) => row.values(TABLES.rates));
  return {
    ...DEFAULT_SETTINGS,
    profiles: recordOf(KINDS, readProfile),
    life: hasLife ? lifeSettings(life.parameters, rates) : DEFAULT_SETTINGS.life,
  };
}
