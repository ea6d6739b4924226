/** The marks of the map, and the legend that explains them. */
import { itemAt } from '../../../core/lists';
import { CONTOUR_LEVELS } from '../../../core/trunk/risk';
import { formatRounded } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { LEVEL_COLORS, LIMIT_COLOR } from './field';
import { box, fill, stroke, type Label, type Point, type Shape } from './scene';

export const INK = '1A1A1A';
export const PAPER = 'FFFFFF';
const BUILDING = '1F4E79';

export function label(text: string, at: Point, size: number, anchor: Label['anchor'] = 'middle', color = INK): Label {
  return { kind: 'label', text, at, size, anchor, color };
}

/** `3·10^{−8}`, or `10^{−8}` for a whole power. */
function powerText(value: number, lang: Lang): string {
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

interface LegendPlace {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  /** Of the text; every other length follows from it. */
  readonly size: number;
  readonly keyColumns: number;
}

/** Each level stands at the lower edge of its colour. */
function colourBar({ left, right, top, size }: LegendPlace, lang: Lang): Shape[] {
  const [start, barTop, barBottom] = [left + size, top + 1.5 * size, top + 2.4 * size];
  const step = (right - start) / CONTOUR_LEVELS.length;
  const bands = CONTOUR_LEVELS.flatMap((risk, index) => {
    const band = box(start + index * step, barTop, start + (index + 1) * step, barBottom);
    const value = label(powerText(risk, lang), [start + index * step, barBottom + 1.35 * size], size);
    return [fill(band, itemAt(LEVEL_COLORS, index)), stroke(band, INK, 0.5), value];
  });
  return [label(`${studyText[lang].risk}, ${units[lang].perYear}`, [left, top + size], size, 'start'), ...bands];
}

function key({ left, right, top, size, keyColumns }: LegendPlace, limit: number, lang: Lang): Shape[] {
  const text = studyText[lang];
  const entries: [string, (from: number, to: number, y: number) => Shape[]][] = [
    [text.pipe, pipeMark],
    [text.casingKey, (from, to, y) => casingMark(from, to, y, size)],
    [text.name, (from, to, y) => buildingMark(from + size / 2, to - size / 2, y + size / 3, size)],
    [`${text.limit} ${powerText(limit, lang)}`, (from, to, y) => [stroke(level(from, to, y), LIMIT_COLOR, 1.6)]],
  ];
  // The last column is the widest, for the limit's long name.
  const step = (right - left) / (keyColumns + 0.7);
  return entries.flatMap(([name, mark], index) => {
    const [x, y] = [left + (index % keyColumns) * step, top + (5 + 1.6 * Math.floor(index / keyColumns)) * size];
    return [...mark(x, x + 2 * size, y), label(name, [x + 2.5 * size, y + size / 3], size, 'start')];
  });
}

const NAME_COLUMNS = 3;
const LONGEST_NAME = 34;
const NAME_LEADING = 1.4;

export const isCutShort = (name: string): boolean => name.length > LONGEST_NAME;

/** The buildings' numbers with their names, and the height that they take. */
export function buildingKey(
  names: readonly string[],
  { left, right, top, size }: LegendPlace,
): { shapes: Shape[]; height: number } {
  const shapes = names.map((name, index) => {
    // Braces would mark an exponent.
    const plain = name.replace(/\s+/g, ' ').replace(/\{/g, '(').replace(/\}/g, ')');
    const shown = isCutShort(plain) ? `${plain.slice(0, LONGEST_NAME - 1)}…` : plain;
    const x = left + ((index % NAME_COLUMNS) * (right - left)) / NAME_COLUMNS;
    const y = top + (1 + Math.floor(index / NAME_COLUMNS) * NAME_LEADING) * size;
    return label(`${index + 1} — ${shown}`, [x, y], size, 'start');
  });
  return { shapes, height: Math.ceil(names.length / NAME_COLUMNS) * NAME_LEADING * size };
}

export const legendShapes = (place: LegendPlace, limit: number, lang: Lang): Shape[] => [
  ...colourBar(place, lang),
  ...key(place, limit, lang),
];
