import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { pickerText } from '../../../i18n/common/pane';
import { importText } from '../../../i18n/trunk/pane';
import type { SheetReport } from '../../../input/table/report';
import type { TableInput } from '../../../input/trunk/tables';
import { Button } from '../../components/button';
import { GridPicker, TableStatus } from '../../components/grid-picker';
import { Row, ErrorNotice, Notice } from '../../components/layout';
import { ReadingFold } from '../../components/reading';
import { usePane } from '../../context';
import { useImport } from '../../tables/use-table';
import type { Held } from './state';

const WAYS = ['add', 'replace'] as const;
type Way = (typeof WAYS)[number];

/** A table's rows, ready for the page's fields. */
export interface Imported<Value> {
  readonly reports: readonly SheetReport[];
  readonly value: Value;
  /** With what the fields hold; undefined where there is no room for both. */
  addTo(typed: Value): Value | undefined;
}

interface TableImportProps<Value> {
  readonly table: 'buildings' | 'scores';
  readonly held: Held<Value>;
  /** The fields hold nothing of the user's, so there is nothing to ask. */
  readonly isUntouched: boolean;
  readonly read: (input: TableInput) => Promise<Imported<Value>>;
}

/** The user's answer about one reading of a table. `after` is what the fields held then, as JSON. */
interface Answer<Value> {
  readonly result: Imported<Value>;
  readonly grids: unknown;
  readonly way?: Way;
  readonly before: Value;
  readonly after?: string;
}

/** Picks a table, and asks whether it joins or replaces what is typed. How it was read stays open to correction. */
export function TableImport<Value>({ table: name, held, isUntouched, read }: TableImportProps<Value>): VNode {
  const { lang, page } = usePane();
  const text = importText[lang];
  const table = useImport({
    table: name,
    shown: page === 'trunk',
    title: pickerText[lang].reading,
    read: (grids, options, work) => read({ grids, options, work }),
  });
  const { source, result, error } = table;
  const [answer, setAnswer] = useState<Answer<Value>>();
  const outcomeOf = (way: Way, before: Value): Value | undefined =>
    way === 'add' ? result?.addTo(before) : result?.value;
  const take = (way: Way | undefined, before = held.value): void => {
    if (!result || !source) return;
    const after = way && outcomeOf(way, before);
    if (way && after) {
      held.replace(after, (way === 'add' ? text.added : text.replaced)(source.origin.name));
      held.setReports(result.reports);
    }
    setAnswer({ result, grids: source.grids, way, before, after: JSON.stringify(after) });
  };
  useLayoutEffect(() => {
    // A corrected column changes the rows already taken, unless they have been edited since.
    const isCorrection = answer?.grids === source?.grids && answer?.after === JSON.stringify(held.value);
    if (isCorrection) take(answer.way, answer.before);
    else if (isUntouched) take('replace');
  }, [result]);
  return (
    <>
      <GridPicker label={text[name].label} onPick={table.load} />
      <TableStatus table={table} />
      {error !== undefined && <ErrorNotice error={error} />}
      {source && result && answer?.result !== result && (
        <div class="stack" role="group" aria-label={text.question}>
          <Notice tone="info">{text[name].ask(source.origin.name)}</Notice>
          <Row>
            {WAYS.map((way) => (
              <Button disabled={!outcomeOf(way, held.value)} onClick={() => take(way)}>
                {text[way]}
              </Button>
            ))}
            <Button onClick={() => take(undefined)}>{text.neither}</Button>
          </Row>
        </div>
      )}
      <ReadingFold table={table} />
    </>
  );
}
