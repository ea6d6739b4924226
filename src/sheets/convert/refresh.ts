/** Calls that were entered before the add-in loaded stay #NAME? until they are entered again (OfficeDev/office-js#6611). */
import { callCells, retyped, type CallCell } from './calls-in-text';
import { cellAt, isUnknownName, type SheetText } from './sheet-text';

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
