import { shapeOf } from '../core/life/assess';
import { fitWeibull, RECORD_LIMITS, type FailureRecord } from '../core/life/fit';
import { DEFAULT_LIFE_SETTINGS, LIFE_PARAMETERS, SHAPE_KEYS, type Shapes } from '../core/life/parameters';
import {
  damageRates,
  inputLimits,
  observedRate,
  PUBLISHED_RATES,
  RATE_KEYS,
  RATE_LIMITS,
  ratesWith,
  type RateRow,
} from '../core/life/rates';
import { hazard, lifeVerdict, reliability, residualLife } from '../core/life/weibull';
import { COUNT, NOT_NEGATIVE, POSITIVE } from '../core/limits';
import { itemAt, recordOf } from '../core/lists';
import { lifeHelp } from '../i18n/life/functions';
import { lifeVerdictNames } from '../i18n/life/terms';
import { readNumber, readYesNo, type RawCell } from '../input/cells';
import * as arg from './arguments';
import { functionsWith, itemName, mayBeBlank, type Argument } from './define';

// The ranges that the WEIBULL functions take.

const shapes = arg.zeroIsBlank(
  arg.optional(arg.list(arg.number(LIFE_PARAMETERS.shapeBetween.limits), SHAPE_KEYS.length)),
);

const shapesOf = (values?: readonly number[]): Shapes =>
  values ? recordOf(SHAPE_KEYS, (_, index) => itemAt(values, index)) : DEFAULT_LIFE_SETTINGS.parameters;

/** The published table with the user's rows. Empty rows are room for more, and are skipped. */
const rates: Argument<readonly RateRow[]> = arg.optional<readonly RateRow[]>(
  arg.range((name, rows) => {
    const own = rows.flatMap((cells, row) => {
      if (cells.every(mayBeBlank)) return [];
      arg.checkWidth(name, [cells], RATE_KEYS.length);
      return recordOf(RATE_KEYS, (key, column) =>
        readNumber(itemName(name, row, column), cells[column], RATE_LIMITS[key]),
      );
    });
    return arg.within(name, () => ratesWith(own));
  }),
  PUBLISHED_RATES,
);

/** A row or a column whose cells are read together with those of other ranges. */
const cells: Argument<RawCell[]> = arg.list(arg.cell);

/** A record is skipped only where all its cells are blank, so a range may run past the end of the data. */
function recordsOf(times: RawCell[], failed: RawCell[], counts?: RawCell[], entries?: RawCell[]): FailureRecord[] {
  arg.checkCount('failed', failed.length, times.length);
  if (counts) arg.checkCount('counts', counts.length, times.length);
  if (entries) arg.checkCount('entries', entries.length, times.length);
  return times.flatMap((time, index) => {
    if ([time, failed[index], counts?.[index], entries?.[index]].every(mayBeBlank)) return [];
    return {
      time: readNumber(itemName('times', index), time, RECORD_LIMITS.time),
      failed: readYesNo(itemName('failed', index), failed[index]),
      count: counts ? readNumber(itemName('counts', index), counts[index], RECORD_LIMITS.count) : 1,
      entry: entries && readNumber(itemName('entries', index), entries[index], RECORD_LIMITS.entry),
    };
  });
}

const law = { rate: arg.number(NOT_NEGATIVE), shape: arg.number(POSITIVE) };
const years = arg.number(NOT_NEGATIVE);
const pPlan = arg.parameter(LIFE_PARAMETERS.pPlan);
const EXAMPLE = { rate: 0.00195, shape: 1.2 };

const define = functionsWith(lifeHelp);

export const lifeFunctions = [
  define('WEIBULL.SHAPE', {
    args: { inSettlement: arg.yesNo, corrosive: arg.yesNo, stray: arg.yesNo, shapes },
    example: { args: { inSettlement: 'нет', corrosive: 'да', stray: 'да' }, result: 1.3 },
    run: ({ shapes, ...site }) => shapeOf(site, shapesOf(shapes)),
  }),
  define('WEIBULL.RATE', {
    args: { ...recordOf(RATE_KEYS, (key) => arg.number(inputLimits(key))), rates },
    example: { args: { diameter: 133, wall: 4, leaks: 1, contacts1: 3, contacts2: 2, contacts3: 1 }, result: 0.00195 },
    run: ({ diameter, wall, rates, ...counts }) => damageRates({ diameter, wall }, counts, rates).rate,
  }),
  define('WEIBULL.OBSERVED', {
    args: { failed: arg.number(COUNT), working: arg.number(POSITIVE), years: arg.number(POSITIVE) },
    example: { args: { failed: 3, working: 600, years: 5 }, result: 0.001 },
    run: ({ failed, working, years }) => observedRate(failed, working, years),
  }),
  define('WEIBULL.P', {
    args: { ...law, years },
    example: { args: { ...EXAMPLE, years: 5 }, result: 0.986637714 },
    run: ({ rate, shape, years }) => reliability(rate, shape, years),
  }),
  define('WEIBULL.HAZARD', {
    args: { ...law, years },
    example: { args: { ...EXAMPLE, years: 5 }, result: 0.003228567 },
    run: ({ rate, shape, years }) => hazard(rate, shape, years),
  }),
  define('WEIBULL.LIFE', {
    args: { ...law, pPlan },
    example: { args: EXAMPLE, result: 7.016908 },
    run: ({ rate, shape, pPlan }) => residualLife(rate, shape, pPlan),
  }),
  define('WEIBULL.VERDICT', {
    args: { ...law, pPlan, years: arg.parameter(LIFE_PARAMETERS.years), lang: arg.lang },
    returns: 'text',
    example: { args: EXAMPLE, result: 'Диагностирование не требуется' },
    run: ({ rate, shape, pPlan, years, lang }) => lifeVerdictNames[lang][lifeVerdict(rate, shape, pPlan, years)],
  }),
  define('WEIBULL.FIT', {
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
];
