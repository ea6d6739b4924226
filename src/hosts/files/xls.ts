/**
 * An .xls workbook's stream of records ([MS-XLS] 2.1.4, 2.4 and 2.5.293), walked for what SheetJS does not tell: the
 * count of cells before it parses them, a cut-off end, and the fonts of cells.
 */
import { checkCellCount, fileError } from './limits';
import { SheetMarks } from './marks';

const RECORD = {
  font: 0x31,
  format: 0xe0,
  texts: 0xfc,
  more: 0x3c,
  sheet: 0x85,
  row: 0x208,
  text: 0xfd,
  /** MulRk holds six bytes for each of its cells, and six more. */
  numbers: 0xbd,
  end: 0x0a,
};
/** Formula, LabelSst, Number, Label, BoolErr and RK start with their row, column and format. */
const CELL_RECORDS = new Set([0x0006, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e]);
const [STRUCK_FONT, HIDDEN_ROW] = [0x08, 0x20];
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];
/** The list of fonts has no number 4. */
const ABSENT_FONT = 4;

interface XlsRecord {
  readonly type: number;
  /** Of its data in the stream. */
  readonly start: number;
  readonly end: number;
}

const wordAt = (bytes: ArrayLike<number>, at: number): number => (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);

function* recordsOf(bytes: ArrayLike<number>): Generator<XlsRecord> {
  for (let at = 0; at + 4 <= bytes.length && wordAt(bytes, at) !== 0; at += 4 + wordAt(bytes, at + 2)) {
    yield { type: wordAt(bytes, at), start: at + 4, end: at + 4 + wordAt(bytes, at + 2) };
  }
}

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
    if (last === RECORD.numbers) cells += (end - start) / 6 - 1;
    else if (CELL_RECORDS.has(last)) cells++;
  }
  checkCellCount(name, cells);
  // SheetJS reads what is left of a cut-off file, and says nothing of the rows that are lost.
  if (last !== RECORD.end || content.length < stream.size) throw fileError(name, (text) => text.damaged);
  return content;
}

/** Where a font starts in a text. */
type FontChange = readonly [at: number, font: number];

/** Each shared text's changes of font. Characters that go on in the next record say their width again. */
function fontChanges(bytes: ArrayLike<number>, records: readonly XlsRecord[]): FontChange[][] {
  let [index, at] = [0, (records[0]?.start ?? 0) + 8];
  const room = (): number => (records[index]?.end ?? at) - at;
  const turn = (): boolean => room() <= 0 && (at = records[++index]?.start ?? Infinity) < Infinity;
  const byte = (): number => (turn(), bytes[at++] ?? 0);
  const word = (): number => byte() | (byte() << 8);
  const texts: FontChange[][] = [];
  while (room() > 0 || turn()) {
    let left = word();
    let flags = byte();
    const runs = flags & HAS_RUNS ? word() : 0;
    let phonetics = flags & HAS_PHONETICS ? word() + word() * 0x10000 : 0;
    while (left > 0 && index < records.length) {
      if (turn()) flags = byte();
      const width = flags & IS_WIDE ? 2 : 1;
      const taken = Math.min(left, Math.ceil(room() / width));
      [left, at] = [left - taken, at + taken * width];
    }
    texts.push(Array.from({ length: runs }, () => [word(), word()]));
    while (phonetics-- > 0 && index < records.length) byte();
  }
  return texts;
}

/** For each sheet, in order. `textAt` gives a cell's text as SheetJS read it. */
export function xlsMarks(
  bytes: ArrayLike<number>,
  textAt: (sheet: number, row: number, column: number) => string,
): SheetMarks[] {
  const [fonts, formats, starts, texts]: [boolean[], boolean[], number[], XlsRecord[]] = [[], [], [], []];
  const isStruck = (font: number): boolean => fonts[font > ABSENT_FONT ? font - 1 : font] ?? false;
  const sheets: SheetMarks[] = [];
  let [sheet, lastType] = [-1, 0];
  let changes: FontChange[][] | undefined;
  for (const record of recordsOf(bytes)) {
    const { type, start, end } = record;
    const word = (offset: number): number => wordAt(bytes, start + offset);
    if (starts.includes(start - 4)) sheet = starts.indexOf(start - 4);
    if (type !== RECORD.more) lastType = type;
    const marks = sheets[sheet];
    if (type === RECORD.font) fonts.push((word(2) & STRUCK_FONT) !== 0);
    else if (type === RECORD.format) formats.push(isStruck(word(0)));
    else if (lastType === RECORD.texts) texts.push(record);
    else if (type === RECORD.sheet) sheets[starts.push(word(0) + word(2) * 0x10000) - 1] = new SheetMarks();
    else if (type === RECORD.row && word(12) & HIDDEN_ROW) marks?.hide(word(0));
    else if (type === RECORD.numbers) {
      for (let cell = 0; start + 6 * cell + 6 < end; cell++)
        if (formats[word(4 + 6 * cell)]) marks?.strike(word(0), word(2) + cell);
    } else if (CELL_RECORDS.has(type) && fonts.includes(true)) {
      const [row, column, isCellStruck = false] = [word(0), word(2), formats[word(4)]];
      const own = type === RECORD.text ? (changes ??= fontChanges(bytes, texts))[word(6) + word(8) * 0x10000] : [];
      const parts = [[0, isCellStruck] as const, ...(own ?? []).map(([at, font]) => [at, isStruck(font)] as const)];
      if (!parts.some(([, struck]) => struck)) continue;
      const text = textAt(sheet, row, column);
      const runs = parts.map(([at, struck], index) => ({
        text: text.slice(at, parts[index + 1]?.[0]),
        isStruck: struck,
      }));
      marks?.addRuns(row, column, runs);
    }
  }
  return sheets;
}
