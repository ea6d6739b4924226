/** Values that outlive the pane: each is one versioned record on a shelf, which other windows may share. */
import * as v from 'valibot';
import { attempt } from '../attempt';
import { merge } from './merge';

/** A place that holds JSON by key. Text that is not JSON is read as a string. */
export interface Shelf {
  /** Throws where the shelf cannot be reached. */
  read(key: string): unknown;
  /** `undefined` removes the record. Throws where there is no room. */
  write(key: string, record: unknown): void;
  keys(): string[];
  /** Calls `listener` whenever another window may have written, or `refused` has changed. */
  watch(listener: () => void): void;
  /** Of a shelf that stores later than it is written to: it has failed to. */
  readonly refused?: boolean;
}

/** A `damaged` or `newer` record is left as it is. Under any fault, changes last until the pane is closed. */
export const FAULTS = ['blocked', 'full', 'damaged', 'newer', 'refused'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Format<Value> {
  readonly key: string;
  readonly version: number;
  readonly initial: Value;
  /** Throws if the record is damaged. */
  read(record: unknown): Value;
  write(value: Value): object;
  /** The record in which an earlier format held this. It is read until there is one under `key`, and never changed. */
  readonly former?: { readonly key: string; read(record: unknown): Value };
}

/** The format of a value that is plain JSON as it stands. */
export function plainFormat<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  initial: Value,
): Format<Value> {
  const record = v.object({ value: v.optional(v.unknown()) });
  return {
    key,
    version: 1,
    initial,
    read: (stored) => v.parse(schema, v.parse(record, stored).value),
    write: (value) => ({ value }),
  };
}

const VERSIONED = v.object({ version: v.number() });

export class Kept<Value> {
  value: Value;
  fault: Fault | undefined;
  /** What the shelf held when it was last read or written: as a value, and as text. */
  private stored: Value;
  private seen: string | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly format: Format<Value>,
    private readonly notify: () => void,
  ) {
    this.value = this.stored = format.initial;
    this.refresh();
  }

  /** Takes in what other windows have written, keeping any change that could not be stored. */
  refresh(): void {
    const { key, former, initial } = this.format;
    const { value: found, error } = attempt(() => {
      const own = this.shelf.read(key);
      return own === undefined && former ? { record: this.shelf.read(former.key), by: former } : { record: own };
    });
    if (error) return void (this.fault = 'blocked');
    const { record, by = this.format } = found;
    const text = JSON.stringify(record ?? null);
    if (text === this.seen && this.fault !== 'blocked') return;
    this.seen = text;
    if (v.is(VERSIONED, record) && record.version > this.format.version) return void (this.fault = 'newer');
    const theirs = attempt(() =>
      record === undefined ? initial : by.read(v.parse(v.looseObject(VERSIONED.entries), record)),
    );
    if (theirs.error) return void (this.fault = 'damaged');
    this.value = merge(this.stored, this.value, theirs.value);
    this.stored = theirs.value;
    if (this.fault !== 'full') this.fault = undefined;
  }

  /** Stores what there was no room for, if there is now. */
  retry(): void {
    if (this.fault === 'full') this.save();
  }

  /** `edit` is given the latest value of any window. */
  readonly change = (edit: (value: Value) => Value): void => {
    this.refresh();
    this.value = edit(this.value);
    if (this.fault === undefined || this.fault === 'full') this.save();
    this.notify();
  };

  /** Moves a damaged record out of the way, where it can still be had, and stores the present value in its place. */
  setAside(): void {
    const { key } = this.format;
    this.refresh();
    if (this.fault !== 'damaged') return;
    if (attempt(() => this.shelf.write(`${key}.damaged.${Date.now()}`, this.shelf.read(key))).error) return;
    this.save();
  }

  /** Drops the changes that could not be stored. */
  reload(): void {
    this.value = this.stored = this.format.initial;
    this.seen = this.fault = undefined;
    this.refresh();
  }

  record(): object {
    return { version: this.format.version, ...this.format.write(this.value) };
  }

  private save(): void {
    const record = this.record();
    const { error } = attempt(() => this.shelf.write(this.format.key, record));
    this.fault = error && 'full';
    if (error) return;
    this.stored = this.value;
    this.seen = JSON.stringify(record);
  }
}
