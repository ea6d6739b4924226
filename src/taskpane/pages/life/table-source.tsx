import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Work } from '../../../core/work';
import { UserError } from '../../../i18n/errors';
import { lifeReadingText } from '../../../i18n/life/reading';
import { lifePageText } from '../../../i18n/life/pane';
import { pickerText } from '../../../i18n/common/pane';
import type { GridSource } from '../../../input/grid';
import type { ColumnMapping } from '../../../input/table/mapping';
import { TableError } from '../../../input/table/problems';
import { readTable, type Table } from '../../../input/table/read';
import type { TableSpec } from '../../../input/table/sheet-reader';
import { GridPicker } from '../../components/grid-picker';
import { Fold, Hint } from '../../components/layout';
import { ErrorNotice, Notice } from '../../components/notice';
import { Problems, Readings } from '../../components/reading';
import { usePane } from '../../context';

interface Source {
  readonly grids: readonly GridSource[];
  readonly name: string;
  readonly mapping: ColumnMapping;
}

interface Reading<Item> extends Source {
  readonly table?: Table<Item>;
  readonly error?: UserError;
}

/**
 * A table that the user picks, and the controls for picking it and for correcting how it is read. A table that cannot
 * be read replaces the one before it, so that no old result stands under a new name.
 */
export function useTableSource<Item>(
  specOf: () => TableSpec<Item>,
  label: string,
  hint: string,
): { table?: Table<Item>; picker: VNode } {
  const { lang, run } = usePane();
  const [reading, setReading] = useState<Reading<Item>>();
  const read = async (source: Source, work: Work): Promise<void> => {
    try {
      setReading({ ...source, table: await readTable(source.grids, specOf(), { columns: source.mapping }, work) });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      setReading({ ...source, error });
    }
  };
  const gridPicker = (
    <GridPicker label={label} onPick={(grids, work, name) => read({ grids, name, mapping: {} }, work)} />
  );
  if (!reading) {
    const picker = (
      <>
        {gridPicker}
        <Hint>{hint}</Hint>
      </>
    );
    return { picker };
  }

  const { grids, name, mapping, table, error } = reading;
  const reports = table?.reports ?? (error instanceof TableError ? error.reports : []);
  const isEmpty = table?.rows.length === 0;
  const needsALook = !table || reports.some(({ warnings }) => warnings.length > 0);
  const remap = (changed: ColumnMapping): void =>
    void run(pickerText[lang].reading, (work) => read({ grids, name, mapping: changed }, work));
  const picker = (
    <>
      {gridPicker}
      {error && <ErrorNotice error={error} />}
      {isEmpty && <Notice tone="error">{lifeReadingText[lang].nothingAccepted}</Notice>}
      <Fold title={lifePageText[lang].reading} open={needsALook}>
        <Readings name={name} reports={reports} specs={specOf().columns} mapping={mapping} onChange={remap} />
      </Fold>
      <Problems problems={table?.problems ?? []} />
    </>
  );
  return { table: isEmpty ? undefined : table, picker };
}
