/** The self-check's scratch sheets. They go through the same writer as every build, which is thereby checked too. */
import { localDate } from '../../../core/dates';
import type { Lang } from '../../../i18n/language';
import { SERIES_COLORS } from '../../../sheets/common/theme';
import { Book } from '../../../sheets/model/book';
import { call, eachRow, f } from '../../../sheets/model/formula';
import type { Area } from '../../../sheets/model/model';
import { NAMESPACE } from '../../../sheets/model/render';
import type { Sheet } from '../../../sheets/model/sheet';
import { temporaryName } from '../own-sheets';
import { trialsOn, type Trial } from './trials';

const WIDTHS = Array.from({ length: 6 }, () => 20);
const CHART_ROWS = 12;

function scratch(lang: Lang): { book: Book; sheet: Sheet } {
  const book = new Book(NAMESPACE, { style: 'addin', lang, asOf: localDate(new Date()) });
  return { book, sheet: book.addSheet(temporaryName(), WIDTHS, { onePage: true }) };
}

/** A list, a highlight and a chart, so that Excel has to accept each. */
function addFeatures(sheet: Sheet): void {
  const row = sheet.nextRow;
  const validation = { rule: { type: 'list', source: sheet.at(row, 1, 1, 2) }, message: NAMESPACE } as const;
  const [choice] = sheet.addRow(
    { value: '0,5', validation },
    { value: '0,5' },
    { value: '1,5' },
    { value: 1 },
    { value: 10 },
  );
  const [color] = SERIES_COLORS;
  sheet.highlights.push({ area: choice, when: f`AND(${choice}<>"",1.5>1)`, style: { color } });
  const points = sheet.at(row, 3, 1, 2);
  const series = [{ name: NAMESPACE, x: points, y: points, color }];
  sheet.charts.push({
    type: 'scatter',
    title: NAMESPACE,
    area: sheet.reserve(CHART_ROWS),
    x: {},
    y: { log: true },
    series,
  });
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
  addFeatures(sheet);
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
