import type { Limits } from '../core/limits';
import { recordOf } from '../core/lists';
import { Refusal } from '../core/refusal';
import { argumentErrors } from '../i18n/common/function-arguments';
import { lookUp } from '../i18n/condition/terms';
import { describeError, UserError } from '../i18n/errors';
import { LANGS, type Bilingual, type Lang, type Message } from '../i18n/language';
import { isBlank, type RawCell } from '../input/cells';

export type Cell = string | number | boolean;
export type Matrix = readonly (readonly Cell[])[];
export type Grid = readonly (readonly RawCell[])[];

/** One argument: how it is declared to Excel and in the reference, and how what Excel passes becomes a value. */
export interface Argument<Value> {
  readonly isRange: boolean;
  readonly isOptional: boolean;
  /** What is allowed, in words. Absent where the argument's help says it. */
  readonly allowed?: Message;
  /** The value of an optional argument that is left out, where it can be shown. */
  readonly fallback?: Cell;
  readonly limits?: Limits;
  /** Throws `Refusal` or `UserError`, naming the argument. */
  read(name: string, given: unknown): Value;
}

type Arguments = Readonly<Record<string, Argument<unknown>>>;
type ValuesOf<Args extends Arguments> = { [Name in keyof Args]: ReturnType<Args[Name]['read']> };

interface Results {
  number: number;
  text: string;
  matrix: Matrix;
}

/** A call as a sheet would make it. The reference shows it, and tests run it and vary each argument in turn. */
interface Example<Name extends PropertyKey, Result> {
  readonly args: Readonly<Partial<Record<Name, Cell | Matrix>>>;
  /** From the method's source or an independent calculation. May be left out for a table too large to show. */
  readonly result?: Result;
  /** Relative; 1e-6 unless given. */
  readonly tolerance?: number;
}

interface Declaration<Args extends Arguments, Kind extends keyof Results> {
  /** In the order of the call. An argument named `lang` also sets the language of error messages. */
  readonly args: Args;
  /** A number unless given. */
  readonly returns?: Kind;
  readonly example: NoInfer<Example<keyof Args, Results[Kind]>>;
  readonly run: (values: NoInfer<ValuesOf<Args>>) => NoInfer<Results[Kind]>;
}

/** A row of the one table from which the wrappers, functions.json and the reference are made. */
export interface FunctionDefinition {
  readonly id: string;
  readonly help: Bilingual<{ readonly summary: string; readonly args: Readonly<Record<string, string>> }>;
  readonly args: readonly (readonly [name: string, argument: Argument<unknown>])[];
  readonly returns: keyof Results;
  readonly example: Example<string, Results[keyof Results]>;
  readonly run: (values: Record<string, unknown>) => Results[keyof Results];
}

type Define<Key extends string> = <Args extends Arguments, Kind extends keyof Results = 'number'>(
  id: NoInfer<keyof Args extends Key ? Key : never>,
  declaration: Declaration<Args, Kind>,
) => FunctionDefinition;

/**
 * Defines functions with one method's help, which has a text for each function's id and for each argument's name; the
 * compiler wants both. A key such as `HARM distance` describes an argument for that function alone.
 */
export function functionsWith<Key extends string>(texts: Bilingual<Readonly<Record<Key, string>>>): Define<Key> {
  return (id, { args, returns, example, run }) => ({
    id,
    help: recordOf(LANGS, (lang) => {
      const textOf = (name: string): string => lookUp(texts[lang], `${id} ${name}`) ?? texts[lang][name as Key];
      return { summary: texts[lang][id], args: recordOf(Object.keys(args), textOf) };
    }),
    args: Object.entries(args),
    returns: returns ?? 'number',
    example,
    run: (values) => run(values as ValuesOf<typeof args>),
  });
}

// What Excel passes to a function, brought to plain cells.

/** An argument whose cell holds an error, such as #N/A. */
class ErrorCell extends UserError {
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
function withoutInvocation(given: readonly unknown[]): readonly unknown[] {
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

/** The function as Excel calls it: it reads and checks the arguments, and fails only with an error of Excel's own. */
export function wrapperOf(definition: FunctionDefinition): (...given: unknown[]) => Cell | Matrix {
  return (...all) => {
    const given = withoutInvocation(all);
    try {
      const values: Record<string, unknown> = {};
      definition.args.forEach(([name, argument], index) => (values[name] = argument.read(name, given[index])));
      return checkedResult(definition, definition.run(values));
    } catch (error) {
      throw cellError(error, languagesOf(definition, given));
    }
  };
}

/** Excel shows null in a matrix as 0 and does not check its numbers, so nothing of the kind may leave. */
function checkedResult({ args }: FunctionDefinition, result: Cell | Matrix): Cell | Matrix {
  const checked = (cell: Cell | undefined): Cell => {
    if (typeof cell !== 'number' || Number.isFinite(cell)) return cell ?? '';
    throw new UserError((lang) => argumentErrors[lang].notFinite(args.map(([name]) => name).join(', ')));
  };
  if (typeof result !== 'object') return checked(result);
  const width = result.reduce((widest, row) => Math.max(widest, row.length), 0);
  return result.map((row) => {
    const cells: Cell[] = [];
    for (let column = 0; column < width; column++) cells.push(checked(row[column]));
    return cells;
  });
}

/** A pure function cannot know its reader, so a message comes in both languages unless `lang` names one. */
function languagesOf({ args }: FunctionDefinition, given: readonly unknown[]): readonly Lang[] {
  const asked = unwrapped(given[args.findIndex(([name]) => name === 'lang')]);
  const named = LANGS.filter((lang) => typeof asked === 'string' && asked.trim().toLowerCase() === lang);
  return named.length > 0 ? named : LANGS;
}

function cellError(error: unknown, languages: readonly Lang[]): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const hasNoValue =
    (error instanceof Refusal && error.kind === 'no-answer') || (error instanceof ErrorCell && error.code === '#N/A');
  const message = languages.map((lang) => describeError(error, lang)).join(' | ');
  return new CustomFunctions.Error(hasNoValue ? notAvailable : invalidValue, message);
}
