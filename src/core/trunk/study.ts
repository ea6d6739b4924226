/** The casing study: a casing or a move for each building, and what the chosen casing does to all of them. */
import { checkNumber, POSITIVE } from '../limits';
import { itemAt, recordOf } from '../lists';
import { Refusal } from '../refusal';
import { METHODS, PIPE_SIZES, type Method } from './parameters';
import type { Pipeline } from './rates';
import { ALONG, CASING, DISTANCE, WIDTH, type RiskModel } from './risk';
import { bareSetback, shortestCasing, worstRisk, type Site } from './search';

/** `along` is the position of its middle, from any origin on the pipe. */
export interface Building extends Site {
  readonly name: string;
  /** Roubles. */
  readonly moveCost?: number;
}

export const BUILDING_LIMITS = { distance: DISTANCE, width: WIDTH, along: ALONG, moveCost: POSITIVE } as const;
export const MOST_BUILDINGS = 20;

/** `casing` and `move` are the cheaper way; `compare` lacks the cost of moving; under `only-move` no casing is enough. */
export type Advice = 'nothing' | 'casing' | 'move' | 'compare' | 'only-move';
/** What the studied casing leaves a building with. `endangered`: it was within the limit until the casing came. */
export type Effect = 'within' | 'exceeds' | 'raised' | 'endangered';

export interface BuildingResult {
  /** Per year, at the worst point, with no casing. */
  readonly riskBare: number;
  /** The shortest casing centred on this building; undefined if none is enough. */
  readonly casing?: number;
  readonly cost?: number;
  readonly advice: Advice;
  /** With the studied casing. */
  readonly risk: number;
  readonly effect: Effect;
}

export interface MethodResult {
  /** With no casing. It also holds along the rest of the pipe, whatever the casing. */
  readonly setback: number;
  /** The shortest casing, centred on the first building, that is enough for all of them. */
  readonly casingForAll?: number;
  readonly buildings: readonly BuildingResult[];
}

export type StudyNote =
  | { code: 'inside-r100'; building: string; r100: number }
  | { code: 'other-diameter'; diameter: number }
  | { code: 'typed-rates'; method: Method };

export interface Study {
  readonly pipeline: Pipeline;
  readonly buildings: readonly Building[];
  readonly typedCasing?: number;
  /** The typed casing, or else the first building's shortest by the governing method, or 0 where there is none. */
  readonly casing: number;
  /** The position of the casing's centre, which is the first building's. */
  readonly centre: number;
  readonly results: Readonly<Record<Method, MethodResult>>;
  readonly notes: readonly StudyNote[];
}

/** A casing counts as raising the risk when it does so by more than the integration could err. */
export const NOTICEABLE_RISE = 1.001;

function adviceOf(casing: number | undefined, cost: number, moveCost: number | undefined): Advice {
  if (casing === undefined) return 'only-move';
  if (casing === 0) return 'nothing';
  if (moveCost === undefined) return 'compare';
  return cost <= moveCost ? 'casing' : 'move';
}

function effectOf(riskBare: number, risk: number, limit: number): Effect {
  if (risk <= limit) return 'within';
  if (riskBare <= limit) return 'endangered';
  return risk > riskBare * NOTICEABLE_RISE ? 'raised' : 'exceeds';
}

const ownCasing = (model: RiskModel, building: Building, limit: number): number | undefined =>
  shortestCasing(model, [{ ...building, along: 0 }], limit);

/** `buildings` have their positions measured from the casing's centre. */
function studyBy(method: Method, pipeline: Pipeline, buildings: readonly Building[], studied: number): MethodResult {
  const model = pipeline.models[method];
  const { limit, casingCost } = pipeline.trunk;
  const results = buildings.map((building): BuildingResult => {
    const line = model(building.distance);
    const [riskBare, risk] = [line(0, 0), worstRisk(line, studied, building)];
    const casing = ownCasing(model, building, limit);
    const cost = casing === undefined ? undefined : casing * casingCost;
    const advice = adviceOf(casing, cost ?? 0, building.moveCost);
    return { riskBare, casing, cost, advice, risk, effect: effectOf(riskBare, risk, limit) };
  });
  const casingForAll = shortestCasing(model, buildings, limit);
  return { setback: bareSetback(model, limit), casingForAll, buildings: results };
}

function notesOf({ gazprom: { r100 }, mchs: { diameter }, sources }: Pipeline, all: readonly Building[]): StudyNote[] {
  const near = all.filter(({ distance }) => distance < r100);
  const typed = METHODS.filter((method) => sources[method] === 'typed');
  return [
    ...near.map(({ name }): StudyNote => ({ code: 'inside-r100', building: name, r100 })),
    ...(diameter === PIPE_SIZES.diameter.default ? [] : [{ code: 'other-diameter', diameter } as const]),
    ...typed.map((method): StudyNote => ({ code: 'typed-rates', method })),
  ];
}

export function checkBuildingCount(count: number): void {
  if (count < 1 || count > MOST_BUILDINGS) throw new Refusal({ code: 'building-count', count, most: MOST_BUILDINGS });
}

export function studyCasing(pipeline: Pipeline, buildings: readonly Building[], typedCasing?: number): Study {
  checkBuildingCount(buildings.length);
  for (const building of buildings) {
    for (const key of ['distance', 'width', 'along'] as const) checkNumber(key, building[key], BUILDING_LIMITS[key]);
    if (building.moveCost !== undefined) checkNumber('moveCost', building.moveCost, BUILDING_LIMITS.moveCost);
  }
  if (typedCasing !== undefined) checkNumber('casing', typedCasing, CASING);

  const first = itemAt(buildings, 0);
  const { method, limit } = pipeline.trunk;
  const casing = typedCasing ?? ownCasing(pipeline.models[method], first, limit) ?? 0;
  const centred = buildings.map((building) => ({ ...building, along: building.along - first.along }));
  const results = recordOf(METHODS, (each) => studyBy(each, pipeline, centred, casing));
  return {
    pipeline,
    buildings,
    typedCasing,
    casing,
    centre: first.along,
    results,
    notes: notesOf(pipeline, buildings),
  };
}
