/** The sheet of one kind's groups, factors, bands and reference columns. Its keys stand on the left. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS, WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import type { AnswerFactor, Band, BandedFactor, Factor, Group, Profile } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { itemAt, sum } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { factTerms, groupName, kindTerms } from '../../i18n/condition/terms';
import { formatNumber } from '../../i18n/format';
import { templateText, templateWords } from '../../i18n/settings/template';
import { COEFFICIENTS_KEY, REFERENCE_KEY, referenceColumn, factLabel } from '../../input/settings/layout';
import { alone, SCALARS, scalarsIn } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { live, WRONG } from '../common/figures';
import { NO, numberRule, YES, yesNo } from '../common/inputs';
import { KeyedTable, type Entry } from '../common/keyed-table';
import { COLORS, STYLES } from '../common/theme';
import { eachRow, f, span, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addTableHeading, columnsOf, keyCell, prefixOf, settingEntry, yesNoRule, type Writing } from './writing';

/** Rows offered to a profile that is still empty. */
const ROOM = { groups: 6, factors: 50, questions: 20 };
const SPARE_COLUMNS = 1;
/** Every table has its key, its group's key and its name first. */
const [KEY, GROUP, NAME] = [0, 1, 2];
const SHAPE = { role: 'shape' } as const;
const LEADING = { key: SHAPE, group: SHAPE, name: {} };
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

function addSpareRows({ isRead, idle }: Page, table: KeyedTable, count: number, room: number): CellRef[][] {
  return isRead ? [] : table.addSpare(idle, Math.max(2, room - count));
}

function addHeading({ sheet, lang }: Page, table: 'groups' | 'factors' | 'questions'): void {
  const text = templateText[lang];
  addTableHeading(sheet, text[table], `${text[`${table}Remark`]} ${text[`${table}Help`]}`, NAME);
}

function addSettings(page: Page): Ref {
  const { sheet, profile, lang, checks } = page;
  const { profileOf } = templateText[lang];
  addTableHeading(sheet, profileOf(kindTerms[lang][profile.kind].ofPipelines), undefined, NAME);
  const columns = columnsOf('settings', lang, { key: { columns: 2 }, name: {}, value: { columns: 5 } });
  const table = new KeyedTable(sheet, lang, `${profile.kind}.profile`, columns);
  const rows = alone(SCALARS[`${profile.kind}.profile`]);
  const values = scalarsIn(profile, rows);
  const read: Partial<Entry> = { role: 'value', name: page.isRead ? `${prefixOf(profile.kind)}complete` : undefined };
  const cells = rows.settings.map((setting) => {
    const { key, terms } = setting;
    const entry = { ...settingEntry(page, setting, values[key]), ...(key === 'complete' && read) };
    return itemAt(table.addRow(checks, [keyCell(key), caption(terms(lang).name), entry], key), 2);
  });
  table.end();
  return itemAt(cells, Object.keys(values).indexOf('complete'));
}

function addFactor({ lang, checks }: Page, table: KeyedTable, factor: Factor, group: Group): FactorCells {
  const { name, short } = factTerms(factor, lang);
  const rule = numberRule(EDGE_LIMITS, lang);
  let beta: Ref | undefined;
  const add = (edge: number | string, score: number, band?: Band): [edge: CellRef, score: CellRef] => {
    const first = beta ? [null, null, null, null] : [factor.key, group.key, name, factor.weight];
    const when: Entry =
      typeof edge === 'string' ? { value: edge } : { value: edge, role: 'value', rule, validation: undefined };
    const cells = table.addRow(checks, [...first, when, score, band?.overlaps ? YES : null, band?.name], short);
    beta ??= cells[3];
    return [itemAt(cells, 4), itemAt(cells, 5)];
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
  const [weight, rule] = [{ role: 'value', rule: numberRule(WEIGHT_LIMITS, lang) } as const, yesNoRule(page)];

  addHeading(page, 'groups');
  const answer = { ...SHAPE, rule };
  const looks = { key: { ...SHAPE, columns: 2 }, name: {}, alpha: weight, keptAfterOverhaul: answer, assumed: answer };
  const groupTable = new KeyedTable(sheet, lang, `${kind}.groups`, columnsOf('groups', lang, looks));
  const sumColumn = NAME + 4;
  sheet.put(sheet.nextRow - 2, sumColumn, caption(text.betaSum, STYLES.header));
  const groupRows = groups.map((group) => {
    const { key, weight: alpha, keptAfterOverhaul, assumed } = group;
    const name = groupName(group, lang);
    return groupTable.addRow(checks, [key, name, alpha, yesNo(keptAfterOverhaul), yesNo(assumed)], name);
  });
  groupRows.push(...addSpareRows(page, groupTable, groups.length, ROOM.groups));
  const alphas = groupRows.map((row) => itemAt(row, 2));
  groupTable.end();
  const alphaSum = sheet.at(sheet.nextRow++, NAME + 1);
  sheet.put(alphaSum.row, NAME, caption(text.alphaSum));

  addHeading(page, 'factors');
  const columns = columnsOf('factors', lang, {
    ...LEADING,
    beta: weight,
    edge: SHAPE,
    score: { role: 'value', rule: numberRule(SCORE_LIMITS, lang) },
    overlaps: { rule },
    bandName: { columns: 2 },
  });
  const table = new KeyedTable(sheet, lang, `${kind}.factors`, columns);
  const top = sheet.nextRow - 1;
  const cells = groups.map((group, index) => {
    sheet.put(sheet.nextRow++, NAME, { value: groupName(group, lang), style: GROUP_ROW });
    const factors = group.factors.map((factor) => addFactor(page, table, factor, group));
    return { group, alpha: itemAt(alphas, index), factors };
  });
  addSpareRows(page, table, sheet.nextRow - top, ROOM.factors);
  const below = (column: number): Ref => span(sheet.at(top, column), sheet.at(sheet.nextRow, column));
  const [groupKeys, betas] = [below(GROUP), below(NAME + 1)];
  table.end();

  groupRows.forEach((row, index) => {
    const key = itemAt(row, KEY);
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
  const [text, words] = [templateText[lang], templateWords[lang]];
  const factors = profile.groups.flatMap((group) => group.factors);
  const indices = Array.from({ length: count }, (_, index) => index);
  sheet.page = { ...sheet.page, breaksBefore: [sheet.nextRow] };
  addHeading(page, 'questions');
  const before = columnsOf('questions', lang, {
    ...LEADING,
    is: { ...SHAPE, rule: page.idle.choiceRule([words.above, words.below]) },
    threshold: { role: 'value', rule: numberRule(EDGE_LIMITS, lang) },
    fallback: SHAPE,
    or: SHAPE,
  });
  const table = new KeyedTable(sheet, lang, `${profile.kind}.questions`, [
    ...before,
    ...indices.map((index) => ({
      key: index === 0 ? REFERENCE_KEY : undefined,
      label: referenceColumn(index).label(lang),
      role: 'value' as const,
      rule: yesNoRule(page),
    })),
  ]);
  const ownOf = (cells: CellRef[]): CellRef[] =>
    cells.slice(before.length, before.length + profile.coefficients.length);
  const rule = numberRule(OVERRIDE_LIMITS.ksv, lang);
  const ksv = indices.map((index) => ({ value: profile.coefficients[index] ?? null, rule }));
  const lead = [keyCell(COEFFICIENTS_KEY), NOTHING, caption(text.coefficients), NOTHING, NOTHING, NOTHING, NOTHING];
  const coefficients = ownOf(table.addRow(checks, [...lead, ...ksv], COEFFICIENTS_KEY));
  checks.ascending(coefficients, text.coefficientsAscend);
  const rows = profile.questions.map((question) => {
    const { key, group, test, fallback, or, reference } = question;
    const { name, short } = factTerms(factors.find((factor) => factor.key === key) ?? question, lang);
    const others = [fallback, or].map((fact) => fact && factLabel(fact, lang));
    const own = [key, group, question.name ?? name, test && words[test.is], test?.threshold, ...others];
    return table.addRow(checks, [...own, ...reference.map(yesNo)], short);
  });
  addSpareRows(page, table, rows.length, ROOM.questions);
  table.watch(checks, 0, 1);
  table.watch(checks, 3, before.length + count - 1);
  const thresholds = rows.map((cells, index) => profile.questions[index]?.test && cells[4]);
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
