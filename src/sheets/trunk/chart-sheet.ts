/** The risk drawn: charts against distance and casing length, both methods together, over their tables; and the map. */
import { itemAt } from '../../core/lists';
import { casingSpan, evenSteps, HEADROOM, spanFor } from '../../core/trunk/curves';
import { METHODS, type Method } from '../../core/trunk/parameters';
import { worstRisk } from '../../core/trunk/search';
import type { Study } from '../../core/trunk/study';
import { caveatText } from '../../i18n/trunk/caveats';
import { methodNames } from '../../i18n/trunk/terms';
import { hint } from '../../report/model';
import { riskMap, type RiskMap } from '../../report/risk-map';
import { addHeading, addRemark, live } from '../common/blocks';
import { addRows } from '../common/rows';
import { SCIENTIFIC, SERIES_COLORS } from '../common/theme';
import { call, columnOf, f, spanAll } from '../model/formula';
import type { Area, Axis, Series } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { addPlots, addReport } from '../report';
import { addWarningLine } from './cells';
import { addStudiedCasing, type Shown } from './study-sheet';

const CHART_ROWS = 22;
const MAP_ROWS = 28;
const CURVE_STEPS = 40;
/** Powers of ten shown below the limit. */
const DECADES_BELOW = 3;
const [, , , , LIMIT_COLOR] = SERIES_COLORS;

interface Curve extends Pick<Series, 'name' | 'color' | 'line'> {
  readonly riskAt: (length: CellRef<number>) => CellSpec<number>;
}

/** A length in metres, and the cell that holds it, if one does. */
type Length = CellRef<number> | 0;

/** Opposite the casing's centre, at the worst point of a frontage. */
function riskCell(
  { study, integrals, guard }: Shown,
  method: Method,
  distance: Length,
  casing: Length,
  width: Length = 0,
): CellSpec<number> {
  const metres = (length: Length): number => (length === 0 ? 0 : length.value);
  const risk = worstRisk(study.pipeline.models[method](metres(distance)), metres(casing), {
    along: 0,
    width: metres(width),
  });
  return live(risk, guard.result(call('RISK', [distance, casing, 0, integrals.params[method], width])), SCIENTIFIC);
}

/** Whole powers of ten that hold the limit and the highest risk, which is on the axis. */
function riskAxis({ pipeline: { models, trunk } }: Study): Axis {
  const highest = Math.max(trunk.limit, ...METHODS.map((method) => models[method](0)(0, 0)));
  const power = (exponent: number): number => Number(`1e${exponent}`);
  const min = power(Math.floor(Math.log10(trunk.limit)) - DECADES_BELOW);
  return { log: true, numberFormat: '0E+00', min, max: power(Math.ceil(Math.log10(highest * HEADROOM))) };
}

/** Returns the first row of its table. */
function addChart(
  shown: Shown,
  area: Area,
  title: string,
  axis: Axis & { title: string; max: number },
  own: Curve[],
): number {
  const {
    sheet,
    study,
    inputs: { limit },
    words,
    unit,
  } = shown;
  const curves: Curve[] = [
    ...own,
    { name: words.limit, color: LIMIT_COLOR, riskAt: () => live(limit.value, limit, SCIENTIFIC) },
  ];
  const top = sheet.nextRow;
  addHeading(sheet, unit.perYear(title));
  const points = addRows(
    sheet,
    [axis.title, ...curves.map(({ name }) => name)],
    evenSteps(0, axis.max, CURVE_STEPS),
    (row, value) => {
      const length = row.live(value);
      for (const curve of curves) row.put(curve.riskAt(length));
      return length;
    },
  );
  const x = spanAll(points);
  sheet.charts.push({
    ...{ type: 'scatter', title, area },
    x: { ...axis, min: 0, numberFormat: '0' },
    y: { title: unit.perYear(words.risk), ...riskAxis(study) },
    series: curves.map(({ name, color, line }, index) => ({ name, color, line, x, y: columnOf(x, index + 1) })),
  });
  return top;
}

export function fillChartSheet(shown: Shown): void {
  const { sheet, study, inputs, integrals, lang, text, words, unit } = shown;
  addWarningLine(sheet, { value: '', formula: integrals.gate.verdict(f`""`) }, text.stale('\n'));
  addStudiedCasing(shown);
  const [upper, lower] = [sheet.reserve(CHART_ROWS), sheet.reserve(CHART_ROWS)];
  addRemark(sheet, caveatText[lang].screening);
  const methods = METHODS.map((method, index) => ({
    method,
    name: methodNames[lang][method],
    color: itemAt(SERIES_COLORS, index),
  }));
  // A legend is fixed text, so it does not name the casing's length.
  const byDistance = methods.flatMap(({ method, name, color }): Curve[] => [
    { name: words.bareSeries(name), color, line: 'dashed', riskAt: (at) => riskCell(shown, method, at, 0) },
    { name: words.studiedSeries(name), color, riskAt: (at) => riskCell(shown, method, at, integrals.casing) },
  ]);
  const { distance, width } = itemAt(inputs.buildings, 0);
  const byCasing = methods.map((own): Curve => ({
    ...own,
    riskAt: (at) => riskCell(shown, own.method, distance, at, width),
  }));
  const setback = Math.max(...METHODS.map((method) => study.results[method].setback));
  const breaksBefore = [
    addChart(shown, upper, words.byDistance, { title: unit.m(words.distance), max: spanFor(setback) }, byDistance),
    addChart(shown, lower, words.byCasing, { title: unit.m(words.casing), max: casingSpan(study) }, byCasing),
  ];
  sheet.page = { breaksBefore };
}

/** Ends the sheet. Its points are fixed values, under what is printed. */
export function addMap({ sheet, lang, text }: Shown, map: RiskMap): void {
  const area = sheet.reserve(MAP_ROWS);
  addReport(sheet, [hint(map.notes.join('. ')), hint(text.mapIsFixed)]);
  addPlots(sheet, [[map, area]], lang);
}

export function fillMapSheet(shown: Shown): void {
  const { sheet, study, guard, integrals, lang, text, words, unit } = shown;
  addWarningLine(sheet, { value: '', formula: guard.verdict(f`IF(${integrals.gate.isMapStale},${text.staleMap},"")`) });
  addStudiedCasing(shown);
  const title = unit.perYear(words.mapTitle(methodNames[lang][study.pipeline.trunk.method]));
  addRemark(sheet, caveatText[lang].screening);
  addMap(shown, { ...riskMap(study, lang), title });
}
