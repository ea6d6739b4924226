/** The fit to failure records, from the workbook or a file. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { studyFailures, type FitStudy } from '../../../core/life/fit-study';
import { fitText } from '../../../i18n/life/fit';
import { fitFigures, fitNotes, formatSignificant, type FitNote } from '../../../i18n/life/results';
import { lifePageText } from '../../../i18n/life/pane';
import { RECORD_TABLE } from '../../../input/life/records';
import { countLeftOut } from '../../../input/table/problems';
import { buildFit } from '../../../sheets/life/fit';
import { attempt } from '../../attempt';
import { Chart, type Series } from '../../components/chart';
import { Hint, ErrorNotice, Notice } from '../../components/layout';
import { Headline, Results } from '../../components/results';
import { usePane } from '../../context';
import type { Mode } from './frame';
import { useTableSource, type ModeInput } from './table-source';

function Outcome({ study, notes }: { study: FitStudy; notes: readonly FitNote[] }): VNode {
  const { lang } = usePane();
  const text = fitText[lang];
  const { shape, scale } = study.fit;
  const title = lifePageText[lang].fitted(
    formatSignificant(shape.estimate, lang),
    formatSignificant(scale.estimate, lang),
  );
  const along = (key: 'estimate' | 'lower' | 'upper'): Series['points'] =>
    study.line.map((point) => [point.time, point[key]]);
  const series: Series[] = [
    { name: text.line, points: along('estimate') },
    {
      name: text.points,
      kind: 'dots',
      points: study.points.map(({ time, cumulativeHazard }) => [time, cumulativeHazard]),
    },
    { name: text.lower, kind: 'dashed', points: along('lower') },
    { name: text.upper, kind: 'dashed', points: along('upper') },
  ];
  return (
    <>
      <Headline tone={notes.length > 0 ? 'fair' : 'good'} title={title} />
      {notes.map(({ message }) => (
        <Notice tone="warning">{message}</Notice>
      ))}
      <Results rows={fitFigures(study, lang)} />
      <Hint>{text.timeUnit}</Hint>
      <Chart
        title={text.chart}
        x={{ label: text.time, log: true }}
        y={{ label: text.cumulativeHazard, log: true }}
        series={series}
      />
      <Hint>{text.pointsHint}</Hint>
    </>
  );
}

export function useFailuresMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const text = lifePageText[lang];
  const { table, settings, picker } = useTableSource(
    { name: 'failures', spec: () => RECORD_TABLE, label: text.pickRecords, hint: text.recordsHint },
    input,
  );
  const { value: study, error } = useMemo(
    () => attempt(() => table && settings && studyFailures(table.rows, settings.parameters)),
    [table, settings],
  );
  const fileName = fitText[lang].sheets.main;
  const notes = study && settings && fitNotes(study, settings.parameters, countLeftOut(table?.problems ?? []), lang);
  return {
    view: (
      <>
        {picker}
        {error && <ErrorNotice error={error} />}
        {study && notes && <Outcome study={study} notes={notes} />}
      </>
    ),
    fileName,
    build: study && table && settings && ((options) => buildFit(table, settings, options)),
  };
}
