/** The table of sections. Only the rows in view are drawn, so its length does not matter. */
import type { ComponentChildren, VNode } from 'preact';
import { useContext, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isProvisional } from '../../../core/condition/act';
import { keysOf } from '../../../core/lists';
import { kindTerms } from '../../../i18n/condition/terms';
import { formatDate, formatFixed, formatScientific, formatWhole } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { resultsText } from '../../../i18n/network/pane';
import { Symbols } from '../../components/layout';
import { StateLabel } from '../../components/states';
import { usePane } from '../../context';
import { ChoosingContext, keyOf, lacksProfile, resultOf, type Column, type Entry, type Order } from './entries';
import { ratioOf, remarksOn } from './sections';
import type { Study } from './shared';

/** In pixels. A row holds two lines. */
const ROW_HEIGHT = 36;
/** Browsers draw nothing much taller, so past it a row takes fewer pixels of the scroll bar. */
const MAX_HEIGHT = 8e6;

/** In pixels: the column's own width, and the table's from which it is shown. One with no width takes what is left. */
const COLUMNS: Readonly<Record<Column, { width?: number; from?: number; isFigure?: boolean }>> = {
  id: { width: 84, from: 560 },
  place: {},
  state: { width: 138 },
  ratio: { width: 60, isFigure: true },
  length: { width: 72, from: 800, isFigure: true },
  rtc: { width: 88, from: 460, isFigure: true },
  pav: { width: 76, from: 900, isFigure: true },
  due: { width: 84, from: 640, isFigure: true },
};

const px = (size?: number): string | undefined => (size === undefined ? undefined : `${size}px`);

function cellsOf(entry: Entry, study: Study, lang: Lang, isNarrow: boolean): Record<Column, ComponentChildren> {
  const [result, { id, place, kind, facts }] = [resultOf(entry), entry.source.section];
  const [text, remarks] = [resultsText[lang], remarksOn(entry, study, lang)];
  const name = <strong title={id}>{id}</strong>;
  const address = (
    <small class="address" title={place}>
      <bdi>{place}</bdi>
    </small>
  );
  return {
    id: isNarrow ? [name, remarks ?? address] : name,
    place: [address, remarks],
    state: result ? (
      <StateLabel state={result.state} mark={isProvisional(result) && '*'} />
    ) : (
      <span class={lacksProfile(entry) ? 'hint' : 'alarm'}>
        {lacksProfile(entry) ? [text.noProfile, <small>{kindTerms[lang][kind].name}</small>] : text.refused}
      </span>
    ),
    ratio: result && ratioOf(result, study, lang),
    length: typeof facts.length === 'number' && formatFixed(facts.length, 3, lang),
    rtc: result && formatWhole(result.rtc, lang),
    pav: result && formatScientific(result.pavTc, 2, lang),
    due: entry.due && <span class={entry.overdue ? 'alarm' : undefined}>{formatDate(entry.due, lang)}</span>,
  };
}

interface TableProps {
  readonly entries: readonly Entry[];
  readonly study: Study;
  readonly order?: Order;
  readonly onOrder: (order: Order) => void;
  /** The table goes back to its start whenever this changes. */
  readonly question: string;
}

export function SectionTable({ entries, study, order, onOrder, question }: TableProps): VNode {
  const { lang } = usePane();
  const text = resultsText[lang];
  const { chosen, choose } = useContext(ChoosingContext);
  const [id, box] = [useId(), useRef<HTMLDivElement>(null)];
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const [[scrolled, setScrolled], [cursor, setCursor]] = [useState(0), useState(0)];
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([seen]) => seen && setSize(seen.contentRect));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  // The heading takes one row.
  const inView = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
  const beyond = Math.max(0, entries.length - inView);
  const pitch = Math.min(ROW_HEIGHT, MAX_HEIGHT / entries.length);
  const first = Math.min(beyond, Math.round(scrolled / pitch));
  const moveTo = (index: number): void => {
    const top = pitch * Math.min(index, Math.max(first, index - inView + 1));
    setCursor(index);
    setScrolled(top);
    box.current?.scrollTo(0, top);
  };
  useLayoutEffect(() => moveTo(0), [question]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = entries.length;
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: inView, PageUp: -inView, End: all, Home: -all, Enter: 0 };
    const key = keysOf(moves).find((name) => name === event.key);
    if (!key || event.target !== event.currentTarget) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(all - 1, cursor + moves[key]));
    moveTo(index);
    const row = entries[index]?.source;
    if (row && (key === 'Enter' || chosen)) choose(row, { stay: key !== 'Enter' });
  };

  // A narrow table has the place under the id.
  const isNarrow = width < (COLUMNS.id.from ?? 0);
  const columns = keysOf(COLUMNS)
    .filter((column) => width >= (COLUMNS[column].from ?? 0))
    .map((column) => (isNarrow && column === 'place' ? 'id' : column));
  const classOf = (column: Column): string => (COLUMNS[column].isFigure ? 'numeric' : column);
  const heading = (column: Column): VNode => {
    const isOwn = order?.column === column;
    const descending = isOwn ? !order.descending : !['id', 'place', 'due'].includes(column);
    return (
      <th
        class={classOf(column)}
        style={{ width: isNarrow && column === 'id' ? undefined : px(COLUMNS[column].width) }}
        aria-sort={isOwn ? (order.descending ? 'descending' : 'ascending') : undefined}
      >
        <button type="button" onClick={() => onOrder({ column, descending })}>
          <Symbols text={text.columns[column]} />
        </button>
      </th>
    );
  };
  const row = (entry: Entry, index: number): VNode => {
    const [key, cells] = [keyOf(entry.source), cellsOf(entry, study, lang, isNarrow)];
    const onClick = (): void => {
      setCursor(index);
      choose(entry.source, { stay: true });
    };
    return (
      <tr
        {...{ key, onClick }}
        id={`${id}-${index}`}
        class={index === cursor ? 'cursor' : undefined}
        style={{ height: px(ROW_HEIGHT) }}
        aria-rowindex={index + 2}
        aria-selected={key === chosen}
      >
        {columns.map((column) => (
          <td class={classOf(column)}>{cells[column]}</td>
        ))}
      </tr>
    );
  };
  const shown = entries.slice(first, first + inView);
  return (
    <div ref={box} class="sections" onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}>
      <div style={{ height: px(Math.floor(height + beyond * pitch)) }}>
        <table
          role="grid"
          tabIndex={0}
          aria-label={text.table}
          aria-rowcount={entries.length + 1}
          aria-activedescendant={shown[cursor - first] && `${id}-${cursor}`}
          onKeyDown={onKeyDown}
        >
          <thead>
            <tr style={{ height: px(ROW_HEIGHT) }}>{columns.map(heading)}</tr>
          </thead>
          <tbody>{shown.map((entry, at) => row(entry, first + at))}</tbody>
        </table>
      </div>
    </div>
  );
}
