import { useLayoutEffect, useState } from 'preact/hooks';
import { attempt } from '../attempt';
import { Kept, type Fault, type Format, type Shelf } from './kept';

/** Everything that is kept on one shelf. */
export class Store {
  private readonly kept = new Map<string, Kept<unknown>>();
  private readonly listeners = new Set<() => void>();

  constructor(private readonly shelf: Shelf) {
    shelf.watch(() =>
      this.forEach((kept) => {
        kept.refresh();
        kept.retry();
      }),
    );
  }

  get<Value>(format: Format<Value>): Kept<Value> {
    const known = this.kept.get(format.key) as Kept<Value> | undefined;
    if (known) return known;
    const kept = new Kept(this.shelf, format, this.notify);
    this.kept.set(format.key, kept as Kept<unknown>);
    // This runs while a page is being drawn, which is no time to redraw the shell.
    if (kept.fault) queueMicrotask(this.notify);
    return kept;
  }

  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  has(fault: Fault): boolean {
    return fault === 'refused' ? !!this.shelf.refused : [...this.kept.values()].some((kept) => kept.fault === fault);
  }

  /** Every record as it lies on the shelf, whether or not this release can read it, and what could not be stored. */
  copy(): object {
    const unsaved = [...this.kept].filter(([, kept]) => kept.fault).map(([key, kept]) => [key, kept.record()] as const);
    return { stored: Object.fromEntries(this.records()), unsaved: Object.fromEntries(unsaved) };
  }

  private records(): [key: string, record: unknown][] {
    return attempt(() => this.shelf.keys().map((key): [string, unknown] => [key, this.shelf.read(key)])).value ?? [];
  }

  setDamagedAside(): void {
    this.forEach((kept) => kept.setAside());
  }

  /** Empties the shelf, and returns how to put everything back. */
  forget(): () => void {
    const records = this.records();
    const unsaved = [...this.kept.values()].filter(({ fault }) => fault).map((kept) => [kept, kept.value] as const);
    for (const [key] of records) this.shelf.write(key, undefined);
    this.forEach((kept) => kept.reload());
    return () => {
      for (const [key, record] of records) this.shelf.write(key, record);
      this.forEach((kept) => kept.refresh());
      for (const [kept, value] of unsaved) kept.change(() => value);
    };
  }

  private forEach(action: (kept: Kept<unknown>) => void): void {
    for (const kept of this.kept.values()) action(kept);
    this.notify();
  }

  private readonly notify = (): void => {
    for (const listener of [...this.listeners]) listener();
  };
}

/** What `read` gives now. The component is drawn again whenever a change in the store makes it give something else. */
export function useWatched<Value>(store: Store, read: () => Value): Value {
  const [, redraw] = useState({});
  const value = read();
  useLayoutEffect(() => {
    const check = (): void => void (read() === value || redraw({}));
    check();
    return store.listen(check);
  });
  return value;
}

export function useKept<Value>(store: Store, format: Format<Value>): [Value, Kept<Value>] {
  const kept = store.get(format);
  return [useWatched(store, () => kept.value), kept];
}
