import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { withCasing, withNames, type StudyNote } from '../../../core/trunk/study';
import { describeByName } from '../../../i18n/key-names';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPageSummary, trunkPageTitle, trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { describeStudyNote } from '../../../i18n/trunk/study';
import { buildTrunk } from '../../../sheets/trunk';
import { BuildButton } from '../../components/build-button';
import { Fold, Group, Notice } from '../../components/layout';
import { Headline } from '../../components/results';
import { usePane, useText, type Page } from '../../context';
import { useWork } from '../../state/work';
import { Buildings } from './buildings';
import { RiskCharts } from './charts';
import { Field } from './field';
import { Methods, RateChoice } from './methods';
import { PlanDetails, PlanHeadline, Searching } from './plan';
import { useTrunkState } from './state';
import { useStudy } from './use-study';
import { OwnAdvice, Verdict } from './verdict';
import './trunk.css';

/** None while the shortest casing is shown. */
const CASING = v.optional(v.pipe(v.number(), v.minValue(0)));

function Note({ note }: { note: StudyNote }): VNode {
  return <Notice tone={'methods' in note ? 'info' : 'warning'}>{describeStudyNote(note, usePane().lang)}</Notice>;
}

function TrunkPage(): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const state = useTrunkState();
  const [casing, setCasing] = useWork('trunk.casing', CASING, undefined);
  const { study: shortest, plan, search, ...outcome } = useStudy(state.pipeline.value, state.sites.value);
  const study = useMemo(() => shortest && withCasing(shortest, casing), [shortest, casing]);
  const named = study && (search ? study : withNames(study, state.sites.value?.map(({ name }) => name) ?? []));
  const error = state.pipeline.error ?? state.sites.error ?? outcome.error;
  const fault = error ? describeByName(error, lang) : text.fixFields;
  const field = study && named && <Field {...{ study, named }} onCasing={setCasing} />;
  const charts = useMemo(() => study && <RiskCharts study={study} />, [study]);
  const reports = [...state.buildings.reports, ...state.scores.reports];
  // While a search runs, the last results keep their place, so that the fields do not jump.
  const results = { class: search ? 'stack outdated' : 'stack', inert: search !== undefined };
  return (
    <>
      <div {...results}>
        {named && (plan ? <PlanHeadline study={named} plan={plan} /> : <Verdict study={named} />)}
        {!named && (
          <Headline tone="none" title={text.noResult}>
            <p>{search ? `${planText[lang].searching}…` : fault}</p>
          </Headline>
        )}
      </div>
      <Buildings {...state.buildings} />
      <RateChoice {...state} />
      <div {...results}>
        {named?.notes.map((note) => note.code !== 'other-casings' && <Note note={note} />)}
        {shortest && named && plan && <PlanDetails study={shortest} {...{ named, plan }} />}
        {named && plan ? (
          <Fold title={text.alone}>
            <Note note={{ code: 'other-casings' }} />
            <OwnAdvice study={named} />
            <Group title={text.firstCasing}>{field}</Group>
          </Fold>
        ) : (
          field && <Group title={text.map}>{field}</Group>
        )}
      </div>
      <Notice tone="info">
        {caveatText[lang].screening} {caveatText[lang].assumptions.size}
      </Notice>
      <Methods {...state} />
      <div {...results}>{charts && <Group title={text.charts}>{charts}</Group>}</div>
      <div class="bottom-bar">
        {!named && !search && <p class="remark error">{fault}</p>}
        {search ? (
          <Searching {...search} />
        ) : (
          <BuildButton
            build={named && ((options) => buildTrunk(named, { ...options, reports }, plan))}
            fileName={text.fileName}
          />
        )}
      </div>
    </>
  );
}

export const trunkPages: readonly Page[] = [
  { id: 'trunk', title: trunkPageTitle, summary: trunkPageSummary, Component: TrunkPage },
];
