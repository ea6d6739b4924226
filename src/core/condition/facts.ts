import { COUNT, NOT_NEGATIVE, type Limits } from '../limits';
import { oncePer } from '../lists';
import { checkNumber, Refusal } from '../refusal';
import type { Profile } from './profile';
import { UNKNOWN, type Facts, type FactValue } from './section';

interface FactBase {
  readonly key: string;
  /** The user's own wording, for a fact that a profile brings. */
  readonly name?: string;
  readonly required: boolean;
}

export type FactSpec =
  | (FactBase & { readonly type: 'measure' | 'count'; readonly limits: Limits })
  | (FactBase & { readonly type: 'answer'; readonly favourable: boolean });

const PRESSURE: Limits = { above: 0, max: 2.5 };

/** km, mm, mm, MPa, MPa. The limits are wide enough for any distribution pipe and catch a wrong unit. */
export const MEASURE_LIMITS = {
  length: { above: 0, max: 500 },
  diameter: { min: 10, max: 1420, sign: 'diameter' },
  wall: { above: 0 },
  pressure: PRESSURE,
  workingPressure: PRESSURE,
} as const satisfies Record<string, Limits>;

/** The wall may be at most the outer diameter divided by this. */
export const DIAMETERS_PER_WALL = 3;

/** Answers 5–13 of the steel profile, in the order in which functions take them. */
export const CONDITION_KEYS = [
  'stray',
  'corrosive',
  'builtUp',
  'crossings',
  'adhesionOk',
  'resistanceOk',
  'protectionOk',
  'toughnessOk',
  'zoneViolations',
] as const;

const MEASURES = new Map<string, Limits>(Object.entries(MEASURE_LIMITS));
const COUNTS: readonly string[] = ['skp', 'pip'];
/** The Act states these whatever the profile scores. */
const STATED_IN_ACT = ['diameter', 'wall', 'pressure'] as const;

/** The facts that a profile reads, in the order of its tables. Refuses a fact used both as a number and an answer. */
export const factsOf = oncePer(collectFacts);

function collectFacts(profile: Profile): readonly FactSpec[] {
  const specs = new Map<string, FactSpec>();
  const add = (spec: FactSpec): void => {
    const earlier = specs.get(spec.key);
    const isNumber = earlier ? earlier.type !== 'answer' : MEASURES.has(spec.key) || spec.type !== 'answer';
    if (isNumber === (spec.type === 'answer')) throw new Refusal({ code: 'fact-type-clash', key: spec.key });
    const name = earlier?.name ?? spec.name;
    specs.set(spec.key, { ...(earlier ?? spec), name, required: spec.required || earlier?.required === true });
  };
  const addNumber = (key: string, required: boolean, name?: string): void => {
    const isCount = COUNTS.includes(key) || key === profile.leakFact;
    const limits = MEASURES.get(key) ?? (isCount ? COUNT : NOT_NEGATIVE);
    add({ key, name, required, type: isCount ? 'count' : 'measure', limits });
  };
  const addAnswer = (key: string, required: boolean, favourable: boolean, name?: string): void =>
    add({ key, name, required, type: 'answer', favourable });

  addNumber('length', true);
  for (const key of STATED_IN_ACT) addNumber(key, false);
  for (const factor of profile.groups.flatMap((group) => group.factors)) {
    if (factor.type === 'answer') addAnswer(factor.key, true, factor.yes < factor.no, factor.name);
    else addNumber(factor.key, true, factor.name);
    if (factor.type === 'banded' && factor.unless) addAnswer(factor.unless.key, false, false);
  }
  for (const { key, name, test, fallback, or, reference } of profile.questions) {
    if (test) addNumber(key, fallback === undefined, specs.has(key) ? undefined : name);
    else addAnswer(key, true, reference[0] ?? false, specs.has(key) ? undefined : name);
    if (fallback !== undefined) addNumber(fallback, true);
    if (or !== undefined) addAnswer(or, false, false);
  }
  return [...specs.values()];
}

/** Refuses any fact that is given and not allowed. Whether the required ones are there is `missingFact`'s business. */
export function checkFacts(facts: Facts, profile: Profile): void {
  for (const spec of factsOf(profile)) {
    const value = facts[spec.key];
    if (value !== undefined) checkFact(spec, value);
  }
  const { wall, diameter } = facts;
  if (typeof wall === 'number' && typeof diameter === 'number') checkWall(wall, diameter);
}

export function checkWall(wall: number, diameter: number): void {
  const max = diameter / DIAMETERS_PER_WALL;
  if (wall > max) throw new Refusal({ code: 'wall-too-thick', key: 'wall', value: wall, diameter, max });
}

function checkFact(spec: FactSpec, value: FactValue): void {
  const { key } = spec;
  if (spec.type === 'answer') {
    if (typeof value !== 'boolean' && value !== UNKNOWN) throw new Refusal({ code: 'not-yes-no', key, value });
  } else if (typeof value === 'number') {
    checkNumber(key, value, spec.limits);
  } else {
    throw new Refusal({ code: 'not-a-number', key, value, limits: spec.limits });
  }
}

/** The first required fact that is not given. */
export function missingFact(facts: Facts, profile: Profile): FactSpec | undefined {
  return factsOf(profile).find((spec) => spec.required && facts[spec.key] === undefined);
}

export function numberFact(facts: Facts, key: string): number {
  const value = facts[key];
  if (typeof value !== 'number') throw new Refusal({ code: 'missing', key, limits: MEASURES.get(key) });
  return value;
}
