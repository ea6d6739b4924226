/** One factor of the score table: its bands, which of them applies, and its score. */
import { publishedGroups } from '../../core/condition/changed-constants';
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { factsOf, numberFact } from '../../core/condition/facts';
import type { AnswerFactor, BandedFactor, Factor } from '../../core/condition/profile';
import { bandIndexOf, factorScore as scoreInCore } from '../../core/condition/score';
import { scoreSheetText } from '../../i18n/appendix/score';
import { factTerms, lookUp, withUnit } from '../../i18n/condition/terms';
import type { CellKey } from '../../input/cell-keys';
import { numberRule } from '../common/inputs';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { factorScore, type FactorHandles } from '../condition/score';
import { f, join, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import { TABLE_TEXT, repeated, type NumberCell } from './context';
import { factCells } from './inputs-sheet';
import { putConstant, type TableTarget } from './table-constants';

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

const TABLE_CENTERED: CellStyle = { ...STYLES.centered, size: 9 };
const SECTION_SCORE: CellStyle = { ...STYLES.number, bold: true };
const OPEN_EDGE = '∞';
const EDGE_DECIMALS = 6;

export type FactorCells = FactorHandles & { readonly beta: NumberCell; readonly score: NumberCell };

export function addFactor(to: TableTarget, factor: Factor, group: string, keptAfterOverhaul: boolean): FactorCells {
  const { sheet, context, inputs } = to;
  const { lang, assessment } = context;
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
  const weight = {
    value: factor.weight,
    label: 'β',
    rule: numberRule(WEIGHT_LIMITS, lang),
    rows,
    key: ['beta', key, group],
  } as const;
  const beta = putConstant(to, row, SCORE_COLUMNS.beta, weight, published?.weight);
  const own = { value: scoreInCore(factor, assessment.facts), formula: factorScore(handles, factCells(inputs)) };
  const score = sheet.put(row, SCORE_COLUMNS.running, { ...own, style: SECTION_SCORE, rows, key: ['score', key] });
  const after = keptAfterOverhaul ? repeated(score, SECTION_SCORE) : { value: 0, style: SECTION_SCORE };
  sheet.put(row, SCORE_COLUMNS.overhauled, { ...after, rows, key: [keptAfterOverhaul ? 'kept' : 'cleared', key] });
  return { ...handles, beta, score };
}

interface Option {
  readonly label: LiveText | string;
  readonly score: number;
  readonly published?: number;
  readonly key: CellKey;
  readonly applies: boolean;
  readonly appliesIf: Formula;
  /** An answer has no edge, and its label takes that column too. */
  readonly columns?: number;
}

/** Adds a row for one band or answer, all but its edge, and returns its score's cell. */
function addOption(to: TableTarget, { label, score, published, key, applies, appliesIf, columns }: Option): NumberCell {
  const { sheet, context } = to;
  const row = sheet.nextRow++;
  sheet.put(row, SCORE_COLUMNS.band, {
    ...(typeof label === 'string' ? { value: label } : label),
    style: TABLE_CENTERED,
    columns,
  });
  sheet.put(row, SCORE_COLUMNS.applies, { value: applies, formula: appliesIf, style: STYLES.listItem });
  const rule = numberRule(SCORE_LIMITS, context.lang);
  return putConstant(to, row, SCORE_COLUMNS.score, { value: score, label: 'b', rule, key }, published);
}

function addAnswer(
  to: TableTarget,
  factor: Factor,
  fact: string,
  answer: boolean,
  option: Pick<Option, 'label' | 'score' | 'published'>,
): NumberCell {
  const isYes = factCells(to.inputs).isYes(fact);
  const applies = (to.context.assessment.facts[fact] === true) === answer;
  const key = [answer ? 'yes' : 'no', factor.key, fact] as const;
  return addOption(to, { ...option, key, applies, appliesIf: answer ? isYes : f`NOT(${isYes})`, columns: 2 });
}

/** The favourable answer comes first, as in the published table. */
function addAnswers(to: TableTarget, factor: AnswerFactor, published?: AnswerFactor): FactorHandles {
  const text = scoreSheetText[to.context.lang];
  const builtIn = factor.key.endsWith('Ok')
    ? { yes: text.conforms, no: text.fails }
    : { yes: text.present, no: text.absent };
  const labels = factor.name === undefined ? builtIn : text;
  const add = (word: 'yes' | 'no'): NumberCell =>
    addAnswer(to, factor, factor.key, word === 'yes', {
      label: labels[word],
      score: factor[word],
      published: published?.[word],
    });
  const cells = factor.yes < factor.no ? { yes: add('yes'), no: add('no') } : { no: add('no'), yes: add('yes') };
  return { type: 'answer', factor, ...cells };
}

function addBands(to: TableTarget, factor: BandedFactor, published?: BandedFactor): FactorHandles {
  const { sheet, context } = to;
  const { lang, checks, assessment } = context;
  const { key, bands, unless } = factor;
  const facts = factCells(to.inputs);
  const table = sheet.at(sheet.nextRow, SCORE_COLUMNS.edge, bands.length, 2);
  const inForce =
    unless && assessment.facts[unless.key] === true ? -1 : bandIndexOf(numberFact(assessment.facts, key), bands);
  const rule = numberRule(EDGE_LIMITS, lang);
  const edges: NumberCell[] = [];

  bands.forEach(({ upTo, score, name }, index) => {
    const [lower, printed] = [edges[index - 1], published?.bands[index]];
    const edge = { label: key, rule, key: ['edge', key, index] } as const;
    if (upTo === null) sheet.put(sheet.nextRow, SCORE_COLUMNS.edge, { value: OPEN_EDGE, style: TABLE_CENTERED });
    else
      edges.push(
        putConstant(to, sheet.nextRow, SCORE_COLUMNS.edge, { ...edge, value: upTo }, printed?.upTo ?? undefined),
      );
    const upper = edges[index];
    const conditions = [
      ...(lower ? [f`${facts.number(key)}>${lower}`] : []),
      ...(upper ? [f`${facts.number(key)}<=${upper}`] : []),
      ...(unless ? [f`NOT(${facts.isYes(unless.key)})`] : []),
    ];
    addOption(to, {
      label: name ?? bandLabel(to, key, lower, upper),
      score,
      published: printed?.score,
      key: ['band', key, index],
      applies: index === inForce,
      appliesIf: conditions.length > 0 ? f`AND(${join(',', conditions)})` : f`TRUE`,
    });
  });
  checks.ascending(edges, scoreSheetText[lang].edgesAscend);
  if (!unless) return { type: 'banded', factor, bands: table };
  const option = {
    label: factTerms(unless, lang).short.toLowerCase(),
    score: unless.score,
    published: published?.unless?.score,
  };
  return { type: 'banded', factor, bands: table, unless: addAnswer(to, factor, unless.key, true, option) };
}

/** The band as the published table words it, from the edges' own cells. */
function bandLabel({ context }: TableTarget, key: string, lower?: NumberCell, upper?: NumberCell): LiveText | string {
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
