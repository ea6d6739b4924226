/** What the table reader read, what it skipped, and what it found wrong. */
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Schedule } from '../../core/condition/schedule';
import { formatDate, formatFixed } from '../../i18n/format';
import { readingText } from '../../i18n/input/pane';
import { recordTableNames } from '../../i18n/records/terms';
import type { TableName } from '../../input/settings/company-settings';
import type { RowProblem } from '../../input/table/problems';
import { describeSkipped, doubtsOf, MAX_DOUBTS, type SheetReport, type ColumnReport } from '../../input/table/report';
import { usePane } from '../context';
import { byHeading, type Corrections } from '../tables/corrections';
import type { TableState } from '../tables/use-table';
import { Fold, Group, Hint, Notice, Paged } from './layout';
import { COLUMNS_OF, RememberedColumns } from './remembered-columns';
import { unitNames } from '../../i18n/input/cells';
import type { ColumnSpec } from '../../input/table/columns';
import { comparable, IGNORE, type ColumnChoice } from '../../input/table/mapping';
import { unitsLike } from '../../input/table/units';
import { Button } from './button';
import { SelectField, YesNoField } from './fields';
// How each column was read, and the user's corrections to that.

interface ColumnProps {
  readonly column: ColumnReport;
  readonly specs: readonly ColumnSpec[];
  /** None where the column is read by its heading. */
  readonly choice: ColumnChoice | undefined;
  readonly onChange: (choice: ColumnChoice | undefined) => void;
}

function Column({ column, specs, choice, onChange }: ColumnProps): VNode {
  const { lang } = usePane();
  const text = readingText[lang];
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

interface MappingProps {
  /** The columns that the table may have. */
  readonly specs: readonly ColumnSpec[];
  readonly corrections: Corrections;
}

function Columns({ columns, specs, corrections }: MappingProps & { columns: readonly ColumnReport[] }): VNode {
  const headings = columns.map(({ heading }) => comparable(heading));
  return (
    <ul class="lines">
      {columns.map((column) => {
        // A heading holds in every file, wherever the column stands; a letter is for one that has none of its own.
        const heading = comparable(column.heading);
        const isHeading = heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading);
        const name = isHeading ? column.heading : column.letter;
        return (
          <li key={column.letter}>
            <Column
              column={column}
              specs={specs}
              choice={corrections.choiceOf(name, isHeading)}
              onChange={(choice) => corrections.set(name, isHeading, choice)}
            />
          </li>
        );
      })}
    </ul>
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

/** Stands beside any result that comes from a table. */
export function Doubts({ reports }: { reports: readonly SheetReport[] }): VNode {
  const { lang } = usePane();
  return (
    <>
      {doubtsOf(reports).map((doubt) => (
        <Notice tone="warning">{doubt(lang)}</Notice>
      ))}
    </>
  );
}

interface SheetReadingProps extends MappingProps {
  readonly name: string;
  readonly report: SheetReport;
  /** Its failure is not already shown as the whole register's. */
  readonly showFailure: boolean;
  readonly isBesideDoubts: boolean;
}

function SheetReading({ report, name, showFailure, isBesideDoubts, ...mapping }: SheetReadingProps): VNode {
  const { lang } = usePane();
  const text = readingText[lang];
  const { sheet, headerRow, rowCount, columns, skipped, warnings, failure } = report;
  return (
    <Group title={report.table ? `${recordTableNames[lang][report.table]}: ${sheet ?? name}` : (sheet ?? name)} plain>
      {failure && showFailure && <Notice tone="warning">{failure(lang)}</Notice>}
      {!failure && headerRow !== undefined && <Hint>{text.read(headerRow, formatFixed(rowCount, 0, lang))}</Hint>}
      {!isBesideDoubts && warnings.map((warning) => <Notice tone="warning">{warning(lang)}</Notice>)}
      {skipped.length > 0 && (
        <Fold title={text.skipped} badge={formatFixed(skipped.length, 0, lang)}>
          <Paged items={skipped}>{(row) => describeSkipped(row, lang)}</Paged>
        </Fold>
      )}
      {columns.length > 0 && (
        <Fold open title={text.columns} badge={`${columns.filter(({ key }) => key).length} / ${columns.length}`}>
          <Columns columns={columns} {...mapping} />
        </Fold>
      )}
    </Group>
  );
}

/** Each sheet's reading, with its columns open to correction, and the corrections that are remembered. */
export function Readings({
  table: state,
  isBesideDoubts = false,
}: {
  table: TableState;
  isBesideDoubts?: boolean;
}): VNode {
  const { table, source, reports, settings, corrections } = state;
  const { company } = usePane();
  const mappingOf = (records?: TableName): MappingProps => ({
    specs: COLUMNS_OF[records ?? table](settings.profiles),
    corrections: records ? byHeading(company, records) : corrections,
  });
  const shared = { name: source?.origin.name ?? '', isBesideDoubts, showFailure: reports.length > 1 };
  return (
    <>
      {reports.map((report) => (
        <SheetReading
          key={`${report.table}:${report.sheet}`}
          report={report}
          {...shared}
          {...mappingOf(report.table)}
        />
      ))}
      <RememberedColumns table={table} />
    </>
  );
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
