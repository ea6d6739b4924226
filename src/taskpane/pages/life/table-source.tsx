import type { VNode } from 'preact';
import type { LifeSettings } from '../../../core/life/parameters';
import { pickerText } from '../../../i18n/common/pane';
import { lifeReadingText } from '../../../i18n/life/reading';
import { readTable, type Table } from '../../../input/table/read';
import type { TableSpec } from '../../../input/table/sheet-reader';
import { GridPicker, TableStatus } from '../../components/grid-picker';
import { Hint, ErrorNotice, Notice } from '../../components/layout';
import { Problems, ReadingFold } from '../../components/reading';
import { usePane } from '../../context';
import { useTable } from '../../tables/use-table';

/** `settings` are the page's own; none while one of their fields is wrong. */
export interface ModeInput {
  readonly settings?: LifeSettings;
  readonly shown: boolean;
}

interface TableKind<Item> {
  readonly name: 'lifeSections' | 'failures';
  readonly spec: () => TableSpec<Item>;
  readonly label: string;
  readonly hint: string;
}

/**
 * A table that the user picks, the settings in force for it, and the controls for picking it and for correcting how it
 * is read. A table that cannot be read replaces the one before it, so that no old result stands under a new name.
 */
export function useTableSource<Item>(
  { name, spec, label, hint }: TableKind<Item>,
  { settings, shown }: ModeInput,
): { table?: Table<Item>; settings?: LifeSettings; picker: VNode } {
  const { lang } = usePane();
  const state = useTable(`life.${name}`, {
    table: name,
    shown,
    title: pickerText[lang].reading,
    read: (grids, options, work) => readTable(grids, spec(), options, work),
  });
  const { source, result: table, error } = state;
  const isEmpty = table?.rows.length === 0;
  const picker = (
    <>
      <GridPicker label={source ? `${label}: ${source.origin.name}` : label} onPick={state.load} />
      <TableStatus table={state} />
      {!source && <Hint>{hint}</Hint>}
      {error !== undefined && <ErrorNotice error={error} />}
      {isEmpty && <Notice tone="error">{lifeReadingText[lang].nothingAccepted}</Notice>}
      <ReadingFold key={name} table={state} />
      <Problems problems={table?.problems ?? []} />
    </>
  );
  return { table: isEmpty ? undefined : table, settings: state.usesOwn ? state.settings.life : settings, picker };
}
