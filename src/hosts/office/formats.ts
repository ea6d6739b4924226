/** How a sheet looks. Each property of its cells is set once for every rectangle that shares its value. */
import { LAST_YEAR } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { keysOf } from '../../core/lists';
import { SHEET_SIZE } from '../../sheets/convert/formula-text';
import {
  FONT,
  PAGE_MARGINS_CM,
  type Area,
  type CellStyle,
  type Highlight,
  type Ref,
  type SheetModel,
  type ValidationRule,
} from '../../sheets/model/model';
import { NAMESPACE, renderCondition, type Naming } from '../../sheets/model/render';
import { columnPoints, rowPoints, usedRows } from '../geometry';
import { bytesOfActions, bytesOfData, finishing, rectanglesBy, type SheetStep } from './batches';
import { oneCell, rangeAt } from './excel';

// Frozen panes, the filter and the printed page.

/** `&P` and `&N` are the page's number and the count of pages. */
const PAGE_NUMBER = '&8&P / &N';

function freeze(sheet: Excel.Worksheet, { rows, columns }: NonNullable<SheetModel['frozen']>): void {
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

export function* layoutSteps({ frozen, filter, page }: SheetModel, footer: string): Generator<SheetStep> {
  if (frozen) yield finishing('freeze', 2, (sheet) => freeze(sheet, frozen));
  if (filter) yield finishing('filter', 2, (sheet) => sheet.autoFilter.apply(rangeAt(sheet, filter)));

  const { landscape, onePage, printArea, repeatRows, breaksBefore = [] } = page;
  /** A step each, since Excel may refuse one alone, as it does the paper size on a computer with no printer. */
  const step = (queue: SheetStep['queue']): SheetStep => finishing('page', 2, queue);
  // 0 pages down is as many as it takes.
  const zoom = { horizontalFitToPages: 1, verticalFitToPages: onePage ? 1 : 0 };
  const margins = { ...PAGE_MARGINS_CM, footer: PAGE_MARGINS_CM.bottom / 2 };
  const footers = { leftFooter: `&8 ${footer.replace(/&/g, '&&')}`, rightFooter: PAGE_NUMBER };
  yield step(({ pageLayout }) => pageLayout.set({ paperSize: 'A4' }));
  yield step(({ pageLayout }) => pageLayout.set({ orientation: landscape ? 'Landscape' : 'Portrait' }));
  yield step(({ pageLayout }) => pageLayout.set({ zoom }));
  yield step(({ pageLayout }) => pageLayout.setPrintMargins('Centimeters', margins));
  yield step(({ pageLayout }) => pageLayout.headersFooters.defaultForAllPages.set(footers));
  if (printArea) yield step((sheet) => sheet.pageLayout.setPrintArea(rangeAt(sheet, printArea)));
  if (repeatRows) {
    const rows = { ...repeatRows, column: 0, columns: SHEET_SIZE.columns };
    yield step((sheet) => sheet.pageLayout.setPrintTitleRows(rangeAt(sheet, rows)));
  }
  for (const row of breaksBefore) {
    yield step((sheet) => sheet.horizontalPageBreaks.add(rangeAt(sheet, oneCell(row, 0))));
  }
}

// Data validation and conditional formats.

/** A bare year typed into a date cell is a day before this one in either date system. */
const FIRST_DATE = '1910-01-01';
const MAX_MESSAGE = 255;
const LARGEST = 1e300;

/** "Between" includes its ends, so an excluded end moves inwards by the least that matters. */
function nextTo(end: number, direction: 1 | -1, whole = false): number {
  if (whole) return direction * (Math.floor(direction * end) + 1);
  return end + direction * (Math.abs(end) * 1e-12 || 1 / LARGEST);
}

/** Bounds go as numbers and never as a formula, so no locale can misread them. */
function numberRule({ min, above, max, below, whole }: Limits): Excel.DataValidationRule {
  const lowest = above === undefined ? (min ?? -LARGEST) : nextTo(above, 1, whole);
  const highest = below === undefined ? max : nextTo(below, -1, whole);
  const bounds: Excel.BasicDataValidation =
    highest !== undefined
      ? { operator: 'Between', formula1: lowest, formula2: highest }
      : { operator: above === undefined ? 'GreaterThanOrEqualTo' : 'GreaterThan', formula1: above ?? lowest };
  return whole ? { wholeNumber: bounds } : { decimal: bounds };
}

function ruleOf(rule: ValidationRule, rangeOf: (ref: Ref) => Excel.Range): Excel.DataValidationRule {
  switch (rule.type) {
    case 'number':
      return numberRule(rule.limits);
    case 'date':
      return { date: { operator: 'Between', formula1: FIRST_DATE, formula2: `${LAST_YEAR}-12-31` } };
    case 'list':
      return { list: { inCellDropDown: true, source: rangeOf(rule.source) } };
  }
}

function addHighlight(range: Excel.Range, formula: string, { fill, color, bold }: Highlight['style']): void {
  const { rule, format } = range.conditionalFormats.add('Custom').custom;
  rule.formula = formula;
  if (fill) format.fill.color = `#${fill}`;
  if (color) format.font.color = `#${color}`;
  if (bold) format.font.bold = true;
}

export function* ruleSteps(
  model: SheetModel,
  naming: Naming,
  rangeIn: (workbook: Excel.Workbook, ref: Ref) => Excel.Range,
): Generator<SheetStep> {
  for (const { area, rule, message } of model.validations) {
    yield {
      bytes: bytesOfActions(6) + bytesOfData(message),
      finish: 'validation',
      queue: (sheet) =>
        rangeAt(sheet, area).dataValidation.set({
          rule: ruleOf(rule, (ref) => rangeIn(sheet.context.workbook, ref)),
          errorAlert: { showAlert: true, style: 'Stop', title: NAMESPACE, message: message.slice(0, MAX_MESSAGE) },
        }),
    };
  }
  // Excel gives each new rule the top priority, and the model's first rule must have it.
  for (const { area, when, style } of [...model.highlights].reverse()) {
    const formula = `=${renderCondition(when, { naming, sheet: model })}`;
    yield {
      bytes: bytesOfActions(6) + bytesOfData(formula),
      finish: 'highlights',
      queue: (sheet) => addHighlight(rangeAt(sheet, area), formula, style),
    };
  }
}

const BORDER_COLOR = '#7F7F7F';
const BOX = ['EdgeTop', 'EdgeBottom', 'EdgeLeft', 'EdgeRight'] as const;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL_ALIGNMENTS = { top: 'Top', middle: 'Center', bottom: 'Bottom' } as const;
const UPRIGHT_DEGREES = 90;

function drawBorder(range: Excel.Range, border: 'box' | 'bottom', { rows, columns }: Area): void {
  const sides = [
    ...(border === 'box' ? BOX : (['EdgeBottom'] as const)),
    ...(rows > 1 ? (['InsideHorizontal'] as const) : []),
    ...(border === 'box' && columns > 1 ? (['InsideVertical'] as const) : []),
  ];
  for (const side of sides) range.format.borders.getItem(side).set({ style: 'Continuous', color: BORDER_COLOR });
}

type Setters = {
  readonly [Key in keyof CellStyle]-?: (range: Excel.Range, value: NonNullable<CellStyle[Key]>, area: Area) => void;
};

const SETTERS: Setters = {
  bold: ({ format }, bold) => format.font.set({ bold }),
  italic: ({ format }, italic) => format.font.set({ italic }),
  size: ({ format }, size) => format.font.set({ size }),
  color: ({ format }, color) => format.font.set({ color: `#${color}` }),
  fill: ({ format }, color) => format.fill.set({ color: `#${color}` }),
  align: ({ format }, align) => format.set({ horizontalAlignment: ALIGNMENTS[align] }),
  valign: ({ format }, align) => format.set({ verticalAlignment: VERTICAL_ALIGNMENTS[align] }),
  wrap: ({ format }, wrapText) => format.set({ wrapText }),
  upright: ({ format }) => format.set({ textOrientation: UPRIGHT_DEGREES }),
  border: drawBorder,
  // Excel spreads a single value over the range, which its typings do not know.
  numberFormat: (range, code) => range.set({ numberFormat: code as unknown as string[][] }),
};

type StyledArea = Area & { readonly style: CellStyle };

function* styleSteps(areas: readonly StyledArea[]): Generator<SheetStep> {
  for (const key of keysOf(SETTERS)) {
    const set = SETTERS[key] as (range: Excel.Range, value: CellStyle[typeof key], area: Area) => void;
    const bytes = bytesOfActions(key === 'border' ? 9 : 2);
    // A number format is more than looks: it tells a date, a percentage or a text from a plain number.
    const finish = key === 'numberFormat' ? undefined : 'looks';
    for (const { area, value } of rectanglesBy(areas, ({ style }) => style[key] || undefined)) {
      yield { bytes, finish, queue: (sheet) => set(rangeAt(sheet, area), value, area) };
    }
  }
}

function* sizeSteps(model: SheetModel): Generator<SheetStep> {
  const columns = model.widths.map((_, column) => oneCell(0, column));
  for (const { area, value } of rectanglesBy(columns, ({ column }) => columnPoints(model, column))) {
    yield finishing('looks', 2, (sheet) => rangeAt(sheet, area).format.set({ columnWidth: value }));
  }
  const rows = usedRows(model).map((row) => oneCell(row, 0));
  for (const { area, value } of rectanglesBy(rows, ({ row }) => rowPoints(model, row))) {
    yield finishing('looks', 2, (sheet) => rangeAt(sheet, area).format.set({ rowHeight: value }));
  }
}

export function* formatSteps(model: SheetModel): Generator<SheetStep> {
  yield finishing('gridlines', 1, (sheet) => sheet.set({ showGridlines: false }));
  yield finishing('looks', 3, (sheet) =>
    sheet.getRange().untrack().format.set({ font: FONT, verticalAlignment: 'Center' }),
  );
  yield* sizeSteps(model);
  const tableColumns = model.tables.flatMap(({ row, column, rowCount, columns }) =>
    columns.map(({ style }, index) => ({ row, column: column + index, rows: rowCount, columns: 1, style })),
  );
  yield* styleSteps([...model.cells, ...tableColumns.filter(({ rows }) => rows > 0)]);
  for (const cell of model.cells.filter(({ rows, columns }) => rows * columns > 1)) {
    yield finishing('looks', 1, (sheet) => rangeAt(sheet, cell).merge());
  }
}
