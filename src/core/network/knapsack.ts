/** The 0/1 knapsack over real costs: the set with the largest total benefit whose capital fits the budget. */
import { itemAt } from '../lists';
import { searchNearBest } from './knapsack-search';

/** Both figures are above 0. */
export interface Item {
  readonly capital: number;
  readonly benefit: number;
}

export interface Selection<Chosen extends Item> {
  /** The best return on money first. */
  readonly chosen: readonly Chosen[];
  /** No set that fits has a larger benefit. */
  readonly bound: number;
}

const MAX_EXACT_ITEMS = 25;
/** With more items, the bound exceeds the benefit by at most this part of it. */
const BOUND_TOLERANCE = 0.001;

export function byReturn<Chosen extends Item>(items: readonly Chosen[]): Chosen[] {
  return [...items].sort((a, b) => b.benefit / b.capital - a.benefit / a.capital);
}

export function solveKnapsack<Chosen extends Item>(items: readonly Chosen[], budget: number): Selection<Chosen> {
  const fitting = byReturn(items.filter((item) => item.capital <= budget));
  const { indices, bound } =
    fitting.length <= MAX_EXACT_ITEMS
      ? meetInTheMiddle(fitting, budget)
      : searchNearBest(fitting, budget, BOUND_TOLERANCE);
  return { chosen: indices.map((index) => itemAt(fitting, index)), bound };
}

interface Subset extends Item {
  /** A bit for each item. */
  readonly members: number;
}

/** Every subset of the items from `first` up to `end`, cheapest first. */
function subsetsOf(items: readonly Item[], first: number, end: number): Subset[] {
  const subsets: Subset[] = [{ capital: 0, benefit: 0, members: 0 }];
  for (let index = first; index < end; index++) {
    const item = itemAt(items, index);
    for (const { capital, benefit, members } of subsets.slice()) {
      subsets.push({
        capital: capital + item.capital,
        benefit: benefit + item.benefit,
        members: members | (1 << index),
      });
    }
  }
  return subsets.sort((a, b) => a.capital - b.capital);
}

/** Horowitz and Sahni's exact method: each subset of one half is paired with the best that still fits of the other. */
function meetInTheMiddle(items: readonly Item[], budget: number): { indices: number[]; bound: number } {
  const middle = items.length >> 1;
  const partners = subsetsOf(items, middle, items.length);
  let partner = itemAt(partners, 0);
  let best = partner;
  let next = 1;
  for (const own of subsetsOf(items, 0, middle).reverse()) {
    if (own.capital > budget) continue;
    for (; next < partners.length && own.capital + itemAt(partners, next).capital <= budget; next++) {
      if (itemAt(partners, next).benefit > partner.benefit) partner = itemAt(partners, next);
    }
    const [capital, benefit] = [own.capital + partner.capital, own.benefit + partner.benefit];
    if (benefit > best.benefit || (benefit === best.benefit && capital < best.capital)) {
      best = { capital, benefit, members: own.members | partner.members };
    }
  }
  return { indices: [...items.keys()].filter((index) => best.members & (1 << index)), bound: best.benefit };
}
