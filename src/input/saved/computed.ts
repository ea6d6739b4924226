/** What is read back from the columns that GASRISK fills in. */
import { recordText } from '../../i18n/records/reading';
import { isBlank } from '../cells';
import { textOf, type GridCell } from '../grid';
import { RowList } from '../table/report';
import type { TableInfo, TableRow } from '../table/row';
import { DERIVED, derivedKey, derivedText, HELD, isDerivedKey, readHolds, typedText } from './keys';

export function computedCell(row: TableRow, key: string): GridCell {
  const index = row.table.computed.get(key);
  const cell = index === undefined ? undefined : row.cellAt(index);
  return isBlank(cell) ? undefined : cell;
}

/** Puts in force the holds whose cells are still as they were typed. */
export function applyHolds(row: TableRow): void {
  for (const { key, typed, message } of readHolds(computedCell(row, HELD))) {
    if (key === undefined) row.refuse(undefined, () => message);
    else if (typedText(row.cell(key)) === typed) row.hold(key, () => message);
  }
}

/** What was derived is derived anew, so whatever is typed over it is pointed out. Undefined where nothing was derived. */
export function watchDerived(table: TableInfo, isAsked: boolean): ((row: TableRow) => void) | undefined {
  const keys = [...table.computed.keys()].filter(isDerivedKey);
  if (keys.length === 0) return undefined;
  if (!isAsked && ['skp', 'pip'].map(derivedKey).some((key) => keys.includes(key)))
    table.warn((lang) => recordText[lang].logLeftBehind);
  const edited = new RowList();
  return (row) => {
    const cells = keys.map((key) => [key, computedCell(row, key)] as const);
    const built = textOf(computedCell(row, DERIVED));
    // With a column deleted, there is no telling.
    if (built && built.split('|').length !== keys.length) return;
    if (built ? derivedText(cells) === built : cells.every(([, cell]) => cell === undefined)) return;
    edited.addAndWarn(row.row, table.warn, (rows, lang) => recordText[lang].derivedEdited(rows));
  };
}
