/** Gives each section its records, and accounts for every record that none gets. */
import { KINDS, type Kind } from '../../core/condition/profile';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { idKey } from '../../core/ids';
import { groupBy, itemAt } from '../../core/lists';
import { questionsOf } from '../../core/records/derive';
import { periodOf, type EventKind, type LogEvent, type Pickets } from '../../core/records/events';
import type { SectionRecords, UnusedRecord } from '../../core/records/history';
import { answerByNorm, MEASURED_FACTS, type NormKey } from '../../core/records/norms';
import { quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { rowQuestionText } from '../../i18n/records/reading';
import { fold } from '../cells';
import type { QuestionList, Subject } from '../questions';
import { KIND_WORDS } from '../section-headings';
import type { CompanySettings } from '../settings/company-settings';
import { Account } from './account';
import type { SectionFinder, Target } from './finder';
import { spanOf } from './pickets';
import type { Records } from './read';
import {
  describe,
  isStretch,
  overhaulQuestion,
  placeQuestion,
  rowQuestions,
  typedRow,
  unusableQuestion,
  type Entry,
} from './row-questions';
import type { ActRow, LogRow, SurveyRow } from './tables';
import { eventMeanings, overhaulIn } from './wordings';

interface JoinedRecords extends SectionRecords {
  readonly events: (LogEvent & Pick<LogRow, 'row'>)[];
  readonly surveys: SurveyRow[];
  readonly acts: ActRow[];
  unused?: UnusedRecord[];
}

/** What records are joined and asked about by. */
export interface Joining {
  readonly settings: CompanySettings;
  readonly asOf: IsoDate;
  readonly questions: QuestionList;
  readonly finder: SectionFinder;
}

const byDate = (a: { date: IsoDate }, b: { date: IsoDate }): number => (a.date < b.date ? -1 : Number(a.date > b.date));

/** «2024 год» alone in its row, over that year's records. */
const isCaption = (entry: Entry): boolean => !entry.id && !!entry.caveats?.until && !describe(entry).includes(' · ');

/** It was refused as a whole, so none of its cells can be trusted to say that it is harmless. */
const isShifted = ({ caveats }: Entry): boolean => caveats?.faults?.some(({ key }) => key === undefined) ?? false;
const isNoEvent = (row: LogRow): boolean => row.count === 0 && !isShifted(row);
const isFailure = (event: EventKind | undefined): boolean => event === 'skp' || event === 'pip';

const METRES_IN_KM = 1000;
const ABOVE = new RegExp(`${KIND_WORDS.above}|^(кпг|пго)`);
const UNDERGROUND = new RegExp(KIND_WORDS.underground);
const POLYETHYLENE = new RegExp(KIND_WORDS.pe);
/** Most wordings name no kind of pipe, and are not worth folding. */
const MAY_NAME_KIND = /надз|н\/з|above|кпг|пго|п\/?э|пнд|пол[иы]|pe|poly/i;

/** The kind of pipe that a record's wording or columns speak of. A coating may be polyethylene, so only a column says that. */
export function kindSaidBy({
  wording = '',
  caveats: { pipe = '' } = {},
}: Pick<Entry, 'wording' | 'caveats'>): Kind | undefined {
  if (!pipe && !MAY_NAME_KIND.test(wording)) return undefined;
  const text = fold(`${wording} ${pipe}`);
  if (ABOVE.test(text) && !UNDERGROUND.test(text)) return 'above';
  return POLYETHYLENE.test(fold(pipe)) ? 'pe' : undefined;
}

type Stray = { readonly entry: Entry; readonly target: Target };

/** A record in doubt, on its section. */
interface Placed<Row> {
  readonly row: Row;
  readonly place: number;
}

export class Joiner {
  /** In the order of the sections. */
  readonly bySection: JoinedRecords[];
  readonly account: Account;
  private readonly read: ReturnType<typeof eventMeanings>;
  private readonly kinds: readonly Kind[];
  /** By fact. */
  private readonly favourable: ReadonlyMap<string, boolean>;
  private readonly overhauls: Placed<LogRow>[] = [];
  private readonly defects: (Placed<LogRow> & { readonly event: EventKind })[] = [];
  private readonly surveys: Placed<SurveyRow>[] = [];
  /** The records that were placed by an answer. */
  private readonly answered = new Set<Entry>();

  constructor(
    private readonly sections: readonly Section[],
    private readonly records: Records,
    private readonly options: Joining,
  ) {
    this.bySection = sections.map(() => ({ events: [], surveys: [], acts: [] }));
    this.account = new Account(records, options.finder, options.asOf);
    this.read = eventMeanings(options.settings);
    this.kinds = KINDS.filter((kind) => sections.some((section) => section.kind === kind));
    const facts = KINDS.flatMap((kind) => questionsOf(options.settings.profiles[kind]));
    this.favourable = new Map(facts.map(({ key, favourable }) => [key, favourable]));
  }

  join(): this {
    const { log, surveys, acts } = this.records;
    const strays: Stray[] = [];
    for (const entries of [log?.rows, log?.unreadable, surveys?.rows, surveys?.unreadable]) {
      for (const entry of entries ?? []) {
        const targets = this.options.finder.find(entry);
        if (targets.length > 1 && 'count' in entry) this.account.share(entry);
        for (const target of targets) {
          if (target.places.length > 0) this.add(entry, target.places);
          else strays.push({ entry, target });
        }
      }
    }
    // Another leak at an ambiguous address may be on the other pipeline, so each such row is asked about alone.
    for (const group of groupBy(strays, ({ entry, target }) => idKey(target.id) || `\0${describe(entry)}`).values())
      this.place(group);
    this.settleOverhauls();
    this.settleDefects();
    this.settleSurveys();
    for (const row of acts?.rows ?? []) this.addAct(row);
    this.bySection.forEach((own, place) => {
      for (const list of [own.events, own.surveys, own.acts]) if (list.length > 1) list.sort(byDate);
      this.account.addSection(itemAt(this.sections, place), own);
    });
    return this;
  }

  private ask(subject: Subject, entry: Entry, place: number): Subject['answer'] {
    return this.options.questions.ask(subject, {
      ids: [itemAt(this.options.finder.ids, place)],
      typed: typedRow(entry),
    });
  }

  private isLater(entry: Entry): boolean {
    return entry.date > this.options.asOf && !isShifted(entry);
  }

  /** Of a pipeline's sections, the underground one; unless the record names another, or is a failure only of another. */
  private sectionFor(entry: Entry, places: readonly number[]): number {
    const first = itemAt(places, 0);
    if (places.length === 1) return first;
    const [said, meaning] = [kindSaidBy(entry), entry.wording ? this.read(entry.wording).meaning : {}];
    const kindAt = (place: number): Kind => itemAt(this.sections, place).kind;
    const isHarmless = meaning[kindAt(first)] === 'other';
    const named = places.find((place) => kindAt(place) === said);
    return named ?? places.find((place) => isHarmless && isFailure(meaning[kindAt(place)])) ?? first;
  }

  private add(entry: Entry, places: readonly number[]): void {
    const place = this.sectionFor(entry, places);
    const section = this.sections[place];
    if (!('count' in entry)) return void (section && this.addSurvey(entry, place));
    if (!section) return this.account.count(entry, 'refusedSection');
    const event = this.eventOf(entry, section.kind, () => [section.id]);
    const isElsewhere = event && event !== 'other' && section.kind !== 'above' && kindSaidBy(entry) === 'above';
    const row = isElsewhere ? { ...entry, caveats: { ...entry.caveats, isElsewhere } } : entry;
    if (isNoEvent(row) || (event === 'other' && !row.date)) this.leaveOut({ row, place }, 'noEvent');
    else if (event === 'overhaul') this.overhauls.push({ row, place });
    else if (event === 'other' || (event && !row.caveats)) this.addEvents(row, place, event);
    else if (event) this.defects.push({ row, place, event });
    else {
      const answer = row.wording || this.isLater(row) ? undefined : this.ask(unusableQuestion(row), row, place);
      this.leaveOut({ row, place }, answer ? 'ignored' : 'asked');
    }
  }

  /** Asks for an unknown wording, and lists one that the company has explained. */
  private eventOf(row: LogRow, kind: Kind, reach: () => readonly string[] | null): EventKind | undefined {
    const { wording, sheet } = row;
    if (!wording) return undefined;
    const { key, answer, meaning } = this.read(wording);
    if ((meaning[kind] && !answer) || isNoEvent(row) || this.isLater(row)) return meaning[kind];
    const message: Message = (lang) => rowQuestionText[lang].wording(quoteValue(wording, lang));
    const subject: Subject = { kind: 'wording', path: ['events', key], message, sample: wording, sheet, answer };
    this.options.questions.ask(subject, { ids: reach(), typed: typedRow(row) });
    return meaning[kind];
  }

  private isByAddress(entry: Entry): true | undefined {
    return (!entry.id && !this.answered.has(entry)) || undefined;
  }

  /** One for each picket of its count, and one for the rest. More pickets than that are the extent of all its defects. */
  private addEvents(record: LogRow, at: number, event: LogEvent['event'], date = record.date): void {
    const { row, sheet, wording, count, document, place, rest, origin, pickets } = record;
    const [{ events }, byAddress] = [itemAt(this.bySection, at), this.isByAddress(record)];
    const add = (own: number, picket?: Pickets): unknown => {
      const cost = record.cost && (record.cost * own) / count;
      // A long log's events are most of the memory, and few of them have more than this.
      return events.push(
        (place ?? rest ?? origin ?? picket ?? byAddress) === undefined
          ? { row, sheet, date, wording, count: own, cost, document, event }
          : { row, sheet, date, wording, count: own, cost, document, event, place, rest, origin, picket, byAddress },
      );
    };
    if (!pickets || (pickets.length > count && event !== 'stretch')) return void add(count, pickets && spanOf(pickets));
    if (count > 1 || pickets.length > 1) this.account.share(record);
    for (const picket of pickets) add(1, picket);
    if (count > pickets.length && event !== 'stretch') add(count - pickets.length);
  }

  private leaveOut({ row: record, place: at }: Placed<Entry>, why: UnusedRecord['why']): void {
    const { date, wording, place, document, rest, row, sheet, origin } = record;
    const unused = { date, wording, place, document, rest, row, sheet, origin, byAddress: this.isByAddress(record) };
    if (!this.isLater(record)) (itemAt(this.bySection, at).unused ??= []).push({ ...unused, why });
    if ('count' in record)
      this.account.count(record, why === 'noEvent' ? 'other' : this.isLater(record) ? 'later' : 'unread');
  }

  private addSurvey(entry: SurveyRow, place: number): void {
    this.account.addSurvey(entry);
    const row = this.isByAddress(entry) ? { ...entry, byAddress: true } : entry;
    if (row.caveats) this.surveys.push({ row, place });
    else itemAt(this.bySection, place).surveys.push(row);
  }

  /** Only an issued Act counts as an assessment. The journal tells the sections of a pipeline by their kinds. */
  private addAct(row: ActRow): void {
    const target = this.options.finder.byId(row.id);
    const isNamed = (place: number): boolean => !!row.traits?.split(' ').includes(this.sections[place]?.kind ?? '');
    const place = target.places.find(isNamed) ?? target.places[0];
    const own = place === undefined ? undefined : this.bySection[place];
    if (place === undefined) this.account.reportStray('acts', row, target);
    if (own) this.account.addAct(row);
    if (!row.draft) own?.acts.push(row);
  }

  /** The favourable findings of a survey, or the others. One that has no norm is not known to be favourable. */
  private findingsOf(row: SurveyRow, areGood: boolean): SurveyRow | undefined {
    const isGood = ([key, value]: [string, number | boolean]): boolean => {
      if (typeof value === 'boolean') return value === this.favourable.get(key);
      const [norm, fact] = [this.options.settings.norms[key as NormKey], MEASURED_FACTS[key as NormKey].key];
      return norm !== undefined && answerByNorm(key as NormKey, value, norm) === this.favourable.get(fact);
    };
    const only = <Value extends number | boolean>(findings: Readonly<Record<string, Value>>): Record<string, Value> =>
      Object.fromEntries(Object.entries(findings).filter((finding) => isGood(finding) === areGood));
    const [answers, measurements] = [only(row.answers), only(row.measurements)];
    return Object.keys({ ...answers, ...measurements }).length > 0 ? { ...row, answers, measurements } : undefined;
  }

  private mayBeDefect(entry: Entry): boolean {
    if (this.isLater(entry) || isCaption(entry)) return false;
    if (!('count' in entry))
      return (
        this.findingsOf(entry, false) !== undefined ||
        !!entry.caveats?.faults?.some(({ key }) => key !== 'id' && key !== 'date')
      );
    const { meaning } = this.read(entry.wording);
    return !isNoEvent(entry) && !this.kinds.every((kind) => meaning[kind] && !isFailure(meaning[kind]));
  }

  /**
   * The records of one id or address that is no one pipeline's. Most calls to an address are about no pipeline at all, so
   * there an unknown wording is asked first, and holds back the same sections.
   */
  private place(strays: readonly Stray[]): void {
    const [entries, { target }] = [strays.map(({ entry }) => entry), itemAt(strays, 0)];
    const { finder } = this.options;
    const { id, candidates } = target;
    const ids = candidates.length > 0 ? candidates : null;
    const unknownKind = (entry: Entry): Kind | undefined =>
      entry.wording ? this.kinds.find((kind) => !this.read(entry.wording ?? '').meaning[kind]) : undefined;
    const waits = (entry: Entry): boolean => !id && !!entry.place && unknownKind(entry) !== undefined;
    const asked = entries.filter((entry) => this.mayBeDefect(entry) && !waits(entry));
    const accepts = (answer: string): boolean => answer === 'ignore' || finder.byId(answer).places.length > 0;
    let answer: Subject['answer'];
    if (asked.length > 0) {
      const byAddress = finder.reachOf(itemAt(finder.find({ ...itemAt(entries, 0), id: '' }), 0));
      const offered = ids ?? [...new Set([...byAddress, ...(id ? finder.nearest(id) : [])])];
      const subject = { ...placeQuestion(entries, target, offered.filter(accepts)), accepts };
      for (const entry of asked) answer = this.options.questions.ask(subject, { ids, typed: typedRow(entry) });
    }
    const places = answer === undefined || answer === 'ignore' ? [] : finder.byId(String(answer)).places;
    for (const entry of entries) {
      if (places.length > 0) {
        this.answered.add(entry);
        this.add(entry, places);
      } else if ('count' in entry) {
        const reach = (): typeof ids => (waits(entry) ? ids : []);
        const event = answer === 'ignore' ? undefined : this.eventOf(entry, unknownKind(entry) ?? 'steel', reach);
        this.account.count(entry, !id && event === 'other' ? 'other' : 'noSection');
        if (event === 'overhaul' && asked.length === 0) this.account.reportStray('log', entry, target);
      } else if (asked.length === 0 && !isCaption(entry)) this.account.reportStray('surveys', entry, target);
    }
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
      this.overhauls.map((placed) => {
        const { row, place } = placed;
        const { key, answer } = this.read(row.wording);
        // The company's word for a wording does not vouch for each figure in it, as in «замена 12 м».
        const isExplained = (answer !== undefined && !key.includes('#')) || key === 'overhaul';
        const isWorded = !isExplained && overhaulIn(row.wording) !== 'bare';
        const whole = Number(itemAt(this.sections, place).facts.length) * METRES_IN_KM;
        return [placed, row.date ? overhaulQuestion(row, whole, isWorded) : unusableQuestion(row)];
      }),
    );
    const others = this.overhauls.filter((placed) => !doubts.get(placed));
    const marked = rowQuestions(others, 'overhaul');
    const doubtOf = (placed: Placed<LogRow>): Subject | undefined => doubts.get(placed) ?? marked.get(placed.row);
    const isDoubted = (placed: Placed<LogRow>): number => Number(!!doubtOf(placed));
    for (const placed of this.overhauls.sort((a, b) => byDate(b.row, a.row) || isDoubted(a) - isDoubted(b))) {
      const [{ row, place }, subject] = [placed, doubtOf(placed)];
      const answer = subject ? this.answerTo(subject, placed, !row.date || !this.isBygone(place, row.date)) : 'whole';
      if (!row.date || (answer !== 'whole' && answer !== 'count')) this.leaveOut(placed, answer ? 'ignored' : 'asked');
      else if (isStretch(row)) this.addEvents(row, place, 'stretch');
      else this.addEvents({ ...row, pickets: undefined }, place, 'overhaul');
    }
  }

  /** As late as the record allows: the end of a bare year, or the date of assessment if that is sooner or none is known. */
  private latestDate({ date, caveats }: Entry): IsoDate {
    const { asOf } = this.options;
    const latest = date ? (caveats?.until ?? date) : asOf;
    return date <= asOf && latest > asOf ? asOf : latest;
  }

  private settleDefects(): void {
    const questions = rowQuestions(this.defects, 'defect');
    for (const placed of this.defects) {
      const { row, place, event } = placed;
      const [subject, date] = [questions.get(row), this.latestDate(row)];
      const answer = subject && this.answerTo(subject, placed, !row.date || !this.isBygone(place, date));
      if (answer === 'ignore') this.leaveOut(placed, 'ignored');
      else this.addEvents(row, place, event, date);
    }
  }

  private settleSurveys(): void {
    const questions = rowQuestions(this.surveys, 'survey');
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
        else if (answer !== 'count') this.leaveOut(placed, answer ? 'ignored' : 'asked');
      }
    }
  }
}
