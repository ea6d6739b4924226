/** The sheet of weights, bands and scores. */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS, WEIGHT_TOLERANCE } from '../../../core/condition/check-profile';
import {
  isAssumed,
  MAX_SCORE,
  type AnswerFactor,
  type BandedFactor,
  type Group,
  type Profile,
} from '../../../core/condition/profile';
import { sum } from '../../../core/lists';
import { factTerms, groupName, withUnit } from '../../../i18n/condition/terms';
import { formatNumber } from '../../../i18n/format';
import { tablesText } from '../../../i18n/network/tables';
import { sheetText } from '../../../i18n/common/sheet';
import { addHeaderRow, caption } from '../../common/blocks';
import type { CheckedSheet } from '../../common/checked-sheet';
import { complaint, crossCheck, inputCell, NO, YES, yesNo } from '../../common/inputs';
import { COLORS, STYLES } from '../../common/theme';
import { f, join, type Formula } from '../../model/formula';
import type { CellStyle, Ref } from '../../model/model';
import { addKindHeading, checkAscends, prefixOf, putNumber } from './cells';

export const SCORE_WIDTHS = [52, 12, 22, 10, 26];
const [NAME, WEIGHT, EDGE, SCORE, SOURCE] = [0, 1, 2, 3, 4];
const GROUP: CellStyle = { ...STYLES.label, bold: true, fill: COLORS.header };
const ASSUMED: CellStyle = { ...STYLES.small, fill: COLORS.assumed };

export type FactorCells = { readonly beta: Ref } & (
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
  readonly assumedWeight: Ref;
  readonly topScore: Ref;
}

function addFactor(target: CheckedSheet, factor: AnswerFactor | BandedFactor): FactorCells {
  const { sheet, lang } = target;
  const text = tablesText[lang];
  const { name, short, unit } = factTerms(factor, lang);
  const first = sheet.nextRow;
  const addScore = (value: number, when?: string): Ref => {
    if (when !== undefined) sheet.put(sheet.nextRow, EDGE, { value: when, style: STYLES.centered });
    return putNumber(target, sheet.nextRow++, SCORE, { label: `${short}, b`, value, limits: SCORE_LIMITS });
  };
  const finish = (): Ref => {
    const rows = sheet.nextRow - first;
    sheet.put(first, NAME, { value: withUnit(name, unit), style: STYLES.label, rows });
    sheet.put(first, SOURCE, { value: null, style: STYLES.small, rows });
    return putNumber(target, first, WEIGHT, {
      label: `${short}, β`,
      value: factor.weight,
      limits: WEIGHT_LIMITS,
      rows,
    });
  };
  if (factor.type === 'answer') {
    return { type: 'answer', factor, yes: addScore(factor.yes, YES), no: addScore(factor.no, NO), beta: finish() };
  }

  const edges: Ref[] = [];
  for (const { upTo, score } of factor.bands) {
    const edge = { label: `${short}, ${text.edge}`, value: upTo, limits: EDGE_LIMITS };
    if (upTo !== null) edges.push(putNumber(target, sheet.nextRow, EDGE, edge));
    addScore(score, upTo === null ? text.beyond : undefined);
  }
  checkAscends(target, edges, text.edgesAscend);
  const unless = factor.unless && addScore(factor.unless.score, text.ifYes(factTerms(factor.unless, lang).short));
  return { type: 'banded', factor, bands: sheet.at(first, EDGE, factor.bands.length, 2), unless, beta: finish() };
}

function checkSum(target: CheckedSheet, at: Ref, weights: readonly Formula[]): void {
  const message = tablesText[target.lang].weightsSum(formatNumber(WEIGHT_TOLERANCE, target.lang));
  const holds = f`ROUND(ABS(${join('+', weights)}-1),9)<=${WEIGHT_TOLERANCE}`;
  target.check(at.row, crossCheck(holds, at, message, target.lang));
}

function addGroup(target: CheckedSheet, group: Group, profile: Profile): GroupCells {
  const { sheet, lang } = target;
  const text = tablesText[lang];
  const row = sheet.nextRow++;
  const name = groupName(group, lang);
  const isGuess = isAssumed(group, profile);
  const isPublished = profile.kind === 'steel' && !group.assumed;
  const source = isGuess ? sheetText[lang].assumed : isPublished ? sheetText[lang].published : text.fromProfile;
  sheet.put(row, NAME, { value: name, style: GROUP });
  sheet.put(row, EDGE, caption(group.keptAfterOverhaul ? text.keptAfterOverhaul : '', STYLES.small, { columns: 2 }));
  sheet.put(row, SOURCE, caption(source, isGuess ? ASSUMED : STYLES.small));
  const alpha = putNumber(target, row, WEIGHT, { label: `${name}, α`, value: group.weight, limits: WEIGHT_LIMITS });
  const factors = group.factors.map((factor) => addFactor(target, factor));
  checkSum(
    target,
    alpha,
    factors.map(({ beta }) => beta),
  );
  return { group, alpha, factors };
}

export function addScoreTable(target: CheckedSheet, profile: Profile): ScoreCells {
  const { sheet, lang } = target;
  const text = tablesText[lang];
  addKindHeading(target, profile);
  addHeaderRow(sheet, text.scoreHeader);
  const groups = profile.groups.map((group) => addGroup(target, group, profile));

  const name = `${prefixOf(profile)}complete`;
  const [, complete] = sheet.addRow(caption(text.complete), inputCell(yesNo(profile.complete), target.yesNoRule, name));
  target.check(complete.row, complaint(complete, name, target.yesNoRule, lang));
  const assumed = groups.filter(({ group }) => group.assumed);
  const [, assumedWeight] = sheet.addRow(caption(text.assumedWeight), {
    value: profile.complete ? 0 : sum(assumed.map(({ group }) => group.weight)),
    formula: f`IFERROR(IF(${complete}=${YES},0,${join('+', [0, ...assumed.map(({ alpha }) => alpha)])}),0)`,
    style: STYLES.number,
  });
  const [{ row }] = sheet.addRow(caption(text.topScore));
  const topScore = putNumber(target, row, WEIGHT, { label: text.topScore, value: MAX_SCORE, limits: SCORE_LIMITS });
  checkSum(
    target,
    groups[0]?.alpha ?? complete,
    groups.map(({ alpha }) => alpha),
  );
  return { groups, complete, assumedWeight, topScore };
}
