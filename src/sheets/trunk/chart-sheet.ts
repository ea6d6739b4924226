/** The risk in pictures: charts against distance and casing length, both methods together, over their tables; and the map. */
import { itemAt } from '../../core/lists';
import { riskAxis, riskByCasing, riskByDistance } from '../../core/trunk/curves';
import { METHODS, type Method } from '../../core/trunk/parameters';
import { caveatText } from '../../i18n/trunk/caveats';
import { methodNames } from '../../i18n/trunk/terms';
import { addHeading, addRemark } from '../common/blocks';
import { SCIENTIFIC } from '../common/figures';
import { addRows } from '../common/rows';
import { SERIES_COLORS, STYLES } from '../common/theme';
import { call, columnOf, f, spanAll } from '../model/formula';
import type { Area, Formula, Ref, Series } from '../model/model';
import { addWarningLine } from './cells';
import { isCutShort, mapTitle } from './map/draw';
import { addStudiedCasing, type Shown } from './study-sheet';

const CHART_ROWS = 22;
const [, , , , LIMIT_COLOR] = SERIES_COLORS;

interface Curve extends Pick<Series, 'name' | 'color' | 'line'> {
  readonly values: readonly number[];
  readonly formulaAt: (length: Ref) => Formula;
}

interface Plot {
  readonly title: string;
  readonly axis: string;
  readonly lengths: readonly number[];
  readonly curves: readonly Curve[];
}

const colorOf = (method: Method): string => itemAt(SERIES_COLORS, METHODS.indexOf(method));

/** A legend is fixed text, so it does not name the casing's length. */
function byDistance({ study, integrals, guard, lang, words }: Shown): Plot {
  const points = riskByDistance(study);
  const curves = METHODS.flatMap((method): Curve[] => {
    const curve = (side: 'bare' | 'cased', casing: Ref | 0): Omit<Curve, 'name'> => ({
      color: colorOf(method),
      values: points.map(({ risks }) => risks[method][side]),
      formulaAt: (distance) => guard.result(call('RISK', [distance, casing, 0, integrals[method].params])),
    });
    return [
      { name: words.bareSeries(methodNames[lang][method]), line: 'dashed', ...curve('bare', 0) },
      { name: words.studiedSeries(methodNames[lang][method]), ...curve('cased', integrals.casing) },
    ];
  });
  return { title: words.byDistance, axis: words.distance, lengths: points.map(({ length }) => length), curves };
}

function byCasing({ study, inputs, integrals, guard, lang, words }: Shown): Plot {
  const points = riskByCasing(study);
  const { distance, width } = itemAt(inputs.buildings, 0);
  const curves = METHODS.map((method): Curve => ({
    name: methodNames[lang][method],
    color: colorOf(method),
    values: points.map(({ risks }) => risks[method]),
    formulaAt: (casing) => guard.result(call('RISK', [distance, casing, 0, integrals[method].params, width])),
  }));
  return { title: words.byCasing, axis: words.casing, lengths: points.map(({ length }) => length), curves };
}

function addPlot({ sheet, study, inputs: { limit }, words, unit }: Shown, plot: Plot, area: Area): void {
  const { title, lengths } = plot;
  const values = lengths.map(() => limit.value);
  const curves: Curve[] = [...plot.curves, { name: words.limit, color: LIMIT_COLOR, values, formulaAt: () => limit }];
  const axis = unit.m(plot.axis);
  addHeading(sheet, unit.perYear(title));
  const points = addRows(sheet, [axis, ...curves.map(({ name }) => name)], lengths, (row, value, index) => {
    const length = row.live(value);
    for (const curve of curves) row.live(itemAt(curve.values, index), curve.formulaAt(length), SCIENTIFIC);
    return length;
  });
  const x = spanAll(points);
  sheet.charts.push({
    ...{ type: 'scatter', title, area },
    x: { title: axis, min: 0, max: itemAt(lengths, lengths.length - 1), numberFormat: '0' },
    y: { title: unit.perYear(words.risk), log: true, numberFormat: '0E+00', ...riskAxis(study) },
    series: curves.map(({ name, color, line }, index) => ({ name, color, line, x, y: columnOf(x, index + 1) })),
  });
}

export function fillChartSheet(shown: Shown): void {
  const { sheet, integrals, lang, text } = shown;
  addWarningLine(sheet, { value: '', formula: integrals.gate.verdict(f`""`) }, text.stale('\n'));
  addStudiedCasing(shown);
  const plots = [byDistance(shown), byCasing(shown)].map((plot) => ({ plot, area: sheet.reserve(CHART_ROWS) }));
  addRemark(sheet, caveatText[lang].screening);
  const breaksBefore = plots.map(({ plot, area }) => {
    const top = sheet.nextRow;
    addPlot(shown, plot, area);
    return top;
  });
  sheet.page = { breaksBefore };
}

export const PICTURE_ROWS = 28;

export function fillMapSheet({ sheet, study, guard, integrals, lang, text }: Shown, png: Uint8Array): void {
  addWarningLine(sheet, { value: '', formula: guard.verdict(f`IF(${integrals.gate.isMapStale},${text.staleMap},"")`) });
  sheet.pictures.push({ png, area: sheet.reserve(PICTURE_ROWS), description: mapTitle(study, lang) });
  // The picture has its own key, which cuts long names short.
  const key = study.buildings.map(({ name }, index) => `${index + 1} — ${name}`).join('; ');
  if (study.buildings.some(({ name }) => isCutShort(name))) sheet.addRow({ value: key, style: STYLES.paragraph });
  addRemark(sheet, `${text.mapIsFixed} ${caveatText[lang].screening}`);
}
