/** A row of a register, under that register's settings. Looking at it leaves what is typed in the form alone. */
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { assess } from '../../../core/condition/assess';
import { factsOf } from '../../../core/condition/facts';
import type { Profile } from '../../../core/condition/profile';
import { UNKNOWN, type FactValue, type Section } from '../../../core/condition/section';
import { scheduleIfSound } from '../../../core/network/network';
import { Refusal } from '../../../core/refusal';
import { fieldText } from '../../../i18n/common/pane';
import { sectionText } from '../../../i18n/condition/pane';
import { factTerms, kindTerms } from '../../../i18n/condition/terms';
import { capitalised, formatDate, formatNumber } from '../../../i18n/format';
import { readingText } from '../../../i18n/input/pane';
import type { Lang } from '../../../i18n/language';
import { describeCounts } from '../../../i18n/records/history';
import type { RegisterRow } from '../../../input/section-reader';
import type { RowProblem } from '../../../input/table/problems';
import type { Figure } from '../../../report/model';
import { attempt } from '../../attempt';
import { carrySection } from '../../carry-section';
import { IconButton, JobButton } from '../../components/button';
import { ErrorNotice, Hint, Notice } from '../../components/layout';
import { Results } from '../../components/report';
import { usePane } from '../../context';
import type { SelectedSection } from '../../selected-row';
import { useWork } from '../../state/work';
import { DATE_KEYS, DRAFT, draftOf, EMPTY_DRAFT } from './draft';
import { SectionView, type Part } from './view';

function dataOf(section: Section, profile: Profile, lang: Lang): Figure[] {
  const [text, answers] = [sectionText[lang], fieldText[lang]];
  const worded = (fact: FactValue): string =>
    typeof fact === 'number' ? formatNumber(fact, lang) : answers[fact === UNKNOWN ? 'unknown' : fact ? 'yes' : 'no'];
  const dates = DATE_KEYS.flatMap((key) =>
    section[key] ? { label: text.fields[key], value: formatDate(section[key], lang) } : [],
  );
  const facts = factsOf(profile).flatMap((spec) => {
    const [fact, { name, unit }] = [section.facts[spec.key], factTerms(spec, lang)];
    if (section.favourableBlanks?.includes(spec.key)) return { label: name, value: text.favourable };
    return fact === undefined ? [] : { label: name, value: worded(fact), unit };
  });
  return [{ label: text.kind, value: kindTerms[lang][section.kind].name }, ...dates, ...facts];
}

interface PickedProps extends SelectedSection, Partial<Pick<RegisterRow, 'row' | 'sheet'>> {
  readonly page: string;
  readonly part: Part;
  readonly onPart: (part: Part) => void;
  readonly onClose: () => void;
  readonly isOwn: boolean;
  /** Why its row could not be read. What was read of it must then give no verdict. */
  readonly faults?: readonly RowProblem[];
  /** It stands above the verdict's figures. */
  readonly children?: ComponentChildren;
}

export function PickedSection({
  section,
  settings,
  register,
  row,
  sheet,
  faults,
  onClose,
  children,
  ...view
}: PickedProps): VNode {
  const { lang, asOf, profiles, open } = usePane();
  const text = sectionText[lang];
  const profile = settings.profiles[section.kind];
  const { value: assessment, error } = useMemo(
    () => attempt(() => (faults ? undefined : assess(section, profile, asOf))),
    [section, profile, asOf, !faults],
  );
  const lacksProfile = error instanceof Refusal && error.problem.code === 'profile-incomplete';
  const unscored =
    lacksProfile && section.history
      ? { section, profile, ...scheduleIfSound(section, settings.profiles, asOf) }
      : undefined;
  const [, , replaceDraft] = useWork('section', DRAFT, EMPTY_DRAFT);
  const toForm = async (): Promise<void> => {
    replaceDraft(draftOf(carrySection(section, settings.profiles, profiles), lang, asOf), text.replaced);
    if (view.page === 'section') onClose();
    open('section/data');
  };
  const head = (
    <div class="spread picked">
      <h2 class="cut" title={section.place}>
        {section.id} <small class="hint">{section.place}</small>
      </h2>
      <IconButton icon="close" label={text.close} onClick={onClose} />
    </div>
  );
  const verdict = (
    <>
      {children}
      {unscored && <p>{`${capitalised(kindTerms[lang][section.kind].name)}. ${describeCounts(unscored, lang)}`}</p>}
      {faults?.map(({ message }) => (
        <Notice tone="error">{message(lang)}</Notice>
      ))}
      {lacksProfile ? <Notice tone="info">{text.noTables}</Notice> : error && <ErrorNotice error={error} />}
    </>
  );
  const data = (
    <>
      <Hint>
        {[section.place, section.division, sheet, row && readingText[lang].row(row)].filter(Boolean).join(' · ')}
      </Hint>
      {!faults && <JobButton quiet label={text.toForm} title={text.toForm} job={toForm} />}
      <Results rows={dataOf(section, profile, lang)} />
    </>
  );
  return (
    <SectionView
      {...{ section, profile, assessment, unscored, ...view }}
      sources={{ settings, register }}
      number={useState<string | undefined>(undefined)}
      pointer={{ tone: 'info', text: lacksProfile ? text.noProfile : text.seeReason }}
      own={{ head, verdict, data }}
    />
  );
}
