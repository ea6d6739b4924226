import { isRecord } from '../../input/json';
import { attempt } from '../attempt';
import type { OpenWorkbook } from '../workbook';
import type { Shelf } from './kept';
import { merge } from './merge';

/** A workbook that is read-only now may be opened for editing later. */
const RETRY_MS = 15_000;

const parsed = (text: string): unknown => attempt((): unknown => JSON.parse(text)).value ?? text;
const versionOf = (record: unknown): unknown => (isRecord(record) ? record.version : undefined);

/** Answers at once from a copy, and brings the copy and the workbook together in the background. */
export class WorkbookShelf implements Shelf {
  refused = false;
  private readonly copy = new Map<string, unknown>();
  /** For each record that the workbook has yet to get, what the change was made to. */
  private readonly unsent = new Map<string, unknown>();
  private readonly listeners: (() => void)[] = [];
  /** Tells the other panes on this computer to look again. */
  private readonly channel = attempt(() => new BroadcastChannel('gasrisk-work')).value;
  private running = Promise.resolve();
  private queued = false;
  private retry: number | undefined;

  constructor(private readonly workbook: Pick<OpenWorkbook, 'readWork' | 'keepWork'>) {
    window.addEventListener('focus', this.exchange);
    this.channel?.addEventListener('message', this.exchange);
  }

  read(key: string): unknown {
    return this.copy.get(key);
  }

  write(key: string, record: unknown): void {
    if (!this.unsent.has(key)) this.unsent.set(key, this.copy.get(key));
    this.copy.set(key, record);
    void this.exchange();
  }

  keys(): string[] {
    return [...this.copy.keys()].filter((key) => this.copy.get(key) !== undefined);
  }

  watch(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** One exchange runs at a time, and one more waits for all the changes made meanwhile. It never rejects. */
  readonly exchange = (): Promise<void> => {
    if (this.queued) return this.running;
    this.queued = true;
    return (this.running = this.running.then(async () => {
      this.queued = false;
      window.clearTimeout(this.retry);
      try {
        this.takeIn(await this.workbook.readWork());
        await this.send();
        this.refused = false;
      } catch {
        this.refused = this.unsent.size > 0 || this.copy.size === 0;
        this.retry = window.setTimeout(this.exchange, RETRY_MS);
      }
      this.tell();
    }));
  };

  private takeIn(texts: ReadonlyMap<string, string>): void {
    const records = new Map([...texts].map(([key, text]) => [key, parsed(text)]));
    for (const key of new Set([...this.copy.keys(), ...records.keys()])) {
      const [base, mine, theirs] = [this.unsent.get(key), this.copy.get(key), records.get(key)];
      // A record that has turned up in another format is not ours to write over.
      const isForeign =
        theirs !== undefined &&
        ![base, mine].some((ours) => ours !== undefined && versionOf(ours) === versionOf(theirs));
      if (isForeign) this.unsent.delete(key);
      if (this.unsent.has(key)) this.unsent.set(key, theirs);
      this.copy.set(key, this.unsent.has(key) ? merge(base, mine, theirs) : theirs);
    }
    this.tell();
  }

  private async send(): Promise<void> {
    for (const key of [...this.unsent.keys()]) {
      const record = this.copy.get(key);
      await this.workbook.keepWork(key, record === undefined ? undefined : JSON.stringify(record));
      if (this.copy.get(key) === record) this.unsent.delete(key);
      else this.unsent.set(key, record);
      this.channel?.postMessage(null);
    }
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}
