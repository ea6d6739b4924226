/** In a live workbook of ours, every computed cell must still hold its formula. */
import type { OwnCells } from '../find/own-sheets';
import type { Ledger } from '../ledger';
import { hasFormula, isFilled } from '../spot';

export function checkFormulas(ledger: Ledger, { at, formulas, damaged }: OwnCells): void {
  if (damaged.length > 0) ledger.gap('cells-lost', ...damaged);
  const typed = formulas.filter((spot) => !hasFormula(spot));
  // The workbook was built in the `values` style, or pasted as values.
  if (typed.length >= formulas.length / 2) {
    ledger.gap('readings-fixed', at);
    return;
  }
  // A formula that gives no text is read from an .ods file as an empty cell, just like a note that was wiped.
  const keepsEmptyFormulas = formulas.some(({ cell }) => cell?.formula !== undefined && cell.value === '');
  for (const spot of typed) {
    if (keepsEmptyFormulas || isFilled(spot)) ledger.typedOver(spot);
    else ledger.gap('empty-notes', spot);
  }
}
