/** What the table reader read, what it skipped, and what it found wrong. */
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Profiles } from '../../core/condition/profile';
import type { Schedule } from '../../core/condition/schedule';
import { recordOf } from '../../core/lists';
import { formatDate, formatFixed } from '../../i18n/format';
import { unitNames } from '../../i18n/input/cells';
import { readingText } from '../../i18n/input/pane';
import type { Message } from '../../i18n/language';
import { recordTableNames } from '../../i18n/records/terms';
import { RECORD_TABLE, sectionTable } from '../../input/life';
import { RECORD_TABLES } from '../../input/records/saved';
import { recordSpecs } from '../../input/records/tables';
import { registerColumns } from '../../input/register-columns';
import type { TableName } from '../../input/settings/company-settings';
import type { ColumnSpec } from '../../input/table/columns';
import { choiceIn, comparable, IGNORE, withChoice, type ColumnChoice } from '../../input/table/mapping';
import type { RowProblem } from '../../input/table/problems';
import { describeSkipped, doubtsOf, MAX_DOUBTS, type ColumnReport, type SheetReport } from '../../input/table/report';
import { unitsLike } from '../../input/table/units';
import { BUILDING_COLUMNS, SCORE_COLUMNS } from '../../input/trunk/tables';
import { usePane } from '../context';
import { ownOf } from '../tables/source';
import type { TableState } from '../tables/use-table';
import { Button } from './button';
import { SelectField, YesNoField } from './fields';
import { Fold, Group, Hint, Notice, Paged } from './layout';

/** The columns that each table may have. */
const COLUMNS_OF: Readonly<Record<TableName, (profiles: Profiles) => readonly ColumnSpec[]>> = {
  register: registerColumns,
  lifeSections: () => sectionTable().columns,
  failures: () => RECORD_TABLE.columns,
  buildings: () => BUILDING_COLUMNS,
  scores: () => SCORE_COLUMNS,
  ...recordOf(RECORD_TABLES, (name) => (profiles: Profiles) => recordSpecs(profiles)[name].columns),
};

interface ColumnProps {
  readonly state: TableState;
  readonly report: SheetReport;
  readonly column: ColumnReport;
}

/**
 * The user's word on a column, if any, and how to change it. A heading holds in every file, wherever the column stands, so
 * it goes to the company settings. A letter is for a column with no heading of its own, and stays with the picked table, as
 * does a choice that overrules its workbook's. The tables of records beside it go by their headings alone.
 */
function useChoice({ state, report, column }: ColumnProps): [ColumnChoice | undefined, (to?: ColumnChoice) => void] {
  const { company } = usePane();
  const [table, source] = report.table ? [report.table] : [state.table, state.source];
  const [local, own] = [source?.choices.columns ?? {}, ownOf(source)?.columns[table] ?? {}];
  const heading = comparable(column.heading);
  const isHeading = heading !== '' && report.columns.filter((one) => comparable(one.heading) === heading).length === 1;
  const name = isHeading ? column.heading : column.letter;
  const choice = choiceIn(local, name) ?? (isHeading ? choiceIn(own, name) : undefined);
  const remember = (to?: ColumnChoice): void =>
    company.change((now) => ({
      ...now,
      columns: { ...now.columns, [table]: withChoice(now.columns[table], name, to) },
    }));
  return isHeading && !choice
    ? [choiceIn(company.settings.columns[table], name), remember]
    : [choice, (to) => source && state.setColumns(withChoice(local, name, to))];
}

function Column(props: ColumnProps): VNode {
  const [{ lang }, { state, report, column }, [choice, onChange]] = [usePane(), props, useChoice(props)];
  const text = readingText[lang];
  const specs = COLUMNS_OF[report.table ?? state.table](state.settings.profiles);
  const key = choice?.key ?? column.key ?? IGNORE;
  const spec = specs.find((known) => known.key === key);
  const units = unitsLike(spec?.unit);
  const turned = choice?.inverted;
  return (
    <details class="line" data-column={column.letter}>
      <summary>
        <span class={choice ? 'letter chosen' : 'letter'}>{column.letter}</span>
        <span class={column.key ? undefined : 'unread'}>
          <strong>{column.heading || text.untitled}</strong>
          <small>{column.meaning(lang)}</small>
        </span>
      </summary>
      <div class="stack">
        <SelectField
          label={text.holds}
          value={key}
          options={[
            { value: IGNORE, label: text.ignore },
            ...specs.map((each) => ({ value: each.key, label: each.label(lang) })),
          ]}
          onChange={(chosen) => onChange({ key: chosen })}
        />
        {units.length > 1 && (
          <SelectField<string>
            label={text.unit}
            value={choice?.unit ?? column.unit}
            options={units.map((value) => ({ value, label: unitNames[lang][value] }))}
            onChange={(unit) => onChange({ key, unit })}
          />
        )}
        {spec?.type === 'answer' && (
          <YesNoField
            label={text.sense(spec.label(lang))}
            value={turned === undefined ? undefined : !turned}
            onChange={(yes: boolean) => onChange({ key, inverted: !yes })}
          />
        )}
        <Button quiet disabled={!choice} onClick={() => onChange(undefined)}>
          {text.automatic}
        </Button>
      </div>
    </details>
  );
}

export function Problems({ problems }: { problems: readonly (RowProblem & Partial<Schedule>)[] }): VNode | null {
  const { lang } = usePane();
  const text = readingText[lang];
  if (problems.length === 0) return null;
  return (
    <Fold open title={text.problems} badge={formatFixed(problems.length, 0, lang)}>
      <Paged items={problems}>
        {({ sheet, row, address, id, message, due }) => (
          <>
            <small>{[text.row(row), address, id, sheet].filter(Boolean).join(' · ')}</small>
            {message(lang)}
            {due && <small>{text.due(formatDate(due, lang))}</small>}
          </>
        )}
      </Paged>
    </Fold>
  );
}

function Warnings({ of }: { of: readonly Message[] }): VNode[] {
  const { lang } = usePane();
  return of.map((warning) => <Notice tone="warning">{warning(lang)}</Notice>);
}

/** Stands beside any result that comes from a table. */
export const Doubts = ({ reports }: { reports: readonly SheetReport[] }): VNode => <Warnings of={doubtsOf(reports)} />;

/** Each sheet's reading, with its columns open to correction. */
export function Readings({ table, isBesideDoubts }: { table: TableState; isBesideDoubts?: boolean }): VNode[] {
  const { lang } = usePane();
  const [text, { source, reports }] = [readingText[lang], table];
  return reports.map((report) => {
    const { sheet = source?.origin.name ?? '', headerRow = 0, rowCount, columns, skipped, warnings, failure } = report;
    const title = report.table ? `${recordTableNames[lang][report.table]}: ${sheet}` : sheet;
    // The failure of the only sheet is already shown, as the whole table's.
    const notices = [...(failure && reports.length > 1 ? [failure] : []), ...(isBesideDoubts ? [] : warnings)];
    return (
      <Group key={title} title={title} plain>
        {!failure && <Hint>{text.read(headerRow, formatFixed(rowCount, 0, lang))}</Hint>}
        <Warnings of={notices} />
        {skipped.length > 0 && (
          <Fold title={text.skipped} badge={formatFixed(skipped.length, 0, lang)}>
            <Paged items={skipped}>{(row) => describeSkipped(row, lang)}</Paged>
          </Fold>
        )}
        {columns.length > 0 && (
          <Fold open title={text.columns} badge={`${columns.filter(({ key }) => key).length} / ${columns.length}`}>
            <ul class="lines">
              {columns.map((column) => (
                <li key={column.letter}>
                  <Column state={table} report={report} column={column} />
                </li>
              ))}
            </ul>
          </Fold>
        )}
      </Group>
    );
  });
}

/** The doubts, and under them the same in a fold, which opens when there is something to look at. */
export function ReadingFold({ table }: { table: TableState }): VNode | null {
  const { lang } = usePane();
  // Once open, it stays so while the user puts the columns right.
  const opened = useRef(false);
  opened.current ||= table.error !== undefined || table.reports.some(({ warnings }) => warnings.length > 0);
  if (!table.source) return null;
  return (
    <>
      <Doubts reports={table.reports} />
      <Fold title={readingText[lang].title} open={opened.current}>
        <Readings
          table={table}
          isBesideDoubts={table.reports.flatMap(({ warnings }) => warnings).length <= MAX_DOUBTS}
        />
      </Fold>
    </>
  );
}
