/** The self-check's scratch sheets. They go through the same writer as every build, which is thereby checked too. */
import { localDate } from '../../core/dates';
import type { Lang } from '../../i18n/language';
import type { TrialKey } from '../../i18n/office/self-check';
import { FORMATS, SERIES_COLORS, STYLES } from '../../sheets/common/theme';
import { isPending, isUnknownName } from '../../sheets/convert/sheet-text';
import { Book } from '../../sheets/model/book';
import { call, eachRow, f, source, type Formula } from '../../sheets/model/formula';
import type { Area, Ref, ValidationRule, Value } from '../../sheets/model/model';
import { NAMESPACE } from '../../sheets/model/render';
import type { CellSpec, Sheet } from '../../sheets/model/sheet';
import { temporaryName } from './own-sheets';

// What the self-check writes into cells, and what must come of it.

/** A cell as Excel gives it back. */
export interface Seen {
  readonly value: unknown;
  readonly isError: boolean;
  /** As displayed. */
  readonly text: string;
  /** The formula in the user's own dialect. */
  readonly local: string;
}

export interface Trial {
  readonly key: TrialKey;
  /** A formula, or the constants to write side by side. */
  readonly content: Formula | readonly Value[];
  readonly numberFormat?: string;
  /** How many cells of the row to show in the report; 1 by default. */
  readonly width?: number;
  /** Absent where hosts rightly differ, and the report only tells what was seen. */
  readonly passes?: (first: Seen, row: readonly Seen[]) => boolean;
}

/** Cells for the formulas to read. */
interface Givens {
  readonly blank: Ref;
  /** 0.5, a blank, and 0.2. */
  readonly withGap: Ref;
  readonly commaText: Ref;
}

const gives =
  (expected: number): Trial['passes'] =>
  ({ value }) =>
    typeof value === 'number' && Math.abs(value - expected) <= 1e-9 * expected;

const fills =
  (expected: readonly unknown[]): Trial['passes'] =>
  (_, row) =>
    expected.every((value, index) => row[index]?.value === value);

/** What ERROR.TYPE gives for #VALUE!. */
const VALUE_ERROR = 3;

/** A refusal by the function itself, which a function that Excel does not know must not pass for. */
const isRefused = (formula: Formula): Formula => f`IFERROR(ERROR.TYPE(${formula}),0)=${VALUE_ERROR}`;

/** Texts that Excel would take for a formula, a number or a date. */
const TRICKY_TEXTS = ['=A', '-5', '1-2', '007', '123.456'];
/** The answers of a pipe with leaks whose counts of matches are known. */
const ANSWERS = source('{1,1,0,0,0,0,0,0,1,0,1,1,0,1,0,1,1}');
const MATCHES = [11, 8, 10, 6, 11, 6];

function trialsOn({ blank, withGap, commaText }: Givens): Trial[] {
  const omega = (average: Formula | number): Formula => call('OMEGA', [average, 4, 2]);
  return [
    { key: 'function', content: omega(3), passes: gives(6) },

    { key: 'blank', content: f`IF(${isRefused(call('OMEGA', [3, blank, 2]))},"null",${call('OMEGA', [3, blank, 2])})` },
    { key: 'blankRefused', content: isRefused(omega(blank)), passes: fills([true]) },
    { key: 'blankInRange', content: call('PSUM', [withGap]), passes: gives(0.6) },
    { key: 'skipped', content: call('PSUM', [0.5, source(''), 0.2]), passes: gives(0.6) },
    { key: 'commaText', content: omega(commaText), passes: gives(3) },
    {
      key: 'errorCell',
      content: omega(source('NA()')),
      passes: ({ isError, value }) => isError && !isUnknownName(value) && !isPending(value),
    },

    { key: 'formula', content: f`ROUND(SUM(1.25,1),1)`, passes: gives(2.3) },
    {
      key: 'numberFormat',
      content: [1234.5],
      numberFormat: FORMATS.money,
      passes: ({ text }) => /^1\D234\D50$/.test(text),
    },
    {
      key: 'date',
      content: [{ date: '2016-01-12' }],
      numberFormat: FORMATS.date,
      passes: ({ text }) => /^12\D01\D2016$/.test(text),
    },
    { key: 'texts', content: TRICKY_TEXTS, width: TRICKY_TEXTS.length, passes: fills(TRICKY_TEXTS) },

    { key: 'refusal', content: isRefused(omega(-1)), passes: fills([true]) },
    { key: 'russian', content: call('STATE', [1, 10, 'ru']), passes: fills(['Работоспособное']) },
    { key: 'spill', content: call('MATCHES', [ANSWERS]), width: MATCHES.length, passes: fills(MATCHES) },
  ];
}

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
  const looks = { color, markers: true, tags: [NAMESPACE], labels: true, pointColors: [color] };
  const series = [{ name: NAMESPACE, x: points, y: points, ...looks }];
  for (const type of ['scatter', 'bar', 'column'] as const) {
    const y = { title: NAMESPACE, log: true, min: 1, max: 10, numberFormat: '0E+00' };
    sheet.charts.push({ type, title: NAMESPACE, area: sheet.reserve(CHART_ROWS), x: {}, y, series, legend: true });
  }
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
