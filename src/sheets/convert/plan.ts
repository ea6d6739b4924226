/** What to write so that the sheets we built no longer need the add-in, or so that their dead calls run again. */
import { NO_RESULT } from '../common/inputs';
import { call } from '../model/formula';
import { renderFormula, type Naming } from '../model/render';
import { FORMS_OF_THE_SHEET, nativeFormOf, WITHOUT_NATIVE_FORM } from './forms';
import { callCells, cellAt, isUnknownName, replaceCalls, retyped, type CallCell, type SheetText } from './sheet-text';

// Calls that were entered before the add-in loaded stay #NAME? until they are entered again (OfficeDev/office-js#6611).

/** Each cell of a Ctrl+Shift+Enter array shows the same text, and entering them one by one would break it. */
function mayBeArray(sheet: SheetText, { row, column, formula }: CallCell): boolean {
  return [-1, 1].some((step) =>
    [cellAt(sheet, row + step, column), cellAt(sheet, row, column + step)].some((cell) => cell?.formula === formula),
  );
}

/**
 * The formulas to enter again: the user's that show #NAME?, and all of ours once any does, because a guard may be
 * hiding the error.
 */
export function planRefresh(sheets: readonly SheetText[]): CallCell[] {
  const calls = sheets.flatMap((sheet) => callCells(sheet).map((cell) => ({ sheet, cell })));
  if (!calls.some(({ cell }) => isUnknownName(cell.value))) return [];
  return calls
    .filter(({ sheet, cell }) => cell.isOurs || (isUnknownName(cell.value) && !mayBeArray(sheet, cell)))
    .map(({ cell }) => ({ ...cell, formula: retyped(cell.formula) }));
}

/** Its formula and value are those before the change. */
export interface Change extends CallCell {
  /** With its `=`. Without one, the cell keeps its present value as a constant. */
  readonly native?: string;
}

/**
 * `own`: the user wrote it. `edited`: it is no longer as we wrote it. `no-result`: it shows an error or a dash.
 * `too-long`: its native form would pass Excel's limit.
 */
type KeptReason = 'own' | 'edited' | 'no-result' | 'too-long';

interface KeptCall extends CallCell {
  readonly reason: KeptReason;
}

export interface Conversion {
  readonly changes: readonly Change[];
  /** The cells that still call the add-in. */
  readonly kept: readonly KeptCall[];
}

const MAX_FORMULA_LENGTH = 8192;
/** The text holds the workbook's own names and addresses, so there is nothing to name. */
const AS_WRITTEN: Naming = { sheetName: (sheet) => sheet.name, definedName: (name) => name };

/** While an input is wrong, a table's own formulas show errors, also where the add-in is not running. */
const isVoid = ({ cells }: SheetText): boolean =>
  cells.some((line) => line.some(({ isError, value }) => isError && !isUnknownName(value)));

function outcomeOf(cell: CallCell, sheet: SheetText, isDead: boolean): KeptReason | { native?: string } {
  const { formula, value, isError, ids, isOurs } = cell;
  if (!isOurs) return 'own';
  const hasResult = !isDead && !isError && value !== NO_RESULT;
  if (ids.some((id) => WITHOUT_NATIVE_FORM.has(id))) return hasResult ? {} : 'no-result';
  // Where a function refuses its arguments, built-in arithmetic would give a plausible number.
  if (isError && !isUnknownName(value)) return 'no-result';
  if (ids.some((id) => FORMS_OF_THE_SHEET.has(id)) && (value === NO_RESULT || isVoid(sheet))) return 'no-result';
  const tree = replaceCalls(formula.slice(1), (id, args) => call(id, args, nativeFormOf(id, args, sheet)));
  const native = renderFormula(tree, { style: 'native', naming: AS_WRITTEN });
  if (native === undefined) return 'edited';
  return native.length < MAX_FORMULA_LENGTH ? { native: `=${native}` } : 'too-long';
}

export function planConversion(sheets: readonly SheetText[]): Conversion {
  const changes: Change[] = [];
  const kept: KeptCall[] = [];
  for (const sheet of sheets) {
    const cells = callCells(sheet);
    // While functions do not run, even a cell without an error may only be showing what IFERROR put in its place.
    const isDead = cells.some(({ isOurs, value }) => isOurs && isUnknownName(value));
    for (const cell of cells) {
      const outcome = outcomeOf(cell, sheet, isDead);
      if (typeof outcome === 'string') kept.push({ ...cell, reason: outcome });
      else changes.push({ ...cell, ...outcome });
    }
  }
  return { changes, kept };
}

/** Wide enough for rounding in either form, and far too narrow for a different meaning. */
const TOLERANCE = { relative: 1e-7, absolute: 1e-14 };

function isSame(before: unknown, after: unknown): boolean {
  if (typeof before !== 'number' || typeof after !== 'number') return before === after;
  return Math.abs(after - before) <= TOLERANCE.relative * Math.abs(before) + TOLERANCE.absolute;
}

/** The first changed cell whose value is no longer what the add-in gave. Without the add-in there is none to compare. */
export function firstDifference(
  changes: readonly Change[],
  after: readonly SheetText[],
): (Change & { found: unknown }) | undefined {
  if (changes.some(({ value }) => isUnknownName(value))) return undefined;
  for (const change of changes) {
    const sheet = after.find(({ name }) => name === change.sheet);
    const found = sheet && cellAt(sheet, change.row, change.column)?.value;
    if (!isSame(change.value, found)) return { ...change, found };
  }
  return undefined;
}
