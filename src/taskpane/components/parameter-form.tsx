import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { defaultsOf, type ParameterSpec, type ParameterTable, type ValuesOf } from '../../core/parameters';
import { formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { fieldText } from '../../i18n/common/pane';
import { isMoney, readParameters } from '../../input/parameters';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import { Button } from './button';
import { SelectField, YesNoField } from './choices';
import { NumberField } from './fields';

/** What a field holds: typed text, or a value that was put there. */
export type Entry = string | number | boolean;
export type Entries = Readonly<Record<string, Entry | undefined>>;
type KeyOf<Table> = keyof Table & string;

export function entryText(entry: Entry | undefined, lang: Lang): string {
  return typeof entry === 'number' ? formatNumber(entry, lang) : String(entry ?? '');
}

export function without(entries: Entries, keys: readonly string[]): Entries {
  return Object.fromEntries(Object.entries(entries).filter(([key]) => !keys.includes(key)));
}

export interface ParameterState<Table extends ParameterTable> {
  readonly table: Table;
  /** The values before any edit, and what has been typed over them. */
  readonly base: Entries;
  readonly edits: Entries;
  /** None while any field is blank or wrong. */
  readonly values: ValuesOf<Table> | undefined;
  set(key: KeyOf<Table>, entry: Entry): void;
  reset(keys?: readonly string[]): void;
}

/** The state of a form for a method's constants. `loaded` replaces defaults, as a parameter file does. */
export function useParameters<Table extends ParameterTable>(
  table: Table,
  loaded?: Partial<ValuesOf<Table>>,
): ParameterState<Table> {
  const [edits, setEdits] = useState<Entries>({});
  const base = { ...defaultsOf(table), ...loaded } as Entries;
  const entries = Object.entries({ ...base, ...edits });
  // The same object until a value changes, so that pages can cache their results by it.
  const values = useMemo(
    () => attempt(() => readParameters(table, entries) as ValuesOf<Table>).value,
    [table, JSON.stringify(entries)],
  );
  const reset = (keys: readonly string[] = Object.keys(table)): void => setEdits((earlier) => without(earlier, keys));
  return { table, base, edits, values, reset, set: (key, entry) => setEdits((all) => ({ ...all, [key]: entry })) };
}

export interface FieldTerms {
  readonly name: string;
  readonly symbol?: string;
  readonly unit?: string;
  /** The wording of each choice. */
  readonly choices?: Readonly<Record<string, string>>;
}

interface ParameterFieldProps {
  readonly name: string;
  readonly spec: ParameterSpec;
  readonly terms: FieldTerms;
  readonly base: Entry | undefined;
  readonly edit: Entry | undefined;
  readonly onChange: (entry: Entry) => void;
}

function ParameterField({ name, spec, terms, base, edit, onChange }: ParameterFieldProps): VNode {
  const { lang } = usePane();
  const shown = (entry?: Entry): string => entryText(entry, lang);
  const entry = edit ?? base;
  const label = terms.symbol ? `${terms.name}, ${terms.symbol}` : terms.name;
  const field = { name, label, assumed: spec.origin === 'assumed' };
  if ('limits' in spec) {
    const hint = base !== undefined && shown(entry) !== shown(base) ? fieldText[lang].was(shown(base)) : undefined;
    return (
      <NumberField
        {...field}
        {...{ hint, unit: terms.unit, limits: spec.limits, money: isMoney(name) }}
        value={shown(entry)}
        onInput={onChange}
      />
    );
  }
  if ('choices' in spec) {
    const options = spec.choices.map((value) => ({ value, label: terms.choices?.[value] ?? value }));
    return <SelectField {...field} options={options} value={shown(entry)} onChange={onChange} />;
  }
  return <YesNoField {...field} value={entry === true} onChange={onChange} />;
}

interface ParameterFormProps<Table extends ParameterTable> {
  readonly form: Omit<ParameterState<Table>, 'values'>;
  readonly terms: (key: KeyOf<Table>) => FieldTerms;
  /** The parameters to show, in order; all by default. */
  readonly keys?: readonly KeyOf<Table>[];
}

export function ParameterForm<Table extends ParameterTable>({ form, terms, keys }: ParameterFormProps<Table>): VNode {
  const text = useText(fieldText);
  const shown = keys ?? (Object.keys(form.table) as KeyOf<Table>[]);
  return (
    <>
      {shown.map((key) => (
        <ParameterField
          key={key}
          name={key}
          spec={form.table[key] as ParameterSpec}
          terms={terms(key)}
          base={form.base[key]}
          edit={form.edits[key]}
          onChange={(entry) => form.set(key, entry)}
        />
      ))}
      {shown.some((key) => key in form.edits) && (
        <Button quiet onClick={() => form.reset(shown)}>
          {text.reset}
        </Button>
      )}
    </>
  );
}
