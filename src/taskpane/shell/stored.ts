import { useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import { attempt } from '../attempt';
import { readStored, writeStored } from './office-helpers';

/** `blocked`: the browser keeps nothing. `foreign`: what is stored is of another version, and is left as it is. */
export type StorageFault = 'blocked' | 'foreign';

export interface StoredFormat<Value> {
  readonly key: string;
  readonly version: number;
  /** Gives every key a fallback, so that an empty or damaged record reads as the defaults. */
  readonly schema: v.GenericSchema<unknown, Value>;
}

export interface Stored<Value> {
  readonly value: Value;
  /** With a fault, changes last until the pane is closed. */
  readonly fault?: StorageFault;
  change(changes: Partial<Value>): void;
}

type Loaded<Value> = Omit<Stored<Value>, 'change'>;

function load<Value>({ key, version, schema }: StoredFormat<Value>): Loaded<Value> {
  const defaults = v.parse(schema, {});
  const { value: record, error } = attempt(() => readStored(key));
  if (error) return { value: defaults, fault: 'blocked' };
  if (!v.is(v.object({ version: v.unknown() }), record)) return { value: defaults };
  return record.version === version ? { value: v.parse(schema, record) } : { value: defaults, fault: 'foreign' };
}

function save<Value>(format: StoredFormat<Value>, value: Value): StorageFault | undefined {
  // Read again: a newer pane in another window may have written since this one opened.
  const { fault } = load(format);
  if (fault) return fault;
  return attempt(() => writeStored(format.key, { version: format.version, ...value })).error && 'blocked';
}

/** State that is remembered on this computer. */
export function useStored<Value>(format: StoredFormat<Value>): Stored<Value> {
  const [loaded, setLoaded] = useState(() => load(format));
  return useMemo(() => {
    const change = (changes: Partial<Value>): void =>
      setLoaded((earlier) => {
        const value = { ...earlier.value, ...changes };
        return { value, fault: save(format, value) };
      });
    return { ...loaded, change };
  }, [loaded, format]);
}
