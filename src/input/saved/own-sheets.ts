/** Tells the sheets that GASRISK wrote from those of the user. */
import { appendixText } from '../../i18n/appendix/book';
import { sheetText } from '../../i18n/common/sheet';
import { exampleText } from '../../i18n/condition/example';
import { whyText } from '../../i18n/condition/why';
import { forecastText } from '../../i18n/forecast/report';
import { LANGS, type Lang } from '../../i18n/language';
import { fitText } from '../../i18n/life/fit';
import { lifeSheetText } from '../../i18n/life/sheets';
import { planText } from '../../i18n/network/plan';
import { networkText } from '../../i18n/network/report';
import { tablesText } from '../../i18n/network/tables';
import { workingSheetText } from '../../i18n/network/working-sheet';
import { overhaulReportText } from '../../i18n/overhaul/report';
import { programmeText } from '../../i18n/programme/report';
import { comparisonText } from '../../i18n/records/comparison';
import { historyText } from '../../i18n/records/history';
import { liveText } from '../../i18n/records/live';
import { recordSheetText } from '../../i18n/records/terms';
import { templateText } from '../../i18n/settings/template';
import { trunkSheetNames } from '../../i18n/trunk/sheets';
import { firstRowsOf, ownNameOf, textOf, type GridSource } from '../grid';
import { savedTableOn } from '../records/saved';
import { savedHeaderIn } from '../saved-register';
import { taggedTablesOn } from '../settings/format-1';
import { COLUMN_KEY, NETWORK_PREFIX } from '../settings/layout';
import { HEADER_SEARCH_ROWS } from '../table/header';
import { pastDateOn } from './past';

function networkSheets(lang: Lang): string[] {
  const { summary, schedule, problems, reading } = networkText[lang];
  return [
    ...[summary, schedule, problems, reading, planText[lang].name, recordSheetText[lang].measure],
    ...[forecastText[lang].title, comparisonText[lang].title, tablesText[lang].checks, workingSheetText[lang].name],
    ...[lifeSheetText[lang].sheets.rates, liveText[lang].sheet],
  ];
}

function otherSheets(lang: Lang): string[] {
  const books = [appendixText, fitText, lifeSheetText, overhaulReportText, programmeText];
  return [
    ...[forecastText[lang].sections, whyText[lang].title, exampleText[lang].sheet, sheetText[lang].working],
    ...[historyText[lang].name, historyText[lang].dataSheet],
    ...Object.values(templateText[lang].sheets).filter((name) => name !== templateText[lang].sheets.register),
    ...books.flatMap((book) => Object.values(book[lang].sheets)),
    ...Object.values(trunkSheetNames[lang]),
  ];
}

/** The last two lines are of earlier formats. */
const NETWORK_NAMES = new Set([
  ...LANGS.flatMap(networkSheets),
  ...['Баллы', 'Сочетания', 'Цены', 'Работоспособные с утечками'],
  ...['Scores', 'Combinations', 'Prices', 'Operable but leaking'],
]);
const NAMES = new Set([...NETWORK_NAMES, ...LANGS.flatMap(otherSheets)]);

const plainNameOf = (grid: GridSource): string => ownNameOf(grid)?.replace(/ \(\d+\)$/, '') ?? '';

/** A table of records that has lost its row of keys is the user's to explain, and a template's register theirs to fill in. */
function isMarked(grid: GridSource): boolean {
  const rows = firstRowsOf(grid).slice(0, HEADER_SEARCH_ROWS);
  return (
    [...(grid.names?.keys() ?? [])].some((name) => /^GR(S_settings|N_(?!log|surveys|acts)|[A-MO-RT-Z]?_)/.test(name)) ||
    (savedTableOn(grid) ?? savedHeaderIn(rows) ?? pastDateOn(grid)) !== undefined ||
    taggedTablesOn({ cells: rows }).length > 0 ||
    rows.some((cells) => cells.some((cell) => COLUMN_KEY.test(textOf(cell))))
  );
}

/** A new network workbook has a sheet in its place. The sheets of an appendix or a programme are not such. */
export function isNetworkSheet(grid: GridSource): boolean {
  const ours = [...(grid.names?.keys() ?? [])].filter((name) => /^GR[A-Z]?_/.test(name));
  const isOfNetwork = ours.length > 0 ? ours.some((name) => name.startsWith(NETWORK_PREFIX)) : isMarked(grid);
  return isOfNetwork || NETWORK_NAMES.has(plainNameOf(grid));
}

/** Those that carry our keys or defined names and, where there are such, those named as our results are, unless they hold records. */
export function ownSheetsOf(
  grids: readonly GridSource[],
  holdsRecords?: (grid: GridSource) => boolean,
): Set<GridSource> {
  const marked = grids.filter(isMarked);
  const isNamed = (grid: GridSource): boolean => NAMES.has(plainNameOf(grid));
  return new Set(
    marked.length > 0
      ? [...marked, ...grids.filter((grid) => isNamed(grid) && !marked.includes(grid) && !holdsRecords?.(grid))]
      : [],
  );
}
