/** All that the pane may ask of a spreadsheet program. Pages ask what it can do, never which program it is. */
import type { AuditWorkbook } from '../../audit/workbook';
import type { Work } from '../../core/work';
import type { Converted, Refresh } from '../../hosts/office/convert';
import type { Lang } from '../../i18n/language';
import type { Grid } from '../../input/grid';
import type { Book, BookOptions } from '../../sheets/model/book';
import type { FormulaStyle } from '../../sheets/model/model';

export type { Converted };

/** It is called a second time when the style asked for turns out not to suit the workbook. */
export type Build = (options: BookOptions, work: Work) => Book | Promise<Book>;

type FileContent = Uint8Array | Blob | string;

export type SelfCheckReport = (lang: Lang) => { readonly text: string; readonly failures: number };

/** What can be done only where the GASRISK functions run. */
export interface ExcelTools {
  convertToNative(lang: Lang, work: Work): Promise<Converted>;
  refreshCalls(work: Work): Promise<Refresh>;
  selfCheck(lang: Lang, work: Work): Promise<SelfCheckReport>;
}

/** The workbook beside which the pane is open. What it refuses, it refuses with a `UserError`. */
export interface OpenWorkbook {
  /** Adds sheets, and returns what to tell the user. */
  addBook(build: Build, options: BookOptions, work: Work): Promise<string>;
  /** One selected cell stands for its whole sheet. */
  readSelection(work: Work): Promise<Grid & { readonly isWholeSheet: boolean }>;
  /** The table of that name, or else the one that holds the active cell. */
  readTable(work: Work, name?: string): Promise<Grid & { readonly table: string }>;
  readActiveSheet(work: Work): Promise<Grid>;
  readSheet(name: string, work: Work): Promise<Grid>;
  /** Sheets with more than `maxRows` rows in use are left out. */
  readAllSheets(work: Work, maxRows?: number): Promise<Grid[]>;
  /** The first `rows` rows of each sheet that has more than `longerThan` in use. */
  readHeads(work: Work, longerThan: number, rows: number): Promise<Grid[]>;
  /** Every sheet with its formulas, for the audit. */
  readWithFormulas(work: Work): Promise<AuditWorkbook>;
  /** Where the active cell is; `row` is the number that the user sees. */
  selectedRow(): Promise<{ sheet: string; row: number }>;
  selectCell(sheet: string, address: string): Promise<void>;
  /** The texts that `keepWork` left in this workbook, by key. */
  readWork(): Promise<{ texts: Map<string, string>; readOnly: boolean }>;
  /** Keeps a text inside the workbook, to be saved with it; `undefined` removes it. A read-only workbook refuses. */
  keepWork(key: string, text: string | undefined): Promise<void>;
  readonly tools: ExcelTools;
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
export function fileOptions({
  style,
  lang,
  asOf,
}: BookOptions): BookOptions & { style: Exclude<FormulaStyle, 'addin'> } {
  return { style: style === 'addin' ? 'native' : style, lang, asOf };
}
