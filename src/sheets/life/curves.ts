/** The live table behind the chart of P(t), and that chart. */
import { CURVE_STEPS, curveTimes, horizonOf, LIVES_SHOWN, TERMS_SHOWN } from '../../core/life/assess';
import { reliability } from '../../core/life/weibull';
import { itemAt } from '../../core/lists';
import { lifeSheetText } from '../../i18n/life/sheets';
import { addHeading, addTitle } from '../common/blocks';
import { fixed, live } from '../common/figures';
import { addRows, Row } from '../common/rows';
import { decimals, SERIES_COLORS } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import type { Book } from '../model/book';
import { columnOf, f, spanAll } from '../model/formula';
import type { Area, Chart, Series } from '../model/model';
import type { CellRef } from '../model/sheet';
import { P } from './calls';
import type { SettingsCells } from './settings';

/** A curve whose cells hold no numbers stays level at 1, since a chart would draw text as 0. */
export interface Curve extends Record<'rate' | 'shape' | 'life', CellRef<number | string>> {
  readonly name: string;
}

const [, , , , PLAN_COLOR, TERM_COLOR] = SERIES_COLORS;
export const CURVE_COLORS = SERIES_COLORS.filter((color) => color !== PLAN_COLOR);
const TIME = fixed(2);
const PROBABILITY = fixed(6);

/** The time axis reaches the first curve's life, which is the shortest. A wrong input leaves no axis. */
export function addCurveSheet(book: Book, settings: SettingsCells, curves: readonly Curve[], area: Area): Chart {
  const [text, { pPlan, years }, { guard }] = [lifeSheetText[book.lang], settings.tables, settings];
  const { life } = itemAt(curves, 0);
  const sheet = book.addSheet(text.sheets.curve, [24, 16, ...curves.map(() => (curves.length > 1 ? 12 : 18))]);
  addTitle(sheet, text.chart);
  const length = horizonOf(years.value, typeof life.value === 'number' ? life.value : undefined);
  const longer = f`MAX(${TERMS_SHOWN}*${years},ROUNDUP(${LIVES_SHOWN}*N(${life}),0))`;
  const horizon = new Row(sheet).label(text.horizon).live(length, f`IF(${guard.errors}=0,${longer},0)`);
  sheet.addGap();
  const table = sheet.at(sheet.nextRow + 1, 0, CURVE_STEPS + 1, sheet.widths.length);
  const headings = [text.time, text.planLevel, ...curves.map(({ name }) => name)];
  const rows = addRows(sheet, headings, curveTimes(length), (row, value, step) => {
    const time = row.live(value, f`${horizon}*${step}/${CURVE_STEPS}`, TIME);
    const plan = row.live(pPlan.value, pPlan, PROBABILITY);
    const points = curves.map(({ rate, shape }) => {
      const p = typeof rate.value === 'number' ? reliability(rate.value, Number(shape.value), value) : 1;
      return row.live(p, f`IF(ISNUMBER(${rate}),${P(rate, shape, time)},1)`, PROBABILITY);
    });
    return [plan, ...points];
  });

  addHeading(sheet, text.termLine);
  const last = itemAt(rows, CURVE_STEPS);
  const [end, term] = [live(years.value, years, TIME), sheet.at(sheet.nextRow, 0, 2, 2)];
  sheet.addRow(end, live(Math.min(...last.map(({ value }) => value)), f`MIN(${spanAll(last)})`, PROBABILITY));
  sheet.addRow(end, { value: 1, style: PROBABILITY });

  markVoid(sheet, table, guard);
  const x = columnOf(table, 0);
  const series: Series[] = [
    ...curves.map(({ name }, at) => ({ name, x, y: columnOf(table, 2 + at), color: itemAt(CURVE_COLORS, at) })),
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
