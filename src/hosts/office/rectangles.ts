import type { Area } from '../../sheets/model/model';

/** A merged cell is sliced into rows so that it joins its neighbours; a long table's column is not. */
const MAX_SLICED_ROWS = 50;

function joinAlong(areas: readonly Area[], start: 'row' | 'column', size: 'rows' | 'columns'): Area[] {
  const [otherStart, otherSize] = start === 'row' ? (['column', 'columns'] as const) : (['row', 'rows'] as const);
  const sorted = [...areas].sort(
    (a, b) => a[otherStart] - b[otherStart] || a[otherSize] - b[otherSize] || a[start] - b[start],
  );
  const joined: Area[] = [];
  for (const area of sorted) {
    const last = joined[joined.length - 1];
    const isInLine = last?.[otherStart] === area[otherStart] && last[otherSize] === area[otherSize];
    if (isInLine && last[start] + last[size] === area[start]) {
      joined[joined.length - 1] = { ...last, [size]: last[size] + area[size] };
    } else {
      joined.push(area);
    }
  }
  return joined;
}

/** The same cells in few rectangles, since each rectangle costs calls to Excel. */
function joinAreas(areas: readonly Area[]): Area[] {
  const byRows = areas.flatMap((area) =>
    area.rows > MAX_SLICED_ROWS
      ? [area]
      : Array.from({ length: area.rows }, (_, index) => ({ ...area, row: area.row + index, rows: 1 })),
  );
  return joinAlong(joinAlong(byRows, 'column', 'columns'), 'row', 'rows');
}

/** The rectangles that share each value. Areas without a value are left out. */
export function rectanglesBy<Item extends Area, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value | undefined,
): { area: Area; value: Value }[] {
  const groups = new Map<Value, Area[]>();
  for (const item of items) {
    const value = valueOf(item);
    if (value === undefined) continue;
    const group = groups.get(value) ?? [];
    group.push({ row: item.row, column: item.column, rows: item.rows, columns: item.columns });
    groups.set(value, group);
  }
  return [...groups].flatMap(([value, areas]) => joinAreas(areas).map((area) => ({ area, value })));
}
