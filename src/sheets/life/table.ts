import { assessLives } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import { lifeSheetText } from '../../i18n/life/sheets';
import { lifeParameterTerms } from '../../i18n/life/terms';
import type { SectionRow } from '../../input/life/sections';
import { countLeftOut } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import { addDoubts, addParagraph, addRemark, addTitle, caption } from '../common/blocks';
import { STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { addCurveSheet } from './curves';
import { addSectionSheet, fillSectionSheet } from './section-table';
import { addSettingsSheets } from './settings';
import { addSourceSheets } from './source';
import { addCounts, addShortestLives, SUMMARY_WIDTHS } from './summary';

const CHART_ROWS = 24;

/** The residual life of a table of sections: a summary with the chart, a live row for each, and the method's tables. */
export function buildLifeTable(table: Table<SectionRow>, settings: LifeSettings, options: BookOptions): Book {
  const { lang } = options;
  const text = lifeSheetText[lang];
  const sections = assessLives(table.rows, settings);
  const book = new Book(text.tableTitle, options);
  const working = new WorkingSheet(book);
  const sheet = book.addSheet(text.sheets.main, SUMMARY_WIDTHS, { onePage: true });
  const sectionSheet = addSectionSheet(working, lang);
  const cells = addSettingsSheets(book, working, settings);
  const { columns, problem } = fillSectionSheet(book, sectionSheet, sections, cells);

  const summary = { sheet, lang, guard: cells.guard, sections, columns, problem };
  addTitle(sheet, text.tableTitle);
  addRemark(sheet, text.method);
  addCounts(summary, countLeftOut(table.problems));
  addParagraph(sheet, text.criterion);
  for (const key of ['years', 'pPlan'] as const) {
    const [{ name, symbol, unit }, cell] = [lifeParameterTerms[lang][key], cells.tables[key]];
    const label = caption(withUnit(`${name} ${symbol}`, unit), STYLES.label, { columns: SUMMARY_WIDTHS.length - 1 });
    sheet.addRow(label, { value: cell.value, formula: cells.guard.result(cell), style: STYLES.number });
  }
  addDoubts(sheet, table.reports, lang);
  const shortest = addShortestLives(summary);
  sheet.addGap();
  sheet.charts.push(addCurveSheet(book, cells, shortest, itemAt(shortest, 0).life, sheet.reserve(CHART_ROWS)));
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  addRemark(sheet, text.scope);
  addSourceSheets(book, table);
  cells.close();
  working.moveToEnd();
  return book;
}
