/** The live tables behind the probability plot, and that chart. */
import { type FitStudy, LINE_STEPS } from '../../../core/life/fit-study';
import { itemAt } from '../../../core/lists';
import { fitText } from '../../../i18n/life/fit';
import { addHeaderRow, addHeading, addRemark, addTitle } from '../../common/blocks';
import type { Guard } from '../../common/inputs';
import { decimals, FORMATS, formatted, SERIES_COLORS, STYLES } from '../../common/theme';
import { markVoid } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import type { Chart, Area, CellStyle, Ref } from '../../model/model';
import { columnOf, f, rowOf, type Formula } from '../../model/formula';
import type { CellRef, Sheet } from '../../model/sheet';
import type { Bounds } from './bounds';
import type { RecordColumns } from './records';

interface PlotBasis extends Record<'failures' | 'shape' | 'scale' | 'start', Ref> {
  readonly study: FitStudy;
  readonly records: RecordColumns;
  readonly bounds: Bounds;
  readonly guard: Guard;
}

const WIDTHS = [14, 14, 14, 14, 14, 14];
const HAZARD = formatted(FORMATS.scientific);
const FINE = formatted(decimals(4));

/** Puts cells one after another along the sheet's next row. */
function rowWriter(sheet: Sheet): (value: number, formula: Formula, style: CellStyle) => CellRef<number> {
  const row = sheet.nextRow++;
  let column = 0;
  return (value, formula, style) => sheet.put(row, column++, { value, formula, style });
}

function addPoints(sheet: Sheet, { study: { points }, records, guard, start }: PlotBasis): Ref {
  const table = sheet.at(sheet.nextRow, 0, points.length, 4);
  const lastRank = rowOf(records.failureRank, records.failureRank.rows - 1);
  points.forEach((point, step) => {
    const put = rowWriter(sheet);
    const rank = f`1+INT(${step}*(${lastRank}-1)/${Math.max(1, points.length - 1)})`;
    const number = put(point.index + 1, f`MATCH(${rank},${records.failureRank},0)`, STYLES.number);
    put(point.time, f`INDEX(${records.time},${number})`, STYLES.number);
    const before = f`IF(${number}=1,${start},INDEX(${records.survival},${number}-1))`;
    const survival = put(point.survival, f`(${before}+INDEX(${records.survival},${number}))/2`, formatted(decimals(6)));
    put(point.cumulativeHazard, guard.result(f`-LN(${survival})`), HAZARD);
  });
  return table;
}

function addLine(sheet: Sheet, { study, records, bounds, failures, shape, scale }: PlotBasis, from: Ref): Ref {
  const table = sheet.at(sheet.nextRow, 0, study.line.length, WIDTHS.length);
  const to = rowOf(records.time, records.time.rows - 1);
  const { first, second, determinant, quantile, whileFresh } = bounds;
  study.line.forEach((point, step) => {
    const put = rowWriter(sheet);
    const time = put(point.time, f`${from}*(${to}/${from})^(${step}/${LINE_STEPS})`, formatted(decimals(2)));
    const z = put(point.z, f`${shape}*LN(${time}/${scale})`, FINE);
    const error = put(
      point.error,
      whileFresh(f`SQRT((${failures}*(1+${z}^2)+${second}-2*${z}*${first})/${determinant})`),
      FINE,
    );
    put(point.estimate, whileFresh(f`EXP(${z})`), HAZARD);
    put(point.lower, whileFresh(f`EXP(${z}-${quantile}*${error})`), HAZARD);
    put(point.upper, whileFresh(f`EXP(${z}+${quantile}*${error})`), HAZARD);
  });
  return table;
}

export function addPlotSheet(book: Book, basis: PlotBasis, area: Area): Chart {
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.plot, WIDTHS);
  addTitle(sheet, text.chart);
  addRemark(sheet, text.pointsHint);
  addHeading(sheet, text.points);
  addHeaderRow(sheet, [text.recordNumber, text.time, text.reliability, text.cumulativeHazard]);
  const points = addPoints(sheet, basis);
  addHeading(sheet, text.line);
  addHeaderRow(sheet, [text.time, 'z', `${text.logError} z`, text.cumulativeHazard, text.lower, text.upper]);
  const line = addLine(sheet, basis, rowOf(columnOf(points, 1), 0));

  for (const table of [points, line]) markVoid(sheet, table, basis.guard);
  const x = columnOf(line, 0);
  const [blue, orange, green, , red] = SERIES_COLORS;
  // Left to itself, Excel starts a log axis at 1 however long the times are.
  const min = 10 ** Math.floor(Math.log10(itemAt(basis.study.points, 0).time));
  return {
    type: 'scatter',
    title: text.chart,
    area,
    x: { title: text.time, log: true, min, numberFormat: 'General' },
    y: { title: text.cumulativeHazard, log: true, numberFormat: 'General' },
    series: [
      { name: text.points, x: columnOf(points, 1), y: columnOf(points, 3), color: orange, line: 'none', markers: true },
      { name: text.line, x, y: columnOf(line, 3), color: blue },
      { name: text.lower, x, y: columnOf(line, 4), color: green, line: 'dashed' },
      { name: text.upper, x, y: columnOf(line, 5), color: red, line: 'dashed' },
    ],
  };
}
