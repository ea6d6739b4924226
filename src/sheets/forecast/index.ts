/** The forecast's workbook, in which each section's figure is a formula over the fitted parameters. */
import type { Kind } from '../../core/condition/profile';
import { FORECAST_YEARS } from '../../core/forecast/model';
import { rankedByRate } from '../../core/forecast/sections';
import { itemAt } from '../../core/lists';
import { kindTerms, stateNames } from '../../i18n/condition/terms';
import { forecastText } from '../../i18n/forecast/report';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { addHeaderRow, addRemark, addTitle } from '../common/blocks';
import { decimals, formatted, STYLES } from '../common/theme';
import { Book, type BookOptions } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { Ref, TableRow } from '../model/model';
import { featureLastList, FIGURES } from '../network/lists';
import { fillProblems, PROBLEM_WIDTHS } from '../network/problems';
import { LEAKS } from './calls';
import { forecastProblems, type ForecastStudy } from '../../study/forecast';
import { addForecastSummary, type ModelCells } from './summary';

const WIDTHS = [14, 44, 22, 19, 11, 12, 13, 10, 11, 12];
const [LENGTH, YEARS, AGE, OBSERVED, EXPECTED] = [4, 5, 6, 7, 9] as const;

function addSections(book: Book, { forecast, network }: ForecastStudy, models: ReadonlyMap<Kind, ModelCells>): void {
  const { lang } = book;
  const [text, columns] = [forecastText[lang], registerSheetText[lang]];
  const pipes = rankedByRate(forecast);
  const states = new Map(
    network.sections.map(({ source, state }) => [forecast.of(source.section), stateNames[lang][state]]),
  );
  const sheet = book.addSheet(text.sections, WIDTHS, { landscape: true });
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
  const years = formatted(decimals(2));
  sheet.addTable({
    rowCount: pipes.length,
    columns: [
      ...[STYLES.label, STYLES.label, STYLES.label, STYLES.centered, FIGURES.length, years, years, FIGURES.count].map(
        (style) => ({ style }),
      ),
      { style: formatted(decimals(4)), formula: f`${cell(EXPECTED)}/(${FORECAST_YEARS}*${cell(LENGTH)})` },
      { style: formatted(decimals(3)), formula: [...formulas.values()][0]?.[EXPECTED] },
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
  fillProblems(
    book.addSheet(networkText[book.lang].problems, PROBLEM_WIDTHS, { landscape: true }),
    book,
    forecastProblems(study),
  );
  return book;
}
