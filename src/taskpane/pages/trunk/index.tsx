import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { withCasing } from '../../../core/trunk/study';
import { describeError } from '../../../i18n/errors';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPageSummary, trunkPageTitle, trunkPaneText } from '../../../i18n/trunk/pane';
import { describeStudyNote } from '../../../i18n/trunk/study';
import { buildTrunk } from '../../../sheets/trunk';
import { BuildButton } from '../../components/build-button';
import { Group } from '../../components/layout';
import { Notice } from '../../components/notice';
import { Headline } from '../../components/results';
import { usePane, useText } from '../../context';
import type { Page } from '../../page';
import { useWork } from '../../state/work';
import { Buildings } from './buildings';
import { RiskCharts } from './charts';
import { Field } from './field';
import { Methods } from './methods';
import { useTrunkState } from './state';
import { Verdict } from './verdict';
import './trunk.css';

/** None while the shortest casing is shown. */
const CASING = v.optional(v.pipe(v.number(), v.minValue(0)));

function TrunkPage(): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const state = useTrunkState();
  const [casing, setCasing] = useWork('trunk.casing', CASING, undefined);
  const { value: shortest, error } = state.study;
  const study = useMemo(() => shortest && withCasing(shortest, casing), [shortest, casing]);
  return (
    <>
      {study ? (
        <Verdict study={study} />
      ) : (
        <Headline tone="none" title={text.noResult}>
          <p>{error ? describeError(error, lang) : text.fixFields}</p>
        </Headline>
      )}
      <Buildings {...state.buildings} />
      <div class="stack">
        {study?.notes.map((note) => (
          <Notice tone={'methods' in note ? 'info' : 'warning'}>{describeStudyNote(note, lang)}</Notice>
        ))}
        {study && <Field study={study} onCasing={setCasing} />}
        <Notice tone="info">
          {caveatText[lang].screening} {caveatText[lang].assumptions.size}
        </Notice>
      </div>
      <Methods {...state} />
      {study && (
        <Group title={text.charts}>
          <RiskCharts study={study} />
        </Group>
      )}
      <div class="bottom-bar">
        <BuildButton build={study && ((options) => buildTrunk(study, options))} fileName={text.fileName} />
      </div>
    </>
  );
}

export const trunkPages: readonly Page[] = [
  { id: 'trunk', title: trunkPageTitle, summary: trunkPageSummary, Component: TrunkPage },
];
