/** The two modes that read a table, from the workbook or a file: of sections, and of failure records. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { assessLives } from '../../../core/life/assess';
import { studyFailures } from '../../../core/life/fit-study';
import type { LifeSettings } from '../../../core/life/parameters';
import { pickerText } from '../../../i18n/common/pane';
import { fitText } from '../../../i18n/life/fit';
import { lifePageText } from '../../../i18n/life/pane';
import { lifeReadingText } from '../../../i18n/life/reading';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { RECORD_TABLE, sectionTable } from '../../../input/life';
import { countLeftOut } from '../../../input/table/problems';
import { readTable, type Table } from '../../../input/table/read';
import type { TableSpec } from '../../../input/table/sheet-reader';
import { fitNotes, fitReport, livesReport } from '../../../report/life';
import { buildLife } from '../../../sheets/life';
import { buildFit } from '../../../sheets/life/fit';
import { attempt } from '../../attempt';
import { useBookCharts } from '../../components/book-charts';
import { GridPicker, OwnSettings, Unread } from '../../components/grid-picker';
import { ErrorNotice, Hint, Notice } from '../../components/layout';
import { Problems, ReadingFold } from '../../components/reading';
import { ReportView } from '../../components/report';
import { usePane } from '../../context';
import { useTable } from '../../tables/use-table';
import type { Mode } from './section';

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
      <Unread table={state} />
      <OwnSettings table={state} />
      {!source && <Hint>{hint}</Hint>}
      {error !== undefined && <ErrorNotice error={error} />}
      {isEmpty && <Notice tone="error">{lifeReadingText[lang].nothingAccepted}</Notice>}
      <ReadingFold key={name} table={state} />
      <Problems problems={table?.problems ?? []} />
    </>
  );
  return { table: isEmpty ? undefined : table, settings: state.usesOwn ? state.settings.life : settings, picker };
}

export function useFailuresMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const { table, settings, picker } = useTableSource('failures', () => RECORD_TABLE, input);
  const { value: study, error } = useMemo(
    () => attempt(() => table && settings && studyFailures(table.rows, settings.parameters)),
    [table, settings],
  );
  const notes = study && fitNotes(study, countLeftOut(table?.problems ?? []), lang);
  const build: Mode['build'] = study && table && settings && ((options) => buildFit(table, settings, options));
  const chart = useBookCharts(build, [study]);
  const fit = study &&
    notes && [<ReportView of={fitReport(study, notes, lang)} />, chart, <Hint>{fitText[lang].pointsHint}</Hint>];
  return { view: [picker, error && <ErrorNotice error={error} />, fit], fileName: fitText[lang].sheets.main, build };
}

export function useTableMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const { table, settings, picker } = useTableSource('lifeSections', sectionTable, input);
  const report = useMemo(
    () =>
      table &&
      settings &&
      livesReport(assessLives(table.rows, settings), settings.parameters, countLeftOut(table.problems), lang),
    [table, settings, lang],
  );
  return {
    view: [picker, <ReportView of={report} />],
    fileName: lifeSheetText[lang].sheets.sections,
    build: table && settings && ((options) => buildLife(table, settings, options)),
  };
}
