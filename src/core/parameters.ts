import { type Limits } from './limits';
import { checkNumber, Refusal } from './refusal';

/** `assumed` marks this project's own choices, which users are told about and may edit. */
export type Origin = 'published' | 'assumed';

export type ParameterSpec =
  | { readonly default: number; readonly limits: Limits; readonly origin: Origin }
  | { readonly default: boolean; readonly origin: Origin }
  | { readonly default: string; readonly choices: readonly string[]; readonly origin: Origin };

/** A method's constants by key: the one place where each default is written. */
export type ParameterTable = Readonly<Record<string, ParameterSpec>>;

export type ValuesOf<Table extends ParameterTable> = {
  -readonly [Key in keyof Table]: Table[Key] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Table[Key]['default'] extends number
      ? number
      : boolean;
};

export function defaultsOf<Table extends ParameterTable>(table: Table): ValuesOf<Table> {
  return Object.fromEntries(Object.entries(table).map(([key, spec]) => [key, spec.default])) as ValuesOf<Table>;
}

/** Refuses an unknown key or a value that its spec does not allow. Keys left out are not checked. */
export function checkParameters<Table extends ParameterTable>(table: Table, values: Partial<ValuesOf<Table>>): void {
  for (const [key, value] of Object.entries<unknown>(values)) {
    const spec = Object.keys(table).includes(key) ? table[key] : undefined;
    if (!spec) throw new Refusal({ code: 'unknown-key', key, known: Object.keys(table) });
    checkParameter(key, value, spec);
  }
}

function checkParameter(key: string, value: unknown, spec: ParameterSpec): void {
  if ('limits' in spec) {
    if (typeof value !== 'number') throw new Refusal({ code: 'not-a-number', key, value, limits: spec.limits });
    checkNumber(key, value, spec.limits);
  } else if ('choices' in spec) {
    if (!spec.choices.some((choice) => choice === value)) {
      throw new Refusal({ code: 'not-a-choice', key, value, choices: spec.choices });
    }
  } else if (typeof value !== 'boolean') {
    throw new Refusal({ code: 'not-yes-no', key, value });
  }
}

/** The table's defaults with the checked `changes` laid over them. */
export function withDefaults<Table extends ParameterTable>(
  table: Table,
  changes: Partial<ValuesOf<Table>> = {},
): ValuesOf<Table> {
  checkParameters(table, changes);
  return { ...defaultsOf(table), ...changes };
}
