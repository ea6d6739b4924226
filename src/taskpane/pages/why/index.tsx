import type { VNode } from 'preact';
import type { Assessment } from '../../../core/condition/assess';
import { thresholdsOf } from '../../../core/condition/parameters';
import { ACT_SYMBOLS } from '../../../i18n/acts/act';
import { stateNames } from '../../../i18n/condition/terms';
import { whyText } from '../../../i18n/condition/why';
import { bilingual } from '../../../i18n/language';
import { buildExplainedAppendix } from '../../../sheets/why';
import { AppendixButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Hint, Notice, Symbols } from '../../components/layout';
import { Notes } from '../../components/notes';
import { Headline } from '../../components/report';
import { formatRatio, STATE_TONES } from '../../components/states';
import { useAssessment, usePane, useText, type Page } from '../../context';
import { Margins, Shares, SingleChanges, StatesByKsv, Tornado } from './parts';

function Explanation({ assessment }: { assessment: Assessment }): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const { outcome, section, computed, notes } = assessment;
  const ratio = formatRatio(outcome.ratio, thresholdsOf(assessment.parameters), lang);
  return (
    <>
      <Headline tone={STATE_TONES[outcome.state]} title={stateNames[lang][outcome.state]}>
        <p>
          <Symbols text={`${ACT_SYMBOLS.ratio} = ${ratio}`} />
        </p>
      </Headline>
      <Notes of={assessment} />
      {notes.some(({ code }) => code === 'override') && <Hint>{text.overridden}</Hint>}
      <Margins assessment={assessment} />
      {computed && (
        <>
          <Shares assessment={assessment} />
          <SingleChanges assessment={assessment} />
          <StatesByKsv assessment={assessment} />
        </>
      )}
      <Tornado assessment={assessment} />
      <AppendixButton
        assessment={assessment}
        book={{ label: text.build, fileName: text.fileName(section.id), build: buildExplainedAppendix }}
      />
    </>
  );
}

function WhyPage(): VNode {
  const { page, open } = usePane();
  const text = useText(whyText);
  const assessment = useAssessment();
  // The page stays mounted while hidden, and need not follow every keystroke then.
  if (assessment) return page === 'why' ? <Explanation assessment={assessment} /> : <></>;
  return (
    <>
      <Notice tone="info">{text.noSection}</Notice>
      <Button onClick={() => open('section')}>{text.toSection}</Button>
    </>
  );
}

export const whyPages: readonly Page[] = [
  {
    id: 'why',
    title: bilingual(whyText.ru.sheet, whyText.en.sheet),
    summary: bilingual(whyText.ru.summary, whyText.en.summary),
    Component: WhyPage,
    needsPrices: true,
  },
];
