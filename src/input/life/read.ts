import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { lifeReadingText } from '../../i18n/life/reading';
import type { GridSource } from '../grid';
import type { CompanySettings } from '../settings/company-settings';
import { TableError } from '../table/problems';
import { readTable, type Table, type TableOptions } from '../table/read';
import type { TableSpec } from '../table/sheet-reader';
import { RECORD_TABLE, type RecordRow } from './records';
import { sectionTable, type SectionRow } from './sections';

export type LifeTable =
  ({ readonly holds: 'sections' } & Table<SectionRow>) | ({ readonly holds: 'records' } & Table<RecordRow>);

/** The share of the required columns that a failed reading did find; below 0 where the mapping has other keys. */
function closeness(error: UserError, { columns }: TableSpec<unknown>): number {
  if (!(error instanceof TableError)) return -1;
  const required = columns.filter((column) => column.required).map(({ key }) => key);
  const found = error.reports.flatMap((report) => report.columns).map(({ key }) => key);
  return required.filter((key) => found.includes(key)).length / required.length;
}

/** Sections or failure records, whichever the grids hold. If neither, it explains the one that they are closer to. */
export async function readLifeTable(
  grids: readonly GridSource[],
  options: TableOptions,
  work?: Work,
  remembered: Partial<CompanySettings['columns']> = {},
): Promise<LifeTable> {
  const failures: { error: UserError; closeness: number }[] = [];
  const attempt = async <Item>(
    spec: TableSpec<Item>,
    name: 'lifeSections' | 'failures',
  ): Promise<Table<Item> | undefined> => {
    try {
      return await readTable(grids, spec, { ...options, remembered: remembered[name] }, work);
    } catch (error) {
      if (!(error instanceof TableError || (error instanceof UserError && options.columns))) throw error;
      failures.push({ error, closeness: closeness(error, spec) });
      return undefined;
    }
  };
  const sections = await attempt(sectionTable(), 'lifeSections');
  if (sections) return { holds: 'sections', ...sections };
  const records = await attempt(RECORD_TABLE, 'failures');
  if (records) return { holds: 'records', ...records };
  const closest = failures.reduce((best, failure) => (failure.closeness > best.closeness ? failure : best));
  if (closest.closeness !== 0) throw closest.error;
  throw new UserError((lang) => `${closest.error.text(lang)} ${lifeReadingText[lang].eitherTable}`);
}
