/** First drafts of a plan: every useful single casing, and the cheapest ways to share the site out among them. */
import { itemAt, sum } from '../../lists';
import { casingBetween, totalLength, type Casing } from '../casings';
import { LONGEST_CASING, type Site } from '../search';
import { fit, type Draft } from './fit';
import type { Gauge } from './gauge';

/** `casing` is the building's own shortest. */
export type CasedSite = Site & { readonly casing?: number };

/** Told how far a stage has come, from 0 to 1. */
export type Progress = (part: number) => Promise<void>;

/** In metres: how far past a building's own casing an end is tried, and the finest grid of ends. */
const MARGIN = 300;
const FINEST_STEP = 10;
/** The grid is made coarser until the scan takes no more points of risk than this. */
const SCAN_POINTS = 1_500_000;
const MOST_DRAFTS = 12;

function gridOfEnds(sites: readonly CasedSite[], probeCount: number): number[] {
  for (let step = FINEST_STEP; ; step += FINEST_STEP) {
    const ends = new Set<number>();
    for (const { along, width, casing = 0 } of sites) {
      const reach = (width + casing) / 2 + MARGIN;
      for (let at = Math.floor((along - reach) / step); at * step < along + reach + step; at++) ends.add(at * step);
    }
    const pairs = ends.size * Math.min(ends.size / 2, LONGEST_CASING / step);
    if (pairs * probeCount <= SCAN_POINTS) return [...ends].sort((a, b) => a - b);
  }
}

/** No casing, and for each set of buildings that one casing can leave within the limit, the shortest found. */
export async function singleCasings(gauge: Gauge, sites: readonly CasedSite[], progress: Progress): Promise<Draft[]> {
  const draftOf = (casings: readonly Casing[]): Draft => ({
    casings,
    stays: gauge.ratios(casings).map((ratio) => ratio <= 1),
  });
  const bare = draftOf([]);
  const shortest = new Map<number, Draft>();
  const consider = (casing: Casing): void => {
    const draft = draftOf([casing]);
    if (!draft.stays.some((stays, building) => stays && !bare.stays[building])) return;
    const key = draft.stays.reduce((bits, stays) => 2 * bits + Number(stays), 0);
    const known = shortest.get(key);
    if (!known || casing.length < totalLength(known.casings)) shortest.set(key, draft);
  };
  for (const { along, casing } of sites) if (casing) consider({ centre: along, length: casing });
  const ends = gridOfEnds(sites, gauge.probeCount);
  for (const [index, from] of ends.entries()) {
    await progress(index / ends.length / 2);
    for (const to of ends) if (to > from && to - from <= LONGEST_CASING) consider(casingBetween(from, to));
  }
  const fitted = [bare];
  for (const draft of shortest.values()) {
    await progress((1 + fitted.length / (shortest.size + 1)) / 2);
    fitted.push(draftOf(fit(gauge, draft)));
  }
  return fitted;
}

/** Roubles: for a metre of casing, and for moving each building. */
export interface Prices {
  readonly casing: number;
  readonly moves: readonly number[];
}

interface Priced extends Draft {
  readonly cost: number;
}

/** The cheapest single casing, with moves, for the buildings from `first` up to `end`. Its `stays` are theirs alone. */
function cheapestFor(singles: readonly Draft[], prices: Prices, first: number, end: number): Priced {
  const moves = prices.moves.slice(first, end);
  return singles
    .map(({ casings, stays: all }): Priced => {
      const stays = all.slice(first, end);
      const cost = totalLength(casings) * prices.casing + sum(moves.filter((_, index) => !stays[index]));
      return { casings, stays, cost };
    })
    .reduce((best, next) => (next.cost < best.cost ? next : best));
}

/**
 * Cuts the buildings, which are in order along the pipe, into runs with one casing or none each, as if casings did not
 * interact. Gives the cheapest few cuts, and the best single casing for the whole site.
 */
export async function sharedOut(singles: readonly Draft[], prices: Prices, progress: Progress): Promise<Draft[]> {
  const count = prices.moves.length;
  const upTo: Priced[][] = [[{ casings: [], stays: [], cost: 0 }]];
  for (let end = 1; end <= count; end++) {
    await progress(end / count);
    const joined = upTo.flatMap((heads, first) => {
      const run = cheapestFor(singles, prices, first, end);
      return heads.map((head) => ({
        casings: [...head.casings, ...run.casings],
        stays: [...head.stays, ...run.stays],
        cost: head.cost + run.cost,
      }));
    });
    const distinct = new Map(joined.map((draft) => [JSON.stringify([draft.casings, draft.stays]), draft]));
    upTo.push([...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, MOST_DRAFTS));
  }
  return [...itemAt(upTo, count), cheapestFor(singles, prices, 0, count)];
}
