/** All that the pane may ask of a spreadsheet program. Pages ask what it can do, never which program it is. */
import type { Work } from '../../core/work';
import type * as Converting from '../../hosts/office/convert';
import type * as KeptWork from '../../hosts/office/kept-work';
import type * as Reading from '../../hosts/office/read-grid';
import type * as Checking from '../../hosts/office/self-check';
import type { Lang } from '../../i18n/language';
import type { Book, BookOptions } from '../../sheets/model/book';

export type Converted = Converting.Converted;

/** It is called a second time when the style asked for turns out not to suit the workbook. */
export type Build = (options: BookOptions, work: Work) => Book | Promise<Book>;

type FileContent = Uint8Array | Blob | string;

export type SelfCheckReport = Checking.SelfCheckReport;

type Abilities = typeof Reading & typeof KeptWork & Pick<typeof Converting, 'convertToNative' | 'refreshCalls'>;

/** The workbook beside which the pane is open. What it refuses, it refuses with a `UserError`. */
export interface OpenWorkbook extends Abilities {
  /** Adds sheets, and returns what to tell the user. */
  addBook(build: Build, options: BookOptions, work: Work): Promise<string>;
  selfCheck(lang: Lang, work: Work): Promise<SelfCheckReport>;
}

/** Each action returns what to tell the user. */
export interface Workbook {
  /** False for the first moments, until it is known whether a workbook is open. */
  readonly ready: boolean;
  /** None in a plain browser. */
  readonly open?: OpenWorkbook;
  /** Gives the user a book as a file of its own. `fileName` has no extension. */
  saveBook(build: Build, options: BookOptions, fileName: string, work: Work): Promise<string>;
  /** Gives the user a file, or throws a `UserError` that says how else to get it. */
  handOver(fileName: string, content: FileContent, lang: Lang): Promise<string>;
}

/** A file never holds GASRISK calls, which Excel would leave dead. */
export function fileOptions({ style, lang, asOf }: BookOptions): BookOptions & { style: 'native' | 'values' } {
  return { style: style === 'addin' ? 'native' : style, lang, asOf };
}
