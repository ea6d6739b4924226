/** Reads the log, the surveys and the Acts, from files of their own or from sheets beside the register. */
import type { Profiles } from '../../core/condition/profile';
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { formatFixed } from '../../i18n/format';
import { recordText } from '../../i18n/records/reading';
import { recordTableNames } from '../../i18n/records/terms';
import type { GridSource } from '../grid';
import { TableError } from '../table/problems';
import { readTable, type Table, type TableOptions } from '../table/read';
import type { TableSpec } from '../table/sheet-reader';
import { recordSpecs, type RecordRows, type RecordTableName } from './tables';

export interface TableSource {
  readonly grids: readonly GridSource[];
  readonly options?: TableOptions;
}

export interface RecordTable<Row> extends Table<Row> {
  /** The sheets that were read, for a workbook that carries them along. */
  readonly source: TableSource;
}

export type RecordSources = Readonly<Partial<Record<RecordTableName, TableSource>>>;
export type Records = { readonly [Name in RecordTableName]?: RecordTable<RecordRows[Name]> };

/** In each table, over all its sheets: what one sheet of the network workbook can carry. */
export const MAX_RECORDS = 1_000_000;

/** Its errors say which table they are about. */
export async function readRecordTable<Name extends RecordTableName>(
  name: Name,
  source: TableSource,
  profiles: Profiles,
  work?: Work,
): Promise<RecordTable<RecordRows[Name]>> {
  const spec: TableSpec<RecordRows[Name]> = recordSpecs(profiles)[name];
  let count = 0;
  const build: typeof spec.build = (row) => {
    if (++count <= MAX_RECORDS) return spec.build(row);
    throw new UserError((lang) =>
      recordText[lang].tooMany(recordTableNames[lang][name], formatFixed(MAX_RECORDS, 0, lang)),
    );
  };
  try {
    const table = await readTable(source.grids, { ...spec, build }, source.options, work);
    const isRead = ({ name }: GridSource): boolean =>
      table.reports.some(({ sheet, failure }) => sheet === name && !failure);
    const reports = table.reports.map((report) => ({ ...report, table: name }));
    return { ...table, reports, source: { ...source, grids: source.grids.filter(isRead) } };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    throw new TableError((lang) => `${recordTableNames[lang][name]}. ${error.text(lang)}`, error.reports);
  }
}
