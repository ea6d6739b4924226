/** From a score to the two risks, one formula to a function. */
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS as PARAMETERS } from '../../core/condition/parameters';
import {
  accidentProbability,
  anyLeakProbability,
  failureRate,
  leakProbability,
  MAX_BSV,
  operatingRisk,
  overhaulCost,
  type RepairPrices,
} from '../../core/condition/risk';
import { NOT_NEGATIVE, PROBABILITY } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { conditionErrors, conditionHelp } from '../../i18n/condition/functions';
import { UserError } from '../../i18n/errors';
import { isBlank, readNumber } from '../../input/cells';
import * as arg from '../arguments';
import { functionsWith, itemName, type Grid } from '../define';

/** Weights may sum to a little over 1, and so may a score exceed the top of its scale. */
export const TOP_BSV = MAX_BSV + MAX_BSV * WEIGHT_TOLERANCE;
export const length = arg.number(MEASURE_LIMITS.length);

/** Blank cells of a range are no cause of leaks, but a range with no number at all is a mistake. */
function readProbabilities(name: string, rows: Grid): number[] {
  const cells = rows.flat();
  if (cells.every(isBlank)) throw new Refusal({ code: 'missing', key: name, limits: PROBABILITY });
  const nameOf = (index: number): string => (cells.length > 1 ? itemName(name, index) : name);
  return cells.flatMap((cell, index) => (isBlank(cell) ? [] : readNumber(nameOf(index), cell, PROBABILITY)));
}

const probabilities = { ...arg.range(readProbabilities, arg.number(PROBABILITY).allowed), limits: PROBABILITY };
const moreProbabilities = arg.optional(probabilities, []);

const operation = {
  length,
  years: arg.number(PARAMETERS.years.limits),
  cost1: arg.money(PARAMETERS.cost1.limits),
  omegaSection1: arg.number(NOT_NEGATIVE),
  cost2: arg.money(PARAMETERS.cost2.limits),
  omegaSection2: arg.number(NOT_NEGATIVE),
  damage: arg.money(PARAMETERS.damage.limits),
  pav: arg.number(PROBABILITY),
};
const exampleOperation = {
  length: 2,
  years: 5,
  cost1: 5000,
  omegaSection1: 0.01,
  cost2: 4000,
  omegaSection2: 2,
  damage: 9_000_000,
  pav: 0.0001,
};

/** Both rates come from one score, so a single 0 is a blank cell, which would erase most of the risk. */
function riskOf(values: RepairPrices & Record<keyof typeof operation, number>): number {
  const { omegaSection1, omegaSection2 } = values;
  if ((omegaSection1 === 0) !== (omegaSection2 === 0)) {
    throw new UserError((lang) =>
      conditionErrors[lang].loneZeroRate(omegaSection1 ? 'omegaSection2' : 'omegaSection1'),
    );
  }
  return operatingRisk(values.length, omegaSection1, omegaSection2, values.pav, values);
}

const define = functionsWith(conditionHelp);

export const riskFunctions = [
  define('OMEGA', {
    args: {
      omegaAvg: arg.number(PARAMETERS.omega1.limits),
      b: arg.number({ min: 0, max: TOP_BSV }),
      bAvg: arg.parameter(PARAMETERS.bAvg),
    },
    example: { args: { omegaAvg: 0.00228, b: 85 }, result: 0.4714368 },
    run: ({ omegaAvg, b, bAvg }) => failureRate(omegaAvg, b, bAvg),
  }),
  define('PLEAK', {
    args: { omega: arg.number(NOT_NEGATIVE), length, years: arg.parameter(PARAMETERS.years) },
    example: { args: { omega: 0.002, length: 1 }, result: 0.009950166 },
    run: (values) => leakProbability(values.omega, values.length, values.years),
  }),
  define('PSUM', {
    args: { p1: probabilities, p2: moreProbabilities, p3: moreProbabilities, p4: moreProbabilities },
    example: { args: { p1: 0.5, p2: 0.2 }, result: 0.6 },
    run: ({ p1, p2, p3, p4 }) => anyLeakProbability([p1, p2, p3, p4].flat()),
  }),
  define('PAV', {
    args: {
      pSum: arg.number(PROBABILITY),
      pDetect: arg.parameter(PARAMETERS.pDetect),
      pGas: arg.parameter(PARAMETERS.pGas),
      pIgnite: arg.parameter(PARAMETERS.pIgnite),
    },
    example: { args: { pSum: 0.941610615 }, result: 0.0001177013 },
    run: ({ pSum, pDetect, pGas, pIgnite }) => accidentProbability(pSum, pDetect, pGas, pIgnite),
  }),
  define('RTC', {
    args: operation,
    example: { args: exampleOperation, result: 81_400 },
    run: riskOf,
  }),
  define('RPR', {
    args: {
      ...operation,
      costDiagnosis: arg.money(PARAMETERS.costDiagnosis.limits),
      costDesign: arg.money(PARAMETERS.costDesign.limits),
      kDesign: arg.number(PARAMETERS.kDesign.limits),
      costOverhaul: arg.money(PARAMETERS.costOverhaul.limits),
      share: arg.parameter(PARAMETERS.share),
    },
    example: {
      args: {
        ...exampleOperation,
        costDiagnosis: 30_000,
        costDesign: 1_200_000,
        kDesign: 0.5,
        costOverhaul: 1_500_000,
      },
      result: 4_341_400,
    },
    run: (values) => overhaulCost(values.length, values) + riskOf(values),
  }),
];
