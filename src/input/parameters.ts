import { PRICE_KEYS } from '../core/condition/parameters';
import type { ParameterSpec, ParameterTable, ValuesOf } from '../core/parameters';
import { Refusal } from '../core/refusal';
import { readChoice, readMoney, readNumber, readYesNo } from './cells';

const MONEY_KEYS: readonly string[] = [...PRICE_KEYS, 'casingCost'];

export const isMoney = (key: string): boolean => MONEY_KEYS.includes(key);

export function readParameter(key: string, cell: unknown, spec: ParameterSpec): number | boolean | string {
  if ('limits' in spec) return (isMoney(key) ? readMoney : readNumber)(key, cell, spec.limits);
  return 'choices' in spec ? readChoice(key, cell, spec.choices) : readYesNo(key, cell);
}

/** Raw keys and values, from a range, a form or a parameter file, as checked changes to a method's defaults. */
export function readParameters<Table extends ParameterTable>(
  table: Table,
  entries: Iterable<readonly [key: string, cell: unknown]>,
): Partial<ValuesOf<Table>> {
  const specs = Object.entries(table);
  const values: Record<string, unknown> = {};
  for (const [typedKey, cell] of entries) {
    const [key, spec] = specs.find(([known]) => known.toLowerCase() === typedKey.trim().toLowerCase()) ?? [];
    if (!key || !spec) throw new Refusal({ code: 'unknown-key', key: typedKey, known: Object.keys(table) });
    if (key in values) throw new Refusal({ code: 'repeated-key', key });
    values[key] = readParameter(key, cell, spec);
  }
  return values as Partial<ValuesOf<Table>>;
}
