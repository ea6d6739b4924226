/** How a table was read, for the user to check. */
import { quoteValue } from '../../i18n/format';
import type { Lang, Message } from '../../i18n/language';
import { reportText } from '../../i18n/input/report';
import { unitNames } from '../../i18n/input/units';
import type { ColumnReader } from './column-reader';
import type { Unit } from './units';

export interface ColumnReport {
  /** In the grid, from 0. */
  readonly index: number;
  readonly letter: string;
  readonly heading: string;
  /** Absent for a column that is not read. */
  readonly key?: string;
  readonly unit?: Unit;
  readonly inverted?: boolean;
  readonly meaning: Message;
}

export interface SkippedRow {
  readonly row: number;
  readonly text: string;
  readonly reason: Message;
}

export interface SheetReport {
  /** Which table of records the sheet is of, among the reports of a register. */
  readonly table?: string;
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
}

export function reportColumn({ index, letter, heading, context, remarks }: ColumnReader): ColumnReport {
  const { spec, sense, unit } = context;
  const meaning: Message = (lang) => {
    const [text, units] = [reportText[lang], unitNames[lang]];
    const isAssumed = !unit && !context.byKey && remarks.usual > 0;
    return [
      `${spec.label(lang)} (${spec.key})`,
      unit && spec.unit && (unit === spec.unit ? units[unit] : `${units[unit]} → ${units[spec.unit]}`),
      isAssumed && spec.unit && text.assumedUnit(units[spec.unit]),
      sense !== 'direct' && text[sense],
      remarks.dash > 0 && (spec.type === 'count' ? text.dashAsZero : text.dashAsNo)(remarks.dash),
      remarks.unknown > 0 && text.unknown(remarks.unknown),
      remarks.shortYear > 0 && text.shortYear(remarks.shortYear),
    ]
      .filter(Boolean)
      .join('; ');
  };
  return { index, letter, heading, key: spec.key, unit, inverted: sense === 'inverted', meaning };
}

const MAX_SKIPPED_LINES = 40;

function describeSheet(report: SheetReport, lang: Lang): string[] {
  const { sheet, headerRow, rowCount, columns, skipped, warnings, failure } = report;
  const text = reportText[lang];
  const name = sheet === undefined ? text.table : text.sheet(quoteValue(sheet, lang));
  if (failure || headerRow === undefined) return [text.notRead(name, failure?.(lang) ?? '')];
  const hidden = skipped.length - MAX_SKIPPED_LINES;
  const details = [
    ...columns.map(({ letter, heading, meaning }) => `${letter} ${quoteValue(heading, lang)}: ${meaning(lang)}`),
    ...skipped
      .slice(0, MAX_SKIPPED_LINES)
      .map((row) => text.skipped(row.row, quoteValue(row.text, lang), row.reason(lang))),
    ...(hidden > 0 ? [text.moreSkipped(hidden)] : []),
    ...warnings.map((warning) => text.warning(warning(lang))),
  ];
  return [text.read(name, headerRow, rowCount), ...details.map((line) => `  ${line}`)];
}

/** The reading report as lines of text. */
export function describeReading(reports: readonly SheetReport[], lang: Lang): string[] {
  return reports.flatMap((report) => describeSheet(report, lang));
}
