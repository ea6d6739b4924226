import { SSF } from '@e965/xlsx';
import { contains, parseArea, SHEET_SIZE } from '../../../src/sheets/convert/formula-text';
import { addressOf, quoteSheetName } from '../../../src/sheets/model/render';
import type { Area } from '../../../src/sheets/model/model';
import { isError, type Scalar } from '../spreadsheet/values';
import { collection, recorder, refuse, type HostObject } from './api';
import { worksheetObject } from './objects';
import { conditionalFormats, dataValidation, rangeFormat } from './range-settings';
import { typed } from './typing';
import { overlap, type HostSheet, type HostWorkbook } from './workbook';

const MAX_READ_CELLS = 5_000_000;
const VALUE_TYPES = { number: 'Double', string: 'String', boolean: 'Boolean' };

/** One area only: the separator between several follows the user's locale. */
export const areaOf = (address: string): Area => parseArea(address) ?? refuse('InvalidArgument', `Address ${address}`);

export function checkUnprotected(sheet: HostSheet) {
  if (sheet.protected) refuse('AccessDenied', "The cell or chart you're trying to change is on a protected sheet.");
}

/** The smallest area that holds all the filled cells of `within`. */
export function usedArea(sheet: HostSheet, within: Area): Area | undefined {
  const cells = [...sheet.cells.values()].filter((cell) => contains(within, cell));
  return cells.length > 0 ? cells.map((cell) => ({ ...cell, rows: 1, columns: 1 })).reduce(bounding) : undefined;
}

function bounding(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

export function tableObject(workbook: HostWorkbook, sheet: HostSheet, table: HostSheet['tables'][number]) {
  const { name, area, showTotals = false } = table;
  const getRange = () => rangeObject(workbook, sheet, area);
  return recorder('Table', '', { id: name, name, showTotals, getRange, worksheet: worksheetObject(workbook, sheet) });
}

export function rangeObject(workbook: HostWorkbook, sheet: HostSheet, area: Area): HostObject {
  const { row, column, rows, columns } = area;
  const isWhole =
    [row, column, rows, columns].every(Number.isInteger) && Math.min(row, column, rows - 1, columns - 1) >= 0;
  if (!isWhole || row + rows > SHEET_SIZE.rows || column + columns > SHEET_SIZE.columns)
    refuse('InvalidArgument', 'Range');
  const other = (part?: Area) => (part ? rangeObject(workbook, sheet, part) : null);

  function read<Item>(item: (row: number, column: number) => Item) {
    if (rows * columns > MAX_READ_CELLS) refuse('RangeExceedsLimit');
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => item(row + down, column + across)),
    );
  }
  let reader: ReturnType<HostWorkbook['shownAt']> | undefined;
  const valueAt = (row: number, column: number) => (reader ??= workbook.shownAt(sheet, area))(row, column);
  const shown = (value: Scalar) => (isError(value) ? value.code : (value ?? ''));

  function checkShape(given: unknown) {
    checkUnprotected(sheet);
    if (Array.isArray(given) && (given.length !== rows || given.some((line) => line?.length !== columns))) {
      refuse(
        'InvalidArgument',
        "The number of rows or columns in the input array doesn't match the size of the range.",
      );
    }
  }

  function write(given: unknown) {
    checkShape(given);
    const asText = sheet.formats.filter(({ value, area: own }) => value === '@' && overlap(own, area));
    read((at, across) => {
      const entry = Array.isArray(given) ? given[at - row][across - column] : given;
      if (entry === null) return;
      const isText =
        typeof entry === 'string' && asText.some(({ area }) => contains(area, { row: at, column: across }));
      const content = isText ? entry.replace(/^'/, '') : typed(entry, workbook.options.date1904);
      if (typeof entry === 'string' && typeof content !== 'string' && /^[^=]/.test(entry)) workbook.coerced.push(entry);
      try {
        workbook.put(sheet, at, across, content);
      } catch (error) {
        refuse('InvalidArgument', String(error));
      }
    });
  }

  return {
    apiClass: 'Range',
    place: { ...area, sheet: sheet.name },
    area,
    address: `${quoteSheetName(sheet.name)}!${addressOf(area)}`,
    rowIndex: row,
    columnIndex: column,
    rowCount: rows,
    columnCount: columns,
    get worksheet() {
      return worksheetObject(workbook, sheet);
    },
    get values() {
      return read((...at) => shown(valueAt(...at)));
    },
    set values(given) {
      write(given);
    },
    get formulas() {
      return read((...at) =>
        sheet.at(...at)?.formula === undefined ? shown(valueAt(...at)) : `=${sheet.at(...at)!.formula}`,
      );
    },
    set formulas(given) {
      write(given);
    },
    get formulasLocal() {
      return this.formulas;
    },
    get text() {
      const [formats, options] = [this.numberFormat, { date1904: workbook.options.date1904 }];
      // The formatter takes a point for a decimal mark even in a date.
      const code = (format: string) => (/^d/.test(format) ? format.replace(/\./g, '"."') : format);
      return this.values.map((line, down) =>
        line.map((value, across) => SSF.format(code(formats[down][across]), value, options)),
      );
    },
    get valueTypes() {
      const typeOf = (value: Scalar) =>
        value === null ? 'Empty' : isError(value) ? 'Error' : VALUE_TYPES[typeof value];
      return read((...at) => typeOf(valueAt(...at)));
    },
    get numberFormat() {
      const formats = sheet.formats.filter(({ key, area: own }) => key === 'numberFormat' && overlap(own, area));
      return read(
        (row, column) => formats.findLast((format) => contains(format.area, { row, column }))?.value ?? 'General',
      );
    },
    set numberFormat(given) {
      checkShape(given);
      const record = (area: Area, value: unknown) =>
        value === null || sheet.formats.push({ area, key: 'numberFormat', value });
      if (!Array.isArray(given)) record(area, given);
      else
        read((at, across) =>
          record({ row: at, column: across, rows: 1, columns: 1 }, given[at - row][across - column]),
        );
    },
    get rowHidden() {
      const hidden = sheet.hiddenRows.filter((at) => at >= row && at < row + rows).length;
      return hidden > 0 && (hidden === rows || null);
    },
    getRowProperties: () =>
      Array.from({ length: rows }, (_, at) => ({ rowHidden: sheet.hiddenRows.includes(row + at) })),
    getCellProperties: () =>
      read((at, across) => {
        const found = sheet.strikes.find((cell) => cell.row === at && cell.column === across);
        return { format: { font: { strikethrough: found ? found.struck : false } } };
      }),
    get format() {
      return rangeFormat(sheet, area);
    },
    get dataValidation() {
      return dataValidation(workbook, sheet, area);
    },
    get conditionalFormats() {
      return conditionalFormats(sheet, area);
    },
    getRow: (index: number) => other({ ...area, row: row + index, rows: 1 }),
    getBoundingRect: (range: HostObject) => other(bounding(area, range.area)),
    getUsedRangeOrNullObject: () => other(usedArea(sheet, area)),
    getTables: () =>
      collection('TableScopedCollection', () =>
        sheet.tables.filter((table) => overlap(table.area, area)).map((table) => tableObject(workbook, sheet, table)),
      ),
    merge() {
      checkUnprotected(sheet);
      if (sheet.merges.some((merged) => overlap(merged, area))) refuse('InvalidOperation', 'Merged areas overlap');
      read((at, across) => (at === row && across === column) || workbook.put(sheet, at, across, null));
      sheet.merges.push(area);
    },
    select() {
      if (sheet.visibility !== 'Visible') refuse('InvalidOperation', 'A hidden sheet');
      [workbook.active, workbook.selection] = [sheet, [area]];
    },
  };
}
