/** Gives each section its records, and accounts for every record that none gets. */
import leven from 'leven';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { idKey } from '../../core/ids';
import { groupBy, itemAt, recordOf } from '../../core/lists';
import { EVENT_FATES, fateOf, periodOf, type EventKind, type LogEvent } from '../../core/records/events';
import type { SectionRecords } from '../../core/records/history';
import { formatDate, quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { recordText } from '../../i18n/records/reading';
import type { QuestionList } from '../questions';
import type { RowProblem } from '../table/problems';
import { RowList } from '../table/report';
import type { Records } from './read';
import { RECORD_TABLES, type RecordTableName } from './saved';
import { type ActRow, type LogRow, type RecordPlace, type SurveyRow } from './tables';
import { comparableWording, eventMeanings, type EventWordings } from './wordings';

// Finds the section that a record's id means.

const SUGGESTED = 3;
/** Comparing with every id is too slow for a large register. A slip leaves an id's start or its end as it was. */
const NEIGHBOURS = 25;

/** A spreadsheet drops the zeros that a number starts with. Those after a decimal mark are part of it. */
const looseKey = (id: string): string =>
  idKey(id)
    .replace(/\s/g, '')
    .replace(/(^|[^\d.,])0+(?=\d)/g, '$1');

const reversed = (text: string): string => [...text].reverse().join('');

function neighboursOf(key: string, sorted: readonly string[]): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? '') < key) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}

export class IdIndex {
  private readonly places: readonly number[];
  private readonly exact: Map<string, number[]>;
  private loose?: Map<string, number[]>;
  private sorted?: { readonly starts: string[]; readonly ends: string[] };
  private readonly found = new Map<string, readonly number[]>();

  constructor(private readonly ids: readonly string[]) {
    this.places = ids.map((_, place) => place);
    this.exact = groupBy(this.places, (place) => idKey(ids[place] ?? ''));
    for (const places of this.exact.values()) for (const place of places) this.found.set(ids[place] ?? '', places);
  }

  /** The places in `ids` that the id may mean; a record joins only where there is one. */
  find(id: string): readonly number[] {
    let places = this.found.get(id);
    if (!places) this.found.set(id, (places = this.exact.get(idKey(id)) ?? this.byLooseKey().get(looseKey(id)) ?? []));
    return places;
  }

  nearest(id: string): string[] {
    const [loose, key] = [this.byLooseKey(), looseKey(id)];
    this.sorted ??= { starts: [...loose.keys()].sort(), ends: [...loose.keys()].map(reversed).sort() };
    const { starts, ends } = this.sorted;
    return [...new Set([...neighboursOf(key, starts), ...neighboursOf(reversed(key), ends).map(reversed)])]
      .map((other) => ({ other, distance: leven(key, other) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, SUGGESTED)
      .map(({ other }) => this.ids[loose.get(other)?.[0] ?? 0] ?? '');
  }

  private byLooseKey(): Map<string, number[]> {
    return (this.loose ??= groupBy(this.places, (place) => looseKey(this.ids[place] ?? '')));
  }
}

export interface RecordProblem extends RowProblem {
  /** Absent for a measurement in the register. */
  readonly table?: RecordTableName;
}

interface JoinedEvent extends Pick<LogEvent, 'event'>, LogRow {}

interface JoinedRecords extends SectionRecords {
  readonly events: JoinedEvent[];
  readonly surveys: SurveyRow[];
  readonly acts: ActRow[];
  unread: number;
}

export const LOG_FATES = [...EVENT_FATES, 'noSection', 'refusedSection', 'unread'] as const;
type LogTally = Record<(typeof LOG_FATES)[number], number>;

/** A wording of events that the company has to explain, once for all its rows. */
interface UnknownWording {
  readonly wording: string;
  readonly first: LogRow;
  readonly rows: RowList;
  count: number;
}

export interface Joined {
  /** In the order of the sections. */
  readonly bySection: readonly JoinedRecords[];
  readonly problems: readonly RecordProblem[];
  /** What became of each row of the log; the figures add up to its rows. */
  readonly tally: Readonly<LogTally>;
  /** How many rows of the other two tables found their section, and how many of those are dated after the assessment. */
  readonly joined: Readonly<Record<'surveys' | 'acts', { all: number; later: number }>>;
  readonly wordings: readonly UnknownWording[];
}

export interface JoinOptions {
  readonly asOf: IsoDate;
  readonly events: EventWordings;
  readonly questions: QuestionList;
  /** The ids of the register's rows that were refused. Their records are no strays. */
  readonly refusedIds?: readonly string[];
}

type Joinable = Pick<Section, 'id' | 'kind' | 'commissioned'>;

const byDate = (a: { date: IsoDate }, b: { date: IsoDate }): number => (a.date < b.date ? -1 : Number(a.date > b.date));

const sameEvent = ({ wording, count, cost, document }: LogRow): string =>
  JSON.stringify([wording, count, cost, document]);

class Joiner implements Joined {
  readonly bySection: JoinedRecords[];
  readonly problems: RecordProblem[] = [];
  readonly tally: LogTally = recordOf(LOG_FATES, () => 0);
  readonly joined = { surveys: { all: 0, later: 0 }, acts: { all: 0, later: 0 } };
  private readonly unknown = new Map<string, UnknownWording>();
  private readonly ids: readonly string[];
  private readonly index: IdIndex;

  constructor(
    private readonly sections: readonly Joinable[],
    private readonly records: Records,
    private readonly options: JoinOptions,
  ) {
    this.bySection = sections.map(() => ({ events: [], surveys: [], acts: [], unread: 0 }));
    this.ids = [...sections.map(({ id }) => id), ...(options.refusedIds ?? [])];
    this.index = new IdIndex(this.ids);
  }

  get wordings(): UnknownWording[] {
    return [...this.unknown.values()];
  }

  join(): this {
    const { log, surveys, acts } = this.records;
    for (const table of RECORD_TABLES) this.takeUnread(table);
    const meaningOf = eventMeanings(this.options.events);
    for (const row of log?.rows ?? []) {
      const place = this.placeOf('log', row);
      const section = this.sections[place];
      if (section) this.addEvent(place, row, meaningOf(row.wording, section.kind));
      else this.tally[place < 0 ? 'noSection' : 'refusedSection']++;
    }
    for (const row of surveys?.rows ?? []) this.bySection[this.placeOf('surveys', row)]?.surveys.push(row);
    for (const row of acts?.rows ?? []) {
      const own = this.bySection[this.placeOf('acts', row)];
      // Only an issued Act counts as an assessment.
      if (!row.draft) own?.acts.push(row);
      else if (own) this.joined.acts.all++;
    }
    this.bySection.forEach((own, place) => {
      for (const list of [own.events, own.surveys, own.acts]) if (list.length > 1) list.sort(byDate);
      for (const name of ['surveys', 'acts'] as const) {
        this.joined[name].all += own[name].length;
        for (const { date } of own[name]) if (date > this.options.asOf) this.joined[name].later++;
      }
      const { commissioned = '' } = itemAt(this.sections, place);
      for (const survey of own.surveys)
        if (survey.date < commissioned) this.reportEarly('surveys', survey, commissioned);
      if (own.events.length > 0) this.accountFor(own.events, itemAt(this.sections, place));
    });
    for (const { wording, first, rows } of this.wordings) {
      this.report('log', first, 'event', wording, (lang) =>
        recordText[lang].unknownWording(quoteValue(wording, lang), rows.describe(lang)),
      );
    }
    const order = ({ table }: RecordProblem): number => RECORD_TABLES.findIndex((name) => name === table);
    this.problems.sort((a, b) => order(a) - order(b) || (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
    return this;
  }

  private takeUnread(table: RecordTableName): void {
    const { problems = [], rows = [], reports = [] } = this.records[table] ?? {};
    let last: RowProblem | undefined;
    for (const problem of problems) {
      this.problems.push({ ...problem, table, kept: true });
      const isNewRow = problem.row !== last?.row || problem.sheet !== last.sheet;
      if (isNewRow && !problem.kept && problem.id !== undefined) this.markUnread(this.index.find(problem.id));
      last = problem;
    }
    if (table === 'log')
      this.tally.unread += reports.reduce((all, { failure, rowCount }) => all + (failure ? 0 : rowCount), -rows.length);
  }

  private markUnread(places: readonly number[]): void {
    for (const place of places) {
      const own = this.bySection[place];
      if (own) own.unread++;
    }
  }

  /** −1 for a record that is no one section's. */
  private placeOf(table: RecordTableName, record: RecordPlace): number {
    const { id } = record;
    const places = this.index.find(id);
    if (places.length === 1) return itemAt(places, 0);
    this.markUnread(places);
    this.report(table, record, 'id', id, (lang) => {
      const ids = places.length > 0 ? places.slice(0, 3).map((place) => this.ids[place]) : this.index.nearest(id);
      const listed = ids.map((other) => quoteValue(other, lang)).join(', ');
      return recordText[lang][places.length > 0 ? 'severalSections' : 'noSection'](quoteValue(id, lang), listed);
    });
    return -1;
  }

  private addEvent(place: number, record: LogRow, event: EventKind | undefined): void {
    const own = itemAt(this.bySection, place);
    const { id, row, sheet, date, wording, count, cost, document } = record;
    if (event) return void own.events.push({ id, row, sheet, date, wording, count, cost, document, event });
    if (date > this.options.asOf) return void this.tally.later++;
    const message: Message = (lang) => recordText[lang].unknownWording(quoteValue(wording, lang), String(row));
    this.options.questions.ask(
      { kind: 'wording', path: ['events', comparableWording(wording)], sample: wording, message },
      { ids: [itemAt(this.ids, place)], typed: { sheet, row, text: [date, id, wording].join(' · ') } },
    );
    this.tally.unread++;
    const key = comparableWording(wording);
    const unknown = this.unknown.get(key) ?? { wording, first: record, rows: new RowList(), count: 0 };
    this.unknown.set(key, unknown);
    unknown.rows.add(row);
    unknown.count++;
  }

  private accountFor(events: readonly JoinedEvent[], { commissioned }: Joinable): void {
    const period = periodOf(events, commissioned, this.options.asOf);
    let sameDay: Map<string, JoinedEvent> | undefined;
    events.forEach((event, index) => {
      const fate = fateOf(event, period);
      this.tally[fate]++;
      if (fate === 'beforeCommissioning' && commissioned) this.reportEarly('log', event, commissioned);
      const previous = events[index - 1];
      if (previous?.date !== event.date) return void (sameDay = undefined);
      sameDay ??= new Map([[sameEvent(previous), previous]]);
      const first = sameDay.get(sameEvent(event));
      if (!first) sameDay.set(sameEvent(event), event);
      else if (fate !== 'later')
        this.report('log', event, undefined, '', (lang) => recordText[lang].repeated(first.row));
    });
  }

  private reportEarly(table: RecordTableName, record: LogRow | SurveyRow, commissioned: IsoDate): void {
    this.report(table, record, 'date', record.date, (lang) =>
      recordText[lang].beforeCommissioning(formatDate(record.date, lang), formatDate(commissioned, lang)),
    );
  }

  private report(
    table: RecordTableName,
    { id, row, sheet }: RecordPlace,
    key: string | undefined,
    value: string,
    message: Message,
  ): void {
    const report = this.records[table]?.reports.find((other) => other.sheet === sheet);
    const column = key === undefined ? undefined : report?.columns.find((other) => other.key === key);
    const address = column && `${column.letter}${row}`;
    this.problems.push({
      table,
      sheet,
      row,
      column: column?.heading ?? '',
      key,
      address,
      value,
      id,
      message,
      kept: true,
    });
  }
}

/** No problem of a record leaves a section without its result, so each is `kept`. */
export function joinRecords(sections: readonly Joinable[], records: Records, options: JoinOptions): Joined {
  const { bySection, problems, tally, joined, wordings } = new Joiner(sections, records, options).join();
  return { bySection, problems, tally, joined, wordings };
}
