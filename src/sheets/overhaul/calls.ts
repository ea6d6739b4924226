/** The overhaul formulas in both live styles. `core/overhaul/rate.ts` gives their units and source. */
import { defineCall, f, type CallForm, type Formula } from '../model/formula';

type F = Formula;

export const tail = (share: F, done: F): F => f`(${share}-${done})/${share}`;

export const DENSITY = defineCall(
  'OVERHAUL.DENSITY',
  (rate: F, sigma: F) => f`${rate}/${sigma}^2*EXP(-((${rate}/${sigma})^2)/2)`,
);

export const LIMIT = defineCall(
  'OVERHAUL.LIMIT',
  (share: F, done: F, sigma: F) => f`${sigma}*SQRT(-2*LN(${tail(share, done)}))`,
);

export const RATE = defineCall('OVERHAUL.RATE', (share: F, done: F, sigma: F, residual: F) => {
  const x = tail(share, done);
  const cut = f`SQRT(PI()/2)*ERF(SQRT(-LN(${x})))+(${residual}-SQRT(-2*LN(${x})))*${x}`;
  return f`${sigma}*IF(${share}=${done},SQRT(PI()/2),${cut})`;
});

export const OVERHAUL_CALLS = [DENSITY, LIMIT, RATE] as readonly CallForm[];
