import { SingleBar } from 'cli-progress';
import type { Work } from '../core/work';
import { progressText } from '../i18n/common/command';
import { formatFixed } from '../i18n/format';
import type { Lang } from '../i18n/language';

/** Work that ends sooner shows no progress at all. */
const QUIET_MS = 500;
const BAR_INTERVAL_MS = 100;
const LINE_INTERVAL_MS = 2000;
const ITEMS_PER_WRITE = 50;

/** A cell's text must not move the cursor or recolour the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, ' ');

export type Streams = Record<'stdout' | 'stderr', NodeJS.WriteStream>;

/** Results go to standard output, progress and messages to standard error. */
export class Terminal {
  private bar?: SingleBar;

  constructor(
    private readonly lang: Lang,
    private readonly streams: Streams,
  ) {}

  /** Lines of the result. */
  print(...lines: readonly string[]): void {
    this.endProgress();
    this.streams.stdout.write(`${printable(lines.join('\n'))}\n`);
  }

  /** A line for each key, and for each item of a list. It goes in pieces: a million items do not fit in one string. */
  async printJson(result: object): Promise<void> {
    this.endProgress();
    let text = '{';
    const flush = async (): Promise<void> => {
      // Room for the longest UTF-8 spares the pass over the text that would measure it.
      const bytes = Buffer.allocUnsafe(3 * text.length);
      await new Promise((resolve) => this.streams.stdout.write(bytes.subarray(0, bytes.write(text)), resolve));
      text = '';
    };
    const given = Object.entries(result).filter(([, value]) => value !== undefined);
    for (const [index, [key, value]] of given.entries()) {
      const isList = Symbol.iterator in Object(value) && typeof value !== 'string';
      text += `${index > 0 ? ',' : ''}\n"${key}":${isList ? '[' : JSON.stringify(value)}`;
      if (!isList) continue;
      let count = 0;
      for (const item of value as Iterable<unknown>) {
        text += `${count > 0 ? ',' : ''}\n${JSON.stringify(item)}`;
        if (++count % ITEMS_PER_WRITE === 0) await flush();
      }
      text += '\n]';
    }
    text += '\n}\n';
    await flush();
  }

  /** Lines of a message. */
  note(...lines: readonly string[]): void {
    this.endProgress();
    if (lines.length > 0) this.streams.stderr.write(`${printable(lines.join('\n'))}\n`);
  }

  /** A bar on a terminal, a line now and then otherwise. It ends when anything else is shown. */
  progress(label: string): Work {
    let nextAt = Date.now() + QUIET_MS;
    return {
      step: async (done, total) => {
        if (Date.now() < nextAt) return;
        nextAt = Date.now() + (this.streams.stderr.isTTY ? BAR_INTERVAL_MS : LINE_INTERVAL_MS);
        this.showProgress(label, done, total);
        // Lets Ctrl-C through.
        await new Promise(setImmediate);
      },
    };
  }

  endProgress(): void {
    this.bar?.stop();
    this.bar = undefined;
  }

  private showProgress(label: string, done: number, total?: number): void {
    const counts = [done, ...(total === undefined ? [] : [total])].map((count) => formatFixed(count, 0, this.lang));
    const text = printable(`${label}: ${counts.join(` ${progressText[this.lang].of} `)}`);
    if (!this.streams.stderr.isTTY) return this.note(text);
    if (!this.bar) {
      this.bar = new SingleBar({ format: '[{bar}] {text}', barsize: 20, clearOnComplete: true, linewrap: true });
      this.bar.start(1, 0, { text });
    }
    this.bar.update(total ? done / total : 0, { text });
  }
}

/** A long list for `printJson`, whose items are made as they are printed. */
export function* each<Item>(items: Iterable<Item>, toJson: (item: Item) => object): Iterable<object> {
  for (const item of items) yield toJson(item);
}
