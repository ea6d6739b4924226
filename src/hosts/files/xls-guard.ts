/** Measures an .xls workbook before it is parsed, by walking its records ([MS-XLS] 2.1.4 and 2.3). */
import { fileError, MAX_WORKBOOK_CELLS } from './limits';
import { CELL_RECORDS, recordsOf } from './marks/xls';

/** MulRk holds six bytes for each of its cells, and six more. */
const MUL_RK = 0x00bd;
const END_OF_SHEET = 0x000a;

/** SheetJS's reader of the container, which it exports without types. */
export interface CompoundReader {
  read(bytes: Uint8Array, options: { type: 'array' }): unknown;
  find(container: unknown, name: string): { content: ArrayLike<number>; size: number } | null;
}

/** Returns the workbook's stream of records. */
export function checkCompound(name: string, bytes: Uint8Array, reader: CompoundReader): ArrayLike<number> {
  const container = reader.read(bytes, { type: 'array' });
  if (reader.find(container, 'EncryptedPackage')) throw fileError(name, (text) => text.password);
  const stream = reader.find(container, 'Workbook') ?? reader.find(container, 'Book');
  const isDocument = ['WordDocument', 'PowerPoint Document'].some((part) => reader.find(container, part));
  if (!stream)
    throw fileError(name, (text) => (isDocument ? text.notATable(text.contents.document) : text.unknownFormat));
  const { content } = stream;
  let [cells, last] = [0, 0];
  for (const { type, start, end } of recordsOf(content)) {
    last = type;
    if (last === MUL_RK) cells += (end - start) / 6 - 1;
    else if (CELL_RECORDS.has(last)) cells++;
  }
  if (cells > MAX_WORKBOOK_CELLS) throw fileError(name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
  // SheetJS reads what is left of a cut-off file, and says nothing of the rows that are lost.
  if (last !== END_OF_SHEET || content.length < stream.size) throw fileError(name, (text) => text.damaged);
  return content;
}
