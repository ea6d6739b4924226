/** Values that outlive the pane: each is one versioned record in a storage, which other windows may share. */
import { useLayoutEffect, useState } from 'preact/hooks';
import * as v from 'valibot';
import { attempt } from '../attempt';
import { merge } from './merge';

/** A place that holds JSON by key. Text that is not JSON is read as a string. */
export interface RecordStorage {
  /** Throws where the storage cannot be reached. */
  read(key: string): unknown;
  /** `undefined` removes the record. Throws where there is no room. */
  write(key: string, record: unknown): void;
  keys(): string[];
  /** Calls `listener` whenever another window may have written, or `faults` have changed. */
  watch(listener: () => void): void;
  /** Of a storage that stores later than it is written to: why it has failed to. */
  readonly faults?: readonly Fault[];
}

/** A `damaged` or `newer` record is left as it is. Under any fault but `tooLarge`, changes last until the pane is closed. */
export const FAULTS = ['blocked', 'full', 'damaged', 'newer', 'refused', 'tooLarge'] as const;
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

export class StoredValue<Value> {
  value: Value;
  fault: Fault | undefined;
  /** What the storage held when it was last read or written: as a value, and as text. */
  private stored: Value;
  private seen: string | undefined;

  constructor(
    private readonly storage: RecordStorage,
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
      const own = this.storage.read(key);
      return own === undefined && former ? { record: this.storage.read(former.key), by: former } : { record: own };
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
    if (attempt(() => this.storage.write(`${key}.damaged.${Date.now()}`, this.storage.read(key))).error) return;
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
    const { error } = attempt(() => this.storage.write(this.format.key, record));
    this.fault = error && 'full';
    if (error) return;
    this.stored = this.value;
    this.seen = JSON.stringify(record);
  }
}

/** Everything that is kept in one storage. */
export class Store extends EventTarget {
  private readonly values = new Map<string, StoredValue<unknown>>();

  constructor(private readonly storage: RecordStorage) {
    super();
    storage.watch(this.refresh);
  }

  /** Takes in what the storage now holds, and stores what there was no room for. */
  readonly refresh = (): void =>
    this.forEach((stored) => {
      stored.refresh();
      stored.retry();
    });

  get<Value>(format: Format<Value>): StoredValue<Value> {
    const known = this.values.get(format.key) as StoredValue<Value> | undefined;
    if (known) return known;
    const stored = new StoredValue(this.storage, format, this.notify);
    this.values.set(format.key, stored as StoredValue<unknown>);
    // This runs while a page is being drawn, which is no time to redraw the shell.
    if (stored.fault) queueMicrotask(this.notify);
    return stored;
  }

  has(fault: Fault): boolean {
    return this.storage.faults?.includes(fault) || [...this.values.values()].some((stored) => stored.fault === fault);
  }

  /** Every record as it lies in the storage, whether or not this release can read it, and what could not be stored. */
  copy(): object {
    const unsaved = [...this.values]
      .filter(([, stored]) => stored.fault)
      .map(([key, stored]) => [key, stored.record()] as const);
    return { stored: Object.fromEntries(this.records()), unsaved: Object.fromEntries(unsaved) };
  }

  private records(): [key: string, record: unknown][] {
    return (
      attempt(() => this.storage.keys().map((key): [string, unknown] => [key, this.storage.read(key)])).value ?? []
    );
  }

  setDamagedAside(): void {
    this.forEach((stored) => stored.setAside());
  }

  /** Empties the storage, and returns how to put everything back. */
  forget(): () => void {
    const records = this.records();
    const unsaved = [...this.values.values()]
      .filter(({ fault }) => fault)
      .map((stored) => [stored, stored.value] as const);
    for (const [key] of records) this.storage.write(key, undefined);
    this.forEach((stored) => stored.reload());
    return () => {
      for (const [key, record] of records) this.storage.write(key, record);
      this.forEach((stored) => stored.refresh());
      for (const [stored, value] of unsaved) stored.change(() => value);
    };
  }

  private forEach(action: (stored: StoredValue<unknown>) => void): void {
    for (const stored of this.values.values()) action(stored);
    this.notify();
  }

  private readonly notify = (): void => announce(this);
}

export interface Stores {
  /** The pane's settings and view, the company's settings, and the numbers of Acts. */
  readonly computer: Store;
  /** Work in hand: the open workbook's store, or where there is none, the computer's. */
  readonly work: Store;
}

/** Something that replaced or erased the user's data. */
export interface Undoable {
  readonly message: string;
  /** What changed, a line each. */
  readonly changes?: readonly string[];
  undo(): void;
}

/** Tells those who watch `source` that it has changed. */
export const announce = (source: EventTarget): void => void source.dispatchEvent(new Event('change'));

/** What `read` gives now. The component is drawn again whenever a change in `source` makes it give something else. */
export function useWatched<Value>(source: EventTarget, read: () => Value): Value {
  const [, redraw] = useState({});
  const value = read();
  useLayoutEffect(() => {
    const check = (): void => void (read() === value || redraw({}));
    check();
    source.addEventListener('change', check);
    return () => source.removeEventListener('change', check);
  });
  return value;
}

export function useStored<Value>(store: Store, format: Format<Value>): [Value, StoredValue<Value>] {
  const stored = store.get(format);
  return [useWatched(store, () => stored.value), stored];
}
