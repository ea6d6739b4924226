/** Балльная оценка: every band of every factor, the section's scores, B_гп, k_св and B_св. */
import { WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, type Group } from '../../core/condition/profile';
import type { Computed } from '../../core/condition/scenarios';
import type { OverrideKey } from '../../core/condition/section';
import { itemAt } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { scoreSheetText } from '../../i18n/appendix/score';
import { groupName, kindTerms } from '../../i18n/condition/terms';
import { addParagraph, addRemark, caption, header } from '../common/blocks';
import { crossCheck, YES } from '../common/inputs';
import { numberText, phrase } from '../common/live-text';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { eachRow, f, join, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { BGP, type GroupTerms } from '../condition/calls';
import { computed, nameOf, type NumberCell } from './context';
import { addFactor, putConstant, SCORE_COLUMNS, TABLE_TEXT, type FactorCells, type ScoreTarget } from './factor-rows';
import { addSheetTitle } from './page-head';
import type { ParameterRefs } from './parameters-sheet';

export const SCORE_WIDTHS = [17, 8, 36, 9, 19, 9, 7, 12, 13, 12];

export interface GroupCells extends GroupTerms {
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

/** The values in force. */
export interface ScoreTotals {
  readonly bgp: NumberCell;
  readonly ksv: NumberCell;
  readonly bsv: NumberCell;
  readonly bgpAfter: NumberCell;
  readonly ksvAfter: NumberCell;
  readonly bsvAfter: NumberCell;
}

const SCORE_STYLE = formatted(decimals(3), STYLES.result);
const KSV_STYLE = formatted('0.0##', STYLES.result);
const SUM_DECIMALS = 6;

const totalLabel = (text: string): CellSpec<string> => caption(text, TABLE_TEXT, { columns: SCORE_COLUMNS.running });

/** The title and, for a section that has tables, the table down to its sums. */
export function addScoreTable(to: ScoreTarget, parameters: ParameterRefs): ScoreTable | undefined {
  const { target, context, inputs } = to;
  const { sheet, lang } = target;
  const { profile, computed: own } = context.assessment;
  addSheetTitle(sheet, context, inputs, scoreSheetText[lang].title(kindTerms[lang][profile.kind].ofPipelines));
  if (!own) {
    addParagraph(sheet, appendixText[lang].noTables);
    addHeader(sheet, to, false);
    return undefined;
  }

  addHeader(sheet, to, true);
  const firstRow = sheet.nextRow;
  const groups = profile.groups.map((group) => addGroup(to, group, parameters.tolerance));
  const rows = sheet.nextRow - firstRow;
  sheet.highlights.push({
    area: sheet.at(firstRow, SCORE_COLUMNS.band, rows, SCORE_COLUMNS.running - SCORE_COLUMNS.band),
    when: f`${eachRow(sheet.at(firstRow, SCORE_COLUMNS.applies))}=TRUE`,
    style: { fill: COLORS.match, bold: true },
  });
  return { groups, ...addSums(to, groups, sheet.at(firstRow, 0, rows), own, parameters.tolerance) };
}

function addHeader(sheet: Sheet, { context: { lang } }: ScoreTarget, hasTable: boolean): void {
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

function checkSum(
  { target }: ScoreTarget,
  row: number,
  at: Ref,
  total: Formula,
  tolerance: Ref,
  wording: (total: string) => string,
): void {
  const message = phrase(wording, numberText(total, 1, SUM_DECIMALS, target.lang));
  target.check(row, crossCheck(f`ABS(${total}-1)<=${tolerance}`, at, message, target.lang));
}

function addGroup(to: ScoreTarget, group: Group, tolerance: Ref): GroupCells {
  const { target } = to;
  const { sheet, lang } = target;
  const row = sheet.nextRow;
  const factors = group.factors.map((factor) => addFactor(to, factor, group.keptAfterOverhaul));
  const rows = sheet.nextRow - row;
  const style = { ...TABLE_TEXT, fill: group.assumed ? COLORS.assumed : undefined };
  sheet.put(row, SCORE_COLUMNS.group, { value: groupName(group, lang) + (group.assumed ? ' *' : ''), style, rows });
  const alpha = putConstant(target, { row, column: SCORE_COLUMNS.alpha, rows }, group.weight, WEIGHT_LIMITS, 'α');
  sheet.setKey(alpha, ['alpha', group.key]);
  for (const { beta, factor } of factors) sheet.setKey(beta, ['beta', factor.key, group.key]);
  const betas = sheet.at(row, SCORE_COLUMNS.beta, rows);
  checkSum(to, sheet.nextRow - 1, itemAt(factors, 0).beta, f`SUM(${betas})`, tolerance, scoreSheetText[lang].betasSum);
  return { group, alpha, betas, scores: sheet.at(row, SCORE_COLUMNS.running, rows), factors };
}

function addSums(
  to: ScoreTarget,
  groups: readonly GroupCells[],
  body: Ref,
  own: Computed,
  tolerance: Ref,
): Omit<ScoreTable, 'groups'> {
  const { target, context } = to;
  const { sheet, lang } = target;
  const text = scoreSheetText[lang];
  const inColumn = ({ row, rows }: Ref, column: number): Ref => sheet.at(row, column, rows);
  const [alphas, betas] = [inColumn(body, SCORE_COLUMNS.alpha), inColumn(body, SCORE_COLUMNS.beta)];
  const sumOf = (column: number, value: number): CellSpec<number> => {
    const terms = groups.map((cells) => ({ ...cells, scores: inColumn(cells.scores, column) }));
    return computed(context, value, BGP(alphas, betas, inColumn(body, column), terms), formatted(decimals(3)));
  };
  const [, bgp, bgpAfter] = sheet.addRow(
    totalLabel(text.sum),
    { ...sumOf(SCORE_COLUMNS.running, own.bgp), key: ['running', 'sum'] },
    { ...sumOf(SCORE_COLUMNS.overhauled, own.bgpAfter), key: ['overhauled', 'sum'] },
  );
  const firstAlpha = itemAt(groups, 0).alpha;
  const weights = groups.map(({ alpha, betas }) => f`${alpha}*SUM(${betas})`);
  checkSum(to, bgp.row, firstAlpha, f`SUM(${alphas})`, tolerance, text.alphasSum);
  checkSum(to, bgp.row + 1, firstAlpha, join('+', weights), tolerance, text.weightsSum);
  return { bgp, bgpAfter };
}

/** The override's cell while it is filled, and the computed value otherwise. */
export function overridable(override: Ref | undefined, own: Formula | undefined): Formula {
  if (override && own) return f`IF(ISBLANK(${override}),${own},${override})`;
  const only = override ?? own;
  if (!only) throw new RangeError('Neither a computed value nor an override');
  return only;
}

export function addScoreTotals(
  { target, context, inputs }: ScoreTarget,
  table?: ScoreTable,
  ownKsv?: Ref,
): ScoreTotals {
  const { sheet, lang } = target;
  const text = scoreSheetText[lang];
  const { outcome } = context.assessment;
  const inForce = (key: Exclude<OverrideKey, 'bgpAfterRepairs'>, own?: Ref): CellSpec<number> => ({
    ...computed(
      context,
      outcome[key],
      overridable(inputs.overrides[key], own),
      key === 'ksv' ? KSV_STYLE : SCORE_STYLE,
    ),
    name: nameOf(key),
    key: key === 'bgpAfter' ? ['overhauled', 'bgp'] : ['running', key],
  });

  const [, bgp, bgpAfter] = sheet.addRow(
    totalLabel(text.bgp),
    inForce('bgp', table?.bgp),
    inForce('bgpAfter', table?.bgpAfter),
  );
  const [, ksv, ksvAfter] = sheet.addRow(totalLabel(text.ksv), inForce('ksv', ownKsv), {
    value: KSV_AFTER_OVERHAUL as number,
    style: KSV_STYLE,
    key: ['overhauled', 'ksv'],
  });
  const [, bsv, bsvAfter] = sheet.addRow(
    totalLabel(text.bsv),
    { ...computed(context, outcome.bsv, f`${bgp}*${ksv}`, SCORE_STYLE), name: nameOf('bsv'), key: ['running', 'bsv'] },
    { ...computed(context, outcome.bgpAfter, f`${bgpAfter}*${ksvAfter}`, SCORE_STYLE), key: ['overhauled', 'bsv'] },
  );
  for (const [cell, override] of [
    [bgp, inputs.overrides.bgp],
    [bgpAfter, inputs.overrides.bgpAfter],
    [ksv, inputs.overrides.ksv],
  ] as const) {
    if (override)
      sheet.highlights.push({ area: cell, when: f`ISNUMBER(${override})`, style: { fill: COLORS.assumed } });
  }
  return { bgp, ksv, bsv, bgpAfter, ksvAfter, bsvAfter };
}

export function addScoreRemarks({ target: { sheet, lang }, context }: ScoreTarget, complete: Ref): void {
  const { profile } = context.assessment;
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
