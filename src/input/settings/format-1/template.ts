/** Format 1 put a tag in square brackets at the end of each table's heading, and knew columns by their wording. */
import { KINDS } from '../../../core/condition/profile';
import { keysOf } from '../../../core/lists';
import { isBlank } from '../../cells';
import { textOf, type Cells, type Grid } from '../../grid';
import { METHOD_TABLES, type CompanySettings } from '../company-settings';
import { FORMAT_TAG, type SettingsColumn } from '../columns';
import { readCalculation } from '../from-sheets';
import { isWorded, SettingsTables, type FoundTable } from '../tables';

const TAGS: readonly string[] = [
  FORMAT_TAG,
  ...KINDS.flatMap((kind) => [kind, ...['profile', 'groups', 'factors', 'questions'].map((part) => `${kind}.${part}`)]),
  ...['prices', 'act', 'signatures', 'life.rates'],
  ...keysOf(METHOD_TABLES),
];

const columnIn = (cells: Cells, { label }: SettingsColumn): number =>
  cells.findIndex((cell) => isWorded(textOf(cell), label));

function taggedTablesOn(grid: Grid): FoundTable[] {
  const tables: FoundTable[] = [];
  grid.cells.forEach((cells, row) => {
    const column = cells.findIndex((cell) => !isBlank(cell));
    const tag = /\s\[([a-z.]+)\]$/.exec(textOf(cells[column]))?.[1];
    if (tag === undefined || !TAGS.includes(tag)) return;
    const open = tables[tables.length - 1];
    if (open) open.end = row;
    tables.push({
      tag,
      grid,
      at: [row, column],
      end: grid.cells.length,
      locate(columns) {
        const rows = grid.cells.slice(row, this.end);
        const offset = rows.findIndex((own) => columns.filter((each) => columnIn(own, each) >= 0).length > 1);
        return { first: row + offset + 1, indexOf: (each) => columnIn(rows[offset] ?? [], each) };
      },
    });
  });
  return tables;
}

/** Undefined where these sheets are not a template of format 1. */
export function formatOneTemplate(grids: readonly Grid[]): CompanySettings | undefined {
  const tables = grids.flatMap(taggedTablesOn);
  return tables.some(({ tag }) => tag === FORMAT_TAG) ? readCalculation(new SettingsTables(tables, true)) : undefined;
}
