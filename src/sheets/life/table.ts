import { assessLives } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt } from '../../core/lists';
import { lifeSheetText, REASON_DECIMALS } from '../../i18n/life/sheets';
import { countLeftOut } from '../../input/table/problems';
import type { SectionRow } from '../../input/life/sections';
import type { Table } from '../../input/table/read';
import { addRemark, addTitle, addLiveLine, addDoubts } from '../common/blocks';
import { numberText, phrase } from '../common/live-text';
import { STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { addCurveSheet, CURVE_COLORS } from './curves';
import { addSourceSheets } from './source';
import { addSectionSheet, fillSectionSheet } from './section-table';
import { addSettingsSheets } from './settings';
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
  const { pPlan, years } = cells.tables;
  const criterion = phrase(
    text.criterion,
    numberText(years, years.value, REASON_DECIMALS.life, lang),
    numberText(pPlan, pPlan.value, REASON_DECIMALS.p, lang),
  );
  addLiveLine(sheet, { ...criterion, formula: cells.guard.note(criterion.formula) });
  addCounts(summary, countLeftOut(table.problems));
  addDoubts(sheet, table.reports, lang);
  const shortest = addShortestLives(summary);
  sheet.addGap();
  sheet.charts.push(addCurveSheet(book, cells, shortest, itemAt(shortest, 0).life, sheet.reserve(CHART_ROWS)));
  // A legend is fixed text, and the list follows the table: so the sections are named in live cells.
  shortest.forEach(({ key }, index) =>
    addLiveLine(sheet, key, { style: { ...STYLES.paragraph, bold: true, color: itemAt(CURVE_COLORS, index) } }),
  );
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  addRemark(sheet, text.scope);
  addSourceSheets(book, table);
  cells.close();
  working.moveToEnd();
  return book;
}
