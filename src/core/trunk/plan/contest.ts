/** Keeps the cheapest layouts offered. Each is judged on the combined field, and whatever it leaves over the limit moves. */
import { itemAt, sum } from '../../lists';
import { casingBetween, endOf, startOf, totalLength, type Casing } from '../casings';
import type { CasedSite, Prices } from './drafts';
import { fit, isTooLong, tidy, type Draft } from './fit';
import type { Gauge } from './gauge';

/** A draft is fitted again when the exact check finds a worse point than the gauge knew. */
const MOST_REFITS = 6;

const countStaying = ({ stays }: Draft): number => stays.filter(Boolean).length;

export class Contest {
  best: Draft;

  constructor(
    private readonly gauge: Gauge,
    private readonly limit: number,
    readonly prices: Prices,
  ) {
    this.best = this.judged([]);
  }

  /** The casings as they are. */
  offer(casings: readonly Casing[]): Draft {
    const layout = this.judged(tidy(casings));
    if (this.wins(layout)) this.best = layout;
    return layout;
  }

  /** The casings once they are fitted to the buildings that are meant to stay. */
  offerFitted({ casings, stays }: Draft): void {
    for (let round = 0; round < MOST_REFITS; round++) {
      casings = fit(this.gauge, { casings, stays });
      const estimate = { casings, stays: this.gauge.ratios(casings).map((ratio) => ratio <= 1) };
      if (!this.wins(estimate) || countStaying(this.offer(casings)) >= countStaying(estimate)) return;
    }
  }

  private judged(casings: readonly Casing[]): Draft {
    return { casings, stays: this.gauge.verify(casings).map((risk) => risk <= this.limit) };
  }

  private costOf({ casings, stays }: Draft): number {
    return totalLength(casings) * this.prices.casing + sum(this.prices.moves.filter((_, index) => !stays[index]));
  }

  /** At an equal cost a casing is preferred to a move. */
  private wins(layout: Draft): boolean {
    const saving = this.costOf(this.best) - this.costOf(layout);
    return (
      !isTooLong(layout.casings) && (saving > 0 || (saving === 0 && countStaying(layout) > countStaying(this.best)))
    );
  }
}

/** Drafts one decision away: a building kept or moved instead, a casing left out, or two neighbours joined. */
export function neighboursOf({ casings, stays }: Draft, sites: readonly CasedSite[]): Draft[] {
  const toggled = sites.flatMap(({ along, casing }, building): Draft[] => {
    const flipped = stays.map((each, index) => (index === building ? !each : each));
    if (stays[building]) return [{ casings, stays: flipped }];
    if (casing === undefined) return [];
    return [casings, [...casings, { centre: along, length: casing }]].map((each) => ({
      casings: each,
      stays: flipped,
    }));
  });
  const dropped = casings.map((casing) => ({
    casings: casings.filter((other) => other !== casing),
    stays: sites.map(
      (site, index) =>
        itemAt(stays, index) && (site.casing === 0 || Math.abs(site.along - casing.centre) > casing.length / 2),
    ),
  }));
  const joined = casings.slice(1).map((casing, index) => ({
    casings: [...casings, casingBetween(endOf(itemAt(casings, index)), startOf(casing))],
    stays,
  }));
  return [...toggled, ...dropped, ...joined];
}
