/** The kinds of argument that a function may declare. Import them as `import * as arg`. */
import type { IsoDate } from '../core/dates';
import type { Limits } from '../core/limits';
import type { ParameterTable, ValuesOf } from '../core/parameters';
import { Refusal } from '../core/refusal';
import { allowedText, argumentErrors } from '../i18n/common/function-arguments';
import { describeGiven, describeProblem, UserError } from '../i18n/errors';
import { describeLimits } from '../i18n/format';
import { LANGS, type Lang, type Message } from '../i18n/language';
import { fold, isBlank, readChoice, readDate, readMoney, readNumber, readYesNo, type RawCell } from '../input/cells';
import { readParameters } from '../input/parameters';
import {
  cellOf,
  errorCodeOf,
  itemName,
  mayBeBlank,
  rowsOf,
  unwrapped,
  type Argument,
  type Cell,
  type Grid,
} from './define';

/** One cell, read by `read`. */
export function scalar<Value>(read: (name: string, cell: RawCell) => Value, allowed?: Message): Argument<Value> {
  return { isRange: false, isOptional: false, allowed, read: (name, given) => read(name, cellOf(name, given)) };
}

export const number = (limits: Limits): Argument<number> => ({
  ...scalar(
    (name, cell) => readNumber(name, cell, limits),
    (lang) => describeLimits(limits, lang),
  ),
  limits,
});

export const money = (limits: Limits): Argument<number> => ({
  ...number(limits),
  read: (name, given) => readMoney(name, cellOf(name, given), limits),
});

export const choice = <Choice extends string>(choices: readonly Choice[]): Argument<Choice> =>
  scalar(
    (name, cell) => readChoice(name, cell, choices),
    () => choices.join(', '),
  );

export const yesNo: Argument<boolean> = scalar(readYesNo, (lang) => allowedText[lang].yesNo);
export const date: Argument<IsoDate> = scalar(readDate, (lang) => allowedText[lang].date);
/** A cell as it is, for the function's body to read. */
export const cell: Argument<RawCell> = scalar((_, given) => given);

export const text: Argument<string> = scalar(
  (name, given) => {
    if (typeof given === 'string' && !isBlank(given)) return given;
    throw new UserError((lang) => argumentErrors[lang].notText(name, describeGiven(given ?? '', lang)));
  },
  (lang) => allowedText[lang].text,
);

/** Left out, skipped or blank, the argument is `fallback`. A 0 is a value, and is checked as one. */
export function optional<Value>(argument: Argument<Value>): Argument<Value | undefined>;
export function optional<Value>(argument: Argument<Value>, fallback: NoInfer<Value>): Argument<Value>;
export function optional<Value>(argument: Argument<Value>, fallback?: Value): Argument<Value | undefined> {
  return {
    ...argument,
    isOptional: true,
    fallback: typeof fallback === 'object' ? undefined : (fallback as Cell | undefined),
    read: (name, given) => (isBlank(unwrapped(given)) ? fallback : argument.read(name, given)),
  };
}

/** For an argument that has no default and can never be 0, such as a date: 0 is then a blank cell. */
export function zeroIsBlank<Value>(argument: Argument<Value>): Argument<Value> {
  return { ...argument, read: (name, given) => argument.read(name, unwrapped(given) === 0 ? null : given) };
}

/** An optional number with the limits and the default of a method's parameter. */
export const parameter = (spec: { readonly default: number; readonly limits: Limits }): Argument<number> =>
  optional(number(spec.limits), spec.default);

export const lang: Argument<Lang> = zeroIsBlank(optional(choice(LANGS), 'ru'));

/** A range, read by `read`. Its rows hold plain cells; an error in any of them fails the call. */
export function range<Value>(read: (name: string, rows: Grid) => Value, allowed?: Message): Argument<Value> {
  const plain = (name: string, given: unknown): Grid =>
    rowsOf(given).map((row, r) =>
      row.map((item, c) => (typeof item === 'object' && item ? cellOf(itemName(name, r, c), item) : (item as RawCell))),
    );
  return { isRange: true, isOptional: false, allowed, read: (name, given) => read(name, plain(name, given)) };
}

/** A range in which an error cell is just its text, such as "#N/A", so that one bad row need not fail the rest. */
export const grid: Argument<Grid> = {
  isRange: true,
  isOptional: false,
  read: (name, given) =>
    rowsOf(given).map((row) =>
      row.map((item) => (typeof item === 'object' ? (errorCodeOf(item) ?? cellOf(name, item)) : (item as RawCell))),
    ),
};

export function checkCount(name: string, found: number, expected: number): void {
  if (found !== expected) throw new UserError((lang) => argumentErrors[lang].count(name, found, expected));
}

export function checkWidth(name: string, rows: Grid, expected: number): void {
  const odd = rows.find((row) => row.length !== expected);
  if (odd) throw new UserError((lang) => argumentErrors[lang].width(name, odd.length, expected));
}

/** A row or a column of items, `count` of them if that is given. */
export function list<Item>(item: Argument<Item>, count?: number): Argument<Item[]> {
  const read = (name: string, rows: Grid): Item[] => {
    const width = rows[0]?.length ?? 0;
    if (rows.length > 1 && width > 1) {
      throw new UserError((lang) => argumentErrors[lang].notAList(name, rows.length, width));
    }
    const cells = rows.flat();
    if (count !== undefined) checkCount(name, cells.length, count);
    return cells.map((given, index) => item.read(itemName(name, index), given));
  };
  const { allowed, limits } = item;
  return { ...range(read, allowed && ((lang) => allowedText[lang].list(allowed(lang)))), limits };
}

/** The rows of a two-column range as keys and cells, without its blank rows. */
export function entriesOf(name: string, rows: Grid): [key: string, cell: RawCell][] {
  const filled = rows.filter((row) => !row.every(mayBeBlank));
  checkWidth(name, filled, 2);
  return filled.map(([key, value]) => [String(key ?? ''), value]);
}

/** Runs `read`, and puts the argument's name before the message of whatever it refuses. */
export function within<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new UserError((lang) => `${name}: ${describeProblem(error.problem, lang)}`);
  }
}

/** The optional `params` range: checked changes to the table's defaults, for `withDefaults`. */
export function params<Table extends ParameterTable>(table: Table): Argument<Partial<ValuesOf<Table>>> {
  const changes = range(
    (name, rows) => within(name, () => readParameters(table, entriesOf(name, rows))),
    (lang) => allowedText[lang].params(Object.keys(table).join(', ')),
  );
  return { ...changes, isOptional: true };
}

/** Finds an item by any of its names, whatever the letter case, the spacing, and ё or е. */
export function byName<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
): (name: string) => Item | undefined {
  const known = new Map(items.flatMap((item) => namesOf(item).map((name) => [fold(name), item] as const)));
  return (name) => known.get(fold(name));
}
