/** One factor of the score table: its bands, which of them applies, and its score. */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { factsOf, numberFact } from '../../core/condition/facts';
import type { AnswerFactor, BandedFactor, Factor } from '../../core/condition/profile';
import { bandIndexOf, factorScore } from '../../core/condition/score';
import type { Limits } from '../../core/limits';
import { scoreSheetText } from '../../i18n/appendix/score';
import { factTerms, lookUp, withUnit } from '../../i18n/condition/terms';
import type { CheckedSheet } from '../common/checked-sheet';
import { complaint, crossCheck, inputCell, NO, numberRule, YES } from '../common/inputs';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { f, join, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import { compared, SCORE } from '../condition/calls';
import { computed, type Context, type NumberCell } from './context';
import { factCell, type Inputs } from './inputs-sheet';

export const SCORE_COLUMNS = {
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

export const TABLE_TEXT: CellStyle = { ...STYLES.label, size: 9 };
const TABLE_CENTERED: CellStyle = { ...STYLES.centered, size: 9 };
const SECTION_SCORE: CellStyle = { ...STYLES.number, bold: true };
const OPEN_EDGE = '∞';
const EDGE_DECIMALS = 6;

export interface ScoreTarget {
  readonly target: CheckedSheet;
  readonly context: Context;
  readonly inputs: Inputs;
}

/** Gives the cell, or any other formula, that stands for a fact. */
export type FactSource = (key: string) => Formula;

export interface FactorCells {
  readonly factor: Factor;
  readonly beta: NumberCell;
  readonly score: NumberCell;
  /** The formula of b on these facts. */
  readonly scoreOn: (facts: FactSource) => Formula;
  /** The upper edges of all bands but the last. */
  readonly edges: readonly NumberCell[];
  /** What b gains if a value on a shared edge is read as the higher band; absent where no bands overlap. */
  readonly overlapGain?: Formula;
}

/** Puts a checked number that is a constant of the table. */
export function putConstant(
  target: CheckedSheet,
  { row, column, rows }: Pick<Ref, 'row' | 'column' | 'rows'>,
  value: number,
  limits: Limits,
  label: string,
): NumberCell {
  const rule = numberRule(limits, target.lang);
  const cell = target.sheet.put(row, column, { ...inputCell(value, rule), rows });
  target.check(row, complaint(cell, label, rule, target.lang));
  return cell;
}

export function addFactor(to: ScoreTarget, factor: Factor, keptAfterOverhaul: boolean): FactorCells {
  const { target, context } = to;
  const { sheet, lang } = target;
  const text = scoreSheetText[lang];
  const subheading = factor.name === undefined ? lookUp(text.subheadings, factor.key) : undefined;
  if (subheading) {
    const columns = SCORE_COLUMNS.overhauled - SCORE_COLUMNS.factor + 1;
    sheet.put(sheet.nextRow++, SCORE_COLUMNS.factor, { value: subheading, style: TABLE_TEXT, columns });
  }

  const row = sheet.nextRow;
  const scoring = factor.type === 'banded' ? addBands(to, factor) : addAnswers(to, factor);
  const rows = sheet.nextRow - row;
  const { name, unit } = factTerms(factor, lang);
  const label = (factor.name === undefined ? lookUp(text.factors, factor.key) : undefined) ?? withUnit(name, unit);
  sheet.put(row, SCORE_COLUMNS.factor, { value: label, style: TABLE_TEXT, rows });
  const beta = putConstant(target, { row, column: SCORE_COLUMNS.beta, rows }, factor.weight, WEIGHT_LIMITS, 'β');
  const value = factorScore(factor, context.assessment.facts);
  const formula = scoring.scoreOn((key) => factCell(to.inputs, key));
  const score = sheet.put(row, SCORE_COLUMNS.running, { ...computed(context, value, formula, SECTION_SCORE), rows });
  const after = keptAfterOverhaul ? computed(context, value, score, SECTION_SCORE) : { value: 0, style: SECTION_SCORE };
  sheet.setKey(score, ['score', factor.key]);
  sheet.put(row, SCORE_COLUMNS.overhauled, {
    ...after,
    rows,
    key: [keptAfterOverhaul ? 'kept' : 'cleared', factor.key],
  });
  return { factor, beta, score, ...scoring };
}

interface Option {
  readonly label: LiveText | string;
  readonly score: number;
  readonly applies: boolean;
  readonly appliesIf: Formula;
}

/** Adds a row for one band or answer, all but its edge, and returns its score's cell. */
function addOption({ target, context: { guard } }: ScoreTarget, option: Option): NumberCell {
  const { sheet } = target;
  const row = sheet.nextRow++;
  const { label } = option;
  const content = typeof label === 'string' ? { value: label } : { ...label, formula: guard.result(label.formula) };
  sheet.put(row, SCORE_COLUMNS.band, { ...content, style: TABLE_CENTERED });
  sheet.put(row, SCORE_COLUMNS.applies, {
    value: option.applies,
    formula: f`IF(${guard.errors}=0,${option.appliesIf},FALSE)`,
    style: STYLES.listItem,
  });
  return putConstant(target, { row, column: SCORE_COLUMNS.score, rows: 1 }, option.score, SCORE_LIMITS, 'b');
}

function addAnswerOption(to: ScoreTarget, key: string, answer: boolean, label: string, score: number): NumberCell {
  const word = answer ? YES : NO;
  const applies = (to.context.assessment.facts[key] === true) === answer;
  const cell = addOption(to, { label, score, applies, appliesIf: f`${factCell(to.inputs, key)}=${word}` });
  to.target.sheet.put(cell.row, SCORE_COLUMNS.edge, { value: null, style: TABLE_CENTERED });
  return cell;
}

type Scoring = Pick<FactorCells, 'scoreOn' | 'edges' | 'overlapGain'>;

/** The favourable answer comes first, as in the published table. */
function addAnswers(to: ScoreTarget, factor: AnswerFactor): Scoring {
  const text = scoreSheetText[to.target.lang];
  const builtIn = factor.key.endsWith('Ok') ? [text.conforms, text.fails] : [text.present, text.absent];
  const [yesLabel = '', noLabel = ''] = factor.name === undefined ? builtIn : [text.yes, text.no];
  const add = (answer: boolean): NumberCell =>
    addAnswerOption(to, factor.key, answer, answer ? yesLabel : noLabel, answer ? factor.yes : factor.no);
  const yesFirst = factor.yes < factor.no;
  const [first, second] = [add(yesFirst), add(!yesFirst)];
  const [yes, no] = yesFirst ? [first, second] : [second, first];
  to.target.sheet.setKey(yes, ['yes', factor.key, factor.key]);
  to.target.sheet.setKey(no, ['no', factor.key, factor.key]);
  return { scoreOn: (fact) => f`IF(${fact(factor.key)}=${YES},${yes},${no})`, edges: [] };
}

function addBands(to: ScoreTarget, factor: BandedFactor): Scoring {
  const { target, context, inputs } = to;
  const { sheet, lang } = target;
  const { facts } = context.assessment;
  const { key, bands, unless } = factor;
  const value = factCell(inputs, key);
  const firstRow = sheet.nextRow;
  const inForce = unless && facts[unless.key] === true ? -1 : bandIndexOf(numberFact(facts, key), bands);
  const gains: Formula[] = [];
  const edges: NumberCell[] = [];

  bands.forEach((band, index) => {
    const lower = edges[index - 1];
    const at = { row: sheet.nextRow, column: SCORE_COLUMNS.edge, rows: 1 };
    const upper = band.upTo === null ? undefined : putConstant(target, at, band.upTo, EDGE_LIMITS, key);
    if (!upper) sheet.put(at.row, at.column, { value: OPEN_EDGE, style: TABLE_CENTERED });
    if (upper && lower)
      target.check(at.row, crossCheck(f`${upper}>${lower}`, upper, scoreSheetText[lang].edgesAscend, lang));
    const conditions = [
      ...(lower ? [f`${compared(value)}>${lower}`] : []),
      ...(upper ? [f`${compared(value)}<=${upper}`] : []),
      ...(unless ? [f`${factCell(inputs, unless.key)}=${NO}`] : []),
    ];
    const score = addOption(to, {
      label: band.name ?? bandLabel(to, key, lower, upper),
      score: band.score,
      applies: index === inForce,
      appliesIf: conditions.length > 0 ? f`AND(${join(',', conditions)})` : f`TRUE`,
    });
    if (band.overlaps && upper) {
      const [applies, higher] = [sheet.at(at.row, SCORE_COLUMNS.applies), sheet.at(at.row + 1, score.column)];
      gains.push(f`IF(AND(${applies},${value}=${upper}),${higher}-${score},0)`);
    }
    sheet.setKey(score, ['band', key, index]);
    if (upper) sheet.setKey(upper, ['edge', key, index]);
    if (upper) edges.push(upper);
  });

  const table = sheet.at(firstRow, SCORE_COLUMNS.edge, bands.length, 2);
  const special =
    unless && addAnswerOption(to, unless.key, true, factTerms(unless, lang).short.toLowerCase(), unless.score);
  if (unless && special) sheet.setKey(special, ['yes', key, unless.key]);
  const scoreOn = (fact: FactSource): Formula => {
    const banded = SCORE(key, compared(fact(key)), table);
    return unless && special ? f`IF(${fact(unless.key)}=${YES},${special},${banded})` : banded;
  };
  return { scoreOn, edges, overlapGain: gains.length > 0 ? join('+', gains) : undefined };
}

/** The band as the published table words it, from the edges' own cells. */
function bandLabel({ context }: ScoreTarget, key: string, lower?: NumberCell, upper?: NumberCell): LiveText | string {
  const { lang, assessment } = context;
  const text = scoreSheetText[lang];
  const shown = (cell: NumberCell): LiveText => numberText(cell, cell.value, EDGE_DECIMALS, lang);
  const isCount = factsOf(assessment.profile).some((spec) => spec.key === key && spec.type === 'count');
  if (!upper) return lower ? phrase(text.above, shown(lower)) : text.any;
  if (lower && !isCount) return phrase(text.between, shown(lower), shown(upper));
  if (lower) {
    const from = numberText(f`MAX(${lower},1)`, Math.max(lower.value, 1), EDGE_DECIMALS, lang);
    return phrase(text.countBetween, from, shown(upper));
  }
  const upTo = phrase(text.upTo, shown(upper));
  return { value: upper.value === 0 ? text.none : upTo.value, formula: f`IF(${upper}=0,${text.none},${upTo.formula})` };
}
