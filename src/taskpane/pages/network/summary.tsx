import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { STATES } from '../../../core/condition/state';
import { totalsOf, type Totals } from '../../../core/network/summary';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed, formatScientific } from '../../../i18n/format';
import { networkPageText, resultsText } from '../../../i18n/network/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { noteCounts, recordsReport, toMeasureReport } from '../../../report/network';
import { overdueCount } from '../../../study/problems';
import { Button } from '../../components/button';
import { Bars, type Bar } from '../../components/chart';
import { ReportView, Results } from '../../components/report';
import { stateColour } from '../../components/states';
import { usePane } from '../../context';
import { lacksProfile } from './entries';
import { StudyReport } from './sections';
import type { Study } from './study';

export function Summary({ study }: { study: Study }): VNode {
  const { network, comparison } = study;
  const { lang, open } = usePane();
  const text = resultsText[lang];
  const { rub, km } = networkPageText[lang];
  const totals = useMemo(() => totalsOf(network.sections), [network]);
  const { all, byState } = totals;
  const { records } = study.register;
  const measurements = useMemo(() => records && toMeasureReport(study, lang), [network, lang]);
  const overdue = useMemo(() => overdueCount(study), [network]);
  const unassessed = overdue - network.sections.filter((section) => section.overdue).length;
  const unscored = network.refused.filter(lacksProfile).length;
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const barsOf = (figure: keyof Totals, describe: (totals: Totals) => string): Bar[] =>
    [...STATES].reverse().map((state) => ({
      label: stateNames[lang][state],
      value: byState[state][figure],
      text: describe(byState[state]),
      color: stateColour(state),
    }));
  return (
    <>
      <Results
        rows={[
          { label: text.count, value: whole(all.count) },
          ...(unscored > 0 ? [{ label: text.unscored, value: whole(unscored) }] : []),
          { label: text.length, value: formatFixed(all.length, 2, lang), unit: km },
          { label: text.risk, value: formatFixed(all.rtc, 2, lang), unit: rub },
          { label: text.accidents, value: formatScientific(all.pav, 3, lang) },
          { label: text.overdue, value: whole(overdue) },
          ...(unassessed > 0 ? [{ label: text.overdueUnassessed, value: whole(unassessed) }] : []),
        ]}
      />
      <Bars
        title={text.byState}
        bars={barsOf('count', (of) => `${whole(of.count)} (${formatFixed(of.length, 1, lang)} ${km})`)}
      />
      <Bars title={text.riskByState} bars={barsOf('rtc', (of) => whole(of.rtc))} />
      {comparison && (
        <Button quiet onClick={() => open('network/changes')}>
          {recordsPaneText[lang].changes(whole(comparison.changes.length))}
        </Button>
      )}
      <StudyReport of={measurements} study={study} />
      <ReportView of={[recordsReport(study, lang), noteCounts(study, totals, lang)]} />
    </>
  );
}
