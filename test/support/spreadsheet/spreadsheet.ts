import { parseArea, SHEET_SIZE } from '../../../src/sheets/convert/formula-text';
import { splitSheet } from './references';
import { addressOf } from '../../../src/sheets/model/render';
import { callAddin, type Blanks } from './addin';
import { evaluate, type Place, type Scope } from './evaluate';
import { parseFormula, type Node } from './parse';
import { dateFunctions } from './scalar-functions';
import { CellError, fail, type Matrix, type Scalar } from './values';

export interface SpreadsheetOptions {
  /** What a GASRISK function gets for an empty cell: 0 as on the desktop (the default), or null as on the web. */
  blanks?: Blanks;
  date1904?: boolean;
}

export interface StoredCell {
  readonly row: number;
  readonly column: number;
  readonly value?: Scalar;
  /** Without its `=`. */
  readonly formula?: string;
  readonly node?: Node;
  /** Entered before the add-in loaded: it shows #NAME? until it is entered again. */
  readonly unbound?: boolean;
}

type Content = Scalar | { formula: string; unbound?: boolean };

export interface DefinedName {
  name: string;
  /** Without its `=`. */
  formula: string;
  /** The sheet to which the name is local. */
  scope?: Tab;
  visible?: boolean;
}

const LONG_RANGE = 30;

const keyOf = (row: number, column: number) => row * SHEET_SIZE.columns + column;

export class Tab {
  readonly cells = new Map<number, StoredCell>();
  constructor(public name: string) {}

  at(row: number, column: number) {
    return this.cells.get(keyOf(row, column));
  }
}

const lowered = new Map<string, string>();
/** Names are compared at every reference, and lowering Cyrillic is slow. */
const lower = (name: string) => lowered.get(name) ?? lowered.set(name, name.toLowerCase()).get(name)!;

const parsed = new Map<string, Node>();
/** A suite opens much the same book many times. */
const nodeOf = (formula: string) => parsed.get(formula) ?? parsed.set(formula, parseFormula(formula)).get(formula)!;

const places = new Map<string, Place | undefined>();

function placeAt(reference: string) {
  if (!places.has(reference)) {
    const [sheet, address] = splitSheet(reference);
    const area = parseArea(address);
    places.set(reference, area && sheet !== undefined ? { sheet, ...area } : undefined);
  }
  return places.get(reference);
}

/** A formula's cell, and where it stands. */
interface Reader {
  readonly sheet: Tab;
  readonly cell: StoredCell;
}

/** A workbook that calculates. A cell is given by a defined name, or as `'Sheet'!B3`. */
export class Spreadsheet<Sheet extends Tab = Tab> {
  sheets: Sheet[] = [];
  names: DefinedName[] = [];
  private readonly results = new Map<StoredCell, Matrix | 'in progress'>();
  /** For each sheet and each key of a cell, the formulas that have read it. */
  private readonly readers = new Map<Tab, Map<number, Map<StoredCell, Tab>>>();
  /** Many formulas read one long range, so it is calculated and forgotten as if it were a cell above the first row. */
  private readonly ranges = new Map<string, StoredCell>();

  constructor(readonly options: SpreadsheetOptions = {}) {}

  sheet(name: string) {
    return (
      this.sheets.find((sheet) => sheet.name === name) ?? this.sheets.find((sheet) => lower(sheet.name) === lower(name))
    );
  }

  definedName(name: string, scope?: Tab) {
    const wanted = lower(name);
    return this.names.find(
      (defined) => defined.name.length === name.length && lower(defined.name) === wanted && defined.scope === scope,
    );
  }

  placeOf(cell: string): Place {
    // No name has the mark that ends a sheet's.
    const place = placeAt(cell.includes('!') ? cell : (this.definedName(cell)?.formula ?? cell));
    if (!place || !this.sheet(place.sheet)) throw new Error(`No cell ${cell}`);
    return place;
  }

  /** The value; an error is a `CellError` and an empty cell is null. */
  get(cell: string): Scalar {
    return this.read(this.placeOf(cell))[0][0];
  }

  formula(cell: string) {
    const { sheet, row, column } = this.placeOf(cell);
    return this.sheet(sheet)!.at(row, column)?.formula;
  }

  /** Text stays text, and null clears the cell. Only the formulas that depend on it are calculated again. */
  set(cell: string, content: Scalar | { formula: string }) {
    const { sheet, row, column } = this.placeOf(cell);
    this.store(this.sheet(sheet)!, row, column, content);
    this.forgetReaders(this.sheet(sheet)!, keyOf(row, column));
    return this;
  }

  put(sheet: Tab, row: number, column: number, content: Content) {
    this.store(sheet, row, column, content);
    this.recalculate();
  }

  private store(sheet: Tab, row: number, column: number, content: Content) {
    const key = keyOf(row, column);
    if (content === null) sheet.cells.delete(key);
    else if (typeof content !== 'object' || content instanceof CellError) {
      sheet.cells.set(key, { row, column, value: content });
    } else sheet.cells.set(key, { ...content, row, column, node: nodeOf(content.formula) });
  }

  private forgetReaders(sheet: Tab, key: number) {
    const readers = this.readers.get(sheet)?.get(key) ?? [];
    this.readers.get(sheet)?.delete(key);
    for (const [cell, tab] of readers) {
      if (this.results.delete(cell)) this.forgetReaders(tab, keyOf(cell.row, cell.column));
    }
  }

  recalculate() {
    if (this.results.size === 0) return;
    this.results.clear();
    this.readers.clear();
  }

  read(place: Place, reader?: Reader): Matrix {
    const sheet = this.sheet(place.sheet) ?? fail('#REF!');
    if (!reader || place.rows < LONG_RANGE) return this.readCells(sheet, place, reader);
    const { ranges } = this;
    const name = [place.sheet, place.row, place.column, place.rows, place.columns].join();
    const cell = ranges.get(name) ?? ranges.set(name, { row: -1 - ranges.size, column: 0 }).get(name)!;
    this.noteReader(sheet, keyOf(cell.row, cell.column), reader);
    if (!this.results.has(cell)) this.results.set(cell, this.readCells(sheet, place, { sheet, cell }));
    return this.results.get(cell) as Matrix;
  }

  private noteReader(sheet: Tab, key: number, reader: Reader) {
    const readers = this.readers.get(sheet) ?? this.readers.set(sheet, new Map()).get(sheet)!;
    (readers.get(key) ?? readers.set(key, new Map()).get(key)!).set(reader.cell, reader.sheet);
  }

  private readCells(sheet: Tab, { row, column, rows, columns }: Place, reader?: Reader): Matrix {
    const matrix: Matrix = [];
    for (let down = 0; down < rows; down++) {
      const line: Scalar[] = (matrix[down] = []);
      for (let across = 0; across < columns; across++) {
        const key = keyOf(row + down, column + across);
        if (reader) this.noteReader(sheet, key, reader);
        const cell = sheet.cells.get(key);
        line.push(cell ? (this.resultOf(sheet, cell)[0][0] ?? 0) : null);
      }
    }
    return matrix;
  }

  /** Every filled cell, with its address and its present value. */
  allCells() {
    return this.sheets.flatMap((sheet) =>
      [...sheet.cells.values()].map((cell) => ({
        sheet: sheet.name,
        address: addressOf({ ...cell, rows: 1, columns: 1 }),
        formula: cell.formula,
        value: this.resultOf(sheet, cell)[0][0] ?? 0,
      })),
    );
  }

  /** All of a cell's result, which for a GASRISK function may be a matrix. */
  resultOf(sheet: Tab, cell: StoredCell): Matrix {
    if (!cell.node) return [[cell.value!]];
    if (cell.unbound) return [[new CellError('#NAME?')]];
    const known = this.results.get(cell);
    const own = { sheet: sheet.name, row: cell.row, column: cell.column, rows: 1, columns: 1 };
    if (known === 'in progress') throw new Error(`A circular reference at ${sheet.name}!${addressOf(own)}`);
    if (known) return known;
    this.results.set(cell, 'in progress');
    try {
      const result = evaluate(cell.node, this.scopeOf(own, { sheet, cell }));
      this.results.set(cell, result);
      return result;
    } catch (error) {
      this.results.delete(cell);
      if (error instanceof Error && !error.message.includes('\n')) {
        error.message += `\nin ${sheet.name}!${addressOf(own)}: =${cell.formula}`;
      }
      throw error;
    }
  }

  protected callAddin(name: string, args: (Matrix | undefined)[]): Matrix {
    return callAddin(name, args, this.options.blanks === undefined ? 0 : this.options.blanks);
  }

  private dates?: Scope['dates'];

  private scopeOf(own: Place, reader: Reader): Scope {
    return {
      own,
      dates: (this.dates ??= dateFunctions(this.options.date1904 ?? false)),
      read: (place) => this.read(place, reader),
      named: (name) => {
        const { formula } = this.definedName(name) ?? fail('#NAME?');
        return formula.includes('#REF!') ? fail('#REF!') : this.placeOf(formula);
      },
      callAddin: (name, args) => this.callAddin(name, args),
    };
  }
}
