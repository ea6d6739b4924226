import { shapeOf } from '../core/life/assess';
import { fitWeibull } from '../core/life/fit';
import { LIFE_PARAMETERS } from '../core/life/parameters';
import { damageRates, observedRate, RATE_LIMITS } from '../core/life/rates';
import { hazard, lifeVerdict, reliability, residualLife } from '../core/life/weibull';
import { COUNT, NOT_NEGATIVE, POSITIVE } from '../core/limits';
import { lifeHelp as help } from '../i18n/life/functions';
import { lifeVerdictNames } from '../i18n/life/terms';
import * as arg from './arguments';
import { defineFunction, type FunctionDefinition } from './define';
import { cells, rates, recordsOf, shapes } from './life-arguments';
import { overhaulFunctions } from './overhaul';

const law = { rate: arg.number(NOT_NEGATIVE), shape: arg.number(POSITIVE) };
const count = arg.number(COUNT);
const years = arg.number(NOT_NEGATIVE);
const pPlan = arg.parameter(LIFE_PARAMETERS.pPlan);
const EXAMPLE = { rate: 0.00195, shape: 1.2 };

export const lifeFunctions: readonly FunctionDefinition[] = [
  defineFunction({
    id: 'WEIBULL.SHAPE',
    help,
    args: { inSettlement: arg.yesNo, corrosive: arg.yesNo, stray: arg.yesNo, shapes },
    returns: 'number',
    example: { args: { inSettlement: 'нет', corrosive: 'да', stray: 'да' }, result: 1.3 },
    run: ({ shapes, ...site }) => shapeOf(site, shapes),
  }),
  defineFunction({
    id: 'WEIBULL.RATE',
    help,
    args: {
      diameter: arg.number(RATE_LIMITS.diameter),
      wall: arg.number(RATE_LIMITS.wall),
      leaks: count,
      contacts1: count,
      contacts2: count,
      contacts3: count,
      rates,
    },
    returns: 'number',
    example: { args: { diameter: 133, wall: 4, leaks: 1, contacts1: 3, contacts2: 2, contacts3: 1 }, result: 0.00195 },
    run: ({ diameter, wall, rates, ...counts }) => damageRates({ diameter, wall }, counts, rates).rate,
  }),
  defineFunction({
    id: 'WEIBULL.OBSERVED',
    help,
    args: { failed: count, working: arg.number(POSITIVE), years: arg.number(POSITIVE) },
    returns: 'number',
    example: { args: { failed: 3, working: 600, years: 5 }, result: 0.001 },
    run: ({ failed, working, years }) => observedRate(failed, working, years),
  }),
  defineFunction({
    id: 'WEIBULL.P',
    help,
    args: { ...law, years },
    returns: 'number',
    example: { args: { ...EXAMPLE, years: 5 }, result: 0.986637714 },
    run: ({ rate, shape, years }) => reliability(rate, shape, years),
  }),
  defineFunction({
    id: 'WEIBULL.HAZARD',
    help,
    args: { ...law, years },
    returns: 'number',
    example: { args: { ...EXAMPLE, years: 5 }, result: 0.003228567 },
    run: ({ rate, shape, years }) => hazard(rate, shape, years),
  }),
  defineFunction({
    id: 'WEIBULL.LIFE',
    help,
    args: { ...law, pPlan },
    returns: 'number',
    example: { args: EXAMPLE, result: 7.016908 },
    run: ({ rate, shape, pPlan }) => residualLife(rate, shape, pPlan),
  }),
  defineFunction({
    id: 'WEIBULL.VERDICT',
    help,
    args: { ...law, pPlan, years: arg.parameter(LIFE_PARAMETERS.years), lang: arg.lang },
    returns: 'text',
    example: { args: EXAMPLE, result: 'Диагностирование не требуется' },
    run: ({ rate, shape, pPlan, years, lang }) => lifeVerdictNames[lang][lifeVerdict(rate, shape, pPlan, years)],
  }),
  defineFunction({
    id: 'WEIBULL.FIT',
    help,
    args: {
      times: cells,
      failed: cells,
      counts: arg.zeroIsBlank(arg.optional(cells)),
      entries: arg.zeroIsBlank(arg.optional(cells)),
    },
    returns: 'matrix',
    example: {
      args: { times: [[1, 2, 3, 4, 5, 6]], failed: [[1, 1, 1, 1, 1, 0]], counts: [[1, 1, 1, 1, 1, 100]] },
      result: [
        [1.215545, 0.509129, 2.902114],
        [71.83222, 7.294734, 707.3416],
      ],
    },
    run: ({ times, failed, counts, entries }) => {
      const { shape, scale } = fitWeibull(recordsOf(times, failed, counts, entries));
      return [shape, scale].map(({ estimate, lower, upper }) => [estimate, lower, upper]);
    },
  }),
  ...overhaulFunctions,
];
