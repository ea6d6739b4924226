import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type PriceBand, type Profile } from '../../core/condition/profile';
import { lifeSettings } from '../../core/life/parameters';
import { RATE_KEYS, RATE_LIMITS } from '../../core/life/rates';
import { keysOf, recordOf } from '../../core/lists';
import { defaultsOf, type ParameterTable, type ValuesOf } from '../../core/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { parseNumber, readMoney } from '../cells';
import type { Grid } from '../grid';
import { METHOD_TABLES, NO_PARAMETERS, type ParameterFile } from '../parameter-file';
import { readParameter } from '../parameters';
import { checkedProfile, checkVersion } from './checks';
import { readActs } from './template-acts';
import { byKey, templateError, TemplateBlocks, type BlockRow } from './template-blocks';
import { TABLE_COLUMNS, FORMAT_TAG } from './columns';
import { readProfileTables } from './template-profile';

/** A spreadsheet keeps 15 digits, so a default such as 4/3 comes back slightly changed. */
const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-14 * Math.abs(b) : a === b;

/** The values that differ from `defaults`. A cell may be empty only where there is no default that it would hide. */
function changesIn<Table extends ParameterTable>(
  rows: ReadonlyMap<string, BlockRow>,
  table: Table,
  defaults: Readonly<Record<string, unknown>> = defaultsOf(table),
): Partial<ValuesOf<Table>> {
  const entries = Object.entries(table).flatMap(([key, spec]) => {
    const row = rows.get(key);
    if (!row || (!row.has('value') && defaults[key] === undefined)) return [];
    const value = row.read('value', (cell) => readParameter(key, cell, spec));
    return isSame(value, defaults[key]) ? [] : [[key, value]];
  });
  return Object.fromEntries(entries) as Partial<ValuesOf<Table>>;
}

function readPriceBands(blocks: TemplateBlocks, kind: Kind): PriceBand[] {
  const rows = blocks.rows('prices', TABLE_COLUMNS.prices);
  return rows
    .filter((row) => row.choice('kind', KINDS, (each, lang) => kindTerms[lang][each].name) === kind)
    .map((row) => {
      const keys = PRICE_KEYS.filter((key) => row.has(key));
      const prices = recordOf(keys, (key) =>
        row.read(key, (cell) => readMoney(key, cell, CONDITION_PARAMETERS[key].limits)),
      );
      return { upTo: row.number('upTo', MEASURE_LIMITS.diameter, 'diameter'), date: row.date('date'), prices };
    })
    .sort((a, b) => a.upTo - b.upTo);
}

function readProfile(blocks: TemplateBlocks, kind: Kind): Profile {
  const base = BUILT_IN_PROFILES[kind];
  const settings = byKey(blocks.rows(kind, TABLE_COLUMNS.settings), [...PARAMETER_KEYS, 'priceDate']);
  const parameters = { ...base.parameters, ...changesIn(settings, CONDITION_PARAMETERS, base.parameters) };
  const [priceDate, priceBands] = [settings.get('priceDate')?.date('value', 'priceDate'), readPriceBands(blocks, kind)];
  const tables = readProfileTables(blocks, kind);
  // Each part is checked by itself first, so that a fault is reported at its own sheet.
  blocks.onSheetOf(kind, () => checkedProfile({ ...base, parameters }));
  blocks.onSheetOf('prices', () => checkedProfile({ ...base, priceBands }));
  return blocks.onSheetOf(`${kind}.profile`, () => checkedProfile({ ...tables, parameters, priceDate, priceBands }));
}

/** Whether these sheets are a template's, so that a workbook can be searched for settings without failing. */
export const isTemplate = (grids: readonly Grid[]): boolean => new TemplateBlocks(grids).isTemplate;

export function parametersFromTemplate(grids: readonly Grid[]): ParameterFile {
  const blocks = new TemplateBlocks(grids);
  if (!blocks.isTemplate) throw templateError((text) => text.notATemplate);
  const version = blocks
    .rows(FORMAT_TAG, TABLE_COLUMNS.settings)
    .find((row) => row.text('key') === 'version')
    ?.text('value');
  checkVersion(parseNumber(version) ?? version ?? '');

  const changes = <Table extends ParameterTable>(tag: string, table: Table): Partial<ValuesOf<Table>> =>
    changesIn(byKey(blocks.rows(tag, TABLE_COLUMNS.settings), keysOf<string>(table)), table);
  const life = changes('life', METHOD_TABLES.life);
  const rates = blocks
    .rows('life.rates', TABLE_COLUMNS.rates)
    .map((row) => recordOf(RATE_KEYS, (key) => row.number(key, RATE_LIMITS[key])));
  return {
    profiles: recordOf(KINDS, (kind) => readProfile(blocks, kind)),
    life: blocks.onSheetOf('life.rates', () => lifeSettings(life, rates)),
    overhaul: changes('overhaul', METHOD_TABLES.overhaul),
    trunk: changes('trunk', METHOD_TABLES.trunk),
    gazprom: changes('gazprom', METHOD_TABLES.gazprom),
    mchs: changes('mchs', METHOD_TABLES.mchs),
    ...readActs(blocks),
    columns: NO_PARAMETERS.columns,
  };
}
