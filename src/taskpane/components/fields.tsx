/** The fields of a form: their frame, those that are chosen from, and those that are typed in. */
import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import * as v from 'valibot';
import { UNKNOWN } from '../../core/condition/section';
import type { Limits } from '../../core/limits';
import { fieldText } from '../../i18n/common/pane';
import { describeError } from '../../i18n/errors';
import { DECIMAL_MARK, formatNumber, formatSpaced } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { isBlank, parseNumber, readMoney, readNumber } from '../../input/cells';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import { readTypedDate } from '../state/entries';
import { useWork } from '../state/work';
import { Symbols } from './layout';

export interface Labelled {
  /** May hold symbols, such as `B_{гп}`. */
  readonly label: string;
  /** The label holds a user's words, in which nothing is a symbol. */
  readonly plain?: boolean;
  /** The control's `name`. */
  readonly name?: string;
  /** The value is this project's own choice, not a published one. */
  readonly assumed?: boolean;
  readonly hint?: string;
  readonly error?: string;
}

function LabelText({ label, plain, assumed }: Labelled): VNode {
  const text = useText(fieldText);
  const badge = <span class="badge assumed" title={text.assumedMeaning} children={text.assumed} />;
  return (
    <>
      {plain ? label : <Symbols text={label} />} {assumed && badge}
    </>
  );
}

function Remark({ id, hint, error }: Pick<Labelled, 'hint' | 'error'> & { id: string }): VNode {
  return (
    <p id={id} class={error ? 'remark error' : 'remark'} aria-live="polite">
      {error ?? hint}
    </p>
  );
}

interface FieldFrameProps extends Labelled {
  readonly unit?: string;
  /** Draws the control with the attributes that tie it to its label, unit and message. */
  readonly control: (attributes: object) => VNode;
}

function FieldFrame({ unit, control, ...field }: FieldFrameProps): VNode {
  const id = useId();
  const described = `${unit ? `${id}-unit ` : ''}${id}-remark`;
  return (
    <div class="field">
      <label for={id}>
        <LabelText {...field} />
      </label>
      <div class="inline control">
        {control({ id, name: field.name, 'aria-invalid': field.error !== undefined, 'aria-describedby': described })}
        {unit && (
          <span id={`${id}-unit`} class="unit">
            {unit}
          </span>
        )}
      </div>
      <Remark id={`${id}-remark`} {...field} />
    </div>
  );
}

interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  /** The full wording of an abbreviated label. */
  readonly title?: string;
}

interface ChoiceProps<Value> extends Labelled {
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
}

export function SelectField<Value extends string | number>(props: ChoiceProps<Value>): VNode {
  const { value, options, onChange, ...field } = props;
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    const option = options.find((candidate) => String(candidate.value) === currentTarget.value);
    if (option) onChange(option.value);
  };
  return (
    <FieldFrame
      {...field}
      control={(attributes) => (
        <select {...attributes} value={value ?? ''} onChange={choose}>
          {value === undefined && <option value="" disabled label="—" />}
          {options.map((option) => (
            <option value={option.value}>{option.label}</option>
          ))}
        </select>
      )}
    />
  );
}

/** A few choices in one row. They are real radio buttons, so the arrow keys move between them. */
export function Segmented<Value>(props: ChoiceProps<Value> & { beside?: boolean }): VNode {
  const { value, options, onChange, beside, ...field } = props;
  const id = useId();
  return (
    <div class={beside ? 'field beside' : 'field'} role="radiogroup" aria-labelledby={id} data-name={field.name}>
      <span id={id} class="label">
        <LabelText {...field} />
      </span>
      <div class="segmented">
        {options.map((option) => (
          <label title={option.title}>
            <input
              type="radio"
              name={id}
              value={String(option.value)}
              aria-label={option.title}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
      <Remark id={`${id}-remark`} {...field} />
    </div>
  );
}

interface TabsProps<Value extends string> extends Pick<ChoiceProps<Value>, 'name' | 'label' | 'value' | 'onChange'> {
  readonly among: readonly Value[];
  readonly names: Readonly<Record<Value, string>>;
}

/** What a tab shows is seen from its start. */
export function Tabs<Value extends string>({ among, names, ...field }: TabsProps<Value>): VNode {
  return (
    <div class="tabs" onChange={({ currentTarget }) => currentTarget.closest('.column, .page')?.scrollTo(0, 0)}>
      <Segmented {...field} options={among.map((value) => ({ value, label: names[value] }))} />
    </div>
  );
}

export type Answer = boolean | typeof UNKNOWN;

type YesNoProps = Labelled &
  (
    | { readonly unknown?: false; readonly value: boolean | undefined; readonly onChange: (value: boolean) => void }
    | { readonly unknown: true; readonly value: Answer | undefined; readonly onChange: (value: Answer) => void }
  );

export function YesNoField({ unknown, onChange, ...field }: YesNoProps): VNode {
  const text = useText(fieldText);
  const options: Option<Answer>[] = [
    { value: true, label: text.yes },
    { value: false, label: text.no },
  ];
  if (unknown) options.push({ value: UNKNOWN, label: text.unknownShort, title: text.unknown });
  return <Segmented {...field} beside options={options} onChange={onChange as (value: Answer) => void} />;
}

interface CheckboxProps extends Pick<Labelled, 'label' | 'name'> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ checked, onChange, ...field }: CheckboxProps): VNode {
  return (
    <label class="inline">
      <input type="checkbox" name={field.name} checked={checked} onChange={(e) => onChange(e.currentTarget.checked)} />
      <span>
        <LabelText {...field} />
      </span>
    </label>
  );
}

interface SliderProps extends Labelled {
  readonly value: number;
  readonly max: number;
  readonly unit: string;
  readonly onInput: (value: number) => void;
}

/** Whole numbers from 0. */
export function Slider({ value, max, unit, onInput, ...field }: SliderProps): VNode {
  const range = { max, value };
  return (
    <FieldFrame
      {...field}
      unit={`${formatNumber(value, usePane().lang)} ${unit}`}
      control={(attributes) => (
        <input type="range" {...attributes} {...range} onInput={(e) => onInput(e.currentTarget.valueAsNumber)} />
      )}
    />
  );
}

/** A plan for a large network takes long enough to wait for a pause in typing. */
const PAUSE_MS = 300;

/** The value as it was at the last pause. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** A field holds what was typed, so that a wrong entry stays in view beside its error. */
export interface Typed {
  readonly value: string;
  readonly onInput: (value: string) => void;
}

interface TextFieldProps extends Labelled, Typed {
  readonly unit?: string;
  readonly placeholder?: string;
  readonly multiline?: boolean;
  readonly disabled?: boolean;
  readonly inputMode?: 'decimal' | 'search';
  readonly onBlur?: () => void;
}

/** Far more than any name or reason needs, and far less than a cell holds. */
const MAX_TEXT = 2000;

export function TextField(props: TextFieldProps): VNode {
  const { value, onInput, placeholder, multiline, disabled, inputMode, onBlur, ...field } = props;
  const shared = {
    value,
    placeholder,
    disabled,
    onBlur,
    maxLength: MAX_TEXT,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  const control = (attributes: object): VNode =>
    multiline ? (
      <textarea rows={3} {...attributes} {...shared} />
    ) : (
      <input type="text" autocomplete="off" inputMode={inputMode} {...attributes} {...shared} />
    );
  return <FieldFrame {...field} control={control} />;
}

interface CheckedProps extends TextFieldProps {
  readonly optional?: boolean;
  /** It was typed in before it was drawn. */
  readonly touched?: boolean;
}

/** A field that nobody has filled in or left yet is not scolded for being empty. */
function CheckedField({ read, optional, ...field }: CheckedProps & { read: (key: string) => unknown }): VNode {
  const { lang } = usePane();
  const [touched, setTouched] = useState(false);
  const excused = isBlank(field.value) && (optional || !(touched || field.touched));
  const { error } = attempt(() => excused || read(fieldText[lang].error));
  const onInput = (value: string): void => {
    setTouched(true);
    field.onInput(value);
  };
  return <TextField {...field} onInput={onInput} error={field.error ?? (error && describeError(error, lang))} />;
}

/** "30,000" in English and "30.000" in Russian may be meant as thousands, but are read as 30. */
function doubtAbout(typed: string, lang: Lang): string | undefined {
  const mark = /^\s*[1-9]\d{0,2}([.,])\d{3}\s*$/.exec(typed)?.[1];
  if (mark === undefined || mark === DECIMAL_MARK[lang]) return undefined;
  return fieldText[lang].readAs(formatNumber(parseNumber(typed) ?? 0, lang));
}

/** An amount of money typed as "4,319" is refused, since it could mean thousands in either language. */
const readerOf = (money = false): typeof readNumber => (money ? readMoney : readNumber);

export function NumberField({ limits, money, ...field }: CheckedProps & { limits?: Limits; money?: boolean }): VNode {
  const { lang } = usePane();
  const hint = (money ? undefined : doubtAbout(field.value, lang)) ?? field.hint;
  const read = (key: string): number => readerOf(money)(key, field.value, limits);
  return <CheckedField {...field} hint={hint} inputMode="decimal" read={read} />;
}

export function DateField(field: CheckedProps): VNode {
  const placeholder = fieldText[usePane().lang].datePattern;
  return <CheckedField placeholder={placeholder} {...field} read={(key) => readTypedDate(key, field.value)} />;
}

export interface NumberState {
  /** None while the field is blank or wrong. */
  readonly number: number | undefined;
  readonly valid: boolean;
  /** To spread on a `NumberField`. */
  readonly field: Typed & { readonly limits: Limits; readonly optional: boolean; readonly money: boolean };
  set(number: number | undefined): void;
}

const HELD = v.optional(v.union([v.string(), v.number()]));

/** What is typed is kept as work in hand, under `key`. */
export function useNumber(
  key: string,
  initial: number | undefined,
  limits: Limits,
  optional = false,
  money = false,
): NumberState {
  const { lang } = usePane();
  const [held, setHeld] = useWork(key, HELD, initial);
  const value = typeof held === 'number' ? formatSpaced(held, lang) : (held ?? '');
  const number = attempt(() => readerOf(money)('', value, limits)).value;
  const valid = number !== undefined || (optional && isBlank(value));
  return { number, valid, field: { value, onInput: setHeld, limits, optional, money }, set: setHeld };
}
