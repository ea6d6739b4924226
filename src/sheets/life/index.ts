/** The residual-life workbook. Its first page shows one section with its chart: the only one, or the one with the shortest life. */
import { assessLives, byShortestLife, INPUT_KEYS, type LifeSection } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { LIFE_VERDICTS } from '../../core/life/weibull';
import { itemAt } from '../../core/lists';
import { lifeSheetText } from '../../i18n/life/sheets';
import { lifeParameterTerms, lifeText, lifeVerdictNames, RESULT_KEYS } from '../../i18n/life/terms';
import { countLeftOut } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import { addDoubts, addFigure, addHeading, addLiveLine, addRemark, addTitle, live } from '../common/blocks';
import { NO_RESULT, type Guard } from '../common/inputs';
import { Row } from '../common/rows';
import { STYLES, WHOLE } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f, spanAll } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addSourceSheets } from '../network/problems';
import { addCurveSheet } from './curve';
import { addSettingsSheets, LIFE_PREFIX, type SettingsCells } from './settings';
import { fillSections, highlightResults, PART_KEYS, SECTION_WIDTHS, type SectionKey, type Sections } from './table';

const WIDTHS = [46, 8, 16, 8, 24];
const LABEL_COLUMNS = 2;
const CHART_ROWS = 18;
const HOW: Partial<Record<SectionKey, string>> = {
  rate: 'Σ k·λ_{i}',
  p: 'exp(−λ·T^{α})',
  hazard: 'λ·α·T^{α−1}',
  life: '(−ln P_{пл} / λ)^{1/α}',
};
const COUNT_NAMES = { needed: 'needed', 'not-needed': 'notNeeded', 'no-damage': 'noDamage' } as const;

function addCounts(
  { lang }: Book,
  sheet: Sheet,
  { items, ranges, faults }: Sections,
  guard: Guard,
  refusedRows: number,
): void {
  const text = lifeSheetText[lang];
  const addCount = (label: string, value: number, formula?: Formula, name?: string): Ref =>
    new Row(sheet).label(label, WIDTHS.length - 1).live(value, formula, WHOLE, name && LIFE_PREFIX + name);
  const countOf = (range: Ref, word: string): Formula => guard.result(f`COUNTIF(${range},${word})`);

  addHeading(sheet, text.summary);
  const all = addCount(text.sectionCount, items.length, f`ROWS(${ranges.verdict})`);
  const byVerdict = LIFE_VERDICTS.map((verdict) => {
    const name = lifeVerdictNames[lang][verdict];
    const count = items.filter(({ result }) => result.verdict === verdict).length;
    return addCount(name, count, countOf(ranges.verdict, name), COUNT_NAMES[verdict]);
  });
  addCount(text.wrongCount, 0, f`${all}-SUM(${spanAll(byVerdict)})`, 'wrongRows');
  const extrapolated = items.filter(({ result }) => result.extrapolated).length;
  addCount(text.extrapolatedCount, extrapolated, countOf(ranges.basis, lifeText[lang].extrapolated));
  if (refusedRows > 0) addCount(text.refusedCount, refusedRows);
  addLiveLine(sheet, { value: '', formula: guard.verdict(faults.problem) }, { style: STYLES.problem, roomFor: '\n' });
}

/** Repeats the sound row with the shortest life. Where no row is sound, the first one's verdict says what is wrong. */
function addSection(book: Book, sheet: Sheet, { items, ranges, columns }: Sections, settings: SettingsCells): void {
  const { lang } = book;
  const [text, names] = [lifeSheetText[lang], lifeVerdictNames[lang]];
  const item = itemAt(byShortestLife(items), 0);
  const index = items.indexOf(item);
  const conclusionRows = sheet.keepRows(2);
  const shortest = f`IF(COUNT(${ranges.life})>0,MIN(${ranges.life}),${lifeText[lang].noLimit})`;
  const found = f`IFERROR(MATCH(${shortest},${ranges.life},0),${NO_RESULT})`;
  const number = addFigure(sheet, { name: text.numberOn(text.sheets.sections) }, live(index + 1, found));
  // Gnumeric has no INDEX of a single cell.
  const inRow = (key: SectionKey, row: Formula): Formula =>
    items.length > 1 ? f`INDEX(${ranges[key]},${row})` : ranges[key];
  const repeated = (key: SectionKey, ending: Formula = f``): CellSpec => ({
    value: columns[key][2](item, index) ?? '',
    formula: f`IF(ISNUMBER(${number}),${inRow(key, number)}${ending},${NO_RESULT})`,
  });
  const add = (key: SectionKey): CellRef => {
    const [terms, style] = columns[key];
    return addFigure(
      sheet,
      { ...terms, how: HOW[key] },
      { ...repeated(key), style: style === STYLES.input ? STYLES.number : style },
    );
  };

  for (const key of ['id', 'place'] as const) {
    const look = { style: STYLES.label, columns: WIDTHS.length - LABEL_COLUMNS };
    new Row(sheet).label(text[key], LABEL_COLUMNS).put({ ...repeated(key, f`&""`), ...look });
  }
  INPUT_KEYS.forEach(add);
  addHeading(sheet, text.calculation);
  PART_KEYS.forEach(add);
  const [rate, basis, shape] = [add('rate'), add('basis'), add('shape')];
  for (const key of ['pPlan', 'years'] as const) {
    addFigure(sheet, lifeParameterTerms[lang][key], live(settings[key].value, settings.guard.result(settings[key])));
  }
  const [, , life] = [add('p'), add('hazard'), add('life')];

  conclusionRows(() => {
    const words = { value: names[item.result.verdict], formula: inRow('verdict', f`MAX(1,N(${number}))`) };
    const verdict = addLiveLine(sheet, words, { style: STYLES.result, roomFor: '\n' });
    const reasons = LIFE_VERDICTS.reduce(
      (others, one) => f`IF(${verdict}=${names[one]},${text.reasons[one]},${others})`,
      f`""`,
    );
    const look = { name: `${LIFE_PREFIX}reason`, roomFor: text.reasons['no-damage'] };
    addLiveLine(sheet, { value: text.reasons[item.result.verdict], formula: reasons }, look);
    highlightResults(sheet, { ...verdict, columns: WIDTHS.length }, basis, lang);
  });
  sheet.addGap();
  sheet.charts.push(addCurveSheet(book, settings, { rate, shape, life }, sheet.reserve(CHART_ROWS)));
}

/** For one section that was typed, or for a table of them. */
export function buildLife(
  source: LifeSection | Table<LifeSection>,
  settings: LifeSettings,
  options: BookOptions,
): Book {
  const text = lifeSheetText[options.lang];
  const isTable = 'rows' in source;
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const sheet = book.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const target = working.addSheet(text.sheets.sections, Object.values(SECTION_WIDTHS));
  const cells = addSettingsSheets(book, working, settings);
  const sections = fillSections(book, target, assessLives(isTable ? source.rows : [source], settings), cells);

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  if (isTable) {
    addCounts(book, sheet, sections, cells.guard, countLeftOut(source.problems));
    addDoubts(sheet, source.reports, book.lang);
    addHeading(sheet, text.shortest);
    cells.close();
  } else {
    for (const key of [...INPUT_KEYS, ...RESULT_KEYS])
      target.sheet.define(sections.ranges[key], { name: LIFE_PREFIX + key });
    cells.close(sections.faults);
  }
  addSection(book, sheet, sections, cells);
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  addRemark(sheet, text.scope);
  if (isTable) addSourceSheets(book, source);
  working.moveToEnd();
  return book;
}
