/** The files that the common flags name, read. */
import type { IsoDate } from '../core/dates';
import type { PastAssessment } from '../core/records/comparison';
import { openGrids } from '../hosts/files/grids';
import { pathSource } from '../hosts/files/node-source';
import { openColumnMapping, openParameterFile } from '../hosts/files/settings';
import { commandFileText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';
import { recordCommandText } from '../i18n/records/command';
import { inForceText } from '../i18n/settings/in-force';
import type { GridSource } from '../input/grid';
import { DEFAULT_SETTINGS, type CompanySettings } from '../input/settings/company-settings';
import type { Register } from '../input/read-register';
import { ownPast, previousIn, withPast } from '../study/previous';
import { readCompany, type CompanyOptions } from '../input/records/read-company';
import type { TableOptions } from '../input/table/read';
import type { Context, ValuesOf } from './command';
import { collectGarbageSooner } from './heap';
import type { registerFlags } from './flags';
import { showReading } from './reading';
import { openRecordFiles, questionLines, type recordFlags } from './records';
import { settingsInForce } from './settings-in-force';

export async function loadParameters(file: string | undefined): Promise<CompanySettings> {
  return file === undefined ? DEFAULT_SETTINGS : openParameterFile(await pathSource(file));
}

interface TableFlags {
  readonly file: string;
  readonly sheet?: string;
  /** The path of the column mapping. */
  readonly columns?: string;
}

export async function openTable({
  file,
  sheet,
  columns,
}: TableFlags): Promise<{ grids: GridSource[]; options: TableOptions }> {
  const mapping = columns === undefined ? undefined : await openColumnMapping(await pathSource(columns));
  return { grids: await openGrids(await pathSource(file)), options: { sheet, columns: mapping } };
}

export interface OpenRegister {
  readonly register: Register;
  /** Those in force, with what `--blanks` and `--columns` add to them. */
  readonly settings: CompanySettings;
  /** Every sheet of the register's file. */
  readonly grids: readonly GridSource[];
  /** The earlier assessment, whose states the register's sections now carry. */
  readonly past?: PastAssessment;
}

type RegisterValues = ValuesOf<typeof registerFlags> &
  Partial<ValuesOf<typeof recordFlags>> & {
    readonly params?: string;
    readonly asOf: IsoDate;
  };

/**
 * Shows progress, whose settings are in force, how each column was read and which rows were skipped. Row problems are
 * the caller's to show.
 */
export async function openRegister(
  values: RegisterValues,
  context: Context,
  needs: Pick<CompanyOptions, 'lean' | 'lengthsSuffice'> = {},
): Promise<OpenRegister> {
  const { register: file, sheet, columns, params, asOf, logFrom, previous } = values;
  const { lang, terminal } = context;
  const given = params === undefined ? undefined : { file: params, settings: await loadParameters(params) };
  const { grids, options } = await openTable({ file, sheet, columns });
  const inForce = settingsInForce({ file, grids, sheet, asOf }, given, context);

  if (values.log !== undefined) collectGarbageSooner('readingLog');
  const sources = { register: { grids, options }, ...(await openRecordFiles(values)) };
  const { register, settings } = await readCompany(sources, {
    settings: { ...inForce, blanks: values.blanks ?? inForce.blanks },
    ...{ asOf, logFrom, ...needs },
    workOn: (table) => terminal.progress(commandFileText[lang].reading(values[table] ?? file)),
  });
  if (logFrom !== undefined && !register.records?.logFrom)
    throw new UserError((own) => recordCommandText[own].logFromAlone);
  showReading(register.reports, context);
  const isOurs = register.reports.some(({ computed = {} }) => Object.keys(computed).length > 0);
  if (isOurs && inForce === DEFAULT_SETTINGS && !given) terminal.note(inForceText[lang].leftBehind(file));
  if (register.records) terminal.note(...questionLines(register.records, params, lang));
  const past =
    previous === undefined
      ? await ownPast(grids, sheet, asOf)
      : await previousIn(await openGrids(await pathSource(previous)), previous, asOf);
  return { register: withPast(register, past), settings, grids, past };
}
