/** A table of records as a sheet that is read back by its keys. */
import type { Profiles } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { NORM_KEYS } from '../../core/records/norms';
import { questionsOf } from '../../core/records/derive';
import { stateNames, withUnit } from '../../i18n/condition/terms';
import { unitNames } from '../../i18n/input/cells';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { recordSheetText, rowMarkNames } from '../../i18n/records/terms';
import { isDateCell, textOf } from '../../input/grid';
import type { Carried, CarriedRow } from '../../input/records/read';
import { LOG_FROM_COLUMN, LOG_FROM_MARK, type RecordTableName } from '../../input/records/saved';
import { recordSpecs } from '../../input/records/tables';
import { computedMark, HELD, inputMark, OWN_MARK, writeHolds } from '../../input/saved/keys';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import type { ColumnSpec } from '../../input/table/columns';
import type { RowMark } from '../../input/table/row';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { CellStyle, Value } from '../model/model';
import { valueOf } from '../network/given';
import { rowLabel } from '../network/shape';

interface RecordColumn {
  readonly mark: string;
  readonly heading: string;
  readonly width: number;
  readonly style: CellStyle;
  readonly value: (row: CarriedRow) => Value;
}

const TEXT: CellStyle = { border: 'box', align: 'left' };
/** The text format keeps the zeros of 001323, and keeps 1/25 from becoming a date. */
const CODE = formatted('@', TEXT);
/** So many empty rows under the table are ready to be typed in. */
const SPARE_ROWS = 20;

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
  return { mark: inputMark(key), heading, ...lookOf(spec), value };
}

function columnsOf(
  name: RecordTableName,
  { rows, keys, ownColumns }: Carried,
  profiles: Profiles,
  lang: Lang,
): RecordColumn[] {
  const usual = [
    ...NORM_KEYS,
    ...questionsOf(profiles.steel).flatMap(({ key, measuredAs }) => (measuredAs ? [] : key)),
  ];
  const specs = recordSpecs(profiles)[name].columns.filter(
    ({ key, type, auxiliary }) =>
      (type !== 'answer' && !auxiliary && key !== 'traits') || keys.has(key) || usual.includes(key),
  );
  const own = ownColumns.headings.map((heading, index) => ({
    ...{ mark: OWN_MARK, heading, width: 20, style: TEXT },
    value: (row: CarriedRow) => valueOf(ownColumns.cellOf(row, index)),
  }));
  const held: RecordColumn = {
    ...{ mark: computedMark(HELD), heading: registerSheetText[lang].held, width: 30, style: TEXT },
    value: ({ kept }) =>
      kept?.holds ? writeHolds(kept.holds.map((hold) => ({ ...hold, message: textOf(hold.message(lang)) }))) : null,
  };
  const origin: RecordColumn = {
    ...{
      mark: computedMark(name),
      heading: recordSheetText[lang].origin,
      width: 28,
      style: { ...STYLES.small, wrap: false },
    },
    value: (row) => valueOf(row.kept?.origin) ?? rowLabel(row),
  };
  return [
    ...specs.map((spec) => inputColumn(spec, lang)),
    ...own,
    ...(rows.some(({ kept }) => kept?.holds) ? [held] : []),
    origin,
  ];
}

interface RecordSheet {
  readonly name: RecordTableName;
  readonly carried: Carried;
  readonly profiles: Profiles;
  readonly hint: string;
  readonly logFrom?: IsoDate;
}

export function addRecordSheet(book: Book, { name, carried, profiles, hint, logFrom }: RecordSheet): void {
  const { lang } = book;
  const text = recordSheetText[lang];
  const { rows } = carried;
  const columns = columnsOf(name, carried, profiles, lang);
  const sheet = book.addSheet(
    text.names[name],
    columns.map(({ width }) => width),
  );
  sheet.addRow(...columns.map(({ mark }) => ({ value: mark, style: STYLES.key })));
  addTitle(sheet, text.titles[name]);
  addRemark(sheet, hint);
  if (name === 'log') {
    const style = formatted(FORMATS.date, STYLES.input);
    sheet.addRow(
      caption(text.logFrom, STYLES.label, { columns: LOG_FROM_COLUMN }),
      { value: dateValue(logFrom), style, validation: dateRule(lang).validation },
      { value: LOG_FROM_MARK, style: STYLES.key },
    );
  }
  const headerRow = sheet.nextRow;
  sheet.addRow(...columns.map(({ heading }) => ({ value: heading, style: STYLES.header })));
  sheet.define(sheet.at(headerRow, 0), { name: NETWORK_PREFIX + name });
  sheet.addTable({
    rowCount: rows.length + SPARE_ROWS,
    columns: columns.map(({ style }) => ({ style })),
    rowAt: (index) => ({
      values: columns.map(({ value }) => (index < rows.length ? value(itemAt(rows, index)) : null)),
    }),
  });
  sheet.frozen = { rows: headerRow + 1, columns: 0 };
  sheet.filter = sheet.at(headerRow, 0, rows.length + SPARE_ROWS + 1, columns.length);
  const printArea = sheet.at(1, 0, headerRow + rows.length + SPARE_ROWS, columns.length);
  sheet.page = { landscape: true, printArea, repeatRows: { row: headerRow, rows: 1 } };
}
