/** Picked cells, with all that decides how they are read. */
import * as v from 'valibot';
import type { Work } from '../../core/work';
import type { GridSource } from '../../input/grid';
import { withoutActMarks, type ParameterFile, type TableName } from '../../input/parameter-file';
import { savedBudget } from '../../input/saved-register';
import { BLANK_OPTIONS } from '../../input/section-reader';
import { differences } from '../../input/settings/differences';
import { settingsIn } from '../../input/settings/in-workbook';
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
  readonly own?: ParameterFile;
  readonly budget?: number;
  /** Its own settings were the company's when it was opened, so it follows the company's from then on. */
  readonly agreed?: boolean;
  /** Why they cannot be read. */
  readonly fault?: Error;
}

export interface Source extends Picked, Saved {
  readonly choices: Choices;
}

/** No sheet of settings is longer, so a large register beside them is not read. */
const MAX_SETTINGS_ROWS = 1000;

/** One file may hold several registers, each with its settings. Those that cannot be read are never passed over. */
export function savedIn(grids: readonly GridSource[], sheet: string | undefined, company: ParameterFile): Saved {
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

/** The workbook's own settings, unless the company's are in force. */
export function ownInForce(source: Source | undefined): ParameterFile | undefined {
  if (!source?.own || source.agreed || source.choices.company) return undefined;
  const { blanks = source.own.blanks } = source.choices;
  return { ...source.own, blanks: blanks === 'refuse' ? undefined : blanks };
}

export interface Reading {
  readonly settings: ParameterFile;
  readonly options: TableOptions;
}

export function readingOf(source: Source, table: TableName, company: ParameterFile): Reading {
  const settings = ownInForce(source) ?? company;
  const remembered = { ...company.columns[table], ...settings.columns[table] };
  return { settings, options: { sheet: source.choices.sheet, columns: source.choices.columns, remembered } };
}
