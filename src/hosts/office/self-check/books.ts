/** The self-check's scratch sheets. They go through the same writer as every build, which is thereby checked too. */
import { encode } from 'fast-png';
import { localDate } from '../../../core/dates';
import type { Lang } from '../../../i18n/language';
import { SERIES_COLORS, STYLES } from '../../../sheets/common/theme';
import { Book } from '../../../sheets/model/book';
import { call, eachRow, f } from '../../../sheets/model/formula';
import type { Area, ValidationRule } from '../../../sheets/model/model';
import { NAMESPACE } from '../../../sheets/model/render';
import type { CellSpec, Sheet } from '../../../sheets/model/sheet';
import { temporaryName } from '../own-sheets';
import { trialsOn, type Trial } from './trials';

const WIDTHS = Array.from({ length: 6 }, () => 20);
const CHART_ROWS = 12;

function scratch(lang: Lang): { book: Book; sheet: Sheet } {
  const book = new Book(NAMESPACE, { style: 'addin', lang, asOf: localDate(new Date()) });
  return { book, sheet: book.addSheet(temporaryName(), WIDTHS, { onePage: true }) };
}

/** One of everything that a build may ask for, so that Excel has to accept each. */
function addFinishes(sheet: Sheet): void {
  const [color] = SERIES_COLORS;
  sheet.addRow({ value: NAMESPACE, columns: 2, style: { ...STYLES.header, italic: true, upright: true, color } });
  const row = sheet.nextRow;
  const checked = (rule: ValidationRule): CellSpec['validation'] => ({ rule, message: NAMESPACE });
  const [choice] = sheet.addRow(
    { value: '0,5', validation: checked({ type: 'list', source: sheet.at(row, 1, 1, 2) }) },
    { value: '0,5' },
    { value: '1,5' },
    { value: 1, validation: checked({ type: 'number', limits: { above: 0, below: 1.5 } }) },
    { value: 10, name: `${NAMESPACE}_self_check` },
    { value: null, validation: checked({ type: 'date' }) },
  );
  sheet.highlights.push({ area: choice, when: f`AND(${choice}<>"",1.5>1)`, style: { color, fill: color, bold: true } });
  const points = sheet.at(row, 3, 1, 2);
  const series = [{ name: NAMESPACE, x: points, y: points, color, markers: true, labels: true, pointColors: [color] }];
  for (const type of ['scatter', 'bar', 'column'] as const) {
    const y = { title: NAMESPACE, log: true, min: 1, max: 10, numberFormat: '0E+00' };
    sheet.charts.push({ type, title: NAMESPACE, area: sheet.reserve(CHART_ROWS), x: {}, y, series, legend: true });
  }
  const png = encode({ width: 1, height: 1, data: Uint8Array.of(0), channels: 1 });
  sheet.pictures.push({ png, area: sheet.reserve(1), description: NAMESPACE });
  sheet.frozen = { rows: 1, columns: 1 };
  sheet.filter = sheet.at(row, 0, 1, WIDTHS.length);
  const printArea = sheet.at(0, 0, sheet.nextRow, WIDTHS.length);
  sheet.page = { landscape: true, printArea, repeatRows: { row: 0, rows: 1 }, breaksBefore: [row] };
}

/** Each trial takes one row of `area`. */
export function trialBook(lang: Lang): { book: Book; trials: Trial[]; area: Area } {
  const { book, sheet } = scratch(lang);
  const [, blank, , commaText] = sheet.addRow({ value: 0.5 }, { value: null }, { value: 0.2 }, { value: '1,5' });
  const trials = trialsOn({ blank, commaText, withGap: sheet.at(0, 0, 1, 3) });
  const area = sheet.at(sheet.nextRow, 0, trials.length, WIDTHS.length);
  for (const { content, numberFormat } of trials) {
    const style = { numberFormat };
    sheet.addRow(
      ...('kind' in content ? [{ value: null, formula: content }] : content.map((value) => ({ value, style }))),
    );
  }
  addFinishes(sheet);
  return { book, trials, area };
}

/** Each cell of `area` makes one call, which gives twice its row's number. */
export function loadBook(lang: Lang, calls: number): { book: Book; area: Area } {
  const { book, sheet } = scratch(lang);
  sheet.addTable({
    rowCount: calls,
    columns: [{ style: {} }, { style: {}, formula: call('OMEGA', [eachRow(sheet.at(0, 0)), 4, 2]) }],
    rowAt: (index) => ({ values: [index + 1, null] }),
  });
  return { book, area: sheet.at(0, 1, calls, 1) };
}
