/** The records in order of time, with the running columns that the plot and the bounds need. */
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import { RECORD_LIMITS } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { itemAt, recordOf } from '../../../core/lists';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import { addFigure, addHeaderRow, addHeading, addRemark, addTitle } from '../../common/blocks';
import { NO, numberRule, YES, yesNo, type Guard } from '../../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { eachRow, f, rowOf, span } from '../../model/formula';
import type { Formula, Ref, TableColumn } from '../../model/model';
import type { CellRef } from '../../model/sheet';
import { addRowChecks, type RowChecks } from '../row-checks';

export const FIT_PREFIX = 'GRF_';

const INPUT_KEYS = ['time', 'failed', 'count', 'entry'] as const;
const HEADED_KEYS = ['sourceRow', ...INPUT_KEYS, 'running', 'unseen', 'survival', 'failureRank'] as const;
const KEYS = [...HEADED_KEYS, 'z', 'entryZ', 'hazard', 'entryHazard'] as const;
const WIDTHS = [11, 12, 8, 10, 13, 11, 14, 13, 14, 13, 14, 12, 12];

export type RecordColumns = Readonly<Record<(typeof KEYS)[number], Ref>>;

interface RecordsSheet extends Pick<InputSheet, 'sheet'> {
  /** The ranges that `fillRecords` fills. */
  readonly columns: RecordColumns;
  readonly checks: RowChecks;
}

/** The table's cells for its own formulas: those of each row, or of the row above it. */
const cellsOf = (columns: RecordColumns, offset = 0): RecordColumns =>
  recordOf(KEYS, (key) => eachRow(rowOf(columns[key], offset)));

export function addRecordsSheet({ lang }: Book, working: WorkingSheet, rowCount: number): RecordsSheet {
  const text = fitText[lang];
  const target = working.addSheet(text.sheets.records, WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.sheets.records);
  addRemark(sheet, text.recordsHint);
  const header = sheet.nextRow;
  addHeaderRow(sheet, [
    ...HEADED_KEYS.map((key) => text[key]),
    'z = α·ln(t / η)',
    'z_{0} = α·ln(t_{0} / η)',
    '(t / η)^{α}',
    '(t_{0} / η)^{α}',
  ]);
  const columns = recordOf(KEYS, (_, column) => sheet.at(header + 1, column, rowCount));
  const [cell, above] = [cellsOf(columns), cellsOf(columns, -1)];
  const checks = addRowChecks(target, rowCount, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cell[key],
      label: text[key],
      rule: key === 'failed' ? target.checks.yesNoRule : numberRule(RECORD_LIMITS[key], lang),
    })),
    together: [
      { cell: cell.time, label: text.unsorted, holds: f`${cell.time}>=N(${above.time})` },
      { cell: cell.entry, label: text.entryTooLate, holds: f`${cell.entry}<${cell.time}` },
    ],
  });
  sheet.page = { landscape: true, repeatRows: { row: header, rows: 1 } };
  sheet.frozen = { rows: header + 1, columns: 0 };
  sheet.filter = sheet.at(header, 0, rowCount + 1, sheet.widths.length);
  return { sheet, columns, checks };
}

/** What the records' formulas take from the first sheet. */
interface RecordContext {
  readonly guard: Guard;
  readonly shape: Ref;
  readonly scale: Ref;
  /** Failures and survivors together. */
  readonly items: Formula;
  readonly lateEntries: Ref;
  /** The fitted P at the earliest entry. */
  readonly start: Ref;
}

export function fillRecords(
  { sheet, columns, checks }: RecordsSheet,
  { ranked, fit }: FitStudy<RecordRow>,
  { guard, shape, scale, items, lateEntries, start }: RecordContext,
): void {
  const [cell, above] = [cellsOf(columns), cellsOf(columns, -1)];
  const computed = (format: string, formula: Formula): TableColumn => ({ style: formatted(format), formula });
  const isFailure = f`${cell.failed}=${YES}`;
  const survived = f`IF(ISNUMBER(${above.survival}),${above.survival},${start})`;
  const hazard = f`${cell.count}/(${cell.running}-${cell.unseen})`;
  const notEntered = f`SUMIF(${columns.entry},">="&${cell.time},${columns.count})`;
  const [alpha, eta] = [fit.shape.estimate, fit.scale.estimate];
  sheet.addTable({
    rowCount: ranked.length,
    columns: [
      { style: STYLES.number },
      ...INPUT_KEYS.map(() => ({ style: STYLES.input })),
      computed(FORMATS.whole, f`IF(ISNUMBER(${above.running}),${above.running}-${above.count},${items})`),
      computed(FORMATS.whole, f`IF(${lateEntries}=0,0,IF(${cell.time}=${above.time},${above.unseen},${notEntered}))`),
      computed(decimals(6), f`${survived}*IF(${isFailure},IF(${lateEntries}=0,1-${hazard},EXP(-${hazard})),1)`),
      computed(FORMATS.whole, f`N(${above.failureRank})+IF(${isFailure},1,0)`),
      computed(decimals(4), f`${shape}*LN(${cell.time}/${scale})`),
      computed(decimals(4), f`IF(${cell.entry}=0,0,${shape}*LN(${cell.entry}/${scale}))`),
      computed(decimals(6), f`EXP(${cell.z})`),
      computed(decimals(6), f`(${cell.entry}/${scale})^${shape}`),
      ...checks.columns,
    ],
    rowAt: (index) => {
      const { record, running, unseen, survival, failureRank } = itemAt(ranked, index);
      const { row, time, failed, count, entry = 0 } = record;
      const logs = [time, entry].map((age) => (age === 0 ? 0 : alpha * Math.log(age / eta)));
      const steps = [running, unseen, survival, failureRank, ...logs, (time / eta) ** alpha, (entry / eta) ** alpha];
      return {
        values: [row, time, yesNo(failed), count, entry, ...steps, ...checks.values],
      };
    },
  });
  markVoid(sheet, span(columns.running, columns.entryHazard), guard);
}

type Count = 'failures' | 'survivors' | 'lateEntries';
type Age = 'earliest' | 'longest';

/** What the records come to, and the checks of them as a whole. */
export function addTotals(
  { sheet, lang, checks }: InputSheet,
  study: FitStudy,
  records: RecordsSheet,
): Record<Count | Age, CellRef<number>> {
  const text = fitText[lang];
  const { time, failed, count, entry } = records.columns;
  const addCount = (key: Count, formula: Formula): CellRef<number> => {
    const [symbol, symbolName] = key === 'failures' ? ['r', 'r_отк'] : [];
    const spec = { value: study.fit[key], formula, style: formatted(FORMATS.whole), name: FIT_PREFIX + key };
    return addFigure(sheet, { name: text[key], symbol, unit: text.pieces }, { ...spec, symbol: symbolName });
  };
  const addAge = (key: Age, formula: Formula): CellRef<number> =>
    addFigure(sheet, { name: text[key] }, { value: study[key], formula });
  addHeading(sheet, text.sheets.records);
  const totals = {
    failures: addCount('failures', f`SUMIF(${failed},${YES},${count})`),
    survivors: addCount('survivors', f`SUMIF(${failed},${NO},${count})`),
    lateEntries: addCount('lateEntries', f`SUMIF(${entry},">0",${count})`),
    earliest: addAge('earliest', f`MIN(${entry})`),
    longest: addAge('longest', f`MAX(${time})`),
  };
  const { failures, longest } = totals;
  const hasWrongRecord = f`${records.checks.errors}>0`;
  const hasEarlierFailure = f`SUMPRODUCT((${failed}=${YES})*(${time}<${longest}))>0`;
  checks.together(f`OR(${hasWrongRecord},${failures}>0)`, failures, text.noFailures);
  checks.together(f`OR(${hasWrongRecord},${failures}=0,${hasEarlierFailure})`, failures, text.noMaximum);
  checks.together(f`OR(MIN(${time})<${FIRST_YEAR},${longest}>${LAST_YEAR})`, longest, text.calendarYears);
  return totals;
}
