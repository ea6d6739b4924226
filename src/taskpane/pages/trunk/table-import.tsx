import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Refusal } from '../../../core/refusal';
import type { Work } from '../../../core/work';
import { UserError } from '../../../i18n/errors';
import { lifePageText } from '../../../i18n/life/pane';
import { pickerText } from '../../../i18n/common/pane';
import type { GridSource } from '../../../input/grid';
import type { ColumnSpec } from '../../../input/table/columns';
import type { ColumnMapping } from '../../../input/table/mapping';
import { TableError } from '../../../input/table/problems';
import type { SheetReport } from '../../../input/table/report';
import type { TableInput } from '../../../input/trunk/tables';
import { GridPicker } from '../../components/grid-picker';
import { Fold } from '../../components/layout';
import { ErrorNotice } from '../../components/notice';
import { Readings } from '../../components/reading';
import { usePane } from '../../context';

interface TableImportProps {
  readonly label: string;
  readonly columns: readonly ColumnSpec[];
  /** Puts the table into the page's fields. */
  readonly take: (input: TableInput) => Promise<readonly SheetReport[]>;
}

interface Imported {
  readonly grids: readonly GridSource[];
  readonly name: string;
  readonly mapping: ColumnMapping;
  readonly reports?: readonly SheetReport[];
  readonly error?: Error;
}

/** Picks a table. How it was read stays on the page, with its warnings and the means to correct its columns. */
export function TableImport({ label, columns, take }: TableImportProps): VNode {
  const { lang, run } = usePane();
  const [last, setLast] = useState<Imported>();
  const read = async ({ grids, name, mapping }: Imported, work: Work): Promise<void> => {
    try {
      setLast({ grids, name, mapping, reports: await take({ grids, options: { columns: mapping }, work }) });
    } catch (error) {
      if (!(error instanceof UserError || error instanceof Refusal)) throw error;
      const earlier = grids === last?.grids ? last.reports : undefined;
      setLast({ grids, name, mapping, error, reports: error instanceof TableError ? error.reports : earlier });
    }
  };
  const hasDoubts = last?.error !== undefined || last?.reports?.some(({ warnings }) => warnings.length > 0);
  return (
    <>
      <GridPicker label={label} onPick={(grids, work, name) => read({ grids, name, mapping: {} }, work)} />
      {last?.error && <ErrorNotice error={last.error} />}
      {last?.reports && (
        <Fold title={lifePageText[lang].reading} open={hasDoubts}>
          <Readings
            {...{ name: last.name, reports: last.reports, mapping: last.mapping, specs: columns }}
            onChange={(mapping) => void run(pickerText[lang].reading, (work) => read({ ...last, mapping }, work))}
          />
        </Fold>
      )}
    </>
  );
}
