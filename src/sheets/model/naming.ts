import type { BookModel, SheetModel } from './model';

/** The names that a book's sheets and defined names take in one particular workbook. */
export interface Naming {
  sheetName(sheet: SheetModel): string;
  definedName(name: string): string;
}

/** What the workbook already has. */
export interface TakenNames {
  readonly sheets: readonly string[];
  readonly names: readonly string[];
}

const MAX_SHEET_NAME = 31;

function sheetNameWith(wanted: string, suffix: string): string {
  const allowed = wanted.replace(/[[\]:*?/\\]/g, ' ').slice(0, MAX_SHEET_NAME - suffix.length);
  return (allowed.replace(/^['\s]+|['\s]+$/g, '') || '_') + suffix;
}

/** The first set of names that is wholly free, ignoring case: as wanted, then with ` (2)` and `_2`, and so on. */
export function freeNaming(book: BookModel, taken: TakenNames = { sheets: [], names: [] }): Naming {
  const takenSheets = new Set([...taken.sheets, 'History'].map((name) => name.toLowerCase()));
  const takenNames = new Set(taken.names.map((name) => name.toLowerCase()));
  for (let set = 1; ; set++) {
    const naming: Naming = {
      sheetName: (sheet) => sheetNameWith(sheet.name, set === 1 ? '' : ` (${set})`),
      definedName: (name) => (set === 1 ? name : `${name}_${set}`),
    };
    const isFree =
      book.sheets.every((sheet) => !takenSheets.has(naming.sheetName(sheet).toLowerCase())) &&
      book.names.every(({ name }) => !takenNames.has(naming.definedName(name).toLowerCase()));
    if (isFree) return naming;
  }
}
