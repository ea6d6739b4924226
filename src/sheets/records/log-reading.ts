/** How each row of the log was read, and how far the log may be edited before formulas can no longer follow it. */
import { KINDS } from '../../core/condition/profile';
import { fromSerial, later, sooner, toSerial, type IsoDate } from '../../core/dates';
import { divisionKey, idKey } from '../../core/ids';
import { groupBy, itemAt, recordOf, sum } from '../../core/lists';
import { EVENT_KINDS, FAILURE_KINDS, fateOf, isReplaced, periodOf } from '../../core/records/events';
import type { EventFate, FailureKind, LogEvent } from '../../core/records/events';
import { findSilences, type Silences } from '../../core/records/silences';
import { USUAL_WORDINGS } from '../../i18n/records/live';
import { fold } from '../../input/cells';
import { openOfKind } from '../../input/questions';
import { kindSaidBy } from '../../input/records/join';
import type { CarriedRow } from '../../input/records/read';
import type { LogRow } from '../../input/records/tables';
import { eventMeanings, overhaulIn } from '../../input/records/wordings';
import { placeKey } from '../../input/table/problems';
import type { NetworkStudy } from '../../study/study';
import type { Listed } from '../network/shape';

/** Each section's formulas read the whole log, so their time grows with the product of these. */
export const LIVE_LIMITS = { sections: 5000, records: 50_000 } as const;
/** So many rows under the log have its formulas, ready to be typed in. */
export const LIVE_SPARE_ROWS = 200;
const MAX_WORDINGS = 100;
/** How far the date of assessment may move on: the first of these that opens no silence. A year without rows is one. */
const DAYS_AHEAD = [330, 180, 90, 30];

/** Formulas know an event by its place among the kinds, from 1. */
export const codeOf = (event: LogEvent['event']): number =>
  EVENT_KINDS.indexOf(event === 'stretch' ? 'other' : event) + 1;

export interface RowReading {
  /** The number of its section; 0 for none, or for several. */
  readonly section: number;
  readonly code: number;
  readonly date?: IsoDate;
  /** By its date alone. */
  readonly fate?: EventFate;
  /** Less the defects on pipe that has been replaced since. */
  readonly count: number;
  /** Without it, other rows could be read otherwise, or the log could have a gap. */
  readonly isPivotal: boolean;
}

export interface LogReading {
  readonly rows: ReadonlyMap<CarriedRow, RowReading>;
  /** Its row lists several sections. */
  readonly isShared: (event: LogEvent) => boolean;
  /** The wordings that formulas know, each after a kind of pipeline, with their codes. */
  readonly wordings: readonly (readonly [string, number])[];
  /** How many rows of each kind may be added before the quiet years of the log look like a gap. */
  readonly room: Readonly<Record<FailureKind, number>>;
  /** The end of the last silence. A row that is put inside one cuts it in two, and raises a new question. */
  readonly silentUntil?: IsoDate;
  /** The last date of assessment for which all this holds. */
  readonly horizon: IsoDate;
}

const daysAfter = (date: IsoDate, days: number): IsoDate => fromSerial(toSerial(date) + days) ?? date;
type Row = Pick<LogEvent, 'row' | 'sheet'>;
const keyOf = ({ row = 0, sheet }: Row): string => placeKey({ row, sheet });

/** The dates to which the assessment may move, the latest first: before any of these records, which were not looked into. */
export function horizonsOf({ register, network: { asOf } }: NetworkStudy, unseen: readonly LogRow[] = []): IsoDate[] {
  const { rows = [], unreadable = [] } = register.records?.tables.surveys ?? {};
  const dates = [...unseen, ...rows, ...unreadable].map(({ date }) => date).filter((date) => date > asOf);
  return DAYS_AHEAD.map((days) => dates.map((date) => daysAfter(date, -1)).reduce(sooner, daysAfter(asOf, days)));
}

/** The usual ones and the log's commonest, unless they hold a figure or could send a row to another section of its pipeline. */
function wordingsOf({ settings, register }: NetworkStudy, rows: readonly LogRow[]): LogReading['wordings'] {
  const read = eventMeanings(settings);
  const common = [...groupBy(rows, ({ wording }) => wording)].sort(([, a], [, b]) => b.length - a.length);
  const isPlain = (wording: string): boolean =>
    /^\D+$/.test(wording) && overhaulIn(wording) !== 'worded' && !kindSaidBy({ wording });
  const all = [...USUAL_WORDINGS, ...EVENT_KINDS, ...common.map(([own]) => own)].filter(isPlain).slice(0, MAX_WORDINGS);
  const kinds = KINDS.filter((kind) => register.rows.some(({ section }) => section.kind === kind));
  return [...groupBy(all, fold).values()].flatMap(([wording = '']) => {
    const { meaning, answer } = read(wording);
    const isFailure = kinds.some((kind) => FAILURE_KINDS.some((failure) => meaning[kind] === failure));
    return kinds.flatMap((kind) => {
      const event = meaning[kind];
      const isSure = event === 'other' ? !isFailure : event !== 'overhaul' || answer || overhaulIn(wording);
      return event && isSure ? [[kind + wording, codeOf(event)] as const] : [];
    });
  });
}

/** Tries the log's silences with rows added and at later dates. */
function leewayOf(
  study: NetworkStudy,
  rows: readonly LogRow[],
  horizons: readonly IsoDate[],
): Pick<LogReading, 'room' | 'silentUntil' | 'horizon'> {
  const { register, settings, network } = study;
  const sections = register.rows.map(({ section }) => ({ ...section, ...section.history?.given }));
  const search = (asOf: IsoDate, added: readonly LogEvent[] = []): Silences =>
    findSilences({
      ...{ sections, asOf, profiles: settings.profiles, stated: register.records?.statedLogFrom },
      rows: [...rows, ...added],
      eventsAt: (place) => [...(sections[place]?.history?.events ?? []), ...(place === 0 ? added : [])],
      answers: settings.answers.silence,
    });
  const coverageOf = ({ loggedAt }: Silences): string => JSON.stringify(sections.map((_, place) => loggedAt(place)));
  const built = search(network.asOf);
  const isAsBuilt = (asOf: IsoDate, added?: readonly LogEvent[]): boolean =>
    coverageOf(search(asOf, added)) === coverageOf(built);
  const horizon = horizons.find((date) => isAsBuilt(date)) ?? network.asOf;
  const last =
    rows.reduce((latest, { date }) => (date > network.asOf ? latest : later(latest, date)), '') || network.asOf;
  const roomFor = (event: FailureKind): number | undefined =>
    [LIVE_SPARE_ROWS, 50, 10, 3, 1].find((count) =>
      [last, horizon].every((date) => isAsBuilt(horizon, Array<LogEvent>(count).fill({ date, event, count: 1 }))),
    );
  const ends = built.silences.flatMap(({ spans }) => spans.map(({ to }) => to));
  return { horizon, room: recordOf(FAILURE_KINDS, (kind) => roomFor(kind) ?? 0), silentUntil: ends.sort().at(-1) };
}

/** `listed` are numbered from 1. Undefined where there is no log, or it is too large to be followed. */
export function readingOf(study: NetworkStudy, listed: readonly Listed[]): LogReading | undefined {
  const [{ asOf }, { tables, statedLogFrom = '' } = {}] = [study.network, study.register.records];
  const { rows = [], unreadable = [], carried: { rows: all = [] } = {} } = tables?.log ?? {};
  if (all.length === 0 || all.length > LIVE_LIMITS.records || listed.length > LIVE_LIMITS.sections) return undefined;

  const placed = listed.flatMap(({ source: { section } }, index) => {
    const { events = [] } = section.history ?? {};
    const period = periodOf(events, section.commissioned, asOf);
    return events.map((one) => {
      const [fate, count] = [fateOf({ ...one, picket: undefined }, period), isReplaced(one, period) ? 0 : one.count];
      return { ...one, number: index + 1, section, fate, count };
    });
  });
  const byRow = groupBy(placed, keyOf);
  const eventsOf = (row: Row): typeof placed => byRow.get(keyOf(row)) ?? [];
  const isShared = (row: Row): boolean => new Set(eventsOf(row).map(({ number }) => number)).size > 1;
  const isOrdinary = (row: LogRow): boolean => {
    const [first] = row.caveats ? [] : eventsOf(row);
    return !!first && first.event !== 'stretch' && (first.byAddress ?? idKey(row.id) === idKey(first.section.id));
  };
  const special = [...rows.filter((row) => !isOrdinary(row)), ...unreadable];
  // Such a row is taken to be of the very date of assessment.
  const floats = special.some(({ date, caveats }) => !date || (date <= asOf && (caveats?.until ?? '') > asOf));

  // No silence lies within a calendar year, so only the first and last rows of each year bound one.
  const years = groupBy(placed, ({ date, event, section }) =>
    [date.slice(0, 4), date < statedLogFrom, date > asOf, event, divisionKey(section.division)].join(),
  );
  const bounds = [...years.values()].flatMap((own) => {
    own.sort((a, b) => toSerial(a.date) - toSerial(b.date));
    return [itemAt(own, 0), itemAt(own, own.length - 1)];
  });
  // With fewer rows, a silence that is asked about could cease to be one.
  const isAsked = openOfKind(study.questions, 'silence').length > 0;
  const pivotal = new Set([...special, ...bounds].map(keyOf));
  const read = (row: Row): RowReading => {
    const own = isShared(row) ? [] : eventsOf(row);
    const { number = 0, event = 'other', date, fate } = own[0] ?? {};
    const isPivotal = number === 0 || pivotal.has(keyOf(row)) || isAsked;
    return { section: number, code: codeOf(event), date, fate, count: sum(own.map(({ count }) => count)), isPivotal };
  };
  return {
    ...leewayOf(study, rows, floats ? [] : horizonsOf(study, special)),
    wordings: wordingsOf(study, rows),
    isShared,
    rows: new Map(all.map((row) => [row, read(row)])),
  };
}
