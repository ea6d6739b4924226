import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import { priceBandOf } from '../../../core/condition/assess';
import { PRICE_KEYS } from '../../../core/condition/parameters';
import { hasTables } from '../../../core/condition/profile';
import { pickerText } from '../../../i18n/common/pane';
import { sectionText } from '../../../i18n/condition/pane';
import type { Lang } from '../../../i18n/language';
import { settingsPageText } from '../../../i18n/settings/pane';
import { parseQuantity } from '../../../input/cells';
import { buildExample } from '../../../sheets/example';
import { attempt } from '../../attempt';
import { BuildButton } from '../../components/build-button';
import { Links } from '../../components/button';
import { ErrorNotice, Hint, Notice } from '../../components/layout';
import { WrongEntries, wrongEntries } from '../../components/wrong-entries';
import { usePane, usePricesInForce } from '../../context';
import { readSelectedSection, type SelectedSection } from '../../selected-row';
import { isSame } from '../../state/merge';
import { usePart, useWork } from '../../state/work';
import { useSharedNetwork } from '../network/shared';
import { Dates, FactGroups, Identity, Overrides } from './details';
import {
  DRAFT,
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
import { PickedSection } from './picked';
import type { Pointer } from './verdict';
import { PARTS, SectionView } from './view';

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

/** Brings a field into view and gives it the focus. */
function focusField(key: string): void {
  const name = CSS.escape(key);
  const target = document.querySelector<HTMLElement>(`#page-section :is([name=${name}], [data-name=${name}])`);
  target?.closest('details')?.setAttribute('open', '');
  (target?.querySelector('input') ?? target)?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: 'center' });
}

/** Why the form has no verdict: a field to correct or fill in, or the method's refusal. */
function pointerOf({ reading, profile }: Form, lang: Lang, goTo: (key: string) => void): Pointer {
  const text = sectionText[lang];
  const wrong = reading.wrong[0] ?? refusedKey(reading) ?? '';
  const wrongName = fieldName(wrong, profile, lang);
  if (wrongName) return { tone: 'error', text: text.toCorrect(wrongName), onClick: () => goTo(wrong) };
  if (reading.refusal) return { tone: 'error', text: text.seeReason };
  const [missing = '', ...more] = reading.missing;
  const name = fieldName(missing, profile, lang) ?? missing;
  return { tone: 'info', text: text.toFill(name, more.length), onClick: () => goTo(missing) };
}

/** The row under Excel's cursor, as it was when it was read. It is let go wherever its date or settings could change. */
function useSelected(): { selected?: SelectedSection & { isOwn: boolean }; select(): void; letGo(): void } {
  const pane = usePane();
  const network = useSharedNetwork();
  const [row, setRow] = useState<ReturnType<typeof useSelected>['selected']>();
  const letGo = (): void => setRow(undefined);
  useLayoutEffect(letGo, [pane.page, pane.asOf]);
  const select = (): void =>
    void pane.run(pickerText[pane.lang].reading, async (work) => {
      const found = pane.workbook.open && (await readSelectedSection(pane.workbook.open, pane, work, network));
      setRow(found && { ...found, isOwn: found.settings !== pane.company.settings });
      pane.open('section/verdict');
    });
  return { selected: row && !row.isOwn ? { ...row, settings: pane.company.settings } : row, select, letGo };
}

export function SectionPage(): VNode {
  const { lang, company, workbook, busy } = usePane();
  const text = sectionText[lang];
  const [part, onPart] = usePart('section', PARTS, 'data');
  const { selected, select, letGo } = useSelected();
  const fromSelection = workbook.open && { label: text.fromSelection, disabled: busy, onClick: select };
  // Fields that are drawn anew have forgotten being touched, so a cleared form shows no errors.
  const [generation, setGeneration] = useState(0);
  const form = useForm(() => setGeneration(generation + 1));
  const { draft, profile, reading, replace } = form;
  const [wanted, setWanted] = useState<{ key: string }>();
  useLayoutEffect(() => wanted && focusField(wanted.key), [wanted]);
  const { parameters = {} } = selected?.section ?? (draft.example ? EMPTY_DRAFT : draft);
  usePricesInForce('section', {
    kind: (selected?.section ?? draft).kind,
    own: PRICE_KEYS.some((key) => key in parameters),
    ...(selected?.isOwn && { settings: selected.settings, source: settingsPageText[lang].thisWorkbook }),
  });
  // The numbers in the journal of the register on the network page are taken here too.
  const sources = { register: useSharedNetwork().state.result?.register };
  const [typed, setTyped] = useWork('actNumber', v.optional(v.string()), undefined);
  if (selected && wrongEntries(company, lang).length === 0) {
    const close = (): void => {
      letGo();
      onPart('data');
    };
    return (
      <PickedSection key={selected.section} page="section" {...{ ...selected, part, onPart }} onClose={close}>
        <Links to={[fromSelection]} />
      </PickedSection>
    );
  }
  const pointer = pointerOf(form, lang, (key) => {
    onPart('data');
    setWanted({ key });
  });
  const isAtField = fieldName(refusedKey(reading) ?? '', profile, lang) !== undefined;
  const verdict =
    reading.refusal && !isAtField ? (
      <ErrorNotice error={reading.refusal} />
    ) : (
      !reading.assessment && <Hint>{text.noResult}</Hint>
    );
  const data = (
    <>
      {selected && <WrongEntries />}
      <BuildButton secondary label={text.buildExample} fileName={text.exampleFile} build={buildExample} />
      <Links
        to={[
          { label: text.fillExample, onClick: () => replace(exampleDraft(lang), text.replaced) },
          {
            label: text.clear,
            disabled: isSame(draft, EMPTY_DRAFT),
            onClick: () => replace(EMPTY_DRAFT, text.cleared),
          },
          fromSelection,
        ]}
      />
      <Fragment key={generation}>
        <Identity form={form} />
        {!hasTables(profile) && <Notice tone="info">{text.noTables}</Notice>}
        <FactGroups form={form} />
        <Dates form={form} />
        <Overrides form={form} />
        <Parameters form={form} />
      </Fragment>
    </>
  );
  return (
    <SectionView
      page="section"
      {...{ profile, sources, pointer, part, onPart }}
      section={reading.section}
      assessment={reading.assessment}
      number={[typed, (next) => setTyped(() => next)]}
      own={{ verdict, data }}
    />
  );
}
