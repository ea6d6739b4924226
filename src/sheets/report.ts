/** Puts a report's notes, tables and plots on a sheet. Its lists are left to the sheet, which has room for more columns. */
import { itemAt } from '../core/lists';
import type { Lang } from '../i18n/language';
import { networkText } from '../i18n/network/report';
import { partsOf, type Format, type Report, type Table } from '../report/model';
import { GAP, type Plot, type Point } from '../report/plot';
import { addHeading, caption, header } from './common/blocks';
import { LongTable, type LongColumn } from './common/long-table';
import { CAUTION, decimals, FORMATS, formatted, SERIES_COLORS, STYLES } from './common/theme';
import type { Area, Axis, CellStyle, Series } from './model/model';
import type { CellSpec, Sheet } from './model/sheet';

const NUMBER_FORMATS = { ...FORMATS, signed: '+#,##0;-#,##0;0', plain: 'General', year: '0' };
const LINES = { line: 'solid', dashed: 'dashed', dots: 'none', bold: 'solid' } as const;
const CHART_ROWS = 17;

export const figureStyle = (format: Format): CellStyle =>
  formatted(typeof format === 'number' ? `#,##${decimals(format)}` : NUMBER_FORMATS[format]);

/** What a sheet adds to a cell of a table, such as its formula. The headings are row −1. */
export type Additions = (row: number, column: number) => Partial<CellSpec> | undefined;

/** Each row's label spans so many `columns`. */
export function addFigures(sheet: Sheet, table: Table, columns: number, additions?: Additions): void {
  const { head, cells = table.rows, isLabelled, totalRow } = table;
  const addRow = (row: number, specs: readonly CellSpec[]): unknown =>
    sheet.addRow(
      ...specs.map((spec, column) => {
        const own = additions?.(row, column);
        const style = { ...spec.style, ...(row === totalRow && { bold: true }), ...own?.style };
        return { ...spec, columns: column === 0 ? columns : 1, ...own, style };
      }),
    );
  const headings = head.map((text) => header(text));
  addRow(-1, headings);
  cells.forEach((row, index) => {
    const specs = row.map((cell): CellSpec => {
      if (typeof cell !== 'string') return { value: cell[0], style: figureStyle(cell[1]) };
      return isLabelled ? caption(cell) : { value: cell, style: STYLES.label };
    });
    addRow(index, specs);
  });
}

/** A plot with the room that was kept for it. */
export type Placed = readonly [Plot, Area];

/** The labels of its tables span so many `columns`. Its plots wait for `addPlots`. */
export function addReport(sheet: Sheet, report: Report, columns = 1): Placed[] {
  const addText = (value: string, style: CellStyle): unknown =>
    sheet.addRow({ value, style, columns: sheet.printedColumns });
  return partsOf(report).flatMap((part): Placed[] => {
    if (typeof part === 'string') addText(part, STYLES.paragraph);
    else if (part.kind === 'note') addText(part.text, part.tone === 'hint' ? STYLES.remark : CAUTION);
    else if (part.kind === 'table') addFigures(sheet, part, columns);
    else if (part.kind === 'plot') {
      sheet.addGap();
      return [[part, { ...sheet.reserve(CHART_ROWS + 1), rows: CHART_ROWS }]];
    } else if (part.kind === 'group' || part.kind === 'detail') {
      if (part.kind === 'group' && part.title) addHeading(sheet, part.title);
      return addReport(sheet, part.content, columns);
    }
    return [];
  });
}

/** Ends what is printed of the sheet, since the plots' data comes under it. */
export function addPlots(sheet: Sheet, placed: readonly Placed[], lang: Lang): void {
  sheet.page = { ...sheet.page, printArea: sheet.at(0, 0, sheet.nextRow, sheet.printedColumns) };
  for (const [plot, area] of placed) {
    const series = plot.series.map(({ name, kind = 'line', points, color }, index): Series => {
      addHeading(sheet, networkText[lang].chartData(name));
      const table = new LongTable(sheet, ['x', 'y'], points);
      const column = (axis: 0 | 1, { label }: Plot['x']): LongColumn<Point> => [
        label,
        figureStyle(2),
        (point) => (point === GAP ? null : point[axis]),
      ];
      table.fill({ x: column(0, plot.x), y: column(1, plot.y) });
      return {
        name,
        ...table.ranges,
        color: color?.replace('#', '') ?? itemAt(SERIES_COLORS, index),
        line: LINES[kind],
        markers: kind === 'dots' || kind === 'bold',
        tags: points.map(([, , tag]) => tag),
      };
    });
    const axis = ({ label, min = 0, max }: Plot['x']): Axis => ({ title: label, min, max, numberFormat: 'General' });
    sheet.charts.push({ type: 'scatter', title: plot.title, area, x: axis(plot.x), y: axis(plot.y), series });
  }
}
