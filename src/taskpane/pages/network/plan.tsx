import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NOT_NEGATIVE } from '../../../core/limits';
import { riskCurve, type CurvePoint, type Plan } from '../../../core/network/plan';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { budgetText, marksText, networkPageText } from '../../../i18n/network/pane';
import { planText } from '../../../i18n/network/plan';
import { fold, list, type Report } from '../../../report/model';
import { obligationsReport, sectionList, yearPlanReport } from '../../../report/network';
import type { Series } from '../../../report/plot';
import { withPlan, type Result } from '../../../study/study';
import { Button } from '../../components/button';
import { Chart } from '../../components/chart';
import { NumberField, useNumber, useSettled, type NumberState } from '../../components/fields';
import { Hint, Notice } from '../../components/layout';
import { usePane } from '../../context';
import { markOf } from './marks';
import { StudyReport } from './sections';
import type { Study } from './study';

const MILLION = 1e6;
const inMillions = ({ capital, benefit }: Omit<CurvePoint, 'count'>): [number, number] => [
  capital / MILLION,
  benefit / MILLION,
];

function usePlan(study: Study, budget: number | undefined): Plan<Result> | undefined {
  const settled = useSettled(budget);
  const plan = useMemo(() => withPlan(study, settled).plan, [study.network, settled]);
  return settled === budget ? plan : undefined;
}

export interface Budget extends NumberState {
  /** The one that a network workbook was built for. It holds while the field is blank. */
  readonly saved?: number;
}

export function useBudget(saved: number | undefined): Budget {
  // What was tried on another network must not stand in place of a workbook's own.
  const key = saved === undefined ? 'network.budget' : `network.budgetFor${saved}`;
  const typed = useNumber(key, undefined, NOT_NEGATIVE, true, true);
  return { ...typed, saved, number: typed.valid ? (typed.number ?? saved) : undefined };
}

function markedReport(ranking: readonly Result[], lang: Lang): Report {
  return (['pinned', 'excluded'] as const).map((mark) => {
    const marked = ranking.filter(({ source }) => markOf(source.section) === mark);
    return (
      marked.length > 0 && fold({ title: marksText[lang].lists[mark], isOpen: true, ...sectionList(marked) }, lang)
    );
  });
}

export function PlanView({ study, budget }: { study: Study; budget: Budget }): VNode {
  const { network } = study;
  const plan = usePlan(study, budget.number);
  const { lang } = usePane();
  const text = { ...planText[lang], ...budgetText[lang] };
  const { rub } = networkPageText[lang];
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const report = useMemo(
    () => [
      obligationsReport(study.ranking, plan, lang),
      plan && yearPlanReport(study, plan, lang),
      markedReport(study.ranking, lang),
    ],
    [study.ranking, plan, lang],
  );
  const curve = useMemo(() => riskCurve(network.sections).map(inMillions), [network]);
  const series: Series[] = [{ name: text.curveSeries, points: curve }];
  if (plan) series.push({ name: text.planSeries, points: [inMillions(plan)], kind: 'dots' });
  return (
    <>
      <NumberField
        name="budget"
        label={text.budget}
        unit={rub}
        hint={`${text.assumption} ${marksText[lang].how}`}
        placeholder={budget.saved === undefined ? undefined : whole(budget.saved)}
        {...budget.field}
      />
      {budget.saved !== undefined && budget.saved !== budget.number && (
        <Notice tone="warning">
          {text.otherBudget(whole(budget.saved))}{' '}
          <Button quiet onClick={() => budget.set(budget.saved)}>
            {text.takeBudget}
          </Button>
        </Notice>
      )}
      <StudyReport of={report} study={study} />
      {curve.length > 1 ? (
        <Chart title={text.curve} x={{ label: text.spent }} y={{ label: text.removed }} series={series} />
      ) : (
        <Notice tone="info">{text.nothingToRepair}</Notice>
      )}
      <Hint>{text.mostlyRepairs}</Hint>
      {plan && plan.funded.length > 0 && (
        <>
          <h3>{text.fundedList}</h3>
          <StudyReport of={list(sectionList(plan.funded))} study={study} />
        </>
      )}
    </>
  );
}
