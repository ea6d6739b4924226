/** LEAKS. */
import { expectedLeaks } from '../core/forecast/model';
import { COUNT, NOT_NEGATIVE, POSITIVE } from '../core/limits';
import { forecastFunctionHelp } from '../i18n/forecast/functions';
import * as arg from './arguments';
import { functionsWith } from './define';

const YEARS = { ...NOT_NEGATIVE, max: 200 };

const define = functionsWith(forecastFunctionHelp);

export const forecastFunctions = [
  define('LEAKS', {
    args: {
      length: arg.number(POSITIVE),
      years: arg.number(YEARS),
      age: arg.number(YEARS),
      observed: arg.number(COUNT),
      intercept: arg.number({ min: -300, max: 300 }),
      slope: arg.number({ min: -70, max: 70 }),
      shape: arg.zeroIsBlank(arg.optional(arg.number(POSITIVE))),
    },
    example: {
      args: { length: 2, years: 10, age: 9, observed: 3, intercept: -5, slope: 1, shape: 0.5 },
      result: 1.2764099,
    },
    run: ({ intercept, slope, shape = Infinity, ...observation }) =>
      expectedLeaks({ intercept, slope, shape }, observation),
  }),
];
