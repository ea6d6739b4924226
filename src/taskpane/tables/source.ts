/** Picked cells, with all that decides how they are read. */
import * as v from 'valibot';
import { recordOf } from '../../core/lists';
import type { Work } from '../../core/work';
import type { GridSource } from '../../input/grid';
import {
  TABLE_NAMES,
  withoutActMarks,
  type CompanySettings,
  type TableName,
} from '../../input/settings/company-settings';
import { BLANK_OPTIONS } from '../../input/settings/scalars';
import { savedTableOn } from '../../input/records/saved';
import { isOurs, tableFinder } from '../../study/sources';
import { builtWith, savedBudget, savedRegisterIn } from '../../input/saved-register';
import { pastDateOn } from '../../input/saved/past';
import { differences } from '../../input/settings/differences';
import { settingsIn } from '../../input/settings/in-workbook';
import { HEADER_SEARCH_ROWS } from '../../input/table/header';
import type { TableOptions } from '../../input/table/read';
import { attempt } from '../attempt';
import type { OpenWorkbook } from '../workbook';
import { COLUMN_CHOICES } from './corrections';
import type { Picked } from './origin';

/** What was chosen for one table alone. Choices by heading go to the company settings instead. */
export const CHOICES = v.object({
  sheet: v.optional(v.string()),
  /** They hold only under `headings`, since most of them go by a column's letter. */
  columns: v.optional(COLUMN_CHOICES),
  headings: v.optional(v.string()),
  /** This computer's settings were preferred to the workbook's own. */
  company: v.optional(v.boolean()),
  /** In place of what the workbook's own settings say. */
  blanks: v.optional(v.picklist(['refuse', ...BLANK_OPTIONS])),
});
export type Choices = v.InferOutput<typeof CHOICES>;

/** What a template or a network workbook holds besides its table. */
export interface Saved {
  readonly own?: CompanySettings;
  readonly budget?: number;
  /** Its own settings were the company's when it was opened, so it follows the company's from then on. */
  readonly agreed?: boolean;
  /** Why they cannot be read. */
  readonly fault?: Error;
}

export interface Source extends Picked, Saved {
  /** Other sheets of the open workbook that are read with it. */
  readonly beside?: readonly GridSource[];
  readonly choices: Choices;
}

/** No sheet of settings is longer, so a large register beside them is not read. */
const MAX_SETTINGS_ROWS = 1000;

/** One file may hold several registers, each with its settings. Those that cannot be read are never passed over. */
export function savedIn(grids: readonly GridSource[], sheet: string | undefined, company: CompanySettings): Saved {
  const { value, error } = attempt(() => ({ own: settingsIn(grids, sheet), budget: savedBudget(grids, sheet) }));
  const agreed = value?.own && differences(company, withoutActMarks(value.own)).length === 0;
  return { own: value?.own, budget: value?.budget, agreed, fault: error };
}

/** The picked sheets, and in the open workbook those beside them that may hold settings. */
export async function sheetsAround(
  { origin, grids }: Picked,
  open: OpenWorkbook | undefined,
  work: Work,
): Promise<readonly GridSource[]> {
  if (origin.from === 'file' || !open) return grids;
  const small = await open.readAllSheets(work, MAX_SETTINGS_ROWS);
  return small.some(({ name }) => name === origin.name) ? small : [...grids, ...small];
}

/** The sheets of the open workbook, the picked one aside, that hold records or an earlier assessment. `around` are the short ones. */
export async function recordsAround(
  { origin, grids }: Picked,
  around: readonly GridSource[],
  open: OpenWorkbook,
  settings: CompanySettings,
  work: Work,
): Promise<GridSource[]> {
  const [saved, tableOn] = [savedRegisterIn(grids), tableFinder(settings)];
  const isWanted = (grid: GridSource): boolean => {
    if (grid.name === origin.name) return false;
    if (saved) return builtWith(saved, [grid]).some((own) => savedTableOn(own) ?? pastDateOn(own));
    return !grid.hidden && !isOurs(grid) && (tableOn(grid) ?? 'register') !== 'register';
  };
  const sheets = around.filter(isWanted);
  for (const { name = '' } of (await open.readHeads(work, MAX_SETTINGS_ROWS, 2 * HEADER_SEARCH_ROWS)).filter(
    isWanted,
  )) {
    sheets.push(await open.readSheet(name, work));
  }
  return sheets;
}

/** The workbook's own settings, unless the company's are in force. */
export function ownInForce(source: Source | undefined): CompanySettings | undefined {
  if (!source?.own || source.agreed || source.choices.company) return undefined;
  const { blanks = source.own.blanks } = source.choices;
  return { ...source.own, blanks: blanks === 'refuse' ? undefined : blanks };
}

/** What the user has told this computer fills the gaps in a workbook's own norms, wordings and headings. */
export function withAnswers(settings: CompanySettings, company: CompanySettings): CompanySettings {
  if (settings === company) return settings;
  const columns = recordOf(TABLE_NAMES, (table) =>
    table === 'register'
      ? { ...company.columns[table], ...settings.columns[table] }
      : { ...settings.columns[table], ...company.columns[table] },
  );
  const norms = Object.fromEntries(
    [company, settings].flatMap((own) => Object.entries(own.norms)).filter(([, norm]) => norm !== undefined),
  );
  return { ...settings, norms, events: { ...company.events, ...settings.events }, columns };
}

export interface Reading {
  readonly settings: CompanySettings;
  readonly options: TableOptions;
}

export function readingOf(source: Source, table: TableName, company: CompanySettings): Reading {
  const settings = ownInForce(source) ?? company;
  const remembered = { ...company.columns[table], ...settings.columns[table] };
  return { settings, options: { sheet: source.choices.sheet, columns: source.choices.columns, remembered } };
}
