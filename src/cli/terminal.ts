import { SingleBar } from 'cli-progress';
import type { Work } from '../core/work';
import { progressText } from '../i18n/common/command';
import { formatFixed } from '../i18n/format';
import type { Lang } from '../i18n/language';

/** Work that ends sooner shows no progress at all. */
const QUIET_MS = 500;
const BAR_INTERVAL_MS = 100;
const LINE_INTERVAL_MS = 2000;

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

  printJson(value: unknown): void {
    this.endProgress();
    this.streams.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  }

  /** A piece of a result too long to hold whole, as it is. Resolves once the reader has taken it, or has gone. */
  write(piece: string | Uint8Array): Promise<void> {
    this.endProgress();
    return new Promise((resolve) => this.streams.stdout.write(piece, () => resolve()));
  }

  /** Lines of a message. */
  note(...lines: readonly string[]): void {
    this.endProgress();
    this.streams.stderr.write(`${printable(lines.join('\n'))}\n`);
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

const ITEMS_PER_WRITE = 500;

/** Writes `opening` and the items, one to a line and in pieces: a million of them do not fit in one string. */
export async function writeJsonList<Item>(
  terminal: Terminal,
  opening: string,
  items: readonly Item[],
  toJson: (item: Item) => object,
): Promise<void> {
  await terminal.write(opening);
  for (let first = 0; first < items.length; first += ITEMS_PER_WRITE) {
    const lines = items.slice(first, first + ITEMS_PER_WRITE).map((item) => JSON.stringify(toJson(item)));
    await terminal.write(`${first > 0 ? ',' : ''}\n${lines.join(',\n')}`);
  }
}
