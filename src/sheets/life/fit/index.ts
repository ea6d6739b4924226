/** The fit's first page: the estimates with their bounds, what follows from them, and what the reader is warned of. */
import { FIT_NOTES, studyFailures, type FitNoteCode } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { recordOf } from '../../../core/lists';
import { sheetText } from '../../../i18n/common/sheet';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life';
import { countLeftOut } from '../../../input/table/problems';
import type { Table } from '../../../input/table/read';
import {
  addDoubts,
  addEditingHint,
  addFigure,
  addHeaderRow,
  addHeading,
  addLiveLine,
  addRemark,
  addTitle,
  addWarning,
  caption,
  live,
} from '../../common/blocks';
import { onlyIf } from '../../common/live-text';
import { CAUTION, COLORS, decimals, FORMATS, formatted, STYLES, WRONG } from '../../common/theme';
import { addGuardRow, WorkingSheet, type InputSheet } from '../../common/working-sheet';
import { Book, type BookOptions } from '../../model/book';
import { call, f } from '../../model/formula';
import type { CellStyle, Formula, Ref } from '../../model/model';
import type { Sheet } from '../../model/sheet';
import { addSourceSheets } from '../../network/problems';
import { addLifeParameters } from '../settings';
import {
  addBoundsSheet,
  addPlotSheet,
  addRecordsSheet,
  addTotals,
  fillRecords,
  FIT_PREFIX,
  SYMBOLS,
  type Bounds,
  type FitCells,
} from './working';

const KEYS = ['shape', 'scale'] as const;
type Key = (typeof KEYS)[number];
type Basis = Pick<FitCells, 'study' | 'records' | 'guard'>;

/** Six significant digits at the least, whatever the unit of time. */
const styleFor = (value: number): CellStyle =>
  formatted(
    value < 0.01 || value >= 1e9 ? FORMATS.scientific : decimals(Math.max(0, 5 - Math.floor(Math.log10(value)))),
  );

/** The fit has no closed form, so built-in functions can only check it. The bounds are left to `addFindings`. */
function addEstimates(book: Book, sheet: Sheet, { study, records, guard }: Basis): Record<Key, Ref> {
  const [text, common] = [fitText[book.lang], sheetText[book.lang]];
  const fitted = call('WEIBULL.FIT', [records.time, records.failed, records.count, records.entry]);
  addHeading(sheet, text.estimates);
  addHeaderRow(sheet, [common.parameter, common.symbol, text.estimate, text.lower, text.upper, text.remark]);
  return recordOf(KEYS, (key, index) => {
    const [{ estimate }, symbol] = [study.fit[key], SYMBOLS[key]];
    const style = { ...styleFor(estimate), bold: true };
    const spec = live(estimate, guard.result(f`INDEX(${fitted},${index + 1},1)`), style, FIT_PREFIX + key);
    const [, , cell] = sheet.addRow(caption(text[key]), caption(symbol, STYLES.centered), { ...spec, symbol });
    sheet.put(cell.row, cell.column + 3, caption(book.style === 'addin' ? '' : common.fixed, STYLES.small));
    return cell;
  });
}

function addFindings({ sheet, lang }: InputSheet, cells: FitCells, bounds: Bounds): void {
  const { study, guard, shape, scale, pPlan } = cells;
  const [text, { isFresh, whileFresh, spreads }] = [fitText[lang], bounds];
  const lowest = recordOf(KEYS, (key) => {
    const [estimate, { lower, upper }, style] = [cells[key], study.fit[key], styleFor(study.fit[key].estimate)];
    sheet.highlight(estimate, f`NOT(${isFresh})`, WRONG);
    return sheet.putRow(estimate.row, estimate.column + 1, [
      live(lower, whileFresh(f`${estimate}/${spreads[key]}`), style, `${FIT_PREFIX}${key}Lower`),
      live(upper, whileFresh(f`${estimate}*${spreads[key]}`), style, `${FIT_PREFIX}${key}Upper`),
    ])[0];
  });
  const addDerived = (key: 'rate' | 'life', symbol: string, how: string, formula: Formula): Ref => {
    const spec = live(study[key], whileFresh(formula), styleFor(study[key]), FIT_PREFIX + key);
    return addFigure(sheet, { name: text[key], symbol, how }, spec);
  };
  addDerived('rate', 'λ', 'η^{−α}', f`${scale}^(-${shape})`);
  const life = addDerived('life', 't', 'η·(−ln P_{пл})^{1/α}', f`${scale}*(-LN(${pPlan}))^(1/${shape})`);
  addRemark(sheet, text.timeUnit);

  const formula = guard.verdict(f`IF(${isFresh},${text.fresh},${text.stale})`);
  const status = addLiveLine(sheet, { value: text.fresh, formula }, { name: `${FIT_PREFIX}status`, roomFor: '\n' });
  const area = sheet.at(status.row, 0, 1, sheet.printedColumns);
  sheet.highlight(area, f`${status}<>${text.fresh}`, { color: COLORS.error, bold: true });

  const notes: Record<FitNoteCode, [name: string, when: Formula]> = {
    'no-survivors': ['noSurvivorsNote', f`${cells.survivors}=0`],
    'since-new': ['sinceNewNote', f`${cells.lateEntries}=0`],
    'few-failures': ['fewFailuresNote', f`${cells.failures}<${cells.fewFailures}`],
    'ageing-unproven': ['ageingNote', f`${lowest.shape}<=1`],
    'beyond-records': ['beyondRecordsNote', f`${life}>${cells.longest}`],
    'before-records': ['beforeRecordsNote', f`${life}<${cells.earliest}`],
  };
  for (const code of FIT_NOTES) {
    const [words, [name, when]] = [text.notes[code], notes[code]];
    const note = onlyIf(f`IF(${isFresh},${when},FALSE)`, study.notes.includes(code), words);
    addLiveLine(sheet, note, { style: CAUTION, name: FIT_PREFIX + name, roomFor: words });
  }
}

const WIDTHS = [34, 13, 13, 13, 13, 21];
const CHART_ROWS = 24;

/** The fit to failure records: a page for a report, then the records and the working behind it. */
export function buildFit(table: Table<RecordRow>, { parameters }: LifeSettings, options: BookOptions): Book {
  const { lang } = options;
  const text = fitText[lang];
  const study = studyFailures(table.rows, parameters);
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const { sheet } = target;
  const records = addRecordsSheet(working, study, lang);

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const { pPlan, fewFailures } = addLifeParameters(target, ['pPlan', 'fewFailures'], parameters, FIT_PREFIX);
  const { guard, close } = addGuardRow(target, `${FIT_PREFIX}errors`);

  const basis = { study, guard, records: records.table.ranges };
  const totals = addTotals(target, study, records);
  const { shape, scale } = addEstimates(book, sheet, basis);
  const start = working.keep(text.start, study.start, f`EXP(-((${totals.earliest}/${scale})^${shape}))`);
  const cells = { ...basis, ...totals, shape, scale, start, pPlan, fewFailures };
  fillRecords(records, cells, lang);
  const bounds = addBoundsSheet(book, working, cells);
  addFindings(target, cells, bounds);
  if (table.problems.length > 0) addWarning(sheet, text.refused(String(countLeftOut(table.problems))));
  addDoubts(sheet, table.reports, lang);
  sheet.charts.push(addPlotSheet(book, cells, bounds.whileFresh, sheet.reserve(CHART_ROWS)));
  addRemark(sheet, text.pointsHint);
  addEditingHint(sheet, book);
  addSourceSheets(book, table);
  close(records.checks);
  working.moveToEnd();
  return book;
}
