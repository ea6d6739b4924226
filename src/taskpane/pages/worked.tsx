import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { workedText } from '../../i18n/condition/worked';
import { workedCalculation, type WorkedStep } from '../../sheets/worked';
import { lineOf } from '../../sheets/worked/expression';
import { JobButton } from '../components/button';
import { Fold, Hint, Symbols } from '../components/layout';
import { Notes, Results } from '../components/report';
import { usePane } from '../context';

function Step({ title, remarks, symbol, formula, numbers, result, unit, source }: WorkedStep): VNode {
  const [first, ...rest] = [symbol, lineOf(formula), lineOf(numbers), `${result} ${unit}`.trim()].filter(Boolean);
  const lines = symbol ? [`${first} = ${rest.shift()}`] : [first ?? ''];
  return (
    <li>
      <strong>{title}</strong>
      {remarks.map((remark) => (
        <p>{remark}</p>
      ))}
      {[...lines, ...rest.map((side) => `= ${side}`)].map((line) => (
        <Symbols as="p" class="equation" text={line} />
      ))}
      <Hint>{source}</Hint>
    </li>
  );
}

export function Calculation({ assessment }: { assessment: Assessment }): VNode {
  const { lang, asOf, workbook } = usePane();
  const text = workedText[lang];
  const { given, steps } = useMemo(() => workedCalculation(assessment, lang), [assessment, lang]);
  const download = async (): Promise<string> => {
    const { workedDocx } = await import('../../hosts/docx/worked');
    const bytes = await workedDocx(assessment, { lang, asOf });
    return workbook.handOver(`${text.fileName(assessment.section.id)}.docx`, bytes, lang);
  };
  return (
    <>
      <Hint>{text.intro}</Hint>
      <Fold title={text.given}>
        <Results rows={given.map(({ name, symbol, value, unit }) => ({ label: `${name}, ${symbol}`, value, unit }))} />
      </Fold>
      <ol class="worked-steps">
        {steps.map((step) => (
          <Step {...step} />
        ))}
      </ol>
      <Notes of={assessment} />
      <div class="bottom-bar build">
        <JobButton primary label={text.download} title={text.title} disabled={!workbook.ready} job={download} />
      </div>
    </>
  );
}
