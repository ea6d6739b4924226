import { FORECAST_YEARS } from '../../core/forecast/model';
import { defineCall, f, type Formula as F } from '../model/formula';

/** Leaks in five years: 5·L·μ·(k + n)/(k + μ·L·T), with L in km and T in years. An empty k is the Poisson limit. */
export const LEAKS = defineCall(
  'LEAKS',
  (length: F, years: F, age: F, observed: F, intercept: F, slope: F, shape: F) => {
    const usual = f`EXP(${intercept}+${slope}*LN(1+${age}))`;
    return f`${FORECAST_YEARS}*${length}*${usual}*IF(${shape}=0,1,(${shape}+${observed})/(${shape}+${usual}*${length}*${years}))`;
  },
);
