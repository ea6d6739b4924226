/** The two modes that read a table, from the workbook or a file: of sections, and of failure records. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { assessLives, MAX_CURVES } from '../../../core/life/assess';
import { studyFailures, type FitStudy } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { pickerText } from '../../../i18n/common/pane';
import { fitText } from '../../../i18n/life/fit';
import { lifePageText } from '../../../i18n/life/pane';
import { lifeReadingText } from '../../../i18n/life/reading';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { RECORD_TABLE } from '../../../input/life/records';
import { sectionTable, type SectionRow } from '../../../input/life/sections';
import { countLeftOut } from '../../../input/table/problems';
import { readTable, type Table } from '../../../input/table/read';
import type { TableSpec } from '../../../input/table/sheet-reader';
import { byShortestLife, fitNotes, fitReport, livesReport } from '../../../report/life';
import { buildFit } from '../../../sheets/life/fit';
import { buildLifeTable } from '../../../sheets/life/table';
import { attempt } from '../../attempt';
import { Chart, type Axis, type Series } from '../../components/chart';
import { GridPicker, TableStatus } from '../../components/grid-picker';
import { ErrorNotice, Hint, Notice } from '../../components/layout';
import { Problems, ReadingFold } from '../../components/reading';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import { useTable } from '../../tables/use-table';
import type { Mode } from './frame';
import { ReliabilityChart } from './reliability-chart';

/** `settings` are the page's own; none while one of their fields is wrong. */
interface ModeInput {
  readonly settings?: LifeSettings;
  readonly shown: boolean;
}

/**
 * A table that the user picks, the settings in force for it, and the controls for picking it and for correcting how it
 * is read. A table that cannot be read replaces the one before it, so that no old result stands under a new name.
 */
function useTableSource<Item>(
  name: 'lifeSections' | 'failures',
  spec: () => TableSpec<Item>,
  { settings, shown }: ModeInput,
): { table?: Table<Item>; settings?: LifeSettings; picker: VNode } {
  const { lang } = usePane();
  const text = lifePageText[lang];
  const [label, hint] = [text[name], text[`${name}Hint`]];
  const state = useTable(`life.${name}`, {
    table: name,
    shown,
    title: pickerText[lang].reading,
    read: (grids, options, work) => readTable(grids, spec(), options, work),
  });
  const { source, result: table, error } = state;
  const isEmpty = table?.rows.length === 0;
  const picker = (
    <>
      <GridPicker label={source ? `${label}: ${source.origin.name}` : label} onPick={state.load} />
      <TableStatus table={state} />
      {!source && <Hint>{hint}</Hint>}
      {error !== undefined && <ErrorNotice error={error} />}
      {isEmpty && <Notice tone="error">{lifeReadingText[lang].nothingAccepted}</Notice>}
      <ReadingFold key={name} table={state} />
      <Problems problems={table?.problems ?? []} />
    </>
  );
  return { table: isEmpty ? undefined : table, settings: state.usesOwn ? state.settings.life : settings, picker };
}

function FitChart({ study }: { study: FitStudy }): VNode {
  const text = useText(fitText);
  const along = (key: 'estimate' | 'lower' | 'upper'): Series['points'] =>
    study.line.map((point) => [point.time, point[key]]);
  const observed = study.points.map(({ time, cumulativeHazard }) => [time, cumulativeHazard] as const);
  const series: Series[] = [
    { name: text.line, points: along('estimate') },
    { name: text.points, kind: 'dots', points: observed },
    { name: text.lower, kind: 'dashed', points: along('lower') },
    { name: text.upper, kind: 'dashed', points: along('upper') },
  ];
  const logAxis = (label: string): Axis => ({ label, log: true });
  return (
    <>
      <Chart title={text.chart} x={logAxis(text.time)} y={logAxis(text.cumulativeHazard)} series={series} />
      <Hint>{text.pointsHint}</Hint>
    </>
  );
}

export function useFailuresMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const { table, settings, picker } = useTableSource('failures', () => RECORD_TABLE, input);
  const { value: study, error } = useMemo(
    () => attempt(() => table && settings && studyFailures(table.rows, settings.parameters)),
    [table, settings],
  );
  const notes = study && settings && fitNotes(study, settings.parameters, countLeftOut(table?.problems ?? []), lang);
  const fit = study && notes && [<ReportView of={fitReport(study, notes, lang)} />, <FitChart study={study} />];
  return {
    view: [picker, error && <ErrorNotice error={error} />, fit],
    fileName: fitText[lang].sheets.main,
    build: study && table && settings && ((options) => buildFit(table, settings, options)),
  };
}

function Lives({ table, settings }: { table: Table<SectionRow>; settings: LifeSettings }): VNode {
  const { lang } = usePane();
  const { parameters } = settings;
  const ranked = useMemo(() => byShortestLife(assessLives(table.rows, settings)), [table, settings]);
  const report = useMemo(() => livesReport(ranked, parameters, countLeftOut(table.problems), lang), [ranked, lang]);
  const curves = ranked
    .slice(0, MAX_CURVES)
    .flatMap(({ section, result }) => (result.life === undefined ? [] : { name: section.id ?? '', result }));
  return (
    <ReportView of={report} slots={{ chart: curves.length > 0 && <ReliabilityChart {...{ curves, parameters }} /> }} />
  );
}

export function useTableMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const { table, settings, picker } = useTableSource('lifeSections', sectionTable, input);
  return {
    view: [picker, table && settings && <Lives table={table} settings={settings} />],
    fileName: lifeSheetText[lang].sheets.sections,
    build: table && settings && ((options) => buildLifeTable(table, settings, options)),
  };
}
