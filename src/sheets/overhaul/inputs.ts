import { POSITIVE_FRACTION } from '../../core/limits';
import { OVERHAUL_PARAMETERS } from '../../core/overhaul/parameters';
import type { OverhaulStudy } from '../../core/overhaul/study';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { addHeading } from '../common/blocks';
import { addFigure } from '../common/figures';
import { inputCell, numberRule, optional } from '../common/inputs';
import { addParameterTable, type ParameterCells } from '../common/parameter-table';
import { addGuardRow, type GuardRow, type InputSheet } from '../common/working-sheet';
import { f, type Formula, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import { RATE } from './calls';

/** Starts every defined name of the overhaul sheets. */
export const OVERHAUL_PREFIX = 'GRO_';

export interface Inputs extends ParameterCells<typeof OVERHAUL_PARAMETERS>, GuardRow {
  /** May be empty. */
  readonly plannedShare: Ref;
  /** The network's rate at a share. */
  readonly rateAt: (share: Operand) => Formula;
}

export function addInputs(target: InputSheet, { parameters, planned }: OverhaulStudy): Inputs {
  const { sheet, lang, checks, working } = target;
  const text = overhaulReportText[lang];
  addHeading(sheet, text.inputs);
  const terms = overhaulParameterTerms[lang];
  const cells = addParameterTable(target, OVERHAUL_PARAMETERS, parameters, OVERHAUL_PREFIX, (key) => ({
    ...terms[key],
    symbolName: working.nameFor(terms[key].symbol),
  }));
  const rule = optional(numberRule(POSITIVE_FRACTION, lang), lang);
  const name = `${OVERHAUL_PREFIX}share`;
  const label = { name: text.plannedShare, symbol: volumeTerms[lang].share.symbol };
  const plannedShare = addFigure(sheet, label, inputCell(planned?.share ?? null, rule, name));
  const isInOrder = f`IF(COUNT(${plannedShare},${cells.done})=2,${plannedShare}>=${cells.done},TRUE)`;
  checks.check(plannedShare, name, rule);
  checks.together(isInOrder, plannedShare, text.shareBelowDone);
  return {
    ...cells,
    ...addGuardRow(target, `${OVERHAUL_PREFIX}errors`),
    plannedShare,
    rateAt: (share) => RATE(share, cells.done, cells.sigma, cells.residual),
  };
}
