/** The workbook, its sheets and its names as the API shows them. */
import { parseArea, SHEET_SIZE } from '../../../src/sheets/convert/formula-text';
import { splitSheet } from '../spreadsheet/references';
import { renameSheet } from '../spreadsheet/edits';
import { parseFormula } from '../spreadsheet/parse';
import type { DefinedName } from '../spreadsheet/spreadsheet';
import { collection, recorder, refuse, type HostObject } from './api';
import { referenceOf, shownFormula } from './dialect';
import { charts, pageLayout } from './drawings';
import { areaOf, rangeObject, tableObject, usedArea } from './range';
import { checkDefinedName, checkSheetName } from './typing';
import type { HostSheet, HostWorkbook } from './workbook';

const WHOLE_SHEET = { row: 0, column: 0, ...SHEET_SIZE };

function checkStructure({ options }: HostWorkbook) {
  if (options.protectedStructure) refuse('AccessDenied', 'You cannot perform the requested operation.');
}

function namedItem(workbook: HostWorkbook, defined: DefinedName): HostObject {
  const [name = '', address] = splitSheet(defined.formula);
  const [sheet, area] = [workbook.sheet(name), parseArea(address)];
  return {
    apiClass: 'NamedItem',
    name: defined.name,
    formula: shownFormula(defined.formula, workbook.options),
    type: sheet ? 'Range' : 'Error',
    getRangeOrNullObject() {
      if (sheet && address.includes(',')) refuse('InvalidOperation', 'A name of several areas');
      return sheet && area ? rangeObject(workbook, sheet, area) : null;
    },
    set visible(visible: boolean) {
      defined.visible = visible;
    },
    delete() {
      workbook.names = workbook.names.filter((other) => other !== defined);
      workbook.recalculate();
    },
  };
}

function names(workbook: HostWorkbook, scope?: HostSheet) {
  function add(name: string, reference: HostObject | string) {
    const formula = referenceOf(reference, workbook.options);
    checkDefinedName(name);
    const isTable = workbook.sheets.some(({ tables }) => tables.some((table) => table.name === name));
    if (workbook.definedName(name, scope) || isTable) refuse('ItemAlreadyExists', `Name ${name}`);
    const [sheet] = splitSheet(formula);
    if (sheet && !workbook.sheet(sheet)) refuse('InvalidArgument', formula);
    parseFormula(formula);
    const defined = { name, formula, scope };
    workbook.names.push(defined);
    workbook.recalculate();
    return namedItem(workbook, defined);
  }
  const own = () => workbook.names.filter((defined) => defined.scope === scope);
  return collection('NamedItemCollection', () => own().map((defined) => namedItem(workbook, defined)), { add });
}

function settings({ settings: kept }: HostWorkbook) {
  const item = (key: string) =>
    recorder('Setting', '', { key, value: kept.get(key), delete: () => void kept.delete(key) });
  return collection('SettingCollection', () => [...kept.keys()].map(item), {
    getItem: (key: string) => (kept.has(key) ? item(key) : refuse('ItemNotFound')),
    getItemOrNullObject: (key: string) => (kept.has(key) ? item(key) : null),
    add(key: string, value: string) {
      kept.set(key, value);
      return item(key);
    },
  });
}

function deleteSheet(workbook: HostWorkbook, sheet: HostSheet) {
  checkStructure(workbook);
  const others = workbook.sheets.filter((other) => other !== sheet);
  const visible =
    others.find(({ visibility }) => visibility === 'Visible') ?? refuse('InvalidOperation', 'The last sheet');
  workbook.sheets = others;
  workbook.names = workbook.names.filter(({ scope }) => scope !== sheet);
  for (const defined of workbook.names) {
    const [name, address] = splitSheet(defined.formula);
    if (name === sheet.name) defined.formula = `#REF!${address}`;
  }
  if (workbook.active === sheet) workbook.active = visible;
  workbook.recalculate();
}

export function worksheetObject(workbook: HostWorkbook, sheet: HostSheet): HostObject {
  const range = (area = WHOLE_SHEET) => rangeObject(workbook, sheet, area);
  const areaIn = (given: HostObject | string) => areaOf(splitSheet(referenceOf(given, workbook.options))[1]);
  const freeze = (rows: number, columns: number) => void (sheet.frozen = { rows, columns });
  return {
    apiClass: 'Worksheet',
    id: sheet.id,
    get name() {
      return sheet.name;
    },
    set name(name) {
      checkStructure(workbook);
      checkSheetName(
        name,
        workbook.sheetNames.filter((other) => other !== sheet.name),
      );
      renameSheet(workbook, sheet.name, name);
    },
    get visibility() {
      return sheet.visibility;
    },
    set visibility(visibility) {
      sheet.visibility = visibility;
    },
    set showGridlines(shown: boolean) {
      sheet.showGridlines = shown;
    },
    get pageLayout() {
      return (sheet.pageLayout ??= pageLayout(areaIn));
    },
    protection: recorder('WorksheetProtection', '', { protected: sheet.protected }),
    names: names(workbook, sheet),
    charts: charts(workbook, sheet),
    autoFilter: recorder('AutoFilter', '', {
      isDataFiltered: sheet.filtered,
      apply: ({ area }: HostObject) => void (sheet.filter = area),
    }),
    horizontalPageBreaks: recorder('PageBreakCollection', '', {
      add(cell: HostObject | string) {
        sheet.breaks.push(areaIn(cell).row);
        return recorder('PageBreak', '');
      },
    }),
    freezePanes: recorder('WorksheetFreezePanes', '', {
      freezeAt: ({ area }: HostObject) => freeze(area.row + area.rows, area.column + area.columns),
      freezeRows: (count: number) => freeze(count, 0),
      freezeColumns: (count: number) => freeze(0, count),
    }),
    getRange: (address?: string) => range(address ? areaOf(address) : undefined),
    getRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
      range({ row, column, rows, columns }),
    getUsedRangeOrNullObject: () => (sheet.cells.size > 0 ? range(usedArea(sheet, WHOLE_SHEET)) : null),
    activate() {
      if (sheet.visibility !== 'Visible') refuse('InvalidOperation', 'A hidden sheet');
      workbook.active = sheet;
    },
    delete: () => deleteSheet(workbook, sheet),
  };
}

export function workbookObject(workbook: HostWorkbook): HostObject {
  const { options } = workbook;
  const sheetObject = (sheet: HostSheet) => worksheetObject(workbook, sheet);
  const selected = () => rangeObject(workbook, workbook.active, workbook.selection[0]);
  return recorder('Workbook', '', {
    readOnly: options.readOnly ?? false,
    usePrecisionAsDisplayed: options.precisionAsDisplayed ?? false,
    protection: recorder('WorkbookProtection', '', { protected: options.protectedStructure ?? false }),
    application: recorder('Application', '', {
      calculationMode: options.manualCalculation ? 'Manual' : 'Automatic',
      createWorkbook: (base64: string) =>
        recorder('WorkbookCreated', '', { open: () => void workbook.opened.push(Buffer.from(base64, 'base64')) }),
      calculate: () => workbook.recalculate(),
      suspendScreenUpdatingUntilNextSync: () => undefined,
    }),
    names: names(workbook),
    settings: settings(workbook),
    tables: collection('TableCollection', () =>
      workbook.sheets.flatMap((sheet) => sheet.tables.map((table) => tableObject(workbook, sheet, table))),
    ),
    worksheets: collection('WorksheetCollection', () => workbook.sheets.map(sheetObject), {
      getActiveWorksheet: () => sheetObject(workbook.active),
      add(name: string) {
        checkStructure(workbook);
        checkSheetName(name, workbook.sheetNames);
        return sheetObject(workbook.addSheet(name));
      },
    }),
    getActiveCell: () => rangeObject(workbook, workbook.active, { ...workbook.selection[0], rows: 1, columns: 1 }),
    getSelectedRange: () => (workbook.selection.length === 1 ? selected() : refuse('InvalidSelection')),
  });
}
