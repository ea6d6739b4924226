/** The contour map of a study, by its governing method: one side of the pipe, with the studied casing or a plan. */
import { scaleLinear } from 'd3-scale';
import { itemAt } from '../../../core/lists';
import { endOf, startOf, type Casing } from '../../../core/trunk/casings';
import { casingSpan } from '../../../core/trunk/curves';
import type { Plan } from '../../../core/trunk/plan';
import { CONTOUR_LEVELS } from '../../../core/trunk/risk';
import type { Study } from '../../../core/trunk/study';
import { formatNumber, formatRounded } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { planText } from '../../../i18n/trunk/plan';
import { studyText } from '../../../i18n/trunk/study';
import { methodNames, units } from '../../../i18n/trunk/terms';
import { COLORS } from '../../common/theme';
import { fieldShapes, LEVEL_COLORS, LIMIT_COLOR, type Frame, type Grid } from './field';
import { box, fill, stroke, type Label, type Point, type Scene, type Shape } from './scene';

// The marks of the map, and the legend that explains them.

const INK = '1A1A1A';
const PAPER = 'FFFFFF';
const BUILDING = '1F4E79';

function label(text: string, at: Point, size: number, anchor: Label['anchor'] = 'middle', color = INK): Label {
  return { kind: 'label', text, at, size, anchor, color };
}

/** `3·10^{−8}`, or `10^{−8}` for a whole power. */
function powerText(value: number, lang: Lang): string {
  const [mantissa, exponent] = value.toExponential(2).split('e').map(Number);
  const factor = mantissa === 1 ? '' : `${formatRounded(mantissa ?? 0, 2, lang)}·`;
  return `${factor}10^{${String(exponent).replace('-', '−')}}`;
}

const level = (left: number, right: number, y: number): Point[] => [
  [left, y],
  [right, y],
];

const pipeMark = (left: number, right: number, y: number): Shape[] => [stroke(level(left, right, y), INK, 2)];

function casingMark(left: number, right: number, y: number, size: number): Shape[] {
  const outline = box(left, y - size / 3, right, y + size / 3);
  return [fill(outline, PAPER), stroke(outline, INK, 1.2), ...pipeMark(left, right, y)];
}

/** Its wall nearest the pipe is at `y`. A short building is drawn wide enough to be seen. */
function buildingMark(left: number, right: number, y: number, size: number): Shape[] {
  const [middle, half] = [(left + right) / 2, Math.max(right - left, size * 0.6) / 2];
  const outline = box(middle - half, y - size * 0.7, middle + half, y);
  return [stroke(outline, PAPER, 2), fill(outline, BUILDING)];
}

/** An empty box where a building stood, and a line to where it goes. */
function moveMark(x: number, from: number, to: number, size: number): Shape[] {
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
function buildingKey(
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

const legendShapes = (place: LegendPlace, limit: number, lang: Lang): Shape[] => [
  ...colourBar(place, lang),
  ...key(place, limit, lang),
];

interface MapLayout extends Grid {
  readonly width: number;
  readonly plotHeight: number;
  /** Of the text. */
  readonly size: number;
  readonly ticks: number;
  /** A picture that leaves the pane carries its own title, caveat and key to the buildings. */
  readonly standsAlone: boolean;
}

export const PAGE_MAP: MapLayout = {
  ...{ width: 900, plotHeight: 330, size: 13, ticks: 10, standsAlone: true },
  ...{ columns: 400, rows: 150 },
};
export const PANE_MAP: MapLayout = {
  ...{ width: 296, plotHeight: 170, size: 10.5, ticks: 4, standsAlone: false },
  ...{ columns: 130, rows: 70 },
};

const HEADROOM = 1.25;
/** The strip shown beyond the pipe, as a part of the buildings' side. */
const FAR_SIDE = 0.1;

/** Without a plan it holds the longest casing on offer, so that the frame stands still while a slider moves. */
function frameOf(study: Study, plan: Plan | undefined, { width, plotHeight, size }: MapLayout, top: number): Frame {
  const { pipeline, results, casing, centre, buildings } = study;
  const { jetFree, r1 } = pipeline.gazprom;
  const held = [
    ...(plan?.casings ?? [{ centre, length: Math.max(casingSpan(study), casing) }]),
    ...buildings.map(({ along, width: length }) => ({ centre: along, length })),
  ];
  const edges = held.flatMap((stretch) => [startOf(stretch) - jetFree - r1, endOf(stretch) + jetFree + r1]);
  const distances = buildings.map(({ distance }, index) => plan?.buildings[index]?.moveTo ?? distance);
  const furthest = HEADROOM * Math.max(r1, results[pipeline.trunk.method].setback, ...distances);
  const digits = String(Math.round(furthest)).length;
  const [left, right, bottom] = [(1.4 + 0.6 * digits) * size, width - 1.4 * size, top + plotHeight];
  const along = scaleLinear([Math.min(...edges), Math.max(...edges)], [left, right]);
  return { along, across: scaleLinear([-FAR_SIDE * furthest, furthest], [bottom, top]), left, right, top, bottom };
}

function axes(frame: Frame, { size, ticks }: MapLayout, lang: Lang): Shape[] {
  const { left, right, top, bottom } = frame;
  const [text, metres] = [studyText[lang], units[lang].m];
  const tickText = (value: number): string => formatNumber(value, lang).replace('-', '−');
  const alongTicks = frame.along.ticks(ticks).flatMap((tick) => {
    const x = frame.along(tick);
    const mark = [bottom, bottom + size / 3].map((y): Point => [x, y]);
    return [stroke(mark, INK, 0.8), label(tickText(tick), [x, bottom + 1.4 * size], size)];
  });
  const distances = frame.across.ticks(6).filter((tick) => tick >= 0);
  const acrossTicks = distances.flatMap((tick) => {
    const y = frame.across(tick);
    const value = label(tickText(tick), [left - size / 2, y + size / 3], size, 'end');
    return [stroke(level(left - size / 3, left, y), INK, 0.8), value];
  });
  return [
    stroke(box(left, top, right, bottom), INK, 0.8),
    ...alongTicks,
    ...acrossTicks,
    label(`${text.distance}, ${metres}`, [size / 2, top - 0.7 * size], size, 'start'),
    label(`${text.along}, ${metres}`, [(left + right) / 2, bottom + 2.8 * size], size),
  ];
}

function numberTag(number: string, [x, y]: Point, size: number): Shape[] {
  const half = size * 0.3 * (number.length + 0.6);
  return [fill(box(x - half, y - 2 * size, x + half, y - 0.9 * size), PAPER), label(number, [x, y - 1.1 * size], size)];
}

/** A building that the plan moves stands at its new place, with a line from the old. */
function objects(study: Study, plan: Plan | undefined, { along, across, left, right }: Frame, size: number): Shape[] {
  const sites = study.buildings.map((site, index) => ({
    ...site,
    to: plan?.buildings[index]?.moveTo ?? site.distance,
  }));
  return [
    ...pipeMark(left, right, across(0)),
    ...casingsOf(study, plan).flatMap((each) => casingMark(along(startOf(each)), along(endOf(each)), across(0), size)),
    ...sites.flatMap(({ along: middle, distance, to }) =>
      to === distance ? [] : moveMark(along(middle), across(distance), across(to), size),
    ),
    ...sites.flatMap(({ along: middle, width, to }) =>
      buildingMark(along(middle - width / 2), along(middle + width / 2), across(to), size),
    ),
    ...sites.flatMap((site, index) => numberTag(String(index + 1), [along(site.along), across(site.to)], size)),
  ];
}

const casingsOf = ({ centre, casing }: Study, plan?: Plan): readonly Casing[] =>
  plan?.casings ?? (casing > 0 ? [{ centre, length: casing }] : []);

export function mapTitle({ pipeline, casing }: Study, lang: Lang, plan?: Plan): string {
  const method = methodNames[lang][pipeline.trunk.method];
  return plan ? planText[lang].mapTitle(method) : studyText[lang].mapTitle(method, formatNumber(casing, lang));
}

export function drawMap(study: Study, layout: MapLayout, lang: Lang, plan?: Plan): Scene {
  const { width, size, standsAlone } = layout;
  const { method, limit } = study.pipeline.trunk;
  const frame = frameOf(study, plan, layout, (standsAlone ? 4.4 : 2.2) * size);
  const legendTop = frame.bottom + 3.4 * size;
  const legend = { left: size / 2, right: frame.right, top: legendTop, size, keyColumns: standsAlone ? 4 : 2 };
  const names = standsAlone ? study.buildings.map(({ name }) => name) : [];
  const key = buildingKey(names, { ...legend, top: legendTop + 6 * size });
  const height = Math.ceil(legendTop + 7.8 * size + key.height);
  const captions = [
    ...key.shapes,
    label(mapTitle(study, lang, plan), [width / 2, 1.8 * size], 1.3 * size),
    label(studyText[lang].mapCaveat, [size / 2, height - 0.7 * size], 0.9 * size, 'start', COLORS.muted),
  ];
  const shapes = [
    fill(box(0, 0, width, height), PAPER),
    ...fieldShapes(study.pipeline.models[method], casingsOf(study, plan), limit, frame, layout),
    ...objects(study, plan, frame, size),
    ...axes(frame, layout, lang),
    ...legendShapes(legend, limit, lang),
    ...(standsAlone ? captions : []),
  ];
  return { width, height, shapes };
}

/** The map as a PNG for a report. The fonts are read only when a picture is first asked for. */
export async function mapPicture(study: Study, lang: Lang, plan?: Plan): Promise<Uint8Array> {
  const { pngOf } = await import(/* webpackMode: "eager" */ './png');
  return pngOf(drawMap(study, PAGE_MAP, lang, plan));
}
