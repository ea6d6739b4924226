import type { WorkBook } from '@e965/xlsx';
import type { Merge } from '../../input/grid';

const CORNER = String.raw`\$?([A-Z]{1,3})\$?(\d+)`;
const RANGE = new RegExp(`^(?:'((?:[^']|'')+)'|([^'!]+))!${CORNER}(?::${CORNER})?$`);

const columnOf = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0) - 1;

/** The workbook's own defined names that stand for one range of this sheet. */
export function namesOn(sheet: string, { Workbook }: WorkBook): Map<string, Merge> {
  const names = new Map<string, Merge>();
  for (const { Name, Ref, Sheet: scope } of Workbook?.Names ?? []) {
    // SheetJS leaves the quotes of an .ods file escaped.
    const range = Ref.replace(/&apos;/g, "'");
    const [, quoted, bare, left = '', top, right = left, bottom = top] = RANGE.exec(range) ?? [];
    if (scope !== undefined || (quoted?.replace(/''/g, "'") ?? bare) !== sheet) continue;
    const [row, column] = [Number(top) - 1, columnOf(left)];
    names.set(Name, { row, column, rows: Number(bottom) - row, columns: columnOf(right) - column + 1 });
  }
  return names;
}
