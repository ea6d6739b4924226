import type { VNode } from 'preact';
import { factsOf, type FactSpec } from '../../../core/condition/facts';
import type { Group as FactorGroup, Profile } from '../../../core/condition/profile';
import { factTerms, groupName } from '../../../i18n/condition/terms';
import { sectionText } from '../../../i18n/condition/pane';
import { YesNoField, type Answer, NumberField } from '../../components/fields';
import { Group, Hint } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane } from '../../context';
import type { Entry } from '../../state/entries';
import { withFact } from './draft';
import { refusalAt, type Form } from './form';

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
    <div class={spec.type === 'measure' ? 'half' : undefined}>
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
    </div>
  );
}

/** A field for every fact that the profile reads, under the profile's own groups. */
export function FactGroups({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const { profile } = form;
  const specs = factsOf(profile);
  const firstAnswer = specs.find((spec) => spec.type === 'answer');
  const groups = profile.groups.length > 0 ? profile.groups : [undefined];
  return (
    <>
      {groups.map((group) => {
        const own = specs.filter((spec) => groupOf(spec.key, profile) === group);
        return (
          <Group key={group?.key} title={group ? groupName(group, lang) : sectionText[lang].pipe}>
            {firstAnswer && own.includes(firstAnswer) && <Hint>{sectionText[lang].unknownHint}</Hint>}
            <div class="facts">
              {own.map((spec) => (
                <FactField key={spec.key} spec={spec} form={form} />
              ))}
            </div>
          </Group>
        );
      })}
    </>
  );
}
