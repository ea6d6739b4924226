import { useLayoutEffect, useState } from 'preact/hooks';
import * as v from 'valibot';
import { undoText } from '../../i18n/common/pane';
import { usePane } from '../context';
import { isSame, merge } from './merge';
import { plainFormat, useStored } from './store';

type SetWork<Value> = (next: Value | ((now: Value) => Value)) => void;
/** Sets the value in place of what the user had, and shows `message` with a way back. */
export type ReplaceWork<Value> = (next: Value, message: string) => void;

/**
 * Like `useState`, for what is in view: a tab, a search, a filter. It is kept on this computer, so that looking at a
 * workbook never changes it. Format 2 kept it with the work in hand, which gives its first value.
 */
export function useView<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  initial: NoInfer<Value>,
): [value: Value, set: (next: Value) => void] {
  const { computer, work } = usePane().stores;
  const format = plainFormat(`work.${key}`, schema, initial);
  const [value, kept] = useStored(computer, { ...format, initial: work.get(format).value });
  return [value, (next) => kept.change(() => next)];
}

/** Which part of a page is in view: the one last chosen there, or asked for by an address. Each window has its own. */
export function usePart<Part extends string>(
  page: string,
  parts: readonly Part[],
  initial: Part,
): [part: Part, set: (next: Part) => void] {
  const { asked } = usePane();
  const [last, keep] = useView(`${page}.view`, v.picklist(parts), initial);
  const [part, show] = useState(last);
  const set = (next: Part): void => {
    show(next);
    keep(next);
  };
  const wanted = asked?.page === page ? parts.find((one) => one === asked.part) : undefined;
  useLayoutEffect(() => wanted && set(wanted), [asked]);
  return [part, set];
}

/**
 * Like `useState`, for work in hand: kept on this computer, or in Excel with the open workbook. Components that name
 * one `key` share one value. Once released, a key's `schema` must go on accepting what it has accepted.
 */
export function useWork<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  initial: NoInfer<Value>,
): [value: Value, set: SetWork<Value>, replace: ReplaceWork<Value>] {
  const { stores, offerUndo, lang } = usePane();
  const [value, kept] = useStored(stores.work, plainFormat(`work.${key}`, schema, initial));
  const set: SetWork<Value> = (next) => {
    const known = kept.value;
    kept.change((now) => (typeof next === 'function' ? (next as (now: Value) => Value)(now) : merge(known, next, now)));
  };
  const swap = (next: Value, message: string, expendable: Value): void => {
    kept.refresh();
    const before = kept.value;
    kept.change(() => next);
    if (isSame(before, next) || isSame(before, expendable)) return;
    // Going back erases whatever has been typed since, so that too can be undone.
    offerUndo({ message, undo: () => swap(before, undoText[lang].undone, next) });
  };
  return [value, set, (next, message) => swap(next, message, initial)];
}
