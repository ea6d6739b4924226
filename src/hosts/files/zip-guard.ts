/** Measures a zipped workbook before it is parsed. The sizes that an archive declares are not trusted. */
import { Inflate, strFromU8 } from 'fflate';
import { fileError, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, MEGABYTE } from './limits';
import { hasValuelessFormula } from './uncalculated';

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly isStored: boolean;
  readonly size: number;
  readonly packed: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
/** Deflate packs at most about a thousand to one, so a slice never unpacks to more than some megabytes. */
const SLICE_BYTES = 16 * 1024;
/** More than a cell's longest text and formula take. */
const MAX_CELL_CHARACTERS = 100_000;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/i;

/** The archive's directory; the offsets are those of PKWARE's APPNOTE, 4.3.7, 4.3.12 and 4.3.16. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const entries: Entry[] = [];
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;
  const directory = u32(end + 16) === ZIP64 ? u64(u64(end - 12) + 48) : u32(end + 16);
  for (let at = directory; u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    // A figure that is marked as too large stands in the ZIP64 extra field instead, in this order (4.5.3).
    const figures = [24, 20, 42].map((field) => u32(at + field));
    let extra = at + 46 + u16(at + 28);
    while (figures.includes(ZIP64) && u16(extra) !== ZIP64_FIELD) extra += 4 + u16(extra + 2);
    const [size = 0, packedSize = 0, local = 0] = figures.map((figure) =>
      figure === ZIP64 ? u64((extra += 8) - 4) : figure,
    );
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, at + 46 + u16(at + 28))).replace(/\\/g, '/'),
      isEncrypted: (u16(at + 8) & 1) === 1,
      isStored: u16(local + 8) === 0,
      size,
      packed: bytes.subarray(local + 30 + u16(local + 26) + u16(local + 28)).subarray(0, packedSize),
    });
  }
  return entries;
}

function unpack({ isStored, packed }: Entry, onText: (text: string) => void): void {
  const decoder = new TextDecoder('latin1');
  const onData = (chunk: Uint8Array): void => onText(decoder.decode(chunk));
  const inflate = new Inflate(onData);
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    const slice = packed.subarray(start, start + SLICE_BYTES);
    if (isStored) onData(slice);
    else inflate.push(slice, start + SLICE_BYTES >= packed.length);
  }
}

const XLSX_CELL = /<\/(?:\w+:)?c>/g;
const ODS_TAG = /<table:table-(row|cell)\b[^>]*>/g;

/** Looks through a workbook's XML piece by piece. */
class Survey {
  /** Those that hold something. An .ods file writes a run of equal cells or rows once, with a count. */
  cells = 0;
  hasValuelessFormulas = false;
  private rest = '';
  private rowRepeats = 1;

  pushXlsx(text: string): void {
    const whole = this.upTo(text, 'c>');
    this.cells += whole.match(XLSX_CELL)?.length ?? 0;
    this.hasValuelessFormulas ||= hasValuelessFormula(whole);
  }

  pushOds(text: string): void {
    for (const [tag, kind] of this.upTo(text, '>').matchAll(ODS_TAG)) {
      const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
      if (kind === 'row') this.rowRepeats = repeats;
      else if (!tag.endsWith('/>') || tag.includes('value')) this.cells += repeats * this.rowRepeats;
    }
  }

  /** The text so far up to the last `end`; what follows waits for the next piece. */
  private upTo(text: string, end: string): string {
    const all = this.rest + text;
    const found = all.lastIndexOf(end);
    const cut = found < 0 ? 0 : found + end.length;
    this.rest = all.slice(cut).slice(-MAX_CELL_CHARACTERS);
    return all.slice(0, cut);
  }
}

function measure(name: string, entries: readonly Entry[]): Survey {
  const tooLarge = fileError(name, (text) => text.tooLargeUnpacked(MAX_UNPACKED_BYTES / MEGABYTE));
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_UNPACKED_BYTES) throw tooLarge;
  const survey = new Survey();
  let unpacked = 0;
  for (const entry of entries) {
    unpack(entry, (text) => {
      if ((unpacked += text.length) > MAX_UNPACKED_BYTES) throw tooLarge;
      if (entry.name === 'content.xml') survey.pushOds(text);
      else if (/\.xml$/i.test(entry.name)) survey.pushXlsx(text);
      if (survey.cells > MAX_WORKBOOK_CELLS) throw fileError(name, (words) => words.tooManyCells(MAX_WORKBOOK_CELLS));
    });
  }
  return survey;
}

function isEncrypted(entries: readonly Entry[]): boolean {
  let manifest = '';
  for (const entry of entries.filter(({ name, size }) => name === 'META-INF/manifest.xml' && size < MEGABYTE)) {
    if (entry.packed.length <= SLICE_BYTES) unpack(entry, (text) => (manifest += text));
  }
  return manifest.includes('encryption-data') || entries.some((entry) => entry.isEncrypted);
}

/** Throws a `UserError` for an archive that must not be parsed, and any other error for a damaged one. */
export function checkZip(name: string, bytes: Uint8Array): { readonly hasValuelessFormulas: boolean } {
  const entries = entriesOf(bytes);
  if (isEncrypted(entries)) throw fileError(name, (text) => text.password);
  if (!entries.some((entry) => WORKBOOK_PART.test(entry.name))) {
    const isDocument = entries.some((entry) => /^(word|ppt)\//.test(entry.name));
    throw fileError(name, (text) => text.notATable(text.contents[isDocument ? 'document' : 'archive']));
  }
  return measure(name, entries);
}
