import './section.css';
import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import { priceBandOf } from '../../../core/condition/assess';
import { PRICE_KEYS } from '../../../core/condition/parameters';
import { hasTables } from '../../../core/condition/profile';
import { actFormText } from '../../../i18n/acts/pane';
import { pickerText } from '../../../i18n/common/pane';
import { sectionText } from '../../../i18n/condition/pane';
import { parseQuantity } from '../../../input/cells';
import { buildExample } from '../../../sheets/example';
import { attempt } from '../../attempt';
import { carrySection } from '../../carry-section';
import { ActFields, Commissions, LastingDrafts } from '../../components/act-form';
import { AppendixButton, BuildButton, IssueButton, SheetOptions } from '../../components/build-button';
import { Links } from '../../components/button';
import { SectionHistory } from '../../components/history';
import { Fold, Notice } from '../../components/layout';
import { pageOf, usePane, usePricesInForce } from '../../context';
import { readSelectedSection } from '../../selected-row';
import { useActs } from '../../state/acts';
import { isSame } from '../../state/merge';
import { useWork } from '../../state/work';
import type { OpenWorkbook } from '../../workbook';
import { useSharedNetwork } from '../network/shared';
import { Dates, FactGroups, Identity, Overrides } from './details';
import {
  DRAFT,
  draftOf,
  EMPTY_DRAFT,
  exampleDraft,
  fieldName,
  leavesExample,
  readDraft,
  refusedKey,
  underCompany,
  withoutExample,
  type Form,
} from './draft';
import { Parameters } from './parameters';
import { Result, Verdict } from './verdict';

/** The ways to fill the form at once. Each can be undone, since it replaces what was typed. */
function Sources({ form: { draft, replace } }: { form: Form }): VNode {
  const { lang, workbook, busy, sent, company, asOf, stores, run, open, openSection } = usePane();
  const book = workbook.open;
  const network = useSharedNetwork();
  const text = sectionText[lang];
  useLayoutEffect(() => sent && replace(draftOf(sent.section, lang, asOf), text.replaced), [sent]);
  const fromSelection = (book: OpenWorkbook): Promise<void> =>
    run(pickerText[lang].reading, async (work) => {
      const { section, settings } = await readSelectedSection(book, { company, asOf, stores }, work, network);
      openSection(carrySection(section, settings.profiles, company.settings.profiles));
    });
  return (
    <>
      <BuildButton secondary label={text.buildExample} fileName={text.exampleFile} build={buildExample} />
      <Links
        to={[
          { label: text.fillExample, onClick: () => replace(exampleDraft(lang), text.replaced) },
          { label: text.fromRegister, onClick: () => open('network') },
          {
            label: text.clear,
            disabled: isSame(draft, EMPTY_DRAFT),
            onClick: () => replace(EMPTY_DRAFT, text.cleared),
          },
          book && { label: text.fromSelection, disabled: busy, onClick: () => fromSelection(book) },
        ]}
      />
    </>
  );
}

function useForm(onReplace: () => void): Form {
  const { profiles, company, asOf, lang } = usePane();
  const [kept, edit, replace] = useWork('section', DRAFT, EMPTY_DRAFT);
  const profile = profiles[kept.kind];
  const read = useMemo(() => {
    const facts = { diameter: parseQuantity(kept.facts.diameter, { sign: 'diameter' }) };
    const band = attempt(() => priceBandOf({ id: '', kind: kept.kind, facts }, profile)).value;
    const draft = underCompany(kept, { ...profile.parameters, ...band?.prices });
    const untaken = { ...company.wrong[kept.kind], ...company.wrong[`${kept.kind}/${band?.upTo}`] };
    return { band, draft, reading: readDraft(draft, profile, asOf, untaken) };
  }, [kept, profile, asOf, company.wrong]);
  return {
    ...read,
    profile,
    edit: (change) =>
      leavesExample(kept, change(kept))
        ? replace(withoutExample(change(kept)), sectionText[lang].exampleLeft)
        : edit(change),
    replace: (draft, message) => {
      replace(draft, message);
      onReplace();
    },
  };
}

function SectionPage(): VNode {
  const { lang, setAssessment } = usePane();
  const text = actFormText[lang];
  // Fields that are drawn anew have forgotten being touched, so a cleared form shows no errors.
  const [generation, setGeneration] = useState(0);
  const form = useForm(() => setGeneration(generation + 1));
  const { draft, profile, reading } = form;
  const { section } = reading;
  useLayoutEffect(() => setAssessment(reading.assessment), [reading]);
  const prices = { kind: draft.kind, own: !draft.example && PRICE_KEYS.some((key) => key in draft.parameters) };
  usePricesInForce('section', prices);
  usePricesInForce('why', prices);
  usePricesInForce('steps', prices);
  // The numbers in the journal of the register on the network page are taken here too.
  const sources = { register: useSharedNetwork().state.result?.register };
  const acts = useActs(sources);
  const act = acts.of(section);
  // It stays in the form, whatever the id, until an Act takes it.
  const [typed, setTyped] = useWork('actNumber', v.optional(v.string()), undefined);
  const isTyped = !act.row && !!typed?.trim();
  const number = isTyped ? typed : act.row?.number;
  const issue = { acts, subject: reading.assessment, typed, onIssued: () => isTyped && setTyped(() => undefined) };
  return (
    <>
      <Verdict form={form} />
      <Sources form={form} />
      <Fragment key={generation}>
        <Identity form={form} />
        {!hasTables(profile) && <Notice tone="info">{sectionText[lang].noTables}</Notice>}
        <FactGroups form={form} />
        <Dates form={form} />
        <Overrides form={form} />
        <Parameters form={form} />
      </Fragment>
      <Result reading={reading} atField={fieldName(refusedKey(reading) ?? '', profile, lang) !== undefined} />
      <SectionHistory section={section} />
      <Fold title={text.title} badge={number && text.numberBadge(number)}>
        <ActFields acts={acts} act={act} typed={{ value: typed ?? acts.offered(section), onInput: setTyped }} />
        {!isTyped && <IssueButton secondary {...issue} />}
        {reading.assessment && <LastingDrafts results={[reading.assessment]} />}
        <Commissions division={section.division} />
      </Fold>
      <SheetOptions />
      <div class="bottom-bar">
        {isTyped ? <IssueButton {...issue} /> : <AppendixButton assessment={reading.assessment} sources={sources} />}
      </div>
    </>
  );
}

export const sectionPage = pageOf('section', sectionText, SectionPage);
