/**
 * Hidden names, local to a sheet, over the cells in which a build wrote GASRISK calls. Excel keeps them on those cells
 * through renaming, copying and inserted rows, so the conversion can tell our formulas from the user's.
 */
import { absoluteAddress, parseArea, splitSheet } from '../../sheets/convert/references';
import { quoteSheetName } from '../../sheets/model/address';
import type { Formula } from '../../sheets/model/formula';
import type { Area, SheetModel } from '../../sheets/model/model';
import { countCalls, NAMESPACE } from '../../sheets/model/render';
import { bytesOfActions, type SheetStep } from './batches';
import { rectanglesBy } from './rectangles';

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

export function markSteps(model: SheetModel, sheetName: string): SheetStep[] {
  return callAreas(model).map((area, index) => ({
    bytes: bytesOfActions(2),
    queue(sheet) {
      sheet.names.add(`${PREFIX}${index + 1}`, `=${quoteSheetName(sheetName)}!${absoluteAddress(area)}`).visible =
        false;
    },
  }));
}

/** The marked cells, by the name of their sheet. */
export async function readMarks(context: Excel.RequestContext, ids: readonly string[]): Promise<Map<string, Area[]>> {
  const lists = ids.map((id) => context.workbook.worksheets.getItem(id).names.load('items/name,items/formula'));
  await context.sync();
  const marks = new Map<string, Area[]>();
  for (const { formula } of lists.flatMap(({ items }) => items).filter(({ name }) => name.includes(PREFIX))) {
    const [sheet, address] = splitSheet(String(formula).slice(1));
    const area = parseArea(address);
    if (sheet !== undefined && area) marks.set(sheet, [...(marks.get(sheet) ?? []), area]);
  }
  return marks;
}
