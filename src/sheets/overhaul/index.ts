import type { OverhaulStudy } from '../../core/overhaul/study';
import { overhaulReportText } from '../../i18n/overhaul/report';
import { addEditingHint, addHeading, addParagraph, addRemark, addTitle } from '../common/blocks';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { addConclusion, CONCLUSION_ROWS } from './conclusion';
import { FIGURE_WIDTHS, figuresOf, fillFigures } from './figures';
import { addInputs } from './inputs';
import { fillTables, TABLE_WIDTHS } from './tables';
import { addVolumes } from './volumes';

const WIDTHS = [43, 13, 12, 16, 13, 20];
const CHART_ROWS = 18;

/** The answer and its inputs on one page, the paper's four figures on the next, then the tables behind them. */
export function buildOverhaul(study: OverhaulStudy, options: BookOptions): Book {
  const { lang } = options;
  const text = overhaulReportText[lang];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const figures = book.addSheet(text.sheets.figures, FIGURE_WIDTHS, { landscape: true, onePage: true });
  const tablesSheet = book.addSheet(text.sheets.tables, TABLE_WIDTHS);
  const { sheet } = target;

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const conclusionRows = sheet.keepRows(CONCLUSION_ROWS);
  const inputs = addInputs(target, study);
  addEditingHint(sheet, book);
  const page = { sheet, lang, working, study, inputs, volumes: addVolumes(book, sheet, study, inputs) };
  addRemark(sheet, text.bothWays);
  const tables = fillTables(tablesSheet, page);
  conclusionRows(() => addConclusion(page, tables.shown.share));
  const charts = figuresOf(tables, lang);
  sheet.charts.push({ ...charts.rate, title: text.title, area: sheet.reserve(CHART_ROWS) });
  addHeading(sheet, text.basis);
  text.remarks.forEach((remark, index) => addParagraph(sheet, `${index + 1}. ${remark}`));
  fillFigures(figures, charts, lang);
  inputs.close();
  working.moveToEnd();
  return book;
}
