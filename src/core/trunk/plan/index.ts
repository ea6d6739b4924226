/**
 * A plan for the whole site, by the governing method: casings and moves that leave every building within the limit.
 * The search is a heuristic, so the plan is the cheapest found. Its safety is checked exactly, on the combined field.
 */
import { itemAt, sum } from '../../lists';
import { UNWATCHED, type Work } from '../../work';
import { casingBetween, endOf, startOf, totalLength, type Casing } from '../casings';
import { LONGEST_CASING, quotedSetback, setbackOf, worstPoint } from '../search';
import type { Building, Study } from '../../trunk/study';
import { sharedOut, singleCasings, type CasedSite, type Prices, type Progress } from './drafts';
import { fit, isTooLong, tidy, type Draft } from './fit';
import { Gauge } from './gauge';

// Keeps the cheapest layouts offered. Each is judged on the combined field, and whatever it leaves over the limit moves.

/** A draft is fitted again when the exact check finds a worse point than the gauge knew. */
const MOST_REFITS = 6;

const countStaying = ({ stays }: Draft): number => stays.filter(Boolean).length;

class Contest {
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
function neighboursOf({ casings, stays }: Draft, sites: readonly CasedSite[]): Draft[] {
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

interface PlannedBuilding {
  /** The distance from the axis that it moves to, as quoted; undefined if it stays. It is safe with no casing too. */
  readonly moveTo?: number;
  /** Per year, at its worst point, where the plan leaves it. */
  readonly risk: number;
}

/** Costs are in roubles. */
export interface Plan {
  /** In order along the pipe, and apart. */
  readonly casings: readonly Casing[];
  /** In the study's order. */
  readonly buildings: readonly PlannedBuilding[];
  /** Of the casings, and of the moves that have a price. */
  readonly cost: number;
  /** Buildings that must move though they have no price, so that `cost` falls short of the whole. */
  readonly unpricedMoves: number;
  /** The cheapest casings found with which nothing moves; undefined if there are none. */
  readonly caseAll?: { readonly casings: readonly Casing[]; readonly cost: number };
  /** Moving every building that is over the limit on the bare pipe; undefined if one of them has no price. */
  readonly moveAll?: number;
}

const PROGRESS_TOTAL = 100;
const MOST_ROUNDS = 8;

/** The progress of a stage that takes up this part of the whole. */
const stage =
  (progress: Progress, from: number, to: number): Progress =>
  (part) =>
    progress(from + part * (to - from));

async function improve(
  contest: Contest,
  singles: readonly Draft[],
  sites: readonly CasedSite[],
  progress: Progress,
): Promise<void> {
  let drafts = await sharedOut(singles, contest.prices, stage(progress, 0, 0.2));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = contest.best;
    // The number of rounds is not known, so each takes half of what is left.
    const ofRound = stage(progress, 1 - 0.8 / 2 ** round, 1 - 0.4 / 2 ** round);
    for (const [index, draft] of drafts.entries()) {
      await ofRound(index / drafts.length);
      contest.offerFitted(draft);
    }
    if (round > 0 && contest.best === before) return;
    drafts = neighboursOf(contest.best, sites);
  }
}

/** The casings of the cheapest plan, and those with which the fewest buildings move. */
async function search(study: Study, progress: Progress): Promise<Record<'cheapest' | 'fewestMoves', Draft>> {
  const { method, limit, casingCost } = study.pipeline.trunk;
  const { buildings: own, casingForAll = 0 } = study.results[method];
  const sites = study.buildings
    .map((building, index) => ({ ...building, casing: itemAt(own, index).casing }))
    .sort((a, b) => a.along - b.along || a.distance - b.distance || a.width - b.width);
  const gauge = new Gauge(study.pipeline.models[method], sites, limit);
  // Dearer than everything else together, so that such a move is the last resort.
  const lastResort = (LONGEST_CASING * sites.length + 1) * casingCost + sum(sites.map(({ moveCost = 0 }) => moveCost));
  const contestAt = (moves: number[]): Contest => new Contest(gauge, limit, { casing: casingCost, moves });
  const fewestMoves = contestAt(sites.map(() => lastResort));
  const cheapest = contestAt(sites.map(({ moveCost = lastResort }) => moveCost));
  if (sites.some(({ casing }) => casing)) {
    const singles = await singleCasings(gauge, sites, stage(progress, 0, 0.6));
    fewestMoves.offer(sites.map(({ along, casing = 0 }) => ({ centre: along, length: casing })));
    fewestMoves.offer([{ centre: study.centre, length: casingForAll }]);
    await improve(fewestMoves, singles, sites, stage(progress, 0.6, 0.8));
    cheapest.offer(fewestMoves.best.casings);
    await improve(cheapest, singles, sites, stage(progress, 0.8, 1));
    fewestMoves.offer(cheapest.best.casings);
  }
  return { cheapest: cheapest.best, fewestMoves: fewestMoves.best };
}

function placed({ pipeline, results }: Study, casings: readonly Casing[], building: Building): PlannedBuilding {
  const { method, limit } = pipeline.trunk;
  const model = pipeline.models[method];
  const riskAt = (distance: number): number => worstPoint(model(distance), casings, building).risk;
  const risk = riskAt(building.distance);
  if (risk <= limit) return { risk };
  const moveTo = quotedSetback(Math.max(results[method].setback, setbackOf(model, casings, building, limit)));
  return { moveTo, risk: riskAt(moveTo) };
}

const pricesOf = (moved: readonly Building[]): number[] => moved.flatMap(({ moveCost }) => moveCost ?? []);

/** It does not depend on the buildings' names or on the studied casing. */
export async function planSite(study: Study, work: Work = UNWATCHED): Promise<Plan> {
  const { method, casingCost } = study.pipeline.trunk;
  const progress: Progress = (part) => work.step(Math.floor(part * PROGRESS_TOTAL), PROGRESS_TOTAL);
  const { cheapest, fewestMoves } = await search(study, stage(progress, 0, 0.95));
  const buildings: PlannedBuilding[] = [];
  for (const building of study.buildings) {
    buildings.push(placed(study, cheapest.casings, building));
    await stage(progress, 0.95, 1)(buildings.length / study.buildings.length);
  }
  const moved = study.buildings.filter((_, index) => itemAt(buildings, index).moveTo !== undefined);
  const exposed = study.buildings.filter(
    (_, index) => itemAt(study.results[method].buildings, index).advice !== 'nothing',
  );
  const { casings, stays } = fewestMoves;
  return {
    casings: cheapest.casings,
    buildings,
    cost: totalLength(cheapest.casings) * casingCost + sum(pricesOf(moved)),
    unpricedMoves: moved.length - pricesOf(moved).length,
    caseAll: stays.every(Boolean) ? { casings, cost: totalLength(casings) * casingCost } : undefined,
    moveAll: pricesOf(exposed).length === exposed.length ? sum(pricesOf(exposed)) : undefined,
  };
}
