/** What became of every row of the records, and the problems that joining them has shown. */
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { recordOf, sum } from '../../core/lists';
import { EVENT_FATES, fateOf, periodOf, type LogEvent, type Recorded } from '../../core/records/events';
import { formatDate, formatWhole } from '../../i18n/format';
import type { Lang, Message } from '../../i18n/language';
import { recordText } from '../../i18n/records/reading';
import { fateNames, recordTableNames } from '../../i18n/records/terms';
import { placeKey, type RowProblem } from '../table/problems';
import type { SectionFinder, Target } from './finder';
import type { Records } from './read';
import { whyUnplaced } from './row-questions';
import { RECORD_TABLES, type RecordTableName } from './saved';
import type { ActRow, RecordPlace } from './tables';

/** No problem of a record leaves a section without its result, so each is `kept`. */
export interface RecordProblem extends RowProblem {
  /** Absent for a measurement in the register. */
  readonly table?: RecordTableName;
}

const LOG_FATES = [...EVENT_FATES, 'noSection', 'refusedSection', 'unread'] as const;
type LogFate = (typeof LOG_FATES)[number];

type Row = Pick<RecordPlace, 'row' | 'sheet'>;

const isSameRow = (a: Row, b: Row | undefined): boolean => a.row === b?.row && a.sheet === b.sheet;

const cellsOf = ({ wording, count, cost, document, place, picket, rest }: LogEvent): string =>
  JSON.stringify([wording, count, cost, document, place, picket, rest]);

export class Account {
  readonly problems: RecordProblem[] = [];
  /** What became of each row of the log; the figures add up to its rows. */
  readonly tally = recordOf(LOG_FATES, () => 0);
  /** How many rows of the other two tables found a section, and how many of those are dated after the assessment. */
  readonly joined = { surveys: { all: 0, later: 0 }, acts: { all: 0, later: 0 } };
  /** The rows that have several sections or pickets, each with its fate so far. */
  private readonly shared = new Map<string, LogFate | undefined>();
  private readonly surveys = new Set<Row>();

  constructor(
    private readonly records: Records,
    private readonly finder: SectionFinder,
    private readonly asOf: IsoDate,
  ) {
    for (const table of RECORD_TABLES)
      for (const problem of records[table]?.problems ?? []) this.problems.push({ ...problem, table, kept: true });
  }

  /** The row will be met more than once. It is `counted` if any of it is. */
  share(row: Row): void {
    if (!this.shared.has(placeKey(row))) this.shared.set(placeKey(row), undefined);
  }

  count(row: Row, fate: LogFate): void {
    const key = this.shared.size > 0 ? placeKey(row) : '';
    const before = this.shared.get(key);
    if (before && (before === 'counted' || fate !== 'counted')) return;
    if (before) this.tally[before]--;
    if (this.shared.has(key)) this.shared.set(key, fate);
    this.tally[fate]++;
  }

  addSurvey(row: Row & Recorded): void {
    if (this.surveys.has(row)) return;
    this.surveys.add(row);
    this.joined.surveys.all++;
    if (row.date > this.asOf) this.joined.surveys.later++;
  }

  addAct({ date, draft }: ActRow): void {
    this.joined.acts.all++;
    if (date > this.asOf && !draft) this.joined.acts.later++;
  }

  /** Its records are in order of date. */
  addSection(
    { id, commissioned }: Pick<Section, 'id' | 'commissioned'>,
    { events, surveys }: { events: readonly (LogEvent & Row)[]; surveys: readonly (Recorded & Row)[] },
  ): void {
    const checkDate = (table: RecordTableName, { date, row, sheet }: Recorded & Row): void => {
      if (commissioned === undefined || date >= commissioned) return;
      this.report(table, { id, row, sheet }, 'date', date, (lang) =>
        recordText[lang].beforeCommissioning(formatDate(date, lang), formatDate(commissioned, lang)),
      );
    };
    for (const survey of surveys) checkDate('surveys', survey);
    if (events.length === 0) return;
    const period = periodOf(events, commissioned, this.asOf);
    let sameDay: Map<string, Row> | undefined;
    events.forEach((event, index) => {
      const [fate, previous] = [fateOf(event, period), events[index - 1]];
      this.count(event, fate);
      if (isSameRow(event, previous)) return;
      checkDate('log', event);
      if (previous?.date !== event.date) return void (sameDay = undefined);
      sameDay ??= new Map([[cellsOf(previous), previous]]);
      const first = sameDay.get(cellsOf(event));
      if (!first) sameDay.set(cellsOf(event), event);
      else if (fate !== 'later')
        this.report('log', { ...event, id }, undefined, '', (lang) => recordText[lang].repeated(first.row));
    });
  }

  /** For a record whose loss makes no state milder. */
  reportStray(table: RecordTableName, record: RecordPlace & Pick<Recorded, 'place'>, target: Target): void {
    const [{ caveats, place }, { id, candidates }] = [record, target];
    const message: Message = (lang) => {
      const near = candidates.length > 0 || !id ? candidates : this.finder.nearest(id);
      return `${whyUnplaced(target, place ?? '', near, lang)} ${recordText[lang].notCounted}`;
    };
    const fault = id || place ? undefined : caveats?.faults?.[0]?.message;
    this.report(table, record, !id && place ? 'place' : 'id', id || (place ?? ''), fault ?? message);
  }

  close(): Pick<Account, 'problems' | 'tally' | 'joined'> {
    const order = ({ table }: RecordProblem): number => RECORD_TABLES.findIndex((name) => name === table);
    this.problems.sort((a, b) => order(a) - order(b) || (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
    return { problems: this.problems, tally: this.tally, joined: this.joined };
  }

  private report(
    table: RecordTableName,
    { id, row, sheet }: RecordPlace,
    key: string | undefined,
    value: string,
    message: Message,
  ): void {
    const report = this.records[table]?.reports.find((other) => other.sheet === sheet);
    const own = key === undefined ? undefined : report?.columns.find((other) => other.key === key);
    const [column, address] = [own?.heading ?? '', own && `${own.letter}${row}`];
    this.problems.push({ table, sheet, row, column, key, address, value, id, message, kept: true });
  }
}

export interface RecordsOutcome extends ReturnType<Account['close']> {
  readonly tables: Records;
  /** The date from which the log is taken to be complete; absent where there is no log. */
  readonly logFrom?: IsoDate;
  /** Its last row, where the years since may be missing. */
  readonly logTo?: IsoDate;
  /** The start that the user stated. A workbook keeps no other, for a stated start settles silences. */
  readonly statedLogFrom?: IsoDate;
}

/** In a few sentences that stand beside the result. */
export function describeRecords(
  { tables, tally, joined, logFrom, statedLogFrom }: RecordsOutcome,
  lang: Lang,
): string[] {
  const text = recordText[lang];
  const figure = (count: number): string => formatWhole(count, lang);
  const fates = LOG_FATES.flatMap((fate) => (tally[fate] ? `${fateNames[lang][fate]} — ${figure(tally[fate])}` : []));
  const log =
    logFrom === undefined
      ? []
      : [
          text.tally(figure(sum(Object.values(tally))), fates.join('; ')),
          text[logFrom === statedLogFrom ? 'statedDate' : 'firstDate'](formatDate(logFrom, lang)),
        ];
  const others = (['surveys', 'acts'] as const).flatMap((name) => {
    const rows = tables[name]?.reports.map(({ failure, rowCount }) => (failure ? 0 : rowCount));
    const { all, later } = joined[name];
    return rows ? text.joined(recordTableNames[lang][name], figure(sum(rows)), figure(all), figure(later)) : [];
  });
  return [...log, ...others];
}
