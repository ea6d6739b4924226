/** The trunk-line workbook: both failure rates, and the casing study that they feed. */
import { recordOf } from '../../core/lists';
import { METHODS } from '../../core/trunk/parameters';
import { planSite, type Plan } from '../../core/trunk/plan';
import { isSite, type Study } from '../../core/trunk/study';
import { sheetText } from '../../i18n/common/sheet';
import { caveatText } from '../../i18n/trunk/caveats';
import { planText } from '../../i18n/trunk/plan';
import { studySheetText, trunkSheetNames } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { inUnits } from '../../i18n/trunk/terms';
import { addRemark, addTitle } from '../common/blocks';
import { CAUTION } from '../common/figures';
import { PARAMETER_WIDTHS } from '../common/parameter-table';
import { addGuardRow, shownIf, WorkingSheet, type InputSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import type { Sheet } from '../model/sheet';
import { fillCauseSheets, type CauseSheets } from './cause-sheet';
import { TRUNK_PREFIX } from './cells';
import { fillChartSheet, fillMapSheet } from './chart-sheet';
import { fillFireSheet } from './fire-sheet';
import { addIntegrals } from './integral-sheet';
import { mapPicture } from './map/draw';
import { addPlanSummary, fillPlanSheet, PLAN_ROWS, type Planned } from './plan-sheet';
import { FACTOR_WIDTHS, fillScoreSheet } from './score-sheet';
import { addStudyInputs } from './study-inputs';
import { addMethodResults, addVerdict, typedRatesNote, VERDICT_ROWS } from './study-sheet';

interface Sheets extends CauseSheets, Readonly<Record<'main' | 'scores' | 'fires', InputSheet>> {
  readonly plan?: Sheet;
  readonly charts: Sheet;
  readonly map: Sheet;
}

interface TrunkBookOptions extends BookOptions {
  /** Of the tables that the buildings and the scores were read from. */
  readonly doubts?: readonly string[];
}

/** With more buildings, each method's tables start a page. */
const MOST_ON_ONE_PAGE = 5;

/** The study, the scores and the causes each count their own faults. */
const GUARDS = { study: 0, scores: 1, causes: 2 } as const;

function addSheets(book: Book, working: WorkingSheet, hasPlan: boolean): Sheets {
  const names = trunkSheetNames[book.lang];
  const onePage = { onePage: true };
  return {
    main: working.addSheet(names.study, [40, 13, 15, 14, 15, 24]),
    plan: hasPlan ? book.addSheet(names.plan, [34, 14, 15, 15, 15, 28], onePage) : undefined,
    charts: book.addSheet(names.charts, [16, 16, 16, 16, 16, 16]),
    map: book.addSheet(names.map, [135], { landscape: true, onePage: true }),
    scores: working.addSheet(names.scores, FACTOR_WIDTHS, onePage, GUARDS.scores),
    causes: working.addSheet(names.causes, PARAMETER_WIDTHS, onePage, GUARDS.causes),
    coefficients: working.addSheet(names.coefficients, PARAMETER_WIDTHS, onePage, GUARDS.causes),
    fires: working.addSheet(names.fires, [44, 14, 14, 14, 14, 22]),
    integrals: book.addSheet(names.integrals, [52, 20, 20, 16, 20, 12]),
  };
}

function hintFor({ style, lang }: BookOptions): string {
  if (style === 'values') return sheetText[lang].valuesHint;
  return style === 'native' ? studySheetText[lang].fixed(trunkSheetNames[lang].integrals) : sheetText[lang].inputsHint;
}

/** `map` is the study's picture; see `mapPicture`. */
export function trunkBook(study: Study, map: Uint8Array, options: TrunkBookOptions, planned?: Planned): Book {
  const { lang } = options;
  const { pipeline } = study;
  const text = studySheetText[lang];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book, Object.keys(GUARDS).length);
  const sheets = addSheets(book, working, planned !== undefined);
  working.moveToEnd();
  const { sheet } = sheets.main;
  addTitle(sheet, text.title);
  addRemark(sheet, `${caveatText[lang].screening} ${caveatText[lang].assumptions.size}`);
  for (const value of options.doubts ?? []) sheet.addRow({ value, style: CAUTION, columns: sheet.printedColumns });
  const planRows = sheet.keepRows(planned ? PLAN_ROWS : 0);
  if (planned) addRemark(sheet, `${planText[lang].onSheet(trunkSheetNames[lang].plan)} ${planText[lang].alone}`);
  const verdictRows = sheet.keepRows(VERDICT_ROWS);
  const inputs = addStudyInputs(sheets.main, study);
  const { guard, close } = addGuardRow(sheets.main, `${TRUNK_PREFIX}errors`);
  addTitle(sheets.integrals, text.integralsTitle);
  addRemark(sheets.integrals, `${text.integralsHint} ${options.style === 'native' ? hintFor(options) : ''}`.trim());

  const scored = fillScoreSheet(sheets.scores, pipeline, shownIf(typedRatesNote(inputs, 'gazprom', lang)));
  const byCause = fillCauseSheets(sheets, pipeline, shownIf(typedRatesNote(inputs, 'mchs', lang)));
  const rates = { gazprom: scored.rates, mchs: byCause.rates };
  const fires = fillFireSheet(sheets.fires, pipeline, { sources: inputs.sources, rates, guard });
  const parts = { study, inputs, guard, lang, working, text, words: studyText[lang], unit: inUnits(lang) };
  const shown = { ...parts, sheet, integrals: addIntegrals(sheets.integrals, parts, fires.models) };

  const results = recordOf(METHODS, (method) => addMethodResults(shown, method));
  const breaksBefore = METHODS.map((method) => results[method].top);
  sheet.page = study.buildings.length > MOST_ON_ONE_PAGE ? { breaksBefore } : { onePage: true };
  const watched = { r100: fires.r100, diameter: byCause.diameter, score: scored.score };
  verdictRows(() => addVerdict(shown, results, watched));
  sheet.addGap();
  addRemark(sheet, studyText[lang].beyondEnds);
  addRemark(sheet, hintFor(options));
  if (planned && sheets.plan) {
    const cells = fillPlanSheet({ ...shown, sheet: sheets.plan }, planned);
    planRows(() => addPlanSummary(shown, cells));
  }
  close(scored.guard, byCause.guard);
  fillChartSheet({ ...shown, sheet: sheets.charts });
  fillMapSheet({ ...shown, sheet: sheets.map }, map);
  return book;
}

/** Several buildings get a plan, which is searched for here unless it is given. */
export async function buildTrunk(study: Study, options: TrunkBookOptions, found?: Plan): Promise<Book> {
  const plan = isSite(study) ? (found ?? (await planSite(study))) : undefined;
  const planned = plan && { plan, map: await mapPicture(study, options.lang, plan) };
  return trunkBook(study, await mapPicture(study, options.lang), options, planned);
}
