import { studyFailures } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import type { Table } from '../../../input/table/read';
import { addHeading, addRemark, addTitle, caption, addEditingHint, addDoubts } from '../../common/blocks';
import { addParameterHeader } from '../../common/parameter-table';
import { COLORS, STYLES } from '../../common/theme';
import { addGuardRow, WorkingSheet } from '../../common/working-sheet';
import { Book, type BookOptions } from '../../model/book';
import { f } from '../../model/formula';
import { addLifeParameter } from '../parameters';
import { countLeftOut } from '../../../input/table/problems';
import { addSourceSheets } from '../source';
import { addEstimates, addFindings } from './estimates';
import { addPlotSheet } from './plot';
import { addRecordsSheet, fillRecords } from './records';
import { addTotals } from './totals';
import { addBoundsSheet, FIT_PREFIX } from './bounds';

const WIDTHS = [34, 13, 13, 13, 13, 21];
const CHART_ROWS = 24;

/** The fit to failure records: a page for a report, then the records and the working behind it. */
export function buildFit(table: Table<RecordRow>, { parameters }: LifeSettings, options: BookOptions): Book {
  const { rows: records, problems } = table;
  const { lang } = options;
  const text = fitText[lang];
  const study = studyFailures(records, parameters);
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const { sheet } = target;
  const recordsSheet = addRecordsSheet(book, working, records.length);
  const { columns } = recordsSheet;

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  addHeading(sheet, text.parameters);
  addParameterHeader(target);
  const pPlan = addLifeParameter(target, 'pPlan', parameters, FIT_PREFIX);
  const fewFailures = addLifeParameter(target, 'fewFailures', parameters, FIT_PREFIX);
  const { guard, close } = addGuardRow(target, `${FIT_PREFIX}errors`);

  const totals = addTotals(target, study, recordsSheet);

  const page = { ...options, sheet, study, guard };
  const cells = { ...addEstimates(page, columns), ...totals, pPlan, fewFailures };
  const start = working.add(text.start, {
    value: study.start,
    formula: f`EXP(-((${totals.earliest}/${cells.scale})^${cells.shape}))`,
  });
  const context = { ...cells, working, guard, start, items: f`${totals.failures}+${totals.survivors}` };
  fillRecords(recordsSheet, study, context);
  const bounds = addBoundsSheet(book, study, columns, context);
  addFindings(page, cells, bounds);
  if (problems.length > 0) {
    const style = { ...STYLES.paragraph, color: COLORS.error };
    sheet.addRow(caption(text.refused(String(countLeftOut(problems))), style, { columns: WIDTHS.length }));
  }
  addDoubts(sheet, table.reports, lang);
  sheet.charts.push(addPlotSheet(book, { ...context, study, records: columns, bounds }, sheet.reserve(CHART_ROWS)));
  addRemark(sheet, text.pointsHint);
  addEditingHint(sheet, book);
  addSourceSheets(book, table);
  close(recordsSheet.checks);
  working.moveToEnd();
  return book;
}
