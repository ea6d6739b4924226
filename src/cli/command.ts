/** The contract between the command line and each command. */
import type { Bilingual, Lang } from '../i18n/language';
import type { Files } from './files';
import type { Terminal } from './terminal';

/** `failed`, nothing could be done, is reached by throwing a `Refusal` or a `UserError`. */
export const EXIT = { done: 0, doneWithProblems: 1, failed: 2, interrupted: 130 } as const;
export type Finished = typeof EXIT.done | typeof EXIT.doneWithProblems;

export interface Flag<Value> {
  /** How help shows the value, such as FILE. A switch has none. */
  readonly placeholder?: string;
  readonly help: Bilingual<string>;
  readonly isRequired?: boolean;
  /** It may be typed several times. */
  readonly isRepeated?: boolean;
  /** Its values are typed without a name, after the operand. */
  readonly isRest?: boolean;
  /** `given` is what was typed, '' for a switch that is on, and undefined for a flag left out. */
  read(name: string, given: string | undefined, files: Files): Value;
}

export type Flags = Readonly<Record<string, Flag<unknown>>>;
export type ValuesOf<Declared extends Flags> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

export interface Context {
  readonly lang: Lang;
  readonly terminal: Terminal;
  readonly files: Files;
}

interface Declaration<Declared extends Flags> {
  readonly name: string;
  readonly summary: Bilingual<string>;
  /** The name of the flag that is typed without a name, as in `gasrisk assess REGISTER`. */
  readonly operand?: keyof NoInfer<Declared> & string;
  /** `asOf` is typed as `--as-of`. Every command also gets `--lang`, and one that has `out` gets `--force`. */
  readonly flags: Declared;
  readonly run: (values: NoInfer<ValuesOf<Declared>>, context: Context) => Promise<Finished>;
}

export type Command = Declaration<Flags>;

export function defineCommand<Declared extends Flags>(declaration: Declaration<Declared>): Command {
  return { ...declaration, run: (values, context) => declaration.run(values as ValuesOf<Declared>, context) };
}
