import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LifeParameters } from '../../core/life/parameters';
import { formatSpaced } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { fieldText } from '../../i18n/common/pane';
import { parseQuantity } from '../../input/cells';
import type { Method, CompanySettings } from '../../input/settings/company-settings';
import { isMoney } from '../../input/parameters';
import type { Setting } from '../../input/settings/scalars';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import { without, type Entries, type Entry } from '../state/entries';
import { defaultsIn, tableOf, valuesIn, withValues, readEntry, type Part } from '../state/typing';
import { Button } from './button';
import { NumberField, SelectField, TextField, YesNoField } from './fields';

export function entryText(entry: Entry | undefined, lang: Lang): string {
  return typeof entry === 'number' ? formatSpaced(entry, lang) : String(entry ?? '');
}

export interface ParameterFields {
  readonly settings: readonly Setting[];
  /** The defaults, and what stands in their place. */
  readonly base: Entries;
  readonly edits: Entries;
  set(key: string, entry: Entry): void;
  reset(keys?: readonly string[]): void;
}

export interface ParameterState<Name extends Method> extends ParameterFields {
  /** None while any field is blank or wrong. */
  readonly values: (Name extends 'life' ? LifeParameters : Required<CompanySettings[Name]>) | undefined;
}

/** Fields that show and change the company settings. `partOf` says where a key is set, if not in `main`. */
export function useCompanyFields(main: Part, partOf: (key: string) => Part = () => main): ParameterFields {
  const { company, lang } = usePane();
  // The settings hold 0.5, but the field must go on showing "0,50" while that is being typed.
  const [spelling, setSpelling] = useState<Entries>({});
  const [{ settings }, base] = [tableOf(main), defaultsIn(main)];
  const entryAt = (key: string): Entry | undefined => {
    const part = partOf(key);
    const [own, typed] = [valuesIn(company.settings, part)[key], spelling[key]];
    const isSpelt = typed !== undefined && attempt(() => readEntry(part, key, typed)).value === (own ?? base[key]);
    return company.wrong[part]?.[key] ?? (isSpelt ? typed : own);
  };
  const edits = Object.keys(base).map((key) => [key, entryAt(key)] as const);
  return {
    settings,
    base,
    edits: Object.fromEntries(edits.filter(([, entry]) => entry !== undefined)),
    set: (key, entry) => {
      setSpelling((all) => ({ ...all, [key]: entry }));
      company.type(partOf(key), key, entry);
    },
    reset: (keys = Object.keys(base)) => {
      const unset = (all: CompanySettings, part: Part): CompanySettings =>
        withValues(all, part, Object.fromEntries(keys.map((key) => [key, undefined])));
      const parts = [...new Set([main, ...keys.map(partOf)])];
      setSpelling((all) => without(all, keys));
      company.erase((all) => parts.reduce(unset, all), fieldText[lang].wasReset, parts);
    },
  };
}

/** The form for a method's constants, which are part of the company settings. */
export function useParameters<Name extends Method>(method: Name): ParameterState<Name> {
  const { company } = usePane();
  const fields = useCompanyFields(method);
  const inForce = company.wrong[method] ? undefined : { ...fields.base, ...valuesIn(company.settings, method) };
  // The same object until a value changes, so that pages can cache their results by it.
  const values = useMemo(() => inForce, [JSON.stringify(inForce)]);
  return { ...fields, values } as ParameterState<Name>;
}

export interface Remarks {
  readonly hint?: string;
  readonly error?: string;
  readonly disabled?: boolean;
  /** A remark on a value that is allowed, yet unlikely. */
  readonly doubt?: (value: number) => string | undefined;
}

interface SettingFieldProps extends Remarks {
  readonly setting: Setting;
  /** Goes before the key in the control's name. */
  readonly prefix?: string;
  /** What holds until there is an `edit`. */
  readonly base?: Entry;
  readonly edit: Entry | undefined;
  readonly onChange: (entry: Entry) => void;
}

export function SettingField(props: SettingFieldProps): VNode {
  const { setting, prefix = '', base, edit, onChange, doubt, ...remarks } = props;
  const { lang } = usePane();
  const { key, spec, standard } = setting;
  const { name, symbol, unit, choices } = setting.terms(lang);
  const [entry, value] = [edit ?? base, entryText(edit ?? base, lang)];
  const label = symbol ? `${name}, ${symbol}` : name;
  const field = { ...remarks, name: prefix + key, label, assumed: 'origin' in spec && spec.origin === 'assumed' };
  if ('limits' in spec) {
    const number = parseQuantity(entry, spec.limits);
    const was =
      base !== undefined && (number ?? entry) !== base ? fieldText[lang].was(entryText(base, lang)) : undefined;
    const hint = (number === undefined ? undefined : doubt?.(number)) ?? remarks.hint ?? was;
    return (
      <NumberField
        {...field}
        {...{ money: isMoney(key), hint, unit, limits: spec.limits, value }}
        optional={base === undefined}
        touched={edit !== undefined}
        onInput={onChange}
      />
    );
  }
  if ('choices' in spec) {
    const options = spec.choices.map((choice) => ({ value: choice, label: choices?.[choice] ?? choice }));
    return <SelectField {...field} options={options} value={value} onChange={onChange} />;
  }
  if (!('type' in spec) || spec.type === 'yesNo')
    return <YesNoField {...field} value={entry === true} onChange={onChange} />;
  const placeholder = standard && String(standard(lang));
  return <TextField {...field} multiline={!!standard} placeholder={placeholder} value={value} onInput={onChange} />;
}

interface ParameterFormProps {
  readonly form: ParameterFields;
  readonly remarks?: (key: string) => Remarks;
  /** The parameters to show, in order; all by default. */
  readonly keys?: readonly string[];
  readonly prefix?: string;
  readonly resetLabel?: string;
}

export function ParameterForm({ form, remarks, prefix, resetLabel, ...props }: ParameterFormProps): VNode {
  const text = useText(fieldText);
  const { keys = form.settings.map(({ key }) => key) } = props;
  const shown = keys.flatMap((key) => form.settings.filter((setting) => setting.key === key));
  return (
    <>
      {shown.map((setting) => (
        <SettingField
          key={setting.key}
          {...{ setting, prefix, ...remarks?.(setting.key) }}
          base={form.base[setting.key]}
          edit={form.edits[setting.key]}
          onChange={(entry) => form.set(setting.key, entry)}
        />
      ))}
      {keys.some((key) => key in form.edits) && (
        <Button quiet onClick={() => form.reset(keys)}>
          {resetLabel ?? text.reset}
        </Button>
      )}
    </>
  );
}
