import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { pickerText } from '../../../i18n/common/pane';
import { importText } from '../../../i18n/trunk/pane';
import { doubtsOf, type SheetReport } from '../../../input/table/report';
import type { TableInput } from '../../../input/trunk/tables';
import { Button } from '../../components/button';
import { GridPicker, Unread } from '../../components/grid-picker';
import { Row, ErrorNotice, Notice } from '../../components/layout';
import { ReadingFold } from '../../components/reading';
import { usePane } from '../../context';
import { isSame } from '../../state/merge';
import { useImport } from '../../tables/use-table';
import type { Filled, Held } from './state';

const WAYS = ['add', 'replace'] as const;
type Way = (typeof WAYS)[number];

/** A table's rows, ready for the page's fields. */
export interface Imported<Value> {
  readonly reports: readonly SheetReport[];
  readonly alone: Filled<Value>;
  /** With what the fields hold; undefined where there is no room for both. */
  addTo(typed: Filled<Value>): Filled<Value> | undefined;
}

interface TableImportProps<Value> {
  readonly table: 'buildings' | 'scores';
  readonly held: Held<Value>;
  /** The fields hold nothing of the user's, so there is nothing to ask. */
  readonly isUntouched: boolean;
  readonly read: (input: TableInput) => Promise<Imported<Value>>;
}

/** The user's answer about one reading of a table. `after` is what the fields held then. */
interface Answer<Value> {
  readonly result: Imported<Value>;
  readonly grids: unknown;
  readonly way?: Way;
  readonly before: Filled<Value>;
  readonly after?: Filled<Value>;
}

/** What the fields would hold with the table taken. Its doubts go with its rows. */
function outcomeOf<Value>(table: Imported<Value>, way: Way, before: Filled<Value>): Filled<Value> | undefined {
  const [after, earlier = []] = way === 'add' ? [table.addTo(before), before.doubts] : [table.alone];
  const own = doubtsOf(table.reports).map((doubt) => ({ ru: doubt('ru'), en: doubt('en') }));
  const doubts = [...earlier, ...own.filter((doubt) => !earlier.some((other) => isSame(other, doubt)))];
  return after && { ...after, doubts };
}

/** Stands beside the result for as long as the fields hold a table that may have been misread. */
export function ImportDoubts<Value>({ filled, replace }: Held<Value>): VNode | null {
  const { lang } = usePane();
  const [text, { doubts = [] }] = [importText[lang], filled];
  if (doubts.length === 0) return null;
  return (
    <>
      {doubts.map((doubt) => (
        <Notice tone="warning">{doubt[lang]}</Notice>
      ))}
      <Button quiet onClick={() => replace({ ...filled, doubts: [] }, text.dismissed)}>
        {text.dismiss}
      </Button>
    </>
  );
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
  const take = (way: Way | undefined, before = held.filled): void => {
    if (!result || !source) return;
    const after = way && outcomeOf(result, way, before);
    if (after) held.replace(after, (way === 'add' ? text.added : text.replaced)(source.origin.name));
    setAnswer({ result, grids: source.grids, way, before, after });
  };
  const isAnswered = answer !== undefined && answer.result === result;
  // A table that was declined, or whose taking was undone, has nothing more to say.
  const isDropped =
    isAnswered && !isSame(held.filled, answer.after) && (!answer.after || isSame(held.filled, answer.before));
  useLayoutEffect(() => {
    // A corrected column changes the rows already taken, unless they have been edited since.
    const isCorrection = answer && answer.grids === source?.grids && isSame(answer.after?.value, held.value);
    if (isCorrection) take(answer.way, answer.before);
    else if (isUntouched) take('replace');
  }, [result]);
  return (
    <>
      <GridPicker label={text[name].label} onPick={table.load} />
      <Unread table={table} />
      {error !== undefined && <ErrorNotice error={error} />}
      {source && result && !isAnswered && (
        <div class="stack" role="group" aria-label={text.question}>
          <Notice tone="info">{text[name].ask(source.origin.name)}</Notice>
          <Row>
            {WAYS.map((way) => (
              <Button disabled={!outcomeOf(result, way, held.filled)} onClick={() => take(way)}>
                {text[way]}
              </Button>
            ))}
            <Button onClick={() => take(undefined)}>{text.neither}</Button>
          </Row>
        </div>
      )}
      {!isDropped && <ReadingFold table={table} />}
    </>
  );
}
