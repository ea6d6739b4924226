import { NOT_NEGATIVE, POSITIVE_FRACTION } from '../core/limits';
import { OVERHAUL_PARAMETERS } from '../core/overhaul/parameters';
import { networkRate, rateDensity, rateLimit, shareForTarget } from '../core/overhaul/rate';
import { overhaulHelp } from '../i18n/overhaul/functions';
import * as arg from './arguments';
import { functionsWith } from './define';

const share = arg.number(POSITIVE_FRACTION);
const done = arg.parameter(OVERHAUL_PARAMETERS.done);
const sigma = arg.parameter(OVERHAUL_PARAMETERS.sigma);
const residual = arg.parameter(OVERHAUL_PARAMETERS.residual);

const define = functionsWith(overhaulHelp);

export const overhaulFunctions = [
  define('OVERHAUL.DENSITY', {
    args: { rate: arg.number(NOT_NEGATIVE), sigma },
    example: { args: { rate: 0.2 }, result: 3.032653 },
    run: ({ rate, sigma }) => rateDensity(rate, sigma),
  }),
  define('OVERHAUL.LIMIT', {
    args: { share, done, sigma },
    example: { args: { share: 0.18 }, result: 0.235482005 },
    run: ({ share, ...model }) => rateLimit(share, model),
  }),
  define('OVERHAUL.RATE', {
    args: { share, done, sigma, residual },
    example: { args: { share: 0.18 }, result: 0.098005415 },
    run: ({ share, ...model }) => networkRate(share, model),
  }),
  define('OVERHAUL.SHARE', {
    args: { target: arg.number(OVERHAUL_PARAMETERS.target.limits), done, sigma, residual },
    example: { args: { target: 0.1 }, result: 0.176246, tolerance: 1e-5 },
    run: ({ target, ...model }) => shareForTarget(target, model),
  }),
];
