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

export interface DefinedName {
  name: string;
  /** Without its `=`. */
  formula: string;
  /** The sheet to which the name is local. */
  scope?: Tab;
  visible?: boolean;
}

export class Tab {
  readonly cells = new Map<number, StoredCell>();
  constructor(public name: string) {}

  at(row: number, column: number) {
    return this.cells.get(row * SHEET_SIZE.columns + column);
  }
}

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** A workbook that calculates. A cell is given by a defined name, or as `'Sheet'!B3`. */
export class Spreadsheet<Sheet extends Tab = Tab> {
  sheets: Sheet[] = [];
  names: DefinedName[] = [];
  private readonly results = new Map<StoredCell, Matrix | 'in progress'>();

  constructor(readonly options: SpreadsheetOptions = {}) {}

  sheet(name: string) {
    return this.sheets.find((sheet) => same(sheet.name, name));
  }

  definedName(name: string, scope?: Tab) {
    return this.names.find((defined) => same(defined.name, name) && defined.scope === scope);
  }

  placeOf(cell: string): Place {
    const [sheet, address] = splitSheet(this.definedName(cell)?.formula ?? cell);
    const area = parseArea(address);
    if (!area || sheet === undefined || !this.sheet(sheet)) throw new Error(`No cell ${cell}`);
    return { ...area, sheet };
  }

  /** The value; an error is a `CellError` and an empty cell is null. */
  get(cell: string): Scalar {
    return this.read(this.placeOf(cell))[0][0];
  }

  formula(cell: string) {
    const { sheet, row, column } = this.placeOf(cell);
    return this.sheet(sheet)!.at(row, column)?.formula;
  }

  /** Text stays text, and null clears the cell. */
  set(cell: string, content: Scalar | { formula: string }) {
    const { sheet, row, column } = this.placeOf(cell);
    this.put(this.sheet(sheet)!, row, column, content);
    return this;
  }

  put(sheet: Tab, row: number, column: number, content: Scalar | { formula: string; unbound?: boolean }) {
    const key = row * SHEET_SIZE.columns + column;
    if (content === null) sheet.cells.delete(key);
    else if (typeof content !== 'object' || content instanceof CellError) {
      sheet.cells.set(key, { row, column, value: content });
    } else sheet.cells.set(key, { ...content, row, column, node: parseFormula(content.formula) });
    this.recalculate();
  }

  recalculate() {
    if (this.results.size > 0) this.results.clear();
  }

  read({ sheet: name, row, column, rows, columns }: Place): Matrix {
    const sheet = this.sheet(name) ?? fail('#REF!');
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => {
        const cell = sheet.at(row + down, column + across);
        return cell ? (this.resultOf(sheet, cell)[0][0] ?? 0) : null;
      }),
    );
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
      const result = evaluate(cell.node, this.scopeOf(own));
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

  private scopeOf(own: Place): Scope {
    return {
      own,
      dates: (this.dates ??= dateFunctions(this.options.date1904 ?? false)),
      read: (place) => this.read(place),
      named: (name) => {
        const { formula } = this.definedName(name) ?? fail('#NAME?');
        return formula.includes('#REF!') ? fail('#REF!') : this.placeOf(formula);
      },
      callAddin: (name, args) => this.callAddin(name, args),
    };
  }
}
