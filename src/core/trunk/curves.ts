/** The points of a study's two charts, and the extent of its map. */
import { itemAt, recordOf } from '../lists';
import { METHODS, type Method } from './parameters';
import { CASING, DISTANCE } from './risk';
import { worstRisk } from './search';
import type { Study } from './study';

const CURVE_STEPS = 40;
/** Room past the last thing that a chart must show. */
const HEADROOM = 1.2;
/** In metres; each is 40 round steps. */
const SPANS = [200, 400, 600, 800, 1000, 1200, 1600, 2000, 3000, 4000, 6000, 8000, 10_000];

const spanFor = (length: number, most = Infinity): number =>
  Math.min(most, SPANS.find((span) => span >= length * HEADROOM) ?? Math.max(...SPANS));

const stepsTo = (span: number): number[] =>
  Array.from({ length: CURVE_STEPS + 1 }, (_, step) => (span * step) / CURVE_STEPS);

/** A distance past the setbacks of both methods. */
function distanceSpan({ results }: Study): number {
  return spanFor(Math.max(...METHODS.map((method) => results[method].setback)), DISTANCE.max);
}

/** A casing longer than any that one building needs. It does not depend on the typed casing. */
export function casingSpan({ results, pipeline }: Study): number {
  const { buildings } = results[pipeline.trunk.method];
  const needed = Math.max(...buildings.map(({ casing = 0 }) => casing));
  return spanFor(Math.max(needed, 2 * pipeline.gazprom.jetGround), CASING.max);
}

export interface CurvePoint<Risks> {
  /** Metres. */
  readonly length: number;
  readonly risks: Readonly<Record<Method, Risks>>;
}

/** Risk opposite the casing's centre, by distance from the pipe. */
export function riskByDistance(study: Study): CurvePoint<{ bare: number; cased: number }>[] {
  return stepsTo(distanceSpan(study)).map((length) => ({
    length,
    risks: recordOf(METHODS, (method) => {
      const line = study.pipeline.models[method](length);
      return { bare: line(0, 0), cased: line(study.casing, 0) };
    }),
  }));
}

/** Risk at the first building's worst point, by the length of the casing. */
export function riskByCasing(study: Study): CurvePoint<number>[] {
  const { distance, width } = itemAt(study.buildings, 0);
  const lines = recordOf(METHODS, (method) => study.pipeline.models[method](distance));
  return stepsTo(casingSpan(study)).map((length) => ({
    length,
    risks: recordOf(METHODS, (method) => worstRisk(lines[method], length, { along: 0, width })),
  }));
}

/** Powers of ten shown below the limit. */
const DECADES_BELOW = 3;

/** Whole powers of ten that hold the limit and the highest risk, which is on the axis. */
export function riskAxis({ pipeline: { models, trunk } }: Study): { min: number; max: number } {
  const highest = Math.max(trunk.limit, ...METHODS.map((method) => models[method](0)(0, 0)));
  const power = (exponent: number): number => Number(`1e${exponent}`);
  return {
    min: power(Math.floor(Math.log10(trunk.limit)) - DECADES_BELOW),
    max: power(Math.ceil(Math.log10(highest * HEADROOM))),
  };
}
