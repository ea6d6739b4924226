/** A name's formula comes in the user's language and reference style (OfficeDev/office-js#2834, #1831), so it is never read. */
import type { Area } from '../../sheets/model/model';
import { areaOf, continueInExcel, ExcelError } from './excel';

export interface NamedArea {
  readonly name: string;
  readonly sheetId: string;
  readonly area: Area;
}

/** The names by which our own cells are found. */
const OWN_NAME = /^GR[A-Z]*_/;

/** Where the names that `wanted` accepts point, in two syncs. A name whose cells are gone is left out. */
export async function areasOfNames(
  context: Excel.RequestContext,
  lists: readonly Excel.NamedItemCollection[],
  wanted: (name: string) => boolean,
): Promise<NamedArea[]> {
  for (const list of lists) list.load('items/name,items/type');
  await context.sync();
  const named = lists
    .flatMap(({ items }) => items)
    .filter(({ name, type }) => type === 'Range' && wanted(name))
    .map((item) => ({
      name: item.name,
      range: item.getRangeOrNullObject().untrack().load('rowIndex,columnIndex,rowCount,columnCount,worksheet/id'),
    }));
  if (named.length > 0) await context.sync();
  return named
    .filter(({ range }) => !range.isNullObject)
    .map(({ name, range }) => ({ name, sheetId: range.worksheet.id, area: areaOf(range) }));
}

/** The workbook's names that point at a sheet, by the sheet's id. */
export async function readNames(): Promise<(sheetId: string) => Map<string, Area>> {
  const read = (wanted: (name: string) => boolean): Promise<NamedArea[]> =>
    continueInExcel((context) => areasOfNames(context, [context.workbook.names], wanted));
  // The user's names may be too many for one request, or one of them may have no single range.
  const all = await read(() => true).catch((error: unknown) => {
    if (!(error instanceof ExcelError)) throw error;
    return read((name) => OWN_NAME.test(name));
  });
  return (id) => new Map(all.filter(({ sheetId }) => sheetId === id).map(({ name, area }) => [name, area]));
}
