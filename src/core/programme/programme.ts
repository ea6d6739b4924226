/** Money flows down the queue, year by year. The method has no ageing: a risk stays as assessed until the overhaul. */
import { FIRST_YEAR, LAST_YEAR, partsOf, type IsoDate } from '../dates';
import { NOT_NEGATIVE, type Limits } from '../limits';
import { divisionKey } from '../ids';
import { groupBy, itemAt, sum } from '../lists';
import type { SectionResult } from '../network/network';
import { isRenewed, totalOf } from '../network/plan';
import { checkNumber } from '../refusal';
import type { QueueItem } from './queue';

export const PROGRAMME_LIMITS = {
  years: { min: 1, max: 10, whole: true },
  budget: NOT_NEGATIVE,
  /** A share: 5 % is 0.05. */
  inflation: { min: 0, max: 1 },
  firstYear: { min: FIRST_YEAR, max: LAST_YEAR, whole: true },
  assessments: { min: 1, whole: true },
  clearIn: { min: 1, max: 50, whole: true },
} as const satisfies Record<string, Limits>;

/** No money can be spent in a year before that of the assessment. */
export const firstYearLimits = (asOf: IsoDate): Limits => ({ ...PROGRAMME_LIMITS.firstYear, min: partsOf(asOf)[0] });

/** Roubles. Money covers a cost that it falls short of by no more than this. */
export const HALF_KOPECK = 0.005;

export interface Money {
  /** Roubles of each year. */
  readonly budgets: readonly number[];
  readonly inflation: number;
  readonly firstYear: number;
}

export interface ScheduledItem<Result extends SectionResult = SectionResult> extends QueueItem<Result> {
  /** The cost of the queue up to and including this item. */
  readonly cumulative: number;
  /** The years of the first payment and of the last; absent where that is beyond the programme. */
  readonly start?: number;
  readonly finish?: number;
}

/** The network's sums: R_тс in roubles, and P_ав. */
interface RiskSums {
  readonly rtc: number;
  readonly pav: number;
}

/** Its risk sums are those at the year's end. */
interface ProgrammeYear extends RiskSums {
  readonly year: number;
  /** This and `spent` are in that year's roubles. */
  readonly budget: number;
  readonly spent: number;
  /** The budget at today's prices. */
  readonly worth: number;
}

export interface Programme<Result extends SectionResult = SectionResult> extends Money {
  readonly queue: readonly ScheduledItem<Result>[];
  readonly years: readonly ProgrammeYear[];
  /** Of the whole queue, at today's prices. */
  readonly cost: number;
  /** If nothing is done. */
  readonly untouched: RiskSums;
}

/** How many times prices have grown by the programme's year of this index, counted from 0. */
export const priceIndex = (inflation: number, index: number): number => (1 + inflation) ** index;

function checkMoney({ budgets, inflation, firstYear }: Money): void {
  checkNumber('budgets', budgets.length, PROGRAMME_LIMITS.years);
  for (const budget of budgets) checkNumber('budget', budget, PROGRAMME_LIMITS.budget);
  checkNumber('inflation', inflation, PROGRAMME_LIMITS.inflation);
  checkNumber('firstYear', firstYear, PROGRAMME_LIMITS.firstYear);
}

export function programmeOf<Result extends SectionResult>(
  sections: readonly Result[],
  items: readonly QueueItem<Result>[],
  money: Money,
): Programme<Result> {
  checkMoney(money);
  const { budgets, inflation, firstYear } = money;
  const worths = budgets.map((budget, index) => budget / priceIndex(inflation, index));
  const reached = worths.map((_, index) => sum(worths.slice(0, index + 1)));
  const yearOf = (index: number): number | undefined => (index < 0 ? undefined : firstYear + index);

  let cost = 0;
  const queue = items.map((item): ScheduledItem<Result> => {
    const before = cost;
    cost += item.cost;
    const finish = yearOf(reached.findIndex((paid) => paid + HALF_KOPECK >= cost));
    const start = yearOf(reached.findIndex((paid) => paid > before + HALF_KOPECK || paid + HALF_KOPECK >= cost));
    return { ...item, cumulative: cost, start, finish };
  });

  const untouched = { rtc: totalOf(sections, ({ rtc }) => rtc), pav: totalOf(sections, ({ pavTc }) => pavTc) };
  let { rtc, pav } = untouched;
  const years = budgets.map((budget, index): ProgrammeYear => {
    const year = firstYear + index;
    for (const { result, work, finish } of queue) {
      if (work !== 'overhaul' || finish !== year) continue;
      rtc -= result.benefit;
      pav -= result.pavTc - result.pavPr;
    }
    const worth = itemAt(worths, index);
    const spentToday = Math.min(worth, Math.max(0, cost - (reached[index - 1] ?? 0)));
    const spent = spentToday === worth ? budget : Math.min(budget, spentToday * priceIndex(inflation, index));
    return { year, budget, spent, worth, rtc, pav };
  });
  return { ...money, queue, years, cost, untouched };
}

/** What the year of this index pays towards the item, in that year's roubles. */
export function paidInYear(item: ScheduledItem, { years, inflation }: Programme, index: number): number {
  const { cumulative, cost } = item;
  const before = sum(years.slice(0, index).map(({ worth }) => worth));
  const paid = Math.min(cumulative, before + itemAt(years, index).worth) - Math.max(cumulative - cost, before);
  return Math.max(0, paid) * priceIndex(inflation, index);
}

export interface LimitClearance {
  /** Of the limit sections in the queue. */
  readonly count: number;
  /** The cost of the queue up to the last of them, at today's prices. */
  readonly cost: number;
  /** Absent where there is none, or the last is not finished within the programme. */
  readonly year?: number;
  /** The standard takes a limit section out of service. The longest to wait come first; one that is excluded has no `item`. */
  readonly idle: readonly { readonly result: SectionResult; readonly item?: ScheduledItem }[];
}

export function limitClearance(sections: readonly SectionResult[], { queue }: Programme): LimitClearance {
  const limit = queue.filter(({ work, result }) => work === 'overhaul' && result.state === 'limit').reverse();
  const excluded = sections.filter(
    ({ state, source: { section } }) => state === 'limit' && section.excluded && !isRenewed(section),
  );
  const idle = [...excluded.map((result) => ({ result })), ...limit.map((item) => ({ result: item.result, item }))];
  return { count: limit.length, cost: limit[0]?.cumulative ?? 0, year: limit[0]?.finish, idle };
}

/** The overhauls, the dearest first. */
export const bySize = <Item extends ScheduledItem>(queue: readonly Item[]): Item[] =>
  queue.filter(({ work }) => work === 'overhaul').sort((a, b) => b.cost - a.cost);

/** The yearly budget, the same figure each year, that pays `cost` at today's prices in so many years. */
export function budgetToClear(cost: number, years: number, inflation: number): number {
  return cost / sum(Array.from({ length: years }, (_, index) => 1 / priceIndex(inflation, index)));
}

// What a programme pays and finishes, by year and division.

export interface Volume {
  /** In the year's own roubles, diagnostics included. */
  readonly spent: number;
  /** Of the overhauls finished: km, and how many. */
  readonly length: number;
  readonly count: number;
}

export const finishedOverhauls = <Item extends ScheduledItem>(items: readonly Item[]): Item[] =>
  items.filter(({ work, finish }) => work === 'overhaul' && finish !== undefined);

/** One for each year. */
export function volumesOf(items: readonly ScheduledItem[], programme: Programme): Volume[] {
  const begun = items.filter(({ start }) => start !== undefined);
  return programme.years.map(({ year }, index) => {
    const finished = finishedOverhauls(begun).filter(({ finish }) => finish === year);
    const spent = totalOf(begun, (item) => paidInYear(item, programme, index));
    return { spent, length: totalOf(finished, ({ result }) => result.length), count: finished.length };
  });
}

export interface DivisionWork {
  /** As first spelled; "" for the sections that have none, and absent for the smaller divisions taken together. */
  readonly name?: string;
  readonly items: readonly ScheduledItem[];
}

/** At most `limit` groups, the dearest first. Divisions with one `keyOf` are one. */
export function byDivision({ queue }: Programme, limit: number): DivisionWork[] {
  const nameOf = ({ result }: ScheduledItem): string => result.source.section.division ?? '';
  const groups = [...groupBy(queue, (item) => divisionKey(nameOf(item))).values()]
    .map((items) => ({ name: nameOf(itemAt(items, 0)), items, cost: sum(items.map(({ cost }) => cost)) }))
    .sort((a, b) => b.cost - a.cost);
  if (groups.length <= limit) return groups;
  return [...groups.slice(0, limit - 1), { items: groups.slice(limit - 1).flatMap(({ items }) => items) }];
}
