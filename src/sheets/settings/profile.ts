/** The sheet of one kind's groups, factors, bands and reference columns. Its keys stand on the left. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { EDGE_LIMITS, WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import type { AnswerFactor, Band, BandedFactor, Factor, Group, Profile } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { itemAt, keysOf, recordOf, sum } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { factTerms, groupName, kindTerms } from '../../i18n/condition/terms';
import { formatNumber } from '../../i18n/format';
import { templateText, templateWords } from '../../i18n/settings/template';
import { COEFFICIENTS_KEY, factLabel, referenceColumns, TABLES } from '../../input/settings/layout';
import { alone, SCALARS, scalarsIn } from '../../input/settings/scalars';
import { caption, live } from '../common/blocks';
import type { Checker } from '../common/checks';
import { NO, numberRule, YES } from '../common/inputs';
import type { Entry } from '../common/keyed-table';
import { COLORS, STYLES, WRONG } from '../common/theme';
import { eachRow, f, span, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addTableHeading, entryOf, keyCell, prefixOf, SettingsTable, type Writing } from './writing';

/** Rows offered to a profile that is still empty. */
const ROOM = { groups: 6, factors: 50, questions: 20 };
const SPARE_COLUMNS = 1;
/** Every table has its key, its group's key and its name first. */
const [GROUP, NAME] = [1, 2];
const GROUP_ROW: CellStyle = { ...STYLES.label, bold: true, fill: COLORS.header };
const NOTHING: Entry = { value: null, style: STYLES.label, rule: undefined };

type FactorCells = { readonly beta: Ref } & (
  | { readonly type: 'answer'; readonly factor: AnswerFactor; readonly yes: Ref; readonly no: Ref }
  /** `bands` is rows of upper edge and score; `unless` is the score that a yes to the factor's other fact gives. */
  | { readonly type: 'banded'; readonly factor: BandedFactor; readonly bands: Ref; readonly unless?: Ref }
);

export interface GroupCells {
  readonly group: Group;
  readonly alpha: Ref;
  readonly factors: readonly FactorCells[];
}

export interface ScoreCells {
  readonly groups: readonly GroupCells[];
  /** Да once no group counts as assumed. */
  readonly complete: Ref;
}

export interface QuestionCells {
  /** By question; only a comparison has one. */
  readonly thresholds: readonly (Ref | undefined)[];
  /** By question, then by reference column. */
  readonly answers: readonly (readonly CellRef[])[];
  readonly coefficients: readonly Ref[];
}

interface Page extends Writing {
  readonly sheet: Sheet;
  readonly profile: Profile;
  readonly checks: Checker;
  /** Formulas read these tables. They follow no new row, so such tables have no spare ones. */
  readonly isRead: boolean;
}

function addSpareRows<Key extends string>(page: Page, table: SettingsTable<Key>, room: number): Record<Key, CellRef>[] {
  return Array.from({ length: page.isRead ? 0 : Math.max(2, room) }, () => table.add({}));
}

function addHeading({ sheet, lang }: Page, table: 'groups' | 'factors' | 'questions'): void {
  const text = templateText[lang];
  addTableHeading(sheet, text[table], text[`${table}Remark`], NAME);
}

function addSettings(page: Page): Ref {
  const { sheet, profile, lang, checks } = page;
  const { profileOf } = templateText[lang];
  addTableHeading(sheet, profileOf(kindTerms[lang][profile.kind].ofPipelines), undefined, NAME);
  const table = new SettingsTable(sheet, page, `${profile.kind}.profile`, TABLES.settings);
  const rows = alone(SCALARS[`${profile.kind}.profile`]);
  const values = scalarsIn(profile, rows);
  const read: Partial<Entry> = { role: 'value', name: page.isRead ? `${prefixOf(profile.kind)}complete` : undefined };
  const cells = rows.settings.map(({ key, spec, terms }) => {
    const value = { ...entryOf(page, spec, values[key]), ...(key === 'complete' && read) };
    return table.add({ key: keyCell(key), name: caption(terms(lang).name), value }, checks, key).value;
  });
  table.end();
  return itemAt(cells, Object.keys(values).indexOf('complete'));
}

function addFactor(
  { lang, checks }: Page,
  table: SettingsTable<keyof typeof TABLES.factors>,
  factor: Factor,
  group: Group,
): FactorCells {
  const { name, short } = factTerms(factor, lang);
  const rule = numberRule(EDGE_LIMITS, lang);
  let beta: Ref | undefined;
  const add = (edge: number | string, score: number, band?: Band): [edge: CellRef, score: CellRef] => {
    const first = !beta && { key: factor.key, group: group.key, name, beta: factor.weight };
    const when: Entry = {
      value: edge,
      ...(typeof edge === 'number' && { role: 'value', rule, validation: undefined }),
    };
    const own = { edge: when, score, overlaps: band?.overlaps || undefined, bandName: band?.name };
    const cells = table.add({ ...first, ...own }, checks, short);
    beta ??= cells.beta;
    return [cells.edge, cells.score];
  };
  if (factor.type === 'answer') {
    const [[, yes], [, no]] = [add(YES, factor.yes), add(NO, factor.no)];
    return { type: 'answer', factor, yes, no, beta: beta as Ref };
  }
  const rows = factor.bands.map((band) => add(band.upTo ?? templateWords[lang].beyond, band.score, band));
  const edges = rows.slice(0, -1).map(([edge]) => edge);
  checks.ascending(edges, sheetText[lang].edgesAscend);
  const unless = factor.unless && add(factLabel(factor.unless.key, lang), factor.unless.score)[1];
  return { type: 'banded', factor, bands: spanAll(rows.flat()), unless, beta: beta as Ref };
}

/** The sums of weights are live, so that a slip shows while the profile is being typed. */
function putSum({ sheet, lang, checks }: Page, at: Ref, weights: readonly number[], formula: Formula): void {
  const cell = sheet.put(at.row, at.column, live(weights.length > 0 ? sum(weights) : '', formula));
  const isOff = (own: Ref): Formula => f`IF(ISNUMBER(${own}),ROUND(ABS(${own}-1),9)>${WEIGHT_TOLERANCE},FALSE)`;
  sheet.highlight(cell, isOff(eachRow(cell)), WRONG);
  if (weights.length > 0)
    checks.together(f`NOT(${isOff(cell)})`, cell, templateText[lang].weightsSum(formatNumber(WEIGHT_TOLERANCE, lang)));
}

function addScores(page: Page): GroupCells[] {
  const { sheet, lang, checks } = page;
  const { kind, groups } = page.profile;
  const text = templateText[lang];

  addHeading(page, 'groups');
  const groupTable = new SettingsTable(sheet, page, `${kind}.groups`, TABLES.groups);
  const sumColumn = NAME + 4;
  sheet.put(sheet.nextRow - 2, sumColumn, caption(text.betaSum, STYLES.header));
  const groupRows = groups.map((group) => {
    const name = groupName(group, lang);
    return groupTable.add({ ...group, name, alpha: group.weight }, checks, name);
  });
  groupRows.push(...addSpareRows(page, groupTable, ROOM.groups - groups.length));
  groupTable.end();
  const alphaSum = sheet.at(sheet.nextRow++, NAME + 1);
  sheet.put(alphaSum.row, NAME, caption(text.alphaSum));

  addHeading(page, 'factors');
  const table = new SettingsTable(sheet, page, `${kind}.factors`, TABLES.factors);
  const top = sheet.nextRow - 1;
  const cells = groups.map((group, index) => {
    sheet.put(sheet.nextRow++, NAME, { value: groupName(group, lang), style: GROUP_ROW });
    const factors = group.factors.map((factor) => addFactor(page, table, factor, group));
    return { group, alpha: itemAt(groupRows, index).alpha, factors };
  });
  addSpareRows(page, table, ROOM.factors - (sheet.nextRow - top));
  const below = (column: number): Ref => span(sheet.at(top, column), sheet.at(sheet.nextRow, column));
  const [groupKeys, betas] = [below(GROUP), below(NAME + 1)];
  table.end();

  groupRows.forEach(({ key }, index) => {
    const weights = groups[index]?.factors.map((factor) => factor.weight) ?? [];
    putSum(page, sheet.at(key.row, sumColumn), weights, f`IF(${key}="","",SUMIF(${groupKeys},${key},${betas}))`);
  });
  const allAlphas = groupTable.range(2, 2);
  const groupWeights = groups.map((group) => group.weight);
  putSum(page, alphaSum, groupWeights, f`IF(COUNT(${allAlphas})=0,"",SUM(${allAlphas}))`);
  groupTable.watch(checks, 2, 4);
  table.watch(checks, 0, 1);
  table.watch(checks, 3, 5);
  return cells;
}

function addQuestions(page: Page, count: number): QuestionCells {
  const { sheet, lang, checks, profile } = page;
  const text = templateText[lang];
  const factors = profile.groups.flatMap((group) => group.factors);
  const references = Object.keys(referenceColumns(count));
  sheet.page = { ...sheet.page, breaksBefore: [sheet.nextRow] };
  addHeading(page, 'questions');
  const columns = { ...TABLES.questions, ...referenceColumns(count) };
  const table = new SettingsTable<string>(sheet, page, `${profile.kind}.questions`, columns);
  const ownOf = (cells: Record<string, CellRef>): CellRef[] =>
    references.slice(0, profile.coefficients.length).flatMap((key) => cells[key] ?? []);
  const rule = numberRule(OVERRIDE_LIMITS.ksv, lang);
  const ksv = recordOf(references, (_, index) => ({ value: profile.coefficients[index] ?? null, rule }));
  const lead = { ...recordOf(keysOf(TABLES.questions), () => NOTHING), key: keyCell(COEFFICIENTS_KEY) };
  const coefficients = ownOf(
    table.add({ ...lead, name: caption(text.coefficients), ...ksv }, checks, COEFFICIENTS_KEY),
  );
  checks.ascending(coefficients, text.coefficientsAscend);
  const rows = profile.questions.map(({ test, reference, ...question }) => {
    const { name, short } = factTerms(factors.find(({ key }) => key === question.key) ?? question, lang);
    const answers = recordOf(references, (_, index) => reference[index]);
    return table.add({ ...question, ...test, name: question.name ?? name, ...answers }, checks, short);
  });
  addSpareRows(page, table, ROOM.questions - rows.length);
  table.watch(checks, 0, 1);
  table.watch(checks, 3, keysOf(columns).length - 1);
  const thresholds = rows.map(({ threshold }, index) => profile.questions[index]?.test && threshold);
  return { thresholds, answers: rows.map(ownOf), coefficients };
}

export function addProfile(writing: Writing, profile: Profile): { scores: ScoreCells; questions: QuestionCells } {
  const { book, lang, inUse, idle } = writing;
  const isRead = inUse?.scoring.includes(profile) ?? false;
  const used = profile.coefficients.length || STEEL.coefficients.length;
  const widths = [17, 14, 56, 13, 13, 13, 14, ...Array<number>(Math.max(used + SPARE_COLUMNS, 2)).fill(12)];
  const sheet = book.addSheet(templateText[lang].profileSheets[profile.kind], widths);
  const page = { ...writing, sheet, profile, isRead, checks: isRead && inUse ? inUse.checks : idle };
  sheet.printedColumns = Math.max(widths.length - SPARE_COLUMNS, NAME + 7);
  const complete = addSettings(page);
  const groups = addScores(page);
  const questions = addQuestions(page, used + SPARE_COLUMNS);
  return { scores: { groups, complete }, questions };
}
