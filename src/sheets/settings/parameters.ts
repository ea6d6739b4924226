/** The sheets of parameters: those of each kind of pipeline, and those of the other methods. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS, type ParameterKey } from '../../core/condition/parameters';
import { KINDS, type Profile, type Profiles } from '../../core/condition/profile';
import { SHAPE_KEYS } from '../../core/life/parameters';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import type { ParameterSpec, ParameterTable } from '../../core/parameters';
import { sheetText } from '../../i18n/common/sheet';
import { parameterTerms, symbolName } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { methodTerms } from '../../i18n/settings/method-terms';
import { templateText } from '../../i18n/settings/template';
import {
  METHOD_TABLES,
  PARAMETER_FILE_VERSION,
  type CompanySettings,
  type Method,
} from '../../input/settings/company-settings';
import { FORMAT_TAG } from '../../input/settings/layout';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { dateRule, dateValue, inputCell } from '../common/inputs';
import { KeyedTable } from '../common/keyed-table';
import { addParameterRow, PARAMETER_WIDTHS, type ParameterRow } from '../common/parameter-table';
import { FORMATS, STYLES } from '../common/theme';
import type { LifeParameterCells } from '../life/formulas';
import { LIFE_PREFIX } from '../life/settings';
import { f, spanAll } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addTableHeading, columnMaker, keyCell, prefixOf, printSoFar, type Writing } from './writing';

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

function addKeyedRow(sheet: Sheet, { lang }: Writing, checks: Checker, key: string, row: ParameterRow): CellRef {
  const cell = addParameterRow({ sheet, lang, checks }, row);
  sheet.put(cell.row, KEY_COLUMN, keyCell(key));
  return cell;
}

function addPlainRow(sheet: Sheet, name: string, key: string, value: CellSpec): void {
  sheet.addRow(
    caption(name, STYLES.label, { columns: 2 }),
    value,
    caption('', STYLES.label, { columns: 3 }),
    keyCell(key),
  );
}

function addKind(sheet: Sheet, writing: Writing, profile: Profile, checks?: Checker): ParameterCells {
  const { lang, idle } = writing;
  const { kind, title } = profile;
  const text = templateText[lang];
  const heading = text.parametersOf(kindTerms[lang][kind].ofPipelines);
  const table = startTable(sheet, writing, kind, title ? `${heading} — ${title}` : heading);
  const cells: ParameterCells = {};
  for (const key of PARAMETER_KEYS) {
    const [value, builtIn] = [profile.parameters[key], BUILT_IN_PROFILES[kind].parameters[key]];
    const isRead = checks !== undefined && value !== undefined;
    const cell = addKeyedRow(sheet, writing, isRead ? checks : idle, key, {
      ...parameterTerms(key, kind, lang),
      spec: { ...CONDITION_PARAMETERS[key], ...(builtIn !== undefined && { default: builtIn }) } as ParameterSpec,
      value: value ?? null,
      numberFormat: PRICE_KEYS.some((price) => price === key) ? FORMATS.money : undefined,
      ...(builtIn === undefined && {
        hasNoDefault: true,
        source: text.notPublished,
        sourceIfChanged: text.fromProfile,
      }),
      ...(isRead && {
        definedName: prefixOf(kind) + key,
        symbolName: symbolName(key, kind, lang) + (kind === 'steel' ? '' : `_${kind}`),
      }),
    });
    if (isRead) cells[key] = cell;
    else checks?.together(f`ISBLANK(${cell})`, cell, sheetText[lang].reshaped);
  }
  const thresholds = [cells.ratioPartly, cells.ratioInoperable, cells.ratioLimit].flatMap((cell) => cell ?? []);
  checks?.ascending(thresholds, text.thresholdsAscend);
  addPlainRow(sheet, text.settings.priceDate, 'priceDate', inputCell(dateValue(profile.priceDate), dateRule(lang)));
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

/** Returns the cells of residual life, where they are in use. */
export function addOtherMethods(writing: Writing, file: CompanySettings): LifeParameterCells | undefined {
  const { lang, idle, inUse } = writing;
  const text = templateText[lang];
  const sheet = addParameterSheet(writing, text.sheets.methods);
  const addMethod = (method: Method, checks?: Checker): Record<string, CellRef> => {
    const specs: ParameterTable = METHOD_TABLES[method];
    const values: Partial<Record<string, ParameterRow['value']>> =
      method === 'life' ? file.life.parameters : file[method];
    const table = startTable(sheet, writing, method, text.methods[method]);
    const cells = recordOf(keysOf(specs), (key, index) => {
      const spec = itemAt(Object.values(specs), index);
      const row = { ...methodTerms(method, key, lang), source: undefined, spec, value: values[key] ?? spec.default };
      return addKeyedRow(sheet, writing, checks ?? idle, key, { ...row, definedName: checks && LIFE_PREFIX + key });
    });
    table.end();
    return cells;
  };
  const life = addMethod('life', inUse?.hasLife ? inUse.checks : undefined) as Record<
    keyof typeof METHOD_TABLES.life,
    CellRef<number>
  >;
  if (inUse?.hasLife) printSoFar(sheet);
  else if (inUse) sheet.leaveUnprinted();
  keysOf(METHOD_TABLES)
    .filter((method) => method !== 'life')
    .forEach((method) => addMethod(method));
  return inUse?.hasLife
    ? { pPlan: life.pPlan, years: life.years, shapes: spanAll(SHAPE_KEYS.map((key) => life[key])) }
    : undefined;
}
