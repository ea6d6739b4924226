import { itemAt } from '../lists';

/** The integral of an even function from `offset` to infinity. */
export type Tail = (offset: number) => number;

/** A stretch on which the integrand is taken as the parabola through its two ends and its middle. */
interface Panel {
  readonly start: number;
  readonly end: number;
  readonly atStart: number;
  readonly atMiddle: number;
  readonly atEnd: number;
  /** The integral from `end` on. */
  readonly beyond: number;
}

/** Of a panel's misfit, against the whole integral beyond its start. The result is some ten times closer. */
const TOLERANCE = 1e-4;
/** The part of the integrand's peak below which it no longer counts. */
const NEGLIGIBLE = 1e-24;
/** Near the least representable numbers an integrand is too rough to be fitted. */
const UNDERFLOW = 1e-290;
const FIRST_STRETCH = 16;
const NARROWEST = 1e-3;

function integralFrom(offset: number, { start, end, atStart, atMiddle, atEnd, beyond }: Panel): number {
  const part = (end - offset) / (end - start);
  const slope = 4 * atMiddle - 3 * atEnd - atStart;
  const bend = 2 * (atStart + atEnd) - 4 * atMiddle;
  return beyond + (end - offset) * (atEnd + part * (slope / 2 + (part * bend) / 3));
}

/** Panels from far to near. Summing in that order keeps a far tail exact however small it is beside the peak. */
function panelsOf(integrand: (offset: number) => number): Panel[] {
  const floor = integrand(0) * NEGLIGIBLE + UNDERFLOW;
  const panels: Panel[] = [];
  let beyond = 0;

  function add(panel: Panel): void {
    panels.push(panel);
    beyond = integralFrom(panel.start, panel);
  }

  function cover(start: number, end: number, atStart: number, atMiddle: number, atEnd: number): void {
    const [width, middle] = [end - start, (start + end) / 2];
    const [near, far] = [integrand(start + width / 4), integrand(end - width / 4)];
    const misfit =
      Math.abs(near - (3 * atStart + 6 * atMiddle - atEnd) / 8) +
      Math.abs(far - (3 * atEnd + 6 * atMiddle - atStart) / 8);
    if (width > NARROWEST && misfit > floor + TOLERANCE * (atEnd + beyond / width)) {
      cover(middle, end, atMiddle, far, atEnd);
      cover(start, middle, atStart, near, atMiddle);
    } else {
      add({ start: middle, end, atStart: atMiddle, atMiddle: far, atEnd, beyond });
      add({ start, end: middle, atStart, atMiddle: near, atEnd: atMiddle, beyond });
    }
  }

  let end = FIRST_STRETCH;
  while (integrand(end) > floor) end *= 2;
  while (end > 0) {
    const start = end > FIRST_STRETCH ? end / 2 : 0;
    cover(start, end, integrand(start), integrand((start + end) / 2), integrand(end));
    end = start;
  }
  return panels;
}

/**
 * Tabulates the running integral of a function that is even and falls away from 0, by adaptive Simpson's rule.
 * Each later value costs one binary search.
 */
export function tailOf(integrand: (offset: number) => number): Tail {
  const panels = panelsOf(integrand);
  const reach = itemAt(panels, 0).end;

  function outward(offset: number): number {
    if (offset >= reach) return 0;
    let [low, high] = [0, panels.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (itemAt(panels, middle).start <= offset) high = middle;
      else low = middle + 1;
    }
    return Math.max(0, integralFrom(offset, itemAt(panels, low)));
  }

  const whole = 2 * outward(0);
  return (offset) => (offset >= 0 ? outward(offset) : whole - outward(-offset));
}
