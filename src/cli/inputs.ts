/** The files that the common flags name, read. */
import type { Profiles } from '../core/condition/profile';
import type { IsoDate } from '../core/dates';
import { openGrids } from '../hosts/files/grids';
import { pathSource } from '../hosts/files/node-source';
import { openColumnMapping, openParameterFile } from '../hosts/files/settings';
import { commandFileText } from '../i18n/common/command';
import type { GridSource } from '../input/grid';
import { NO_PARAMETERS, type ParameterFile } from '../input/parameter-file';
import { readRegister, type Register } from '../input/read-register';
import type { TableOptions } from '../input/table/read';
import { describeReading } from '../input/table/report';
import type { Context, ValuesOf } from './command';
import type { registerFlags } from './flags';

export async function loadParameters(file: string | undefined): Promise<ParameterFile> {
  return file === undefined ? NO_PARAMETERS : openParameterFile(await pathSource(file));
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

/** Shows progress, then how each column was read and which rows were skipped. Row problems are the caller's to show. */
export async function openRegister(
  { register: file, sheet, columns, blanks, asOf }: ValuesOf<typeof registerFlags> & { readonly asOf: IsoDate },
  { lang, terminal }: Context,
  profiles: Profiles,
): Promise<Register> {
  const { grids, options } = await openTable({ file, sheet, columns });
  const work = terminal.progress(commandFileText[lang].reading(file));
  const register = await readRegister(grids, { ...options, profiles, blanks, asOf }, work);
  terminal.note(describeReading(register.reports, lang).join('\n'));
  return register;
}
