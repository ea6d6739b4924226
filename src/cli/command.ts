/** The contract between the command line and each command. */
import type { Bilingual, Lang } from '../i18n/language';
import type { SheetReport } from '../input/table/report';
import type { Report } from '../report/model';
import type { BookOptions } from '../sheets/model/book';
import type { BookModel } from '../sheets/model/model';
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
  /** Its values are typed without a name, after the operand. */
  readonly isRest?: boolean;
  /** `given` is what was typed each time the flag was, and '' for a switch. */
  read(name: string, given: readonly string[], files: Files): Value;
}

export type Flags = Readonly<Record<string, Flag<unknown>>>;
export type ValuesOf<Declared extends Flags> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

/** A command's result in its three forms. Each is made only if it is asked for. */
export interface Answer {
  readonly text: () => Report;
  readonly json: () => object;
  readonly book?: (options: BookOptions) => BookModel | Promise<BookModel>;
}

export interface Context {
  readonly lang: Lang;
  readonly terminal: Terminal;
  readonly files: Files;
  /** Says how the tables were read: in a line or two, or in full with `--reading`. */
  readonly showReading: (reports: readonly SheetReport[]) => void;
  /** Prints the text or the JSON, and writes the workbook to `--out` or to `file`. */
  readonly deliver: (answer: Answer, file?: string) => Promise<void>;
}

interface Declaration<Declared extends Flags> {
  readonly name: string;
  readonly summary: Bilingual<string>;
  /** The name of the flag that is typed without a name, as in `gasrisk assess REGISTER`. */
  readonly operand?: keyof NoInfer<Declared> & string;
  /** What `--out` is by default. With `--json` there is no default. */
  readonly workbook?: string;
  /** `asOf` is typed as `--as-of`. Every command also gets `--lang`; `out` brings `--force`, and `columns` `--reading`. */
  readonly flags: Declared;
  readonly run: (values: NoInfer<ValuesOf<Declared>>, context: Context) => Promise<Finished>;
}

export type Command = Declaration<Flags>;

export function defineCommand<Declared extends Flags>(declaration: Declaration<Declared>): Command {
  return { ...declaration, run: (values, context) => declaration.run(values as ValuesOf<Declared>, context) };
}
