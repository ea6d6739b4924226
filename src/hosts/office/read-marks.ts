/** Hidden rows and struck-out cells of the open workbook. Excel answers `null` for a range that is not all alike. */
import type { RowMarks } from '../../input/grid';
import type { Area } from '../../sheets/model/model';
import { SheetMarks } from '../files/marks/marks';
import { continueInExcel, rangeAt } from './excel';
import type { SheetInfo } from './read-area';

/** Each cell's properties take far more of a response than its value. */
const CELLS_PER_READ = 10_000;

interface Piece {
  readonly id: string;
  readonly area: Area;
  /** Its first row among the sheet's rows that are read. */
  readonly offset: number;
}

function piecesOf({ id, area }: SheetInfo): Piece[] {
  if (!area) return [];
  const step = Math.max(1, Math.floor(CELLS_PER_READ / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, index) => {
    const offset = index * step;
    return { id, offset, area: { ...area, row: area.row + offset, rows: Math.min(step, area.rows - offset) } };
  });
}

const rangeOf = (context: Excel.RequestContext, { id, area }: Piece): Excel.Range =>
  rangeAt(context.workbook.worksheets.getItem(id), area);

function markedPieces(pieces: readonly Piece[]): Promise<(Piece & { hasStrikes: boolean })[]> {
  return continueInExcel(async (context) => {
    const ranges = pieces.map((piece) => [piece, rangeOf(context, piece)] as const);
    for (const [, range] of ranges) range.load('rowHidden,format/font/strikethrough');
    await context.sync();
    return ranges.flatMap(([piece, { rowHidden, format }]) => {
      const hasStrikes = format.font.strikethrough !== false;
      return hasStrikes || rowHidden !== false ? { ...piece, hasStrikes } : [];
    });
  });
}

function readPiece(piece: Piece & { hasStrikes: boolean }, marks: SheetMarks): Promise<void> {
  return continueInExcel(async (context) => {
    const range = rangeOf(context, piece);
    const rows = range.getRowProperties({ rowHidden: true });
    const cells = piece.hasStrikes ? range.getCellProperties({ format: { font: { strikethrough: true } } }) : undefined;
    await context.sync();
    rows.value.forEach(({ rowHidden }, row) => rowHidden && marks.hide(piece.offset + row));
    cells?.value.forEach((line, row) =>
      line.forEach(({ format }, column) => {
        const isStruck = format?.font?.strikethrough;
        if (isStruck) marks.strike(piece.offset + row, column);
        else if (isStruck === null) marks.mix(piece.offset + row, column);
      }),
    );
  });
}

/** By the sheet's id. Only the pieces that have marks are read cell by cell. */
export async function readMarks(sheets: readonly SheetInfo[]): Promise<Map<string, ReadonlyMap<number, RowMarks>>> {
  const marks = new Map(sheets.map(({ id }) => [id, new SheetMarks()]));
  for (const piece of await markedPieces(sheets.flatMap(piecesOf))) {
    await readPiece(piece, marks.get(piece.id) ?? new SheetMarks());
  }
  return new Map([...marks].map(([id, { rows }]) => [id, rows]));
}
