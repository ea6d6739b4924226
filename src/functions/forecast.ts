/** LEAKS. */
import { expectedLeaks } from '../core/forecast/model';
import { COUNT, NOT_NEGATIVE, POSITIVE } from '../core/limits';
import { forecastFunctionHelp } from '../i18n/forecast/functions';
import * as arg from './arguments';
import { defineFunction } from './define';

const YEARS = { ...NOT_NEGATIVE, max: 200 };

const LEAKS = defineFunction({
  id: 'LEAKS',
  help: forecastFunctionHelp,
  args: {
    length: arg.number(POSITIVE),
    years: arg.number(YEARS),
    age: arg.number(YEARS),
    observed: arg.number(COUNT),
    intercept: arg.number({ min: -300, max: 300 }),
    slope: arg.number({ min: -70, max: 70 }),
    shape: arg.zeroIsBlank(arg.optional(arg.number(POSITIVE))),
  },
  returns: 'number',
  example: {
    args: { length: 2, years: 10, age: 9, observed: 3, intercept: -5, slope: 1, shape: 0.5 },
    result: 1.2764099,
  },
  run: ({ intercept, slope, shape = Infinity, ...observation }) =>
    expectedLeaks({ intercept, slope, shape }, observation),
});

export const forecastFunctions = [LEAKS];
