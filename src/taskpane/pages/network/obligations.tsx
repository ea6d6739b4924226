import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { obligationsOf, type Plan } from '../../../core/network/plan';
import { formatFixed } from '../../../i18n/format';
import { budgetText, networkPageText } from '../../../i18n/network/pane';
import { namedFirst, planText } from '../../../i18n/network/plan';
import type { Result } from '../../../study/study';
import { Fold, Group } from '../../components/layout';
import { Results } from '../../components/report';
import { usePane } from '../../context';
import { SectionList } from './sections';
import type { Study } from './study';

/** What is owed beyond the plan: each kind of work with its cost and its sections, the worst first. */
export function Obligations({ study, plan }: { study: Study; plan?: Plan<Result> }): VNode {
  const { lang } = usePane();
  const text = planText[lang];
  const { rub } = networkPageText[lang];
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const obligations = useMemo(() => obligationsOf(study.ranking, plan), [study.ranking, plan]);
  return (
    <Group title={text.obligations}>
      {(['limit', 'diagnostics'] as const).map((kind) => {
        const { sections, cost } = obligations[kind];
        const label = `${text.obligation[kind]} (${whole(sections.length)})`;
        const costOf = (result: Result): number => (kind === 'limit' ? result.capital : result.diagnosticsCost);
        return (
          <div key={kind} class="stack tight" data-obligation={kind}>
            <Results rows={[{ label, value: whole(cost), unit: rub }]} />
            {sections.length > 0 && (
              <>
                <p>{namedFirst(sections.map(({ source }) => source.section.id))}</p>
                <Fold title={budgetText[lang].unfunded(text.work[kind])} badge={whole(sections.length)}>
                  <SectionList
                    results={sections}
                    study={study}
                    remark={(result) => `${text.work[kind]}: ${whole(costOf(result))} ${rub}`}
                  />
                </Fold>
              </>
            )}
          </div>
        );
      })}
    </Group>
  );
}
