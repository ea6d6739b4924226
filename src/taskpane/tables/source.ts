/** Picked cells, with all that decides how they are read. */
import * as v from 'valibot';
import { recordOf } from '../../core/lists';
import type { Work } from '../../core/work';
import { firstRowsOf, type GridSource } from '../../input/grid';
import { ownSheetsOf } from '../../input/saved/own-sheets';
import { withoutActMarks, type CompanySettings, type TableName } from '../../input/settings/company-settings';
import { BLANK_OPTIONS } from '../../input/settings/scalars';
import { RECORD_TABLES, savedTableOn } from '../../input/records/saved';
import { holdsTable } from '../../study/sources';
import { builtWith, savedBudget, savedHeaderIn, savedRegisterIn } from '../../input/saved-register';
import { pastDateOn } from '../../input/saved/past';
import { differences } from '../../input/settings/differences';
import { settingsIn } from '../../input/settings/in-workbook';
import { fileOfSheets, mergeSettings } from '../../input/settings/settings-file';
import { HEADER_SEARCH_ROWS } from '../../input/table/header';
import { COLUMN_CHOICE, type ColumnMapping } from '../../input/table/mapping';
import type { TableOptions } from '../../input/table/read';
import { attempt } from '../attempt';
import type { OpenWorkbook } from '../workbook';
import type { Picked } from './origin';

const COLUMN_CHOICES: v.GenericSchema<ColumnMapping> = v.record(v.string(), v.object(COLUMN_CHOICE.entries));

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
interface Saved {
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

type Preferences = Pick<Source, 'own' | 'agreed' | 'choices'>;

/** No sheet of settings is longer, so a large register beside them is not read. */
export const MAX_SETTINGS_ROWS = 1500;

/** This computer's settings with a workbook's own merged into them. What the workbook does not speak of stays. */
export const adopted = (own: CompanySettings, company: CompanySettings): CompanySettings =>
  withoutActMarks(settingsOf({ own, choices: {} }, company));

/** One file may hold several registers, each with its settings. Those that cannot be read are never passed over. */
export function savedIn(grids: readonly GridSource[], sheet: string | undefined, company: CompanySettings): Saved {
  const { value, error } = attempt(() => ({ own: settingsIn(grids, sheet), budget: savedBudget(grids, sheet) }));
  const agreed = value?.own && differences(company, adopted(value.own, company)).length === 0;
  return { own: value?.own, budget: value?.budget, agreed, fault: error };
}

/** The sheets of the open workbook, the picked one aside, that the study may need. `around` are the short ones. */
async function sheetsAround(
  { origin, grids }: Picked,
  around: readonly GridSource[],
  open: OpenWorkbook,
  work: Work,
): Promise<GridSource[]> {
  const heads = await open.readHeads(work, MAX_SETTINGS_ROWS, 2 * HEADER_SEARCH_ROWS);
  const [saved, ours] = [savedRegisterIn(grids), ownSheetsOf([...around, ...heads])];
  const isBuiltWith = (grid: GridSource): boolean => saved !== undefined && builtWith(saved, [grid]).length > 0;
  const isWanted = (grid: GridSource): boolean =>
    ours.has(grid) ? isBuiltWith(grid) && (savedTableOn(grid) ?? pastDateOn(grid)) !== undefined : holdsTable(grid);
  const sheets = [...around];
  for (const head of heads) {
    if (head.name !== origin.name) sheets.push(isWanted(head) ? await open.readSheet(head.name ?? '', work) : head);
  }
  // Another network's register would be taken for the one that was picked.
  const isOther = (grid: GridSource): boolean => grid.name !== origin.name && !savedHeaderIn(firstRowsOf(grid));
  return sheets.filter(isOther).map((grid) => ({ ...grid, aside: true }));
}

interface Opening {
  readonly choices: Choices;
  readonly company: CompanySettings;
  readonly open: OpenWorkbook | undefined;
  /** In the open workbook, the sheets of records are read too. */
  readonly takesRecords?: boolean;
}

/** The picked cells with the settings and the records that their workbook holds. */
export async function openSource(
  picked: Picked,
  { choices, company, open, takesRecords }: Opening,
  work: Work,
): Promise<Source> {
  const { origin, grids, lender } = picked;
  const savedFor = (own: readonly GridSource[], sheet?: string): Saved =>
    lender ? savedIn(lender, undefined, company) : savedIn(own, sheet, company);
  if (origin.from === 'file' || !open) return { ...picked, ...savedFor(grids, choices.sheet), choices };
  const short = await open.readAllSheets(work, MAX_SETTINGS_ROWS);
  const around = short.some(({ name }) => name === origin.name) ? short : [...grids, ...short];
  const beside = takesRecords ? await sheetsAround(picked, around, open, work) : undefined;
  return { ...picked, ...savedFor(around, origin.name), beside, choices };
}

/** The workbook's own settings, unless they give way to the company's. */
export const ownOf = (source: Preferences | undefined): CompanySettings | undefined =>
  source?.agreed || source?.choices.company ? undefined : source?.own;

/** The workbook's settings merge into this computer's, and what the user has chosen in the pane merges into those. */
export function settingsOf(source: Preferences | undefined, company: CompanySettings): CompanySettings {
  const own = ownOf(source);
  if (!own) return company;
  const { blanks = own.blanks } = source?.choices ?? {};
  return mergeSettings(mergeSettings(company, fileOfSheets(own)), {
    blanks: blanks === 'refuse' ? undefined : blanks,
    // A correction of a heading in the records is kept only on this computer.
    columns: recordOf(RECORD_TABLES, (table) => company.columns[table]),
  });
}

export function optionsOf(
  { choices: { sheet, columns } }: Source,
  table: TableName,
  settings: CompanySettings,
): TableOptions {
  return { sheet, columns, remembered: settings.columns[table] };
}
