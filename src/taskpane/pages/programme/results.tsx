import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { itemAt, keysOf } from '../../../core/lists';
import { volumesOf } from '../../../core/programme/programme';
import { formatDate, formatFixed } from '../../../i18n/format';
import { resultsText } from '../../../i18n/network/pane';
import { programmeText } from '../../../i18n/programme/report';
import { placeKey } from '../../../input/table/problems';
import {
  describeBasis,
  describeLimit,
  GAIN_DECIMALS,
  gainName,
  GAINS,
  gainScale,
  MILLION,
  totalGains,
  workloadOf,
  type ProgrammeStudy,
} from '../../../study/programme';
import { Chart } from '../../components/chart';
import { Fold, Group, Hint, Notice, Paged } from '../../components/layout';
import { DataTable, Headline } from '../../components/report';
import { usePane } from '../../context';
import { SectionLine } from '../network/sections';
import type { Study } from '../network/study';

const numeric = (title: string): { title: string; numeric: true } => ({ title, numeric: true });

function Years({ study: { programme } }: { study: ProgrammeStudy }): VNode {
  const { lang } = usePane();
  const text = programmeText[lang];
  const { years, untouched, firstYear } = programme;
  const volumes = useMemo(() => volumesOf(programme.queue, programme), [programme]);
  const points = (rtcOf: (year: { rtc: number }) => number): [number, number][] =>
    [untouched, ...years].map((year, index) => [index, rtcOf(year) / MILLION]);
  return (
    <>
      <DataTable
        caption={text.title}
        columns={[
          { title: text.year },
          ...[text.units.spent, text.units.length, text.units.count, text.riskChart].map(numeric),
        ]}
        rows={years.map(({ year, spent, rtc }, index) => {
          const { length, count } = itemAt(volumes, index);
          return [
            year,
            formatFixed(spent / MILLION, 1, lang),
            formatFixed(length, 1, lang),
            count,
            formatFixed(rtc / MILLION, 1, lang),
          ];
        })}
      />
      <Chart
        title={text.riskChart}
        x={{ label: text.yearsSince(String(firstYear)) }}
        y={{ label: text.units.spent, min: 0 }}
        series={[
          { name: text.withProgramme, points: points(({ rtc }) => rtc) },
          { name: text.untouched, kind: 'dashed', points: points(() => untouched.rtc) },
        ]}
      />
    </>
  );
}

function Objectives({ study }: { study: ProgrammeStudy }): VNode {
  const { lang } = usePane();
  const text = programmeText[lang];
  const totals = useMemo(
    () => Object.values(study.byObjective).map((programme) => totalGains(study, programme)),
    [study],
  );
  return (
    <Group title={text.sideBySide}>
      <DataTable
        caption={text.sideBySide}
        columns={[
          { title: text.objective },
          ...keysOf(study.byObjective).map((one) => numeric(text.shortObjectives[one])),
        ]}
        rows={GAINS.filter((gain) => gain !== 'leaks' || study.byObjective.leaks).map((gain) => [
          gainName(gain, lang),
          ...totals.map((own) => formatFixed(own[gain] / gainScale(gain), GAIN_DECIMALS[gain], lang)),
        ])}
      />
    </Group>
  );
}

function Calendar({ study }: { study: ProgrammeStudy }): VNode | null {
  const { lang } = usePane();
  const text = programmeText[lang];
  const { calendar } = study;
  if (!calendar) return null;
  const beyond = calendar.filter(({ year }) => year === undefined).length;
  return (
    <Fold title={text.sheets.calendar} badge={formatFixed(calendar.length, 0, lang)}>
      {beyond > 0 && <Notice tone="warning">{text.beyond(formatFixed(beyond, 0, lang))}</Notice>}
      <DataTable
        caption={text.sheets.calendar}
        columns={[{ title: text.year }, ...[text.booked, text.overdue].map(numeric)]}
        rows={workloadOf(study).map(({ year, count, overdue }) => [year, count, overdue])}
      />
      <Hint>{text.calendarHint}</Hint>
      <Paged items={calendar}>
        {({ entry: { source, due }, year, isUrgent }) => (
          <>
            <strong>{`${year ?? text.later} · ${source.section.id}`}</strong>
            <small>
              {[due && resultsText[lang].due(formatDate(due, lang)), isUrgent && text.urgent]
                .filter(Boolean)
                .join(' · ')}
            </small>
          </>
        )}
      </Paged>
    </Fold>
  );
}

export function ProgrammeResults({ study, network }: { study: ProgrammeStudy; network: Study }): VNode {
  const { lang } = usePane();
  const text = programmeText[lang];
  const { limit, programme } = study;
  const [when = '', budget] = describeLimit(study, lang);
  const basis = useMemo(() => describeBasis(study, lang), [study, lang]);
  return (
    <>
      <Headline tone={limit.left > 0 ? 'bad' : 'good'} title={when}>
        {budget && <p>{budget}</p>}
      </Headline>
      <Years study={study} />
      <Objectives study={study} />
      <Fold title={text.sheets.queue} badge={formatFixed(programme.queue.length, 0, lang)}>
        {programme.queue.length === 0 && <Hint>{text.emptyQueue}</Hint>}
        <Paged items={programme.queue} keyOf={({ result, work }) => work + placeKey(result.source)}>
          {({ result, stage, cost, start, finish, isDear }) => {
            const years = [...new Set([start, finish])].map((year) => year ?? text.later).join('–');
            const remark = [
              years,
              text.stages[stage],
              `${formatFixed(cost, 0, lang)} ${text.rub}`,
              isDear && text.dearMark,
            ];
            return <SectionLine result={result} study={network} remark={remark.filter(Boolean).join(' · ')} />;
          }}
        </Paged>
      </Fold>
      <Calendar study={study} />
      <Group title={text.restsOn}>
        {basis.map((line) => (
          <Hint>{line}</Hint>
        ))}
      </Group>
    </>
  );
}
