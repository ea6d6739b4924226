/** The fit's first page: the estimates with their bounds, what follows from them, and what the reader is warned of. */
import { FIT_NOTES, studyFailures, type FitNoteCode, type FitStudy } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { recordOf } from '../../../core/lists';
import { sheetText } from '../../../i18n/common/sheet';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import { countLeftOut } from '../../../input/table/problems';
import type { Table } from '../../../input/table/read';
import { fitNoteMessages } from '../../../report/life';
import {
  addDoubts,
  addEditingHint,
  addHeaderRow,
  addHeading,
  addLiveLine,
  addRemark,
  addTitle,
  caption,
} from '../../common/blocks';
import type { Guard } from '../../common/inputs';
import { addParameterHeader } from '../../common/parameter-table';
import { COLORS, decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import { addGuardRow, shownIf, WorkingSheet } from '../../common/working-sheet';
import { Book, type BookOptions } from '../../model/book';
import { call, f } from '../../model/formula';
import type { CellStyle, Formula, Ref } from '../../model/model';
import type { CellRef, Sheet } from '../../model/sheet';
import { addSourceSheets } from '../../network/problems';
import { addLifeParameter } from '../settings';
import { addBoundsSheet, type Bounds } from './bounds';
import { addPlotSheet } from './plot';
import { addRecordsSheet, addTotals, fillRecords, FIT_PREFIX, type RecordColumns } from './records';

const KEYS = ['shape', 'scale'] as const;
type Key = (typeof KEYS)[number];
const SYMBOLS = { shape: 'α', scale: 'η' } as const;

interface EstimatePage extends Pick<BookOptions, 'style' | 'lang'> {
  readonly sheet: Sheet;
  readonly study: FitStudy;
  readonly guard: Guard;
}

/** Six significant digits at the least, whatever the unit of time. */
const styleFor = (value: number): CellStyle =>
  formatted(
    value < 0.01 || value >= 1e9 ? FORMATS.scientific : decimals(Math.max(0, 5 - Math.floor(Math.log10(value)))),
  );

/** The fit has no closed form, so built-in functions can only check it. */
function addEstimates(page: EstimatePage, { time, failed, count, entry }: RecordColumns): Record<Key, CellRef<number>> {
  const { sheet, study, guard, style, lang } = page;
  const text = fitText[lang];
  const { parameter, symbol, fixed } = sheetText[lang];
  addHeading(sheet, text.estimates);
  addHeaderRow(sheet, [parameter, symbol, text.estimate, text.lower, text.upper, text.remark]);
  const addEstimate = (key: Key): CellRef<number> => {
    const { estimate } = study.fit[key];
    const [, , cell] = sheet.addRow(caption(text[key]), caption(SYMBOLS[key], STYLES.centered), {
      value: estimate,
      formula: guard.result(f`INDEX(${call('WEIBULL.FIT', [time, failed, count, entry])},${KEYS.indexOf(key) + 1},1)`),
      style: { ...styleFor(estimate), bold: true },
      name: FIT_PREFIX + key,
      symbol: SYMBOLS[key],
    });
    sheet.put(cell.row, cell.column + 3, caption(style === 'addin' ? '' : fixed, STYLES.small));
    return cell;
  };
  return { shape: addEstimate('shape'), scale: addEstimate('scale') };
}

/** Puts the bounds beside the estimate, and returns the lower one. */
function putBounds({ sheet, study }: EstimatePage, key: Key, estimate: Ref, bounds: Bounds): Ref {
  const spread = f`EXP(${bounds.quantile}*${bounds.logErrors[key]})`;
  const { lower, upper } = study.fit[key];
  const style = styleFor(study.fit[key].estimate);
  const [cell] = sheet.putRow(estimate.row, estimate.column + 1, [
    { value: lower, formula: bounds.whileFresh(f`${estimate}/${spread}`), style, name: `${FIT_PREFIX}${key}Lower` },
    { value: upper, formula: bounds.whileFresh(f`${estimate}*${spread}`), style, name: `${FIT_PREFIX}${key}Upper` },
  ]);
  sheet.highlight(sheet.at(estimate.row, estimate.column), f`NOT(${bounds.isFresh})`, {
    fill: COLORS.errorFill,
    color: COLORS.error,
  });
  return cell;
}

type FindingCells = Record<
  Key | 'failures' | 'lateEntries' | 'earliest' | 'longest' | 'pPlan' | 'fewFailures',
  CellRef<number>
>;

const NOTE_NAMES: Record<FitNoteCode, string> = {
  'since-new': 'sinceNewNote',
  'few-failures': 'fewFailuresNote',
  'ageing-unproven': 'ageingNote',
  'beyond-records': 'beyondRecordsNote',
  'before-records': 'beforeRecordsNote',
};

function addNotes(
  { sheet, study, lang }: EstimatePage,
  cells: FindingCells & Record<'lowestShape' | 'life', Ref>,
  { isFresh }: Bounds,
): void {
  const { failures, fewFailures, life } = cells;
  const conditions: Record<FitNoteCode, Formula> = {
    'since-new': f`${cells.lateEntries}=0`,
    'few-failures': f`${failures}<${fewFailures}`,
    'ageing-unproven': f`${cells.lowestShape}<=1`,
    'beyond-records': f`${life}>${cells.longest}`,
    'before-records': f`${life}<${cells.earliest}`,
  };
  for (const code of FIT_NOTES) {
    const text = fitNoteMessages(lang)[code];
    const note = shownIf({
      text,
      when: f`IF(${isFresh},${conditions[code]},FALSE)`,
      holds: study.notes.includes(code),
    });
    const style = { ...STYLES.paragraph, color: COLORS.error };
    addLiveLine(sheet, note, { style, name: FIT_PREFIX + NOTE_NAMES[code], roomFor: text });
  }
}

function addFindings(page: EstimatePage, cells: FindingCells, bounds: Bounds): void {
  const { sheet, study, guard, lang } = page;
  const { shape, scale, pPlan } = cells;
  const text = fitText[lang];
  const lowestShape = putBounds(page, 'shape', shape, bounds);
  putBounds(page, 'scale', scale, bounds);
  const derived = {
    rate: { symbol: 'λ', how: 'η^{−α}', formula: f`${scale}^(-${shape})` },
    life: { symbol: 't', how: 'η·(−ln P_{пл})^{1/α}', formula: f`${scale}*(-LN(${pPlan}))^(1/${shape})` },
  };
  const { life } = recordOf(['rate', 'life'] as const, (key) => {
    const { symbol, how, formula } = derived[key];
    const spec = { value: study[key], formula: bounds.whileFresh(formula), style: styleFor(study[key]) };
    return sheet.addRow(
      caption(text[key]),
      caption(symbol, STYLES.centered),
      { ...spec, name: FIT_PREFIX + key },
      caption('', STYLES.centered, { columns: 2 }),
      caption(how, STYLES.centered),
    )[2];
  });
  addRemark(sheet, text.timeUnit);

  const status = addLiveLine(
    sheet,
    { value: text.fresh, formula: guard.verdict(f`IF(${bounds.isFresh},${text.fresh},${text.stale})`) },
    { name: `${FIT_PREFIX}status`, roomFor: '\n' },
  );
  const area = sheet.at(status.row, 0, 1, sheet.printedColumns);
  sheet.highlight(area, f`${status}<>${text.fresh}`, { color: COLORS.error, bold: true });
  addNotes(page, { ...cells, lowestShape, life }, bounds);
}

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
