/** The forecast's sheets. For each kind of pipeline: the backtest, the fit and the company's own figures; then each section, as a formula over the fit. */
import type { Kind } from '../../core/condition/profile';
import { FORECAST_YEARS, type LeakModel } from '../../core/forecast/model';
import { overlooked, rankedByRate } from '../../core/forecast/sections';
import { itemAt, recordOf } from '../../core/lists';
import type { SectionResult } from '../../core/network/network';
import { kindTerms } from '../../i18n/condition/terms';
import { forecastText } from '../../i18n/forecast/report';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { basisReport, kindReport, ownTable } from '../../report/forecast';
import { nameOfWork } from '../../report/programme';
import { forecastProblems, type ForecastStudy } from '../../study/forecast';
import { addDoubts, addHeaderRow, addHeading, addRemark, addTitle, header } from '../common/blocks';
import { Row } from '../common/rows';
import { fixed, STYLES, WHOLE } from '../common/theme';
import { Book, type BookOptions } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { Ref, TableRow } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addList, featureLastList, FIGURES } from '../network/lists';
import { addProblemSheet } from '../network/problems';
import { addPlots, addReport, type Placed } from '../report';
import { LEAKS } from './calls';

const WIDTHS = [52, 14, 14, 14, 14];
const MODEL_KEYS = ['intercept', 'slope', 'shape'] as const;

type ModelCells = Readonly<Record<keyof LeakModel, Ref>>;

function addModel(sheet: Sheet, model: LeakModel, kind: Kind, lang: Lang): ModelCells {
  const text = forecastText[lang];
  sheet.addGap();
  sheet.addRow(header(text.model, { columns: 2 }));
  return recordOf(MODEL_KEYS, (key) => {
    const value = model[key] === Infinity ? null : model[key];
    return new Row(sheet).label(text.parameters[key]).put({ value, style: fixed(6), name: `GRF_${kind}.${key}` });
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
  const sheet = book.addSheet(text.title, WIDTHS);
  addTitle(sheet, text.title);
  addReport(sheet, basisReport(study.forecast, lang));
  addDoubts(sheet, study.register.reports, lang);
  const models = new Map<Kind, ModelCells>();
  const [plots, breaksBefore]: [Placed[], number[]] = [[], []];
  for (const fit of study.forecast.kinds) {
    const { kind, model, backtest } = fit;
    if (typeof backtest === 'object' && plots.length > 0) breaksBefore.push(sheet.nextRow);
    plots.push(...addReport(sheet, kindReport(fit, lang, ownTable(fit, study, lang))));
    if (typeof model === 'object') models.set(kind, addModel(sheet, model, kind, lang));
  }
  sheet.addGap();
  addRemark(sheet, text.formula);
  addRemark(sheet, `${text.own}. ${text.ownHint}`);
  addOverlooked(sheet, study, lang);
  sheet.page = { breaksBefore };
  addPlots(sheet, plots, lang);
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
