/** Asks the user's own Excel what no test without Excel can settle, and reports it as text to copy. */
import { itemAt } from '../../core/lists';
import { VERSION } from '../../core/version';
import { UNWATCHED, type Work } from '../../core/work';
import { describeError, UserError } from '../../i18n/errors';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { listFinishes, type Finish } from '../../i18n/office/excel';
import { selfCheckText, type TrialKey } from '../../i18n/office/self-check';
import { toolErrors } from '../../i18n/office/tools';
import { callCells, isPending, isUnknownName } from '../../sheets/convert/sheet-text';
import type { Area, BookModel } from '../../sheets/model/model';
import { finishing, onSheet, sendSteps } from './batches';
import { MAX_ADDIN_CALLS } from './choose-style';
import { readOpenSheets } from './convert';
import { continueInExcel, pause, rangeAt } from './excel';
import { keepWork, readWork } from './kept-work';
import { removeSheets, temporaryName } from './own-sheets';
import { selectCell, selectedRow } from './read-grid';
import { loadBook, trialBook, type Seen, type Trial } from './self-check-sheets';
import { addBookToWorkbook } from './write-book';

// The self-check as text to copy. It holds nothing from the user's workbook but two counts.

type Mark = 'passed' | 'failed' | 'noted' | 'byHand';
type Line = readonly [Mark, string];

const SIGNS: Readonly<Record<Mark, string>> = { passed: '[+]', failed: '[!]', noted: '[i]', byHand: '[?]' };
/** Above any version that has been released. */
const NEWEST_MINOR = 30;
const markOf = (passed: boolean): Mark => (passed ? 'passed' : 'failed');

function versionOf(set: string): string {
  const minors = Array.from({ length: NEWEST_MINOR }, (_, index) => NEWEST_MINOR - index);
  const minor = minors.find((candidate) => Office.context.requirements.isSetSupported(set, `1.${candidate}`));
  return `${set} ${minor === undefined ? '—' : `1.${minor}`}`;
}

function hostLines(): Line[] {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    ['noted', `Excel ${diagnostics.version}, ${diagnostics.platform}, ${displayLanguage} / ${contentLanguage}`],
    ['noted', ['ExcelApi', 'CustomFunctionsRuntime', 'SharedRuntime'].map(versionOf).join(', ')],
  ];
}

function trialLines({ trials }: SelfCheck, keys: readonly TrialKey[], lang: Lang): Line[] {
  return trials
    .filter(({ trial }) => keys.includes(trial.key))
    .map(({ trial: { key, width = 1, passes }, row }) => {
      const first = itemAt(row, 0);
      const texts = row.slice(0, width).map(({ text }) => text);
      const shown = key === 'formula' ? `${first.local} → ${first.text}` : texts.join(' | ');
      return [passes ? markOf(passes(first, row)) : 'noted', `${selfCheckText[lang].trials[key]}: ${shown}`];
    });
}

function loadLine({ load }: SelfCheck, lang: Lang): Line {
  const text = selfCheckText[lang];
  if (!load) return ['failed', text.noLoad];
  const count = (value: number): string => formatFixed(value, 0, lang);
  const seconds = (ms: number): string => formatFixed(ms / 1000, 1, lang);
  const line = text.load(count(load.right), count(load.calls), seconds(load.writeMs), seconds(load.totalMs));
  return [markOf(load.right === load.calls), line];
}

export function reportOf(check: SelfCheck, lang: Lang): { text: string; failures: number } {
  const text = selfCheckText[lang];
  const { calls, dead } = check.existing;
  const { refused, notKept, noCommands } = check;
  const tried = (error: unknown, passed: string, failed: string): Line =>
    error ? ['failed', `${failed} ${describeError(error, lang)}`] : ['passed', passed];
  const keeping = tried(notKept, text.kept, text.notKept);
  const finishes: Line =
    refused.length > 0 ? ['failed', text.refused(listFinishes(refused, lang))] : ['passed', text.features];
  const trials = (...keys: TrialKey[]): Line[] => trialLines(check, keys, lang);
  const answers: Line[][] = [
    [...hostLines(), ...trials('function'), tried(noCommands, text.commands, text.noCommands)],
    trials('blank', 'blankRefused', 'blankInRange', 'skipped', 'commaText', 'errorCell'),
    trials('formula', 'numberFormat', 'date', 'texts'),
    trials('refusal', 'russian', 'spill'),
    [[calls > 0 ? markOf(dead === 0) : 'noted', text.existing(String(calls), String(dead))], keeping],
    [finishes, loadLine(check, lang)],
  ];
  const sections = text.questions.map(({ title, byHand }, index) => {
    const lines = [...itemAt(answers, index), ...(byHand ? [['byHand', byHand] as const] : [])];
    return [`${index + 1}. ${title}`, ...lines.map(([mark, line]) => `${SIGNS[mark]} ${line}`)].join('\n');
  });
  return {
    text: [`${text.heading(VERSION)}\n${text.legend}`, ...sections].join('\n\n'),
    failures: answers.flat().filter(([mark]) => mark === 'failed').length,
  };
}

const POLL_MS = 250;
const PATIENCE_MS = 30_000;

interface SelfCheck {
  readonly trials: readonly { readonly trial: Trial; readonly row: readonly Seen[] }[];
  /** The GASRISK formulas that the workbook already had, and how many of them show #NAME?. */
  readonly existing: { readonly calls: number; readonly dead: number };
  /** What Excel would not do to the look of the scratch sheet. */
  readonly refused: readonly Finish[];
  /** Why work in hand cannot be kept in this workbook, if it cannot. */
  readonly notKept?: unknown;
  /** Why the commands of the ribbon and the cell's menu cannot work, if they cannot. */
  readonly noCommands?: unknown;
  /** Absent where the functions do not run. */
  readonly load?: {
    readonly calls: number;
    readonly right: number;
    readonly writeMs: number;
    readonly totalMs: number;
  };
}

function readSeen(sheet: string, area: Area): Promise<Seen[][]> {
  return continueInExcel(async (context) => {
    const range = rangeAt(context.workbook.worksheets.getItem(sheet), area);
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

async function tryLoad(lang: Lang, work: Work): Promise<SelfCheck['load']> {
  const { rows, writeMs, totalMs } = await tryOut(loadBook(lang, MAX_ADDIN_CALLS), work);
  const right = rows.filter(([cell], index) => cell?.value === 2 * (index + 1)).length;
  return { calls: rows.length, right, writeMs, totalMs };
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
  await selectCell(sheet, 'B3');
  const at = await selectedRow();
  if (at.sheet !== sheet || at.row !== 3 || at.column !== 1)
    throw new UserError((lang) => selfCheckText[lang].otherCell);
}

export async function runSelfCheck(lang: Lang, work: Work = UNWATCHED): Promise<SelfCheck> {
  const { sheet: active } = await selectedRow();
  const { sheets, manualCalculation } = await readOpenSheets(work);
  if (manualCalculation) throw new UserError((reader) => toolErrors[reader].manualCalculation);
  const calls = sheets.flatMap(callCells);
  const existing = { calls: calls.length, dead: calls.filter(({ value }) => isUnknownName(value)).length };
  const { trials, ...scratch } = trialBook(lang);
  let noCommands: unknown;
  const { rows, refused } = await tryOut(scratch, work, (sheet) =>
    tryCommands(sheet).catch((error) => (noCommands = error)),
  );
  const functionsRun = rows[0]?.[0]?.isError === false;
  const load = functionsRun ? await tryLoad(lang, work) : undefined;
  const notKept = await tryKeeping().catch((error: unknown) => error);
  await sendSteps(onSheet(active, [finishing('activate', 1, (sheet) => sheet.activate())]), UNWATCHED);
  return {
    trials: trials.map((trial, index) => ({ trial, row: itemAt(rows, index) })),
    existing,
    refused,
    notKept,
    noCommands,
    load,
  };
}
