/** The files that the common flags name, read. */
import path from 'node:path';
import { openGrids } from '../hosts/files/grids';
import { pathSource } from '../hosts/files/node-source';
import { openColumnMapping } from '../hosts/files/settings';
import { commandFileText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';
import { assessText } from '../i18n/network/command';
import { recordCommandText } from '../i18n/records/command';
import { recordTableNames } from '../i18n/records/terms';
import { inForceText } from '../i18n/settings/file';
import type { GridSource } from '../input/grid';
import { DEFAULT_SETTINGS } from '../input/settings/company-settings';
import { RECORD_TABLES } from '../input/records/saved';
import { savedBudget, savedRegisterIn } from '../input/saved-register';
import { lenderAmong, type NamedFile } from '../study/sources';
import { studyNetwork, type NetworkStudy, type StudyOptions } from '../study/study';
import type { TableOptions } from '../input/table/read';
import type { ValuesOf } from './command';
import type { Context } from './context';
import { collectGarbageSooner } from './heap';
import type { recordFlags, studyFlags } from './flags';
import { fileToFillIn, questionLines } from './reading';
import { settingsInForce } from './settings-in-force';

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

type RegisterValues = Omit<ValuesOf<typeof recordFlags>, 'out'> & Partial<ValuesOf<typeof studyFlags>>;

/** Each once. A file is known by its name, or by its path where two have one name. */
async function openFiles({ register, files, previous, ...values }: RegisterValues): Promise<NamedFile[]> {
  const all: { file: string; table?: NamedFile['table'] }[] = [];
  const add = (file: string, table?: NamedFile['table']): void => {
    const earlier = table ? all.filter((one) => one.table === table) : [{ file: register }, ...all];
    if (!earlier.some((one) => path.resolve(one.file) === path.resolve(file))) all.push({ file, table });
  };
  for (const table of RECORD_TABLES) for (const file of values[table] ?? []) add(file, table);
  for (const file of files) add(file);
  if (previous !== undefined) add(previous, 'previous');
  const opened: NamedFile[] = [];
  for (const { file, table } of all) {
    const hasNamesake = all.some((one) => one.file !== file && path.basename(one.file) === path.basename(file));
    opened.push({
      name: hasNamesake ? file : path.basename(file),
      table,
      grids: await openGrids(await pathSource(file)),
    });
  }
  return opened;
}

interface OpenStudy extends NetworkStudy {
  /** The budget that the register's workbook was built for. */
  readonly savedBudget: () => number | undefined;
}

/**
 * Shows progress, whose settings are in force, and how the tables were read. Row problems are
 * the caller's to show.
 */
export async function openStudy(
  values: RegisterValues,
  context: Context,
  needs: Omit<StudyOptions, 'workOn'> = {},
): Promise<OpenStudy> {
  const { register: file, sheet, columns, params, asOf, logFrom } = values;
  const { lang, terminal } = context;
  const { grids, options } = await openTable({ file, sheet, columns });
  const files = await openFiles(values);
  const lender = savedRegisterIn(grids, sheet) ? undefined : lenderAmong(files);
  const workbook = lender ? { file: lender.name ?? '', grids: lender.grids } : { file, grids, sheet };
  const inForce = await settingsInForce(workbook, values, context);

  if (files.length > 0) collectGarbageSooner('readingLog');
  const sources = { register: { grids, options }, files, logFrom };
  const study = await studyNetwork(sources, { ...inForce, blanks: values.blanks ?? inForce.blanks }, asOf, {
    ...needs,
    workOn: (step) =>
      terminal.progress(
        step === 'assessment'
          ? assessText[lang].assessing
          : commandFileText[lang].reading(step === 'register' ? file : recordTableNames[lang][step]),
      ),
  });
  const { reports, records } = study.register;
  if (logFrom !== undefined && !records?.logFrom) throw new UserError((own) => recordCommandText[own].logFromAlone);
  context.showReading(reports);
  const isOurs = reports.some(({ computed = {} }) => Object.keys(computed).length > 0);
  if (isOurs && inForce === DEFAULT_SETTINGS && !params) terminal.note(inForceText[lang].leftBehind(file));
  context.sources.questions = study.questions;
  if (values.questions !== undefined) await context.files.save(values.questions, fileToFillIn(study));
  terminal.note(...questionLines(study.questions, values.questions, lang));
  return { ...study, savedBudget: () => savedBudget(workbook.grids, workbook.sheet) };
}
