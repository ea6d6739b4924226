/** The live table behind the chart of P(t), and that chart. */
import { CURVE_STEPS, curveTimes, horizonOf, LIVES_SHOWN, TERMS_SHOWN } from '../../core/life/assess';
import { reliability } from '../../core/life/weibull';
import { itemAt } from '../../core/lists';
import { lifeSheetText } from '../../i18n/life/sheets';
import { addHeaderRow, addHeading, addTitle, caption } from '../common/blocks';
import { decimals, formatted, SERIES_COLORS, STYLES } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import type { Book } from '../model/book';
import type { Chart, Series, Area } from '../model/model';
import { columnOf, f, type Formula } from '../model/formula';
import type { CellRef, CellSpec } from '../model/sheet';
import { P } from './calls';
import type { SettingsCells } from './settings';

/** A curve whose cells hold no numbers stays level at 1, since a chart would draw text as 0. */
export interface Curve {
  readonly name: string;
  readonly rate: CellRef<number | string>;
  readonly shape: CellRef<number | string>;
}

const PLAN_COLOR = 'C62828';
const TERM_COLOR = '808080';
export const CURVE_COLORS = SERIES_COLORS.filter((color) => color !== PLAN_COLOR);
const TIME = formatted(decimals(2));
const PROBABILITY = formatted(decimals(6));

/** `shortestLife` is the cell of the life that the time axis must reach; it may hold words. A wrong input leaves no axis. */
export function addCurveSheet(
  book: Book,
  { tables: { pPlan, years }, guard }: SettingsCells,
  curves: readonly Curve[],
  shortestLife: CellRef<number | string>,
  area: Area,
): Chart {
  const text = lifeSheetText[book.lang];
  const sheet = book.addSheet(text.sheets.curve, [24, 16, ...curves.map(() => (curves.length > 1 ? 12 : 18))]);
  const cell = (value: number, formula: Formula, style = PROBABILITY): CellSpec<number> => ({ value, formula, style });
  const pointOn = ({ rate, shape }: Curve, time: CellRef<number>): CellSpec<number> =>
    cell(
      typeof rate.value === 'number' ? reliability(rate.value, Number(shape.value), time.value) : 1,
      f`IF(ISNUMBER(${rate}),${P(rate, shape, time)},1)`,
    );

  addTitle(sheet, text.chart);
  const [, horizon] = sheet.addRow(
    caption(text.horizon),
    cell(
      horizonOf(years.value, typeof shortestLife.value === 'number' ? shortestLife.value : undefined),
      f`IF(${guard.errors}=0,MAX(${TERMS_SHOWN}*${years},ROUNDUP(${LIVES_SHOWN}*N(${shortestLife}),0)),0)`,
      STYLES.number,
    ),
  );
  sheet.addGap();
  addHeaderRow(sheet, [text.time, text.planLevel, ...curves.map(({ name }) => name)]);
  const table = sheet.at(sheet.nextRow, 0, CURVE_STEPS + 1, sheet.widths.length);
  const rows = curveTimes(horizon.value).map((value, step) => {
    const [time, plan] = sheet.addRow(
      cell(value, f`${horizon}*${step}/${CURVE_STEPS}`, TIME),
      cell(pPlan.value, pPlan),
    );
    return [plan, ...curves.map((curve, index) => sheet.put(time.row, plan.column + 1 + index, pointOn(curve, time)))];
  });

  addHeading(sheet, text.termLine);
  const lastRow = itemAt(rows, CURVE_STEPS);
  const lowest = cell(
    Math.min(...lastRow.map(({ value }) => value)),
    f`MIN(${sheet.at(table.row + CURVE_STEPS, 1, 1, lastRow.length)})`,
  );
  const term = sheet.at(sheet.nextRow, 0, 2, 2);
  sheet.addRow(cell(years.value, years, TIME), lowest);
  sheet.addRow(cell(years.value, years, TIME), { value: 1, style: PROBABILITY });

  markVoid(sheet, table, guard);
  const x = columnOf(table, 0);
  const series: Series[] = [
    ...curves.map(({ name }, index) => ({
      name,
      x,
      y: columnOf(table, 2 + index),
      color: itemAt(CURVE_COLORS, index),
    })),
    { name: text.planLevel, x, y: columnOf(table, 1), color: PLAN_COLOR, line: 'dashed' },
    { name: text.termLine, x: columnOf(term, 0), y: columnOf(term, 1), color: TERM_COLOR, line: 'dashed' },
  ];
  return {
    type: 'scatter',
    title: text.chart,
    area,
    x: { title: text.time, min: 0, numberFormat: 'General' },
    y: { title: text.reliability, max: 1, numberFormat: decimals(3) },
    series,
  };
}
