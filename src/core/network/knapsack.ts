/** The 0/1 knapsack over real costs: the set with the largest total benefit whose capital fits the budget. */
import { itemAt } from '../lists';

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

// A knapsack solution with a proven bound, by dynamic programming over partial sets. A partial set is dropped once
// even its linear relaxation cannot beat the best set by more than the tolerance. Sections often have almost the same
// return on money, which that test cannot tell apart, so a partial set also absorbs dearer ones of almost its benefit.

interface Picked {
  readonly index: number;
  readonly earlier?: Picked;
}

interface PartialSet extends Item {
  /** The largest benefit among the sets that it stands for, none of which is cheaper. */
  ceiling: number;
  readonly picked?: Picked;
}

/** Running totals of the items, so that a run of them costs one subtraction. */
class Runs {
  private readonly capitals: Float64Array;
  private readonly benefits: Float64Array;

  constructor(private readonly items: readonly Item[]) {
    this.capitals = new Float64Array(items.length + 1);
    this.benefits = new Float64Array(items.length + 1);
    items.forEach(({ capital, benefit }, index) => {
      this.capitals[index + 1] = itemAt(this.capitals, index) + capital;
      this.benefits[index + 1] = itemAt(this.benefits, index) + benefit;
    });
  }

  /** The longest run from `first` that `money` pays for, and its benefit without and with a part of the next item. */
  longest(first: number, money: number): { end: number; whole: number; relaxed: number } {
    const reach = itemAt(this.capitals, first) + money;
    let [end, beyond] = [first, this.capitals.length];
    while (beyond - end > 1) {
      const middle = (end + beyond) >> 1;
      if (itemAt(this.capitals, middle) <= reach) end = middle;
      else beyond = middle;
    }
    const whole = itemAt(this.benefits, end) - itemAt(this.benefits, first);
    const next = this.items[end];
    const part = next ? ((reach - itemAt(this.capitals, end)) * next.benefit) / next.capital : 0;
    return { end, whole, relaxed: whole + part };
  }
}

/** The sets with and without one more item, cheapest first, less those that a cheaper one can stand for. */
function extend(sets: PartialSet[], item: Item, index: number, budget: number, slack: number): PartialSet[] {
  const merged: PartialSet[] = [];
  const keep = (set: PartialSet): void => {
    const last = merged[merged.length - 1];
    if (last && set.ceiling <= last.benefit * (1 + slack)) last.ceiling = Math.max(last.ceiling, set.ceiling);
    else merged.push(set);
  };
  // The longer sets are made first, since `keep` raises the ceilings of the others.
  const longer = sets
    .filter((set) => set.capital + item.capital <= budget)
    .map(({ capital, benefit, ceiling, picked }) => ({
      capital: capital + item.capital,
      benefit: benefit + item.benefit,
      ceiling: ceiling + item.benefit,
      picked: { index, earlier: picked },
    }));
  let next = 0;
  for (const set of longer) {
    while (next < sets.length && itemAt(sets, next).capital <= set.capital) keep(itemAt(sets, next++));
    keep(set);
  }
  sets.slice(next).forEach(keep);
  return merged;
}

/** The indices of `taken` and then, in order, of every other item that still fits. */
function toppedUp(items: readonly Item[], taken: readonly number[], budget: number): number[] {
  const isTaken = new Uint8Array(items.length);
  let left = budget;
  const take = (index: number): void => {
    isTaken[index] = 1;
    left -= itemAt(items, index).capital;
  };
  taken.forEach(take);
  items.forEach(({ capital }, index) => isTaken[index] === 0 && capital <= left && take(index));
  return [...items.keys()].filter((index) => isTaken[index] === 1);
}

/** `items` come best return first. The bound is at most (1 + `tolerance`) times the benefit of those returned. */
export function searchNearBest(
  items: readonly Item[],
  budget: number,
  tolerance: number,
): { indices: number[]; bound: number } {
  const benefitOf = (indices: number[]): number =>
    indices.reduce((sum, index) => sum + itemAt(items, index).benefit, 0);
  const runs = new Runs(items);
  // The best set so far is its picks and the run from `first` up to `end`. It starts as the greedy one.
  let best: { benefit: number; picked?: Picked; first: number; end: number } = {
    benefit: benefitOf(toppedUp(items, [], budget)),
    first: 0,
    end: 0,
  };
  let bound = 0;
  let sets: PartialSet[] = [{ capital: 0, benefit: 0, ceiling: 0 }];
  for (let first = 0; sets.length > 0; first++) {
    sets = sets.filter(({ capital, benefit, ceiling, picked }) => {
      const { end, whole, relaxed } = runs.longest(first, budget - capital);
      if (benefit + whole > best.benefit) best = { benefit: benefit + whole, picked, first, end };
      if (ceiling + relaxed > best.benefit * (1 + tolerance)) return true;
      bound = Math.max(bound, ceiling + relaxed);
      return false;
    });
    // Past the last item nothing is left, as every ceiling is within half the tolerance of its set's benefit.
    if (sets.length > 0) sets = extend(sets, itemAt(items, first), first, budget, tolerance / 2);
  }

  const taken = Array.from({ length: best.end - best.first }, (_, offset) => best.first + offset);
  for (let pick = best.picked; pick; pick = pick.earlier) taken.push(pick.index);
  const indices = toppedUp(items, taken, budget);
  return { indices, bound: Math.max(bound, benefitOf(indices)) };
}
