import { forComparison } from '../limits';
import type { Thresholds } from './parameters';

/** From the mildest to the most severe. */
export const STATES = ['operable', 'partly-inoperable', 'inoperable', 'limit'] as const;
export type State = (typeof STATES)[number];

/** Р 2.11-2016, "Принятие решения": the last threshold still belongs to `inoperable`. */
export function stateOf(ratio: number, [partlyInoperable, inoperable, limit]: Thresholds): State {
  const rounded = forComparison(ratio);
  if (rounded < partlyInoperable) return 'operable';
  if (rounded < inoperable) return 'partly-inoperable';
  return rounded <= limit ? 'inoperable' : 'limit';
}

export const severityOf = (state: State): number => STATES.indexOf(state);
export const milderOf = (a: State, b: State): State => (severityOf(a) <= severityOf(b) ? a : b);
export const worseOf = (a: State, b: State): State => (severityOf(a) >= severityOf(b) ? a : b);

export type StateRange = readonly [mildest: State, worst: State];
