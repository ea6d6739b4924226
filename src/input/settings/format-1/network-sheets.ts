/** Finding things on the sheets of a network workbook of format 1, where only the parameters had defined names. */
import { KINDS, type Kind } from '../../../core/condition/profile';
import type { Lang } from '../../../i18n/language';
import { formatOneWords } from '../../../i18n/settings/format-1';
import { filledColumns, firstRowsOf, textOf, type Cells, type Grid, type GridSource } from '../../grid';
import { SettingsRow } from '../tables';

const HEADER_ROWS = 30;

export type Words = (typeof formatOneWords)[Lang];

/** A row whose cells are known by their distance from its table's first column. */
export interface Line {
  readonly label: string;
  readonly texts: readonly string[];
  /** Its cells under these keys, from the `skip`-th on. */
  as(keys: readonly string[], skip?: number): SettingsRow;
}

export function lineAt(grid: Grid, row: number, origin: number): Line {
  const texts = Array.from((grid.cells[row] ?? []).slice(origin), textOf);
  return {
    label: texts[0] ?? '',
    texts,
    as: (keys, skip = 0) => new SettingsRow(grid, row, new Map(keys.map((key, index) => [key, origin + skip + index]))),
  };
}

/** The lines from a kind's heading to the next kind's; none if the sheet has no such heading. */
export function linesOf(grid: Grid | undefined, kind: Kind, words: Words): Line[] {
  if (!grid) return [];
  const heads = (cells: Cells, own: Kind): boolean =>
    textOf(cells[filledColumns(cells)[0] ?? 0]).startsWith(words.kinds[own]);
  const start = grid.cells.findIndex((cells) => heads(cells, kind));
  if (start < 0) return [];
  const next = grid.cells.findIndex((cells, row) => row > start && KINDS.some((other) => heads(cells, other)));
  const origin = filledColumns(grid.cells[start] ?? [])[0] ?? 0;
  const length = (next < 0 ? grid.cells.length : next) - start;
  return Array.from({ length }, (_, index) => lineAt(grid, start + index, origin));
}

/** The sheets of a second network in one workbook all end in ` (2)`, and so on. */
export const sheetSuffixOf = ({ name = '' }: GridSource): string => / \(\d+\)$/.exec(name)?.[0] ?? '';

/** The headings of a register's inputs ended with their keys. Empty for any other sheet. */
export function inputHeadingsOf(grid: GridSource): Map<string, string> {
  const rows = firstRowsOf(grid).slice(0, HEADER_ROWS);
  const header = rows.find((cells) =>
    ['id', 'pinned'].every((key) => cells.some((cell) => textOf(cell).endsWith(` [${key}]`))),
  );
  const pairs = (header ?? []).flatMap((cell) => {
    const [, label, key] = /^(.+) \[([\w.]+)\]$/.exec(textOf(cell)) ?? [];
    return label && key ? [[key, label] as const] : [];
  });
  return new Map(pairs);
}
