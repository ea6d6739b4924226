/** The records in order of time, with the running columns that the plot and the bounds need. */
import { RECORD_LIMITS } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { itemAt, recordOf } from '../../../core/lists';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import { addHeaderRow, addRemark, addTitle } from '../../common/blocks';
import { numberRule, YES, yesNo } from '../../common/inputs';
import type { Guard } from '../../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { eachRow, f, rowOf, span, type Formula } from '../../model/formula';
import type { Ref, TableColumn } from '../../model/model';
import { addRowChecks, type RowChecks } from '../row-checks';

const INPUT_KEYS = ['time', 'failed', 'count'] as const;
const HEADED_KEYS = ['sourceRow', ...INPUT_KEYS, 'atRisk', 'survival', 'failureRank'] as const;
const KEYS = [...HEADED_KEYS, 'z'] as const;
const WIDTHS = [11, 13, 9, 11, 13, 16, 16, 14];

export type RecordColumns = Readonly<Record<(typeof KEYS)[number], Ref>>;

export interface RecordsSheet extends Pick<InputSheet, 'sheet'> {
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
  addHeaderRow(sheet, [...HEADED_KEYS.map((key) => text[key]), 'z = α·ln(t / η)']);
  const columns = recordOf(KEYS, (_, column) => sheet.at(header + 1, column, rowCount));
  const [cell, above] = [cellsOf(columns), cellsOf(columns, -1)];
  const checks = addRowChecks(target, rowCount, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cell[key],
      label: text[key],
      rule: key === 'failed' ? target.checks.yesNoRule : numberRule(RECORD_LIMITS[key], lang),
    })),
    together: [{ cell: cell.time, label: text.unsorted, holds: f`${cell.time}>=N(${above.time})` }],
  });
  sheet.page = { repeatRows: { row: header, rows: 1 } };
  sheet.frozen = { rows: header + 1, columns: 0 };
  sheet.filter = sheet.at(header, 0, rowCount + 1, sheet.widths.length);
  return { sheet, columns, checks };
}

/** What the records' formulas take from the first sheet. */
export interface RecordContext {
  readonly guard: Guard;
  readonly shape: Ref;
  readonly scale: Ref;
  /** Failures and survivors together. */
  readonly items: Formula;
}

export function fillRecords(
  { sheet, columns, checks }: RecordsSheet,
  { ranked, fit }: FitStudy<RecordRow>,
  { guard, shape, scale, items }: RecordContext,
): void {
  const [cell, above] = [cellsOf(columns), cellsOf(columns, -1)];
  const computed = (format: string, formula: Formula): TableColumn => ({ style: formatted(format), formula });
  const isFailure = f`${cell.failed}=${YES}`;
  const survived = f`IF(ISNUMBER(${above.survival}),${above.survival},1)`;
  sheet.addTable({
    rowCount: ranked.length,
    columns: [
      { style: STYLES.number },
      ...INPUT_KEYS.map(() => ({ style: STYLES.input })),
      computed(FORMATS.whole, f`IF(ISNUMBER(${above.atRisk}),${above.atRisk}-${above.count},${items})`),
      computed(decimals(6), f`${survived}*IF(${isFailure},1-${cell.count}/${cell.atRisk},1)`),
      computed(FORMATS.whole, f`N(${above.failureRank})+IF(${isFailure},1,0)`),
      computed(decimals(4), f`${shape}*LN(${cell.time}/${scale})`),
      ...checks.columns,
    ],
    rowAt: (index) => {
      const { record, atRisk, survival, failureRank } = itemAt(ranked, index);
      const z = fit.shape.estimate * Math.log(record.time / fit.scale.estimate);
      return {
        values: [
          record.row,
          record.time,
          yesNo(record.failed),
          record.count,
          atRisk,
          survival,
          failureRank,
          z,
          ...checks.values,
        ],
      };
    },
  });
  markVoid(sheet, span(columns.atRisk, columns.z), guard);
}
