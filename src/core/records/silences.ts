/** The years that a log may lack: in the whole of it, in one failure kind, or in one division. The rules are ours. */
import { BUILT_IN_PROFILES } from '../condition/built-in-profiles';
import type { Profiles } from '../condition/profile';
import type { Section } from '../condition/section';
import { addYears, DAYS_PER_YEAR, later, sooner, toSerial, type IsoDate } from '../dates';
import { idKey } from '../ids';
import { groupBy, itemAt, recordOf, sum } from '../lists';
import { loggedFacts } from './derive';
import { FAILURE_KINDS, sharedCoverage, type Coverage, type FailureKind, type LogEvent, type Logged } from './events';

/** A silence is over a year in which this many rows were to be expected, or is over `LONG_YEARS` long. */
const EXPECTED_ROWS = 10;
const LONG_YEARS = 10;
const PUBLISHED_RATES = { skp: 'omega1', pip: 'omega2' } as const;

/** The days after `from`, up to `to`. */
interface Span {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

/** A division's name is "" for the sections that have none. */
type Scope = 'log' | FailureKind | { readonly division: string; readonly ids: readonly string[] };

/** One question: all the open silences of a scope, or those that one answer settles. */
export interface Silence {
  /** Such as `log: 2020-12-20..2026-06-01`. An answer holds for the days that its key names, and no later ones. */
  readonly key: string;
  readonly scope: Scope;
  readonly spans: readonly Span[];
}

export interface LogToSearch {
  readonly sections: readonly Pick<Section, 'id' | 'kind' | 'facts' | 'division' | 'commissioned'>[];
  readonly eventsAt: (place: number) => readonly LogEvent[];
  /** Every row of the log, whether or not it found a section. */
  readonly rows: readonly { readonly date: IsoDate }[];
  readonly asOf: IsoDate;
  readonly profiles: Profiles;
  /** The user's word that the log is complete from this date. It settles the silences that rows follow. */
  readonly stated?: IsoDate;
  /** `complete` or `missing`, by key. */
  readonly answers?: Readonly<Record<string, string>>;
}

export interface Silences {
  readonly silences: readonly Silence[];
  /** Of the log as a whole. */
  readonly coverage: Coverage;
  readonly loggedAt: (place: number) => Logged;
}

const yearsIn = ({ from, to }: Span): number => Math.max(0, toSerial(to) - toSerial(from)) / DAYS_PER_YEAR;
const isOver = ({ from, to }: Span, years: number): boolean => to > addYears(from, years);
const nameOf = (scope: Scope): string => (typeof scope === 'string' ? scope : `division ${scope.division}`.trim());

function keyOf(scope: Scope, spans: readonly Span[]): string {
  return `${nameOf(scope)}: ${spans.map(({ from, to }) => `${from}..${to}`).join(', ')}`;
}

function spansIn(key: string, scope: Scope): Span[] {
  const colon = key.lastIndexOf(':');
  if (idKey(key.slice(0, colon)) !== idKey(nameOf(scope))) return [];
  const found = key.slice(colon).matchAll(/(\d{4}-\d\d-\d\d)\.\.(\d{4}-\d\d-\d\d)/g);
  return [...found].map(([, from = '', to = '']) => ({ from, to })).filter(({ from, to }) => from < to);
}

class Search {
  readonly silences: Silence[] = [];
  /** The silences of the whole log, however they were answered. Nothing is asked again inside them. */
  private readonly wide: Span[] = [];

  constructor(private readonly log: LogToSearch) {}

  /** The years of a span that lie outside the silences of the whole log. */
  ownYears({ from, to }: Span): number {
    const shared = this.wide.map((other) => yearsIn({ from: later(from, other.from), to: sooner(to, other.to) }));
    return yearsIn({ from, to }) - sum(shared);
  }

  /** `rate` is in rows a year. Where not even one row is to be expected, long years without one say nothing. */
  byRate(rate: number, leastRows = 0): (span: Span) => boolean {
    return (span) => {
      if (!isOver(span, 1)) return false;
      const years = this.ownYears(span);
      const isLong = years > LONG_YEARS && isOver(span, LONG_YEARS);
      return years > 1 && rate * years >= (isLong ? leastRows : EXPECTED_ROWS);
    };
  }

  /** Lists the scope's silences, and returns the part of the log that has none open or answered `missing`. */
  examine(scope: Scope, start: IsoDate, days: readonly IsoDate[], isSilent: (span: Span) => boolean): Coverage {
    const { asOf, stated, answers = {} } = this.log;
    const answered = Object.keys(answers).map((key): Silence => ({ key, scope, spans: spansIn(key, scope) }));
    const settled = new Map(answered.flatMap((one) => one.spans.map(({ from, to }) => [from, { one, to }] as const)));
    const edges = [start, ...[...new Set(days)].filter((date) => date > start).sort()];
    const [open, found, used]: [Span[], Span[], Set<Silence>] = [[], [], new Set()];
    let coverage: Coverage = { from: '' };
    edges.forEach((from, index) => {
      const next = edges[index + 1];
      // Nearly every row is followed by another of its year.
      if (next?.startsWith(from.slice(0, 4))) return;
      let [rest, isMissing] = [{ from, to: next ?? asOf }, false];
      if (isSilent(rest)) found.push(rest);
      for (let known = settled.get(from); known && rest.from < rest.to; known = settled.get(rest.from)) {
        used.add(known.one);
        isMissing ||= answers[known.one.key] !== 'complete';
        rest = { from: known.to, to: rest.to };
      }
      const isOpen = !(next && stated) && isSilent(rest);
      if (isOpen) open.push(rest);
      if (isMissing || isOpen)
        coverage = next ? { from: next } : { from: coverage.from, to: isMissing ? from : rest.from };
    });
    this.silences.push(...used);
    if (open.length > 0) this.silences.push({ key: keyOf(scope, open), scope, spans: open });
    if (scope === 'log') this.wide.push(...found);
    return coverage;
  }

  /** Failures by the published rate, on the sections for which the register has no count of them. */
  published(kind: FailureKind, { from, to }: Span): number {
    const { sections, profiles } = this.log;
    return sections.reduce((total, { kind: pipeline, facts, commissioned = from }) => {
      const rate = BUILT_IN_PROFILES[pipeline].parameters[PUBLISHED_RATES[kind]];
      if (!rate || facts[loggedFacts(kind, profiles[pipeline]).count] !== undefined) return total;
      return total + rate * lengthOf({ facts }) * this.ownYears({ from: later(from, commissioned), to });
    }, 0);
  }
}

const lengthOf = ({ facts: { length } }: Pick<Section, 'facts'>): number => (typeof length === 'number' ? length : 0);

/** Nothing is missing from the years before the first of these sections was laid. */
function firstLaid(sections: LogToSearch['sections'], undated: IsoDate): IsoDate {
  return sections.map(({ commissioned = undated }) => commissioned).reduce(sooner, '9999');
}

/** Places in the register, by division. */
function divisionsOf({ sections }: LogToSearch): { division: string; places: number[] }[] {
  const spellings = groupBy([...sections.keys()], (place) => itemAt(sections, place).division ?? '');
  return [...groupBy([...spellings.keys()].sort(), idKey).values()].map((names) => ({
    division: itemAt(names, 0),
    places: names.flatMap((name) => spellings.get(name) ?? []),
  }));
}

/** Mean rates are taken between the log's first row and its last, so that a later date of assessment lowers none. */
export function findSilences(log: LogToSearch): Silences {
  const { sections, eventsAt, asOf, stated } = log;
  const [search, ofKind] = [new Search(log), recordOf(FAILURE_KINDS, (): IsoDate[] => [])];
  const isSearched = (date: IsoDate): boolean => date <= asOf && date >= (stated ?? date);
  const all = log.rows.map(({ date }) => date).filter(isSearched);
  const divisions = divisionsOf(log).map(({ division, places }) => {
    const days: IsoDate[] = [];
    for (const place of places) {
      for (const { date, event } of eventsAt(place)) {
        if (!isSearched(date)) continue;
        days.push(date);
        if (event === 'skp' || event === 'pip') ofKind[event].push(date);
      }
    }
    const own = places.map((place) => itemAt(sections, place));
    return { division, places, days, own, length: sum(own.map(lengthOf)) };
  });
  const dates = [...new Set(all)].sort();
  const [first, last = asOf] = [dates[0], dates.at(-1)];
  const start = first ?? stated ?? sooner(firstLaid(sections, addYears(asOf, -LONG_YEARS)), asOf);
  const years = Math.max(1, yearsIn({ from: start, to: last }));
  const whole = search.examine('log', start, dates, search.byRate(all.length / years));
  const coverage = sharedCoverage({ from: stated ?? first ?? asOf }, whole);

  const logged = recordOf(FAILURE_KINDS, (kind) => {
    const days = ofKind[kind];
    const isAbsent = (span: Span): boolean => search.published(kind, span) >= EXPECTED_ROWS;
    const isSilent = days.length > 0 ? search.byRate(days.length / years) : isAbsent;
    return sharedCoverage(coverage, search.examine(kind, start, days, isSilent));
  });
  const byPlace = sections.map((): Logged => logged);
  const ratePerKm = sum(divisions.map(({ days }) => days.length)) / years / sum(divisions.map(({ length }) => length));
  for (const { division, places, days, own, length } of divisions.length > 1 ? divisions : []) {
    const [scope, since] = [{ division, ids: own.map(({ id }) => id) }, later(start, firstLaid(own, start))];
    const covered = search.examine(scope, since, days, search.byRate(ratePerKm * length, 1));
    const narrower = recordOf(FAILURE_KINDS, (kind) => sharedCoverage(logged[kind], covered));
    for (const place of places) byPlace[place] = narrower;
  }
  return { silences: search.silences, coverage, loggedAt: (place) => itemAt(byPlace, place) };
}
