/** The sheets of Appendix 1 and the Act for one section. */
import { columnLetters } from '../../core/address';
import type { ActDetails } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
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
import type { CellStyle, PageSetup } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addHistory, fullPlace, historyWidths, isWorthShowing } from '../records/history';
import { ACT_WIDTHS, fillAct } from './act-page';
import { named, nameOf, type Context, type Page } from './context';
import { addInputs, addSection, addSummary, guardPlace, INPUT_WIDTHS, SUMMARY_ROWS } from './inputs-sheet';
import { addJointTable, jointWidths } from './joint-sheet';
import { addTableSheet, putPageHead } from './layout';
import { addNotes, noteList, type NoteLine } from './notes';
import { addParameters } from './parameters-sheet';
import { addProbabilityTable, addRiskBlocks, PROBABILITY_WIDTHS, RISK_WIDTHS } from './risk-sheets';
import { addScoreTable, addScoreTotals, SCORE_WIDTHS } from './score-sheet';
import { TRIAL_WIDTHS, type Appendix } from './trials';
import { addVerdict } from './verdict';

export interface AppendixOptions extends BookOptions {
  readonly act?: ActDetails;
}

const PORTRAIT: PageSetup = { onePage: true };
const LANDSCAPE: PageSetup = { onePage: true, landscape: true };

/**
 * The first six sheets print, on a page each, and a history after them. The tables repeat the parameters, and the Act
 * names those that were changed. `extend` adds any further sheet, before the checks are closed and the cells keyed.
 */
export function buildAppendix(
  assessment: Assessment,
  options: AppendixOptions,
  extend?: (appendix: Appendix) => void,
): Book {
  const [{ lang }, { section, profile }] = [options, assessment];
  const { book: title, sheets: names } = appendixText[lang];
  const book = new Book(title(section.id), options);
  const inputs = book.addSheet(names.inputs, INPUT_WIDTHS);
  const score = addTableSheet(book, names.score, SCORE_WIDTHS, PORTRAIT);
  const joint = addTableSheet(book, names.joint, jointWidths(profile), LANDSCAPE);
  const probability = book.addSheet(names.probability, PROBABILITY_WIDTHS, LANDSCAPE);
  const risk = book.addSheet(names.risk, RISK_WIDTHS, LANDSCAPE);
  const actSheet = book.addSheet(names.act, ACT_WIDTHS, PORTRAIT);
  const working = new WorkingSheet(book, 1, TRIAL_WIDTHS);
  const { guard, close } = working.checks.guard(guardPlace(inputs), nameOf('errors'));
  const act = withActDefaults(options.act ?? {}, lang);
  const context: Context = { book, lang, assessment, act, guard, checks: working.checks, working, facts: new Map() };
  const on = (sheet: Page['sheet']): Page => ({ ...context, sheet });

  const fillTop = inputs.keepRows(SUMMARY_ROWS);
  addSection(on(inputs));
  const history = isWorthShowing(section.history)
    ? book.addSheet(historyText[lang].name, historyWidths(section), { repeatRows: { row: 0, rows: 1 } })
    : undefined;
  const signatories = addInputs(on(inputs), history && fillHistory(on(history)));
  if (history) putPageHead(on(history));
  const pricesAt = addParameters(on(book.addSheet(names.parameters, PARAMETER_WIDTHS)));
  const [groups, influence] = [addScoreTable(on(score)), addJointTable(on(joint))];
  const appendix: Appendix = { ...context, groups, joint: influence, pricesAt };
  const ksvAfter = addScoreTotals(on(score));
  addProbabilityTable(on(probability), ksvAfter);
  addRiskBlocks(on(risk), ksvAfter);
  addVerdict(on(risk));

  const notes = addNotes({ score, joint, risk }, appendix);
  const notesOn = (...codes: NoteLine['code'][]): NoteLine[] => notes.filter(({ code }) => codes.includes(code));
  score.addRow(noteList(on(score), notesOn('override', 'band-edge')));
  joint.addRow(noteList(on(joint), notesOn('leaks-discounted', 'tie', 'unknown-answers', 'assumed')));
  risk.addRow(noteList(on(risk), notes));
  fillTop(() => addSummary(on(inputs), noteList(on(inputs), notes)));
  fillAct(on(actSheet), signatories, notes);
  extend?.(appendix);
  close();
  working.moveToEnd();
  return addKeys(book);
}

/** История prints alone, for an inspector, and gives the inputs their counts and growth. Its first row is for the page's head. */
function fillHistory(page: Page): ReadonlyMap<string, CellRef> | undefined {
  const { sheet, book, lang, checks } = page;
  const { section, profile } = page.assessment;
  sheet.nextRow++;
  addTitle(sheet, historyText[lang].title);
  const where = fullPlace(section, lang);
  if (where) sheet.addRow({ value: where, style: STYLES.paragraph, columns: sheet.printedColumns });
  const dates = { date: book.asOf, asOf: named(page, 'asOf'), commissioned: named(page, 'commissioned') };
  return section.history && addHistory({ sheet, lang, checks, section, profile, ...dates }, section.history);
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
