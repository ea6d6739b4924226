/** A section's records as they were typed, each with its source and with why it does or does not count. */
import type { Section } from '../core/condition/section';
import { partsOf, type IsoDate } from '../core/dates';
import { keysOf } from '../core/lists';
import { fateOf, periodOf, type Recorded } from '../core/records/events';
import type { Lang } from '../i18n/language';
import { describeAct, describeRecord, describeSource, describeSurvey } from '../i18n/records/history';
import { describeFate, kindWords, type Fate } from '../i18n/records/history';

interface HistoryLine {
  /** "" where it could not be read. */
  readonly date: IsoDate;
  readonly words: string;
  readonly source: string;
  readonly fate: string;
}

export function historyLines(
  section: Section,
  asOf: IsoDate,
  lang: Lang,
): Record<'events' | 'surveys' | 'unused' | 'acts', HistoryLine[]> {
  const { events = [], surveys = [], unused = [], acts = [] } = section.history ?? {};
  const [kinds, period] = [kindWords(section, lang), periodOf(events, section.commissioned, asOf)];
  const lineOf = (record: Recorded, meaning: string, fate: Fate = fateOf(record, period)): HistoryLine => ({
    date: record.date,
    words: [meaning, describeRecord(record)].filter(Boolean).join(' · '),
    source: describeSource(record, lang),
    fate: describeFate(fate, lang),
  });
  return {
    events: events.map((one) => lineOf(one, kinds[one.event] + (one.count > 1 ? ` × ${one.count}` : ''))),
    surveys: surveys.map((one) => lineOf(one, describeSurvey(one, lang))),
    unused: unused.map((one) => lineOf(one, '', one.why)).sort((a, b) => a.date.localeCompare(b.date)),
    acts: acts.map((one) => lineOf(one, describeAct(one, lang), fateOf(one, { asOf }))),
  };
}

/** By their places among the colours of series. */
const COLOURS = { skp: 4, pip: 0, stretch: 2 } as const;

/** `index` is its event's place in the log, and `end` the place of its picket in that event. */
type Point = Readonly<Record<'index' | 'end' | 'metres' | 'year', number>>;

/** Each defect is a point at its picket and date, and each stretch a line between two: it clears the points under it. */
export function seriesAlong({
  history,
}: Section): { kind: keyof typeof COLOURS; colour: 0 | 2 | 4; points: Point[] }[] {
  return keysOf(COLOURS).flatMap((kind) => {
    const points = (history?.events ?? []).flatMap(({ event, date, picket = [] }, index) => {
      const [[year, month], ends] = [partsOf(date), event === kind ? picket.slice(0, kind === 'stretch' ? 2 : 1) : []];
      return ends.map((metres, end) => ({ index, end, metres, year: year + (month - 1) / 12 }));
    });
    return points.length > 0 ? { kind, colour: COLOURS[kind], points } : [];
  });
}

/** The ends of the axis of years. With fewer around the points it would have fractions of a year. */
export function yearsAround(points: readonly Point[]): { min: number; max: number } {
  const years = points.map(({ year }) => Math.floor(year));
  return { min: Math.min(...years) - 3, max: Math.max(...years) + 3 };
}
