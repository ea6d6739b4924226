/** The sheets of Appendix 1 and the Act for one section. */
import { columnLetters } from '../../core/address';
import type { ActDetails } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import type { History } from '../../core/condition/section';
import { withActDefaults } from '../../i18n/acts/act';
import { appendixText } from '../../i18n/appendix/book';
import { auditText } from '../../i18n/audit/report';
import { historyText } from '../../i18n/records/history';
import { KEYS_NAME, keysToText, type KeyedCell } from '../../input/cell-keys';
import { addTitle } from '../common/blocks';
import { PARAMETER_WIDTHS } from '../common/parameter-table';
import { STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addHistory, fullPlace, historyWidths, isWorthShowing } from '../records/history';
import { ACT_WIDTHS } from './act-page';
import { fillAct } from './act-sheet';
import { nameOf, type Context } from './context';
import { addFindings } from './findings';
import { addInputs, factCell, INPUT_WIDTHS } from './inputs-sheet';
import { addJointTable, jointWidths } from './joint-sheet';
import { addTableSheet, putPageHead, type Page } from './layout';
import { addNoteLines, countOldPrices, noteList, type NoteLine } from './notes';
import { addParameters, addPricesSheet } from './parameters-sheet';
import { addProbabilityTable, addRiskBlocks, PROBABILITY_WIDTHS, RISK_WIDTHS } from './risk-sheets';
import { addScoreRemarks, addScoreTable, addScoreTotals, SCORE_WIDTHS } from './score-sheet';
import { putDue, putVerdict, startSummary } from './summary';
import { TRIAL_WIDTHS } from './trials';
import { addVerdict, type Appendix } from './verdict';

export interface AppendixOptions extends BookOptions {
  readonly act?: ActDetails;
}

type Sheets = Readonly<
  Record<'inputs' | 'score' | 'joint' | 'probability' | 'risk' | 'act' | 'parameters', Sheet> & { history?: Sheet }
>;

/** The first six print, on a page each, and a history after them. The tables repeat the parameters, and the Act names those that were changed. */
function addSheets(book: Book, { profile, section }: Assessment): Sheets {
  const names = appendixText[book.lang].sheets;
  const portrait = { onePage: true };
  const landscape = { onePage: true, landscape: true };
  const sheets = {
    inputs: book.addSheet(names.inputs, INPUT_WIDTHS),
    score: addTableSheet(book, names.score, SCORE_WIDTHS, portrait),
    joint: addTableSheet(book, names.joint, jointWidths(profile), landscape),
    probability: book.addSheet(names.probability, PROBABILITY_WIDTHS, landscape),
    risk: book.addSheet(names.risk, RISK_WIDTHS, landscape),
    act: book.addSheet(names.act, ACT_WIDTHS, portrait),
    history: isWorthShowing(section.history)
      ? book.addSheet(historyText[book.lang].name, historyWidths(section), { repeatRows: { row: 0, rows: 1 } })
      : undefined,
    parameters: book.addSheet(names.parameters, PARAMETER_WIDTHS),
  };
  sheets.parameters.leaveUnprinted();
  return sheets;
}

/** `extend` adds any further sheet, before the checks are closed and the cells keyed. */
export function buildAppendix(
  assessment: Assessment,
  options: AppendixOptions,
  extend?: (appendix: Appendix) => void,
): Book {
  const { lang } = options;
  const book = new Book(appendixText[lang].book(assessment.section.id), options);
  const sheets = addSheets(book, assessment);
  const summary = startSummary(sheets.inputs, book);
  const working = new WorkingSheet(book, 1, TRIAL_WIDTHS);
  const { checks } = working;
  const { guard, close } = checks.guard(summary.guard, nameOf('errors'));
  const act = withActDefaults(options.act ?? {}, lang);
  const context: Context = { book, lang, assessment, act, guard, checks, working, quantities: new Map() };

  const { history } = assessment.section;
  const inputs = addInputs(sheets.inputs, context, (dates) =>
    sheets.history && history ? fillHistory(sheets.history, context, history, dates) : new Map(),
  );
  const on = (sheet: Sheet): Page => ({ ...context, sheet, inputs });
  if (sheets.history) putPageHead(on(sheets.history));
  const hasPriceBands = assessment.profile.priceBands.length > 0;
  const lookups = hasPriceBands ? addPricesSheet(context, factCell(inputs.typed, 'diameter')) : undefined;
  const parameters = addParameters(on(sheets.parameters), lookups);
  const table = addScoreTable(on(sheets.score), parameters.tolerance);
  const joint = addJointTable(on(sheets.joint));
  const ksvAfter = addScoreTotals(on(sheets.score), table, joint?.ksv);
  addProbabilityTable(on(sheets.probability), ksvAfter);
  const counts = addRiskBlocks(on(sheets.risk), ksvAfter);
  const verdict = addVerdict(on(sheets.risk), parameters);
  const oldPrices = countOldPrices(context, parameters);
  const appendix: Appendix = { ...context, inputs, parameters, table, joint, counts, verdict, oldPrices };
  const notes = addNoteLines(context, addFindings(sheets, appendix));

  if (table) addScoreRemarks(on(sheets.score), parameters.complete);
  const notesOn = (...codes: NoteLine['code'][]): NoteLine[] => notes.filter(({ code }) => codes.includes(code));
  sheets.score.addRow(noteList(on(sheets.score), notesOn('override', 'band-edge')));
  sheets.joint.addRow(noteList(on(sheets.joint), notesOn('leaks-discounted', 'tie', 'unknown-answers', 'assumed')));
  sheets.risk.addRow(noteList(on(sheets.risk), notes));
  putPageHead(on(sheets.inputs));
  putDue(sheets.inputs, appendix);
  putVerdict(summary, appendix, noteList(on(sheets.inputs), notes));
  fillAct({ ...appendix, sheet: sheets.act }, notes);
  extend?.(appendix);
  close();
  working.moveToEnd();
  return addKeys(book);
}

/** История prints alone, for an inspector, and gives the inputs their counts and growth. Its first row is for the page's head. */
function fillHistory(
  sheet: Sheet,
  { book, lang, checks, assessment: { section, profile } }: Context,
  history: History,
  dates: Readonly<Record<'asOf' | 'commissioned', Ref>>,
): ReadonlyMap<string, CellRef> {
  sheet.nextRow++;
  addTitle(sheet, historyText[lang].title);
  const where = fullPlace(section, lang);
  if (where) sheet.addRow({ value: where, style: STYLES.paragraph, columns: sheet.printedColumns });
  return addHistory({ sheet, lang, checks, section, profile, date: book.asOf, ...dates }, history);
}

const KEY_STYLE: CellStyle = { size: 8, color: '767676', align: 'left' };
const KEY_WIDTH = 12;

/** Gives every sheet of a finished book its unprinted column of keys, as `input/cell-keys.ts` describes it. */
function addKeys(book: Book): Book {
  book.sheets.forEach((sheet, index) => {
    const rows: KeyedCell[][] = [];
    for (const cell of sheet.cells) {
      const key = sheet.keyOf(cell) ?? [];
      const hasFormula = cell.formula !== undefined && book.style !== 'values';
      if (hasFormula || key.length > 0)
        (rows[cell.row] ??= []).push({ letters: columnLetters(cell.column), hasFormula, key });
    }
    const foot = Math.max(sheet.nextRow, ...sheet.cells.map((cell) => cell.row + cell.rows)) + 1;
    const letters = sheet.widths.map((_, column) => columnLetters(column));
    const column = sheet.addUnprintedColumn(KEY_WIDTH);
    rows.forEach((cells, row) => sheet.put(row, column, { value: keysToText(cells), style: KEY_STYLE }));
    sheet.put(foot - 1, column, { value: auditText[book.lang].keys, style: KEY_STYLE });
    [...letters, rows.flat().length].forEach((value, at) => sheet.put(foot, at, { value, style: KEY_STYLE }));
    sheet.names.push({ ...sheet.at(0, 0, foot + 1, column + 1), name: nameOf(`${KEYS_NAME}${index + 1}`) });
  });
  return book;
}
