/** Asks the user's own Excel what no test without Excel can settle, and reports it as text to copy. */
import { itemAt } from '../../core/lists';
import { VERSION } from '../../core/version';
import { UNWATCHED, type Work } from '../../core/work';
import { describeError, UserError } from '../../i18n/errors';
import { formatFixed, formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { listFinishes, type Finish } from '../../i18n/office/excel';
import { selfCheckText, type TrialKey } from '../../i18n/office/self-check';
import { toolErrors } from '../../i18n/office/tools';
import { callCells, isPending, isUnknownName } from '../../sheets/convert/sheet-text';
import type { Area, BookModel } from '../../sheets/model/model';
import { finishing, onSheet, sendSteps } from './batches';
import { MAX_ADDIN_CALLS } from './choose-style';
import { readOpenSheets } from './convert';
import { continueInExcel, pause, rangeOn } from './excel';
import { keepWork, readWork } from './kept-work';
import { removeSheets, temporaryName } from './own-sheets';
import { selectCell, selectedRow } from './read-grid';
import { loadBook, trialBook, type Seen, type Trial } from './self-check-sheets';
import { addBookToWorkbook } from './write-book';

interface SelfCheckReport {
  /** It holds nothing from the user's workbook but two counts. */
  readonly text: string;
  readonly failures: number;
}

const FAILED = '[!]';

/** A line of the report. What neither passed nor failed is only noted. */
const lineOf = (text: string, passed?: boolean): string =>
  `${passed === undefined ? '[i]' : passed ? '[+]' : FAILED} ${text}`;

/** Above any version that has been released. */
const NEWEST_MINOR = 30;

function versionOf(set: string): string {
  const minors = Array.from({ length: NEWEST_MINOR }, (_, index) => NEWEST_MINOR - index);
  const minor = minors.find((candidate) => Office.context.requirements.isSetSupported(set, `1.${candidate}`));
  return `${set} ${minor === undefined ? '—' : `1.${minor}`}`;
}

function hostLines(): string[] {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    lineOf(`Excel ${diagnostics.version}, ${diagnostics.platform}, ${displayLanguage} / ${contentLanguage}`),
    lineOf(['ExcelApi', 'CustomFunctionsRuntime', 'SharedRuntime'].map(versionOf).join(', ')),
  ];
}

function trialLine({ key, width = 1, passes }: Trial, row: readonly Seen[], lang: Lang): string {
  const first = itemAt(row, 0);
  const texts = row.slice(0, width).map(({ text }) => text);
  const shown = key === 'formula' ? `${first.local} → ${first.text}` : texts.join(' | ');
  return lineOf(`${selfCheckText[lang].trials[key]}: ${shown}`, passes?.(first, row));
}

/** It passes unless it throws. */
function attemptLine(attempt: Promise<void>, passed: string, failed: string, lang: Lang): Promise<string> {
  return attempt.then(
    () => lineOf(passed, true),
    (error: unknown) => lineOf(`${failed} ${describeError(error, lang)}`, false),
  );
}

const POLL_MS = 250;
const PATIENCE_MS = 30_000;

function readSeen(sheet: string, area: Area): Promise<Seen[][]> {
  return continueInExcel(async (context) => {
    const range = rangeOn(context.workbook, sheet, area);
    range.load('values,valueTypes,text,formulasLocal');
    await context.sync();
    const { values, valueTypes, text, formulasLocal } = range;
    return values.map((line, row) =>
      line.map((value, column) => ({
        value,
        isError: valueTypes[row]?.[column] === 'Error',
        text: text[row]?.[column] ?? '',
        local: String(formulasLocal[row]?.[column]),
      })),
    );
  });
}

interface Tried {
  readonly rows: Seen[][];
  readonly refused: readonly Finish[];
  readonly writeMs: number;
  readonly totalMs: number;
}

/** Adds the book, waits for its functions, reads `area`, and removes the book whatever happens. */
async function tryOut(
  { book, area }: { book: BookModel; area: Area },
  work: Work,
  whileThere?: (sheet: string) => Promise<unknown>,
): Promise<Tried> {
  const start = Date.now();
  const { sheets, names, refused } = await addBookToWorkbook(book, work);
  const writeMs = Date.now() - start;
  try {
    await whileThere?.(itemAt(sheets, 0));
    for (;;) {
      const rows = await readSeen(itemAt(sheets, 0), area);
      const totalMs = Date.now() - start;
      const pending = rows.filter((row) => row.some(({ value }) => isPending(value))).length;
      if (pending === 0 || totalMs > PATIENCE_MS) return { rows, refused, writeMs, totalMs };
      await work.step(rows.length - pending, rows.length);
      await pause(POLL_MS);
    }
  } finally {
    await removeSheets(sheets, names);
  }
}

async function tryLoad(lang: Lang, work: Work): Promise<string> {
  const { rows, writeMs, totalMs } = await tryOut(loadBook(lang, MAX_ADDIN_CALLS), work);
  const right = rows.filter(([cell], index) => cell?.value === 2 * (index + 1)).length;
  const seconds = (ms: number): string => formatFixed(ms / 1000, 1, lang);
  const counts = [formatWhole(right, lang), formatWhole(rows.length, lang)] as const;
  return lineOf(selfCheckText[lang].load(...counts, seconds(writeMs), seconds(totalMs)), right === rows.length);
}

async function tryKeeping(): Promise<void> {
  const [key, text] = [temporaryName(), JSON.stringify(['Проверка', 0.5])];
  await keepWork(key, text);
  const kept = await readWork().finally(() => keepWork(key, undefined));
  if (kept.texts.get(key) !== text) throw new UserError((lang) => selfCheckText[lang].keptChanged);
}

/** What a command asks of Excel: to show the pane, to select a cell, and to tell which is selected. */
async function tryCommands(sheet: string): Promise<void> {
  if (!Office.actions || !Office.addin) throw new UserError((lang) => selfCheckText[lang].noActions);
  await Office.addin.showAsTaskpane();
  await selectCell(sheet, { row: 2, column: 1 });
  const at = await selectedRow();
  if (at.sheet !== sheet || at.row !== 3 || at.column !== 1)
    throw new UserError((lang) => selfCheckText[lang].otherCell);
}

export async function selfCheck(lang: Lang, work: Work = UNWATCHED): Promise<SelfCheckReport> {
  const { sheet: active } = await selectedRow();
  const { sheets, manualCalculation } = await readOpenSheets(work);
  if (manualCalculation) throw new UserError((reader) => toolErrors[reader].manualCalculation);
  const calls = sheets.flatMap(callCells);
  const dead = calls.filter(({ value }) => isUnknownName(value)).length;

  const text = selfCheckText[lang];
  const { trials, ...scratch } = trialBook(lang);
  const commands: string[] = [];
  const { rows, refused } = await tryOut(scratch, work, async (sheet) =>
    commands.push(await attemptLine(tryCommands(sheet), text.commands, text.noCommands, lang)),
  );
  const functionsRun = rows[0]?.[0]?.isError === false;
  const load = functionsRun ? await tryLoad(lang, work) : lineOf(text.noLoad, false);
  const keeping = await attemptLine(tryKeeping(), text.kept, text.notKept, lang);
  await sendSteps(onSheet(active, [finishing('activate', 1, (sheet) => sheet.activate())]), UNWATCHED);

  const tried = (...keys: TrialKey[]): string[] =>
    trials.flatMap((trial, index) => (keys.includes(trial.key) ? trialLine(trial, itemAt(rows, index), lang) : []));
  const answers = [
    [...hostLines(), ...tried('function'), ...commands],
    tried('blank', 'blankRefused', 'blankInRange', 'skipped', 'commaText', 'errorCell'),
    tried('formula', 'numberFormat', 'date', 'texts'),
    tried('refusal', 'russian', 'spill'),
    [lineOf(text.existing(calls.length, dead), calls.length > 0 ? dead === 0 : undefined), keeping],
    [refused.length > 0 ? lineOf(text.refused(listFinishes(refused, lang)), false) : lineOf(text.features, true), load],
  ];
  const sections = text.questions.map(({ title, byHand }, index) =>
    [`${index + 1}. ${title}`, ...itemAt(answers, index), ...(byHand ? [`[?] ${byHand}`] : [])].join('\n'),
  );
  return {
    text: [`${text.heading(VERSION)}\n${text.legend}`, ...sections].join('\n\n'),
    failures: answers.flat().filter((line) => line.startsWith(FAILED)).length,
  };
}
