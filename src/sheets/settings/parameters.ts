/** The sheets of parameters: those of each kind of pipeline, their prices by diameter, and those of the other methods. */
import { PRICE_KEYS, type ParameterKey } from '../../core/condition/parameters';
import { KINDS, type Profile, type Profiles } from '../../core/condition/profile';
import { SHAPE_KEYS, type LifeParameters } from '../../core/life/parameters';
import { sheetText } from '../../i18n/common/sheet';
import { symbolName } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { templateText } from '../../i18n/settings/template';
import {
  METHODS,
  PARAMETER_FILE_VERSION,
  type CompanySettings,
  type Method,
} from '../../input/settings/company-settings';
import { FORMAT_TAG } from '../../input/settings/layout';
import { alone, SCALARS, scalarsIn, type Scalar, type Setting } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { inputCell } from '../common/inputs';
import { KeyedTable, TEXT_INPUT, withSpare } from '../common/keyed-table';
import { addParameterRow, PARAMETER_WIDTHS, type ParameterRow } from '../common/parameter-table';
import { addPriceBands, priceBandColumns, type PriceBandCells } from '../common/price-bands';
import { FORMATS, STYLES } from '../common/theme';
import type { LifeParameterCells } from '../life/formulas';
import { LIFE_PREFIX } from '../life/settings';
import { f, spanAll } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addTableHeading, columnMaker, keyCell, prefixOf, printSoFar, settingEntry, type Writing } from './writing';

const KEY_COLUMN = PARAMETER_WIDTHS.length;
const KEY_WIDTH = 18;

/** A profile may lack a parameter that each of its rows, or its prices by diameter, then give. */
export type ParameterCells = Partial<Record<ParameterKey, CellRef>>;

export function addParameterSheet({ book }: Writing, name: string): Sheet {
  const sheet = book.addSheet(name, [...PARAMETER_WIDTHS, KEY_WIDTH]);
  sheet.printedColumns = KEY_COLUMN;
  return sheet;
}

function startTable(sheet: Sheet, { lang }: Writing, tag: string, title: string): KeyedTable {
  const [text, column] = [sheetText[lang], columnMaker('settings', lang)];
  addTableHeading(sheet, title);
  return new KeyedTable(sheet, lang, tag, [
    column('name', { label: text.parameter }),
    { label: text.symbol },
    column('value'),
    ...[text.unit, text.defaultValue, text.source].map((label) => ({ label })),
    column('key'),
  ]);
}

function addPlainRow(sheet: Sheet, name: string, key: string, value: CellSpec): CellRef {
  const [label, gap] = [caption(name, STYLES.label, { columns: 2 }), caption('', STYLES.label, { columns: 3 })];
  return sheet.addRow(label, value, gap, keyCell(key))[1];
}

/** `look` is for a method's constant. */
function addSetting(
  sheet: Sheet,
  writing: Writing,
  setting: Setting,
  given: Scalar | undefined,
  checks = writing.idle,
  look?: Partial<ParameterRow>,
): CellRef {
  const { key, spec, default: byDefault } = setting;
  const { lang } = writing;
  const { name, symbol, unit } = setting.terms(lang);
  if (!('origin' in spec)) {
    const { value, rule } = settingEntry(writing, setting, given);
    return addPlainRow(sheet, name, key, rule ? inputCell(value, rule) : { value, style: TEXT_INPUT });
  }
  const text = templateText[lang];
  const cell = addParameterRow(
    { sheet, lang, checks },
    {
      ...{ name, symbol, unit, spec, value: given ?? byDefault ?? null },
      ...(byDefault === undefined && {
        hasNoDefault: true,
        source: text.notPublished,
        sourceIfChanged: text.fromProfile,
      }),
      ...look,
    },
  );
  sheet.put(cell.row, KEY_COLUMN, keyCell(key));
  return cell;
}

function addKind(sheet: Sheet, writing: Writing, profile: Profile, checks?: Checker): ParameterCells {
  const { lang, idle } = writing;
  const { kind, title } = profile;
  const text = templateText[lang];
  const heading = text.parametersOf(kindTerms[lang][kind].ofPipelines);
  const table = startTable(sheet, writing, kind, title ? `${heading} — ${title}` : heading);
  const cells: ParameterCells = {};
  const values = scalarsIn(profile, alone(SCALARS[kind]));
  for (const setting of SCALARS[kind].settings) {
    const [key, isParameter] = [setting.key as ParameterKey, setting.under === 'parameters'];
    const isRead = isParameter && checks !== undefined && values[key] !== undefined;
    const cell = addSetting(sheet, writing, setting, values[key], isRead ? checks : idle, {
      numberFormat: PRICE_KEYS.some((price) => price === key) ? FORMATS.money : undefined,
      ...(isRead && {
        definedName: prefixOf(kind) + key,
        symbolName: symbolName(key, kind, lang) + (kind === 'steel' ? '' : `_${kind}`),
      }),
    });
    if (isRead) cells[key] = cell;
    else if (isParameter) checks?.together(f`ISBLANK(${cell})`, cell, sheetText[lang].reshaped);
  }
  const thresholds = [cells.ratioPartly, cells.ratioInoperable, cells.ratioLimit].flatMap((cell) => cell ?? []);
  checks?.ascending(thresholds, text.thresholdsAscend);
  table.end();
  return cells;
}

/** Returns the cells of the profiles in use, which come first. Steel's always are: its defaults tell the prices of 2016. */
export function addKinds(sheet: Sheet, writing: Writing, profiles: Profiles): Map<Profile, ParameterCells> {
  const { inUse, lang } = writing;
  const all = KINDS.map((kind) => profiles[kind]);
  const used = inUse ? all.filter((profile) => profile.kind === 'steel' || inUse.profiles.includes(profile)) : [];
  const starts: number[] = [];
  const add = (profile: Profile, checks?: Checker): ParameterCells => {
    starts.push(sheet.nextRow);
    return addKind(sheet, writing, profile, checks);
  };
  const cells = new Map(used.map((profile) => [profile, add(profile, inUse?.checks)]));
  if (inUse) printSoFar(sheet);
  all.filter((profile) => !used.includes(profile)).forEach((profile) => add(profile));
  startTable(sheet, writing, FORMAT_TAG, templateText[lang].format);
  addPlainRow(sheet, templateText[lang].settings.version, 'version', {
    value: PARAMETER_FILE_VERSION,
    style: STYLES.number,
  });
  sheet.page = { ...sheet.page, breaksBefore: starts.slice(1, inUse ? used.length : undefined) };
  return cells;
}

const PRICE_WIDTHS = [22, 13, 13, ...PRICE_KEYS.map(() => 18)];
const FIRST_PRICE = 3;

export function addPrices({ book, lang, idle, inUse }: Writing, profiles: Profiles): Map<Profile, PriceBandCells> {
  const text = templateText[lang];
  const sheet = book.addSheet(text.sheets.prices, PRICE_WIDTHS, { landscape: true });
  const rule = idle.choiceRule(KINDS.map((kind) => kindTerms[lang][kind].name));
  addTableHeading(sheet, text.prices, text.pricesRemark);
  const kindColumn = columnMaker('prices', lang)('kind', { role: 'shape', rule });
  const table = new KeyedTable(sheet, lang, 'prices', [kindColumn, ...priceBandColumns(lang)]);
  const banded = KINDS.map((kind) => profiles[kind]).filter(({ priceBands }) => priceBands.length > 0);
  const cells = new Map(
    banded.map((profile) => {
      const rows = { bands: profile.priceBands, lang, before: [{ value: kindTerms[lang][profile.kind].name }] };
      return [profile, addPriceBands(table, inUse?.profiles.includes(profile) ? inUse.checks : idle, rows)];
    }),
  );
  if (inUse && banded.length > 0) printSoFar(sheet);
  else if (inUse) sheet.leaveUnprinted();
  withSpare([], 5, 20 - sheet.nextRow).forEach(() => table.addRow(idle, []));
  if (inUse) {
    table.watch(inUse.checks, 0, 1);
    PRICE_KEYS.forEach((key, index) => {
      if (!inUse.byDiameter.includes(key)) table.watch(inUse.checks, FIRST_PRICE + index, FIRST_PRICE + index);
    });
  }
  return cells;
}

/** Returns the cells of residual life, where they are in use. */
export function addOtherMethods(writing: Writing, file: CompanySettings): LifeParameterCells | undefined {
  const { lang, inUse } = writing;
  const text = templateText[lang];
  const sheet = addParameterSheet(writing, text.sheets.methods);
  const addMethod = (method: Method, checks?: Checker): Record<string, CellRef> => {
    const values = scalarsIn(file, SCALARS[method]);
    const table = startTable(sheet, writing, method, text.methods[method]);
    const cells = SCALARS[method].settings.map((setting) => {
      const { key } = setting;
      return [
        key,
        addSetting(sheet, writing, setting, values[key], checks, { definedName: checks && LIFE_PREFIX + key }),
      ] as const;
    });
    table.end();
    return Object.fromEntries(cells);
  };
  const checks = inUse?.hasLife ? inUse.checks : undefined;
  const life = addMethod('life', checks) as Record<keyof LifeParameters, CellRef<number>>;
  if (inUse?.hasLife) printSoFar(sheet);
  else if (inUse) sheet.leaveUnprinted();
  for (const method of METHODS) if (method !== 'life') addMethod(method);
  return inUse?.hasLife
    ? { pPlan: life.pPlan, years: life.years, shapes: spanAll(SHAPE_KEYS.map((key) => life[key])) }
    : undefined;
}
