/** Gives each section its records, and accounts for every record that none gets. */
import leven from 'leven';
import { KINDS, type Kind, type Profiles } from '../../core/condition/profile';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { idKey } from '../../core/ids';
import { groupBy, itemAt, recordOf } from '../../core/lists';
import { questionsOf } from '../../core/records/derive';
import { EVENT_FATES, fateOf, periodOf, type EventKind, type LogEvent } from '../../core/records/events';
import type { SectionRecords } from '../../core/records/history';
import { answerByNorm, MEASURED_FACTS, type NormKey, type Norms } from '../../core/records/norms';
import { formatDate, quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { recordText, rowQuestionText } from '../../i18n/records/reading';
import type { QuestionList, Subject } from '../questions';
import type { RowProblem } from '../table/problems';
import type { Records } from './read';
import { overhaulQuestion, placeQuestion, rowQuestions, typedRow, unusableQuestion, type Entry } from './row-questions';
import { RECORD_TABLES, type RecordTableName } from './saved';
import { type ActRow, type LogRow, type RecordPlace, type SurveyRow } from './tables';
import { comparableWording, eventMeanings, overhaulIn, type EventWordings } from './wordings';

// Finds the section that a record's id means.

const SUGGESTED = 3;
/** Comparing with every id is too slow for a large register. A slip leaves an id's start or its end as it was. */
const NEIGHBOURS = 25;

/** A spreadsheet drops the zeros that a number starts with, and has its own decimal mark. 1.10 is not 1.1. */
const looseKey = (id: string): string =>
  idKey(id)
    .replace(/\s/g, '')
    .replace(/,/g, '.')
    .replace(/^(\d+)\.0+$/, '$1')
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
}

export const LOG_FATES = [...EVENT_FATES, 'noSection', 'refusedSection', 'unread'] as const;
type LogTally = Record<(typeof LOG_FATES)[number], number>;

export interface Joined {
  /** In the order of the sections. */
  readonly bySection: readonly JoinedRecords[];
  readonly problems: readonly RecordProblem[];
  /** What became of each row of the log; the figures add up to its rows. */
  readonly tally: Readonly<LogTally>;
  /** How many rows of the other two tables found their section, and how many of those are dated after the assessment. */
  readonly joined: Readonly<Record<'surveys' | 'acts', { all: number; later: number }>>;
}

export interface JoinOptions {
  readonly asOf: IsoDate;
  readonly events: EventWordings;
  readonly profiles: Profiles;
  readonly norms: Norms;
  readonly questions: QuestionList;
  /** The ids of the register's rows that were refused. Their records are no strays. */
  readonly refusedIds?: readonly string[];
}

type Joinable = Pick<Section, 'id' | 'kind' | 'commissioned' | 'facts'>;

const byDate = (a: { date: IsoDate }, b: { date: IsoDate }): number => (a.date < b.date ? -1 : Number(a.date > b.date));

const sameEvent = ({ wording, count, cost, document }: LogRow): string =>
  JSON.stringify([wording, count, cost, document]);

/** «2024 год» alone in its row, over that year's records. */
const isCaption = (entry: Entry): boolean =>
  !entry.id && !!entry.caveats?.until && !typedRow(entry).text.includes(' · ');

/** It was refused as a whole, so none of its cells can be trusted to say that it is harmless. */
const isShifted = ({ caveats }: Entry): boolean => caveats?.faults?.some(({ key }) => key === undefined) ?? false;
const isNoEvent = (row: LogRow): boolean => row.count === 0 && !isShifted(row);

const METRES_IN_KM = 1000;

/** A record in doubt, on its section. */
interface Placed<Row> {
  readonly row: Row;
  readonly place: number;
}

class Joiner implements Joined {
  readonly bySection: JoinedRecords[];
  readonly problems: RecordProblem[] = [];
  readonly tally: LogTally = recordOf(LOG_FATES, () => 0);
  readonly joined = { surveys: { all: 0, later: 0 }, acts: { all: 0, later: 0 } };
  private readonly ids: readonly string[];
  private readonly index: IdIndex;
  private readonly meaningOf: ReturnType<typeof eventMeanings>;
  private readonly kinds: readonly Kind[];
  /** By fact. */
  private readonly favourable: ReadonlyMap<string, boolean>;
  private readonly wordings = new Map<string, Subject>();
  private readonly overhauls: Placed<LogRow>[] = [];
  private readonly defects: (Placed<LogRow> & { readonly event: EventKind })[] = [];
  private readonly surveys: Placed<SurveyRow>[] = [];

  constructor(
    private readonly sections: readonly Joinable[],
    private readonly records: Records,
    private readonly options: JoinOptions,
  ) {
    this.bySection = sections.map(() => ({ events: [], surveys: [], acts: [] }));
    this.ids = [...sections.map(({ id }) => id), ...(options.refusedIds ?? [])];
    this.index = new IdIndex(this.ids);
    this.meaningOf = eventMeanings(options.events);
    this.kinds = KINDS.filter((kind) => sections.some((section) => section.kind === kind));
    const facts = KINDS.flatMap((kind) => questionsOf(options.profiles[kind]));
    this.favourable = new Map(facts.map(({ key, favourable }) => [key, favourable]));
  }

  join(): this {
    const { log, surveys, acts } = this.records;
    for (const table of RECORD_TABLES)
      for (const problem of this.records[table]?.problems ?? []) this.problems.push({ ...problem, table, kept: true });
    const strays: Entry[] = [];
    for (const entries of [log?.rows, log?.unreadable, surveys?.rows, surveys?.unreadable]) {
      for (const entry of entries ?? []) {
        const places = this.index.find(entry.id);
        if (places.length === 1 && entry.id) this.add(entry, itemAt(places, 0));
        else strays.push(entry);
      }
    }
    for (const entries of groupBy(strays, (entry) => idKey(entry.id) || `\0${typedRow(entry).text}`).values())
      this.place(entries);
    this.settleOverhauls();
    this.settleDefects();
    this.settleSurveys();
    for (const row of acts?.rows ?? []) {
      const places = this.index.find(row.id);
      const own = places.length === 1 ? this.bySection[itemAt(places, 0)] : undefined;
      if (places.length !== 1) this.reportStray('acts', row);
      // Only an issued Act counts as an assessment.
      else if (!row.draft) own?.acts.push(row);
      else if (own) this.joined.acts.all++;
    }
    this.bySection.forEach((own, place) => {
      for (const list of [own.events, own.surveys, own.acts]) if (list.length > 1) list.sort(byDate);
      const { commissioned = '' } = itemAt(this.sections, place);
      for (const survey of own.surveys)
        if (survey.date < commissioned) this.reportEarly('surveys', survey, commissioned);
      this.joined.acts.all += own.acts.length;
      for (const { date } of own.acts) if (date > this.options.asOf) this.joined.acts.later++;
      if (own.events.length > 0) this.accountFor(own.events, itemAt(this.sections, place));
    });
    const order = ({ table }: RecordProblem): number => RECORD_TABLES.findIndex((name) => name === table);
    this.problems.sort((a, b) => order(a) - order(b) || (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
    return this;
  }

  private ask(subject: Subject, entry: Entry, place: number): Subject['answer'] {
    return this.options.questions.ask(subject, { ids: [itemAt(this.ids, place)], typed: typedRow(entry) });
  }

  private isLater(entry: Entry): boolean {
    return entry.date > this.options.asOf && !isShifted(entry);
  }

  private add(entry: Entry, place: number): void {
    const section = this.sections[place];
    if (!('wording' in entry)) return void (section && this.addSurvey(entry, place));
    if (!section) return void this.tally.refusedSection++;
    const event = this.eventOf(entry, section.kind, place);
    if (isNoEvent(entry) || (event === 'other' && !entry.date)) this.tally.other++;
    else if (event === 'overhaul') this.overhauls.push({ row: entry, place });
    else if (event === 'other' || (event && !entry.caveats)) this.addEvent(entry, place, event);
    else if (event) this.defects.push({ row: entry, place, event });
    else if (this.isLater(entry)) this.tally.later++;
    else {
      if (!entry.wording) this.ask(unusableQuestion(entry), entry, place);
      this.tally.unread++;
    }
  }

  private wordingQuestion({ wording, sheet }: LogRow): Subject {
    let subject = this.wordings.get(wording);
    if (subject) return subject;
    const key = comparableWording(wording);
    const [known = key, answer] =
      Object.entries(this.options.events).find(([own]) => comparableWording(own) === key) ?? [];
    const message: Message = (lang) => rowQuestionText[lang].wording(quoteValue(wording, lang));
    this.wordings.set(
      wording,
      (subject = { kind: 'wording', path: ['events', known], message, sample: wording, sheet, answer }),
    );
    return subject;
  }

  /** Asks for an unknown wording, and lists one that the company has explained. */
  private eventOf(row: LogRow, kind: Kind, place?: number): EventKind | undefined {
    if (!row.wording) return undefined;
    const [event, subject] = [this.meaningOf(row.wording, kind), this.wordingQuestion(row)];
    if ((event && !subject.answer) || isNoEvent(row) || this.isLater(row)) return event;
    if (place === undefined) this.options.questions.ask(subject, { ids: [], typed: typedRow(row) });
    else this.ask(subject, row, place);
    return event;
  }

  private addEvent(record: LogRow, place: number, event: EventKind, date = record.date): void {
    const { id, row, sheet, wording, count, cost, document } = record;
    itemAt(this.bySection, place).events.push({ id, row, sheet, date, wording, count, cost, document, event });
  }

  private addSurvey(row: SurveyRow, place: number): void {
    this.joined.surveys.all++;
    if (this.isLater(row)) this.joined.surveys.later++;
    if (row.caveats) this.surveys.push({ row, place });
    else itemAt(this.bySection, place).surveys.push(row);
  }

  /** The favourable findings of a survey, or the others. One that has no norm is not known to be favourable. */
  private findingsOf(row: SurveyRow, areGood: boolean): SurveyRow | undefined {
    const isGood = ([key, value]: [string, number | boolean]): boolean => {
      if (typeof value === 'boolean') return value === this.favourable.get(key);
      const [norm, fact] = [this.options.norms[key as NormKey], MEASURED_FACTS[key as NormKey].key];
      return norm !== undefined && answerByNorm(key as NormKey, value, norm) === this.favourable.get(fact);
    };
    const only = <Value extends number | boolean>(findings: Readonly<Record<string, Value>>): Record<string, Value> =>
      Object.fromEntries(Object.entries(findings).filter((finding) => isGood(finding) === areGood));
    const [answers, measurements] = [only(row.answers), only(row.measurements)];
    return Object.keys({ ...answers, ...measurements }).length > 0 ? { ...row, answers, measurements } : undefined;
  }

  private mayBeDefect(entry: Entry): boolean {
    if (this.isLater(entry) || isCaption(entry)) return false;
    if (!('wording' in entry))
      return (
        this.findingsOf(entry, false) !== undefined ||
        !!entry.caveats?.faults?.some(({ key }) => key !== 'id' && key !== 'date')
      );
    const isHarmless = (kind: Kind): boolean =>
      ['overhaul', 'other'].includes(this.meaningOf(entry.wording, kind) ?? '');
    return !isNoEvent(entry) && !this.kinds.every(isHarmless);
  }

  /** The records of one id that is no one section's. A slip can make it any id, so only an ambiguous one has candidates. */
  private place(entries: readonly Entry[]): void {
    const { id } = itemAt(entries, 0);
    const fitting = id ? this.index.find(id).map((place) => itemAt(this.ids, place)) : [];
    const accepts = (answer: string): boolean => answer === 'ignore' || this.index.find(answer).length === 1;
    const nearest = fitting.length > 0 ? fitting : id ? this.index.nearest(id) : [];
    const subject = { ...placeQuestion(entries, fitting, nearest.filter(accepts)), accepts };
    const asked = entries.filter((entry) => this.mayBeDefect(entry));
    const ids = fitting.length > 0 ? fitting : null;
    const [answer] = asked.map((entry) => this.options.questions.ask(subject, { ids, typed: typedRow(entry) }));
    const [place] = answer === undefined || answer === 'ignore' ? [] : this.index.find(String(answer));
    for (const entry of entries) {
      if (place !== undefined) this.add(entry, place);
      else if (!('wording' in entry)) {
        if (asked.length === 0 && !isCaption(entry)) this.reportStray('surveys', entry);
      } else {
        this.tally.noSection++;
        const kind = this.kinds.find((own) => !this.meaningOf(entry.wording, own)) ?? 'steel';
        const event = answer === 'ignore' ? undefined : this.eventOf(entry, kind);
        if (event === 'overhaul' && asked.length === 0) this.reportStray('log', entry);
      }
    }
  }

  /** For a record whose loss makes no state milder. */
  private reportStray(table: RecordTableName, record: RecordPlace): void {
    const { id, caveats } = record;
    const places = this.index.find(id);
    const message: Message = (lang) => {
      const ids = places.length > 0 ? places.slice(0, 3).map((place) => this.ids[place]) : this.index.nearest(id);
      const listed = ids.map((other) => quoteValue(other, lang)).join(', ');
      return recordText[lang][places.length > 0 ? 'severalSections' : 'noSection'](quoteValue(id, lang), listed);
    };
    this.report(table, record, 'id', id, (!id && caveats?.faults?.[0]?.message) || message);
  }

  /** Whether the section's commissioning, or an overhaul that stands, has made all up to that day no matter. */
  private isBygone(place: number, date: IsoDate): boolean {
    const { commissioned } = itemAt(this.sections, place);
    const { overhaul = '' } = periodOf(itemAt(this.bySection, place).events, commissioned, this.options.asOf);
    return date <= overhaul || date < (commissioned ?? '');
  }

  /** A question that cannot matter is not asked, though an answer that it once got still holds. */
  private answerTo(subject: Subject, { row, place }: Placed<Entry>, matters: boolean): Subject['answer'] {
    if (matters && !this.isLater(row)) return this.ask(subject, row, place);
    return this.options.questions.answerTo(subject.kind as 'row' | 'overhaul', itemAt(subject.path, 2));
  }

  /** The latest first, since one that stands makes the earlier ones no matter. */
  private settleOverhauls(): void {
    const doubts = new Map(
      this.overhauls.map(({ row, place }) => {
        const isWorded = overhaulIn(row.wording) === 'worded' && !this.wordingQuestion(row).answer;
        const whole = Number(itemAt(this.sections, place).facts.length) * METRES_IN_KM;
        return [row, row.date ? overhaulQuestion(row, whole, isWorded) : unusableQuestion(row)];
      }),
    );
    const marked = rowQuestions(
      [...doubts.keys()].filter((row) => !doubts.get(row)),
      'overhaul',
    );
    const isDoubted = ({ row }: Placed<LogRow>): number => Number(!!(doubts.get(row) ?? marked.get(row)));
    for (const placed of this.overhauls.sort((a, b) => byDate(b.row, a.row) || isDoubted(a) - isDoubted(b))) {
      const { row, place } = placed;
      const subject = doubts.get(row) ?? marked.get(row);
      const answer = subject ? this.answerTo(subject, placed, !row.date || !this.isBygone(place, row.date)) : 'whole';
      if (row.date && (answer === 'whole' || answer === 'count')) this.addEvent(row, place, 'overhaul');
      else this.tally[this.isLater(row) ? 'later' : 'unread']++;
    }
  }

  /** As late as the record allows: the end of a bare year, or the date of assessment if that is sooner or none is known. */
  private latestDate({ date, caveats }: Entry): IsoDate {
    const { asOf } = this.options;
    const latest = date ? (caveats?.until ?? date) : asOf;
    return date <= asOf && latest > asOf ? asOf : latest;
  }

  private settleDefects(): void {
    const questions = rowQuestions(
      this.defects.map(({ row }) => row),
      'defect',
    );
    for (const placed of this.defects) {
      const { row, place, event } = placed;
      const [subject, date] = [questions.get(row), this.latestDate(row)];
      const answer = subject && this.answerTo(subject, placed, !row.date || !this.isBygone(place, date));
      if (answer === 'ignore') this.tally.unread++;
      else this.addEvent(row, place, event, date);
    }
  }

  private settleSurveys(): void {
    const questions = rowQuestions(
      this.surveys.map(({ row }) => row),
      'survey',
    );
    for (const placed of this.surveys) {
      const { row, place } = placed;
      const [subject, date] = [questions.get(row), this.latestDate(row)];
      const [good, bad] = [this.findingsOf(row, true), this.findingsOf(row, false)];
      const answer = subject ? this.answerTo(subject, placed, !!(good ?? bad ?? row.caveats?.faults)) : 'count';
      const { surveys } = itemAt(this.bySection, place);
      if (answer === 'count' && date === row.date) surveys.push(row);
      else {
        if (good && row.date && answer === 'count') surveys.push(good);
        if (bad && answer !== 'ignore') surveys.push({ ...bad, date });
      }
    }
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
  const { bySection, problems, tally, joined } = new Joiner(sections, records, options).join();
  return { bySection, problems, tally, joined };
}
