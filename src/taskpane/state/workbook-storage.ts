/**
 * Work in hand, kept in the open workbook. A write there may clear the user's Undo (OfficeDev/office-js#3141), so it
 * waits for a pause in typing. Until the workbook has a change, the computer holds it for the next pane beside that workbook.
 */
import * as v from 'valibot';
import { isRecord, sum } from '../../core/lists';
import { attempt } from '../attempt';
import type { OpenWorkbook } from '../workbook';
import { isSame, merge } from './merge';
import type { Fault, RecordStorage } from './store';

const PAUSE_MS = 1000;
/** A workbook that is read-only now may be opened for editing later. */
const RETRY_MS = 15_000;
/** Of all the records together. Excel has failed on settings of more (OfficeDev/office-js#3957). */
const MAX_BYTES = 1_000_000;
/** The key of the text by which the computer knows the workbook again. */
const ID = 'id';
const UNSENT = v.object({ base: v.optional(v.unknown()), record: v.optional(v.unknown()) });

const parsed = (text: string): unknown => attempt((): unknown => JSON.parse(text)).value ?? text;
const versionOf = (record: unknown): unknown => (isRecord(record) ? record.version : undefined);
const bytesOf = (key: string, text: string | undefined): number =>
  text === undefined ? 0 : new Blob([JSON.stringify({ key, text })]).size;

/** Answers at once from a copy, and brings the copy and the workbook together in the background. */
export class WorkbookStorage implements RecordStorage {
  private readonly copy = new Map<string, unknown>();
  /** For each record that the workbook has yet to get, what the change was made to. */
  private readonly unsent = new Map<string, unknown>();
  /** Those of them that the computer could not hold either. */
  private readonly unheld = new Set<string>();
  private tell: (() => void) | undefined;
  /** Tells the other panes on this computer to look again. */
  private readonly channel = attempt(() => new BroadcastChannel('gasrisk-work')).value;
  /** None until the workbook has been read. A new one is written just before the first record. */
  private id: string | undefined;
  private readOnly = false;
  private refusal: 'refused' | 'tooLarge' | undefined;
  private running = Promise.resolve();
  private queued = false;
  private pause: number | undefined;
  private retry: number | undefined;

  constructor(
    private readonly workbook: Pick<OpenWorkbook, 'readWork' | 'keepWork'>,
    private readonly computer: RecordStorage,
  ) {
    window.addEventListener('focus', this.exchange);
    this.channel?.addEventListener('message', this.exchange);
    // One leaves the pane to save or close the workbook.
    for (const event of ['blur', 'visibilitychange']) window.addEventListener(event, this.endPause);
  }

  get faults(): Fault[] {
    if (this.refusal === 'tooLarge' && this.unheld.size > 0) return ['tooLarge', 'full'];
    return this.refusal ? [this.refusal] : [];
  }

  read(key: string): unknown {
    return this.copy.get(key);
  }

  write(key: string, record: unknown): void {
    if (isSame(record, this.copy.get(key))) return;
    const isFirst = this.unsent.size === 0;
    if (!this.unsent.has(key)) this.unsent.set(key, this.copy.get(key));
    this.copy.set(key, record);
    this.hold(key);
    window.clearTimeout(this.pause);
    this.pause = window.setTimeout(this.endPause, PAUSE_MS);
    // The id cannot wait for the pause: without it, what the computer holds would never be found.
    if (isFirst) void this.exchange();
  }

  keys(): string[] {
    return [...this.copy.keys()].filter((key) => this.copy.get(key) !== undefined);
  }

  watch(listener: () => void): void {
    this.tell = listener;
  }

  /** One exchange runs at a time, and one more waits for all the changes made meanwhile. It never rejects. */
  readonly exchange = (): Promise<void> => {
    if (this.queued) return this.running;
    this.queued = true;
    return (this.running = this.running.then(async () => {
      this.queued = false;
      window.clearTimeout(this.retry);
      try {
        const { texts, readOnly } = await this.workbook.readWork();
        this.readOnly = readOnly;
        const id = texts.get(ID) ?? this.id ?? crypto.getRandomValues(new Uint32Array(3)).join('-');
        if (id !== this.id) this.recover(id);
        this.takeIn(texts);
        if (this.unsent.size > 0 && !texts.has(ID)) await this.workbook.keepWork(ID, id);
        if (this.pause === undefined) this.refusal = await this.send(texts.set(ID, id));
      } catch {
        this.refusal = this.unsent.size > 0 || this.copy.size === 0 ? 'refused' : undefined;
        this.retry = window.setTimeout(this.exchange, RETRY_MS);
      }
      this.tell?.();
    }));
  };

  private readonly endPause = (): void => {
    if (this.pause === undefined) return;
    window.clearTimeout(this.pause);
    this.pause = undefined;
    void this.exchange();
  };

  /** Copies of a workbook share its id, so what is tried out in a read-only one is not held for the others. */
  private hold(key: string): void {
    if (this.id === undefined || this.readOnly) return;
    const change = this.unsent.has(key) ? { base: this.unsent.get(key), record: this.copy.get(key) } : undefined;
    if (attempt(() => this.computer.write(`unsent.${this.id}.${key}`, change)).error && change) this.unheld.add(key);
    else this.unheld.delete(key);
  }

  /** Takes up the changes that an earlier pane left on the computer. */
  private recover(id: string): void {
    this.id = id;
    const prefix = `unsent.${id}.`;
    for (const name of attempt(() => this.computer.keys()).value ?? []) {
      const [key, left] = [name.slice(prefix.length), name.startsWith(prefix) && this.computer.read(name)];
      if (!v.is(UNSENT, left)) continue;
      this.copy.set(
        key,
        merge(this.unsent.get(key), this.unsent.has(key) ? this.copy.get(key) : undefined, left.record),
      );
      this.unsent.set(key, left.base);
    }
  }

  private takeIn(texts: ReadonlyMap<string, string>): void {
    const records = new Map([...texts].flatMap(([key, text]) => (key === ID ? [] : [[key, parsed(text)]])));
    for (const key of new Set([...this.copy.keys(), ...records.keys()])) {
      const [base, mine, theirs] = [this.unsent.get(key), this.copy.get(key), records.get(key)];
      // A record that has turned up in another format is not ours to write over.
      const isForeign =
        theirs !== undefined &&
        ![base, mine].some((ours) => ours !== undefined && versionOf(ours) === versionOf(theirs));
      this.copy.set(key, this.unsent.has(key) && !isForeign ? merge(base, mine, theirs) : theirs);
      if (this.unsent.has(key)) this.settle(key, theirs);
    }
    this.tell?.();
  }

  /** Notes that the workbook now has `record` under `key`. */
  private settle(key: string, record: unknown): void {
    if (isSame(this.copy.get(key), record)) this.unsent.delete(key);
    else this.unsent.set(key, record);
    this.hold(key);
  }

  /** Whatever frees room goes first, and a record that does not fit holds up no other. */
  private async send(texts: ReadonlyMap<string, string>): Promise<'tooLarge' | undefined> {
    let room = MAX_BYTES - sum([...texts].map(([key, text]) => bytesOf(key, text)));
    const changes = [...this.unsent.keys()].map((key) => {
      const record = this.copy.get(key);
      const text = record === undefined ? undefined : JSON.stringify(record);
      return { key, record, text, growth: bytesOf(key, text) - bytesOf(key, texts.get(key)) };
    });
    for (const { key, record, text, growth } of changes.sort((a, b) => a.growth - b.growth)) {
      if (growth > Math.max(room, 0)) return 'tooLarge';
      await this.workbook.keepWork(key, text);
      room -= growth;
      this.settle(key, record);
      this.channel?.postMessage(null);
    }
    return undefined;
  }
}
