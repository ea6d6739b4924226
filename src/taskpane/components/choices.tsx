import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { UNKNOWN } from '../../core/condition/section';
import { formatNumber } from '../../i18n/format';
import { fieldText } from '../../i18n/common/pane';
import { usePane, useText } from '../context';
import { FieldFrame, LabelText, Remark, type Labelled } from './field-frame';

export interface Option<Value> {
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

interface CheckboxProps extends Pick<Labelled, 'label' | 'name' | 'assumed'> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ checked, onChange, ...field }: CheckboxProps): VNode {
  return (
    <label class="checkbox">
      <input type="checkbox" name={field.name} checked={checked} onChange={(e) => onChange(e.currentTarget.checked)} />
      <span>
        <LabelText {...field} />
      </span>
    </label>
  );
}

interface SliderProps extends Labelled {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit?: string;
  readonly onInput: (value: number) => void;
}

export function Slider({ value, min, max, step, unit = '', onInput, ...field }: SliderProps): VNode {
  const range = { min, max, step, value };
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
