import { studyFailures } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import type { Table } from '../../../input/table/read';
import { addHeading, addRemark, addTitle, caption } from '../../common/blocks';
import { CheckedSheet } from '../../common/checked-sheet';
import { addEditingHint, addFigure } from '../../common/figures';
import { addGuardRow } from '../../common/guard-row';
import { crossCheck, NO, YES } from '../../common/inputs';
import { addParameterHeader, PARAMETER_VALUE_COLUMN } from '../../common/parameter-table';
import { COLORS, FORMATS, formatted, STYLES } from '../../common/theme';
import { Book, type BookOptions } from '../../model/book';
import { f } from '../../model/formula';
import type { CellRef } from '../../model/sheet';
import { addLifeParameter } from '../parameters';
import { countLeftOut } from '../../../input/table/problems';
import { addSourceSheets } from '../source';
import { addEstimates, addFindings } from './estimates';
import { addPlotSheet } from './plot';
import { addRecordsSheet, fillRecords } from './records';
import { addWorkingSheet, FIT_PREFIX } from './working';

const WIDTHS = [34, 13, 13, 13, 13, 21];
const CHART_ROWS = 24;

/** The fit to failure records: a page for a report, then the records and the working behind it. */
export function buildFit(table: Table<RecordRow>, { parameters }: LifeSettings, options: BookOptions): Book {
  const { rows: records, problems } = table;
  const { lang } = options;
  const text = fitText[lang];
  const study = studyFailures(records, parameters);
  const book = new Book(text.title, options);
  const target = new CheckedSheet(book, text.sheets.main, WIDTHS, { onePage: true });
  const { sheet } = target;
  const { sheet: recordsSheet, columns } = addRecordsSheet(book, records.length);

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  addHeading(sheet, text.parameters);
  addParameterHeader(target);
  const pPlan = addLifeParameter(target, 'pPlan', parameters, FIT_PREFIX);
  const fewFailures = addLifeParameter(target, 'fewFailures', parameters, FIT_PREFIX);
  const { guard, close } = addGuardRow(sheet, `${FIT_PREFIX}errors`, lang);

  addHeading(sheet, text.sheets.records);
  const addCount = (key: 'failures' | 'survivors', answer: string, symbol?: string): CellRef<number> => {
    const formula = f`SUMIF(${columns.failed},${answer},${columns.count})`;
    const spec = { value: study.fit[key], formula, style: formatted(FORMATS.whole), name: FIT_PREFIX + key };
    return addFigure(sheet, { name: text[key], symbol, unit: text.pieces }, spec);
  };
  const failures = addCount('failures', YES, 'r');
  const survivors = addCount('survivors', NO);
  const hasEarlierFailure = f`SUMPRODUCT((${columns.failed}=${YES})*(${columns.time}<MAX(${columns.time})))>0`;
  target.check(
    failures.row,
    crossCheck(f`${failures}>0`, failures, text.noFailures, lang),
    crossCheck(f`OR(${failures}=0,${hasEarlierFailure})`, failures, text.noMaximum, lang),
  );

  const page = { ...options, sheet, study, guard };
  const cells = { ...addEstimates(page, columns), failures, pPlan, fewFailures };
  const context = { ...cells, lang, guard, yesNoRule: target.yesNoRule, items: f`${failures}+${survivors}` };
  fillRecords(recordsSheet, columns, study, context);
  const working = addWorkingSheet(book, study, columns, context);
  addFindings(page, cells, working);
  if (problems.length > 0) {
    const style = { ...STYLES.paragraph, color: COLORS.error };
    sheet.addRow(caption(text.refused(String(countLeftOut(problems))), style, { columns: WIDTHS.length }));
  }
  sheet.charts.push(addPlotSheet(book, { ...context, study, records: columns, working }, sheet.reserve(CHART_ROWS)));
  addRemark(sheet, text.pointsHint);
  addEditingHint(sheet, book);
  addSourceSheets(book, table);
  close([columns.check, target.close(PARAMETER_VALUE_COLUMN)]);
  return book;
}
