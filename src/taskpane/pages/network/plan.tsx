import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NOT_NEGATIVE } from '../../../core/limits';
import { riskCurve, type CurvePoint, type Plan } from '../../../core/network/plan';
import { formatFixed } from '../../../i18n/format';
import { budgetText, marksText, networkPageText } from '../../../i18n/network/pane';
import { planText, planWarnings } from '../../../i18n/network/plan';
import type { Figure } from '../../../report/model';
import { withPlan, type Result } from '../../../study/study';
import { Button } from '../../components/button';
import { Chart, type Series } from '../../components/chart';
import { NumberField, useNumber, useSettled, type NumberState } from '../../components/fields';
import { Fold, Group, Hint, Notice } from '../../components/layout';
import { Results } from '../../components/report';
import { usePane } from '../../context';
import { markOf, type Mark } from './marks';
import { Obligations } from './obligations';
import { SectionList } from './sections';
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
  const typed = useNumber('network.budget', undefined, NOT_NEGATIVE, true, true);
  return { ...typed, saved, number: typed.valid ? (typed.number ?? saved) : undefined };
}

function MarkedSections({ study, mark }: { study: Study; mark: Exclude<Mark, 'none'> }): VNode | null {
  const { lang } = usePane();
  const results = useMemo(() => study.ranking.filter(({ source }) => markOf(source.section) === mark), [study.ranking]);
  if (results.length === 0) return null;
  return (
    <Fold open title={marksText[lang].lists[mark]} badge={formatFixed(results.length, 0, lang)}>
      <SectionList results={results} study={study} />
    </Fold>
  );
}

export function PlanView({ study, budget }: { study: Study; budget: Budget }): VNode {
  const { network } = study;
  const plan = usePlan(study, budget.number);
  const { lang } = usePane();
  const text = { ...planText[lang], ...budgetText[lang] };
  const { rub } = networkPageText[lang];
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const money = (label: string, value: number): Figure => ({ label, value: whole(value), unit: rub });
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
      <Obligations study={study} plan={plan} />
      {plan && (
        <Group title={text.planSeries}>
          {planWarnings(plan, network, lang).map((warning) => (
            <Notice tone="warning">{warning}</Notice>
          ))}
          <Results
            rows={[
              { label: text.fundedList, value: whole(plan.funded.length) },
              money(text.capital, plan.capital),
              money(text.left, Math.max(0, plan.budget - plan.capital)),
              money(text.benefit, plan.benefit),
              ...(plan.bound - plan.benefit >= 1 ? [money(text.bound, plan.bound)] : []),
            ]}
          />
        </Group>
      )}
      <MarkedSections study={study} mark="pinned" />
      <MarkedSections study={study} mark="excluded" />
      {curve.length > 1 ? (
        <Chart title={text.curve} x={{ label: text.spent }} y={{ label: text.removed }} series={series} />
      ) : (
        <Notice tone="info">{text.nothingToRepair}</Notice>
      )}
      <Hint>{text.mostlyRepairs}</Hint>
      {plan && plan.funded.length > 0 && (
        <>
          <h3>{text.fundedList}</h3>
          <SectionList results={plan.funded} study={study} />
        </>
      )}
    </>
  );
}
