/** How a table was read, as every command tells it. */
import { reportText } from '../i18n/input/report';
import type { Lang } from '../i18n/language';
import { describeReading, doubtsOf, type SheetReport } from '../input/table/report';
import type { Context } from './command';

/** The details, on standard error. */
export function showReading(reports: readonly SheetReport[], { terminal, lang }: Context): void {
  terminal.note(describeReading(reports, lang, { withKeys: true }).join('\n'));
}

/** To be printed with the result. */
export function doubtLines(reports: readonly SheetReport[], lang: Lang): string[] {
  return doubtsOf(reports).map((doubt) => reportText[lang].warning(doubt(lang)));
}

function reportJson(report: SheetReport, lang: Lang): object {
  const { table, sheet, headerRow, rowCount, columns, skipped, warnings, failure } = report;
  return {
    table,
    sheet,
    headerRow,
    rows: rowCount,
    columns: columns.map(({ letter, heading, key = null, unit, inverted = false, meaning }) => ({
      letter,
      heading,
      key,
      unit,
      inverted,
      meaning: meaning(lang),
    })),
    skipped: skipped.map(({ row, lastRow, text, reason }) => ({ row, lastRow, text, reason: reason(lang) })),
    warnings: warnings.map((warning) => warning(lang)),
    failure: failure?.(lang),
  };
}

/** Two keys of every JSON result that comes from a table. */
export function readingJson(reports: readonly SheetReport[], lang: Lang): { doubts: string[]; reading: object[] } {
  return {
    doubts: doubtsOf(reports).map((doubt) => doubt(lang)),
    reading: reports.map((report) => reportJson(report, lang)),
  };
}
