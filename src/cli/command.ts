/** The contract between the command line and each command. */
import type { Bilingual } from '../i18n/language';
import type { Context } from './context';
import type { Files } from './files';

/** `failed`, nothing could be done, is reached by throwing a `Refusal` or a `UserError`. */
export const EXIT = { done: 0, doneWithProblems: 1, failed: 2, interrupted: 130 } as const;

export interface Flag<Value> {
  /** How help shows the value, such as FILE. A switch has none. */
  readonly placeholder?: string;
  readonly help: Bilingual<string>;
  readonly isRequired?: boolean;
  /** It is typed without a name, as in `gasrisk assess REGISTER [FILE…]`. One that is not required takes all the rest. */
  readonly isOperand?: boolean;
  /** `given` is what was typed each time the flag was, and '' for a switch. */
  read(name: string, given: readonly string[], files: Files): Value;
}

export type Flags = Readonly<Record<string, Flag<unknown>>>;
export type ValuesOf<Declared extends Flags> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

interface Declaration<Declared extends Flags> {
  readonly name: string;
  readonly summary: Bilingual<string>;
  /** What `--out` is by default. With `--json` there is no default. */
  readonly workbook?: string;
  /** `asOf` is typed as `--as-of`. Every command also gets `--lang`; `out` brings `--force`, and `columns` `--reading`. */
  readonly flags: Declared;
  /** It gives an exit code where that does not follow from its tables. */
  readonly run: (values: NoInfer<ValuesOf<Declared>>, context: Context) => Promise<number | void>;
}

export type Command = Declaration<Flags>;

export function defineCommand<Declared extends Flags>(declaration: Declaration<Declared>): Command {
  return { ...declaration, run: (values, context) => declaration.run(values as ValuesOf<Declared>, context) };
}
