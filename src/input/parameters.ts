import { PRICE_KEYS } from '../core/condition/parameters';
import type { Limits } from '../core/limits';
import type { ParameterSpec, ParameterTable, ValuesOf } from '../core/parameters';
import { Refusal } from '../core/refusal';
import { readChoice, readMoney, readNumber, readYesNo } from './cells';

const MONEY_KEYS: readonly string[] = [...PRICE_KEYS, 'casingCost'];

export const isMoney = (key: string): boolean => MONEY_KEYS.includes(key);

/** `text` keeps its line breaks, and a `fact` is the key of a profile's fact. */
export type ValueSpec =
  | ParameterSpec
  | { readonly limits: Limits }
  | { readonly choices: readonly string[] }
  | { readonly type: 'line' | 'text' | 'date' | 'yesNo' | 'fact' };

/** A number, a choice, or else a yes or no. */
export function readParameter(key: string, cell: unknown, spec: ValueSpec): number | boolean | string {
  if ('limits' in spec) return (isMoney(key) ? readMoney : readNumber)(key, cell, spec.limits);
  return 'choices' in spec ? readChoice(key, cell, spec.choices) : readYesNo(key, cell);
}

type Entries = Iterable<readonly [key: string, cell: unknown]>;

/** Keys may be in any case. `known` is what the refusal of another key offers. */
export function readValues(
  specs: Readonly<Record<string, ValueSpec>>,
  entries: Entries,
  known = Object.keys(specs),
  read = readParameter,
): Record<string, number | boolean | string> {
  const values: ReturnType<typeof readValues> = {};
  for (const [typedKey, cell] of entries) {
    const [key, spec] =
      Object.entries(specs).find(([own]) => own.toLowerCase() === typedKey.trim().toLowerCase()) ?? [];
    if (!key || !spec) throw new Refusal({ code: 'unknown-key', key: typedKey, known });
    if (key in values) throw new Refusal({ code: 'repeated-key', key });
    values[key] = read(key, cell, spec);
  }
  return values;
}

/** Raw keys and values, from a range or a form, as checked changes to a method's defaults. */
export function readParameters<Table extends ParameterTable>(table: Table, entries: Entries): Partial<ValuesOf<Table>> {
  return readValues(table, entries) as Partial<ValuesOf<Table>>;
}
