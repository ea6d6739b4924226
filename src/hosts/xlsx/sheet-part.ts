/** A worksheet's part: the frame's XML, with the rows of its long tables streamed in. */
import { addressOf } from '../../sheets/model/render';
import type { Area, SheetModel, Table } from '../../sheets/model/model';
import type { SheetContext } from './formulas';
import { rowWriter } from './table-rows';
import { replaceIn } from './xml';

/** Characters of XML in one piece. */
const PIECE_LENGTH = 2 ** 19;

const areaOf = ({ row, column, rowCount, columns }: Table): Area => ({
  row,
  column,
  rows: rowCount,
  columns: columns.length,
});

/** From A1 to the last cell in use. */
export function usedArea({ cells, tables }: SheetModel): Area {
  let [rows, columns] = [1, 1];
  for (const area of [...cells, ...tables.map(areaOf)]) {
    rows = Math.max(rows, area.row + area.rows);
    columns = Math.max(columns, area.column + area.columns);
  }
  return { row: 0, column: 0, rows, columns };
}

/** The sheet's tables that have rows, from the top down. */
function tablesInOrder({ name, cells, tables }: SheetModel): Table[] {
  const filled = tables.filter(({ rowCount }) => rowCount > 0).sort((a, b) => a.row - b.row);
  filled.forEach((table, index) => {
    const isBeside = ({ row, rows }: Area): boolean => row < table.row + table.rowCount && row + rows > table.row;
    const others = [...cells, ...filled.slice(index + 1).map(areaOf)];
    if (others.some(isBeside)) throw new RangeError(`Cells beside the table at row ${table.row} on ${name}`);
  });
  return filled;
}

/** Cuts the frame's rows within the table out of its XML. The first of them is the table's row of styles. */
function splitAt(xml: string, table: Table): { before: string; styles: string[]; after: string } {
  const start = xml.indexOf(`<row r="${table.row + 1}"`);
  const rest = xml.slice(start);
  const styleRow = rest.slice(0, rest.indexOf('</row>'));
  const styles = [...styleRow.matchAll(/<c r="\w+" s="(\d+)"/g)].map(([, id = '']) => id);
  const isBelow = ([, row]: RegExpExecArray): boolean => row === undefined || Number(row) > table.row + table.rowCount;
  const end = [...rest.matchAll(/<row r="(\d+)"|<\/sheetData>/g)].find(isBelow)?.index;
  return { before: xml.slice(0, start), styles, after: rest.slice(end) };
}

/** `onRows` hears how many more rows of the tables are done. */
export async function* sheetPieces(
  frameXml: string,
  context: SheetContext,
  onRows: (count: number) => Promise<void>,
): AsyncGenerator<string> {
  let rest = replaceIn(frameXml, /<dimension [^>]*>/, `<dimension ref="${addressOf(usedArea(context.sheet))}"/>`);
  let firstFormula = 0;
  for (const table of tablesInOrder(context.sheet)) {
    const { before, styles, after } = splitAt(rest, table);
    yield before;
    const rowXml = rowWriter(table, { styles, firstFormula }, context);
    for (let offset = 0; offset < table.rowCount;) {
      const first = offset;
      let piece = '';
      while (offset < table.rowCount && piece.length < PIECE_LENGTH) piece += rowXml(offset++);
      yield piece;
      await onRows(offset - first);
    }
    firstFormula += table.columns.length;
    rest = after;
  }
  yield rest;
}
