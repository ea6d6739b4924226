import { addressOf, freeNaming, renderFormula } from '../../src/sheets/model/render';
import type { BookModel } from '../../src/sheets/model/model';

export interface RenderedFormula {
  /** Such as `Акт!B3`; for a long table, the cell of its first row. */
  readonly cell: string;
  /** Without its `=`. */
  readonly text: string;
}

/** Every formula of a book as a file holds it, the longest first. A long table counts as its first row. */
export function formulasOf(book: BookModel): RenderedFormula[] {
  const naming = freeNaming(book);
  const formulas = book.sheets.flatMap((sheet) => {
    const firstRows = sheet.tables.flatMap(({ row, column, columns, rowCount, rowAt }) => {
      const own = rowCount > 0 ? rowAt(0).formulas : undefined;
      return columns.map(({ formula }, index) => ({
        row,
        column: column + index,
        formula: own && index in own ? own[index] : formula,
      }));
    });
    return [...sheet.cells, ...firstRows].flatMap(({ row, column, formula }) => {
      const text = formula && renderFormula(formula, { style: book.style, naming, sheet });
      return text ? { cell: `${sheet.name}!${addressOf({ row, column, rows: 1, columns: 1 })}`, text } : [];
    });
  });
  return formulas.sort((a, b) => b.text.length - a.text.length);
}

/** The formulas of more than `limit` characters, counting the `=`. */
export const longerThan = (limit: number, formulas: readonly RenderedFormula[]): RenderedFormula[] =>
  formulas.filter(({ text }) => text.length + 1 > limit);
