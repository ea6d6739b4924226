/** A quick estimate of each building's risk under any casings, from a few points of its frontage. It guides the search. */
import { itemAt } from '../../lists';
import { endOf, startOf, type Casing } from '../casings';
import type { RiskLine, RiskModel } from '../risk';
import { worstPoint, type Site } from '../search';

/** Metres between the points of a frontage, until there would be too many. */
const PROBE_SPACING = 40;
const MOST_INTERVALS = 8;

interface Probe {
  readonly building: number;
  readonly line: RiskLine;
  readonly along: number;
  readonly riskBare: number;
}

export class Gauge {
  private readonly lines: readonly RiskLine[];
  private readonly probes: Probe[] = [];
  /** What a casing adds to the risk at each probe. Casings that lie apart add up, so each is worked out once. */
  private changes = new WeakMap<Casing, number[]>();

  constructor(
    model: RiskModel,
    private readonly sites: readonly Site[],
    private readonly limit: number,
  ) {
    this.lines = sites.map(({ distance }) => model(distance));
    sites.forEach(({ along, width }, building) => {
      const intervals = Math.min(MOST_INTERVALS, Math.ceil(width / PROBE_SPACING));
      this.watch(building, along - width / 2);
      for (let step = 1; step <= intervals; step++) this.watch(building, along + width * (step / intervals - 0.5));
    });
  }

  get probeCount(): number {
    return this.probes.length;
  }

  /** Each building's risk over the limit. The casings must be merged. */
  ratios(casings: readonly Casing[]): number[] {
    const changes = casings.map((casing) => this.changeBy(casing));
    const ratios = this.sites.map(() => 0);
    this.probes.forEach(({ building, riskBare }, index) => {
      const ratio = changes.reduce((risk, change) => risk + itemAt(change, index), riskBare) / this.limit;
      if (ratio > itemAt(ratios, building)) ratios[building] = ratio;
    });
    return ratios;
  }

  /** Each building's risk at its true worst point. One that the probes missed is watched from then on. */
  verify(casings: readonly Casing[]): number[] {
    return this.ratios(casings).map((estimate, building) => {
      const { along, risk } = worstPoint(itemAt(this.lines, building), casings, itemAt(this.sites, building));
      if (risk > this.limit && estimate <= 1) this.watch(building, along);
      return risk;
    });
  }

  private watch(building: number, along: number): void {
    const line = itemAt(this.lines, building);
    this.probes.push({ building, line, along, riskBare: line(0, 0) });
    this.changes = new WeakMap();
  }

  private changeBy(casing: Casing): number[] {
    const [from, to] = [startOf(casing), endOf(casing)];
    const change =
      this.changes.get(casing) ??
      this.probes.map(({ line, along }) => line.cased(from - along, to - along) - line.bare(from - along, to - along));
    this.changes.set(casing, change);
    return change;
  }
}
