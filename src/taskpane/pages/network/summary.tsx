import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { STATES } from '../../../core/condition/state';
import { totalsOf } from '../../../core/network/summary';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed, formatScientific, formatWhole } from '../../../i18n/format';
import { resultsText } from '../../../i18n/network/pane';
import { networkText } from '../../../i18n/network/report';
import { figures, slot, type Report } from '../../../report/model';
import { noteCounts, recordsReport, toMeasureReport } from '../../../report/network';
import { overdueCount } from '../../../study/problems';
import { Bars, type Bar } from '../../components/chart';
import { stateColour } from '../../components/states';
import { usePane } from '../../context';
import { lacksProfile } from './entries';
import { StudyReport } from './sections';
import type { Study } from './shared';

export function Summary({ study }: { study: Study }): VNode {
  const [{ network }, { lang }] = [study, usePane()];
  const [text, { rub, sections }] = [resultsText[lang], networkText[lang]];
  const { all, byState } = useMemo(() => totalsOf(network.sections), [network]);
  const whole = (value: number): string => formatWhole(value, lang);
  const bars = [...STATES].reverse().map((state): Bar => {
    const { count, length, rtc } = byState[state];
    const figure = `${whole(count)} (${formatFixed(length, 1, lang)} ${text.km}; ${whole(rtc)} ${rub})`;
    return { label: stateNames[lang][state], value: count, text: figure, color: stateColour(state) };
  });
  const report = (): Report => {
    const [overdue, unscored] = [overdueCount(study), network.refused.filter(lacksProfile).length];
    const unassessed = overdue - network.sections.filter((section) => section.overdue).length;
    return [
      figures([
        { label: sections, value: whole(all.count) },
        ...(unscored > 0 ? [{ label: text.unscored, value: whole(unscored) }] : []),
        { label: text.length, value: formatFixed(all.length, 2, lang), unit: text.km },
        { label: text.risk, value: formatFixed(all.rtc, 2, lang), unit: rub },
        { label: text.accidents, value: formatScientific(all.pav, 3, lang) },
        { label: text.overdue, value: whole(overdue) },
        ...(unassessed > 0 ? [{ label: text.overdueUnassessed, value: whole(unassessed) }] : []),
      ]),
      slot('bars'),
      study.register.records && toMeasureReport(study, lang),
      recordsReport(study, lang),
      noteCounts(study, lang),
    ];
  };
  return <StudyReport study={study} of={report} slots={{ bars: <Bars title={text.byState} bars={bars} /> }} />;
}
