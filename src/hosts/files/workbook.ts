/** A workbook as SheetJS parses it, once it is known to be within the limits. */
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { formatOf, type Format } from './format';
import { fileError, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, MEGABYTE } from './limits';
import { readBytes, type FileSource } from './source';
import { readText } from './text';
import { checkZip } from './zip-guard';

/** A dense sheet's cells by row and column; rows and cells that the file lacks are holes. */
export function cellsOf(sheet: WorkSheet): readonly (readonly (CellObject | undefined)[] | undefined)[] {
  return sheet['!data'] ?? [];
}

function countCells({ Sheets }: WorkBook): number {
  let count = 0;
  for (const sheet of Object.values(Sheets)) {
    cellsOf(sheet).forEach((row) => row?.forEach((cell) => cell?.v !== undefined && count++));
  }
  return count;
}

async function contentOf(source: FileSource, format: Format): Promise<Uint8Array | string> {
  if (format === 'text') throw fileError(source.name, (text) => text.notAWorkbook);
  if (source.size > MAX_UNPACKED_BYTES)
    throw fileError(source.name, (text) => text.tooLargeUnpacked(MAX_UNPACKED_BYTES / MEGABYTE));
  if (format === 'markup') return readText(source);
  const bytes = await readBytes(source);
  if (format === 'zip') checkZip(source.name, bytes);
  return bytes;
}

/** Dense sheets, with formulas (`f`) and number formats (`z`); dates stay serials. */
export async function openWorkbook(source: FileSource): Promise<WorkBook> {
  const content = await contentOf(source, await formatOf(source));
  const { read } = await import('@e965/xlsx');
  let workbook: WorkBook;
  try {
    const type = typeof content === 'string' ? 'string' : 'array';
    // Without `raw`, the text of an HTML table would be read as American numbers and dates.
    workbook = read(content, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    const isLocked = /password|encrypt/i.test(String(error));
    throw fileError(source.name, (text) => (isLocked ? text.password : text.damaged));
  }
  // SheetJS leaves out a sheet that it cannot parse, and says nothing.
  if (workbook.SheetNames.length === 0 || workbook.SheetNames.some((name) => !workbook.Sheets[name])) {
    throw fileError(source.name, (text) => text.damaged);
  }
  if (countCells(workbook) > MAX_WORKBOOK_CELLS)
    throw fileError(source.name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
  return workbook;
}
