/** The parts of the section form that no profile changes. */
import type { VNode } from 'preact';
import { KINDS } from '../../../core/condition/profile';
import { OVERRIDE_KEYS, OVERRIDE_LIMITS } from '../../../core/condition/section';
import { NOTE_DECIMALS } from '../../../i18n/condition/notes';
import { kindTerms, OVERRIDE_SYMBOLS, overrideNames } from '../../../i18n/condition/terms';
import { capitalised, formatRounded } from '../../../i18n/format';
import { sectionText } from '../../../i18n/condition/pane';
import { isBlank } from '../../../input/cells';
import { SelectField, type Labelled, DateField, NumberField, TextField, type Typed } from '../../components/fields';
import { Fold, Group, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane } from '../../context';
import { DATE_KEYS, type TextKey } from './draft';
import { refusalAt, type Form } from './form';

function useTextFields({ draft, reading, edit }: Form): (key: TextKey) => Labelled & Typed {
  const { lang } = usePane();
  return (key) => ({
    name: key,
    label: sectionText[lang].fields[key],
    error: refusalAt(key, reading, lang),
    value: draft.texts[key] ?? '',
    onInput: (value) => edit((earlier) => ({ ...earlier, texts: { ...earlier.texts, [key]: value } })),
  });
}

export function Identity({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const field = useTextFields(form);
  return (
    <>
      <Row>
        <TextField {...field('id')} />
        <TextField {...field('place')} />
      </Row>
      <TextField {...field('division')} />
      <SelectField
        name="kind"
        label={sectionText[lang].kind}
        value={form.draft.kind}
        options={KINDS.map((value) => ({ value, label: capitalised(kindTerms[lang][value].name) }))}
        onChange={(kind) => form.edit((draft) => ({ ...draft, kind }))}
      />
    </>
  );
}

export function Dates({ form }: { form: Form }): VNode {
  const field = useTextFields(form);
  return (
    <Group title={sectionText[usePane().lang].dates}>
      <Row>
        {DATE_KEYS.map((key) => (
          <DateField optional {...field(key)} />
        ))}
      </Row>
    </Group>
  );
}

export function Overrides({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const text = sectionText[lang];
  const field = useTextFields(form);
  const { overrides } = form.draft;
  const typed = OVERRIDE_KEYS.filter((key) => !isBlank(overrides[key])).length;
  // Only the published example needs the last of them.
  const keys = OVERRIDE_KEYS.filter((key) => key !== 'bgpAfterRepairs' || overrides[key] !== undefined);
  return (
    <Fold title={text.overrides} badge={typed && text.changed(typed)}>
      <Hint>{text.overridesHint}</Hint>
      {keys.map((key) => {
        const computed = key === 'bgpAfterRepairs' ? undefined : form.reading.assessment?.computed?.[key];
        return (
          <NumberField
            key={key}
            optional
            name={key}
            label={`${capitalised(overrideNames[lang][key])}, ${OVERRIDE_SYMBOLS[key]}`}
            limits={OVERRIDE_LIMITS[key]}
            hint={
              computed === undefined ? undefined : text.computed(formatRounded(computed, NOTE_DECIMALS.score, lang))
            }
            value={entryText(overrides[key], lang)}
            onInput={(value) => form.edit((draft) => ({ ...draft, overrides: { ...draft.overrides, [key]: value } }))}
          />
        );
      })}
      <TextField multiline {...field('reason')} />
    </Fold>
  );
}
