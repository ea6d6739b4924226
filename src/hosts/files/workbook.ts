/** A workbook as SheetJS parses it, once it is known to be within the limits. */
import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import { UserError } from '../../i18n/errors';
import { formatOf, type Format } from './format';
import { fileError, MAX_OWN_WORKBOOK_BYTES, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, MEGABYTE } from './limits';
import { splitLongSheets } from './long-sheets';
import { zipMarks } from './marks';
import type { SheetMarks } from './marks/marks';
import { xlsMarks } from './marks/xls';
import { XlsxMarks } from './marks/xlsx';
import { withHiddenText } from './ods-hidden';
import { readBytes, type FileSource } from './source';
import { readText } from './text';
import { clearUncalculated, markValuelessFormulas } from './uncalculated';
import { checkCompound, type CompoundReader } from './xls-guard';
import { entriesOf, type Entry } from './zip-entries';
import { checkZip } from './zip-guard';

/** Without `raw`, the text of an HTML table would be read as American numbers and dates. */
const OPTIONS: ParsingOptions = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };

/** For an old .xls file that names none, as 1С 7.7 writes it. */
const RUSSIAN_CODE_PAGE = 1251;

export interface OpenWorkbook extends WorkBook {
  /** By name, the sheets of which only the first rows were parsed. */
  readonly longSheets?: ReadonlyMap<string, Entry>;
  /** Reads the marks of those sheets. */
  readonly longMarks?: XlsxMarks;
  /** By the sheet's place in the workbook. */
  readonly marks?: readonly SheetMarks[];
}

/** A dense sheet's cells by row and column; rows and cells that the file lacks are holes. */
export function cellsOf(sheet: WorkSheet): readonly (readonly (CellObject | undefined)[] | undefined)[] {
  return sheet['!data'] ?? [];
}

/** The file has passed our own checks, so a failure is as likely the parser's as the file's. */
function parsed(name: string, read: () => WorkBook): WorkBook {
  try {
    return read();
  } catch (error) {
    throw fileError(name, (text) => (/password|encrypt/i.test(String(error)) ? text.password : text.unparsed));
  }
}

async function parseMarkup(source: FileSource): Promise<WorkBook> {
  const markup = await readText(source);
  let cells = 0;
  for (const tags = /<(td|(\w+:)?(table-)?cell)[\s>]/gi; tags.test(markup);) {
    if (++cells > MAX_WORKBOOK_CELLS) throw fileError(source.name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
  }
  if (cells === 0) throw fileError(source.name, (text) => text.noTableInMarkup);
  const { read } = await import('@e965/xlsx');
  return parsed(source.name, () => read(markup, { ...OPTIONS, type: 'string' }));
}

async function parse(source: FileSource, format: Format): Promise<OpenWorkbook> {
  const { name, size } = source;
  const tooLarge = fileError(name, (text) => text.tooLargeUnpacked(MAX_UNPACKED_BYTES / MEGABYTE));
  if (size > (format === 'zip' ? MAX_OWN_WORKBOOK_BYTES : MAX_UNPACKED_BYTES)) throw tooLarge;
  if (format === 'markup') return parseMarkup(source);
  const whole = await readBytes(source);
  const split = format === 'zip' ? splitLongSheets(name, whole) : undefined;
  let bytes = split?.rest ?? whole;
  if (bytes.length > MAX_UNPACKED_BYTES) throw tooLarge;
  const survey = format === 'zip' ? checkZip(name, bytes) : undefined;
  if (survey?.hasValuelessFormulas) bytes = markValuelessFormulas(bytes);
  if (survey?.isOds) bytes = withHiddenText(bytes);
  const library = await import('@e965/xlsx');
  const records = format === 'compound' ? checkCompound(name, bytes, library.CFB as CompoundReader) : undefined;
  if (!survey) library.set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  const options: ParsingOptions = { ...OPTIONS, type: 'array', ...(!survey && { codepage: RUSSIAN_CODE_PAGE }) };
  const workbook = parsed(name, () => library.read(bytes, options));
  const isEmpty = Object.values(workbook.Sheets).every((sheet) => cellsOf(sheet).length === 0);
  if (isEmpty && survey && survey.cells > 0) throw fileError(name, (text) => text.unparsed);
  const textAt = (sheet: number, row: number, column: number): string =>
    String(cellsOf(workbook.Sheets[workbook.SheetNames[sheet] ?? ''] ?? {})[row]?.[column]?.v ?? '');
  const marks = records ? xlsMarks(records, textAt) : survey?.hasMarks ? zipMarks(bytes) : undefined;
  const longSheets = workbook.SheetNames.flatMap((sheet, index) => {
    const entry = split?.longSheets[index];
    return entry ? [[sheet, entry] as const] : [];
  });
  return { ...workbook, marks, longSheets: new Map(longSheets), longMarks: split && new XlsxMarks(entriesOf(bytes)) };
}

/**
 * Dense sheets, with formulas (`f`) and number formats (`z`). Dates stay serials, and a formula that was saved without
 * its value has the type `z`.
 */
export async function openWorkbook(source: FileSource): Promise<OpenWorkbook> {
  const { name } = source;
  const format = await formatOf(source);
  if (format === 'text') throw fileError(name, (text) => text.notAWorkbook);
  const workbook = await parse(source, format).catch((error: unknown) => {
    if (error instanceof UserError) throw error;
    throw fileError(name, (text) => text.damaged);
  });
  // SheetJS leaves out a sheet that it cannot parse, and says nothing.
  const { SheetNames, Sheets } = workbook;
  if (SheetNames.length === 0 || SheetNames.some((sheet) => !Sheets[sheet]))
    throw fileError(name, (text) => text.unparsed);

  const formulaCells: CellObject[] = [];
  let cells = 0;
  for (const sheet of Object.values(Sheets)) {
    cellsOf(sheet).forEach((row) =>
      row?.forEach((cell) => {
        cells++;
        if (cell?.f !== undefined) formulaCells.push(cell);
      }),
    );
  }
  if (cells > MAX_WORKBOOK_CELLS) throw fileError(name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
  clearUncalculated(workbook, formulaCells);
  return workbook;
}
