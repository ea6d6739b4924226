/** Finds the register of one of our own network workbooks, of either format, and the budget that goes with it. */
import { NOT_NEGATIVE } from '../core/limits';
import { columnLetters } from '../core/address';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import { tableText } from '../i18n/input/table';
import { isBlank, readMoney } from './cells';
import { firstRowsOf, textOf, type Cells, type GridSource } from './grid';
import { formatOneHeaderIn } from './saved/format-1';
import { BUDGET_NAME, DERIVED, HELD, keyedHeaderIn, LOGGED, ORDER, ORIGIN, REGISTER_NAME } from './saved/keys';
import { NETWORK_PREFIX } from './settings/layout';
import { HEADER_SEARCH_ROWS } from './table/header';
import type { KeyedHeader } from './table/keyed-header';
import { chooseSheets } from './table/read';

const SHEET_COLUMNS = 16_384;
const READ_BACK = [ORDER, ORIGIN, HELD, DERIVED, LOGGED];

export function savedHeaderIn(rows: readonly Cells[]): KeyedHeader | undefined {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  return keyedHeaderIn(top) ?? formatOneHeaderIn(top);
}

/** What the defined names of this register's workbook end with: nothing, or `_2` and so on. */
function suffixOf({ names }: GridSource): string | undefined {
  const pattern = new RegExp(`^${REGISTER_NAME}(_\\d+)?$`);
  return [...(names?.keys() ?? [])].find((name) => pattern.test(name))?.slice(REGISTER_NAME.length);
}

/** Among all the sheets, or the one that `sheet` names. A workbook that holds several must be told which. */
export function savedRegisterIn<Source extends GridSource>(
  grids: readonly Source[],
  sheet?: string,
): Source | undefined {
  const chosen = chooseSheets(grids, sheet);
  const saved = chosen.filter((grid) => savedHeaderIn(firstRowsOf(grid)));
  const keyless = chosen.find((grid) => !saved.includes(grid) && suffixOf(grid) !== undefined);
  if (keyless) throw new UserError((lang) => tableText[lang].keysLost(quoteValue(keyless.name, lang)));
  if (saved.length <= 1) return saved[0];
  throw new UserError((lang) =>
    tableText[lang].severalSaved(saved.map(({ name }) => quoteValue(name, lang)).join(', ')),
  );
}

/** Those of `sheets` that were built with this register. Some formats of file drop the names that tell. */
export function builtWith<Source extends GridSource>(register: GridSource, sheets: readonly Source[]): Source[] {
  const suffix = suffixOf(register);
  if (suffix === undefined) return [...sheets];
  const pattern = new RegExp(`^${NETWORK_PREFIX}[a-z]+${suffix}$`, 'i');
  const isOwn = (names: readonly string[]): boolean =>
    names.some((name) => pattern.test(name)) || !names.some((name) => name.startsWith(NETWORK_PREFIX));
  return sheets.filter(({ names }) => isOwn([...(names?.keys() ?? [])]));
}

/** The register without the computed columns, which are most of a long sheet. */
export function withoutResults(grid: GridSource): GridSource {
  const header = 'cells' in grid ? undefined : savedHeaderIn(firstRowsOf(grid));
  if ('cells' in grid || !header) return grid;
  const wanted = new Set(Array.from({ length: SHEET_COLUMNS }, (_, index) => index));
  header.columns.forEach((column, index) => {
    if (column.role === 'computed' && !column.inPlaceOf && !READ_BACK.includes(column.key)) wanted.delete(index);
  });
  return { ...grid, batches: () => grid.batches(wanted) };
}

/** In roubles; undefined for any other workbook, and where the cell is empty. */
export function savedBudget(grids: readonly GridSource[], sheet?: string): number | undefined {
  const register = savedRegisterIn(grids, sheet);
  const suffix = register && suffixOf(register);
  if (suffix === undefined) return undefined;
  for (const grid of grids) {
    const at = grid.names?.get(BUDGET_NAME + suffix);
    if (!at) continue;
    const cell = firstRowsOf(grid)[at.row + 1 - (grid.firstRow ?? 1)]?.[at.column - (grid.firstColumn ?? 0)];
    if (isBlank(cell)) return undefined;
    const address = `${grid.name ?? ''}!${columnLetters(at.column)}${at.row + 1}`;
    return readMoney(address, typeof cell === 'object' ? textOf(cell) : cell, NOT_NEGATIVE);
  }
  return undefined;
}
