/** The ratio and the state of a section under other scores or parameters. */
import type { Outcome } from '../../core/condition/outcome';
import { stateNames } from '../../i18n/condition/terms';
import type { Appendix } from '../appendix';
import { STATE } from '../condition/calls';
import { TABLE_TEXT } from '../appendix/factor-rows';
import { riskAfterOverhaul, riskIfRunning, type RiskOperands } from '../appendix/risk-formulas';
import { overridable } from '../appendix/score-sheet';
import { f, type Formula } from '../model/formula';
import type { CellSpec } from '../model/sheet';

export interface Trial {
  readonly bsv?: Formula;
  readonly bgpAfter?: Formula;
  readonly changed?: Partial<RiskOperands>;
}

export function trialRatio({ inputs, parameters, totals, risk }: Appendix, { bsv, bgpAfter, changed }: Trial): Formula {
  const operands = { ...parameters.values, length: inputs.length, ...changed };
  const after = bgpAfter ?? totals.bgpAfter;
  const repairs = overridable(inputs.overrides.bgpAfterRepairs, after);
  const rpr = bgpAfter || changed ? riskAfterOverhaul(after, repairs, operands) : risk.rpr;
  return f`${riskIfRunning(bsv ?? totals.bsv, operands)}/${rpr}`;
}

/** STATE takes a risk of 0 for a blank; here it is a true 0, and below every threshold. */
export function trialState({ context, parameters }: Appendix, outcome: Outcome, ratio: Formula): CellSpec<string> {
  const names = stateNames[context.lang];
  const formula = f`IF(${ratio}=0,${names.operable},${STATE(ratio, 1, context.lang, parameters.thresholds)})`;
  return { value: names[outcome.state], formula: context.guard.result(formula), style: TABLE_TEXT, columns: 2 };
}
