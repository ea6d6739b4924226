/** Moves the ends of casings until the buildings that stay are within the limit, and then as far in as they will go. */
import { itemAt } from '../../lists';
import { mergeCasings, totalLength, type Casing } from '../casings';
import { LONGEST_CASING } from '../search';
import type { Gauge } from './gauge';

/** Casings, and for each building whether it is meant to stay. */
export interface Draft {
  readonly casings: readonly Casing[];
  readonly stays: readonly boolean[];
}

interface Trial {
  readonly casings: readonly Casing[];
  /** Σ ln(risk / limit) over the staying buildings that exceed the limit. */
  readonly excess: number;
  readonly length: number;
  /** Stands for the highest risk, but falls when any high one does. Lowering it makes room to shorten a casing. */
  readonly pressure: number;
}

/** In metres. */
const STEPS = [64, 16, 4, 1];
/** How many steps outward the start and the end go. */
// prettier-ignore
const NUDGES = [[-1, -1], [-1, 0], [0, -1], [-2, 1], [1, -2], [-1, 1], [1, -1], [1, 0], [0, 1], [1, 1]] as const;
const PRESSURE_POWER = 16;
/** A smaller gain is not worth a step. */
const GAIN = 0.999;
const ROUNDING = 1e-6;

/** Merged, in whole metres. A casing that needs no change stays the same object, which the gauge knows. */
export function tidy(casings: readonly Casing[]): Casing[] {
  const merged = mergeCasings(casings);
  if (merged.every(({ length }) => Number.isInteger(length))) return merged;
  return tidy(merged.map(({ centre, length }) => ({ centre, length: Math.ceil(length - ROUNDING) })));
}

export const isTooLong = (casings: readonly Casing[]): boolean => casings.some(({ length }) => length > LONGEST_CASING);

function trialOf(gauge: Gauge, { casings, stays }: Draft): Trial {
  let [excess, pressure] = [isTooLong(casings) ? Infinity : 0, 0];
  gauge.ratios(casings).forEach((ratio, building) => {
    if (!stays[building]) return;
    if (ratio > 1) excess += Math.log(ratio);
    pressure += ratio ** PRESSURE_POWER;
  });
  return { casings, excess, length: totalLength(casings), pressure };
}

function isBetter(trial: Trial, than: Trial): boolean {
  if (trial.excess > 0 || than.excess > 0) return trial.excess < than.excess * GAIN;
  return trial.length === than.length ? trial.pressure < than.pressure * GAIN : trial.length < than.length;
}

/** The best of the trial and its nudges of one casing. */
function nudged(gauge: Gauge, trial: Trial, stays: Draft['stays'], index: number, step: number): Trial {
  const { centre, length } = itemAt(trial.casings, index);
  const others = trial.casings.filter((_, at) => at !== index);
  let best = trial;
  for (const [start, end] of NUDGES) {
    const casing = { centre: centre + ((end - start) * step) / 2, length: length + (start + end) * step };
    if (best.excess === 0 && casing.length - length > best.length - trial.length) continue;
    const next = trialOf(gauge, { casings: tidy([...others, casing]), stays });
    if (isBetter(next, best)) best = next;
  }
  return best;
}

/** A pattern search. It may end with a building still over the limit: the caller judges the result. */
export function fit(gauge: Gauge, { casings, stays }: Draft): readonly Casing[] {
  let best = trialOf(gauge, { casings: tidy(casings), stays });
  for (const step of STEPS) {
    let before: Trial;
    do {
      before = best;
      for (let index = 0; index < best.casings.length; index++) best = nudged(gauge, best, stays, index, step);
    } while (best !== before);
  }
  return best.casings;
}
