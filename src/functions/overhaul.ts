import { NOT_NEGATIVE, POSITIVE_FRACTION } from '../core/limits';
import { OVERHAUL_PARAMETERS } from '../core/overhaul/parameters';
import { networkRate, rateDensity, rateLimit, shareForTarget } from '../core/overhaul/rate';
import { overhaulHelp as help } from '../i18n/overhaul/functions';
import * as arg from './arguments';
import { defineFunction, type FunctionDefinition } from './define';

const share = arg.number(POSITIVE_FRACTION);
const done = arg.parameter(OVERHAUL_PARAMETERS.done);
const sigma = arg.parameter(OVERHAUL_PARAMETERS.sigma);
const residual = arg.parameter(OVERHAUL_PARAMETERS.residual);

export const overhaulFunctions: readonly FunctionDefinition[] = [
  defineFunction({
    id: 'OVERHAUL.DENSITY',
    help,
    args: { rate: arg.number(NOT_NEGATIVE), sigma },
    returns: 'number',
    example: { args: { rate: 0.2 }, result: 3.032653 },
    run: ({ rate, sigma }) => rateDensity(rate, sigma),
  }),
  defineFunction({
    id: 'OVERHAUL.LIMIT',
    help,
    args: { share, done, sigma },
    returns: 'number',
    example: { args: { share: 0.18 }, result: 0.235482005 },
    run: ({ share, ...model }) => rateLimit(share, model),
  }),
  defineFunction({
    id: 'OVERHAUL.RATE',
    help,
    args: { share, done, sigma, residual },
    returns: 'number',
    example: { args: { share: 0.18 }, result: 0.098005415 },
    run: ({ share, ...model }) => networkRate(share, model),
  }),
  defineFunction({
    id: 'OVERHAUL.SHARE',
    help,
    args: { target: arg.number(OVERHAUL_PARAMETERS.target.limits), done, sigma, residual },
    returns: 'number',
    example: { args: { target: 0.1 }, result: 0.176246, tolerance: 1e-5 },
    run: ({ target, ...model }) => shareForTarget(target, model),
  }),
];
