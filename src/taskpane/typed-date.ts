import { FIRST_YEAR, LAST_YEAR, type IsoDate } from '../core/dates';
import { Refusal } from '../core/refusal';
import { parseNumber, readDate } from '../input/cells';

/** As in a cell, except that a number is a year or nothing: a half-typed "199" must not pass as a serial. */
export function readTypedDate(key: string, typed: string): IsoDate {
  const number = parseNumber(typed);
  if (number !== undefined && (number < FIRST_YEAR || number > LAST_YEAR)) {
    throw new Refusal({ code: 'not-a-date', key, value: typed });
  }
  return readDate(key, typed);
}
