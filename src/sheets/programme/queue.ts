/** The queue, whose years and payments are formulas over the budgets. */
import { keysOf, recordOf } from '../../core/lists';
import { bySize, paidInYear, type DivisionWork, type ScheduledItem } from '../../core/programme/programme';
import type { Objective } from '../../core/programme/queue';
import { partsOfRisk, RISK_PARTS } from '../../core/programme/risk-parts';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { programmeText } from '../../i18n/programme/report';
import { stateLabel } from '../../i18n/records/questions';
import { nameOfWork } from '../../report/programme';
import { gainsOf, type Gain, type ProgrammeStudy } from '../../study/programme';
import { addHeading, addParagraph, addRemark, addTitle, header, live } from '../common/blocks';
import { YES } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { COLORS, fixed, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, span } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import { FIGURES, nameWidths } from '../network/lists';
import type { BudgetCells } from './budget';

const NAMES = ['id', 'place', 'division'] as const;
const MONEY = ['cost', 'cumulative'] as const;
const WIDTHS = {
  ...{ order: 7, state: 29, work: 21, isDear: 9, cost: 14, cumulative: 15, start: 11, finish: 11 },
  ...{ length: 13, rtc: 13, pav: 13, leaks: 13, startWaited: 11, finishWaited: 11, group: 14 },
  ...{ name: 40, size: 11, begun: 11, accidents: 13, skp: 13, pip: 13 },
};
const [WIDEST_NAME, PAYMENT_WIDTH] = [60, 14];
const PAYMENT = formatted('#,##0;-#,##0;', FIGURES.money);

type Key = keyof typeof WIDTHS | (typeof NAMES)[number];
/** The payment in the year with this index. */
type PaymentKey = `paid${number}`;
const paymentKey = (_: unknown, index: number): PaymentKey => `paid${index}`;
type BriefKey = 'order' | 'id' | (typeof MONEY)[number] | Exclude<Gain, 'count'>;
type Column = LongColumn<ScheduledItem>;

export interface Basis {
  readonly study: ProgrammeStudy;
  readonly budget: BudgetCells;
  readonly divisions: readonly DivisionWork[];
}

export interface Queues {
  /** The chosen objective's queue in full, and its payments in each year. */
  readonly queue: Readonly<Record<Key, Ref>>;
  readonly payments: readonly Ref[];
  /** Of every objective's queue, what comparing them takes. */
  readonly queues: Record<Objective, Readonly<Record<BriefKey, Ref>>>;
}

type Cells = Pick<LongTable<BriefKey, ScheduledItem>, 'cells' | 'above'>;

function briefColumns({ cells, above }: Cells, study: ProgrammeStudy, lang: Lang): Record<BriefKey, Column> {
  const text = programmeText[lang];
  const gain = (key: Gain, heading: string, style: CellStyle): Column => {
    return [heading, style, ({ work, result }) => (work === 'overhaul' ? gainsOf(study, result)[key] : null)];
  };
  return {
    order: [text.order, STYLES.number, (_, index) => index + 1],
    id: [registerSheetText[lang].id, STYLES.label, ({ result }) => result.source.section.id],
    cost: [networkText[lang].cost, FIGURES.money, ({ cost }) => cost],
    cumulative: [text.cumulative, FIGURES.money, (item) => item.cumulative, f`N(${above.cumulative})+${cells.cost}`],
    length: gain('length', text.rows.length, FIGURES.length),
    rtc: gain('rtc', networkText[lang].benefit, FIGURES.money),
    pav: gain('pav', text.gains.pav, FIGURES.probability),
    leaks: gain('leaks', text.gains.leaks, fixed(3)),
  };
}

function fillQueue(
  table: LongTable<Key | PaymentKey, ScheduledItem>,
  { study, budget, divisions }: Basis,
  lang: Lang,
): void {
  const [text, register, { programme }] = [programmeText[lang], registerSheetText[lang], study];
  const { guard, reached, firstYear, tolerance, years } = budget;
  const { cost, cumulative, start, size, startWaited, finishWaited } = table.cells;
  const year = (key: 'start' | 'finish', waited: Ref): Column => {
    const formula = guard.result(f`IF(${waited}<${years.length},${firstYear}+${waited},${text.later})`);
    return [text[key], STYLES.number, (item) => item[key] ?? text.later, formula];
  };
  const waited = (key: 'start' | 'finish', formula: Formula): Column => {
    const count = ({ [key]: own }: ScheduledItem): number => (own ? own - programme.firstYear : years.length);
    return [text.waited[key], STYLES.number, count, guard.result(formula)];
  };
  const yearsIdle = f`SUMPRODUCT(--(${reached}<=${cumulative}-${cost}+${tolerance}))`;
  const groups = new Map(divisions.flatMap(({ items }, index) => items.map((item) => [item, index + 1] as const)));
  const sizes = new Map<ScheduledItem, number>(bySize(programme.queue).map((item, index) => [item, index + 1]));
  const columns: Record<Key, Column> = {
    ...briefColumns(table, study, lang),
    place: [register.place, STYLES.label, ({ result }) => result.source.section.place],
    division: [register.division, STYLES.label, ({ result }) => result.source.section.division],
    state: [register.state, STYLES.centered, ({ result }) => stateLabel(result.state, result, lang)],
    work: [networkText[lang].work, STYLES.centered, ({ stage }) => text.stages[stage]],
    isDear: [text.isDear, STYLES.number, ({ isDear }) => (isDear ? YES : null)],
    start: year('start', startWaited),
    finish: year('finish', finishWaited),
    startWaited: waited('start', f`MIN(${yearsIdle},${finishWaited})`),
    finishWaited: waited('finish', f`SUMPRODUCT(--(${reached}+${tolerance}<${cumulative}))`),
    group: [text.working.group, STYLES.number, (item) => groups.get(item)],
    name: [text.working.name, STYLES.listItem, ({ result }) => nameOfWork(result)],
    size: [text.working.size, STYLES.number, (item) => sizes.get(item)],
    begun: [
      text.working.begun,
      STYLES.number,
      (item) => (item.start && sizes.get(item)) ?? '',
      f`IF(COUNT(${start},${size})=2,${size},"")`,
    ],
    ...recordOf(RISK_PARTS, (part): Column => [
      text.parts[part],
      FIGURES.money,
      ({ work, result }) => (work === 'overhaul' ? partsOfRisk(result, study.network).removed[part] : null),
    ]),
  };
  const payments = years.map((own, count): [PaymentKey, Column] => {
    const paid = f`MAX(0,MIN(${cumulative},${own.reached})-MAX(${cumulative}-${cost},${years[count - 1]?.reached ?? 0}))`;
    const heading = live(own.year.value, own.year, STYLES.header);
    const formula = guard.result(f`${paid}*${own.index}`);
    return [paymentKey(own, count), [heading, PAYMENT, (item) => paidInYear(item, programme, count), formula]];
  });
  table.fill({ ...columns, ...Object.fromEntries(payments) });
}

export function addQueues(book: Book, basis: Basis): Queues {
  const [text, { study }] = [programmeText[book.lang], basis];
  const { programme, objective, byObjective } = study;
  const names = nameWidths(programme.queue.map(({ result }) => result.source));
  const widths = { ...WIDTHS, ...recordOf(NAMES, (key) => Math.min(names[key], WIDEST_NAME)) };
  const widthsOf = (keys: readonly Key[]): number[] => keys.map((key) => widths[key]);
  const gains = byObjective.leaks ? (['pav', 'leaks'] as const) : (['pav'] as const);
  const printed = ['order', ...NAMES, 'state', 'work', 'isDear', ...MONEY, 'start', 'finish', 'length', 'rtc'] as const;
  const [shown, paid] = [[...printed, ...gains], programme.years.map(paymentKey)];
  const working = ['startWaited', 'finishWaited', 'group', 'name', 'size', 'begun', ...RISK_PARTS] as const;

  const sheet = book.addSheet(text.sheets.queue, [
    ...widthsOf(shown),
    ...paid.map(() => PAYMENT_WIDTH),
    ...widthsOf(working),
  ]);
  sheet.printedColumns = printed.length;
  addTitle(sheet, `${text.sheets.queue}. ${text.objectives[objective]}`);
  addRemark(sheet, text.queueHint);
  if (programme.queue.length === 0) addParagraph(sheet, text.emptyQueue);
  sheet.put(sheet.nextRow - 1, shown.length, header(text.paid, { columns: programme.years.length }));
  const table = new LongTable(sheet, [...shown, ...paid, ...working], programme.queue);
  const queue = table.ranges;
  fillQueue(table, basis, book.lang);
  table.freeze(2);
  const area = span(queue.order, queue.rtc);
  sheet.highlight(area, f`${table.cells.finish}=${text.later}`, { color: COLORS.muted });

  const brief = ['order', 'id', ...MONEY, 'length', 'rtc', ...gains] as const;
  const others = book.addSheet(text.sheets.others, widthsOf(brief));
  others.hidden = true;
  const queues = recordOf(keysOf(byObjective), (one) => {
    if (one === objective || !byObjective[one]) return queue;
    addHeading(others, text.objectives[one]);
    const other = new LongTable(others, brief, byObjective[one].queue);
    other.fill(briefColumns(other, study, book.lang));
    return other.ranges;
  });
  return { queue, queues, payments: paid.flatMap((key) => queue[key] ?? []) };
}
