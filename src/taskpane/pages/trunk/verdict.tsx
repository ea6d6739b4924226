import type { VNode } from 'preact';
import { itemAt } from '../../../core/lists';
import { METHODS, type Method } from '../../../core/trunk/parameters';
import type { Advice, Study } from '../../../core/trunk/study';
import type { Lang } from '../../../i18n/language';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { adviceNames, describeVerdict, effectNames, studyText } from '../../../i18n/trunk/study';
import { methodNames, units } from '../../../i18n/trunk/terms';
import { Hint } from '../../components/layout';
import { DataTable, Headline, type Tone } from '../../components/results';
import { usePane } from '../../context';

const TONES: Readonly<Record<Advice, Tone>> = {
  nothing: 'good',
  casing: 'fair',
  compare: 'fair',
  move: 'poor',
  'only-move': 'bad',
};

function headlineOf(study: Study, lang: Lang): { tone: Tone; title: string } {
  const text = trunkPaneText[lang];
  const { advice, casing = 0, effect } = itemAt(study.results[study.pipeline.trunk.method].buildings, 0);
  if (effect === 'endangered') return { tone: 'bad', title: effectNames[lang][effect] };
  return { tone: TONES[advice], title: TONES[advice] === 'fair' ? text.casingOf(casing) : adviceNames[lang][advice] };
}

/** Of a study with one building. */
export function Verdict({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const { method } = study.pipeline.trunk;
  const sentence = (each: Method): string =>
    studyText[lang].byMethod(methodNames[lang][each], describeVerdict(study, each, lang));
  return (
    <Headline {...headlineOf(study, lang)}>
      <p>{sentence(method)}</p>
      {METHODS.map((other) => other !== method && <Hint>{sentence(other)}</Hint>)}
    </Headline>
  );
}

/** What each building of a site would need if it stood alone, by both methods. */
export function OwnAdvice({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const titles = [studyText[lang].name, ...METHODS.map((method) => methodNames[lang][method])];
  const rows = study.buildings.map(({ name }, index) => [
    `${index + 1}. ${name}`,
    ...METHODS.map((method) => {
      const { advice, casing } = itemAt(study.results[method].buildings, index);
      const own = casing ? ` (${studyText[lang].casingKey.toLowerCase()} ${casing} ${units[lang].m})` : '';
      return adviceNames[lang][advice] + own;
    }),
  ]);
  return <DataTable caption={trunkPaneText[lang].alone} columns={titles.map((title) => ({ title }))} rows={rows} />;
}
