/** The trunk-line workbook: both failure rates, and the casing study that they feed. */
import { recordOf } from '../../core/lists';
import { METHODS } from '../../core/trunk/parameters';
import type { Plan } from '../../core/trunk/plan';
import { isSite, type Study } from '../../core/trunk/study';
import { sheetText } from '../../i18n/common/sheet';
import { caveatText } from '../../i18n/trunk/caveats';
import { planText } from '../../i18n/trunk/plan';
import { studySheetText, trunkSheetNames } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { inUnits } from '../../i18n/trunk/terms';
import { addRemark, addTitle, addWarning } from '../common/blocks';
import { PARAMETER_WIDTHS } from '../common/parameter-table';
import { addGuardRow, WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { fillCauseSheets } from './cause-sheet';
import { TRUNK_PREFIX } from './cells';
import { fillChartSheet, fillMapSheet } from './chart-sheet';
import { fillFireSheet } from './fire-sheet';
import { addIntegrals } from './integral-sheet';
import { fillPlanSheet } from './plan-sheet';
import { FACTOR_WIDTHS, fillScoreSheet } from './score-sheet';
import { addStudyInputs } from './study-inputs';
import { addMethodResults, addVerdict, typedRatesNote, VERDICT_ROWS } from './study-sheet';

interface TrunkBookOptions extends BookOptions {
  /** Of the tables that the buildings and the scores were read from. */
  readonly doubts?: readonly string[];
}

/** With more buildings, each method's table starts a page. */
const MOST_ON_ONE_PAGE = 5;

/** The study, the scores and the causes each count their own faults. */
const GUARDS = { study: 0, scores: 1, causes: 2 } as const;

function hintFor({ style, lang }: BookOptions): string {
  if (style === 'values') return sheetText[lang].valuesHint;
  return style === 'native' ? studySheetText[lang].fixed(trunkSheetNames[lang].integrals) : sheetText[lang].inputsHint;
}

/** With several buildings their plan leads the book. */
export function buildTrunk(study: Study, options: TrunkBookOptions, plan?: Plan): Book {
  const [{ lang, doubts = [] }, { pipeline }] = [options, study];
  const [text, names, onePage] = [studySheetText[lang], trunkSheetNames[lang], { onePage: true }];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book, Object.keys(GUARDS).length);
  const planSheet = plan && isSite(study) ? book.addSheet(names.plan, [34, 14, 15, 15, 15, 28], onePage) : undefined;
  const main = working.addSheet(names.study, [34, 13, 15, 13, 14, 24, 14, 23], onePage);
  const charts = book.addSheet(names.charts, [16, 16, 16, 16, 16, 16]);
  const map = book.addSheet(names.map, [30, 16, 88], { landscape: true, onePage: true });
  const scores = working.addSheet(names.scores, FACTOR_WIDTHS, onePage, GUARDS.scores);
  const causes = working.addSheet(names.causes, PARAMETER_WIDTHS, onePage, GUARDS.causes);
  const coefficients = working.addSheet(names.coefficients, PARAMETER_WIDTHS, onePage, GUARDS.causes);
  const fires = working.addSheet(names.fires, [44, 14, 14, 14, 14, 22]);
  const integrals = book.addSheet(names.integrals, [64, 20, 20, 16, 20, 12]);
  working.moveToEnd();

  const { sheet } = main;
  for (const own of planSheet ? [planSheet, sheet] : [sheet]) {
    addTitle(own, own === sheet ? text.title : planText[lang].title);
    addRemark(own, `${caveatText[lang].screening} ${caveatText[lang].assumptions.size}`);
    for (const value of doubts) addWarning(own, value);
  }
  if (planSheet) addRemark(sheet, `${planText[lang].onSheet(names.plan)} ${planText[lang].alone}`);
  const verdictRows = sheet.keepRows(VERDICT_ROWS);
  const inputs = addStudyInputs(main, study);
  const { guard, close } = addGuardRow(main, `${TRUNK_PREFIX}errors`);
  addTitle(integrals, text.integralsTitle);
  addRemark(integrals, text.integralsHint);
  integrals.leaveUnprinted();

  const scored = fillScoreSheet(scores, pipeline, typedRatesNote(inputs, 'gazprom', lang));
  const byCause = fillCauseSheets({ causes, coefficients, integrals }, pipeline, typedRatesNote(inputs, 'mchs', lang));
  const rates = { gazprom: scored.rates, mchs: byCause.rates };
  const { models, r100 } = fillFireSheet(fires, pipeline, inputs.sources, rates);
  const parts = { study, inputs, guard, lang, working, text, words: studyText[lang], unit: inUnits(lang) };
  const shown = { ...parts, sheet, integrals: addIntegrals(integrals, parts, models) };

  const breaksBefore: number[] = [];
  const results = recordOf(METHODS, (method) => {
    breaksBefore.push(sheet.nextRow);
    return addMethodResults(shown, method);
  });
  if (study.buildings.length > MOST_ON_ONE_PAGE) sheet.page = { breaksBefore };
  verdictRows(() => addVerdict(shown, results, { r100, diameter: byCause.diameter, score: scored.score }));
  sheet.addGap();
  addRemark(sheet, studyText[lang].beyondEnds);
  addRemark(sheet, hintFor(options));
  if (plan && planSheet) fillPlanSheet({ ...shown, sheet: planSheet }, plan);
  close(scored.guard, byCause.guard);
  fillChartSheet({ ...shown, sheet: charts });
  fillMapSheet({ ...shown, sheet: map });
  return book;
}
