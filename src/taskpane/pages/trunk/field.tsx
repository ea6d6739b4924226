/** The map of the risk field, and the slider that changes its casing. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { casingSpan } from '../../../core/trunk/curves';
import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { riskMap } from '../../../report/risk-map';
import { buildingsReport } from '../../../report/trunk';
import { Button, JobButton } from '../../components/button';
import { Chart } from '../../components/chart';
import { Slider } from '../../components/fields';
import { ReportView } from '../../components/report';
import { usePane } from '../../context';

/** A plan is shown in place of the studied casing. The chart names no building, so typing a name does not redraw it. */
export function RiskMap({ study, plan }: { study: Study; plan?: Plan }): VNode {
  const { lang, workbook } = usePane();
  const text = trunkPaneText[lang];
  const chart = useMemo(() => <Chart {...riskMap(study, lang, plan)} />, [plan ?? study.results, lang]);
  const save = async (): Promise<string> => {
    const { pngOf } = await import('../../../hosts/png');
    const name = `${plan ? planText[lang].title : text.map}.png`;
    return workbook.handOver(name, pngOf(riskMap(study, lang, plan), lang), lang);
  };
  return (
    <>
      {chart}
      <JobButton label={text.savePicture} title={text.drawing} job={save} />
    </>
  );
}

export function Field({ study, onCasing }: { study: Study; onCasing: (casing: number | undefined) => void }): VNode {
  const { lang } = usePane();
  const { casingForAll = 0 } = study.results[study.pipeline.trunk.method];
  const range = { value: study.casing, max: Math.max(casingSpan(study), casingForAll, study.casing) };
  return (
    <>
      <Slider name="casing" label={studyText[lang].casing} unit={units[lang].m} {...range} onInput={onCasing} />
      <RiskMap study={study} />
      <Button disabled={study.typedCasing === undefined} onClick={() => onCasing(undefined)}>
        {studyText[lang].shortest}
      </Button>
      <ReportView of={buildingsReport(study, lang)} />
    </>
  );
}
