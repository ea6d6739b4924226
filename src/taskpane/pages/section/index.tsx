import './section.css';
import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { PARAMETER_KEYS, PRICE_KEYS } from '../../../core/condition/parameters';
import { hasTables } from '../../../core/condition/profile';
import { actFormText } from '../../../i18n/acts/pane';
import { sectionText } from '../../../i18n/condition/pane';
import { settingsPageText } from '../../../i18n/settings/pane';
import { ActForm } from '../../components/act-form';
import { AppendixButton } from '../../components/appendix-button';
import { AsOfField, LanguageField, StyleField } from '../../components/book-options';
import { Checkbox } from '../../components/choices';
import { TextField } from '../../components/fields';
import { Fold, Hint } from '../../components/layout';
import { Notice } from '../../components/notice';
import { usePane } from '../../context';
import { pageOf } from '../../page';
import { Dates, Identity, Overrides, OwnParameters } from './details';
import { EMPTY_DRAFT, readDraft, refusedKey, type Draft } from './draft';
import { FactGroups } from './facts';
import { fieldName, type Form } from './form';
import { Result } from './result';
import { Sources } from './sources';
import { Verdict } from './verdict';

const OTHER_KEYS = PARAMETER_KEYS.filter((key) => !PRICE_KEYS.some((price) => price === key));

function Fields({ form }: { form: Form }): VNode {
  const { lang, parametersName } = usePane();
  const text = sectionText[lang];
  return (
    <>
      <Identity form={form} />
      {!hasTables(form.profile) && <Notice tone="info">{text.noTables}</Notice>}
      <FactGroups form={form} />
      <Dates form={form} />
      <Overrides form={form} />
      <OwnParameters form={form} title={text.prices} keys={PRICE_KEYS} />
      <OwnParameters form={form} title={text.parameters} keys={OTHER_KEYS} />
      {parametersName !== undefined && <Hint>{settingsPageText[lang].loaded(parametersName)}</Hint>}
    </>
  );
}

function SectionPage(): VNode {
  const { lang, profiles, parameters, asOf, acts, setAssessment } = usePane();
  const text = actFormText[lang];
  const [draft, edit] = useState(EMPTY_DRAFT);
  // Fields that are drawn anew have forgotten being touched, so a cleared form shows no errors.
  const [generation, setGeneration] = useState(0);
  const [confirmed, setConfirmed] = useState<boolean>();
  const profile = profiles[draft.kind];
  const reading = useMemo(() => readDraft(draft, profile, asOf), [draft, profile, asOf]);
  useLayoutEffect(() => setAssessment(reading.assessment), [reading]);
  const form = { draft, profile, reading, edit };
  const act = { number: acts.value.number.trim() || undefined, confirmed: confirmed ?? parameters.act.confirmed };
  const replace = (next: Draft): void => {
    edit(next);
    setGeneration(generation + 1);
    setConfirmed(undefined);
  };
  return (
    <>
      <Verdict form={form} />
      <Sources draft={draft} onReplace={replace} />
      <Fragment key={generation}>
        <Fields form={form} />
      </Fragment>
      <Result reading={reading} atField={fieldName(refusedKey(reading) ?? '', profile, lang) !== undefined} />
      <Fold title={text.title} badge={draft.division}>
        <TextField label={text.number} value={acts.value.number} onInput={(number) => acts.change({ number })} />
        <Checkbox label={text.confirmed} checked={act.confirmed === true} onChange={setConfirmed} />
        <ActForm division={draft.division} />
      </Fold>
      <Fold title={sectionText[lang].sheets}>
        <StyleField />
        <LanguageField />
        <AsOfField />
      </Fold>
      <div class="bottom-bar">
        <AppendixButton assessment={reading.assessment} act={act} />
      </div>
    </>
  );
}

export const sectionPage = pageOf('section', sectionText, SectionPage);
