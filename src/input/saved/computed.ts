/** What is read back from the columns that GASRISK fills in. */
import { columnLetters } from '../../core/address';
import type { FactValue, Section } from '../../core/condition/section';
import { recordText } from '../../i18n/records/reading';
import { isBlank } from '../cells';
import { isErrorCell, textOf, type GridCell } from '../grid';
import type { TableInfo, TableRow } from '../table/row';
import { DERIVED, derivedKey, derivedText, HELD, isDerivedKey, LOGGED, readHolds, typedText } from './keys';
import { keyedReader } from './leftover-cells';

export function computedCell(row: TableRow, key: string): GridCell {
  const index = row.table.computed.get(key);
  const cell = index === undefined ? undefined : row.cells[index];
  return isBlank(cell) ? undefined : cell;
}

/** Puts in force the holds whose cells are still as they were typed. */
export function applyHolds(row: TableRow): void {
  for (const { key, typed, message } of readHolds(computedCell(row, HELD))) {
    if (key === undefined) row.refuse(undefined, () => message);
    else if (typedText(row.cell(key)) === typed) row.hold(key, () => message);
  }
}

/** What was derived is derived anew, and whatever is typed over it is the register's own value. */
export class TypedOver {
  /** In the order of `derivedText`. */
  private readonly keys: readonly string[];

  constructor(
    private readonly table: TableInfo,
    isAsked: boolean,
  ) {
    this.keys = [...table.computed.keys()]
      .flatMap((key) => (isDerivedKey(key) ? key.slice(derivedKey('').length) : []))
      .sort();
    if (!isAsked && ['skp', 'pip'].some((key) => this.keys.includes(key)))
      table.warn((lang) => recordText[lang].logLeftBehind);
  }

  /** By key. A row that was added has nothing to compare with, so all that it holds was typed. */
  cellsOf(row: TableRow): [key: string, cell: GridCell][] {
    const { keys } = this;
    if (!this.table.computed.has(DERIVED)) return [];
    const text = textOf(computedCell(row, DERIVED));
    const built = text.split('|');
    // With a column deleted, there is no telling.
    if (text && built.length !== keys.length) return [];
    const logged = textOf(computedCell(row, LOGGED));
    return keys.flatMap((key, index) => {
      const cell = computedCell(row, derivedKey(key));
      const given = new RegExp(`\\|${key}=([^|]*)`).exec(logged)?.[1] ?? built[index];
      return cell === undefined || isErrorCell(cell) || derivedText([[key, cell]]) === given ? [] : [[key, cell]];
    });
  }

  /** Puts them in place of the values that the section has read from the register's own columns. */
  apply(row: TableRow, section: { -readonly [Key in keyof Section]: Section[Key] }): void {
    for (const [key, cell] of this.cellsOf(row)) {
      const [spec, index = 0] = [this.table.sources.get(key)?.spec, this.table.computed.get(derivedKey(key))];
      const { value, cause } = spec ? keyedReader(spec).peek(cell) : {};
      const heading = `${this.table.headings[index]} (${columnLetters(index)}${row.row})`;
      if (cause) row.refuse(key, (_, lang) => cause(heading, lang));
      else if (key === 'lastAssessed') section.lastAssessed = value as string | undefined;
      else if (spec?.type !== 'text') section.facts = { ...section.facts, [key]: value as FactValue | undefined };
      section.favourableBlanks &&= section.favourableBlanks.filter((own) => own !== key);
      row.warn(DERIVED, (rows, lang) => recordText[lang].derivedEdited(rows));
    }
  }
}
