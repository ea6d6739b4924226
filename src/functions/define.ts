import type { Bilingual, Message } from '../i18n/language';
import type { Limits } from '../core/limits';
import type { RawCell } from '../input/cells';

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

interface Help<Name extends PropertyKey> {
  readonly summary: string;
  readonly args: Readonly<Record<Name, string>>;
}

/** A call as a sheet would make it. The reference shows it, and tests run it and vary each argument in turn. */
interface Example<Name extends PropertyKey, Result> {
  readonly args: Readonly<Partial<Record<Name, Cell | Matrix>>>;
  /** From the method's source or an independent calculation. May be left out for a table too large to show. */
  readonly result?: Result;
  /** Relative; 1e-6 unless given. */
  readonly tolerance?: number;
}

interface Declaration<Id extends string, Args extends Arguments, Kind extends keyof Results> {
  readonly id: Id;
  /** A method's help texts, by function id. The compiler wants a text for each argument. */
  readonly help: Bilingual<Readonly<Record<NoInfer<Id>, Help<keyof NoInfer<Args>>>>>;
  /** In the order of the call. An argument named `lang` also sets the language of error messages. */
  readonly args: Args;
  readonly returns: Kind;
  readonly example: NoInfer<Example<keyof Args, Results[Kind]>>;
  readonly run: (values: NoInfer<ValuesOf<Args>>) => NoInfer<Results[Kind]>;
}

export interface FunctionDefinition {
  readonly id: string;
  readonly help: Bilingual<Help<string>>;
  readonly args: readonly (readonly [name: string, argument: Argument<unknown>])[];
  readonly returns: keyof Results;
  readonly example: Example<string, Results[keyof Results]>;
  readonly run: (values: Record<string, unknown>) => Results[keyof Results];
}

/** A row of the one table from which the wrappers, functions.json and the reference are made. */
export function defineFunction<Id extends string, Args extends Arguments, Kind extends keyof Results>(
  declaration: Declaration<Id, Args, Kind>,
): FunctionDefinition {
  const { id, help, args, returns, example, run } = declaration;
  return {
    id,
    help: { ru: help.ru[id], en: help.en[id] },
    args: Object.entries(args),
    returns,
    example,
    run: (values) => run(values as ValuesOf<Args>),
  };
}
