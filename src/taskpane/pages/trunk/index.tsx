import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { itemAt } from '../../../core/lists';
import { METHODS, type Method } from '../../../core/trunk/parameters';
import { withCasing, type Advice, type Study } from '../../../core/trunk/study';
import { describeError } from '../../../i18n/errors';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPageSummary, trunkPageTitle, trunkPaneText } from '../../../i18n/trunk/pane';
import { adviceNames, describeAdvice, describeStudyNote, studyText } from '../../../i18n/trunk/study';
import { methodNames } from '../../../i18n/trunk/terms';
import { buildTrunk } from '../../../sheets/trunk';
import { BuildButton } from '../../components/build-button';
import { Group, Hint } from '../../components/layout';
import { Notice } from '../../components/notice';
import { Headline, type Tone } from '../../components/results';
import { usePane, useText } from '../../context';
import type { Page } from '../../page';
import { Buildings } from './buildings';
import { RiskCharts } from './charts';
import { Field } from './field';
import { Methods } from './methods';
import { useTrunkState } from './state';
import './trunk.css';

const TONES: Readonly<Record<Advice, Tone>> = {
  nothing: 'good',
  casing: 'fair',
  compare: 'fair',
  move: 'poor',
  'only-move': 'bad',
};

function Verdict({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const { method } = study.pipeline.trunk;
  const { advice, casing = 0 } = itemAt(study.results[method].buildings, 0);
  const title = TONES[advice] === 'fair' ? trunkPaneText[lang].casingOf(casing) : adviceNames[lang][advice];
  const sentence = (each: Method): string =>
    studyText[lang].byMethod(methodNames[lang][each], describeAdvice(study, each, 0, lang));
  return (
    <Headline tone={TONES[advice]} title={title}>
      <p>{sentence(method)}</p>
      {METHODS.map((other) => other !== method && <Hint>{sentence(other)}</Hint>)}
    </Headline>
  );
}

function TrunkPage(): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const state = useTrunkState();
  const [casing, setCasing] = useState<number>();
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
          <Notice tone={note.code === 'typed-rates' ? 'info' : 'warning'}>{describeStudyNote(note, lang)}</Notice>
        ))}
        {study && <Field study={study} onCasing={setCasing} />}
        <Notice tone="info">{caveatText[lang].screening}</Notice>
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
