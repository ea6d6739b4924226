import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ParameterSpec, ParameterTable, ValuesOf } from '../../core/parameters';
import { formatSpaced } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { fieldText } from '../../i18n/common/pane';
import { parseNumber } from '../../input/cells';
import type { Method, METHOD_TABLES, CompanySettings } from '../../input/settings/company-settings';
import { isMoney } from '../../input/parameters';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import { without, type Entries, type Entry } from '../state/entries';
import { defaultsIn, tableOf, valuesIn, withValues, type Part } from '../state/parts';
import { readEntry } from '../state/typing';
import { Button } from './button';
import { SelectField, YesNoField, NumberField } from './fields';
type KeyOf<Table> = keyof Table & string;

export function entryText(entry: Entry | undefined, lang: Lang): string {
  return typeof entry === 'number' ? formatSpaced(entry, lang) : String(entry ?? '');
}

export interface ParameterFields<Table extends ParameterTable> {
  readonly table: Table;
  /** The defaults, and what stands in their place. */
  readonly base: Entries;
  readonly edits: Entries;
  set(key: KeyOf<Table>, entry: Entry): void;
  reset(keys?: readonly string[]): void;
}

export interface ParameterState<Table extends ParameterTable> extends ParameterFields<Table> {
  /** None while any field is blank or wrong. */
  readonly values: ValuesOf<Table> | undefined;
}

/** Fields that show and change the company settings. `partOf` says where a key is set, if not in `main`. */
export function useCompanyFields(
  main: Part,
  partOf: (key: string) => Part = () => main,
): ParameterFields<ParameterTable> {
  const { company, lang } = usePane();
  // The settings hold 0.5, but the field must go on showing "0,50" while that is being typed.
  const [spelling, setSpelling] = useState<Entries>({});
  const [table, base] = [tableOf(main), defaultsIn(main)];
  const entryAt = (key: string): Entry | undefined => {
    const part = partOf(key);
    const [own, typed] = [valuesIn(company.settings, part)[key], spelling[key]];
    const isSpelt = typed !== undefined && attempt(() => readEntry(part, key, typed)).value === (own ?? base[key]);
    return company.wrong[part]?.[key] ?? (isSpelt ? typed : own);
  };
  const edits = Object.keys(table).map((key) => [key, entryAt(key)] as const);
  return {
    table,
    base,
    edits: Object.fromEntries(edits.filter(([, entry]) => entry !== undefined)),
    set: (key, entry) => {
      setSpelling((all) => ({ ...all, [key]: entry }));
      company.type(partOf(key), key, entry);
    },
    reset: (keys = Object.keys(table)) => {
      const unset = (settings: CompanySettings, part: Part): CompanySettings =>
        withValues(settings, part, Object.fromEntries(keys.map((key) => [key, undefined])));
      const parts = [...new Set([main, ...keys.map(partOf)])];
      setSpelling((all) => without(all, keys));
      company.erase((settings) => parts.reduce(unset, settings), fieldText[lang].wasReset, parts);
    },
  };
}

/** The form for a method's constants, which are part of the company settings. */
export function useParameters<Name extends Method>(method: Name): ParameterState<(typeof METHOD_TABLES)[Name]> {
  const { company } = usePane();
  const fields = useCompanyFields(method);
  const inForce = company.wrong[method] ? undefined : { ...fields.base, ...valuesIn(company.settings, method) };
  // The same object until a value changes, so that pages can cache their results by it.
  const values = useMemo(() => inForce, [JSON.stringify(inForce)]);
  return { ...fields, values } as ParameterState<(typeof METHOD_TABLES)[Name]>;
}

export interface FieldTerms {
  readonly name: string;
  readonly symbol?: string;
  readonly unit?: string;
  readonly hint?: string;
  readonly error?: string;
  /** A remark on a value that is allowed, yet unlikely. */
  readonly doubt?: (value: number) => string | undefined;
  /** The wording of each choice. */
  readonly choices?: Readonly<Record<string, string>>;
}

interface ParameterFieldProps {
  readonly name: string;
  readonly money: boolean;
  readonly spec: ParameterSpec;
  readonly terms: FieldTerms;
  readonly base: Entry | undefined;
  readonly edit: Entry | undefined;
  readonly onChange: (entry: Entry) => void;
}

function ParameterField({ name, money, spec, terms, base, edit, onChange }: ParameterFieldProps): VNode {
  const { lang } = usePane();
  const shown = (entry?: Entry): string => entryText(entry, lang);
  const entry = edit ?? base;
  const label = terms.symbol ? `${terms.name}, ${terms.symbol}` : terms.name;
  const field = { name, label, hint: terms.hint, error: terms.error, assumed: spec.origin === 'assumed' };
  if ('limits' in spec) {
    const number = parseNumber(entry);
    const hint = base !== undefined && (number ?? entry) !== base ? fieldText[lang].was(shown(base)) : undefined;
    const doubt = number === undefined ? undefined : terms.doubt?.(number);
    return (
      <NumberField
        {...field}
        {...{ money, hint: doubt ?? terms.hint ?? hint, unit: terms.unit, limits: spec.limits }}
        optional={base === undefined}
        touched={edit !== undefined}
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
  readonly form: ParameterFields<Table>;
  readonly terms: (key: KeyOf<Table>) => FieldTerms;
  /** The parameters to show, in order; all by default. */
  readonly keys?: readonly KeyOf<Table>[];
  /** Goes before the key in each control's name. */
  readonly prefix?: string;
  readonly resetLabel?: string;
}

export function ParameterForm<Table extends ParameterTable>(props: ParameterFormProps<Table>): VNode {
  const { form, terms, keys, prefix = '', resetLabel } = props;
  const text = useText(fieldText);
  const shown = keys ?? (Object.keys(form.table) as KeyOf<Table>[]);
  return (
    <>
      {shown.map((key) => (
        <ParameterField
          key={key}
          name={prefix + key}
          money={isMoney(key)}
          spec={form.table[key] as ParameterSpec}
          terms={terms(key)}
          base={form.base[key]}
          edit={form.edits[key]}
          onChange={(entry) => form.set(key, entry)}
        />
      ))}
      {shown.some((key) => key in form.edits) && (
        <Button quiet onClick={() => form.reset(shown)}>
          {resetLabel ?? text.reset}
        </Button>
      )}
    </>
  );
}
