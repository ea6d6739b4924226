/** How cells look. Each property is set once for every rectangle that shares its value. */
import { FONT, type Area, type CellStyle, type SheetModel } from '../../sheets/model/model';
import { columnPoints, rowPoints, usedRows } from '../geometry';
import { bytesOfActions, finishing, type SheetStep } from './batches';
import { rangeAt } from './excel';
import { rectanglesBy } from './rectangles';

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

function* propertySteps<Key extends keyof CellStyle>(key: Key, areas: readonly StyledArea[]): Generator<SheetStep> {
  const set = SETTERS[key] as (range: Excel.Range, value: CellStyle[Key], area: Area) => void;
  const bytes = bytesOfActions(key === 'border' ? 9 : 2);
  // A number format is more than looks: it tells a date, a percentage or a text from a plain number.
  const finish = key === 'numberFormat' ? undefined : 'looks';
  for (const { area, value } of rectanglesBy(areas, ({ style }) => style[key] || undefined)) {
    yield { bytes, finish, queue: (sheet) => set(rangeAt(sheet, area), value, area) };
  }
}

function* styleSteps(areas: readonly StyledArea[]): Generator<SheetStep> {
  for (const key of Object.keys(SETTERS) as (keyof CellStyle)[]) yield* propertySteps(key, areas);
}

function* sizeSteps(model: SheetModel): Generator<SheetStep> {
  const columns = model.widths.map((_, column) => ({ row: 0, column, rows: 1, columns: 1 }));
  for (const { area, value } of rectanglesBy(columns, ({ column }) => columnPoints(model, column))) {
    yield finishing('looks', 2, (sheet) => rangeAt(sheet, area).format.set({ columnWidth: value }));
  }
  const rows = usedRows(model).map((row) => ({ row, column: 0, rows: 1, columns: 1 }));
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
