/** Балльная оценка: every band of every factor, the section's scores, B_гп, k_св and B_св. */
import { publishedGroups } from '../../core/condition/changed-constants';
import { factsOf, numberFact } from '../../core/condition/facts';
import {
  KSV_AFTER_OVERHAUL,
  type AnswerFactor,
  type BandedFactor,
  type Factor,
  type Group,
  type Profile,
} from '../../core/condition/profile';
import { bandIndexOf, factorScore as scoreInCore } from '../../core/condition/score';
import { itemAt, sum } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { scoreSheetText } from '../../i18n/appendix/score';
import { workingText } from '../../i18n/appendix/working';
import { sheetText } from '../../i18n/common/sheet';
import { noteText } from '../../i18n/condition/notes';
import { factTerms, groupName, kindTerms, lookUp, withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { addLiveLine, addParagraph, addRemark, caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { numberText, phrase, textCell, type LiveText } from '../common/live-text';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { BGP } from '../condition/calls';
import { factorScore, inForce, type FactorHandles } from '../condition/score';
import { eachRow, f, join, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellSpec } from '../model/sheet';
import {
  cellOf,
  computedOf,
  named,
  overrideOf,
  quantityCell,
  repeated,
  symbolOf,
  TABLE_TEXT,
  type NumberCell,
  type Page,
} from './context';
import { factCells } from './inputs-sheet';
import { addSheetTitle, putConstant } from './layout';

export const SCORE_WIDTHS = [17, 8, 36, 9, 19, 9, 7, 12, 13, 12];

export interface GroupCells {
  readonly group: Group;
  readonly alpha: NumberCell;
  readonly betas: Ref;
  readonly scores: Ref;
  readonly factors: readonly FactorCells[];
}

const SCORE_STYLE = formatted(decimals(3), STYLES.result);
const KSV_STYLE = formatted('0.0##', STYLES.result);
const SUM_DECIMALS = 6;

/** Adds a row under the table, and returns its number. */
const addTotalRow = ({ sheet }: Page, text: string): number =>
  sheet.addRow(caption(text, TABLE_TEXT, { columns: SCORE_COLUMNS.running }))[0].row;

/** The title and, for a section that has tables, the table down to its two sums, which come before any override. */
export function addScoreTable(to: Page): GroupCells[] | undefined {
  const { sheet, lang } = to;
  const { profile, computed } = to.assessment;
  const text = scoreSheetText[lang];
  addSheetTitle(to, text.title(kindTerms[lang][profile.kind].ofPipelines));
  if (!computed) addParagraph(sheet, appendixText[lang].noTables);
  addHeader(to, !!computed);
  if (!computed) return undefined;

  const firstRow = sheet.nextRow;
  const groups = profile.groups.map((group) => addGroup(to, group));
  const { band, running } = SCORE_COLUMNS;
  const body = sheet.at(firstRow, band, sheet.nextRow - firstRow, running - band);
  const applies = eachRow(sheet.at(firstRow, SCORE_COLUMNS.applies));
  sheet.highlight(body, f`${applies}=TRUE`, { fill: COLORS.match, bold: true });

  const inColumn = ({ row, rows }: Ref, column: number): Ref => sheet.at(row, column, rows);
  const [alphas, betas] = [inColumn(body, SCORE_COLUMNS.alpha), inColumn(body, SCORE_COLUMNS.beta)];
  const row = addTotalRow(to, text.sum);
  const putSum = (variant: 'running' | 'overhauled', key: 'bgp' | 'bgpAfter'): void => {
    const column = SCORE_COLUMNS[variant];
    const terms = groups.map((cells) => ({ ...cells, scores: inColumn(cells.scores, column) }));
    sheet.put(row, column, {
      value: computed[key],
      formula: BGP(alphas, betas, inColumn(body, column), terms),
      style: formatted(decimals(3)),
      symbol: symbolOf(to, `${key}Computed`),
      key: [variant, 'sum'],
    });
  };
  putSum('running', 'bgp');
  putSum('overhauled', 'bgpAfter');
  checkSums(to, groups, alphas);
  return groups;
}

function addHeader({ sheet, lang }: Page, hasTable: boolean): void {
  const text = scoreSheetText[lang];
  const titles = hasTable ? [text.group, text.alpha, text.factor, text.beta, text.band, text.edge, text.score] : [];
  const row = sheet.nextRow;
  sheet.addRow(...titles.map((title) => header(title, { rows: 2 })));
  sheet.put(row, SCORE_COLUMNS.running, header(text.variants, { columns: 2 }));
  sheet.putRow(sheet.nextRow++, SCORE_COLUMNS.running, [
    header(text.running),
    header(text.overhauled),
    caption(hasTable ? text.applies : '', STYLES.listItem),
  ]);
}

function addGroup(to: Page, group: Group): GroupCells {
  const { sheet, lang, assessment } = to;
  const row = sheet.nextRow;
  const factors = group.factors.map((factor) => addFactor(to, factor, group));
  const rows = sheet.nextRow - row;
  const style = { ...TABLE_TEXT, fill: group.assumed ? COLORS.assumed : undefined };
  sheet.put(row, SCORE_COLUMNS.group, { value: groupName(group, lang) + (group.assumed ? ' *' : ''), style, rows });
  const published = publishedGroups(assessment.profile.kind).find(({ key }) => key === group.key);
  const at = [row, SCORE_COLUMNS.alpha, rows] as const;
  const alpha = putConstant(to, at, ['alpha', group.key], group.weight, published?.weight);
  const [betas, scores] = [sheet.at(row, SCORE_COLUMNS.beta, rows), sheet.at(row, SCORE_COLUMNS.running, rows)];
  return { group, alpha, betas, scores, factors };
}

function checkSums(to: Page, groups: readonly GroupCells[], alphas: Ref): void {
  const { working, checks, lang } = to;
  const checkSum = (label: string, values: readonly number[], formula: Formula, at: Ref): NumberCell => {
    const total = working.keep(label, sum(values), formula);
    const message = phrase(scoreSheetText[lang].wrongSum, label, numberText(total, SUM_DECIMALS, lang));
    checks.together(f`ABS(${total}-1)<=${cellOf(to, 'tolerance')}`, at, message);
    return total;
  };
  const labels = workingText[lang];
  working.heading(labels.weights);
  const products = groups.map(({ group, alpha, factors, betas }) => {
    const weights = group.factors.map(({ weight }) => weight);
    const total = checkSum(labels.betas(groupName(group, lang)), weights, f`SUM(${betas})`, itemAt(factors, 0).beta);
    return { ...f`${alpha}*${total}`, value: alpha.value * total.value };
  });
  const first = itemAt(groups, 0).alpha;
  const [weights, values] = [groups.map(({ group }) => group.weight), products.map(({ value }) => value)];
  checkSum(labels.alphas, weights, f`SUM(${alphas})`, first);
  checkSum(labels.allWeights, values, join('+', products), first);
}

/** The scores in force, and the remarks under them. Returns the cell of k_св after overhaul. */
export function addScoreTotals(to: Page): NumberCell {
  const { sheet, lang } = to;
  const { outcome, profile, computed } = to.assessment;
  const text = scoreSheetText[lang];
  const inForceCell = (key: 'bgp' | 'ksv' | 'bgpAfter', row: number): CellSpec<number> => {
    const [override, variant] = [overrideOf(to, key), key === 'bgpAfter' ? 'overhauled' : 'running'] as const;
    const place = sheet.at(row, SCORE_COLUMNS[variant]);
    if (override) sheet.highlight(place, f`ISNUMBER(${override})`, { fill: COLORS.assumed });
    return quantityCell(to, key, {
      value: outcome[key],
      formula: inForce(override, computedOf(to, key)),
      style: key === 'ksv' ? KSV_STYLE : SCORE_STYLE,
      key: [variant, key === 'ksv' ? key : 'bgp'],
    });
  };

  const [bgpRow, ksvRow, bsvRow] = [addTotalRow(to, text.bgp), addTotalRow(to, text.ksv), addTotalRow(to, text.bsv)];
  sheet.putRow(bgpRow, SCORE_COLUMNS.running, [inForceCell('bgp', bgpRow), inForceCell('bgpAfter', bgpRow)]);
  const [, ksvAfter] = sheet.putRow(ksvRow, SCORE_COLUMNS.running, [
    inForceCell('ksv', ksvRow),
    { value: KSV_AFTER_OVERHAUL, style: KSV_STYLE, key: ['overhauled', 'ksv'] },
  ]);
  sheet.putRow(bsvRow, SCORE_COLUMNS.running, [
    quantityCell(to, 'bsv', { style: SCORE_STYLE, key: ['running', 'bsv'] }),
    quantityCell(to, 'bgpAfter', { style: SCORE_STYLE, key: ['overhauled', 'bsv'] }),
  ]);
  if (computed) addRemark(sheet, text.legend);
  if (computed && profile.groups.some((group) => group.assumed)) {
    const formula = f`IF(${named(to, 'complete')}=${YES},${text.ownWeights},${text.assumed})`;
    addLiveLine(sheet, { value: profile.complete ? text.ownWeights : text.assumed, formula }, { style: STYLES.remark });
  }
  return ksvAfter;
}

const SCORE_COLUMNS = {
  group: 0,
  alpha: 1,
  factor: 2,
  beta: 3,
  band: 4,
  edge: 5,
  score: 6,
  running: 7,
  overhauled: 8,
  /** Not printed: TRUE in the row that applies. */
  applies: 9,
} as const;

const TABLE_CENTERED: CellStyle = { ...STYLES.centered, size: 9 };
const SECTION_SCORE: CellStyle = { ...STYLES.number, bold: true };
const OPEN_EDGE = '∞';
const EDGE_DECIMALS = 6;

type FactorCells = FactorHandles & { readonly beta: NumberCell; readonly score: NumberCell };

function addFactor(to: Page, factor: Factor, { key: group, keptAfterOverhaul }: Group): FactorCells {
  const { sheet, lang, assessment } = to;
  const { key } = factor;
  const text = scoreSheetText[lang];
  const subheading = factor.name === undefined ? lookUp(text.subheadings, key) : undefined;
  if (subheading) {
    const columns = SCORE_COLUMNS.overhauled - SCORE_COLUMNS.factor + 1;
    sheet.put(sheet.nextRow++, SCORE_COLUMNS.factor, { value: subheading, style: TABLE_TEXT, columns });
  }

  const row = sheet.nextRow;
  const published = publishedGroups(assessment.profile.kind)
    .flatMap(({ factors }) => factors)
    .find((own) => own.key === key);
  const handles =
    factor.type === 'banded'
      ? addBands(to, factor, published?.type === 'banded' ? published : undefined)
      : addAnswers(to, factor, published?.type === 'answer' ? published : undefined);
  const rows = sheet.nextRow - row;
  const { name, unit } = factTerms(factor, lang);
  const label = (factor.name === undefined ? lookUp(text.factors, key) : undefined) ?? withUnit(name, unit);
  sheet.put(row, SCORE_COLUMNS.factor, { value: label, style: TABLE_TEXT, rows });
  const beta = putConstant(to, [row, SCORE_COLUMNS.beta, rows], ['beta', key, group], factor.weight, published?.weight);
  const own = { value: scoreInCore(factor, assessment.facts), formula: factorScore(handles, factCells(to)) };
  const score = sheet.put(row, SCORE_COLUMNS.running, { ...own, style: SECTION_SCORE, rows, key: ['score', key] });
  const after = keptAfterOverhaul ? repeated(score, SECTION_SCORE) : { value: 0, style: SECTION_SCORE };
  sheet.put(row, SCORE_COLUMNS.overhauled, { ...after, rows, key: [keptAfterOverhaul ? 'kept' : 'cleared', key] });
  return { ...handles, beta, score };
}

/** Adds a row for one band or answer: its label, and whether it applies. Returns the place of its score. */
function addOption({ sheet }: Page, label: CellSpec<string>, applies: boolean, formula: Formula): [number, number] {
  const row = sheet.nextRow++;
  sheet.put(row, SCORE_COLUMNS.band, { ...label, style: TABLE_CENTERED });
  sheet.put(row, SCORE_COLUMNS.applies, { value: applies, formula, style: STYLES.listItem });
  return [row, SCORE_COLUMNS.score];
}

/** An answer has no edge, and its label takes that column too. */
function addAnswer(to: Page, label: string, fact: string, answer: boolean): [number, number] {
  const isYes = factCells(to).isYes(fact);
  const applies = (to.assessment.facts[fact] === true) === answer;
  return addOption(to, { value: label, columns: 2 }, applies, answer ? isYes : f`NOT(${isYes})`);
}

/** The favourable answer comes first, as in the published table. */
function addAnswers(to: Page, factor: AnswerFactor, published?: AnswerFactor): FactorHandles {
  const { key } = factor;
  const text = scoreSheetText[to.lang];
  const builtIn = key.endsWith('Ok') ? { yes: text.conforms, no: text.fails } : { yes: text.present, no: text.absent };
  const labels = factor.name === undefined ? builtIn : noteText[to.lang];
  const add = (word: 'yes' | 'no'): NumberCell => {
    const at = addAnswer(to, labels[word], key, word === 'yes');
    return putConstant(to, at, [word, key, key], factor[word], published?.[word]);
  };
  const cells = factor.yes < factor.no ? { yes: add('yes'), no: add('no') } : { no: add('no'), yes: add('yes') };
  return { type: 'answer', factor, ...cells };
}

function addBands(to: Page, factor: BandedFactor, published?: BandedFactor): FactorHandles {
  const { sheet, lang, checks, assessment } = to;
  const { key, bands, unless } = factor;
  const facts = factCells(to);
  const table = sheet.at(sheet.nextRow, SCORE_COLUMNS.edge, bands.length, 2);
  const inForce =
    unless && assessment.facts[unless.key] === true ? -1 : bandIndexOf(numberFact(assessment.facts, key), bands);
  const edges: NumberCell[] = [];

  bands.forEach(({ upTo, score, name }, index) => {
    const [lower, printed] = [edges[index - 1], published?.bands[index]];
    const at = [sheet.nextRow, SCORE_COLUMNS.edge] as const;
    if (upTo === null) sheet.put(...at, { value: OPEN_EDGE, style: TABLE_CENTERED });
    else edges.push(putConstant(to, at, ['edge', key, index], upTo, printed?.upTo));
    const upper = edges[index];
    const conditions = [
      ...(lower ? [f`${facts.number(key)}>${lower}`] : []),
      ...(upper ? [f`${facts.number(key)}<=${upper}`] : []),
      ...(unless ? [f`NOT(${facts.isYes(unless.key)})`] : []),
    ];
    const label = textCell(name ?? bandLabel(assessment.profile, key, lang, lower, upper));
    const applies = conditions.length > 0 ? f`AND(${join(',', conditions)})` : f`TRUE`;
    putConstant(to, addOption(to, label, index === inForce, applies), ['band', key, index], score, printed?.score);
  });
  checks.ascending(edges, sheetText[lang].edgesAscend);
  if (!unless) return { type: 'banded', factor, bands: table };
  const at = addAnswer(to, factTerms(unless, lang).short.toLowerCase(), unless.key, true);
  const score = putConstant(to, at, ['yes', key, unless.key], unless.score, published?.unless?.score);
  return { type: 'banded', factor, bands: table, unless: score };
}

type Edge = Formula & { readonly value: number };

/** The band as the published table words it, from the edges' own cells. */
export function bandLabel(profile: Profile, key: string, lang: Lang, lower?: Edge, upper?: Edge): LiveText | string {
  const text = scoreSheetText[lang];
  const shown = (cell: Edge): LiveText => numberText(cell, EDGE_DECIMALS, lang);
  const isCount = factsOf(profile).some((spec) => spec.key === key && spec.type === 'count');
  if (!upper) return lower ? phrase(text.above, shown(lower)) : text.any;
  if (lower && !isCount) return phrase(text.between, shown(lower), shown(upper));
  if (lower) {
    const from = numberText({ ...f`MAX(${lower},1)`, value: Math.max(lower.value, 1) }, EDGE_DECIMALS, lang);
    return phrase(text.countBetween, from, shown(upper));
  }
  const upTo = phrase(text.upTo, shown(upper));
  return { value: upper.value === 0 ? text.none : upTo.value, formula: f`IF(${upper}=0,${text.none},${upTo.formula})` };
}
