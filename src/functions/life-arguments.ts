/** The ranges that the WEIBULL functions take. */
import { RECORD_LIMITS, type FailureRecord } from '../core/life/fit';
import { DEFAULT_LIFE_SETTINGS, LIFE_PARAMETERS, SHAPE_KEYS, type Shapes } from '../core/life/parameters';
import { PUBLISHED_RATES, RATE_KEYS, RATE_LIMITS, ratesWith, type RateRow } from '../core/life/rates';
import { itemAt, recordOf } from '../core/lists';
import { readNumber, readYesNo, type RawCell } from '../input/cells';
import * as arg from './arguments';
import type { Argument } from './define';
import { itemName, mayBeBlank } from './given';

const shapeList = arg.list(arg.number(LIFE_PARAMETERS.shapeBetween.limits), SHAPE_KEYS.length);

export const shapes: Argument<Shapes> = arg.zeroIsBlank(
  arg.optional<Shapes>(
    {
      ...shapeList,
      read(name, given) {
        const values = shapeList.read(name, given);
        return recordOf(SHAPE_KEYS, (_, index) => itemAt(values, index));
      },
    },
    DEFAULT_LIFE_SETTINGS.parameters,
  ),
);

/** The published table with the user's rows. Empty rows are room for more, and are skipped. */
export const rates: Argument<readonly RateRow[]> = arg.optional<readonly RateRow[]>(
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
export const cells: Argument<RawCell[]> = arg.list(arg.cell);

/** A record is skipped only where all its cells are blank, so a range may run past the end of the data. */
export function recordsOf(
  times: RawCell[],
  failed: RawCell[],
  counts?: RawCell[],
  entries?: RawCell[],
): FailureRecord[] {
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
