/** The sheets behind a fit's first page: its records, the sums that give its bounds, and the points of its plot. */
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import { RECORD_LIMITS, Z_95 } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { itemAt, recordOf } from '../../../core/lists';
import type { Lang } from '../../../i18n/language';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life';
import { addFigure, addHeading, addRemark, addTitle, type FigureTerms, live } from '../../common/blocks';
import { NO, NO_RESULT, numberRule, YES, yesNo, type Guard } from '../../common/inputs';
import { LongTable, type LongColumn } from '../../common/long-table';
import { addRows, rangesOf } from '../../common/rows';
import { fixed, SCIENTIFIC, SERIES_COLORS, STYLES, WHOLE } from '../../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { f, rowOf, span } from '../../model/formula';
import type { Area, Chart, Formula, Ref } from '../../model/model';
import { addRowChecks, type RowChecks } from '../row-checks';

// The records in order of time, with the running columns that the plot and the bounds need.

export const FIT_PREFIX = 'GRF_';

const INPUT_KEYS = ['time', 'failed', 'count', 'entry'] as const;
const RUNNING_KEYS = ['running', 'unseen', 'survival', 'failureRank'] as const;
const KEYS = ['sourceRow', ...INPUT_KEYS, ...RUNNING_KEYS, 'z', 'entryZ', 'hazard', 'entryHazard'] as const;
const WIDTHS = [11, 12, 8, 10, 13, 11, 14, 13, 14, 13, 14, 12, 12];

type Key = (typeof KEYS)[number];
type Study = FitStudy<RecordRow>;
type Ranked = Study['ranked'][number];
type RecordColumns = Readonly<Record<Key, Ref>>;

interface Records {
  readonly table: LongTable<Key, Ranked>;
  readonly checks: RowChecks;
}

/** Its table is filled by `fillRecords`. */
export function addRecordsSheet(working: WorkingSheet, { ranked }: Study, lang: Lang): Records {
  const text = fitText[lang];
  const target = working.addSheet(text.sheets.records, WIDTHS);
  addTitle(target.sheet, text.sheets.records);
  addRemark(target.sheet, text.recordsHint);
  const table = new LongTable(target.sheet, KEYS, ranked);
  const { cells, above } = table;
  const checks = addRowChecks(target, ranked.length, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cells[key],
      label: text[key],
      rule: key === 'failed' ? target.checks.yesNoRule : numberRule(RECORD_LIMITS[key], lang),
    })),
    together: [
      { cell: cells.time, label: text.unsorted, holds: f`${cells.time}>=N(${above.time})` },
      { cell: cells.entry, label: text.entryTooLate, holds: f`${cells.entry}<${cells.time}` },
    ],
  });
  table.freeze(0);
  return { table, checks };
}

type Total = 'failures' | 'survivors' | 'lateEntries' | 'earliest' | 'longest';

/** The cells of the first sheet, on which the others build. `start` is the fitted P at the earliest entry. */
export interface FitCells extends Record<Total | 'shape' | 'scale' | 'start' | 'pPlan' | 'fewFailures', Ref> {
  readonly study: Study;
  readonly guard: Guard;
  readonly records: RecordColumns;
}

/** The fitted −ln P at an age. */
const hazardAt = ({ fit }: Study, age = 0): number => (age / fit.scale.estimate) ** fit.shape.estimate;

export function fillRecords({ table, checks }: Records, fit: FitCells, lang: Lang): void {
  const { shape, scale, failures, survivors, lateEntries, start, study } = fit;
  const [text, { cells, above, ranges }] = [fitText[lang], table];
  const { time, count, entry } = cells;
  const isFailure = f`${cells.failed}=${YES}`;
  const hazard = f`${count}/(${cells.running}-${cells.unseen})`;
  const notEntered = f`SUMIF(${ranges.entry},">="&${time},${ranges.count})`;
  const survived = f`IF(ISNUMBER(${above.survival}),${above.survival},${start})`;
  const running = {
    running: f`IF(ISNUMBER(${above.running}),${above.running}-${above.count},${failures}+${survivors})`,
    unseen: f`IF(${lateEntries}=0,0,IF(${time}=${above.time},${above.unseen},${notEntered}))`,
    survival: f`${survived}*IF(${isFailure},IF(${lateEntries}=0,1-${hazard},EXP(-${hazard})),1)`,
    failureRank: f`N(${above.failureRank})+IF(${isFailure},1,0)`,
  };
  const [alpha, eta] = [study.fit.shape.estimate, study.fit.scale.estimate];
  const zAt = (age = 0): number => (age === 0 ? 0 : alpha * Math.log(age / eta));
  const zOf = (age: Ref): Formula => f`${shape}*LN(${age}/${scale})`;
  const columns: Record<Key, LongColumn<Ranked>> = {
    sourceRow: [text.sourceRow, STYLES.number, ({ record }) => record.row],
    time: [text.time, STYLES.input, ({ record }) => record.time],
    failed: [text.failed, STYLES.input, ({ record }) => yesNo(record.failed)],
    count: [text.count, STYLES.input, ({ record }) => record.count],
    entry: [text.entry, STYLES.input, ({ record }) => record.entry ?? 0],
    ...recordOf(RUNNING_KEYS, (key): LongColumn<Ranked> => {
      return [text[key], key === 'survival' ? fixed(6) : WHOLE, (ranked) => ranked[key], running[key]];
    }),
    z: ['z = α·ln(t / η)', fixed(4), ({ record }) => zAt(record.time), zOf(time)],
    entryZ: ['z_{0} = α·ln(t_{0} / η)', fixed(4), ({ record }) => zAt(record.entry), f`IF(${entry}=0,0,${zOf(entry)})`],
    hazard: ['(t / η)^{α}', fixed(6), ({ record }) => hazardAt(study, record.time), f`EXP(${cells.z})`],
    entryHazard: [
      '(t_{0} / η)^{α}',
      fixed(6),
      ({ record }) => hazardAt(study, record.entry),
      f`(${entry}/${scale})^${shape}`,
    ],
  };
  table.fill(columns, checks.columns);
  markVoid(table.sheet, span(ranges.running, ranges.entryHazard), fit.guard);
}

/** What the records come to, and the checks of them as a whole. */
export function addTotals({ sheet, lang, checks }: InputSheet, study: Study, records: Records): Record<Total, Ref> {
  const text = fitText[lang];
  const { time, failed, count, entry } = records.table.ranges;
  const addCount = (key: Total & keyof Study['fit'], formula: Formula, symbol?: string): Ref => {
    const spec = { ...live(study.fit[key], formula, WHOLE, FIT_PREFIX + key), symbol: symbol && `${symbol}_отк` };
    return addFigure(sheet, { name: text[key], symbol, unit: text.pieces }, spec);
  };
  addHeading(sheet, text.sheets.records);
  const failures = addCount('failures', f`SUMIF(${failed},${YES},${count})`, 'r');
  const survivors = addCount('survivors', f`SUMIF(${failed},${NO},${count})`);
  const lateEntries = addCount('lateEntries', f`SUMIF(${entry},">0",${count})`);
  const earliest = addFigure(sheet, { name: text.earliest }, live(study.earliest, f`MIN(${entry})`));
  const longest = addFigure(sheet, { name: text.longest }, live(study.longest, f`MAX(${time})`));
  const hasWrongRecord = f`${records.checks.errors}>0`;
  const hasEarlierFailure = f`SUMPRODUCT((${failed}=${YES})*(${time}<${longest}))>0`;
  checks.together(f`OR(${hasWrongRecord},${failures}>0)`, failures, text.noFailures);
  checks.together(f`OR(${hasWrongRecord},${failures}=0,${hasEarlierFailure})`, failures, text.noMaximum);
  checks.together(f`OR(MIN(${time})<${FIRST_YEAR},${longest}>${LAST_YEAR})`, longest, text.calendarYears);
  return { failures, survivors, lateEntries, earliest, longest };
}

// Live sums at the estimates: they show that the estimates still maximise the likelihood, and give the bounds.

/** The residual is rounded to this many decimals, and is then 0 while the estimates fit the records. */
const RESIDUAL_DECIMALS = 8;
export const SYMBOLS = { shape: 'α', scale: 'η' } as const;

export interface Bounds {
  /** The ratio of each upper bound to its estimate, and of that to its lower bound. */
  readonly spreads: Record<keyof typeof SYMBOLS, Formula>;
  /** Whether the inputs are sound and the estimates are theirs. */
  readonly isFresh: Formula;
  /** The formula while that is so, and a dash otherwise. */
  readonly whileFresh: (formula: Formula) => Formula;
}

export function addBoundsSheet(book: Book, working: WorkingSheet, cells: FitCells): Bounds {
  const { study, guard, failures, shape } = cells;
  const { count, failed, z, entryZ, hazard, entryHazard } = cells.records;
  const { information, logErrors, failures: r } = study.fit;
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.working, [38, 8, 18, 0.5, 32]);
  const add = (terms: FigureTerms, value: number, formula?: Formula, name?: string): Ref => {
    const spec = live(value, formula, fixed(RESIDUAL_DECIMALS), name);
    return addFigure(sheet, terms, { ...spec, symbol: working.nameFor(terms.symbol) });
  };
  const addSum = (symbol: string, how: string, value: number, term: Formula): Ref =>
    add({ name: text.sum, symbol, how }, value, f`SUMPRODUCT(${count}*(${term}))`);
  addTitle(sheet, text.workingTitle);
  addRemark(sheet, text.workingHint);
  const total = addSum('S_{0}', 'Σ k·e^{z}', r, f`${hazard}-${entryHazard}`);
  const first = addSum('S_{1}', 'Σ k·z·e^{z}', information.first, f`${z}*${hazard}-${entryZ}*${entryHazard}`);
  const squares = f`${z}^2*${hazard}-${entryZ}^2*${entryHazard}`;
  const second = addSum('S_{2}', 'Σ k·z^{2}·e^{z}', information.second, squares);
  const failedZ = f`SUMPRODUCT((${failed}=${YES})*${count}*${z})`;
  const overFailures = add({ name: text.failureSum, symbol: 'Z', how: 'Σ k·z' }, information.first - r, failedZ);
  markVoid(sheet, span(total, overFailures), guard);

  const misfit = f`ABS(${total}-${failures})+ABS(${first}-${overFailures}-${failures})`;
  const residual = add(
    { name: text.residual, how: '(|S_{0} − r| + |S_{1} − Z − r|) / r' },
    0,
    guard.result(f`IFERROR(ROUND((${misfit})/${failures},${RESIDUAL_DECIMALS}),${NO_RESULT})`),
    `${FIT_PREFIX}residual`,
  );
  const isFresh = f`${residual}=0`;
  const whileFresh = (formula: Formula): Formula => f`IF(${isFresh},${formula},${NO_RESULT})`;
  const determinant = add(
    { name: text.determinant, symbol: 'Δ', how: 'r·(r + S_{2}) − S_{1}^{2}' },
    information.determinant,
    whileFresh(f`${failures}*(${failures}+${second})-${first}^2`),
  );
  const quantile = add({ name: text.quantile, symbol: 'u' }, Z_95);
  const addSpread = (key: keyof typeof SYMBOLS, how: string, formula: Formula): Formula => {
    const error = add({ name: `${text.logError} ln ${SYMBOLS[key]}`, how }, logErrors[key], whileFresh(formula));
    return f`EXP(${quantile}*${error})`;
  };
  const spreads = {
    shape: addSpread('shape', '√(r / Δ)', f`SQRT(${failures}/${determinant})`),
    scale: addSpread('scale', '√((r + S_{2}) / Δ) / α', f`SQRT((${failures}+${second})/${determinant})/${shape}`),
  };
  return { spreads, isFresh, whileFresh };
}

// The live tables behind the probability plot, and that chart.

const CUMULATIVE_HAZARD = '−ln P(t)';

export function addPlotSheet(book: Book, cells: FitCells, whileFresh: Bounds['whileFresh'], area: Area): Chart {
  const { study, records, guard, shape, scale, start, longest } = cells;
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.plot, [14, 14, 14, 14]);
  const failureRecords = rowOf(records.failureRank, records.failureRank.rows - 1);
  addTitle(sheet, text.chart);

  addHeading(sheet, text.points);
  const pointHeadings = [text.recordNumber, text.time, text.survival, CUMULATIVE_HAZARD];
  const pointRows = addRows(sheet, pointHeadings, study.points, (row, point, step) => {
    const rank = f`1+INT(${step}*(${failureRecords}-1)/${Math.max(1, study.points.length - 1)})`;
    const number = row.live(point.index + 1, f`MATCH(${rank},${records.failureRank},0)`);
    const x = row.live(point.time, f`INDEX(${records.time},${number})`);
    const before = f`IF(${number}=1,${start},INDEX(${records.survival},${number}-1))`;
    const survival = row.live(point.survival, f`(${before}+INDEX(${records.survival},${number}))/2`, fixed(6));
    return { number, x, y: row.live(point.cumulativeHazard, guard.result(f`-LN(${survival})`), SCIENTIFIC) };
  });

  // The law is straight on these axes, so its ends are enough.
  addHeading(sheet, text.line);
  const ends = [itemAt(pointRows, 0).x, { ...longest, value: study.longest }];
  const lineRows = addRows(sheet, [text.time, CUMULATIVE_HAZARD], ends, (row, end) => {
    const x = row.live(end.value, end);
    return { x, y: row.live(hazardAt(study, end.value), whileFresh(f`(${x}/${scale})^${shape}`), SCIENTIFIC) };
  });

  const [points, line] = [rangesOf(pointRows), rangesOf(lineRows)];
  markVoid(sheet, span(points.number, points.y), guard);
  const [blue, orange] = SERIES_COLORS;
  // Left to itself, Excel starts a log axis at 1 however long the times are.
  const min = 10 ** Math.floor(Math.log10(itemAt(study.points, 0).time));
  return {
    type: 'scatter',
    title: text.chart,
    area,
    x: { title: text.time, log: true, min, numberFormat: 'General' },
    y: { title: CUMULATIVE_HAZARD, log: true, numberFormat: 'General' },
    series: [
      { name: text.points, x: points.x, y: points.y, color: orange, line: 'none', markers: true },
      { name: text.line, ...line, color: blue },
    ],
  };
}
