/** The live table behind the chart of P(t), and that chart. */
import { reliability } from '../../core/life/weibull';
import { itemAt } from '../../core/lists';
import { lifeSheetText } from '../../i18n/life/sheets';
import { addHeading, addTitle, live } from '../common/blocks';
import { addRows, rangesOf, Row } from '../common/rows';
import { decimals, fixed, SERIES_COLORS } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import type { Book } from '../model/book';
import { columnOf, f, span } from '../model/formula';
import type { Area, Chart } from '../model/model';
import type { CellRef } from '../model/sheet';
import { P } from './calls';
import type { SettingsCells } from './settings';

const STEPS = 20;
/** The time axis runs to this many terms, or to this many times the life if that is further. */
const TERMS_SHOWN = 2;
const LIVES_SHOWN = 1.25;
const TIME = fixed(2);
const PROBABILITY = fixed(6);

type Law = Readonly<Record<'rate' | 'shape' | 'life', CellRef>>;

/** A wrong input leaves no axis and one point at 1, since a chart would draw text as 0. */
export function addCurveSheet(book: Book, { pPlan, years, guard }: SettingsCells, law: Law, area: Area): Chart {
  const [text, { rate, shape, life }] = [lifeSheetText[book.lang], law];
  const sheet = book.addSheet(text.sheets.curve, [24, 16, 18]);
  addTitle(sheet, text.chart);
  const length = Math.max(TERMS_SHOWN * years.value, Math.ceil(LIVES_SHOWN * (Number(life.value) || 0)));
  const longer = f`MAX(${TERMS_SHOWN}*${years},ROUNDUP(${LIVES_SHOWN}*N(${life}),0))`;
  const horizon = new Row(sheet).label(text.horizon).live(length, f`IF(ISNUMBER(${rate}),${longer},0)`);
  sheet.addGap();
  const times = Array.from({ length: STEPS + 1 }, (_, step) => (length * step) / STEPS);
  const rows = addRows(sheet, [text.time, text.planLevel, text.reliability], times, (row, time, step) => {
    const x = row.live(time, f`${horizon}*${step}/${STEPS}`, TIME);
    const plan = row.live(pPlan.value, pPlan, PROBABILITY);
    const p = reliability(Number(rate.value), Number(shape.value), time);
    return { x, plan, y: row.live(p, f`IF(ISNUMBER(${rate}),${P(rate, shape, x)},1)`, PROBABILITY) };
  });

  addHeading(sheet, text.termLine);
  const [last, end] = [itemAt(rows, STEPS), live(years.value, years, TIME)];
  const lowest = live(Math.min(last.plan.value, last.y.value), f`MIN(${last.plan},${last.y})`, PROBABILITY);
  const term = sheet.at(sheet.nextRow, 0, 2, 2);
  for (const p of [lowest, { value: 1, style: PROBABILITY }]) sheet.addRow(end, p);

  const { x, y, plan } = rangesOf(rows);
  markVoid(sheet, span(x, y), guard);
  const [blue, , , , red, grey] = SERIES_COLORS;
  return {
    type: 'scatter',
    title: text.chart,
    area,
    x: { title: text.time, min: 0, numberFormat: 'General' },
    y: { title: text.reliability, max: 1, numberFormat: decimals(3) },
    series: [
      { name: text.reliability, x, y, color: blue },
      { name: text.planLevel, x, y: plan, color: red, line: 'dashed' },
      { name: text.termLine, x: columnOf(term, 0), y: columnOf(term, 1), color: grey, line: 'dashed' },
    ],
  };
}
