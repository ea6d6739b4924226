import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { programmeText } from '../../../i18n/programme/report';
import { MILLION, programmeReport } from '../../../report/programme';
import { buildProgramme } from '../../../sheets/programme';
import { studyProgramme, type ProgrammeStudy } from '../../../study/programme';
import { attempt } from '../../attempt';
import { BuildButton } from '../../components/build-button';
import { Chart } from '../../components/chart';
import { useSettled } from '../../components/fields';
import { ErrorNotice } from '../../components/layout';
import { pageOf, usePane } from '../../context';
import { StudyReport } from '../network/sections';
import { NetworkStatus, useNetworkPage } from '../network/shared';
import type { Study } from '../network/study';
import { useChoices } from './choices';

function ProgrammeResults({ study, network }: { study: ProgrammeStudy; network: Study }): VNode {
  const { lang } = usePane();
  const text = programmeText[lang];
  const { years, untouched, firstYear } = study.programme;
  const report = useMemo(() => programmeReport(study, lang), [study, lang]);
  const points = (rtcOf: (year: { rtc: number }) => number): [number, number][] =>
    [untouched, ...years].map((year, index) => [index, rtcOf(year) / MILLION]);
  const chart = (
    <Chart
      title={text.riskChart}
      x={{ label: text.yearsSince(String(firstYear)) }}
      y={{ label: text.units.spent, min: 0 }}
      series={[
        { name: text.withProgramme, points: points(({ rtc }) => rtc) },
        { name: text.untouched, kind: 'dashed', points: points(() => untouched.rtc) },
      ]}
    />
  );
  return <StudyReport of={report} study={network} slots={{ chart }} />;
}

function ProgrammePage(): VNode {
  const { lang, asOf, page } = usePane();
  const shared = useNetworkPage('programme');
  const network = page === 'programme' ? shared.study : undefined;
  const { form, choices } = useChoices();
  const typed = JSON.stringify(choices);
  const isSettled = useSettled(typed) === typed;
  const { value: study, error } = useMemo(
    () => attempt(() => (network && choices && isSettled ? studyProgramme(network, choices) : undefined)),
    [network?.network, network?.settings, typed, isSettled],
  );
  return (
    <>
      <NetworkStatus {...shared} />
      {form}
      {error && <ErrorNotice error={error} />}
      {study && network && <ProgrammeResults study={study} network={network} />}
      <div class="bottom-bar">
        <BuildButton
          fileName={`${programmeText[lang].file} ${asOf}`}
          build={study && ((options) => buildProgramme(study, options))}
        />
      </div>
    </>
  );
}

export const programmePage = pageOf('programme', programmeText, ProgrammePage);
