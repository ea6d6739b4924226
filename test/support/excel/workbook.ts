import { contains } from '../../../src/sheets/convert/formula-text';
import type { Area } from '../../../src/sheets/model/model';
import { Spreadsheet, Tab, type SpreadsheetOptions } from '../spreadsheet/spreadsheet';
import { CellError, type Matrix, type Scalar } from '../spreadsheet/values';
import type { HostObject } from './api';

/** Each may also be changed while a test runs, through `workbook.options`. */
export interface HostOptions extends SpreadsheetOptions {
  /** The minor version of ExcelApi that the host claims; 9 by default. */
  apiMinor?: number;
  protectedStructure?: boolean;
  readOnly?: boolean;
  /** A cell is being edited. */
  editing?: boolean;
  manualCalculation?: boolean;
  precisionAsDisplayed?: boolean;
  /** `absent`: GASRISK calls give #NAME?. `busy`: they never finish. */
  functions?: 'absent' | 'busy';
  /** A desktop Excel in Russian: a name's formula (office-js#2834) and an axis's number format are in its dialect. */
  russian?: boolean;
  /** The R1C1 reference style is on, and an address given or read as text follows it (office-js#1831, #2891). */
  r1c1?: boolean;
  /** Members that Excel always refuses, such as `Worksheet.activate`. */
  refuses?: string[];
  /** Excel fails once, at this action, counted from 1 over all requests. What came before it stays done. */
  failAtAction?: number;
  /** Runs before each request is answered, with its number from 1. */
  beforeRequest?: (request: number) => void | Promise<void>;
}

export const overlap = (a: Area, b: Area) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

let nextId = 1;

export class HostSheet extends Tab {
  readonly id = `{sheet-${nextId++}}`;
  visibility = 'Visible';
  protected = false;
  /** A filter hides some rows. */
  filtered = false;
  showGridlines = true;
  /** In the order of setting, under keys such as `font.bold`, `borders.EdgeTop.style` and `numberFormat`. */
  formats: { area: Area; key: string; value: unknown }[] = [];
  merges: Area[] = [];
  hiddenRows: number[] = [];
  /** `null` for a cell that is struck out in part. */
  strikes: { row: number; column: number; struck: true | null }[] = [];
  validations: { area: Area; settings: HostObject }[] = [];
  /** From the top priority down. */
  highlights: { area: Area; custom: HostObject }[] = [];
  charts: HostObject[] = [];
  tables: { name: string; area: Area; showTotals?: boolean }[] = [];
  breaks: number[] = [];
  frozen?: Pick<Area, 'rows' | 'columns'>;
  filter?: Area;
  pageLayout?: HostObject;

  formatAt(row: number, column: number): Record<string, unknown> {
    const own = this.formats.filter(({ area }) => contains(area, { row, column }));
    return Object.fromEntries(own.map(({ key, value }) => [key, value]));
  }
}

/** The workbook behind the test host, with a record of what was asked of it. */
export class HostWorkbook extends Spreadsheet<HostSheet> {
  readonly requests: { bytes: number; replyBytes: number; actions: number }[] = [];
  /** Uses of members that the host does not know or that are too new, and faults of the host itself. */
  readonly violations: string[] = [];
  /** Strings that Excel turned into numbers, dates, logicals or errors on entry. */
  readonly coerced: string[] = [];
  /** What add-ins keep in the file, as Office.js sends it: JSON. */
  readonly settings = new Map<string, string>();
  /** The files that were opened as new workbooks, in windows of their own. */
  readonly opened: Buffer[] = [];
  actionCount = 0;
  /** The member at which `failAtAction` struck. */
  failedAt?: string;
  active: HostSheet;
  /** Several areas cannot be read as one range. */
  selection: Area[] = [{ row: 0, column: 0, rows: 1, columns: 1 }];

  constructor(override readonly options: HostOptions = {}) {
    super(options);
    this.active = this.addSheet('Лист1');
  }

  get syncs() {
    return this.requests.length;
  }

  get sheetNames() {
    return this.sheets.map((sheet) => sheet.name);
  }

  /** Adds a sheet as the user would have it: text stays text. */
  addSheet(name: string, rows: (Scalar | { formula: string })[][] = [], top = 0, left = 0) {
    const sheet = new HostSheet(name);
    this.sheets.push(sheet);
    rows.forEach((cells, row) => cells.forEach((cell, column) => this.put(sheet, top + row, left + column, cell)));
    return sheet;
  }

  select(cells: string) {
    const { sheet, ...area } = this.placeOf(cells);
    [this.active, this.selection] = [this.sheet(sheet)!, [area]];
  }

  /** What a cell shows, also where a function's matrix has spilt into it. */
  shownAt(sheet: HostSheet, area: Area): (row: number, column: number) => Scalar {
    const spills = [...sheet.cells.values()].filter(
      (cell) => cell.formula?.startsWith('GASRISK.') && contains(area, cell),
    );
    return (row, column) => {
      const own = sheet.at(row, column);
      if (own) return this.resultOf(sheet, own)[0][0] ?? 0;
      const spilt = spills.map((cell) => this.resultOf(sheet, cell)[row - cell.row]?.[column - cell.column]);
      return spilt.find((value) => value !== undefined) ?? null;
    };
  }

  /** All that a user could lose, for comparing before and after. */
  snapshot() {
    const sheets = this.sheets.map(({ name, cells, formats, merges, visibility, validations }) => ({
      name,
      visibility,
      cells: Object.fromEntries([...cells].map(([key, { value, formula }]) => [key, { value, formula }])),
      formats: formats.length,
      merges: merges.length,
      validations: validations.length,
    }));
    return { sheets, names: this.names.map(({ name, formula, scope }) => [name, formula, scope?.name]) };
  }

  protected override callAddin(name: string, args: (Matrix | undefined)[]): Matrix {
    const { functions } = this.options;
    if (name.startsWith('_XLDUDF_') || (functions && name.startsWith('GASRISK.'))) {
      return [[new CellError(functions === 'busy' ? '#BUSY!' : '#NAME?')]];
    }
    return super.callAddin(name, args);
  }
}
