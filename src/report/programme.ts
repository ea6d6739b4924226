/** The repair programme: its years, its queue, and what it rests on. The director's page has the same tables, with formulas. */
import { itemAt, keysOf, sum } from '../core/lists';
import { priceScaleNoteOf, type SectionResult } from '../core/network/network';
import { totalOf } from '../core/network/plan';
import { bySize, volumesOf, type ScheduledItem, type Volume } from '../core/programme/programme';
import { predictedAndLogged, RISK_PARTS } from '../core/programme/risk-parts';
import { passedOver, planText } from '../i18n/network/plan';
import { describeNote, priceNote } from '../i18n/condition/notes';
import { describeForecast } from '../i18n/forecast/report';
import { formatDate, formatFixed, formatRounded, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { registerSheetText } from '../i18n/network/register';
import { networkText } from '../i18n/network/report';
import { programmeText } from '../i18n/programme/report';
import { countLeftOut } from '../input/table/problems';
import { networkProblems } from '../study/problems';
import { GAINS, riskRemoved, totalGains, workloadOf, type Gain, type ProgrammeStudy } from '../study/programme';
import { describeOpen } from '../study/questions';
import { detail, figureTable, group, headline, hint, warning, type Cell, type Report, type Table } from './model';
import { periodFolds, sectionFold } from './network';
import { MILLION } from './plan';

const GAIN_DECIMALS: Readonly<Record<Gain, number>> = { count: 0, length: 1, rtc: 1, pav: 4, leaks: 1 };
export const gainScale = (gain: Gain): number => (gain === 'rtc' ? MILLION : 1);
/** Of the budget that would clear the limit sections, in millions. */
export const CLEARING_DECIMALS = 2;

/** So many works, and so many limit sections, are named to the director. */
const NAMED_WORKS = 8;

export const nameOfWork = ({ source: { section } }: SectionResult): string =>
  [section.id, section.place].filter(Boolean).join(', ');

function limitHeadline({ limit: { count, year, clearIn, budget, idle } }: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const left = idle.filter(({ item }) => item?.finish === undefined).length;
  const [all, yearly] = [String(idle.length), formatRounded(budget / MILLION, CLEARING_DECIMALS, lang)];
  if (idle.length === 0) return headline('good', text.noLimit);
  const when = left > 0 ? text.limitLeft(all, String(left)) : text.limitCleared(all, String(year));
  return headline(left > 0 ? 'bad' : 'fair', when, count > 0 && text.toClear(String(clearIn), yearly));
}

type Named = ProgrammeStudy['limit']['idle'][number];

/** The first of the works. An absent one is an empty row. */
export function worksTable(title: string, works: readonly (Named | undefined)[], lang: Lang): Table {
  const text = programmeText[lang];
  const rows = works.slice(0, NAMED_WORKS).map((work): Cell[] => {
    if (!work) return ['', ['', 3], ['', 2], ['', 'year']];
    const { result, item } = work;
    const year = item ? (item.finish ?? text.later) : text.never;
    return [nameOfWork(result), [result.length, 3], [(item?.cost ?? result.capital) / MILLION, 2], [year, 'year']];
  });
  return { ...figureTable(title, [registerSheetText[lang].id, ...text.workColumns], rows, lang), isLabelled: false };
}

/** The overhauls that the money reaches, the dearest first. */
export const largestOf = ({ programme }: ProgrammeStudy): Named[] =>
  bySize(programme.queue).flatMap((item) => (item.start ? { result: item.result, item } : []));

/** A table with what is said under it. */
export type Noted = readonly [Table, ...Report[]];

/** The limit sections that wait. */
export function idleTable({ limit: { idle } }: ProgrammeStudy, lang: Lang): Noted {
  const [text, more] = [programmeText[lang], idle.length - NAMED_WORKS];
  const table = worksTable(text.idle(formatWhole(idle.length, lang)), idle, lang);
  return [table, more > 0 && hint(text.moreIdle(formatWhole(more, lang)))];
}

/** A row for each of `RISK_PARTS`, and a warning where the method expects more faults of the coating than were logged. */
export function removedTable(study: ProgrammeStudy, lang: Lang): Noted {
  const text = programmeText[lang];
  const [removed, { predicted, logged, covered }] = [riskRemoved(study), predictedAndLogged(study.network)];
  const total = sum(Object.values(removed));
  const rows = RISK_PARTS.map((part): Cell[] => [
    text.parts[part],
    [removed[part] / MILLION, 2],
    [total > 0 ? removed[part] / total : 0, 'percent'],
    [predicted[part], part === 'accidents' ? GAIN_DECIMALS.pav : 0],
    [logged[part] ?? '—', 0],
  ]);
  const [expected, found = Infinity] = [Math.round(predicted.pip), logged.pip];
  const gap = covered && text.shortLog(formatDate(covered[0], lang), formatDate(covered[1], lang));
  return [
    figureTable(text.removed, ['', ...text.partColumns], rows, lang),
    !gap && expected > found && warning(text.overstated(formatWhole(expected, lang), formatWhole(found, lang))),
    hint(gap ? `${text.failures} ${gap}` : text.failures),
  ];
}

/** What the result rests on. None of it changes with the budgets. */
export function describeBasis(study: ProgrammeStudy, lang: Lang): string[] {
  const text = programmeText[lang];
  const { network, programme, forecast, byObjective } = study;
  const { sections } = network;
  const ifAny = (wording: (count: string) => string, count: number): string | undefined =>
    count > 0 ? wording(formatWhole(count, lang)) : undefined;
  const noted = (wanted: string): number =>
    sections.filter(({ notes }) => notes.some(({ code }) => code === wanted)).length;
  const overhauls = programme.queue.filter(({ work }) => work === 'overhaul');
  const scale = priceScaleNoteOf(network);
  const fits = byObjective.leaks ? (forecast?.kinds ?? []) : [];
  const inUse = fits.filter(({ kind }) => sections.some(({ source }) => source.section.kind === kind));
  const [km, dear] = [totalOf(sections, ({ length }) => length), overhauls.filter(({ isDear }) => isDear)];
  return [
    scale && describeNote(scale, lang),
    priceNote(network.priceBasis, lang)?.message,
    text.covered(formatWhole(sections.length, lang), formatFixed(km, 1, lang)),
    ifAny(planText[lang].leftOut, countLeftOut(networkProblems(study))),
    ifAny(text.unknown, noted('decisive-unknowns')),
    describeOpen(study.questions, network, lang),
    ...passedOver(network, lang),
    ifAny((count) => text.dear(count, formatWhole(overhauls.length, lang)), dear.length),
    ...inUse.map((fit) => `${text.aboutLeaks} ${itemAt(describeForecast(fit, lang), 0).text}`),
    text.method,
  ].filter((line) => typeof line === 'string');
}

export interface YearRow {
  readonly label: string;
  readonly places: number;
  readonly values: readonly number[];
  /** None for a row that no budget moves. */
  readonly key?: 'budget' | keyof Volume | 'rtc' | 'pav';
  /** It is a level at each year's end, and has no total. */
  readonly isLevel?: boolean;
}

/** What is paid and finished of these items. */
export function volumeRows(items: readonly ScheduledItem[], { programme }: ProgrammeStudy, lang: Lang): YearRow[] {
  const volumes = volumesOf(items, programme);
  return (['spent', 'length', 'count'] as const).map((key) => {
    const values = volumes.map((volume) => volume[key] / (key === 'spent' ? MILLION : 1));
    return { key, label: programmeText[lang].rows[key], places: key === 'count' ? 0 : 1, values };
  });
}

/** Each level is followed by what it would be with nothing done. */
export function yearRows(study: ProgrammeStudy, lang: Lang): YearRow[] {
  const [{ rows }, { calendar }, { years, untouched, queue }] = [programmeText[lang], study, study.programme];
  const booked = calendar && years.map(({ year }) => calendar.filter((one) => one.year === year).length);
  return [
    { key: 'budget', label: rows.budget, places: 1, values: years.map(({ budget }) => budget / MILLION) },
    ...volumeRows(queue, study, lang),
    ...(booked ? [{ label: rows.assessments, places: 0, values: booked }] : []),
    ...(['rtc', 'pav'] as const).flatMap((key) => {
      const [scale, look] = [gainScale(key), { places: GAIN_DECIMALS[key], isLevel: true }];
      return [
        { ...look, key, label: rows[key], values: years.map((year) => year[key] / scale) },
        { ...look, label: rows.untouched, values: years.map(() => untouched[key] / scale) },
      ];
    }),
  ];
}

/** The years go across. */
export function yearTable(title: string, rows: readonly YearRow[], { programme }: ProgrammeStudy, lang: Lang): Table {
  const cells = rows.map(({ label, places, values }) => [label, ...values.map((value): Cell => [value, places])]);
  return figureTable(title, ['', ...programme.years.map(({ year }) => String(year))], cells, lang);
}

/** A row for each of `GAINS`, and a column for each objective. Leaks come last in both, and only with a forecast. */
export function objectivesTable(study: ProgrammeStudy, lang: Lang): Table {
  const text = programmeText[lang];
  const totals = Object.values(study.byObjective).map((programme) => totalGains(study, programme));
  const rows = GAINS.filter((gain) => gain !== 'leaks' || study.byObjective.leaks).map((gain) => [
    { ...text.rows, ...text.gains }[gain],
    ...totals.map((own): Cell => [own[gain] / gainScale(gain), GAIN_DECIMALS[gain]]),
  ]);
  const head = [text.objective, ...keysOf(study.byObjective).map((one) => text.shortObjectives[one])];
  return figureTable(text.sideBySide, head, rows, lang);
}

function queueReport({ programme: { queue, cost: total } }: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const describe = ({ stage, cost, start, finish, isDear }: ScheduledItem): string => {
    const years = [...new Set([start, finish])].map((year) => year ?? text.later).join('–');
    const price = `${formatWhole(cost, lang)} ${networkText[lang].rub}`;
    return [years, text.stages[stage], price, isDear && text.dearMark].filter(Boolean).join(' · ');
  };
  return [
    queue.length > 0 ? `${text.queueCost}: ${formatFixed(total, 2, lang)}` : text.emptyQueue,
    detail(sectionFold({ title: text.sheets.queue, items: queue }, describe, lang)),
  ];
}

function calendarReport(study: ProgrammeStudy, lang: Lang): Report {
  const [text, periods] = [programmeText[lang], workloadOf(study)];
  const beyond = periods.find(({ when }) => when === 'later')?.entries.length;
  return group(
    text.sheets.calendar,
    beyond !== undefined && warning(text.beyond(formatWhole(beyond, lang))),
    detail([hint(text.calendarHint), periodFolds(periods, lang)]),
  );
}

export function programmeReport(study: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const tables: Noted[] = [
    [yearTable(`${text.byYear}. ${text.objectives[study.objective]}`, yearRows(study, lang), study, lang)],
    idleTable(study, lang),
    [worksTable(text.largest, largestOf(study), lang)],
    removedTable(study, lang),
    [objectivesTable(study, lang)],
  ];
  return [
    limitHeadline(study, lang),
    tables.map(([table, ...notes]) => table.rows.length > 0 && group(table.caption, table, notes)),
    queueReport(study, lang),
    study.calendar && calendarReport(study, lang),
    group(text.restsOn, describeBasis(study, lang).map(hint)),
  ];
}
