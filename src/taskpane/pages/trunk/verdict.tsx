import type { VNode } from 'preact';
import { itemAt } from '../../../core/lists';
import { METHODS, type Method } from '../../../core/trunk/parameters';
import type { Advice, Study } from '../../../core/trunk/study';
import { countOverLimit } from '../../../core/trunk/verdict';
import type { Lang } from '../../../i18n/language';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { adviceNames, describeOutcome, describeVerdict, studyText } from '../../../i18n/trunk/study';
import { methodNames } from '../../../i18n/trunk/terms';
import { Hint } from '../../components/layout';
import { Headline, type Tone } from '../../components/results';
import { usePane } from '../../context';

const TONES: Readonly<Record<Advice, Tone>> = {
  nothing: 'good',
  casing: 'fair',
  compare: 'fair',
  move: 'poor',
  'only-move': 'bad',
};

/** The first building's advice heads the page only where it leaves no other trouble unsaid. */
function headlineOf(study: Study, lang: Lang): { tone: Tone; title: string } {
  const text = trunkPaneText[lang];
  const { buildings } = study.results[study.pipeline.trunk.method];
  const [{ advice, casing = 0, effect }, others] = [itemAt(buildings, 0), buildings.slice(1)];
  if (effect === 'endangered' || others.some((other) => other.effect !== 'within')) {
    return { tone: 'bad', title: text.overLimit(countOverLimit(study), buildings.length) };
  }
  if (effect === 'within' && others.some((other) => other.advice !== 'nothing')) {
    return { tone: 'fair', title: text.servesAll(study.casing) };
  }
  return { tone: TONES[advice], title: TONES[advice] === 'fair' ? text.casingOf(casing) : adviceNames[lang][advice] };
}

export function Verdict({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const { method } = study.pipeline.trunk;
  const sentence = (each: Method): string =>
    studyText[lang].byMethod(methodNames[lang][each], describeVerdict(study, each, lang));
  return (
    <Headline {...headlineOf(study, lang)}>
      {study.buildings.length > 1 && <p>{describeOutcome(study, lang)}</p>}
      <p>{sentence(method)}</p>
      {METHODS.map((other) => other !== method && <Hint>{sentence(other)}</Hint>)}
    </Headline>
  );
}
