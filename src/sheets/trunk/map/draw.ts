/** The contour map of a study, by its governing method: one side of the pipe, with the studied casing or a plan. */
import { scaleLinear } from 'd3-scale';
import { endOf, startOf, type Casing } from '../../../core/trunk/casings';
import { casingSpan } from '../../../core/trunk/curves';
import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import { formatNumber } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { planText } from '../../../i18n/trunk/plan';
import { studyText } from '../../../i18n/trunk/study';
import { methodNames, units } from '../../../i18n/trunk/terms';
import { COLORS } from '../../common/theme';
import { fieldShapes, type Frame, type Grid } from './field';
import {
  buildingKey,
  buildingMark,
  casingMark,
  INK,
  label,
  legendShapes,
  level,
  moveMark,
  PAPER,
  pipeMark,
} from './legend';
import { box, fill, stroke, type Point, type Scene, type Shape } from './scene';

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
