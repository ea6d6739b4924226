import * as v from 'valibot';

/** What a field holds: typed text, or a value that was put there. */
export type Entry = string | number | boolean;
export type Entries = Readonly<Record<string, Entry | undefined>>;

export const ENTRY = v.union([v.string(), v.number(), v.boolean()]);
export const ENTRIES: v.GenericSchema<unknown, Entries> = v.record(v.string(), v.optional(ENTRY));

export function without<Value>(
  fields: Readonly<Record<string, Value>>,
  keys: readonly string[],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}
