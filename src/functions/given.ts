/** What Excel passes to a function, brought to plain cells. */
import { UserError } from '../i18n/errors';
import { argumentErrors } from '../i18n/common/function-arguments';
import { isBlank, type RawCell } from '../input/cells';

/** An argument whose cell holds an error, such as #N/A. */
export class ErrorCell extends UserError {
  constructor(
    name: string,
    readonly code: string,
  ) {
    super((lang) => argumentErrors[lang].errorCell(name, code));
  }
}

const isObject = (given: unknown): given is object => typeof given === 'object' && given !== null;

/** "#N/A" for the object in which Excel passes that error. */
export function errorCodeOf(given: unknown): string | undefined {
  return isObject(given) && 'code' in given && typeof given.code === 'string' ? given.code : undefined;
}

/** Excel appends an invocation object to the arguments. */
export function withoutInvocation(given: readonly unknown[]): readonly unknown[] {
  const last = given[given.length - 1];
  return isObject(last) && !Array.isArray(last) && errorCodeOf(last) === undefined ? given.slice(0, -1) : given;
}

export function rowsOf(given: unknown): readonly (readonly unknown[])[] {
  if (!Array.isArray(given) || given.length === 0) return [[Array.isArray(given) ? null : given]];
  return given.every(Array.isArray) ? given : [given];
}

/** The only cell of a range of one cell; anything else as it is. */
export function unwrapped(given: unknown): unknown {
  const rows = rowsOf(given);
  return rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : given;
}

export function cellOf(name: string, given: unknown): RawCell {
  const cell = Array.isArray(given) ? unwrapped(given) : given;
  if (!isObject(cell)) return cell as RawCell;
  const code = errorCodeOf(cell);
  throw code === undefined ? new UserError((lang) => argumentErrors[lang].notACell(name)) : new ErrorCell(name, code);
}

/** Excel for Windows and Mac passes a blank cell as 0, Excel on the web as null. */
export const mayBeBlank = (cell: unknown): boolean => cell === 0 || isBlank(cell);

/** How messages name the cell of a range at this position, which counts from 0. */
export const itemName = (name: string, ...position: number[]): string =>
  `${name}[${position.map((index) => index + 1).join('; ')}]`;
