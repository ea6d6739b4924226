/** The records in order of time, with the running columns that the plot and the bounds need. */
import { RECORD_LIMITS } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { itemAt, recordOf } from '../../../core/lists';
import type { Lang } from '../../../i18n/language';
import { fitText } from '../../../i18n/life/fit';
import { sheetText } from '../../../i18n/common/sheet';
import type { RecordRow } from '../../../input/life/records';
import { addHeaderRow, addRemark, addTitle } from '../../common/blocks';
import { checkCell, complaint, crossCheck, NO_RESULT, numberRule, YES, yesNo } from '../../common/inputs';
import type { Guard, InputRule } from '../../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import type { Book } from '../../model/book';
import { eachRow, f, type Formula } from '../../model/formula';
import type { Ref, TableColumn } from '../../model/model';
import type { Sheet } from '../../model/sheet';

const INPUT_KEYS = ['time', 'failed', 'count'] as const;
const HEADED_KEYS = ['sourceRow', ...INPUT_KEYS, 'atRisk', 'survival', 'failureRank'] as const;
const KEYS = [...HEADED_KEYS, 'z', 'check'] as const;
const WIDTHS = [11, 13, 9, 11, 13, 16, 16, 14, 130];

export type RecordColumns = Readonly<Record<(typeof KEYS)[number], Ref>>;

/** Starts the sheet, and gives the ranges that `fillRecords` will fill. */
export function addRecordsSheet(book: Book, rowCount: number): { sheet: Sheet; columns: RecordColumns } {
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.records, WIDTHS);
  sheet.printedColumns = KEYS.length - 1;
  addTitle(sheet, text.sheets.records);
  addRemark(sheet, text.recordsHint);
  const header = sheet.nextRow;
  addHeaderRow(sheet, [...HEADED_KEYS.map((key) => text[key]), 'z = α·ln(t / η)', sheetText[book.lang].check]);
  sheet.page = { repeatRows: { row: header, rows: 1 } };
  sheet.frozen = { rows: header + 1, columns: 0 };
  sheet.filter = sheet.at(header, 0, rowCount + 1, KEYS.length);
  return { sheet, columns: recordOf(KEYS, (_, column) => sheet.at(header + 1, column, rowCount)) };
}

/** What the records' formulas take from the first sheet. */
export interface RecordContext {
  readonly lang: Lang;
  readonly guard: Guard;
  readonly yesNoRule: InputRule;
  readonly shape: Ref;
  readonly scale: Ref;
  /** Failures and survivors together. */
  readonly items: Formula;
}

export function fillRecords(
  sheet: Sheet,
  columns: RecordColumns,
  { ranked, fit }: FitStudy<RecordRow>,
  { lang, guard, yesNoRule, shape, scale, items }: RecordContext,
): void {
  const text = fitText[lang];
  const cell = recordOf(KEYS, (key) => eachRow(sheet.at(columns[key].row, columns[key].column)));
  const above = recordOf(KEYS, (key) => eachRow(sheet.at(columns[key].row - 1, columns[key].column)));
  const rules = {
    time: numberRule(RECORD_LIMITS.time, lang),
    failed: yesNoRule,
    count: numberRule(RECORD_LIMITS.count, lang),
  };
  const isSorted = f`IF(ISNUMBER(${cell.time}),${cell.time}>=N(${above.time}),TRUE)`;
  const complaints = [
    ...INPUT_KEYS.map((key) => complaint(cell[key], text[key], rules[key], lang)),
    crossCheck(isSorted, cell.time, text.unsorted, lang),
  ];
  const computed = (format: string, formula: Formula): TableColumn => ({
    style: formatted(format),
    formula: guard.result(formula),
  });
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
      computed(decimals(4), f`IFERROR(${shape}*LN(${cell.time}/${scale}),${NO_RESULT})`),
      { style: STYLES.problem, formula: checkCell(complaints).formula },
    ],
    rowAt: (index) => {
      const { record, atRisk, survival, failureRank } = itemAt(ranked, index);
      const z = fit.shape.estimate * Math.log(record.time / fit.scale.estimate);
      return {
        values: [record.row, record.time, yesNo(record.failed), record.count, atRisk, survival, failureRank, z, ''],
      };
    },
  });
  for (const key of INPUT_KEYS) {
    const { validation } = rules[key];
    if (validation) sheet.validations.push({ ...validation, area: columns[key] });
  }
}
