/** What the register sheet of a network workbook and its reader agree on. */
import { toSerial } from '../../core/dates';
import type { Lang, Message } from '../../i18n/language';
import { tidy } from '../cells';
import { isDateCell, textOf, type Cells, type GridCell } from '../grid';
import type { KeyedColumn, KeyedHeader } from '../table/keyed-header';

/** The defined names of the register's row of headings, and of the budget. */
export const REGISTER_NAME = 'GRN_register';
export const BUDGET_NAME = 'GRN_budget';

/** Over each column stands its key: `[length]` over an input, `(rtc)` over what GASRISK fills in, `[own]` over the user's. */
export const OWN_MARK = '[own]';
export const inputMark = (key: string): string => `[${key}]`;
export const computedMark = (key: string): string => `(${key})`;

/** The computed columns that are read back: a row's place in the register's order, its source, and its holds. */
export const ORDER = 'order';
export const ORIGIN = 'sourceRow';
export const HELD = 'held';

/** Over a fact that the records gave stands `(derived.skp)`. The column `(derived)` has them all as they were built. */
export const DERIVED = 'derived';
/** This column has those that are formulas over the log as the formulas give them now: `|skp=3|skpGrowth=да`. */
export const LOGGED = 'logged';
/** On a sheet of records, the column after each row's source has the row's text as it was built. */
export const BUILT_TEXT = 'built.text';
export const derivedKey = (key: string): string => `${DERIVED}.${key}`;
export const isDerivedKey = (key: string): boolean => key.startsWith(derivedKey(''));

/** Any one of these tells the register's row of keys from a user's headings in brackets. */
const SIGNS = [ORDER, ORIGIN, 'rank', 'state'].map(computedMark);
const INPUT = /^\[(.+)\]$/;
const COMPUTED = /^\((.+)\)$/;

/** A copy of a computed column, such as last year's results, is the user's own. */
function columnOf(mark: string, heading: string, isCopy: boolean): KeyedColumn {
  if (mark === OWN_MARK) return { role: 'own', heading };
  if (isCopy && COMPUTED.test(mark)) return { role: 'own', heading };
  const [input, computed] = [INPUT.exec(mark)?.[1], COMPUTED.exec(mark)?.[1]];
  if (input !== undefined) return { role: 'input', key: input, heading };
  if (computed === undefined) return { role: 'added', heading: heading || mark };
  const inPlaceOf = isDerivedKey(computed) ? computed.slice(derivedKey('').length) : undefined;
  return { role: 'computed', key: computed, heading, inPlaceOf };
}

/** Titles may stand between the keys and the headings, which are the first row that is filled under most keys. */
export function keyedHeaderIn(rows: readonly Cells[], signs: readonly string[] = SIGNS): KeyedHeader | undefined {
  const keyRow = rows.findIndex(
    (cells) => signs.some((sign) => cells.includes(sign)) && cells.some((cell) => INPUT.test(textOf(cell))),
  );
  if (keyRow < 0) return undefined;
  const marks = Array.from(rows[keyRow] ?? [], textOf);
  const keyed = marks.flatMap((mark, index) => (mark ? index : []));
  const isHeadings = (cells: Cells): boolean =>
    keyed.filter((index) => typeof cells[index] === 'string' && cells[index] !== '').length > keyed.length / 2 &&
    typeof cells[marks.indexOf(computedMark(ORDER))] !== 'number';
  const found = rows.findIndex((cells, index) => index > keyRow && isHeadings(cells));
  const row = Math.max(found, keyRow);
  const headings = rows[row] ?? [];
  const length = Math.max(marks.length, headings.length);
  const columns = Array.from({ length }, (_, index) => {
    const mark = marks[index] ?? '';
    return columnOf(mark, textOf(headings[index]), marks.indexOf(mark) < index);
  });
  return { row, columns };
}

/**
 * A fault that the cell alone would not show again, since it lay in the source's heading, unit or layout. It refuses the
 * row for as long as the cell stays as typed; without a key, until it is erased.
 */
export interface Hold<Text = string> {
  readonly key?: string;
  readonly typed: string;
  readonly message: Text;
}

/** A row's derived cells as one text, in the order of their keys. A date reads alike from any program. */
export function derivedText(cells: Iterable<readonly [key: string, cell: GridCell]>): string {
  const sorted = [...cells].sort(([a], [b]) => (a < b ? -1 : 1));
  return sorted.map(([, cell]) => (isDateCell(cell) ? toSerial(cell.date) : textOf(cell))).join('|');
}

export const typedText = (cell: GridCell): string => tidy(textOf(cell));

const BETWEEN_HOLDS = ' ‖ ';
const HOLD = /^(.*) \[([^[\]]+)\] = «(.*)»$/;

export function writeHolds(holds: readonly Hold<Message>[], lang: Lang): string {
  const write = ({ key, typed, message }: Hold<Message>): string =>
    textOf(message(lang)) + (key === undefined ? '' : ` ${inputMark(key)} = «${typed}»`);
  return holds.map(write).join(BETWEEN_HOLDS);
}

export function readHolds(cell: GridCell): Hold[] {
  return textOf(cell)
    .split(BETWEEN_HOLDS)
    .filter(Boolean)
    .map((text) => {
      const [, message = text, key, typed = ''] = HOLD.exec(text) ?? [];
      return { key, typed, message };
    });
}
