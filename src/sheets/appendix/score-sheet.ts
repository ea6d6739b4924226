/** Балльная оценка: every band of every factor, the section's scores, B_гп, k_св and B_св. */
import { publishedGroups } from '../../core/condition/changed-constants';
import { WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, type Group } from '../../core/condition/profile';
import { itemAt, sum } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { scoreSheetText } from '../../i18n/appendix/score';
import { workingText } from '../../i18n/appendix/working';
import { groupName, kindTerms } from '../../i18n/condition/terms';
import { addParagraph, addRemark, caption, header } from '../common/blocks';
import { numberRule, YES } from '../common/inputs';
import { numberText, phrase } from '../common/live-text';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { BGP } from '../condition/calls';
import type { GroupHandles } from '../condition/scenarios';
import { inForce } from '../condition/score';
import { eachRow, f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { TABLE_TEXT, cellOf, putQuantity, repeated, symbolOf, type NumberCell } from './context';
import { addFactor, SCORE_COLUMNS, type FactorCells } from './factor-rows';
import { addSheetTitle } from './page-head';
import { putConstant, type TableTarget } from './table-constants';

export const SCORE_WIDTHS = [17, 8, 36, 9, 19, 9, 7, 12, 13, 12];

export interface GroupCells extends GroupHandles {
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
