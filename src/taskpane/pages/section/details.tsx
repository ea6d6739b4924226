/** The fields of the section form: the facts that its profile reads, and the parts that no profile changes. */
import type { VNode } from 'preact';
import { factsOf, type FactSpec } from '../../../core/condition/facts';
import { KINDS, type Group as FactorGroup, type Profile } from '../../../core/condition/profile';
import { OVERRIDE_KEYS, OVERRIDE_LIMITS } from '../../../core/condition/section';
import { NOTE_DECIMALS } from '../../../i18n/condition/notes';
import { sectionText } from '../../../i18n/condition/pane';
import { factTerms, groupName, kindTerms, OVERRIDE_SYMBOLS, overrideNames } from '../../../i18n/condition/terms';
import { capitalised, formatRounded } from '../../../i18n/format';
import { isBlank } from '../../../input/cells';
import {
  DateField,
  NumberField,
  SelectField,
  TextField,
  YesNoField,
  type Answer,
  type Labelled,
  type Typed,
} from '../../components/fields';
import { Fold, Group, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane } from '../../context';
import type { Entry } from '../../state/entries';
import { DATE_KEYS, refusalAt, withFact, type Form, type TextKey } from './draft';

/** The group under which the profile's tables show a fact; the first for one that only the Act states. */
function groupOf(key: string, { groups, questions }: Profile): FactorGroup | undefined {
  const asked = questions.find((question) => [question.key, question.or, question.fallback].includes(key));
  const scored = groups.find(({ factors }) =>
    factors.some((factor) => factor.key === key || (factor.type === 'banded' && factor.unless?.key === key)),
  );
  return scored ?? groups.find((group) => group.key === asked?.group) ?? groups[0];
}

function FactField({ spec, form }: { spec: FactSpec; form: Form }): VNode {
  const { lang } = usePane();
  const { key, required } = spec;
  const { name, short, unit } = factTerms(spec, lang);
  const entry = form.draft.facts[key];
  const set = (value: Entry): void => form.edit((draft) => withFact(draft, key, value));
  if (spec.type === 'answer') {
    const value = (entry as Answer | undefined) ?? (required ? undefined : false);
    return (
      <div class={value === undefined || value === spec.favourable ? undefined : 'adverse'}>
        <YesNoField unknown name={key} label={name} value={value} onChange={set} />
      </div>
    );
  }
  return (
    <NumberField
      name={key}
      label={spec.type === 'measure' ? short : name}
      unit={unit}
      limits={spec.limits}
      optional={!required}
      placeholder={required ? undefined : sectionText[lang].optional}
      error={refusalAt(key, form.reading, lang)}
      value={entryText(entry, lang)}
      onInput={set}
    />
  );
}

/** A field for every fact that the profile reads, under the profile's own groups. */
export function FactGroups({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const { profile } = form;
  const specs = factsOf(profile);
  const firstAnswer = specs.find((spec) => spec.type === 'answer');
  const groups = profile.groups.length > 0 ? profile.groups : [undefined];
  const field = (spec: FactSpec): VNode => <FactField key={spec.key} spec={spec} form={form} />;
  return (
    <>
      {groups.map((group) => {
        const own = specs.filter((spec) => groupOf(spec.key, profile) === group);
        const measures = own.filter((spec) => spec.type === 'measure');
        return (
          <Group key={group?.key} title={group ? groupName(group, lang) : sectionText[lang].pipe}>
            {firstAnswer && own.includes(firstAnswer) && <Hint>{sectionText[lang].unknownHint}</Hint>}
            {measures.length > 0 && <Row>{measures.map(field)}</Row>}
            {own.filter((spec) => spec.type !== 'measure').map(field)}
          </Group>
        );
      })}
    </>
  );
}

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
