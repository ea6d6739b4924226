/** The marks that the map and its legend share. */
import { formatRounded } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { box, fill, stroke, type Label, type Point, type Shape } from './scene';

export const INK = '1A1A1A';
export const PAPER = 'FFFFFF';
const BUILDING = '1F4E79';

export function label(text: string, at: Point, size: number, anchor: Label['anchor'] = 'middle', color = INK): Label {
  return { kind: 'label', text, at, size, anchor, color };
}

/** `3·10^{−8}`, or `10^{−8}` for a whole power. */
export function powerText(value: number, lang: Lang): string {
  const [mantissa, exponent] = value.toExponential(2).split('e').map(Number);
  const factor = mantissa === 1 ? '' : `${formatRounded(mantissa ?? 0, 2, lang)}·`;
  return `${factor}10^{${String(exponent).replace('-', '−')}}`;
}

export const level = (left: number, right: number, y: number): Point[] => [
  [left, y],
  [right, y],
];

export const pipeMark = (left: number, right: number, y: number): Shape[] => [stroke(level(left, right, y), INK, 2)];

export function casingMark(left: number, right: number, y: number, size: number): Shape[] {
  const outline = box(left, y - size / 3, right, y + size / 3);
  return [fill(outline, PAPER), stroke(outline, INK, 1.2), ...pipeMark(left, right, y)];
}

/** Its wall nearest the pipe is at `y`. A short building is drawn wide enough to be seen. */
export function buildingMark(left: number, right: number, y: number, size: number): Shape[] {
  const [middle, half] = [(left + right) / 2, Math.max(right - left, size * 0.6) / 2];
  const outline = box(middle - half, y - size * 0.7, middle + half, y);
  return [stroke(outline, PAPER, 2), fill(outline, BUILDING)];
}

/** An empty box where a building stood, and a line to where it goes. */
export function moveMark(x: number, from: number, to: number, size: number): Shape[] {
  const outline = box(x - size * 0.3, from - size * 0.6, x + size * 0.3, from);
  return [
    stroke(
      [from, to].map((y): Point => [x, y]),
      BUILDING,
      1,
    ),
    fill(outline, PAPER),
    stroke(outline, BUILDING, 1),
  ];
}
