import { POSITIVE_FRACTION } from '../../core/limits';
import { ASKED_PARAMETERS, meanOf, OVERHAUL_PARAMETERS } from '../../core/overhaul/parameters';
import type { OverhaulStudy } from '../../core/overhaul/study';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { addHeading, addFigure } from '../common/blocks';
import { inputCell, numberRule, optional } from '../common/inputs';
import {
  addParameterRow,
  addParameterTable,
  type ParameterCells,
  type ParameterRow,
  type ParameterWording,
} from '../common/parameter-table';
import { addGuardRow, type GuardRow, type InputSheet } from '../common/working-sheet';
import { f, type Formula, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { RATE } from './calls';

/** Starts every defined name of the overhaul sheets. */
export const OVERHAUL_PREFIX = 'GRO_';

/** Either the mean or σ is an endless fraction. */
const RATE_FORMAT = '0.0#####';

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
  const describe = (key: keyof typeof terms): ParameterWording & Partial<ParameterRow> => ({
    ...terms[key],
    symbolName: working.nameFor(terms[key].symbol),
    numberFormat: key === 'mean' || key === 'sigma' ? RATE_FORMAT : undefined,
  });
  const values = { ...parameters, mean: meanOf(parameters.sigma) };
  const asked = addParameterTable(target, ASKED_PARAMETERS, values, OVERHAUL_PREFIX, describe);
  const sigma = addParameterRow(target, {
    ...describe('sigma'),
    spec: OVERHAUL_PARAMETERS.sigma,
    value: parameters.sigma,
    formula: f`${asked.mean}/SQRT(PI()/2)`,
    definedName: `${OVERHAUL_PREFIX}sigma`,
    hasNoDefault: true,
    source: text.fromMean,
    sourceIfChanged: text.fromMean,
  }) as CellRef<number>;
  const cells = { ...asked, sigma };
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
