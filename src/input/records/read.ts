/** Reads the log, the surveys and the Acts, from files of their own or from sheets beside the register. */
import type { Profiles } from '../../core/condition/profile';
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { formatFixed } from '../../i18n/format';
import { recordText } from '../../i18n/records/reading';
import { recordTableNames } from '../../i18n/records/terms';
import type { GridSource } from '../grid';
import { applyHolds } from '../saved/computed';
import { HELD } from '../saved/keys';
import { TableError } from '../table/problems';
import { readTable, type Table, type TableOptions } from '../table/read';
import type { SheetReport } from '../table/report';
import type { TableSpec } from '../table/sheet-reader';
import { Carrier, type Carried } from './carrier';
import { recordSpecs, type RecordRows, type RecordTableName } from './tables';

export interface TableSource {
  readonly grids: readonly GridSource[];
  readonly options?: TableOptions;
}

export interface RecordTable<Row> extends Table<Row> {
  /** Absent after a `lean` reading. */
  readonly carried?: Carried;
}

export type RecordSources = Readonly<Partial<Record<RecordTableName, TableSource>>>;
export type Records = { readonly [Name in RecordTableName]?: RecordTable<RecordRows[Name]> };

/** In each table, over all its sheets: what one sheet of the network workbook can carry. */
export const MAX_RECORDS = 1_000_000;

export interface RecordReading {
  readonly profiles: Profiles;
  /** Keeps nothing that only a workbook needs. */
  readonly lean?: boolean;
  readonly work?: Work;
}

/** Its errors say which table they are about. */
export async function readRecordTable<Name extends RecordTableName>(
  name: Name,
  source: TableSource,
  { profiles, lean, work }: RecordReading,
): Promise<RecordTable<RecordRows[Name]>> {
  const spec: TableSpec<RecordRows[Name]> = recordSpecs(profiles)[name];
  const carrier = lean ? undefined : new Carrier(name);
  let [count, built] = [0, 0];
  const build: typeof spec.build = (row) => {
    if (++count > MAX_RECORDS) {
      throw new UserError((lang) =>
        recordText[lang].tooMany(recordTableNames[lang][name], formatFixed(MAX_RECORDS, 0, lang)),
      );
    }
    if (row.table.computed.has(HELD)) applyHolds(row);
    if (!row.isSound) return undefined;
    built = row.row;
    const record = spec.build(row);
    if (row.isSound) carrier?.keep(row);
    return record;
  };
  const onRefused: typeof spec.onRefused = (row) => carrier?.keep(row, built === row.row ? [] : row.problems);
  const named = (reports: readonly SheetReport[]): SheetReport[] => reports.map((one) => ({ ...one, table: name }));
  try {
    const table = await readTable(source.grids, { ...spec, build, onRefused }, source.options, work);
    const isRead = (sheet?: string): boolean => table.reports.some((one) => one.sheet === sheet && !one.failure);
    return { ...table, reports: named(table.reports), carried: carrier?.finish(isRead, table.problems) };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    throw new TableError((lang) => `${recordTableNames[lang][name]}. ${error.text(lang)}`, named(error.reports));
  }
}
