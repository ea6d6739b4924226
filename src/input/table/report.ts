/** How a table was read, for the user to check. */
import { formatFixed, quoteValue } from '../../i18n/format';
import { unitNames } from '../../i18n/input/cells';
import { doubtText, reportText, type SkipReason } from '../../i18n/input/report';
import type { Lang, Message } from '../../i18n/language';
import { recordTableNames } from '../../i18n/records/terms';
import type { ColumnReader } from './column-reader';
import type { Gaps } from './gaps';
import type { Column } from './match-heading';
import type { Unit } from './units';

export interface ColumnReport extends Pick<Column, 'index' | 'letter' | 'heading'> {
  /** Absent for a column that is not read. */
  readonly key?: string;
  readonly unit?: Unit;
  readonly inverted?: boolean;
  readonly meaning: Message;
  /** How its values are converted, turned round or given a unit, if they are. */
  readonly changes?: (lang: Lang) => string[];
}

export interface SkippedRow {
  readonly row: number;
  /** Where a run of rows is listed as one. */
  lastRow?: number;
  readonly kind: SkipReason;
  readonly text: string;
}

export interface SheetReport {
  /** Of a table of records that was read beside the register. */
  readonly table?: keyof typeof recordTableNames.ru;
  readonly sheet?: string;
  /** The header's last row; absent where none was found. */
  readonly headerRow?: number;
  /** Rows of data, the refused ones included. */
  readonly rowCount: number;
  readonly columns: readonly ColumnReport[];
  /** Only for a table that GASRISK wrote itself: by key, the index of each column that it computed. */
  readonly computed?: Readonly<Record<string, number>>;
  /** Every row that is neither empty, nor the header, nor data. */
  readonly skipped: readonly SkippedRow[];
  /** Things that may be misunderstood, and that the user should see whatever else is shown. */
  readonly warnings: readonly Message[];
  /** Why the sheet was not read. */
  readonly failure?: Message;
  /** Of a sheet that was not read, though it holds something like the table: how many rows that leaves out. */
  readonly missedRows?: number;
  /** In place of that, for a client that asks. */
  readonly gaps?: Gaps;
}

export function reportColumn({ index, letter, heading, context, remarks }: ColumnReader): ColumnReport {
  const { spec, sense, unit } = context;
  const isConverted = unit && spec.unit && unit !== spec.unit;
  const isAssumed = !unit && !context.byKey && remarks.usual > 0;
  const changes = (lang: Lang): string[] => {
    const [text, units] = [reportText[lang], unitNames[lang]];
    return [
      isConverted && spec.unit && `${units[unit]} → ${units[spec.unit]}`,
      isAssumed && spec.unit && text.assumedUnit(units[spec.unit]),
      sense !== 'direct' && text[sense],
    ].flatMap((change) => change || []);
  };
  const meaning: Message = (lang) => {
    const text = reportText[lang];
    return [
      spec.label(lang),
      unit && unit === spec.unit && unitNames[lang][unit],
      ...changes(lang),
      remarks.dash > 0 && (spec.type === 'count' ? text.dashAsZero : text.dashAsNo)(remarks.dash),
      ...(['category', 'unknown', 'shortYear'] as const).map((one) => remarks[one] > 0 && text[one](remarks[one])),
    ]
      .filter(Boolean)
      .join('; ');
  };
  return { index, letter, heading, key: spec.key, unit, inverted: sense === 'inverted', meaning, changes };
}

export function reportUnread({ index, letter, heading, isIgnored }: Column): ColumnReport {
  return { index, letter, heading, meaning: (lang) => reportText[lang][isIgnored ? 'ignored' : 'unread'] };
}

export function describeSkipped({ row, lastRow, kind, text }: SkippedRow, lang: Lang): string {
  const { skipped, reasons } = reportText[lang];
  return skipped(lastRow ? `${row}–${lastRow}` : String(row), quoteValue(text, lang), reasons[kind]);
}

function nameOf({ table, sheet }: SheetReport, lang: Lang): string {
  const text = reportText[lang];
  const names = [table && recordTableNames[lang][table], sheet !== undefined && text.sheet(quoteValue(sheet, lang))];
  return names.filter(Boolean).join('. ') || text.table;
}

/** A sheet's reading as lines of text. `withKeys` names each column's key, which a command's user needs for a mapping. */
export function describeReading(report: SheetReport, lang: Lang, withKeys = false): string[] {
  const { headerRow, rowCount, columns, skipped, warnings, failure } = report;
  const [text, name] = [reportText[lang], nameOf(report, lang)];
  if (failure || headerRow === undefined) return [text.notRead(name, failure?.(lang) ?? '')];
  const describeColumn = ({ letter, heading, meaning, key }: ColumnReport): string =>
    `${letter} ${quoteValue(heading, lang)}: ${meaning(lang)}${withKeys && key ? ` [${key}]` : ''}`;
  const details = [
    ...columns.map(describeColumn),
    ...skipped.map((row) => describeSkipped(row, lang)),
    ...warnings.map((warning) => text.warning(warning(lang))),
  ];
  return [text.read(name, headerRow, rowCount), ...details.map((line) => `  ${line}`)];
}

export const MAX_DOUBTS = 12;

/** What must stand beside any result that comes from the table: in the pane, the workbook, the JSON and the text. */
export function doubtsOf(reports: readonly SheetReport[]): Message[] {
  const missed = reports.flatMap(({ sheet, failure, missedRows }): Message[] =>
    failure && missedRows
      ? [
          (lang) =>
            doubtText[lang].unreadSheet(quoteValue(sheet, lang), formatFixed(missedRows, 0, lang), failure(lang)),
        ]
      : [],
  );
  const read = reports.filter(({ failure }) => !failure);
  const placed = (report: SheetReport, warning: Message): Message =>
    read.length > 1 ? (lang) => `${nameOf(report, lang)}. ${warning(lang)}` : warning;
  const warnings = read.flatMap((report) => report.warnings.map((warning) => placed(report, warning)));
  const more = warnings.length - MAX_DOUBTS;
  const rest: Message[] = more > 0 ? [(lang) => doubtText[lang].more(more)] : [];
  return [...missed, ...warnings.slice(0, MAX_DOUBTS), ...rest];
}
