/** The live tables behind the probability plot, and that chart. */
import { LINE_STEPS } from '../../../core/life/fit-study';
import { itemAt } from '../../../core/lists';
import { fitText } from '../../../i18n/life/fit';
import { addHeading, addRemark, addTitle } from '../../common/blocks';
import { fixed, SCIENTIFIC } from '../../common/figures';
import { addRows, rangesOf } from '../../common/rows';
import { SERIES_COLORS } from '../../common/theme';
import { markVoid } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { f, rowOf, span } from '../../model/formula';
import type { Area, Chart, Ref } from '../../model/model';
import type { Bounds } from './bounds';
import type { FitCells } from './records';

const WIDTHS = [14, 14, 14, 14, 14, 14];

export function addPlotSheet(book: Book, cells: FitCells, bounds: Bounds, area: Area): Chart {
  const { study, records, guard, failures, shape, scale, start } = cells;
  const { first, second, determinant, quantile, whileFresh } = bounds;
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.plot, WIDTHS);
  const lastOf = (range: Ref): Ref => rowOf(range, range.rows - 1);
  addTitle(sheet, text.chart);
  addRemark(sheet, text.pointsHint);

  addHeading(sheet, text.points);
  const pointHeadings = [text.recordNumber, text.time, text.reliability, text.cumulativeHazard];
  const pointRows = addRows(sheet, pointHeadings, study.points, (row, point, step) => {
    const rank = f`1+INT(${step}*(${lastOf(records.failureRank)}-1)/${Math.max(1, study.points.length - 1)})`;
    const number = row.live(point.index + 1, f`MATCH(${rank},${records.failureRank},0)`);
    const x = row.live(point.time, f`INDEX(${records.time},${number})`);
    const before = f`IF(${number}=1,${start},INDEX(${records.survival},${number}-1))`;
    const survival = row.live(point.survival, f`(${before}+INDEX(${records.survival},${number}))/2`, fixed(6));
    return { number, x, y: row.live(point.cumulativeHazard, guard.result(f`-LN(${survival})`), SCIENTIFIC) };
  });

  addHeading(sheet, text.line);
  const [from, to] = [itemAt(pointRows, 0).x, lastOf(records.time)];
  const lineHeadings = [text.time, 'z', `${text.logError} z`, text.cumulativeHazard, text.lower, text.upper];
  const lineRows = addRows(sheet, lineHeadings, study.line, (row, point, step) => {
    const x = row.live(point.time, f`${from}*(${to}/${from})^(${step}/${LINE_STEPS})`, fixed(2));
    const z = row.live(point.z, f`${shape}*LN(${x}/${scale})`, fixed(4));
    const variance = f`(${failures}*(1+${z}^2)+${second}-2*${z}*${first})/${determinant}`;
    const error = row.live(point.error, whileFresh(f`SQRT(${variance})`), fixed(4));
    const y = row.live(point.estimate, whileFresh(f`EXP(${z})`), SCIENTIFIC);
    const lower = row.live(point.lower, whileFresh(f`EXP(${z}-${quantile}*${error})`), SCIENTIFIC);
    const upper = row.live(point.upper, whileFresh(f`EXP(${z}+${quantile}*${error})`), SCIENTIFIC);
    return { x, y, lower, upper };
  });

  const [points, { x, y, lower, upper }] = [rangesOf(pointRows), rangesOf(lineRows)];
  for (const table of [span(points.number, points.y), span(x, upper)]) markVoid(sheet, table, guard);
  const [blue, orange, green, , red] = SERIES_COLORS;
  // Left to itself, Excel starts a log axis at 1 however long the times are.
  const min = 10 ** Math.floor(Math.log10(itemAt(study.points, 0).time));
  return {
    type: 'scatter',
    title: text.chart,
    area,
    x: { title: text.time, log: true, min, numberFormat: 'General' },
    y: { title: text.cumulativeHazard, log: true, numberFormat: 'General' },
    series: [
      { name: text.points, x: points.x, y: points.y, color: orange, line: 'none', markers: true },
      { name: text.line, x, y, color: blue },
      { name: text.lower, x, y: lower, color: green, line: 'dashed' },
      { name: text.upper, x, y: upper, color: red, line: 'dashed' },
    ],
  };
}
