/** The date of assessment: today's, until the user types another. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import { isIsoDate, localDate, type IsoDate } from '../../core/dates';
import { isBlank } from '../../input/cells';
import { attempt } from '../attempt';
import { readTypedDate } from './entries';
import { plainFormat, useStored, type Store } from './store';
const DATE = v.pipe(v.string(), v.check(isIsoDate));
const AS_OF = plainFormat(
  'work.asOf',
  v.object({ chosen: v.optional(v.object({ date: DATE, on: DATE })), typed: v.optional(v.string()) }),
  {},
);
const CLOCK_MS = 60_000;

export interface AsOf {
  readonly date: IsoDate;
  readonly today: IsoDate;
  /** What the field holds, until that is taken as the date. */
  readonly typed?: string;
  /** It is no date, and nothing dated may be built. */
  readonly wrong: boolean;
  /** It was chosen on an earlier day, so the user is asked whether it still holds. */
  readonly stale: boolean;
  type(text: string): void;
  /** Takes what was typed, if it is a date. A blank stands for today. */
  commit(): void;
  /** With none, the date follows the calendar again. */
  choose(date?: IsoDate): void;
}

const now = (): IsoDate => localDate(new Date());

/** A pane may stay open overnight. */
function useToday(): IsoDate {
  const [today, setToday] = useState(now);
  useLayoutEffect(() => {
    const update = (): void => setToday(now());
    window.addEventListener('focus', update);
    window.setInterval(update, CLOCK_MS);
  }, []);
  return today;
}

const read = (typed: string): IsoDate | undefined => (isBlank(typed) ? undefined : readTypedDate('', typed));

export function useAsOf(store: Store): AsOf {
  const today = useToday();
  const [{ chosen, typed }, kept] = useStored(store, AS_OF);
  const asOf = useMemo((): AsOf => {
    const choose = (date?: IsoDate): void => kept.change(() => ({ chosen: date ? { date, on: now() } : undefined }));
    const date = chosen?.date ?? today;
    return {
      date,
      today,
      typed,
      wrong: typed !== undefined && !!attempt(() => read(typed)).error,
      stale: date !== today && chosen?.on !== today,
      type: (text) => kept.change((earlier) => ({ ...earlier, typed: text })),
      commit: () => {
        const { typed: text } = kept.value;
        if (text !== undefined) attempt(() => choose(read(text)));
      },
      choose,
    };
  }, [chosen, typed, today, kept]);
  // The pane may have been closed with the focus still in the field.
  useLayoutEffect(asOf.commit, [kept]);
  return asOf;
}
