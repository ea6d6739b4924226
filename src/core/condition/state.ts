import type { Thresholds } from './parameters';

/** From the mildest to the most severe. */
export const STATES = ['operable', 'partly-inoperable', 'inoperable', 'limit'] as const;
export type State = (typeof STATES)[number];

/** The ratio is rounded before it is compared: 0.6 / 3 is below 0.2 in binary, and must be read as 0.2. */
export const RATIO_DECIMALS = 12;
const RATIO_SCALE = 10 ** RATIO_DECIMALS;

/** Р 2.11-2016, "Принятие решения": the last threshold still belongs to `inoperable`. */
export function stateOf(ratio: number, [partlyInoperable, inoperable, limit]: Thresholds): State {
  const rounded = Math.round(ratio * RATIO_SCALE) / RATIO_SCALE;
  if (rounded < partlyInoperable) return 'operable';
  if (rounded < inoperable) return 'partly-inoperable';
  return rounded <= limit ? 'inoperable' : 'limit';
}

export const severityOf = (state: State): number => STATES.indexOf(state);
export const milderOf = (a: State, b: State): State => (severityOf(a) <= severityOf(b) ? a : b);
export const worseOf = (a: State, b: State): State => (severityOf(a) >= severityOf(b) ? a : b);
