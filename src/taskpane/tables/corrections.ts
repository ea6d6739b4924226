/** The user's word on how a column is to be read. */
import * as v from 'valibot';
import { type CompanySettings, type TableName } from '../../input/settings/company-settings';
import { choiceIn, COLUMN_CHOICE, comparable, type ColumnChoice, type ColumnMapping } from '../../input/table/mapping';
import type { Company } from '../state/company';

export const COLUMN_CHOICES: v.GenericSchema<ColumnMapping> = v.record(v.string(), v.object(COLUMN_CHOICE.entries));

/** A column is named by its heading, or by its letter where it has no heading of its own. */
export interface Corrections {
  /** None where the column is read by its heading. */
  choiceOf(name: string, isHeading: boolean): ColumnChoice | undefined;
  set(name: string, isHeading: boolean, choice: ColumnChoice | undefined): void;
}

export function withChoice(mapping: ColumnMapping, name: string, choice: ColumnChoice | undefined): ColumnMapping {
  const others = Object.entries(mapping).filter(([mapped]) => comparable(mapped) !== comparable(name));
  return Object.fromEntries(choice ? [...others, [name, choice]] : others);
}

export function withRemembered(
  settings: CompanySettings,
  table: TableName,
  heading: string,
  choice: ColumnChoice | undefined,
): CompanySettings {
  return {
    ...settings,
    columns: { ...settings.columns, [table]: withChoice(settings.columns[table], heading, choice) },
  };
}

/** For a table whose columns are known by their headings alone. */
export function byHeading(company: Pick<Company, 'settings' | 'change'>, table: TableName): Corrections {
  return {
    choiceOf: (name) => choiceIn(company.settings.columns[table], name),
    set: (name, isHeading, choice) => isHeading && company.change((now) => withRemembered(now, table, name, choice)),
  };
}
