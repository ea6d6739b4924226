/**
 * Hidden names, local to a sheet, over the cells in which a build wrote GASRISK calls. Excel keeps them on those cells
 * through renaming, copying and inserted rows, so the conversion can tell our formulas from the user's.
 */
import type { Formula } from '../../sheets/model/formula';
import type { Area, SheetModel } from '../../sheets/model/model';
import { countCalls, NAMESPACE } from '../../sheets/model/render';
import { bytesOfActions, finishing, rectanglesBy, type SheetStep } from './batches';
import { rangeAt } from './excel';
import { areasOfNames, type NamedArea } from './read-names';

/** `v1` is the version of these marks; those of another version are not read. */
const PREFIX = `${NAMESPACE}_calls_v1_`;

const hasCalls = (formula?: Formula | null): boolean => !!formula && countCalls(formula) > 0;

function callAreas({ cells, tables }: SheetModel): Area[] {
  const areas: Area[] = cells.filter(({ formula }) => hasCalls(formula));
  for (const { row, column, rowCount, columns, rowAt } of tables.filter((table) => table.rowCount > 0)) {
    const calling = new Set(columns.flatMap(({ formula }, index) => (hasCalls(formula) ? [index] : [])));
    for (let offset = 0; offset < rowCount; offset++) {
      for (const [index, own] of Object.entries(rowAt(offset).formulas ?? {}))
        if (hasCalls(own)) calling.add(Number(index));
    }
    areas.push(...[...calling].map((index) => ({ row, column: column + index, rows: rowCount, columns: 1 })));
  }
  return rectanglesBy(areas, () => true).map(({ area }) => area);
}

export function* markSteps(model: SheetModel): Generator<SheetStep> {
  for (const [index, area] of callAreas(model).entries()) {
    const name = `${PREFIX}${index + 1}`;
    yield { bytes: bytesOfActions(2), queue: (sheet) => sheet.names.add(name, rangeAt(sheet, area)) };
    yield finishing('looks', 2, (sheet) => sheet.names.getItem(name).set({ visible: false }));
  }
}

/** The marked cells of the sheets with these ids. */
export function readCallMarks(context: Excel.RequestContext, ids: readonly string[]): Promise<NamedArea[]> {
  const lists = ids.map((id) => context.workbook.worksheets.getItem(id).names);
  return areasOfNames(context, lists, (name) => name.includes(PREFIX));
}
