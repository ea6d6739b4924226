/** The contour map of a study, by its governing method: one side of the pipe, with the studied casing or a plan. */
import { scaleLinear } from 'd3-scale';
import { itemAt } from '../core/lists';
import { endOf, mergeCasings, startOf, type Casing } from '../core/trunk/casings';
import { casingSpan, contoursOf, evenSteps, HEADROOM } from '../core/trunk/curves';
import type { Plan } from '../core/trunk/plan';
import { CONTOUR_LEVELS } from '../core/trunk/risk';
import type { Study } from '../core/trunk/study';
import { formatNumber, formatScientific } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { planText } from '../i18n/trunk/plan';
import { studyText } from '../i18n/trunk/study';
import { inUnits, methodNames, units } from '../i18n/trunk/terms';
import { GAP, tickLabel, type Plot, type Point, type Series } from './plot';

/** All read on white paper and in the dark theme. */
const LEVEL_COLORS = ['#4FB0C6', '#3FA87A', '#8DB83A', '#E0B000', '#F08A1D', '#E0541E', '#C62828', '#A0306B'];
const COLORS = { limit: '#1E6FE0', pipe: '#ABABAB', casing: '#8A6238', building: '#8E5BC8', move: '#C3A6E8' };
/** Contours bend near casings alone. Each casing has steps of its own, and a share of those for all. */
const STEPS = { own: 20, shared: 100 };

export interface RiskMap extends Plot {
  readonly series: readonly (Series & { readonly color: string })[];
  /** For a map that leaves the pane: the key to the buildings' numbers, and the caveat. */
  readonly notes: readonly string[];
}

/** Where its level is not reached, a contour comes down to the pipe and breaks off. */
function contourSeries(study: Study, casings: readonly Casing[], alongs: number[], lang: Lang): RiskMap['series'] {
  const { method, limit } = study.pipeline.trunk;
  const levels = CONTOUR_LEVELS.flatMap((risk, index) =>
    risk === limit ? [] : { risk, name: tickLabel(risk, lang), color: itemAt(LEVEL_COLORS, index) },
  );
  const name = `${studyText[lang].limit} ${formatScientific(limit, 3, lang)}`;
  const shown = [{ risk: limit, name, color: COLORS.limit }, ...levels];
  const risks = shown.map(({ risk }) => risk);
  return contoursOf(study.pipeline.models[method], casings, alongs, risks).map((distances, index) => ({
    ...itemAt(shown, index),
    points: distances.map((y, at) => (y || distances[at - 1] || distances[at + 1] ? [itemAt(alongs, at), y] : GAP)),
  }));
}

/** A building that the plan moves stands at its new place, with a line from the old. */
export function riskMap(study: Study, lang: Lang, plan?: Plan): RiskMap {
  const { pipeline, results, casing, centre } = study;
  const [text, unit, { method }] = [studyText[lang], inUnits(lang), pipeline.trunk];
  const casings = plan?.casings ?? mergeCasings([{ centre, length: casing }]);
  const sites = study.buildings.map((site, index) => ({
    ...site,
    to: plan?.buildings[index]?.moveTo ?? site.distance,
  }));
  const walls = sites.flatMap(({ along, width, to }, index): Point[] => [
    [along - width / 2, to],
    [along, to, String(index + 1)],
    [along + width / 2, to],
    GAP,
  ]);
  const moves = sites.flatMap(({ along, distance, to }): Point[] =>
    to === distance ? [] : [[along, distance], [along, to], GAP],
  );

  // Without a plan the frame holds the longest casing on offer, so that it stands still while a slider moves.
  const held = plan?.casings ?? [{ centre, length: Math.max(casingSpan(study), casing) }];
  const places = [...held.flatMap((each) => [startOf(each), endOf(each)]), ...walls.map(([x]) => x)].filter(
    Number.isFinite,
  );
  const margin = pipeline.gazprom.jetFree + pipeline.gazprom.r1;
  const [min = 0, max = 0] = scaleLinear([Math.min(...places) - margin, Math.max(...places) + margin], [])
    .nice()
    .domain();
  const steps = STEPS.own + Math.floor(STEPS.shared / casings.length);
  const bends = casings.flatMap((each) => evenSteps(startOf(each) - margin, endOf(each) + margin, steps));
  const alongs = [...evenSteps(min, max, STEPS.own), ...bends, ...places].sort((a, b) => a - b);

  const ends = casings.map((each): [Point, Point] => [
    [startOf(each), 0],
    [endOf(each), 0],
  ]);
  const bare: Point[] = [[min, 0], ...ends.flatMap(([start, end]) => [start, GAP, end]), [max, 0]];
  const series: RiskMap['series'] = [
    ...contourSeries(study, casings, alongs, lang),
    { name: text.pipe, color: COLORS.pipe, points: bare },
    { name: text.casingKey, color: COLORS.casing, kind: 'bold', points: ends.flatMap((both) => [...both, GAP]) },
    { name: text.move, color: COLORS.move, points: moves },
    { name: text.name, color: COLORS.building, kind: 'bold', points: walls },
  ];
  const heights = series.flatMap(({ points }) => points.map(([, y]) => y || 0));
  const top = Math.max(...heights, HEADROOM * Math.max(results[method].setback, ...sites.map(({ to }) => to)));
  const laid = plan
    ? planText[lang].underPlan
    : `${text.casingKey.toLowerCase()} ${formatNumber(casing, lang)} ${units[lang].m}`;
  return {
    title: `${unit.perYear(text.mapTitle(methodNames[lang][method]))}: ${laid}`,
    x: { label: unit.m(text.along), min, max },
    y: {
      label: unit.m(text.distance),
      min: 0,
      max: scaleLinear([0, top || margin], [])
        .nice()
        .domain()[1],
    },
    series: series.filter(({ points }) => points.length > 0),
    notes: [...sites.map(({ name }, index) => `${index + 1} — ${name}`), text.mapCaveat],
  };
}
