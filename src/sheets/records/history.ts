/** A section's events, surveys and Acts. The counts and growth are formulas over the events, and mirror `core/records`. */
import type { Profile } from '../../core/condition/profile';
import { UNKNOWN, type FactValue, type History, type Section } from '../../core/condition/section';
import { fromSerial, toSerial, type IsoDate } from '../../core/dates';
import { itemAt, recordOf } from '../../core/lists';
import { loggedFacts, statedIn } from '../../core/records/derive';
import { countFailures, FAILURE_KINDS, fateOf, gapOf, GROWTH_YEARS, growthWindows } from '../../core/records/events';
import { periodOf, type FailureKind, type LogEvent, type LogGap, type Logged } from '../../core/records/events';
import type { Lang } from '../../i18n/language';
import { NO_DATA } from '../../i18n/network/register';
import { describeFate, describeLocation, describeRecord, describeSource } from '../../i18n/records/history';
import { historyText, kindWords, type Fate } from '../../i18n/records/history';
import { recordColumnLabels, recordTableNames } from '../../i18n/records/terms';
import { historyLines, seriesAlong, yearsAround } from '../../report/history';
import { addHeading, caption, header } from '../common/blocks';
import type { Checks } from '../common/checks';
import { dateRule, dateValue, NO, NO_RESULT, YES, yesNo, type InputRule } from '../common/inputs';
import { FORMATS, formatted, SERIES_COLORS, STYLES } from '../common/theme';
import { yearsAfter } from '../condition/schedule';
import { f, join, type Formula, type Operand } from '../model/formula';
import type { Area, CellStyle, Ref, Series, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';

const WIDTHS = [11, 34, 11, 11, 11, 24, 14];
const PICKET_WIDTHS = [9, 9];
const [DATE, KIND, COUNT, COUNTED, FROM, TO] = [0, 2, 3, 6, 7, 8] as const;
const LOG_KEYS = ['date', 'record', 'kind', 'count', 'cost', 'source', 'counted', 'from', 'to'];
/** Empty rows under the events, which the formulas also read. */
const SPARE_ROWS = 3;
/** More run over to another page, which then repeats their header. */
const EVENTS_ON_A_PAGE = 25;
const LABEL = { columns: 3 };
const DAY = formatted(FORMATS.date);
const WORDS: CellStyle = { ...STYLES.label, size: 9 };
const CHART_ROWS = 16;

const hasPickets = (history?: History): boolean => history?.events.some(({ picket }) => picket) ?? false;

export const historyWidths = ({ history }: Section): number[] => [
  ...WIDTHS,
  ...(hasPickets(history) ? PICKET_WIDTHS : []),
];

interface HistoryTarget {
  readonly sheet: Sheet;
  readonly lang: Lang;
  readonly checks: Checks;
  readonly section: Section;
  readonly profile: Profile;
  readonly date: IsoDate;
  readonly asOf: Ref;
  /** It may be empty, and so is read through SUM: Gnumeric's N refuses an empty cell. */
  readonly commissioned: Ref;
}

/** The cell of a column in one event's row, or the whole column with its spare rows. */
type EventCells = (column: number, index?: number) => Ref;

function addEvents({ sheet, lang, checks, section }: HistoryTarget, history: History): EventCells {
  const { events } = history;
  const [text, { date, count, cost }, words] = [historyText[lang], recordColumnLabels[lang], kindWords(section, lang)];
  const pickets = hasPickets(history) ? text.pickets : [];
  const headings = [date, text.record, text.kind, count, cost, text.source, text.counted, ...pickets];
  addHeading(sheet, events.length > 0 ? text.events : text.noEvents);
  sheet.addRow(
    ...headings.map((heading, at): CellSpec => ({ ...header(heading), key: ['log', itemAt(LOG_KEYS, at)] })),
  );
  const first = sheet.nextRow;
  const top = sheet.page.repeatRows?.row ?? first - 1;
  if (events.length > EVENTS_ON_A_PAGE) sheet.page = { ...sheet.page, repeatRows: { row: top, rows: first - top } };
  for (const record of events) {
    const [{ row }] = sheet.addRow(
      { value: dateValue(record.date), style: DAY },
      { value: describeRecord(record) || null, style: WORDS },
      { value: words[record.event], style: STYLES.number },
      { value: record.count, style: STYLES.number },
      { value: record.cost ?? null, style: formatted(FORMATS.whole) },
      { value: describeSource(record, lang) || null, style: WORDS },
    );
    pickets.forEach((_, end) =>
      sheet.put(row, FROM + end, { value: record.picket?.[end] ?? null, style: STYLES.number }),
    );
  }
  for (let spare = 0; spare < SPARE_ROWS; spare++) sheet.addRow({ value: null, style: { ...DAY, border: undefined } });
  const at: EventCells = (column, index) =>
    sheet.at(first + (index ?? 0), column, index === undefined ? events.length + SPARE_ROWS : 1);
  const [dates, kinds, counts] = [at(DATE), at(KIND), at(COUNT)];
  const validate = (area: Ref, { validation }: InputRule): unknown =>
    validation && sheet.validations.push({ ...validation, area });
  validate(dates, dateRule(lang));
  validate(kinds, checks.choiceRule(Object.values(words)));
  const isKnown = Object.values(words).map((word) => f`(${kinds}=${word})`);
  // Any text is greater than any number.
  const sound = f`SUMPRODUCT((${dates}>0)*(${dates}<1E+99)*(${counts}>=1)*(${counts}<1E+99)*(${kinds}<>""))`;
  checks.together(f`3*${sound}=COUNTA(${dates},${kinds},${counts})`, at(DATE, 0), text.wrongEvent);
  checks.together(f`SUMPRODUCT(${join('+', isKnown)})=COUNTA(${kinds})`, at(KIND, 0), text.wrongEvent);
  return at;
}

export const shownFact = (fact: FactValue | undefined): Value =>
  typeof fact === 'boolean' ? yesNo(fact) : fact === UNKNOWN ? NO_DATA : (fact ?? null);

/** Says of each event whether it counts, and why not. The `first` day that counts is 0 where nothing bounds it. */
function addFates(target: HistoryTarget, events: readonly LogEvent[], at: EventCells, first: Formula): void {
  const { sheet, lang, section, date, asOf, commissioned } = target;
  const [words, period] = [kindWords(section, lang), periodOf(events, section.commissioned, date)];
  const said = (fate: Fate): string => describeFate(fate, lang);
  events.forEach((event, index) => {
    const [day, kind] = [at(DATE, index), at(KIND, index)];
    const covering = f`SUMPRODUCT((${at(KIND)}=${words.stretch})*(${at(DATE)}>=${day})*(${at(DATE)}<=${asOf})*(${at(FROM)}<=${at(FROM, index)})*(${at(TO)}>=${at(TO, index)}))`;
    const inPlace =
      period.stretches && event.picket ? f`IF(${covering}>0,${said('replaced')},${said('counted')})` : said('counted');
    const failure = f`IF(OR(${kind}=${words.skp},${kind}=${words.pip}),IF(${day}<${first},${said('beforeOverhaul')},${inPlace}),${said('other')})`;
    const formula = f`IF(${day}>${asOf},${said('later')},IF(${day}<SUM(${commissioned}),${said('beforeCommissioning')},${failure}))`;
    sheet.put(day.row, COUNTED, { value: said(fateOf(event, period)), formula, style: WORDS });
  });
}

function addChart({ sheet, lang, section }: HistoryTarget, at: EventCells, area: Area): void {
  const [text, words, along] = [historyText[lang], kindWords(section, lang), seriesAlong(section)];
  const series = along.map(({ kind, colour, points }): Series => {
    const [top, x, y] = [at(DATE).row, sheet.addUnprintedColumn(9), sheet.addUnprintedColumn(9)];
    sheet.putRow(top - 1, x, [header(`${words[kind]}: ${text.metres}`), header(text.year)]);
    let row = top;
    for (const { index, end, metres, year } of points) {
      const day = at(DATE, index);
      sheet.put(row, x, { value: metres, formula: at(FROM + end, index), style: STYLES.number });
      sheet.put(row, y, { value: year, formula: f`YEAR(${day})+(MONTH(${day})-1)/12`, style: formatted('0.0') });
      // After a stretch, an empty row breaks the line.
      row += 1 + end;
    }
    // LibreOffice draws the first series on top and Excel the last, so coating faults are dots too small to hide a leak.
    const look = kind === 'stretch' ? {} : ({ line: 'none', markers: kind === 'skp' || 'small' } as const);
    const column = (index: number): Ref => sheet.at(top, index, row - top);
    return { name: words[kind], x: column(x), y: column(y), color: SERIES_COLORS[colour], ...look };
  });
  const x = { title: text.metres, min: 0, numberFormat: '0' };
  const y = { title: text.year, ...yearsAround(along.flatMap(({ points }) => points)), numberFormat: '0' };
  sheet.charts.push({ type: 'scatter', title: text.along, area, x, y, series, legend: true });
}

/** The day after which a window of growth starts. */
export const windowEdge = (edge: 'start' | 'middle', date: IsoDate, asOf: Ref): CellSpec => ({
  value: dateValue(growthWindows(date)[edge]),
  formula: yearsAfter(asOf, f`(${-GROWTH_YEARS * (edge === 'start' ? 2 : 1)})`),
  style: DAY,
});

/** Whether the log lacks days of a section's life, which starts on its `first` day, in the window (`after`, `upTo`]. */
export function lacksDays(
  { first, from, to }: { first: Formula; from: Formula; to?: Formula },
  after: Formula,
  upTo: Formula,
): Formula {
  const startsLate = f`AND(${first}<${from},${from}-1>${after})`;
  return f`AND(${first}<=${upTo},${to ? f`OR(${startsLate},${to}<${upTo})` : startsLate})`;
}

/** Growth is `unknown` where the days that the log lacks could change it. `own` is the register's word on it. */
export function growthFormula(
  grew: Formula,
  gaps: Record<keyof LogGap, Formula>,
  unknown: Operand,
  own?: Formula,
): Formula {
  const open = own ? f`IF(${own}=${NO},${NO},${unknown})` : unknown;
  const byLog = f`IF(${grew},IF(${gaps.inEarlier},${open},${YES}),IF(${gaps.inRecent},${open},${NO}))`;
  return own ? f`IF(${own}=${YES},${YES},${byLog})` : byLog;
}

/** A cell for each failure kind. */
type Pair = Record<FailureKind, CellRef>;

/** Returns the cell of each fact that the log gives. */
function addCounts(target: HistoryTarget, history: History, logged: Logged): Map<string, CellRef> {
  const { sheet, lang, section, profile, date, asOf, commissioned } = target;
  const [text, words] = [historyText[lang], kindWords(section, lang)];
  const { events, before, given } = history;
  const [period, windows] = [periodOf(events, section.commissioned, date), growthWindows(date)];
  // Above the list, whose length is unknown, the chart is always whole on the first page.
  const chart = seriesAlong(section).length > 0 && sheet.reserve(CHART_ROWS);
  const at = addEvents(target, history);
  const [dates, kinds, counts] = [at(DATE), at(KIND), at(COUNT)];

  addHeading(sheet, text.counts);
  const addDay = (label: string, day: IsoDate | undefined, serial: Formula): Ref => {
    const formula = f`IF(${serial}>0,${serial},${NO_RESULT})`;
    return sheet.addRow(caption(label, STYLES.label, LABEL), {
      value: dateValue(day) ?? NO_RESULT,
      formula,
      style: DAY,
    })[1];
  };
  const latest = f`SUMPRODUCT(LARGE((${kinds}=${words.overhaul})*(${dates}<=${asOf})*(${dates}>=SUM(${commissioned}))*${dates},1))`;
  const overhaul = addDay(text.overhaul, period.overhaul, latest);
  const firstDay = period.overhaul ? fromSerial(toSerial(period.overhaul) + 1) : section.commissioned;
  const first = f`N(${addDay(text.countedFrom, firstDay, f`IF(ISNUMBER(${overhaul}),${overhaul}+1,SUM(${commissioned}))`)})`;
  const edges = [windowEdge('start', date, asOf), windowEdge('middle', date, asOf)] as const;
  const [, start, middle] = sheet.addRow(caption(text.windows, STYLES.label, LABEL), ...edges);
  addFates(target, events, at, first);
  // A row that is typed under the events has no picket, so it is never on pipe that was replaced.
  const notReplaced = period.stretches ? f`,${at(COUNTED)},${`<>${describeFate('replaced', lang)}`}` : f``;

  sheet.addRow(header('', LABEL), ...FAILURE_KINDS.map((kind) => header(words[kind])));
  const addPair = (line: string, label: string, specOf: (kind: FailureKind) => CellSpec, style?: CellStyle): Pair => {
    const [{ row }] = sheet.addRow(caption(label, { ...STYLES.label, bold: style?.bold }, LABEL));
    return recordOf(FAILURE_KINDS, (kind, index) =>
      sheet.put(row, LABEL.columns + index, {
        ...specOf(kind),
        style: style ?? STYLES.number,
        key: ['logged', line, kind],
      }),
    );
  };
  /** No row where neither kind has a value. */
  const addGiven = (line: string, label: string, of: (kind: FailureKind) => FactValue | undefined): Partial<Pair> =>
    FAILURE_KINDS.some((kind) => of(kind) !== undefined)
      ? addPair(line, label, (kind) => ({ value: shownFact(of(kind)) }))
      : {};
  const addSum = (line: 'byLog' | 'earlier' | 'recent', upTo: Ref, after?: Ref): Pair =>
    addPair(line, text[line], (kind) => ({
      value: countFailures(events, kind, period, windows)[line === 'byLog' ? 'total' : line],
      formula: f`SUMIFS(${counts},${kinds},${words[kind]},${dates},">="&${after ? f`MAX(${first},${after}+1)` : first},${dates},"<="&${upTo}${notReplaced})`,
    }));
  const keys = recordOf(FAILURE_KINDS, (kind) => loggedFacts(kind, profile));
  const results = new Map<string, CellRef>();
  const addResult = (
    line: string,
    label: string,
    fact: 'count' | 'growth',
    of: (kind: FailureKind) => Formula,
  ): void => {
    const specOf = (kind: FailureKind): CellSpec => ({
      value: shownFact(section.facts[keys[kind][fact]]),
      formula: of(kind),
    });
    const cells = addPair(line, label, specOf, STYLES.result);
    for (const kind of FAILURE_KINDS) results.set(keys[kind][fact], cells[kind]);
  };

  const byLog = addSum('byLog', asOf);
  const older = addGiven('older', text.before, (kind) => before?.[kind]);
  const byRegister = addGiven('byRegister', text.byRegister, (kind) => statedIn(given, keys[kind].count));
  addResult('totals', text.total, 'count', (kind) => {
    const sum = older[kind] ? f`${byLog[kind]}+IF(ISNUMBER(${overhaul}),0,${older[kind]})` : byLog[kind];
    return byRegister[kind] ? f`MAX(${sum},${byRegister[kind]})` : sum;
  });
  const [earlier, recent] = [addSum('earlier', middle, start), addSum('recent', asOf, middle)];
  const addEdge = (edge: 'from' | 'to', label: string): Pair =>
    addPair(`${edge}s`, label, (kind) => ({ value: dateValue(logged[kind][edge]) ?? NO_RESULT }), DAY);
  const froms = addEdge('from', text.logFrom);
  const tos = (logged.skp.to ?? logged.pip.to) ? addEdge('to', text.logTo) : undefined;
  const addGap = (part: keyof LogGap, label: string, after: Ref, upTo: Ref): Pair =>
    addPair(part, label, (kind) => ({
      value: yesNo(!!gapOf(period, logged[kind], windows)?.[part]),
      formula: f`IF(${lacksDays({ first, from: froms[kind], to: logged[kind].to ? tos?.[kind] : undefined }, after, upTo)},${YES},${NO})`,
    }));
  const inEarlier = addGap('inEarlier', text.earlierGap, start, middle);
  const inRecent = addGap('inRecent', text.recentGap, middle, asOf);
  const grew = addGiven('grewByRegister', text.growthByRegister, (kind) => statedIn(given, keys[kind].growth));
  addResult('growths', text.growth, 'growth', (kind) => {
    const gaps = { inEarlier: f`${inEarlier[kind]}=${YES}`, inRecent: f`${inRecent[kind]}=${YES}` };
    return growthFormula(f`${recent[kind]}>${earlier[kind]}`, gaps, NO_DATA, grew[kind]);
  });
  if (chart) addChart(target, at, chart);
  return results;
}

/** Returns the cell of each fact that the log gives; none where there is no log. No formula reads the other records. */
export function addHistory(target: HistoryTarget, history: History): ReadonlyMap<string, CellRef> {
  const logged = history.logged ? addCounts(target, history, history.logged) : new Map<string, CellRef>();
  const { sheet, lang, section, date } = target;
  const [text, lines] = [historyText[lang], historyLines(section, date, lang)];
  for (const part of (['surveys', 'unused', 'acts'] as const).filter((own) => lines[own].length > 0)) {
    addHeading(sheet, part === 'unused' ? text.unused : recordTableNames[lang][part]);
    const record = header(text.record, { columns: 4 });
    sheet.addRow(header(recordColumnLabels[lang].date), record, header(text.source), header(text.counted));
    for (const line of lines[part]) {
      sheet.addRow(
        { value: dateValue(line.date || undefined), style: DAY },
        { value: line.words || null, style: WORDS, columns: record.columns },
        { value: line.source || null, style: WORDS },
        { value: line.fate, style: WORDS },
      );
    }
  }
  return logged;
}

/** A measurement in the register gives a section a history with nothing in it. */
export const isWorthShowing = (history?: History): history is History =>
  !!history && (history.logged !== undefined || history.surveys.length + history.acts.length > 0);

export const fullPlace = (section: Section, lang: Lang): string =>
  [section.place, describeLocation(section, lang)].filter(Boolean).join(', ');
