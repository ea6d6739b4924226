/** What is typed in the pane's fields. */
import * as v from 'valibot';
import { FIRST_YEAR, LAST_YEAR, type IsoDate } from '../../core/dates';
import { Refusal } from '../../core/refusal';
import { parseNumber, readDate } from '../../input/cells';

/** As in a cell, except that a number is a year or nothing: a half-typed "199" must not pass as a serial. */
export function readTypedDate(key: string, typed: string): IsoDate {
  const number = parseNumber(typed);
  if (number !== undefined && (number < FIRST_YEAR || number > LAST_YEAR)) {
    throw new Refusal({ code: 'not-a-date', key, value: typed });
  }
  return readDate(key, typed);
}

/** What a field holds: typed text, or a value that was put there. */
export type Entry = string | number | boolean;
export type Entries = Readonly<Record<string, Entry | undefined>>;

const ENTRY = v.union([v.string(), v.number(), v.boolean()]);
export const ENTRIES: v.GenericSchema<unknown, Entries> = v.record(v.string(), v.optional(ENTRY));

export function without<Value>(
  fields: Readonly<Record<string, Value>>,
  keys: readonly string[],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}
