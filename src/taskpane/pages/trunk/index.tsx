import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import * as v from 'valibot';
import { withCasing, withNames, type Study, type StudyNote } from '../../../core/trunk/study';
import { describeByName } from '../../../i18n/key-names';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { describeStudyNote } from '../../../i18n/trunk/study';
import { describeOrigin } from '../../../input/trunk/tables';
import { headline } from '../../../report/model';
import { buildingHeadline, planHeadline, planReport } from '../../../report/trunk';
import { buildTrunk } from '../../../sheets/trunk';
import { useBookCharts } from '../../components/book-charts';
import { BuildButton } from '../../components/build-button';
import { useSettled } from '../../components/fields';
import { Fold, Group, Notice } from '../../components/layout';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import { useWork } from '../../state/work';
import { Buildings } from './buildings';
import { Field, RiskMap } from './field';
import { Methods, RateChoice } from './methods';
import { Searching, useStudy } from './search';
import { useTrunkState } from './state';
import { ImportDoubts } from './table-import';
import './trunk.css';

/** None while the shortest casing is shown. */
const CASING = v.optional(v.pipe(v.number(), v.minValue(0)));

/** A casing that was tried for one answer gives way to the shortest once a building moves or the answer changes. */
function useTriedCasing(shortest: Study | undefined): [number | undefined, (casing: number | undefined) => void] {
  const [casing, setCasing] = useWork('trunk.casing', CASING, undefined);
  const places = shortest?.buildings.map(({ distance, width, along }) => [distance, width, along]);
  const basis = shortest && JSON.stringify([shortest.casing, places]);
  const known = useRef(basis);
  useLayoutEffect(() => {
    if (basis && known.current && basis !== known.current && casing !== undefined) setCasing(undefined);
    known.current = basis ?? known.current;
  }, [basis]);
  return [casing, setCasing];
}

function Note({ note }: { note: StudyNote }): VNode {
  return <Notice tone={'methods' in note ? 'info' : 'warning'}>{describeStudyNote(note, usePane().lang)}</Notice>;
}

export function TrunkPage(): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const state = useTrunkState();
  const { study: shortest, plan, search, ...outcome } = useStudy(state.pipeline.value, state.sites.value);
  const [casing, setCasing] = useTriedCasing(shortest);
  const study = useMemo(() => shortest && withCasing(shortest, casing), [shortest, casing]);
  const named = study && (search ? study : withNames(study, state.sites.value?.map(({ name }) => name) ?? []));
  const error = state.pipeline.error ?? state.sites.error ?? outcome.error;
  const fault = error ? describeByName(error, lang) : text.fixFields;
  const field = named && <Field study={named} onCasing={setCasing} />;
  const charted = useSettled(study);
  const [byDistance, byCasing] = useBookCharts(charted && ((options) => buildTrunk(charted, options)), [charted]);
  const { origin } = state.buildings.filled;
  const doubts = [
    ...[state.buildings, state.scores].flatMap(({ filled }) => filled.doubts ?? []).map((doubt) => doubt[lang]),
    ...(origin ? [describeOrigin(origin)(lang)] : []),
  ];
  const answer = named
    ? plan
      ? planHeadline(named, plan, lang)
      : buildingHeadline(named, lang)
    : headline('none', text.noResult, search ? `${planText[lang].searching}…` : fault);
  // While a search runs, the last results keep their place, so that the fields do not jump.
  const results = { class: search ? 'stack outdated' : 'stack', inert: search !== undefined };
  return (
    <>
      <div {...results}>
        <ReportView of={answer} />
      </div>
      <ImportDoubts {...state.buildings} />
      <ImportDoubts {...state.scores} />
      <Buildings {...state.buildings} />
      <RateChoice {...state} />
      <div {...results}>
        {named?.notes.map((note) => note.code !== 'other-casings' && <Note note={note} />)}
        {named && plan ? (
          <>
            <ReportView of={planReport(named, plan, lang)} />
            <RiskMap study={named} plan={plan} />
            <Fold title={text.alone}>
              <Note note={{ code: 'other-casings' }} />
              <Group title={text.firstCasing}>{field}</Group>
            </Fold>
          </>
        ) : (
          field && <Group title={text.map}>{field}</Group>
        )}
      </div>
      <Notice tone="info">
        {caveatText[lang].screening} {caveatText[lang].assumptions.size}
      </Notice>
      <Methods {...state} />
      <div {...results}>{study && <Group title={text.charts}>{[byDistance, byCasing]}</Group>}</div>
      <div class="bottom-bar">
        {!named && !search && <p class="remark error">{fault}</p>}
        {search ? (
          <Searching {...search} />
        ) : (
          <BuildButton
            build={named && ((options) => buildTrunk(named, { ...options, doubts }, plan))}
            fileName={text.fileName}
          />
        )}
      </div>
    </>
  );
}
