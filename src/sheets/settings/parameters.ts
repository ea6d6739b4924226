/** Tables of parameters: those of each kind of pipeline, their prices by diameter, and the other settings of one value. */
import { isPrice, PARAMETER_KEYS, PRICE_KEYS, type ParameterKey } from '../../core/condition/parameters';
import { KINDS, type Profile, type Profiles } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { symbolName } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { templateColumns, templateText } from '../../i18n/settings/template';
import { PARAMETER_FILE_VERSION } from '../../input/settings/company-settings';
import { FORMAT_TAG, TABLES } from '../../input/settings/layout';
import { alone, SCALARS, scalarsIn, type ScalarTable, type Setting } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { inputCell } from '../common/inputs';
import { KeyedTable, TEXT_INPUT } from '../common/keyed-table';
import { addParameterRow, type ParameterRow } from '../common/parameter-table';
import { addPriceBands, priceBandColumns, type PriceBandCells } from '../common/price-bands';
import { FORMATS, STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addTableHeading, entryOf, keyCell, keyedColumn, prefixOf, type Writing } from './writing';

/** Name, symbol, value, unit, default and source. The source spans as many as the prices by diameter need. */
const WIDTHS = [46, 11, 15, 13, 13, 13, 17, 14, 13];
const SOURCE_COLUMNS = 4;
const KEY_COLUMN = WIDTHS.length;
const KEY_WIDTH = 18;

/** A profile may lack a parameter that each of its rows, or its prices by diameter, then give. */
export type ParameterCells = Partial<Record<ParameterKey, CellRef>>;

export function addParameterSheet({ book }: Writing, name: string): Sheet {
  const sheet = book.addSheet(name, [...WIDTHS, KEY_WIDTH]);
  sheet.printedColumns = KEY_COLUMN;
  return sheet;
}

function startTable(sheet: Sheet, { lang }: Writing, tag: string, title: string, remark?: string): KeyedTable {
  const text = sheetText[lang];
  addTableHeading(sheet, title, remark);
  return new KeyedTable(sheet, lang, tag, [
    { key: 'name', label: text.parameter },
    { label: text.symbol },
    { key: 'value', label: text.value },
    ...[text.unit, text.defaultValue].map((label) => ({ label })),
    { label: text.source, columns: SOURCE_COLUMNS },
    { key: 'key', label: templateColumns[lang].key },
  ]);
}

function addPlainRow(sheet: Sheet, name: string, key: string, value: CellSpec, unit = ''): CellRef {
  const [label, rest] = [{ columns: 2 }, { columns: 2 + SOURCE_COLUMNS }];
  return sheet.addRow(caption(name, STYLES.label, label), value, caption(unit, STYLES.label, rest), keyCell(key))[1];
}

/** How a method's constant departs from the plain look. Those that formulas read have `checks`. */
type Look = Partial<ParameterRow> & { readonly checks?: Checker };

/** A row for each setting of the table. Gives their cells by key. */
export function addScalars(
  sheet: Sheet,
  writing: Writing,
  part: object,
  of: ScalarTable,
  { title, remark, lookOf }: { title: string; remark?: string; lookOf?: (key: string) => Look },
): Record<string, CellRef> {
  const { lang, idle } = writing;
  const [text, values, cells] = [templateText[lang], scalarsIn(part, of), new Map<string, CellRef>()];
  const unpublished = { hasNoDefault: true, source: text.notPublished, sourceIfChanged: text.fromProfile };
  const table = startTable(sheet, writing, of.tag, title, remark);
  for (const { key, spec, terms, default: byDefault } of of.settings) {
    const { name, symbol, unit } = terms(lang);
    if ('origin' in spec) {
      const { checks = idle, ...look } = { ...(byDefault === undefined && unpublished), ...lookOf?.(key) };
      const row = { name, symbol, unit, spec, value: values[key] ?? byDefault ?? null, sourceColumns: SOURCE_COLUMNS };
      const cell = addParameterRow({ sheet, lang, checks }, { ...row, ...look });
      sheet.put(cell.row, KEY_COLUMN, keyCell(key));
      cells.set(key, cell);
    } else {
      const { value, rule } = entryOf(writing, spec, values[key]);
      cells.set(key, addPlainRow(sheet, name, key, rule ? inputCell(value, rule) : { value, style: TEXT_INPUT }, unit));
    }
  }
  table.end();
  return Object.fromEntries(cells);
}

/** The prices come first: they are what an engineer opens the sheet to change. */
export function addKind(sheet: Sheet, writing: Writing, profile: Profile, checks?: Checker): ParameterCells {
  const [{ lang }, { kind, title }] = [writing, profile];
  const text = templateText[lang];
  const heading = text.parametersOf(kindTerms[lang][kind].ofPipelines);
  const rank = ({ key }: Setting): number => (isPrice(key) || key === 'priceDate' ? 0 : 1);
  const table = alone({ ...SCALARS[kind], settings: [...SCALARS[kind].settings].sort((a, b) => rank(a) - rank(b)) });
  const read = PARAMETER_KEYS.filter((key) => checks && profile.parameters[key] !== undefined);
  const names = recordOf<string, Look>(read, (key) => ({
    checks,
    definedName: prefixOf(kind) + key,
    symbolName: symbolName(key as ParameterKey, kind, lang) + (kind === 'steel' ? '' : `_${kind}`),
  }));
  const lookOf = (key: string): Look => ({ numberFormat: isPrice(key) ? FORMATS.money : undefined, ...names[key] });
  const all = addScalars(sheet, writing, profile, table, { title: title ? `${heading} — ${title}` : heading, lookOf });
  for (const cell of PARAMETER_KEYS.flatMap((key) => (read.includes(key) ? [] : (all[key] ?? []))))
    checks?.together(f`ISBLANK(${cell})`, cell, sheetText[lang].reshaped);
  const cells: ParameterCells = recordOf(read, (key) => all[key]);
  const thresholds = [cells.ratioPartly, cells.ratioInoperable, cells.ratioLimit].flatMap((cell) => cell ?? []);
  checks?.ascending(thresholds, text.thresholdsAscend);
  return cells;
}

export function addFormat(sheet: Sheet, writing: Writing): void {
  const text = templateText[writing.lang];
  startTable(sheet, writing, FORMAT_TAG, text.format);
  addPlainRow(sheet, text.settings.version, 'version', { value: PARAMETER_FILE_VERSION, style: STYLES.number });
}

const FIRST_PRICE = 3;
const SPARE_BANDS = 5;

export function addPrices(sheet: Sheet, writing: Writing, profiles: Profiles): Map<Profile, PriceBandCells> {
  const { lang, idle, inUse } = writing;
  const text = templateText[lang];
  addTableHeading(sheet, text.prices, text.pricesRemark);
  const kindColumn = keyedColumn(writing, 'kind', TABLES.prices.kind);
  const table = new KeyedTable(sheet, lang, 'prices', [kindColumn, ...priceBandColumns(lang)]);
  const banded = KINDS.map((kind) => profiles[kind]).filter(({ priceBands }) => priceBands.length > 0);
  const cells = new Map(
    banded.map((profile) => {
      const rows = { bands: profile.priceBands, lang, before: [{ value: kindTerms[lang][profile.kind].name }] };
      return [profile, addPriceBands(table, inUse?.profiles.includes(profile) ? inUse.checks : idle, rows)];
    }),
  );
  table.addSpare(idle, SPARE_BANDS);
  table.end();
  if (inUse) {
    table.watch(inUse.checks, 0, 1);
    PRICE_KEYS.forEach((key, index) => {
      if (!inUse.byDiameter.includes(key)) table.watch(inUse.checks, FIRST_PRICE + index, FIRST_PRICE + index);
    });
  }
  return cells;
}
