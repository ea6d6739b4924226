/** Measures an .xls workbook before it is parsed, by walking its records ([MS-XLS] 2.1.4 and 2.3). */
import { fileError, MAX_WORKBOOK_CELLS } from './limits';

/** Formula, LabelSst, Number, Label, BoolErr and RK hold one cell each. */
const CELL_RECORDS = new Set([0x0006, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e]);
/** MulRk holds six bytes for each of its cells, and six more. */
const MUL_RK = 0x00bd;
const END_OF_SHEET = 0x000a;

/** SheetJS's reader of the container, which it exports without types. */
export interface CompoundReader {
  read(bytes: Uint8Array, options: { type: 'array' }): unknown;
  find(container: unknown, name: string): { content: ArrayLike<number>; size: number } | null;
}

export function checkCompound(name: string, bytes: Uint8Array, reader: CompoundReader): void {
  const container = reader.read(bytes, { type: 'array' });
  if (reader.find(container, 'EncryptedPackage')) throw fileError(name, (text) => text.password);
  const stream = reader.find(container, 'Workbook') ?? reader.find(container, 'Book');
  if (!stream) throw fileError(name, (text) => text.notATable(text.contents.document));
  const { content } = stream;
  const word = (at: number): number => (content[at] ?? 0) | ((content[at + 1] ?? 0) << 8);
  let [cells, last] = [0, 0];
  for (let at = 0; at + 4 <= content.length && word(at) !== 0; at += 4 + word(at + 2)) {
    last = word(at);
    if (last === MUL_RK) cells += word(at + 2) / 6 - 1;
    else if (CELL_RECORDS.has(last)) cells++;
  }
  if (cells > MAX_WORKBOOK_CELLS) throw fileError(name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
  // SheetJS reads what is left of a cut-off file, and says nothing of the rows that are lost.
  if (last !== END_OF_SHEET || content.length < stream.size) throw fileError(name, (text) => text.damaged);
}
