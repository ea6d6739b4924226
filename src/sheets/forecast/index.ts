/** The forecast's sheets. For each kind of pipeline: the backtest, the fit and the company's own figures; then each section, as a formula over the fit. */
import type { Kind } from '../../core/condition/profile';
import { CURVE_SHARES, WORST_SHARES, type Backtest } from '../../core/forecast/backtest';
import type { KindForecast } from '../../core/forecast/forecast';
import { FORECAST_YEARS, type LeakModel } from '../../core/forecast/model';
import { overlooked, rankedByRate } from '../../core/forecast/sections';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import type { SectionResult } from '../../core/network/network';
import { kindTerms } from '../../i18n/condition/terms';
import { describeForecast, forecastText } from '../../i18n/forecast/report';
import { capitalised, formatDate, formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { ownRows } from '../../report/forecast';
import { nameOfWork } from '../../report/programme';
import { forecastProblems, type ForecastStudy } from '../../study/forecast';
import { addDoubts, addHeaderRow, addHeading, addParagraph, addRemark, addTitle, header } from '../common/blocks';
import { fixed, WHOLE } from '../common/figures';
import { NO_RESULT } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { addRows, Row } from '../common/rows';
import { FORMATS, formatted, SERIES_COLORS, STYLES } from '../common/theme';
import { Book, type BookOptions } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { Area, Axis, Ref, Series, TableRow } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addList, addWarning, featureLastList, FIGURES } from '../network/lists';
import { addProblemSheet } from '../network/problems';
import { LEAKS } from './calls';

const WIDTHS = [52, 14, 14, 14, 14];
const CHART_ROWS = 16;
const PERCENT = 100;
const MODEL_KEYS = ['intercept', 'slope', 'shape'] as const;

type ModelCells = Readonly<Record<keyof LeakModel, Ref>>;

function addCaught(sheet: Sheet, { caught }: Backtest, lang: Lang): void {
  const text = forecastText[lang];
  const headings = [text.caught, ...WORST_SHARES.map((share) => `${PERCENT * share}\u00A0%`)];
  addRows(sheet, headings, keysOf(caught), (row, ranking) => {
    row.label(text.rankings[ranking]);
    for (const share of caught[ranking] ?? []) row.live(share, undefined, formatted(FORMATS.percent));
  });
}

function addCurve(sheet: Sheet, area: Area, { curves }: Backtest, lang: Lang): void {
  const text = forecastText[lang];
  const [rankings, style] = [keysOf(curves), fixed(1)];
  addHeading(sheet, text.chartData);
  const table = new LongTable(sheet, ['length', ...rankings] as const, CURVE_SHARES);
  table.fill({
    length: [text.lengthShare, style, (share) => PERCENT * share],
    ...recordOf(rankings, (key): LongColumn<number> => {
      return [text.rankings[key], style, (_, step) => PERCENT * itemAt(curves[key] ?? [], step)];
    }),
  });
  const series = rankings.map((key, index): Series => ({
    ...{ name: text.rankings[key], x: table.ranges.length, y: table.ranges[key], color: itemAt(SERIES_COLORS, index) },
    line: key === 'forecast' ? 'solid' : 'dashed',
  }));
  const axis = (title: string): Axis => ({ title, min: 0, max: PERCENT, numberFormat: '0' });
  const [x, y] = [axis(text.lengthShare), axis(text.leakShare)];
  sheet.charts.push({ type: 'scatter', title: text.curve, area, x, y, series });
}

function addModel(sheet: Sheet, model: LeakModel, kind: Kind, lang: Lang): ModelCells {
  const text = forecastText[lang];
  sheet.addRow(header(text.model, { columns: 2 }));
  return recordOf(MODEL_KEYS, (key) => {
    const value = model[key] === Infinity ? null : model[key];
    return new Row(sheet).label(text.parameters[key]).put({ value, style: fixed(6), name: `GRF_${kind}.${key}` });
  });
}

function addOwnFigures(sheet: Sheet, fit: KindForecast, { settings }: ForecastStudy, lang: Lang): void {
  const text = forecastText[lang];
  const rows = ownRows(fit, settings, lang);
  if (rows.length === 0) return;
  sheet.addGap();
  addRows(sheet, [text.own, ...text.ownColumns], rows, (row, { name, value, count, published, inForce }) => {
    row.label(name);
    for (const figure of [value, count, published, inForce]) row.live(figure ?? NO_RESULT);
  });
}

function addOverlooked(sheet: Sheet, { forecast, network }: ForecastStudy, lang: Lang): void {
  const [text, columns] = [forecastText[lang], registerSheetText[lang]];
  const list = overlooked(forecast, network.sections);
  if (list.length === 0) return;
  addHeading(sheet, text.overlooked);
  addList<SectionResult>(sheet, list, [
    [columns.id, STYLES.label, nameOfWork],
    [networkText[lang].length, FIGURES.length, ({ length }) => length],
    [columns.ratio, fixed(4), ({ ratio }) => ratio],
    [text.observed, FIGURES.count, ({ source }) => forecast.of(source.section)?.observed],
    [text.leaks, fixed(2), ({ source }) => forecast.of(source.section)?.leaks],
  ]);
}

/** Returns the cells of each kind's fit. */
export function addForecastSummary(book: Book, study: ForecastStudy): Map<Kind, ModelCells> {
  const { lang } = book;
  const text = forecastText[lang];
  const { kinds, logFrom, asOf, unobserved } = study.forecast;
  const sheet = book.addSheet(text.title, WIDTHS);
  addTitle(sheet, text.title);
  addRemark(sheet, `${text.basis(formatDate(logFrom, lang), formatDate(asOf, lang))} ${text.ours}`);
  addDoubts(sheet, study.register.reports, lang);
  if (unobserved.length > 0) addWarning(sheet, text.without(formatFixed(unobserved.length, 0, lang)));
  const models = new Map<Kind, ModelCells>();
  const charts: (readonly [Area, Backtest])[] = [];
  const breaksBefore: number[] = [];
  for (const fit of kinds) {
    const { kind, model, backtest } = fit;
    if (typeof backtest === 'object' && charts.length > 0) breaksBefore.push(sheet.nextRow);
    addHeading(sheet, capitalised(kindTerms[lang][kind].name));
    for (const line of describeForecast(fit, lang)) (line.isWarning ? addWarning : addParagraph)(sheet, line.text);
    if (typeof backtest === 'object') {
      addCaught(sheet, backtest, lang);
      sheet.addGap();
      charts.push([sheet.reserve(CHART_ROWS), backtest]);
      sheet.addGap();
    }
    if (typeof model === 'object') models.set(kind, addModel(sheet, model, kind, lang));
    addOwnFigures(sheet, fit, study, lang);
  }
  sheet.addGap();
  addRemark(sheet, text.formula);
  addRemark(sheet, `${text.own}. ${text.ownHint}`);
  addOverlooked(sheet, study, lang);
  // The charts' data comes under all that is printed.
  sheet.page = { ...sheet.page, printArea: sheet.at(0, 0, sheet.nextRow, WIDTHS.length), breaksBefore };
  for (const [area, backtest] of charts) addCurve(sheet, area, backtest, lang);
  return models;
}

const SECTION_WIDTHS = [14, 44, 22, 19, 11, 12, 13, 10, 11, 12];
const [LENGTH, YEARS, AGE, OBSERVED, EXPECTED] = [4, 5, 6, 7, 9] as const;

function addSections(book: Book, { forecast, network }: ForecastStudy, models: ReadonlyMap<Kind, ModelCells>): void {
  const { lang } = book;
  const [text, columns] = [forecastText[lang], registerSheetText[lang]];
  const pipes = rankedByRate(forecast);
  const states = new Map(
    network.sections.map((result) => [forecast.of(result.source.section), stateLabel(result.state, result, lang)]),
  );
  const sheet = book.addSheet(text.sections, SECTION_WIDTHS, { landscape: true });
  addTitle(sheet, text.sections);
  addRemark(sheet, text.formula);
  const figures = [networkText[lang].length, text.years, text.age, text.observed, text.rate, text.leaks];
  addHeaderRow(sheet, [columns.id, columns.place, columns.kind, columns.state, ...figures]);
  const first = sheet.nextRow;
  const cell = (column: number): Ref => eachRow(sheet.at(first, column));
  const formulas = new Map(
    [...models].map(([kind, { intercept, slope, shape }]) => [
      kind,
      { [EXPECTED]: LEAKS(cell(LENGTH), cell(YEARS), cell(AGE), cell(OBSERVED), intercept, slope, shape) },
    ]),
  );
  const rowAt = (index: number): TableRow => {
    const own = itemAt(pipes, index);
    const { id, place, kind } = own.pipe.section;
    const names = [id, place ?? null, kindTerms[lang][kind].name, states.get(own) ?? null];
    return {
      values: [...names, own.length, own.years, own.age, own.observed, own.rate, own.leaks],
      formulas: formulas.get(kind),
    };
  };
  const looks = [STYLES.label, STYLES.label, STYLES.label, STYLES.centered, FIGURES.length, fixed(2), fixed(2), WHOLE];
  sheet.addTable({
    rowCount: pipes.length,
    columns: [
      ...looks.map((style) => ({ style })),
      { style: fixed(4), formula: f`${cell(EXPECTED)}/(${FORECAST_YEARS}*${cell(LENGTH)})` },
      { style: fixed(3), formula: [...formulas.values()][0]?.[EXPECTED] },
    ],
    rowAt,
  });
  featureLastList(sheet);
  sheet.frozen = { rows: first, columns: 1 };
}

export function buildForecast(study: ForecastStudy, options: BookOptions): Book {
  const book = new Book(forecastText[options.lang].title, options);
  const models = addForecastSummary(book, study);
  if (models.size > 0) addSections(book, study, models);
  addProblemSheet(book, forecastProblems(study));
  return book;
}
