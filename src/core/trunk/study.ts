/** The casing study: a casing or a move for each building, and what the chosen casing does to all of them. */
import { POSITIVE } from '../limits';
import { itemAt, recordOf } from '../lists';
import { checkNumber, Refusal } from '../refusal';
import type { Work } from '../work';
import { single } from './casings';
import { METHODS, PIPE_SIZES, RATE_SOURCES, SCORE_PARAMETERS, type Method, type RateSource } from './parameters';
import type { Pipeline } from './rates';
import { CASING, DISTANCE, WIDTH } from './risk';
import { bareSetback, setbackOf, shortestCasing, worstRisk, type Site } from './search';

/** `along` is the position of its middle, from any origin on the pipe. */
export interface Building extends Site {
  readonly name: string;
  /** Roubles. */
  readonly moveCost?: number;
}

/** Half of what `ALONG` allows, so that any two buildings are within it of each other. */
const POSITION = { min: -50_000, max: 50_000 };
export const BUILDING_LIMITS = { distance: DISTANCE, width: WIDTH, along: POSITION, moveCost: POSITIVE } as const;
export const MOST_BUILDINGS = 20;

/** `casing` and `move` are the cheaper way; `compare` lacks the cost of moving; under `only-move` no casing is enough. */
export type Advice = 'nothing' | 'casing' | 'move' | 'compare' | 'only-move';
/** What the studied casing leaves a building with. `endangered`: it was within the limit until the casing came. */
export type Effect = 'within' | 'exceeds' | 'raised' | 'endangered';

interface BuildingResult {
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

interface MethodResult {
  /** With no casing. Near a casing's ends it is not enough: see `moveDistance`. */
  readonly setback: number;
  /** The shortest casing, centred on the first building, that is enough for all of them. */
  readonly casingForAll?: number;
  readonly buildings: readonly BuildingResult[];
}

export type StudyNote =
  | { code: 'inside-r100'; building: string; r100: number }
  | { code: 'other-diameter' | 'example-cased-score' | 'other-casings' | 'scores-unused' }
  | { code: `${RateSource}-rates`; methods: readonly Method[] };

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

export function checkBuildingCount(count: number): void {
  if (count < 1 || count > MOST_BUILDINGS) throw new Refusal({ code: 'building-count', count, most: MOST_BUILDINGS });
}

/** The buildings with their positions measured from the casing's centre, which is opposite the first. */
export function centred<Item extends Site>(sites: readonly Item[]): Item[] {
  checkBuildingCount(sites.length);
  return sites.map((site) => ({ ...site, along: site.along - itemAt(sites, 0).along }));
}

type Alone = Readonly<Record<Method, BuildingResult>>;

/** A building's results with no casing laid, as if it stood alone. */
function studyAlone({ models, trunk: { limit, casingCost } }: Pipeline, building: Building): Alone {
  for (const key of ['distance', 'width', 'along'] as const) checkNumber(key, building[key], BUILDING_LIMITS[key]);
  if (building.moveCost !== undefined) checkNumber('moveCost', building.moveCost, BUILDING_LIMITS.moveCost);
  return recordOf(METHODS, (method) => {
    const risk = models[method](building.distance)(0, 0);
    const casing = shortestCasing(models[method], [{ ...building, along: 0 }], limit);
    const cost = casing === undefined ? undefined : casing * casingCost;
    const advice = adviceOf(casing, cost ?? 0, building.moveCost);
    return { riskBare: risk, casing, cost, advice, risk, effect: effectOf(risk, risk, limit) };
  });
}

/** The user's own B for the bare pipe would be paired with the example's for the cased one. */
function borrowsCasedScore({ scored: { bare, cased }, sources }: Pipeline): boolean {
  const { score, scoreCased } = SCORE_PARAMETERS;
  return sources.gazprom === 'computed' && bare.score !== score.default && cased.score === scoreCased.default;
}

/** The user scored the pipe, or changed its B, but the risk takes the typed rates. */
function ignoresScores({ scored: { bare, cased }, sources }: Pipeline): boolean {
  const { score, scoreCased } = SCORE_PARAMETERS;
  return sources.gazprom === 'typed' && (bare.score !== score.default || cased.score !== scoreCased.default);
}

/** Some building but the first is offered a casing of its own, sized as the only one on the pipe. */
function offersOtherCasings(results: Study['results']): boolean {
  return METHODS.some((method) => results[method].buildings.some(({ casing = 0 }, index) => index > 0 && casing > 0));
}

function notesOf(pipeline: Pipeline, buildings: readonly Building[], results: Study['results']): StudyNote[] {
  const [{ r100 }, { diameter }] = [pipeline.gazprom, pipeline.mchs];
  const near = buildings.filter(({ distance }) => distance < r100);
  const rates = RATE_SOURCES.flatMap((source): StudyNote[] => {
    const methods = METHODS.filter((method) => pipeline.sources[method] === source);
    return methods.length > 0 ? [{ code: `${source}-rates`, methods }] : [];
  });
  return [
    ...near.map(({ name }): StudyNote => ({ code: 'inside-r100', building: name, r100 })),
    ...(diameter === PIPE_SIZES.diameter.default ? [] : [{ code: 'other-diameter' } as const]),
    ...(borrowsCasedScore(pipeline) ? [{ code: 'example-cased-score' } as const] : []),
    ...(ignoresScores(pipeline) ? [{ code: 'scores-unused' } as const] : []),
    ...(offersOtherCasings(results) ? [{ code: 'other-casings' } as const] : []),
    ...rates,
  ];
}

/** The same study with another casing. It repeats no search, so it can follow a slider. */
export function withCasing(study: Study, typedCasing: number | undefined): Study {
  const { method: governing, limit } = study.pipeline.trunk;
  if (typedCasing !== undefined) checkNumber('casing', typedCasing, CASING);
  const casing = typedCasing ?? itemAt(study.results[governing].buildings, 0).casing ?? 0;
  const results = recordOf(METHODS, (method): MethodResult => {
    const buildings = centred(study.buildings).map((building, index) => {
      const result = itemAt(study.results[method].buildings, index);
      const risk = worstRisk(study.pipeline.models[method](building.distance), casing, building);
      return { ...result, risk, effect: effectOf(result.riskBare, risk, limit) };
    });
    return { ...study.results[method], buildings };
  });
  return { ...study, typedCasing, casing, results };
}

/** With several buildings, the plan for the site leads, and each one's own advice is for comparison. */
export const isSite = ({ buildings }: Study): boolean => buildings.length > 1;

/** The same study with other names for its buildings. It computes no risk. */
export function withNames(study: Study, names: readonly string[]): Study {
  const buildings = study.buildings.map((building, index) => ({ ...building, name: itemAt(names, index) }));
  return { ...study, buildings, notes: notesOf(study.pipeline, buildings, study.results) };
}

function together(pipeline: Pipeline, buildings: readonly Building[], alone: Alone[], typedCasing?: number): Study {
  const { models, trunk } = pipeline;
  const results = recordOf(METHODS, (method) => ({
    setback: bareSetback(models[method], trunk.limit),
    casingForAll: shortestCasing(models[method], centred(buildings), trunk.limit),
    buildings: alone.map((each) => each[method]),
  }));
  const [centre, notes] = [itemAt(buildings, 0).along, notesOf(pipeline, buildings, results)];
  return withCasing({ pipeline, buildings, casing: 0, centre, results, notes }, typedCasing);
}

export function studyCasing(pipeline: Pipeline, buildings: readonly Building[], typedCasing?: number): Study {
  checkBuildingCount(buildings.length);
  const alone = buildings.map((building) => studyAlone(pipeline, building));
  return together(pipeline, buildings, alone, typedCasing);
}

/** As `studyCasing`, with a pause after each building. */
export async function studyInSteps(pipeline: Pipeline, buildings: readonly Building[], work: Work): Promise<Study> {
  checkBuildingCount(buildings.length);
  const alone: Alone[] = [];
  for (const building of buildings) await work.step(alone.push(studyAlone(pipeline, building)));
  return together(pipeline, buildings, alone);
}

/** A synthetic building, for a study that is given none. */
export const SAMPLE_SITE: Site = { distance: 150, width: 50, along: 0 };

// What a study comes to when all its buildings are taken together.

/** Each takes some twenty integrations, and is asked for whenever the verdict is worded. */
const moveDistances = new WeakMap<object, number>();

/**
 * How far from the axis a building must stand, at its own position, to be within the limit whether the studied casing
 * is laid or not. Beyond the casing's ends that is further than the bare pipe's setback.
 */
export function moveDistance(study: Study, method: Method, index: number): number {
  const { pipeline, casing, buildings, results } = study;
  const [result, site] = [itemAt(results[method].buildings, index), itemAt(centred(buildings), index)];
  const cased =
    moveDistances.get(result) ?? setbackOf(pipeline.models[method], single(casing), site, pipeline.trunk.limit);
  moveDistances.set(result, cased);
  return Math.max(results[method].setback, cased);
}

/** How many buildings the studied casing leaves over the limit, by the governing method. */
export function countOverLimit({ results, pipeline }: Study): number {
  return results[pipeline.trunk.method].buildings.filter(({ effect }) => effect !== 'within').length;
}
