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

/** The number, from 1, of the first set whose names are all free, ignoring case. */
function firstFreeSet(namesOf: (set: number) => string[], taken: readonly string[]): number {
  const folded = new Set(taken.map((name) => name.toLowerCase()));
  let set = 1;
  while (namesOf(set).some((name) => folded.has(name.toLowerCase()))) set++;
  return set;
}

/**
 * Names as wanted where they are free, then with ` (2)` and `_2`, and so on. Sheets, public names and symbols are
 * counted apart, so that a user's own sheet called Акт, or name ΔT, does not cost the first appendix its public names.
 */
export function freeNaming(book: BookModel, taken: TakenNames = { sheets: [], names: [] }): Naming {
  const sheetIn = (set: number, sheet: SheetModel): string => sheetNameWith(sheet.name, set === 1 ? '' : ` (${set})`);
  const nameIn = (set: number, name: string): string => (set === 1 ? name : `${name}_${set}`);
  const setFor = (names: readonly string[]): number =>
    firstFreeSet((set) => names.map((name) => nameIn(set, name)), taken.names);
  const sheetSet = firstFreeSet((set) => book.sheets.map((sheet) => sheetIn(set, sheet)), [...taken.sheets, 'History']);
  const symbols = new Set(book.names.flatMap(({ name, isSymbol }) => (isSymbol ? [name] : [])));
  const symbolSet = setFor([...symbols]);
  const publicSet = setFor(book.names.flatMap(({ name, isSymbol }) => (isSymbol ? [] : [name])));
  return {
    sheetName: (sheet) => sheetIn(sheetSet, sheet),
    definedName: (name) => nameIn(symbols.has(name) ? symbolSet : publicSet, name),
  };
}
