import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { obligationsOf, planOverhaul, riskCurve, type CurvePoint, type Plan } from '../../../core/network/plan';
import { formatFixed } from '../../../i18n/format';
import { planText, planWarnings } from '../../../i18n/network/plan';
import { budgetText, networkPageText } from '../../../i18n/network/pane';
import { Chart, type Series } from '../../components/chart';
import { NumberField, type NumberState } from '../../components/fields';
import { Group, Hint } from '../../components/layout';
import { Notice } from '../../components/notice';
import { Results, type ResultRow } from '../../components/results';
import { usePane } from '../../context';
import type { Assessed, Result } from './evaluation';
import { SectionList } from './sections';

const MILLION = 1e6;
const inMillions = ({ capital, benefit }: Omit<CurvePoint, 'count'>): [number, number] => [
  capital / MILLION,
  benefit / MILLION,
];

/** A plan for a large network takes long enough to wait for a pause in typing. */
const PAUSE_MS = 300;

function usePlan({ sections }: Assessed['network'], budget: number | undefined): Plan<Result> | undefined {
  const [settled, setSettled] = useState(budget);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(budget), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [budget]);
  const plan = useMemo(
    () => (settled === undefined ? undefined : planOverhaul(sections, settled)),
    [sections, settled],
  );
  return settled === budget ? plan : undefined;
}

export function PlanView({ assessed: { network }, budget }: { assessed: Assessed; budget: NumberState }): VNode {
  const plan = usePlan(network, budget.number);
  const { lang } = usePane();
  const text = { ...planText[lang], ...budgetText[lang] };
  const { rub } = networkPageText[lang];
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const money = (label: string, value: number): ResultRow => ({ label, value: whole(value), unit: rub });
  const { limit, diagnostics } = useMemo(() => obligationsOf(network.sections, plan), [network, plan]);
  const curve = useMemo(() => riskCurve(network.sections).map(inMillions), [network]);
  const series: Series[] = [{ name: text.curveSeries, points: curve }];
  if (plan) series.push({ name: text.planSeries, points: [inMillions(plan)], kind: 'dots' });
  return (
    <>
      <NumberField name="budget" label={text.budget} unit={rub} hint={text.assumption} {...budget.field} />
      <Group title={text.obligations}>
        <Results
          rows={[
            money(`${text.obligation.limit} (${whole(limit.sections.length)})`, limit.cost),
            money(`${text.obligation.diagnostics} (${whole(diagnostics.sections.length)})`, diagnostics.cost),
          ]}
        />
      </Group>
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
      {curve.length > 1 ? (
        <Chart title={text.curve} x={{ label: text.spent }} y={{ label: text.removed }} series={series} />
      ) : (
        <Notice tone="info">{text.nothingToRepair}</Notice>
      )}
      <Hint>{text.mostlyRepairs}</Hint>
      {plan && plan.funded.length > 0 && (
        <>
          <h3>{text.fundedList}</h3>
          <SectionList results={plan.funded} network={network} />
        </>
      )}
    </>
  );
}
