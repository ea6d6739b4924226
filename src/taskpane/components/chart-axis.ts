import { scaleLinear, scaleLog } from 'd3-scale';
import { formatRounded, formatScientific } from '../../i18n/format';
import type { Lang } from '../../i18n/language';

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  readonly min?: number;
  readonly max?: number;
}

export interface Scale {
  at(value: number): number;
  readonly ticks: readonly number[];
}

const TICKS = 5;
/** The end of an axis may miss its power of ten by a rounding error. */
const SLACK = 1 + 1e-9;

export const fitsAxis = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

/** Whole powers of ten, thinned to what fits; on a short axis also twice and five times each. */
function logTicks([from = 1, to = 10]: readonly number[]): number[] {
  const first = Math.floor(Math.log10(from));
  const exponents = Array.from({ length: Math.ceil(Math.log10(to)) - first + 1 }, (_, index) => first + index);
  const ticksOf = (digits: readonly number[]): number[] =>
    exponents
      .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
      .filter((tick) => tick * SLACK >= from && tick <= to * SLACK);
  const powers = ticksOf([1]);
  if (powers.length < 3) return ticksOf([1, 2, 5]);
  return powers.filter((_, index) => index % Math.ceil(powers.length / (TICKS + 2)) === 0);
}

/** Ends that are not given are the data's, widened to round numbers. */
export function scaleOf(axis: Axis, values: readonly number[], range: [number, number]): Scale {
  const data = values.length > 0 ? values : [1];
  const low = axis.min ?? data.reduce((a, b) => Math.min(a, b));
  const top = axis.max ?? data.reduce((a, b) => Math.max(a, b));
  const high = top > low ? top : axis.log ? low * 10 : low + (Math.abs(low) || 1);
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain([low, high]).range(range);
  const [niceLow = low, niceHigh = high] = scale.nice(TICKS).domain();
  scale.domain([axis.min ?? niceLow, axis.max === high ? high : niceHigh]);
  return { at: scale, ticks: axis.log ? logTicks(scale.domain()) : scale.ticks(TICKS) };
}

export function tickLabel(value: number, lang: Lang): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return formatRounded(value, 6, lang);
  return formatScientific(value, 2, lang)
    .replace(/[.,]0·/, '·')
    .replace(/^1·/, '');
}
