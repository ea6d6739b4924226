import type { CompanySettings, TableName } from './company-settings';
import { comparable, type ColumnMapping } from '../table/mapping';
import type { SheetReport } from '../table/report';

/** The settings with those entries of a mapping that name a heading. A column's letter holds for one file alone. */
export function withHeadingsOf(
  settings: CompanySettings,
  table: TableName,
  mapping: ColumnMapping,
  reports: readonly SheetReport[],
): CompanySettings {
  const headings = new Set(reports.flatMap(({ columns }) => columns.map(({ heading }) => comparable(heading))));
  const added = Object.entries(mapping).filter(([name]) => comparable(name) && headings.has(comparable(name)));
  const kept = Object.entries(settings.columns[table]).filter(
    ([name]) => !added.some(([other]) => comparable(other) === comparable(name)),
  );
  return { ...settings, columns: { ...settings.columns, [table]: Object.fromEntries([...kept, ...added]) } };
}
