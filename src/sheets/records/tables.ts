/** A table of records as a sheet that is read back by its keys. */
import type { Profiles } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import { itemAt, sum } from '../../core/lists';
import { NORM_KEYS } from '../../core/records/norms';
import { questionsOf } from '../../core/records/derive';
import type { JournalRow } from '../../core/records/history';
import { stateNames, withUnit } from '../../i18n/condition/terms';
import { unitNames } from '../../i18n/input/cells';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { liveText } from '../../i18n/records/live';
import { recordSheetText, rowMarkNames } from '../../i18n/records/terms';
import { isDateCell, textOf } from '../../input/grid';
import { keyOf, type Journal } from '../../input/records/journal';
import { NO_RECORDS, type Carried, type CarriedRow } from '../../input/records/read';
import { LOG_FROM_MARK, type RecordTableName } from '../../input/records/saved';
import { recordSpecs } from '../../input/records/tables';
import { BUILT_TEXT, inputMark } from '../../input/saved/keys';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import type { ColumnSpec } from '../../input/table/columns';
import { placeKey } from '../../input/table/problems';
import type { RowMark } from '../../input/table/row';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachRow, f, join, spanAll } from '../model/formula';
import type { Formula, Ref, Value } from '../model/model';
import { LOOKS } from '../network/columns/column';
import { digest, digestOf, numberOf, type WorkingSheet } from '../network/columns/working-sheet';
import { valueOf } from '../network/given';
import { carriedColumns, markOf, originOf, OWN, savedColumn, type CarriedColumn } from '../network/saved';
import { LIVE_SPARE_ROWS } from './log-reading';

/** The handles on a sheet of records, by the keys of its columns. */
export interface RecordCells {
  readonly has: (key: string) => boolean;
  /** In a formula's own row: one cell, and all that the user fills in. */
  readonly cell: (key: string) => Ref;
  readonly inputs: Ref;
  readonly range: (key: string) => Ref;
  /** With the heading and many rows under the table, where rows may be put in. */
  readonly watched: (key: string) => Ref;
}

export interface RecordColumn extends Pick<CarriedColumn, 'key' | 'mark' | 'heading' | 'width' | 'style' | 'saved'> {
  readonly formula?: (cells: RecordCells) => Formula;
  /** What the formula gives in an empty row, if not 0. */
  readonly spare?: Value;
}

/** What the column `read` says of a row. */
export const READ = { empty: 0, asBuilt: 1, edited: 2 } as const;
/** So many empty rows under the table are ready to be typed in. */
const SPARE_ROWS = 20;
const WATCHED_ROWS = 1000;
/** No formula could hold the text of many more. */
const COMPARED_COLUMNS = 300;
/** The text format keeps the zeros of 001323, and keeps 1/25 from becoming a date. */
const CODE = formatted('@', OWN);

function lookOf({ key, type, unit }: ColumnSpec): Pick<RecordColumn, 'width' | 'style'> {
  if (type === 'date') return LOOKS.date;
  if (type === 'text' || type === 'choice') return { width: { event: 34, id: 14, number: 12 }[key] ?? 26, style: CODE };
  return { width: 15, style: unit === 'RUB' ? formatted(FORMATS.money, { ...OWN, align: 'right' }) : STYLES.number };
}

function inputColumn(spec: ColumnSpec, lang: Lang): RecordColumn {
  const { key, type, label, unit } = spec;
  const saved = ({ kept }: CarriedRow): Value => {
    const cell = kept?.inputs?.[key];
    const state = key === 'state' && STATES.find((own) => own === cell);
    if (state) return stateNames[lang][state];
    if (key === 'mark' && cell) return rowMarkNames[lang][cell as RowMark];
    // Under the column's own format, a stray number would turn into a date, or a date into a number.
    return isDateCell(cell) === (type === 'date') ? valueOf(cell) : textOf(cell) || null;
  };
  const heading = key === 'id' ? registerSheetText[lang].id : withUnit(label(lang), unit && unitNames[lang][unit]);
  return { key, mark: inputMark(key), heading, ...lookOf(spec), saved };
}

/** Those that the source had, and those that any company may want to fill in. */
function specsOf({ name, profiles, carried }: RecordSheet): ColumnSpec[] {
  const unmeasured = questionsOf(profiles.steel).flatMap(({ key, measuredAs }) => (measuredAs ? [] : key));
  const wanted = new Set([...carried.keys, ...NORM_KEYS, ...unmeasured]);
  return recordSpecs(profiles)[name].columns.filter(
    ({ key, type, auxiliary }) => (type !== 'answer' && !auxiliary && key !== 'traits') || wanted.has(key),
  );
}

/** Each row keeps its text and the sum of its numbers, and so knows that it was edited however the rows are sorted. */
function comparingColumns(inputs: readonly RecordColumn[], own: readonly RecordColumn[], lang: Lang): RecordColumn[] {
  const [text, all] = [liveText[lang], [...inputs, ...own].slice(0, COMPARED_COLUMNS)];
  const look = { width: 13, style: STYLES.listItem };
  // The date counts once more, so that a day later and one defect fewer do not cancel out.
  const sumOf = (row: CarriedRow): number =>
    sum(inputs.map(({ key, saved }) => numberOf(saved(row)) * (key === 'date' ? 1 + 1 / Math.PI : 1)));
  const textIn = (value: Value): string => `|${typeof value === 'string' ? value : ''}`;
  const textOfRow = (row: CarriedRow): string => all.map(({ saved }) => textIn(saved(row))).join('');
  const read = ({ cell, inputs: range }: RecordCells): Formula => {
    const texts = all.flatMap(({ key }) => ['|', f`T(${cell(key)})`]);
    const numbers = f`SUM(${spanAll(inputs.map(({ key }) => cell(key)))})+SUM(${cell('date')})/PI()`;
    const isSame = f`AND(${join('&', texts)}=${cell(BUILT_TEXT)},ABS(${numbers}-${cell('built.sum')})<10^-5)`;
    return f`IF(COUNTA(${range})=0,${READ.empty},IFERROR(IF(${isSame},${READ.asBuilt},${READ.edited}),${READ.edited}))`;
  };
  return [
    { key: BUILT_TEXT, heading: text.builtText, ...look, saved: textOfRow },
    { key: 'built.sum', heading: text.builtSum, ...look, saved: sumOf },
    { key: 'read', heading: text.read, ...look, saved: () => READ.asBuilt, formula: read },
  ];
}

interface RecordSheet {
  readonly name: RecordTableName;
  readonly carried: Carried;
  readonly profiles: Profiles;
  readonly logFrom?: IsoDate;
  /** Where the states rest on the table: any edit of it makes them stale, unless `live` formulas follow it. */
  readonly working?: WorkingSheet;
  /** Only the first of them is printed. */
  readonly live?: readonly RecordColumn[];
}

/** A table that the company does not have yet is written empty and hidden, for it to start. */
export function addRecordSheet(book: Book, table: RecordSheet): RecordCells {
  const { name, carried, logFrom, working, live } = table;
  const [{ lang }, { rows }] = [book, carried];
  const text = recordSheetText[lang];
  const inputs = specsOf(table).map((spec) => inputColumn(spec, lang));
  const { own, held } = carriedColumns(rows, carried.ownColumns, lang);
  const origin = savedColumn(name, text.origin, { width: 28, style: { ...STYLES.small, wrap: false } }, originOf);
  const isCompared = working && rows.length > 0 && book.style !== 'values';
  const shown = [...inputs, ...own, ...held, ...(live?.slice(0, 1) ?? []), origin];
  const steps = isCompared ? [...comparingColumns(inputs, own, lang), ...(live?.slice(1) ?? [])] : [];
  const columns: RecordColumn[] = [...shown, ...steps];
  const widths = columns.map(({ width }) => width);
  const sheet = book.addSheet(text.names[name], widths);
  sheet.hidden = rows.length === 0;
  sheet.printedColumns = sheet.collapsedFrom = shown.length;
  sheet.addRow(...columns.map((column) => ({ value: markOf(column), style: STYLES.mark })));
  addTitle(sheet, text.names[name]);
  addRemark(sheet, live ? liveText[lang].hint(LIVE_SPARE_ROWS) : name === 'acts' ? text.journalHint : text.hint);
  if (name === 'log') {
    const style = formatted(FORMATS.date, STYLES.input);
    const [, start] = sheet.addRow(
      caption(text.logFrom, STYLES.label, { columns: 2 }),
      { value: dateValue(logFrom), style, validation: dateRule(lang).validation },
      { value: LOG_FROM_MARK, style: STYLES.mark },
    );
    working?.watchCell('records', start);
  }
  const headerRow = sheet.nextRow;
  sheet.addRow(...columns.map(({ heading }) => ({ value: heading, style: STYLES.header })));
  sheet.define(sheet.at(headerRow, 0), { name: NETWORK_PREFIX + name });

  const rowCount = rows.length + (live ? LIVE_SPARE_ROWS : SPARE_ROWS);
  const placeOf = (key: string): number => columns.findIndex((column) => column.key === key);
  const cells: RecordCells = {
    has: (key) => placeOf(key) >= 0,
    cell: (key) => eachRow(sheet.at(headerRow + 1, placeOf(key))),
    inputs: eachRow(sheet.at(headerRow + 1, 0, 1, inputs.length + own.length)),
    range: (key) => sheet.at(headerRow + 1, placeOf(key), rowCount),
    watched: (key) => sheet.at(headerRow, placeOf(key), 1 + rowCount + WATCHED_ROWS),
  };
  const spare = columns.map((column) => (column.formula ? (column.spare ?? 0) : null));
  sheet.addTable({
    rowCount,
    columns: columns.map(({ style, formula }) => ({ style, formula: formula?.(cells) })),
    rowAt: (index) => ({ values: rows[index] ? columns.map(({ saved }) => saved(itemAt(rows, index))) : spare }),
  });
  sheet.frozen = { rows: headerRow + 1, columns: 0 };
  sheet.filter = sheet.at(headerRow, 0, rowCount + 1, columns.length);
  const printArea = sheet.at(1, 0, headerRow + rows.length + SPARE_ROWS, shown.length);
  // An empty sheet prints on one page, and LibreOffice opens a file later for each that repeats its headings.
  sheet.page = { landscape: true, printArea, repeatRows: sheet.hidden ? undefined : { row: headerRow, rows: 1 } };

  const watch = (label: string, formula: Formula, asBuilt: number): void =>
    working?.watch(live ? 'totals' : 'records', `${sheet.name}: ${label}`, formula, asBuilt);
  // These read no formula of the sheet, so they see an edit even after its formulas are pasted over with values.
  for (const { key, heading, saved } of inputs.filter(({ key }) => ['id', 'date', 'count'].includes(key)))
    watch(heading, digest(cells.watched(key)), digestOf([heading, ...rows.map(saved)]));
  if (isCompared) watch(liveText[lang].intact, f`COUNTIF(${cells.range('read')},${READ.asBuilt})`, rows.length);
  return cells;
}

/** In the network workbook, and in a batch's own file. The company's rows keep their places and their own columns, read or not. */
export function addJournalSheet(book: Book, journal: Journal, profiles: Profiles): void {
  const text = recordSheetText[book.lang];
  const { table } = journal.basis;
  const carried = table?.carried ?? NO_RECORDS;
  const acts = new Map(journal.ofRegister.map((act) => [keyOf(act), act]));
  const keys = new Map(table?.rows.map((row) => [placeKey(row), keyOf(row)]));
  const filled = (act: JournalRow, held?: CarriedRow): CarriedRow => {
    const { id, number, date, state, rtc, rpr, priceDate, traits } = act;
    const status = act.draft ? 'draft' : 'issued';
    const dates = { date: { date }, priceDate: priceDate && { date: priceDate } };
    const inputs = { id, number, ...dates, state, rtc, rpr, status: text.statuses[status], traits };
    // A row that was read from the company's table has its place there.
    const origin = 'row' in act ? held?.kept?.origin : text[status];
    return { row: 0, ...held, kept: { ...held?.kept, inputs: { ...held?.kept?.inputs, ...inputs }, origin } };
  };
  const earlier = carried.rows.map((row) => {
    const key = keys.get(placeKey(row)) ?? '';
    const act = acts.get(key);
    acts.delete(key);
    return act ? filled(act, row) : row;
  });
  const rows = [...earlier, ...[...acts.values()].map((act) => filled(act))];
  const used = new Set(rows.some(({ kept }) => kept?.inputs?.traits) ? ['traits'] : []);
  addRecordSheet(book, { name: 'acts', carried: { ...carried, rows, keys: used }, profiles });
}
