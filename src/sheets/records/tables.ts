/** A table of records as a sheet that is read back by its keys. */
import type { Profiles } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import { itemAt, sum } from '../../core/lists';
import { NORM_KEYS } from '../../core/records/norms';
import { questionsOf } from '../../core/records/derive';
import { stateNames, withUnit } from '../../i18n/condition/terms';
import { unitNames } from '../../i18n/input/cells';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { liveText } from '../../i18n/records/live';
import { recordSheetText, rowMarkNames } from '../../i18n/records/terms';
import { isDateCell, textOf } from '../../input/grid';
import type { Carried, CarriedRow } from '../../input/records/read';
import { LOG_FROM_COLUMN, LOG_FROM_MARK, type RecordTableName } from '../../input/records/saved';
import { recordSpecs } from '../../input/records/tables';
import { BUILT_TEXT, computedMark, HELD, inputMark, OWN_MARK, writeHolds } from '../../input/saved/keys';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import type { ColumnSpec } from '../../input/table/columns';
import type { RowMark } from '../../input/table/row';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachRow, f, join, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import { digest, digestOf, numberOf, type WorkingSheet } from '../network/columns/working-sheet';
import { valueOf } from '../network/given';
import { rowLabel } from '../network/shape';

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

export interface RecordColumn {
  readonly key: string;
  /** A computed column's by default. */
  readonly mark?: string;
  readonly heading: string;
  readonly width: number;
  readonly style: CellStyle;
  readonly value: (row: CarriedRow) => Value;
  readonly formula?: (cells: RecordCells) => Formula;
  /** What the formula gives in an empty row, if not 0. */
  readonly spare?: Value;
}

/** The formulas that follow a sheet's edits. */
export interface Extension {
  readonly hint: string;
  readonly spareRows: number;
  readonly shown: readonly RecordColumn[];
  readonly steps: readonly RecordColumn[];
  watch(cells: RecordCells, rows: readonly CarriedRow[]): void;
}

/** What the column `read` says of a row. */
export const READ = { empty: 0, asBuilt: 1, edited: 2 } as const;

const TEXT: CellStyle = { border: 'box', align: 'left' };
/** The text format keeps the zeros of 001323, and keeps 1/25 from becoming a date. */
const CODE = formatted('@', TEXT);
/** So many empty rows under the table are ready to be typed in. */
const SPARE_ROWS = 20;
const WATCHED_ROWS = 1000;
/** No formula could hold the text of many more. */
const COMPARED_COLUMNS = 300;

function lookOf({ key, type, unit }: ColumnSpec): Pick<RecordColumn, 'width' | 'style'> {
  if (type === 'date') return { width: 12, style: formatted(FORMATS.date) };
  if (type === 'text' || type === 'choice') return { width: { event: 34, id: 14, number: 12 }[key] ?? 26, style: CODE };
  return { width: 15, style: unit === 'RUB' ? formatted(FORMATS.money, { ...TEXT, align: 'right' }) : STYLES.number };
}

function inputColumn(spec: ColumnSpec, lang: Lang): RecordColumn {
  const { key, type, label, unit } = spec;
  const value = ({ kept }: CarriedRow): Value => {
    const cell = kept?.inputs?.[key];
    const state = key === 'state' && STATES.find((own) => own === cell);
    if (state) return stateNames[lang][state];
    if (key === 'mark' && cell) return rowMarkNames[lang][cell as RowMark];
    // Under the column's own format, a stray number would turn into a date, or a date into a number.
    return isDateCell(cell) === (type === 'date') ? valueOf(cell) : textOf(cell) || null;
  };
  const heading = key === 'id' ? registerSheetText[lang].id : withUnit(label(lang), unit && unitNames[lang][unit]);
  return { key, mark: inputMark(key), heading, ...lookOf(spec), value };
}

function columnsOf(
  name: RecordTableName,
  { rows, keys, ownColumns }: Carried,
  profiles: Profiles,
  lang: Lang,
): Record<'inputs' | 'own' | 'held' | 'origin', RecordColumn[]> {
  const usual = [
    ...NORM_KEYS,
    ...questionsOf(profiles.steel).flatMap(({ key, measuredAs }) => (measuredAs ? [] : key)),
  ];
  const specs = recordSpecs(profiles)[name].columns.filter(
    ({ key, type, auxiliary }) =>
      (type !== 'answer' && !auxiliary && key !== 'traits') || keys.has(key) || usual.includes(key),
  );
  const own = ownColumns.headings.map((heading, index) => ({
    ...{ key: `own.${index}`, mark: OWN_MARK, heading, width: 20, style: TEXT },
    value: (row: CarriedRow) => valueOf(ownColumns.cellOf(row, index)),
  }));
  const held: RecordColumn = {
    ...{ key: HELD, heading: registerSheetText[lang].held, width: 30, style: TEXT },
    value: ({ kept }) =>
      kept?.holds ? writeHolds(kept.holds.map((hold) => ({ ...hold, message: textOf(hold.message(lang)) }))) : null,
  };
  const origin: RecordColumn = {
    ...{
      key: name,
      heading: recordSheetText[lang].origin,
      width: 28,
      style: { ...STYLES.small, wrap: false },
    },
    value: (row) => valueOf(row.kept?.origin) ?? rowLabel(row),
  };
  const inputs = specs.map((spec) => inputColumn(spec, lang));
  return { inputs, own, held: rows.some(({ kept }) => kept?.holds) ? [held] : [], origin: [origin] };
}

/** Each row keeps its text and the sum of its numbers, and so knows that it was edited however the rows are sorted. */
function comparingColumns(inputs: readonly RecordColumn[], own: readonly RecordColumn[], lang: Lang): RecordColumn[] {
  const [text, all] = [liveText[lang], [...inputs, ...own].slice(0, COMPARED_COLUMNS)];
  const look = { width: 13, style: STYLES.listItem };
  const date = inputs.filter(({ key }) => key === 'date');
  // The date counts once more, so that a day later and one defect fewer do not cancel out.
  const sumOf = (row: CarriedRow): number =>
    sum(inputs.map(({ value }) => numberOf(value(row)))) + sum(date.map(({ value }) => numberOf(value(row)))) / Math.PI;
  const textOfRow = (row: CarriedRow): string =>
    all
      .map(({ value }) => value(row))
      .map((cell) => `|${typeof cell === 'string' ? cell : ''}`)
      .join('');
  const read = ({ cell, inputs: range }: RecordCells): Formula => {
    const texts = join(
      '&',
      all.flatMap(({ key }) => ['|', f`T(${cell(key)})`]),
    );
    const numbers = f`SUM(${spanAll(inputs.map(({ key }) => cell(key)))})+SUM(${cell('date')})/PI()`;
    const isSame = f`AND(${texts}=${cell(BUILT_TEXT)},ABS(${numbers}-${cell('built.sum')})<10^-5)`;
    return f`IF(COUNTA(${range})=0,${READ.empty},IFERROR(IF(${isSame},${READ.asBuilt},${READ.edited}),${READ.edited}))`;
  };
  return [
    { key: BUILT_TEXT, heading: text.builtText, ...look, value: textOfRow },
    { key: 'built.sum', heading: text.builtSum, ...look, value: sumOf },
    { key: 'read', heading: text.read, ...look, value: () => READ.asBuilt, formula: read },
  ];
}

interface RecordSheet {
  readonly name: RecordTableName;
  readonly carried: Carried;
  readonly profiles: Profiles;
  readonly hint: string;
  readonly logFrom?: IsoDate;
  /** Where the states rest on the table: any edit of it makes them stale, unless `live` formulas follow it. */
  readonly working?: WorkingSheet;
  readonly live?: Extension;
}

export function addRecordSheet(book: Book, table: RecordSheet): RecordCells {
  const { name, carried, profiles, hint, logFrom, working, live } = table;
  const { lang } = book;
  const text = recordSheetText[lang];
  const { rows } = carried;
  const { inputs, own, held, origin } = columnsOf(name, carried, profiles, lang);
  const isCompared = working && rows.length > 0 && book.style !== 'values';
  const steps = isCompared ? [...comparingColumns(inputs, own, lang), ...(live?.steps ?? [])] : [];
  const shown = [...inputs, ...own, ...held, ...(live?.shown ?? []), ...origin];
  const columns = [...shown, ...steps];
  const sheet = book.addSheet(
    text.names[name],
    columns.map(({ width }) => width),
  );
  sheet.printedColumns = sheet.collapsedFrom = shown.length;
  sheet.addRow(...columns.map(({ key, mark }) => ({ value: mark ?? computedMark(key), style: STYLES.mark })));
  addTitle(sheet, text.titles[name]);
  addRemark(sheet, hint);
  if (name === 'log') {
    const style = formatted(FORMATS.date, STYLES.input);
    const [, start] = sheet.addRow(
      caption(text.logFrom, STYLES.label, { columns: LOG_FROM_COLUMN }),
      { value: dateValue(logFrom), style, validation: dateRule(lang).validation },
      { value: LOG_FROM_MARK, style: STYLES.mark },
    );
    working?.watchCell('records', start);
  }
  const headerRow = sheet.nextRow;
  sheet.addRow(...columns.map(({ heading }) => ({ value: heading, style: STYLES.header })));
  sheet.define(sheet.at(headerRow, 0), { name: NETWORK_PREFIX + name });

  const rowCount = rows.length + (live?.spareRows ?? SPARE_ROWS);
  const placeOf = (key: string): number => columns.findIndex((column) => column.key === key);
  const typed = [...inputs, ...own];
  const cells: RecordCells = {
    has: (key) => placeOf(key) >= 0,
    cell: (key) => eachRow(sheet.at(headerRow + 1, placeOf(key))),
    inputs: eachRow(sheet.at(headerRow + 1, 0, 1, typed.length)),
    range: (key) => sheet.at(headerRow + 1, placeOf(key), rowCount),
    watched: (key) => sheet.at(headerRow, placeOf(key), 1 + rowCount + WATCHED_ROWS),
  };
  const spare = columns.map((column) => (column.formula ? (column.spare ?? 0) : null));
  sheet.addTable({
    rowCount,
    columns: columns.map(({ style, formula }) => ({ style, formula: formula?.(cells) })),
    rowAt: (index) => ({
      values: index < rows.length ? columns.map(({ value }) => value(itemAt(rows, index))) : spare,
    }),
  });
  sheet.frozen = { rows: headerRow + 1, columns: 0 };
  sheet.filter = sheet.at(headerRow, 0, rowCount + 1, columns.length);
  const printArea = sheet.at(1, 0, headerRow + rows.length + SPARE_ROWS, shown.length);
  sheet.page = { landscape: true, printArea, repeatRows: { row: headerRow, rows: 1 } };

  // These read no formula of the sheet, so they see an edit even after its formulas are pasted over with values.
  for (const { key, heading, value } of working
    ? typed.filter(({ key }) => ['id', 'date', 'count'].includes(key))
    : []) {
    const asBuilt = digestOf([heading, ...rows.map(value)]);
    working?.watch(live ? 'totals' : 'records', `${sheet.name}: ${heading}`, digest(cells.watched(key)), asBuilt);
  }
  if (live) live.watch(cells, rows);
  else if (isCompared)
    working.watch(
      'records',
      `${sheet.name}: ${liveText[lang].intact}`,
      f`COUNTIF(${cells.range('read')},${READ.asBuilt})`,
      rows.length,
    );
  return cells;
}
