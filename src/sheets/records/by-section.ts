/** The hidden sheet with a row for each section: what its records give, by formulas over the log. It mirrors `core/records`. */
import type { Profile } from '../../core/condition/profile';
import { UNKNOWN, type Section } from '../../core/condition/section';
import { LAST_YEAR, toSerial, type IsoDate } from '../../core/dates';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { loggedFacts, loggedKeys, statedIn } from '../../core/records/derive';
import { countFailures, FAILURE_KINDS, growthWindows, periodOf } from '../../core/records/events';
import type { FailureKind, LogEvent, Period } from '../../core/records/events';
import type { Lang } from '../../i18n/language';
import { liveText } from '../../i18n/records/live';
import { SectionFinder } from '../../input/records/finder';
import { factsOn } from '../../study/records';
import type { NetworkStudy } from '../../study/study';
import { dateValue, NO, YES } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { WorkingSheet } from '../network/columns/working-sheet';
import { assumed, shownFor } from '../network/given';
import type { Listed } from '../network/shape';
import { growthFormula, lacksDays, shownFact, windowEdge } from './history';
import { horizonsOf, readingOf, type LogReading } from './log-reading';

type Headings = typeof liveText.ru.columns;
type OfKind = keyof Headings['given'] | keyof Headings['counted'];
type Key = keyof Headings['built'] | keyof Headings['period'] | `${FailureKind}.${OfKind}`;

/** In the order of the columns. Where the counts are fixed, the sheet has none of the steps towards them. */
function headingsOf(lang: Lang, isLive: boolean): Record<Key, string> {
  const { kinds, columns } = liveText[lang];
  const ofKinds = (parts: Record<string, string>): string[][] =>
    FAILURE_KINDS.flatMap((kind) => keysOf(parts).map((part) => [`${kind}.${part}`, `${kinds[kind]} ${parts[part]}`]));
  const steps = isLive ? [...Object.entries(columns.period), ...ofKinds(columns.counted)] : [];
  return Object.fromEntries([...Object.entries(columns.built), ...ofKinds(columns.given), ...steps]);
}

interface Item {
  readonly listed: Listed;
  readonly section: Section;
  readonly profile: Profile;
  readonly period: Period;
}

type Column = readonly [value: LongColumn<Item>[2], formula?: Formula];
/** The columns of the log's sheet, by their keys. */
type LogRanges = (key: string) => Ref;
type Columns = Partial<Record<Key, Column>>;

/** In the order of `loggedKeys`. */
const LOGGED = ['skp.count', 'skp.growth', 'pip.count', 'pip.growth'] as const;
const NEVER = dateValue(`${LAST_YEAR}-12-31`);
const DATE = formatted(`${FORMATS.date};;`);
const DATED = /commissioned|overhaul|first|from|to$|open/i;

export class BySection {
  readonly lang: Lang;
  readonly date: IsoDate;
  /** Present where the counts are formulas over the log. */
  readonly reading?: LogReading;
  readonly windows: Readonly<Record<'start' | 'middle', Ref>>;
  /** What the register's row held when it was built, as its own formulas put it together. */
  ofRegister: Columns = {};
  private readonly headings: Record<Key, string>;
  private readonly table: LongTable<Key, Item>;
  private readonly built: Ref;
  private readonly horizon: IsoDate;

  /** `rows` are in the register's order, whose numbers they have here. */
  constructor(
    book: Book,
    private readonly study: NetworkStudy,
    rows: readonly Listed[],
    readonly working: WorkingSheet,
    readonly asOf: Ref,
  ) {
    const [{ profiles, asOf: date }, { log, surveys } = {}] = [study.network, study.register.records?.tables];
    const text = liveText[(this.lang = book.lang)];
    this.date = date;
    const items = rows.map((listed) => {
      const { section } = listed.source;
      const period = periodOf(section.history?.events ?? [], section.commissioned, date);
      return { listed, section, profile: profiles[section.kind], period };
    });
    this.reading = book.style === 'values' ? undefined : readingOf(study, rows);
    const keys = keysOf((this.headings = headingsOf(book.lang, !!this.reading)));
    const sheet = book.addSheet(text.sheet, Array<number>(keys.length).fill(13));
    sheet.hidden = true;
    this.table = new LongTable(sheet, keys, items);

    const addDate = (label: string, day: IsoDate): Ref =>
      working.addFigures(label, { value: dateValue(day), style: DATE });
    this.windows = recordOf(['start', 'middle'], (edge) =>
      working.addFigures(text[edge], windowEdge(edge, date, asOf)),
    );
    this.horizon = this.reading?.horizon ?? (log ? date : itemAt(horizonsOf(study), 0));
    this.built = addDate(text.built, date);
    const isFollowed = f`IF(AND(${asOf}>=${this.built},${asOf}<=${addDate(text.horizon, this.horizon)}),1,0)`;
    if (log ?? surveys) working.watch('records', text.followed, isFollowed, 1);
  }

  /** A column, under its heading as a name. */
  range(key: Key): Ref {
    const { sheet, ranges } = this.table;
    const name = this.headings[key].replace(/ /g, '_');
    return sheet.names.some((own) => own.name === name)
      ? { ...ranges[key], name }
      : sheet.define(ranges[key], { symbol: name });
  }

  of(key: Key, number: Formula): Formula {
    return f`INDEX(${this.range(key)},${number})`;
  }

  /** The cell that gives a fact to a section of this profile, if the log gives that fact. */
  logged(fact: string, profile: Profile, number: Formula): Formula | undefined {
    const key = LOGGED[loggedKeys(profile).indexOf(fact)];
    return key && this.study.register.records?.tables.log && this.of(key, number);
  }

  /** Writes the sheet, once the log's own is there. */
  fill(log: LogRanges): void {
    const { table, reading } = this;
    const hasMoved = f`${table.cells.isDated}*(${this.asOf}<>${this.built})`;
    const columns: Columns = {
      ...this.ofRegister,
      number: [(_, index) => index + 1],
      isDated: [(item) => Number(this.isDated(item))],
      doubts: [() => 0, hasMoved],
      ...(reading && this.periodColumns(log, hasMoved)),
      ...this.failureColumns('skp', log),
      ...this.failureColumns('pip', log),
    };
    const columnOf = (key: Key): LongColumn<Item> => {
      const [value = () => null, formula] = columns[key] ?? [];
      return [this.headings[key], DATED.test(key) ? DATE : STYLES.number, value, formula];
    };
    table.fill(recordOf(keysOf(this.headings), columnOf));
  }

  /** The events that no row of the log can hold for it, since their rows list several sections. */
  private sharedOf({ section }: Item): LogEvent[] {
    return section.history?.events.filter((event) => this.reading?.isShared(event)) ?? [];
  }

  /** Whether a later date of assessment changes what is fixed here, as when a survey grows too old. */
  private isDated(item: Item): boolean {
    const { section, profile } = item;
    const { history } = section;
    if (this.sharedOf(item).length > 0) return true;
    if (!history?.surveys.length) return false;
    const facts = factsOn(this.horizon, section, this.study.settings);
    const logged = history.logged ? loggedKeys(profile) : [];
    return Object.keys(facts).some((key) => !logged.includes(key) && facts[key] !== section.facts[key]);
  }

  private periodColumns(range: LogRanges, hasMoved: Formula): Columns {
    const { number, pipeline, commissioned, overhaul, sharedOverhaul, boundOverhaul } = this.table.cells;
    const read = this.table.items.flatMap(({ section }, index) => (section.history ? { ...section, index } : []));
    const finder = new SectionFinder(read, true);
    // A record goes to the first section of its pipeline.
    const firstOf = ({ section }: Item): number | undefined =>
      section.history && read[finder.byId(section.id).places[0] ?? -1]?.index;
    const latest = f`IF(COUNTIF(${range('overhauled')},${number})=0,0,SUMPRODUCT(LARGE((${range('overhauled')}=${number})*${range('day')},1)))`;
    const last = this.working.addFigures(liveText[this.lang].log.doubt, {
      value: 0,
      formula: f`MAX(${range('doubt')})`,
    });
    const inDoubt = f`IF(${last}=0,0,COUNTIF(${range('doubt')},${pipeline}))`;
    const isBound = (item: Item): boolean => !!item.section.history?.surveys.length || this.sharedOf(item).length > 0;
    return {
      id: [(item, index) => (firstOf(item) === index ? item.section.id : null)],
      kind: [({ section }) => section.kind],
      pipeline: [(item, index) => (firstOf(item) ?? index) + 1],
      commissioned: [({ period }) => dateValue(period.commissioned) ?? 0],
      sharedOverhaul: [
        (item) => dateValue(periodOf(this.sharedOf(item), item.period.commissioned, this.date).overhaul),
      ],
      // An overhaul also ends the surveys before it, and formulas do not read those.
      boundOverhaul: [(item) => (isBound(item) ? (dateValue(item.period.overhaul) ?? 0) : null)],
      overhaul: [({ period }) => dateValue(period.overhaul) ?? 0, f`MAX(${sharedOverhaul},${latest})`],
      first: [
        ({ period }) => (period.overhaul ? toSerial(period.overhaul) + 1 : (dateValue(period.commissioned) ?? 0)),
        f`IF(${overhaul}>0,${overhaul}+1,${commissioned})`,
      ],
      doubts: [() => 0, f`${hasMoved}+ISNUMBER(${boundOverhaul})*(${overhaul}<>${boundOverhaul})+${inDoubt}`],
    };
  }

  private failureColumns(kind: FailureKind, range: LogRanges): Columns {
    const shown = (part: 'count' | 'growth') => (item: Item) =>
      item.section.history?.logged
        ? shownFor(loggedFacts(kind, item.profile)[part])(item.listed)
        : { count: 0, growth: NO }[part];
    if (!this.reading) return { [`${kind}.count`]: [shown('count')], [`${kind}.growth`]: [shown('growth')] };

    const stated = (part: 'count' | 'growth'): Column => [
      ({ section: { history }, profile }) =>
        shownFact(history && statedIn(history.given, loggedFacts(kind, profile)[part])),
    ];
    const counted = (events: readonly LogEvent[], { period }: Item): Record<'total' | 'trend', number> => {
      const { total, recent, earlier } = countFailures(events, kind, period, growthWindows(this.date));
      return { total, trend: recent - earlier };
    };
    const { number, overhaul, first } = this.table.cells;
    const own = recordOf(keysOf(liveText.ru.columns.counted), (key) => this.table.cells[`${kind}.${key}`]);
    const fromLog = (key: string): Formula => f`SUMIF(${range('section')},${number},${range(key)})`;
    const [{ start, middle }, log] = [this.windows, { first, from: own.from, to: own.to }];
    const gaps = { inEarlier: lacksDays(log, start, middle), inRecent: lacksDays(log, middle, this.asOf) };
    const coverage = ({ section }: Item): Partial<Record<'from' | 'to', IsoDate>> =>
      section.history?.logged?.[kind] ?? {};
    const isUnknown = ({ section, profile }: Item): boolean =>
      section.facts[loggedFacts(kind, profile).growth] === UNKNOWN;
    const columns: Record<OfKind, Column> = {
      count: [shown('count'), f`MAX(${own.own},${fromLog(kind)}+${own.shared}+IF(${overhaul}>0,0,${own.before}))`],
      growth: [shown('growth'), growthFormula(f`${own.trend}>0`, gaps, own.unknown, own.ownGrowth)],
      before: [({ section }) => section.history?.before?.[kind]],
      own: stated('count'),
      shared: [(item) => counted(this.sharedOf(item), item).total || null],
      sharedTrend: [(item) => counted(this.sharedOf(item), item).trend || null],
      trend: [
        (item) => counted(item.section.history?.events ?? [], item).trend,
        f`${fromLog(`${kind}.trend`)}+${own.sharedTrend}`,
      ],
      ownGrowth: stated('growth'),
      from: [(item) => dateValue(coverage(item).from) ?? 0],
      to: [(item) => dateValue(coverage(item).to) ?? NEVER],
      // A row before the log's start, or after its end, would move that edge for other sections too.
      open: [(item) => (coverage(item).to ? NEVER : dateValue(coverage(item).from))],
      unknown: [(item) => (isUnknown(item) ? shown('growth')(item) : assumed(YES))],
    };
    return Object.fromEntries(Object.entries(columns).map(([key, column]) => [`${kind}.${key}`, column]));
  }
}
