import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import * as v from 'valibot';
import type { Limits } from '../../core/limits';
import { describeError } from '../../i18n/errors';
import { DECIMAL_MARK, formatNumber, formatSpaced } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { fieldText } from '../../i18n/common/pane';
import { isBlank, parseNumber, readMoney, readNumber } from '../../input/cells';
import { attempt } from '../attempt';
import { usePane } from '../context';
import { useWork } from '../state/work';
import { readTypedDate } from '../typed-date';
import { FieldFrame, type Labelled } from './field-frame';

/** A field holds what was typed, so that a wrong entry stays in view beside its error. */
export interface Typed {
  readonly value: string;
  readonly onInput: (value: string) => void;
}

interface TextFieldProps extends Labelled, Typed {
  readonly unit?: string;
  readonly placeholder?: string;
  readonly multiline?: boolean;
  readonly inputMode?: 'decimal' | 'search';
  readonly onBlur?: () => void;
}

/** Far more than any name or reason needs, and far less than a cell holds. */
const MAX_TEXT = 2000;

export function TextField({
  value,
  onInput,
  placeholder,
  multiline,
  inputMode,
  onBlur,
  ...field
}: TextFieldProps): VNode {
  const shared = {
    value,
    placeholder,
    onBlur,
    maxLength: MAX_TEXT,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <FieldFrame
      {...field}
      control={(attributes) =>
        multiline ? (
          <textarea rows={3} {...attributes} {...shared} />
        ) : (
          <input type="text" autocomplete="off" inputMode={inputMode} {...attributes} {...shared} />
        )
      }
    />
  );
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
  return (
    <CheckedField
      {...field}
      hint={hint}
      inputMode="decimal"
      read={(key) => readerOf(money)(key, field.value, limits)}
    />
  );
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
