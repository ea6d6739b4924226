import type { ComponentChildren, VNode } from 'preact';
import { MAX_COMMISSION, type Signatory } from '../../core/condition/act';
import { actText, withActDefaults } from '../../i18n/acts/act';
import { actFormText } from '../../i18n/acts/pane';
import { settingsPageText } from '../../i18n/settings/pane';
import { usePane, useText } from '../context';
import { detailsInForce, typedFor, withTyped, type TypedDetails } from '../shell/acts';
import { Button, IconButton } from './button';
import { TextField } from './fields';
import { Hint } from './layout';
import { Notice } from './notice';

interface SignatoryProps {
  readonly title: string;
  readonly person: Signatory;
  readonly onChange: (person: Signatory) => void;
  readonly children?: ComponentChildren;
}

function SignatoryFields({ title, person, onChange, children }: SignatoryProps): VNode {
  const text = useText(actFormText);
  return (
    <div class="signatory" role="group" aria-label={title}>
      <strong>{title}</strong>
      <TextField label={text.role} value={person.role} onInput={(role) => onChange({ ...person, role })} />
      <TextField label={text.name} value={person.name ?? ''} onInput={(name) => onChange({ ...person, name })} />
      {children}
    </div>
  );
}

/** Who approves and signs the Acts of a division, or with none, of the whole company. It shows what will be printed. */
export function ActForm({ division }: { division?: string }): VNode {
  const { lang, parameters, acts } = usePane();
  const text = actFormText[lang];
  const typed = typedFor(acts.value, division);
  const inForce = detailsInForce(parameters, acts.value, division);
  const { approver, commission } = withActDefaults(inForce, lang);
  const store = (details: TypedDetails): void => acts.change(withTyped(acts.value, division, details));
  const set = (changes: TypedDetails): void => store({ ...typed, ...changes });
  const replace = (index: number, ...people: Signatory[]): void =>
    set({ commission: [...commission.slice(0, index), ...people, ...commission.slice(index + 1)] });
  return (
    <>
      <TextField
        label={text.organisation}
        value={inForce.organisation ?? ''}
        onInput={(organisation) => set({ organisation })}
      />
      <SignatoryFields
        title={text.approver}
        person={typed.approver ?? approver}
        onChange={(person) => set({ approver: person })}
      />
      {commission.map((person, index) => (
        <SignatoryFields title={text.member(index + 1)} person={person} onChange={(edited) => replace(index, edited)}>
          <IconButton
            icon="close"
            label={text.remove(index + 1)}
            disabled={commission.length === 1}
            onClick={() => replace(index)}
          />
        </SignatoryFields>
      ))}
      <Button
        quiet
        disabled={commission.length >= MAX_COMMISSION}
        onClick={() => replace(commission.length, { role: '' })}
      >
        {text.add}
      </Button>
      <TextField
        multiline
        label={text.normative}
        placeholder={actText[lang].normative}
        value={inForce.normative ?? ''}
        onInput={(normative) => set({ normative })}
      />
      {acts.fault ? (
        <Notice tone="warning">{settingsPageText[lang].faults[acts.fault]}</Notice>
      ) : (
        <Hint>{text.remembered}</Hint>
      )}
      <Button quiet disabled={Object.keys(typed).length === 0} onClick={() => store({})}>
        {text.forget}
      </Button>
    </>
  );
}
