/** A section's events, surveys and Acts. The counts and growth are formulas over the events, and mirror `core/records`. */
import type { Profile } from '../../core/condition/profile';
import { UNKNOWN, type FactValue, type History, type Section } from '../../core/condition/section';
import { fromSerial, partsOf, toSerial, type IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { loggedFacts } from '../../core/records/derive';
import {
  countFailures,
  FAILURE_KINDS,
  fateOf,
  gapOf,
  GROWTH_YEARS,
  growthWindows,
  periodOf,
  type FailureKind,
  type Logged,
  type LogGap,
} from '../../core/records/events';
import { stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { NO_DATA } from '../../i18n/network/register';
import { describeLocation, describeRecord, describeSource, historyText, kindWords } from '../../i18n/records/history';
import { recordColumnLabels, recordTableNames } from '../../i18n/records/terms';
import { historyLines, type HistoryLine } from '../../report/history';
import { addHeaderRow, addHeading, caption, header } from '../common/blocks';
import type { Checks } from '../common/checks';
import { dateRule, dateValue, NO, NO_RESULT, YES, yesNo } from '../common/inputs';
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
const COLORS = { skp: SERIES_COLORS[4], pip: SERIES_COLORS[0], stretch: SERIES_COLORS[2] };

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

type EventColumns = Readonly<Record<'dates' | 'kinds' | 'counts', Ref>>;

function addEvents(target: HistoryTarget, history: History): EventColumns {
  const { sheet, lang, checks, section } = target;
  const { events } = history;
  const [text, labels, words] = [historyText[lang], recordColumnLabels[lang], kindWords(section, lang)];
  const pickets = hasPickets(history) ? text.pickets : [];
  addHeading(sheet, events.length > 0 ? text.events : text.noEvents);
  addHeaderRow(sheet, [
    labels.date,
    text.record,
    text.kind,
    labels.count,
    labels.cost,
    text.source,
    text.counted,
    ...pickets,
  ]);
  const first = sheet.nextRow;
  const top = sheet.page.repeatRows?.row ?? first - 1;
  if (events.length > EVENTS_ON_A_PAGE) sheet.page = { ...sheet.page, repeatRows: { row: top, rows: first - top } };
  LOG_KEYS.slice(0, FROM + pickets.length).forEach((key, at) => sheet.setKey(sheet.at(first - 1, at), ['log', key]));
  for (const record of events) {
    const { date, event, count, cost, picket } = record;
    const [{ row }] = sheet.addRow(
      { value: dateValue(date), style: DAY },
      { value: describeRecord(record) || null, style: WORDS },
      { value: words[event], style: STYLES.number },
      { value: count, style: STYLES.number },
      { value: cost ?? null, style: formatted(FORMATS.whole) },
      { value: describeSource(record, lang) || null, style: WORDS },
    );
    sheet.putRow(
      row,
      FROM,
      pickets.map((_, end) => ({ value: picket?.[end] ?? null, style: STYLES.number })),
    );
  }
  for (let spare = 0; spare < SPARE_ROWS; spare++) sheet.addRow({ value: null, style: { ...DAY, border: undefined } });
  const rows = sheet.nextRow - first;
  const [dates, kinds, counts] = [
    sheet.at(first, DATE, rows),
    sheet.at(first, KIND, rows),
    sheet.at(first, COUNT, rows),
  ];
  for (const [area, { validation }] of [
    [dates, dateRule(lang)],
    [kinds, checks.choiceRule(Object.values(words))],
  ] as const) {
    if (validation) sheet.validations.push({ ...validation, area });
  }
  const isKnown = join(
    '+',
    Object.values(words).map((word) => f`(${kinds}=${word})`),
  );
  // Any text is greater than any number.
  const sound = f`SUMPRODUCT((${dates}>0)*(${dates}<1E+99)*(${counts}>=1)*(${counts}<1E+99)*(${kinds}<>""))`;
  checks.together(f`3*${sound}=COUNTA(${dates},${kinds},${counts})`, sheet.at(first, DATE), text.wrongEvent);
  checks.together(f`SUMPRODUCT(${isKnown})=COUNTA(${kinds})`, sheet.at(first, KIND), text.wrongEvent);
  return { dates, kinds, counts };
}

function addLine<V extends Value>(
  sheet: Sheet,
  label: string,
  specs: readonly CellSpec<V>[],
  style: CellStyle = STYLES.number,
): CellRef<V>[] {
  const [{ row }] = sheet.addRow(caption(label, { ...STYLES.label, bold: style.bold }, LABEL));
  return sheet.putRow(
    row,
    LABEL.columns,
    specs.map((spec) => ({ style, ...spec })),
  );
}

/** The dates that decide which events count. `first` is 0 where nothing bounds it. */
interface Dates extends Readonly<Record<'overhaul' | 'start' | 'middle', Ref>> {
  readonly first: Formula;
}

function addDates(target: HistoryTarget, { events }: History, { dates, kinds }: EventColumns): Dates {
  const { sheet, lang, asOf, commissioned, section, date } = target;
  const text = historyText[lang];
  const [period, windows] = [periodOf(events, section.commissioned, date), growthWindows(date)];
  const addDay = (label: string, day: IsoDate | undefined, serial?: Formula): Ref => {
    const formula = serial && f`IF(${serial}>0,${serial},${NO_RESULT})`;
    return itemAt(addLine(sheet, label, [{ value: dateValue(day) ?? NO_RESULT, formula }], DAY), 0);
  };
  const latest = f`SUMPRODUCT(LARGE((${kinds}=${kindWords(section, lang).overhaul})*(${dates}<=${asOf})*(${dates}>=SUM(${commissioned}))*${dates},1))`;
  const overhaul = addDay(text.overhaul, period.overhaul, latest);
  const firstDay = period.overhaul ? fromSerial(toSerial(period.overhaul) + 1) : section.commissioned;
  const first = f`N(${addDay(text.countedFrom, firstDay, f`IF(ISNUMBER(${overhaul}),${overhaul}+1,SUM(${commissioned}))`)})`;
  const [start, middle] = addLine(
    sheet,
    text.windows,
    [
      { value: dateValue(windows.start), formula: yearsAfter(asOf, f`(${-2 * GROWTH_YEARS})`) },
      { value: dateValue(windows.middle), formula: yearsAfter(asOf, f`(${-GROWTH_YEARS})`) },
    ],
    DAY,
  ) as [CellRef, CellRef];
  return { overhaul, first, start, middle };
}

export const shownFact = (fact: FactValue | undefined): Value =>
  typeof fact === 'boolean' ? yesNo(fact) : fact === UNKNOWN ? NO_DATA : (fact ?? null);

/** Says of each event whether it counts, and why not. Returns the column. */
function addFates(target: HistoryTarget, { events }: History, { dates, kinds }: EventColumns, first: Formula): Ref {
  const { sheet, lang, section, date, asOf, commissioned } = target;
  const [{ fates }, words] = [historyText[lang], kindWords(section, lang)];
  const period = periodOf(events, section.commissioned, date);
  const column = (index: number): Ref => sheet.at(dates.row, index, dates.rows);
  events.forEach((event, index) => {
    const cell = (at: number): Ref => sheet.at(dates.row + index, at);
    const [day, kind] = [cell(DATE), cell(KIND)];
    const covering = f`SUMPRODUCT((${kinds}=${words.stretch})*(${dates}>=${day})*(${dates}<=${asOf})*(${column(FROM)}<=${cell(FROM)})*(${column(TO)}>=${cell(TO)}))`;
    const inPlace =
      period.stretches && event.picket ? f`IF(${covering}>0,${fates.replaced},${fates.counted})` : fates.counted;
    const failure = f`IF(OR(${kind}=${words.skp},${kind}=${words.pip}),IF(${day}<${first},${fates.beforeOverhaul},${inPlace}),${fates.other})`;
    const formula = f`IF(${day}>${asOf},${fates.later},IF(${day}<SUM(${commissioned}),${fates.beforeCommissioning},${failure}))`;
    sheet.put(day.row, COUNTED, { value: fates[fateOf(event, period)], formula, style: WORDS });
  });
  return column(COUNTED);
}

/** Each defect is a point at its picket and date, and each stretch a line: it clears the points under it. */
function addChart(
  { sheet, lang, section }: HistoryTarget,
  { events }: History,
  { dates }: EventColumns,
  area: Area,
): void {
  const [text, words] = [historyText[lang], kindWords(section, lang)];
  // LibreOffice draws the first series on top and Excel the last, so coating faults are dots too small to hide a leak.
  const kinds = [...FAILURE_KINDS, 'stretch'] as const;
  const series = kinds.flatMap((kind): Series | [] => {
    const own = [...events.entries()].filter(([, { event, picket }]) => event === kind && picket);
    if (own.length === 0) return [];
    const [x, y] = [sheet.addUnprintedColumn(9), sheet.addUnprintedColumn(9)];
    sheet.putRow(dates.row - 1, x, [header(`${words[kind]}: ${text.metres}`), header(text.year)]);
    let row = dates.row;
    for (const [index, { date, picket = [] }] of own) {
      const [day, [year, month]] = [sheet.at(dates.row + index, DATE), partsOf(date)];
      for (const end of kind === 'stretch' ? [0, 1] : [0]) {
        sheet.put(row, x, { value: picket[end] ?? 0, formula: sheet.at(day.row, FROM + end), style: STYLES.number });
        const formula = f`YEAR(${day})+(MONTH(${day})-1)/12`;
        sheet.put(row++, y, { value: year + (month - 1) / 12, formula, style: formatted('0.0') });
      }
      // An empty row breaks the line.
      if (kind === 'stretch') row++;
    }
    const look = kind === 'stretch' ? {} : ({ line: 'none', markers: kind === 'skp' || 'small' } as const);
    const column = (index: number): Ref => sheet.at(dates.row, index, row - dates.row);
    return { name: words[kind], x: column(x), y: column(y), color: COLORS[kind], ...look };
  });
  const years = events.flatMap(({ date, picket }) => (picket ? partsOf(date)[0] : []));
  const y = { title: text.year, min: Math.min(...years) - 1, max: Math.max(...years) + 2, numberFormat: '0' };
  sheet.charts.push({
    type: 'scatter',
    title: text.along,
    area,
    x: { title: text.metres, min: 0, numberFormat: '0' },
    y,
    series,
    legend: true,
  });
}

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

/** Returns the cell of each fact that the log gives. */
function addCounts(target: HistoryTarget, history: History, logged: Logged): Map<string, CellRef> {
  const { sheet, lang, section, profile, date, asOf } = target;
  const [text, words] = [historyText[lang], kindWords(section, lang)];
  const { events, before, given } = history;
  // Above the list, whose length is unknown, the chart is always whole on the first page.
  const chart = events.some(({ event, picket }) => picket && event !== 'other') && sheet.reserve(CHART_ROWS);
  const columns = addEvents(target, history);
  const { dates, kinds, counts } = columns;
  addHeading(sheet, text.counts);
  const { overhaul, first, start, middle } = addDates(target, history, columns);
  const period = periodOf(events, section.commissioned, date);
  const fates = addFates(target, history, columns, first);
  // A row that is typed under the events has no picket, so it is never on pipe that was replaced.
  const notReplaced = period.stretches ? f`,${fates},${`<>${text.fates.replaced}`}` : f``;

  sheet.addRow(header('', LABEL), ...FAILURE_KINDS.map((kind) => header(words[kind])));
  const addPair = (
    label: string,
    specOf: (kind: FailureKind, index: number) => CellSpec,
    style?: CellStyle,
  ): CellRef[] => addLine(sheet, label, FAILURE_KINDS.map(specOf), style);
  /** No row where neither kind has a value. */
  const addGiven = (label: string, valueOf: (kind: FailureKind) => Value): CellRef[] =>
    FAILURE_KINDS.some((kind) => valueOf(kind) !== null) ? addPair(label, (kind) => ({ value: valueOf(kind) })) : [];
  const stated = (key: string): Value =>
    given.facts[key] === UNKNOWN || given.favourableBlanks?.includes(key) ? null : shownFact(given.facts[key]);
  const addSum = (label: string, part: 'total' | 'earlier' | 'recent', upTo: Ref, after?: Ref): CellRef[] =>
    addPair(label, (kind) => ({
      value: countFailures(events, kind, period, growthWindows(date))[part],
      formula: f`SUMIFS(${counts},${kinds},${words[kind]},${dates},">="&${after ? f`MAX(${first},${after}+1)` : first},${dates},"<="&${upTo}${notReplaced})`,
    }));
  const keys = FAILURE_KINDS.map((kind) => loggedFacts(kind, profile));

  const byLog = addSum(text.byLog, 'total', asOf);
  const older = addGiven(text.before, (kind) => before?.[kind] ?? null);
  const byRegister = addGiven(text.byRegister, (kind) => stated(loggedFacts(kind, profile).count));
  const totals = addPair(
    text.total,
    (_, index) => {
      const [own, old, other] = [itemAt(byLog, index), older[index], byRegister[index]];
      const sum = old ? f`${own}+IF(ISNUMBER(${overhaul}),0,${old})` : own;
      return {
        value: shownFact(section.facts[itemAt(keys, index).count]),
        formula: other ? f`MAX(${sum},${other})` : sum,
      };
    },
    STYLES.result,
  );
  const [earlier, recent] = [
    addSum(text.earlier, 'earlier', middle, start),
    addSum(text.recent, 'recent', asOf, middle),
  ];
  const addEdge = (label: string, edge: 'from' | 'to'): CellRef[] =>
    addPair(label, (kind) => ({ value: dateValue(logged[kind][edge]) ?? NO_RESULT }), DAY);
  const [froms, tos] = [
    addEdge(text.logFrom, 'from'),
    (logged.skp.to ?? logged.pip.to) ? addEdge(text.logTo, 'to') : [],
  ];
  const addGap = (label: string, part: keyof LogGap, after: Ref, upTo: Ref): CellRef[] =>
    addPair(label, (kind, index) => {
      const log = { first, from: itemAt(froms, index), to: logged[kind].to ? tos[index] : undefined };
      return {
        value: yesNo(!!gapOf(period, logged[kind], growthWindows(date))?.[part]),
        formula: f`IF(${lacksDays(log, after, upTo)},${YES},${NO})`,
      };
    });
  const inEarlier = addGap(text.earlierGap, 'inEarlier', start, middle);
  const inRecent = addGap(text.recentGap, 'inRecent', middle, asOf);
  const grewByRegister = addGiven(text.growthByRegister, (kind) => stated(loggedFacts(kind, profile).growth));
  const growths = addPair(
    text.growth,
    (_, index) => {
      const gaps = { inEarlier: f`${itemAt(inEarlier, index)}=${YES}`, inRecent: f`${itemAt(inRecent, index)}=${YES}` };
      const grew = f`${itemAt(recent, index)}>${itemAt(earlier, index)}`;
      return {
        value: shownFact(section.facts[itemAt(keys, index).growth]),
        formula: growthFormula(grew, gaps, NO_DATA, grewByRegister[index]),
      };
    },
    STYLES.result,
  );
  const lines = { byLog, older, byRegister, totals, earlier, recent, froms, tos, grewByRegister, growths };
  for (const [line, cells] of Object.entries(lines))
    cells.forEach((cell, index) => sheet.setKey(cell, ['logged', line, itemAt(FAILURE_KINDS, index)]));
  if (chart) addChart(target, history, columns, chart);
  return new Map(
    keys.flatMap(({ count, growth }, index) => [
      [count, itemAt(totals, index)],
      [growth, itemAt(growths, index)],
    ]),
  );
}

/** Rows that no formula reads: each with its words, its source and its fate. */
function addRecords({ sheet, lang }: HistoryTarget, title: string, lines: readonly HistoryLine[]): void {
  if (lines.length === 0) return;
  const text = historyText[lang];
  addHeading(sheet, title);
  sheet.addRow(
    header(recordColumnLabels[lang].date),
    header(text.record, { columns: 4 }),
    header(text.source),
    header(text.counted),
  );
  for (const { date, words, source, fate } of lines) {
    sheet.addRow(
      { value: dateValue(date || undefined), style: DAY },
      { value: words || null, style: WORDS, columns: 4 },
      { value: source || null, style: WORDS },
      { value: fate, style: WORDS },
    );
  }
}

function addActs({ sheet, lang }: HistoryTarget, { acts }: History): void {
  const labels = recordColumnLabels[lang];
  addHeading(sheet, recordTableNames[lang].acts);
  sheet.addRow(
    header(labels.date),
    header(labels.state),
    header(labels.number),
    header(labels.rtc, { columns: 2 }),
    header(labels.rpr, { columns: 2 }),
  );
  for (const { date, number, state, rtc, rpr } of acts) {
    sheet.addRow(
      { value: dateValue(date), style: DAY },
      { value: state ? stateNames[lang][state] : null, style: STYLES.label },
      { value: number, style: STYLES.centered },
      ...[rtc, rpr].map((risk) => ({ value: risk ?? null, style: formatted(FORMATS.whole), columns: 2 })),
    );
  }
}

/** Returns the cell of each fact that the log gives; none where there is no log. */
export function addHistory(target: HistoryTarget, history: History): ReadonlyMap<string, CellRef> {
  const logged = history.logged ? addCounts(target, history, history.logged) : new Map<string, CellRef>();
  const { lang } = target;
  const { surveys, unused } = historyLines(target.section, target.date, lang);
  addRecords(target, recordTableNames[lang].surveys, surveys);
  addRecords(target, historyText[lang].unused, unused);
  if (history.acts.length > 0) addActs(target, history);
  return logged;
}

/** A measurement in the register gives a section a history with nothing in it. */
export const isWorthShowing = (history?: History): history is History =>
  !!history && (history.logged !== undefined || history.surveys.length + history.acts.length > 0);

export const fullPlace = (section: Section, lang: Lang): string =>
  [section.place, describeLocation(section, lang)].filter(Boolean).join(', ');
