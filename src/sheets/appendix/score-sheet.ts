/** Балльная оценка: every band of every factor, the section's scores, B_гп, k_св and B_св. */
import { publishedGroups } from '../../core/condition/changed-constants';
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { factsOf, numberFact } from '../../core/condition/facts';
import {
  KSV_AFTER_OVERHAUL,
  type AnswerFactor,
  type BandedFactor,
  type Factor,
  type Group,
} from '../../core/condition/profile';
import { bandIndexOf, factorScore as scoreInCore } from '../../core/condition/score';
import { itemAt, sum } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { scoreSheetText } from '../../i18n/appendix/score';
import { workingText } from '../../i18n/appendix/working';
import { factTerms, groupName, kindTerms, lookUp, withUnit } from '../../i18n/condition/terms';
import type { CellKey } from '../../input/cell-keys';
import { addParagraph, addRemark, caption, header } from '../common/blocks';
import { numberRule, YES } from '../common/inputs';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { BGP } from '../condition/calls';
import { factorScore, inForce, type FactorHandles } from '../condition/score';
import { eachRow, f, join, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import { cellOf, putQuantity, repeated, symbolOf, TABLE_TEXT, type NumberCell } from './context';
import { factCells } from './inputs-sheet';
import { addSheetTitle, putConstant, type TableTarget } from './layout';

export const SCORE_WIDTHS = [17, 8, 36, 9, 19, 9, 7, 12, 13, 12];

export interface GroupCells {
  readonly group: Group;
  readonly alpha: NumberCell;
  readonly betas: Ref;
  readonly scores: Ref;
  readonly factors: readonly FactorCells[];
}

/** The table and its two sums, before any override. */
export interface ScoreTable {
  readonly groups: readonly GroupCells[];
  readonly bgp: NumberCell;
  readonly bgpAfter: NumberCell;
}

const SCORE_STYLE = formatted(decimals(3), STYLES.result);
const KSV_STYLE = formatted('0.0##', STYLES.result);
const SUM_DECIMALS = 6;

/** Adds a row under the table, and returns its number. */
const addTotalRow = ({ sheet }: TableTarget, text: string): number =>
  sheet.addRow(caption(text, TABLE_TEXT, { columns: SCORE_COLUMNS.running }))[0].row;

/** The title and, for a section that has tables, the table down to its sums. */
export function addScoreTable(to: TableTarget, tolerance: Ref): ScoreTable | undefined {
  const { sheet, context, inputs } = to;
  const { lang } = context;
  const { profile, computed } = context.assessment;
  const text = scoreSheetText[lang];
  addSheetTitle(sheet, context, inputs, text.title(kindTerms[lang][profile.kind].ofPipelines));
  if (!computed) addParagraph(sheet, appendixText[lang].noTables);
  addHeader(to, !!computed);
  if (!computed) return undefined;

  const firstRow = sheet.nextRow;
  const groups = profile.groups.map((group) => addGroup(to, group));
  const body = sheet.at(
    firstRow,
    SCORE_COLUMNS.band,
    sheet.nextRow - firstRow,
    SCORE_COLUMNS.running - SCORE_COLUMNS.band,
  );
  sheet.highlights.push({
    area: body,
    when: f`${eachRow(sheet.at(firstRow, SCORE_COLUMNS.applies))}=TRUE`,
    style: { fill: COLORS.match, bold: true },
  });

  const inColumn = ({ row, rows }: Ref, column: number): Ref => sheet.at(row, column, rows);
  const [alphas, betas] = [inColumn(body, SCORE_COLUMNS.alpha), inColumn(body, SCORE_COLUMNS.beta)];
  const row = addTotalRow(to, text.sum);
  const putSum = (variant: 'running' | 'overhauled', key: 'bgp' | 'bgpAfter'): NumberCell => {
    const column = SCORE_COLUMNS[variant];
    const terms = groups.map((cells) => ({ ...cells, scores: inColumn(cells.scores, column) }));
    return sheet.put(row, column, {
      value: computed[key],
      formula: BGP(alphas, betas, inColumn(body, column), terms),
      style: formatted(decimals(3)),
      symbol: symbolOf(context, `${key}Computed`),
      key: [variant, 'sum'],
    });
  };
  checkSums(to, groups, alphas, tolerance);
  return { groups, bgp: putSum('running', 'bgp'), bgpAfter: putSum('overhauled', 'bgpAfter') };
}

function addHeader({ sheet, context: { lang } }: TableTarget, hasTable: boolean): void {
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

function addGroup(to: TableTarget, group: Group): GroupCells {
  const { sheet, context } = to;
  const { lang, assessment } = context;
  const row = sheet.nextRow;
  const factors = group.factors.map((factor) => addFactor(to, factor, group.key, group.keptAfterOverhaul));
  const rows = sheet.nextRow - row;
  const style = { ...TABLE_TEXT, fill: group.assumed ? COLORS.assumed : undefined };
  sheet.put(row, SCORE_COLUMNS.group, { value: groupName(group, lang) + (group.assumed ? ' *' : ''), style, rows });
  const published = publishedGroups(assessment.profile.kind).find(({ key }) => key === group.key);
  const weight = {
    value: group.weight,
    label: 'α',
    rule: numberRule(WEIGHT_LIMITS, lang),
    rows,
    key: ['alpha', group.key],
  } as const;
  const alpha = putConstant(to, row, SCORE_COLUMNS.alpha, weight, published?.weight);
  const [betas, scores] = [sheet.at(row, SCORE_COLUMNS.beta, rows), sheet.at(row, SCORE_COLUMNS.running, rows)];
  return { group, alpha, betas, scores, factors };
}

function checkSums(
  { context: { working, checks, lang } }: TableTarget,
  groups: readonly GroupCells[],
  alphas: Ref,
  tolerance: Ref,
): void {
  const [text, labels] = [scoreSheetText[lang], workingText[lang]];
  const checkSum = (
    label: string,
    terms: readonly NumberCell[],
    range: Formula,
    at: Ref,
    wording: (total: string) => string,
  ): NumberCell => {
    const total = working.keep(label, sum(terms.map(({ value }) => value)), f`SUM(${range})`);
    checks.together(
      f`ABS(${total}-1)<=${tolerance}`,
      at,
      phrase(wording, numberText(total, total.value, SUM_DECIMALS, lang)),
    );
    return total;
  };
  working.heading(labels.weights);
  const totals = groups.map(({ group, factors, betas }) => {
    const cells = factors.map(({ beta }) => beta);
    return checkSum(labels.betas(groupName(group, lang)), cells, betas, itemAt(cells, 0), text.betasSum);
  });
  const weights = groups.map(({ group, alpha }, index) => {
    const total = itemAt(totals, index);
    return working.keep(labels.groupWeight(groupName(group, lang)), alpha.value * total.value, f`${alpha}*${total}`);
  });
  const first = itemAt(groups, 0).alpha;
  checkSum(
    labels.alphas,
    groups.map(({ alpha }) => alpha),
    alphas,
    first,
    text.alphasSum,
  );
  checkSum(labels.allWeights, weights, spanAll(weights), first, text.weightsSum);
}

/** The scores in force. Returns the cell of k_св after overhaul. */
export function addScoreTotals(to: TableTarget, table?: ScoreTable, ksvComputed?: Ref): NumberCell {
  const { sheet, context, inputs } = to;
  const text = scoreSheetText[context.lang];
  const { running, overhauled } = SCORE_COLUMNS;
  const putInForce = (row: number, key: 'bgp' | 'ksv' | 'bgpAfter', own?: Ref): void => {
    const override = inputs.overrides[key];
    const cell = putQuantity(context, [sheet, row, key === 'bgpAfter' ? overhauled : running], key, {
      value: context.assessment.outcome[key],
      formula: inForce(override, own),
      style: key === 'ksv' ? KSV_STYLE : SCORE_STYLE,
      key: key === 'bgpAfter' ? ['overhauled', 'bgp'] : ['running', key],
    });
    if (override)
      sheet.highlights.push({ area: cell, when: f`ISNUMBER(${override})`, style: { fill: COLORS.assumed } });
  };

  const [bgpRow, ksvRow, bsvRow] = [addTotalRow(to, text.bgp), addTotalRow(to, text.ksv), addTotalRow(to, text.bsv)];
  putInForce(bgpRow, 'bgp', table?.bgp);
  putInForce(bgpRow, 'bgpAfter', table?.bgpAfter);
  putInForce(ksvRow, 'ksv', ksvComputed);
  putQuantity(context, [sheet, bsvRow, running], 'bsv', { style: SCORE_STYLE, key: ['running', 'bsv'] });
  sheet.put(bsvRow, overhauled, { ...repeated(cellOf(context, 'bgpAfter'), SCORE_STYLE), key: ['overhauled', 'bsv'] });
  return sheet.put<number>(ksvRow, overhauled, {
    value: KSV_AFTER_OVERHAUL,
    style: KSV_STYLE,
    key: ['overhauled', 'ksv'],
  });
}

export function addScoreRemarks({ sheet, context: { lang, assessment } }: TableTarget, complete: Ref): void {
  const { profile } = assessment;
  const text = scoreSheetText[lang];
  addRemark(sheet, text.legend);
  if (!profile.groups.some((group) => group.assumed)) return;
  sheet.addRow({
    value: profile.complete ? text.ownWeights : text.assumed,
    formula: f`IF(${complete}=${YES},${text.ownWeights},${text.assumed})`,
    style: STYLES.remark,
    columns: sheet.printedColumns,
  });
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

function addFactor(to: TableTarget, factor: Factor, group: string, keptAfterOverhaul: boolean): FactorCells {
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
