/** A workbook of any format as SheetJS parses it, once it is known to be within the limits. */
import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import { UserError } from '../../i18n/errors';
import { formatOf, readText } from './format';
import { checkCellCount, checkSize, fileError, MAX_OWN_WORKBOOK_BYTES } from './limits';
import { readBytes, type FileSource } from './source';
import { checkCompound, xlsMarks, type CompoundReader } from './xls';
import { unzipWorkbook, type Unzipped } from './zipped';

/** Without `raw`, the text of an HTML table would be read as American numbers and dates. */
const OPTIONS: ParsingOptions = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };

/** For an old .xls file that names none, as 1С 7.7 writes it. */
const RUSSIAN_CODE_PAGE = 1251;

export type OpenWorkbook = WorkBook & Partial<Pick<Unzipped, 'marks' | 'longSheets'>>;

/** A dense sheet's cells by row and column; rows and cells that the file lacks are holes. */
export function cellsOf(sheet: WorkSheet): readonly (readonly (CellObject | undefined)[] | undefined)[] {
  return sheet['!data'] ?? [];
}

/** The file has passed our own checks, so a failure is as likely the parser's as the file's. */
async function parse(name: string, data: string | Uint8Array, codepage?: number): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  try {
    const type = typeof data === 'string' ? 'string' : 'array';
    return read(data, { ...OPTIONS, type, ...(codepage && { codepage }) });
  } catch (error) {
    throw fileError(name, (text) => (/password|encrypt/i.test(String(error)) ? text.password : text.unparsed));
  }
}

async function openMarkup(source: FileSource): Promise<OpenWorkbook> {
  const markup = await readText(source);
  let cells = 0;
  for (const tags = /<(td|(\w+:)?(table-)?cell)[\s>]/gi; tags.test(markup);) checkCellCount(source.name, ++cells);
  if (cells === 0) throw fileError(source.name, (text) => text.noTableInMarkup);
  return parse(source.name, markup);
}

async function openZipped(source: FileSource): Promise<OpenWorkbook> {
  const { bytes, cells, ...found } = await unzipWorkbook(source);
  const workbook = await parse(source.name, bytes);
  const isEmpty = Object.values(workbook.Sheets).every((sheet) => cellsOf(sheet).length === 0);
  if (isEmpty && cells > 0) throw fileError(source.name, (text) => text.unparsed);
  return { ...workbook, ...found };
}

async function openXls(source: FileSource, isCompound: boolean): Promise<OpenWorkbook> {
  const [bytes, library] = [await readBytes(source), await import('@e965/xlsx')];
  const records = isCompound ? checkCompound(source.name, bytes, library.CFB as CompoundReader) : undefined;
  library.set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  const workbook = await parse(source.name, bytes, RUSSIAN_CODE_PAGE);
  const textAt = (sheet: number, row: number, column: number): string =>
    String(cellsOf(workbook.Sheets[workbook.SheetNames[sheet] ?? ''] ?? {})[row]?.[column]?.v ?? '');
  return { ...workbook, marks: records && xlsMarks(records, textAt) };
}

/** Those that `mendSheet` marked; and all, where a writer put 0 for every formula and asks for a recalculation. */
function clearUncalculated(workbook: WorkBook, formulaCells: readonly CellObject[]): void {
  const { CalcPr } = (workbook.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  const areAllZero = /^(1|true)$/.test(String(CalcPr?.fullCalcOnLoad)) && formulaCells.every(({ v }) => v === 0);
  for (const cell of formulaCells) {
    if (areAllZero || (cell.t === 'e' && cell.v === undefined)) Object.assign(cell, { t: 'z', v: undefined });
  }
}

/**
 * Dense sheets, with formulas (`f`) and number formats (`z`). Dates stay serials, and a formula that was saved without
 * its value has the type `z`.
 */
export async function openWorkbook(source: FileSource): Promise<OpenWorkbook> {
  const { name } = source;
  const format = await formatOf(source);
  if (format === 'text') throw fileError(name, (text) => text.notAWorkbook);
  checkSize(name, source.size, format === 'zip' ? MAX_OWN_WORKBOOK_BYTES : undefined);
  const open = { zip: openZipped, markup: openMarkup, compound: openXls, records: openXls }[format];
  const workbook = await open(source, format === 'compound').catch((error: unknown) => {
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
  checkCellCount(name, cells);
  clearUncalculated(workbook, formulaCells);
  return workbook;
}
