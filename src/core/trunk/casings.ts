/** Casings on the pipe's axis. All lengths are in metres. */
import { sum } from '../lists';

export interface Casing {
  readonly centre: number;
  readonly length: number;
}

/** Ends closer than this differ by rounding alone. */
const TOUCHING = 1e-6;

export const startOf = ({ centre, length }: Casing): number => centre - length / 2;
export const endOf = ({ centre, length }: Casing): number => centre + length / 2;
export const casingBetween = (from: number, to: number): Casing => ({ centre: (from + to) / 2, length: to - from });
export const totalLength = (casings: readonly Casing[]): number => sum(casings.map(({ length }) => length));

/** One casing centred on 0, or none for a length of 0. */
export const single = (length: number): Casing[] => (length > 0 ? [{ centre: 0, length }] : []);

/** In order along the pipe. Casings that touch or overlap are one, since gas leaves it only by its two outer ends. */
export function mergeCasings(casings: readonly Casing[]): Casing[] {
  const merged: Casing[] = [];
  for (const casing of casings.filter(({ length }) => length > 0).sort((a, b) => startOf(a) - startOf(b))) {
    const last = merged.pop();
    if (last === undefined) merged.push(casing);
    else if (startOf(casing) > endOf(last) + TOUCHING) merged.push(last, casing);
    else merged.push(casingBetween(startOf(last), Math.max(endOf(last), endOf(casing))));
  }
  return merged;
}
