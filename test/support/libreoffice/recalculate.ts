import { read, utils, type CellObject, type WorkBook } from '@e965/xlsx';
import { convert, type ConvertOptions, type Source } from './convert';
import { locate, type Place } from './places';

/** A date is its serial number, an empty cell is null, and an error is `{ error: '#DIV/0!' }`. */
export type Found = number | string | boolean | null | { readonly error: string };

function foundIn(cell: CellObject | undefined): Found {
  if (cell?.t === 'e') return { error: utils.format_cell(cell) || '#ERROR' };
  return (cell?.v as Found | undefined) ?? null;
}

export class Recalculated {
  private readonly workbook: WorkBook;

  constructor(readonly bytes: Uint8Array) {
    this.workbook = read(Buffer.from(bytes), { dense: true, cellText: false, cellHTML: false });
  }

  get sheetNames(): string[] {
    return this.workbook.SheetNames;
  }

  /** The value in the first cell of the place. */
  value(place: Place): Found {
    const { sheet, row, column } = locate(place, this.workbook);
    return foundIn(this.cellsOf(sheet)[row]?.[column]);
  }

  /** The values of a range, as rows. */
  values(place: Place): Found[][] {
    const { sheet, row, column, rows, columns } = locate(place, this.workbook);
    const cells = this.cellsOf(sheet);
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => foundIn(cells[row + down]?.[column + across])),
    );
  }

  /** The formula in the first cell of the place, without `=`. */
  formula(place: Place): string | undefined {
    const { sheet, row, column } = locate(place, this.workbook);
    return this.cellsOf(sheet)[row]?.[column]?.f;
  }

  /** A whole sheet from A1 on. */
  rows(sheet: string): Found[][] {
    return Array.from(this.cellsOf(sheet), (cells) => Array.from(cells ?? [], foundIn));
  }

  /** Every cell that holds an error value, as `Sheet!B3: #DIV/0!`. */
  errors(): string[] {
    return this.sheetNames.flatMap((sheet) =>
      this.rows(sheet).flatMap((values, r) =>
        values.flatMap((found, c) =>
          found && typeof found === 'object' ? [`${sheet}!${utils.encode_cell({ r, c })}: ${found.error}`] : [],
        ),
      ),
    );
  }

  private cellsOf(sheet: string): (CellObject | undefined)[][] {
    const worksheet = this.workbook.Sheets[sheet];
    if (!worksheet) throw new Error(`No sheet ${sheet}: ${this.sheetNames}`);
    return worksheet['!data'] ?? [];
  }
}

/** The values that a file holds, as a viewer that does not calculate would show them. */
export const readSaved = (bytes: Uint8Array) => new Recalculated(bytes);

/** Has LibreOffice compute every formula of each workbook from scratch. */
export async function recalculate<const Sources extends readonly Source[]>(sources: Sources, options?: ConvertOptions) {
  const results = (await convert(sources, 'xlsx', options)).map(readSaved);
  return results as { -readonly [Index in keyof Sources]: Recalculated };
}
