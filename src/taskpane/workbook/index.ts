/** All that the pane may ask of a spreadsheet program. Pages ask what it can do, never which program it is. */
import type { Work } from '../../core/work';
import type { convertToNative, refreshCalls } from '../../hosts/office/convert';
import type * as KeptWork from '../../hosts/office/kept-work';
import type * as Reading from '../../hosts/office/read-grid';
import type { selfCheck } from '../../hosts/office/self-check';
import type { Lang } from '../../i18n/language';
import type { Book, BookOptions } from '../../sheets/model/book';

/** It is called a second time when the style asked for turns out not to suit the workbook. */
export type Build = (options: BookOptions, work: Work) => Book | Promise<Book>;

type Abilities = typeof Reading & typeof KeptWork;

/** The workbook beside which the pane is open. What it refuses, it refuses with a `UserError`. */
export interface OpenWorkbook extends Abilities {
  /** Adds sheets, and returns what to tell the user. */
  addBook(build: Build, options: BookOptions, work: Work): Promise<string>;
  readonly convertToNative: typeof convertToNative;
  readonly refreshCalls: typeof refreshCalls;
  readonly selfCheck: typeof selfCheck;
}

export interface Workbook {
  /** None in a plain browser. */
  readonly open?: OpenWorkbook;
  /** Gives the user a file and returns what to tell them, or throws a `UserError` that says how else to get it. */
  handOver(fileName: string, content: Uint8Array | Blob | string, lang: Lang): Promise<string>;
}

/** A file never holds GASRISK calls, which Excel would leave dead. */
export function fileOptions({ style, lang, asOf }: BookOptions): BookOptions & { style: 'native' | 'values' } {
  return { style: style === 'addin' ? 'native' : style, lang, asOf };
}
