import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { fieldText } from '../../i18n/common/pane';
import { useText } from '../context';
import { Symbols } from './symbols';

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

export function LabelText({ label, plain, assumed }: Labelled): VNode {
  const text = useText(fieldText);
  return (
    <>
      {plain ? label : <Symbols text={label} />}
      {assumed && (
        <>
          {' '}
          <span class="badge assumed" title={text.assumedMeaning}>
            {text.assumed}
          </span>
        </>
      )}
    </>
  );
}

export function Remark({ id, hint, error }: Pick<Labelled, 'hint' | 'error'> & { id: string }): VNode {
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

export function FieldFrame({ unit, control, ...field }: FieldFrameProps): VNode {
  const id = useId();
  const described = `${unit ? `${id}-unit ` : ''}${id}-remark`;
  return (
    <div class="field">
      <label for={id}>
        <LabelText {...field} />
      </label>
      <div class={field.error ? 'control invalid' : 'control'}>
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
