import { askExcel } from './excel';

/** The value of the first cell of each defined name that `wanted` accepts. A name whose cells are gone is left out. */
export function readNamedValues(wanted: (name: string) => boolean): Promise<Map<string, unknown>> {
  return askExcel(async (context) => {
    const { names } = context.workbook;
    names.load('items/name');
    await context.sync();
    const named = names.items
      .filter(({ name }) => wanted(name))
      .map((item) => ({ name: item.name, range: item.getRangeOrNullObject().load('values') }));
    await context.sync();
    return new Map(named.flatMap(({ name, range }) => (range.isNullObject ? [] : [[name, range.values[0]?.[0]]])));
  });
}
