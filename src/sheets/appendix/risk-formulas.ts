/** R_тс and R_пр straight from a score, each in one cell: for tables that try other scores or parameters. */
import type { ParameterKey } from '../../core/condition/parameters';
import type { Formula } from '../model/formula';
import { OMEGA, PAV, PLEAK, PSUM, RPR, RTC } from '../condition/calls';
import { otherLeaksLength } from '../condition/steps';

export interface RiskOperands extends Readonly<Record<ParameterKey, Formula>> {
  readonly length: Formula;
}

export function leakProbability(score: Formula, operands: RiskOperands): Formula {
  const { length, years, bAvg } = operands;
  const other = (omega: Formula): Formula => PLEAK(omega, otherLeaksLength(operands.otherLeaksPerKm, length), years);
  const pLeak = PLEAK(OMEGA(operands.omega1, score, bAvg), length, years);
  return PSUM(pLeak, other(operands.omegaMech), other(operands.omegaWeld), other(operands.omegaOther));
}

export function accidentProbability(score: Formula, operands: RiskOperands): Formula {
  return PAV(leakProbability(score, operands), operands.pDetect, operands.pGas, operands.pIgnite);
}

type Eight = [Formula, Formula, Formula, Formula, Formula, Formula, Formula, Formula];

function operatingArguments(score: Formula, repairScore: Formula, operands: RiskOperands): Eight {
  const { length, years, bAvg, cost1, cost2, damage } = operands;
  const [rate1, rate2] = [OMEGA(operands.omega1, repairScore, bAvg), OMEGA(operands.omega2, repairScore, bAvg)];
  return [length, years, cost1, rate1, cost2, rate2, damage, accidentProbability(score, operands)];
}

export function riskIfRunning(bsv: Formula, operands: RiskOperands): Formula {
  return RTC(...operatingArguments(bsv, bsv, operands));
}

export function riskAfterOverhaul(bgpAfter: Formula, repairScore: Formula, operands: RiskOperands): Formula {
  const { costDiagnosis, costDesign, kDesign, costOverhaul, share } = operands;
  return RPR(
    ...operatingArguments(bgpAfter, repairScore, operands),
    costDiagnosis,
    costDesign,
    kDesign,
    costOverhaul,
    share,
  );
}
