import type { Lang } from '../../i18n/language';
import type { Figure } from '../../i18n/life/results';
import type { RowProblem } from '../../input/table/problems';
import { plainSymbols } from '../../sheets/model/symbols';

/** Rows as indented lines with their columns lined up. */
export function alignedLines(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ')}`.trimEnd());
}

export function figureLines(figures: readonly Figure[]): string[] {
  return alignedLines(figures.map(({ label, value, unit = '' }) => [plainSymbols(label), `${value} ${unit}`]));
}

export function problemJson({ row, sheet, column, value, message }: RowProblem, lang: Lang): object {
  return { row, sheet, column, value, message: message(lang) };
}
