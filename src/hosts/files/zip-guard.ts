/** Measures a zipped workbook before it is parsed. The sizes that an archive declares are not trusted. */
import { Inflate, strFromU8 } from 'fflate';
import { UserError } from '../../i18n/errors';
import { fileError, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, MEGABYTE } from './limits';

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly isStored: boolean;
  readonly size: number;
  /** From the start of its data to the end of the archive, since the declared length may be false too. */
  readonly data: Uint8Array;
  readonly packedSize: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64 = 0xffffffff;
/** Deflate packs at most about a thousand to one, so a slice never unpacks to more than some megabytes. */
const SLICE_BYTES = 16 * 1024;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/i;

/** The archive's directory; the offsets are those of PKWARE's APPNOTE, 4.3.7, 4.3.12 and 4.3.16. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const entries: Entry[] = [];
  for (let at = u32(end + 16); u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    const local = u32(at + 42);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, at + 46 + u16(at + 28))).replace(/\\/g, '/'),
      isEncrypted: (u16(at + 8) & 1) === 1,
      isStored: u16(local + 8) === 0,
      packedSize: u32(at + 20),
      size: u32(at + 24) === ZIP64 ? 0 : u32(at + 24),
      data: bytes.subarray(local + 30 + u16(local + 26) + u16(local + 28)),
    });
  }
  return entries;
}

function unpack({ isStored, data, packedSize }: Entry, onText: (text: string) => void): void {
  const packed = data.subarray(0, packedSize);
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

/** Counts the cells that hold something. An .ods file writes a run of equal cells or rows once, with a count. */
class CellCounter {
  cells = 0;
  private rest = '';
  private rowRepeats = 1;

  push(text: string, isOds: boolean): void {
    const all = this.rest + text;
    const cut = all.lastIndexOf('>') + 1;
    const whole = all.slice(0, cut);
    this.rest = all.slice(cut).slice(-MEGABYTE);
    if (!isOds) {
      this.cells += whole.match(XLSX_CELL)?.length ?? 0;
      return;
    }
    for (const [tag, kind] of whole.matchAll(ODS_TAG)) {
      const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
      if (kind === 'row') this.rowRepeats = repeats;
      else if (!tag.endsWith('/>') || tag.includes('value')) this.cells += repeats * this.rowRepeats;
    }
  }
}

function measure(name: string, entries: readonly Entry[]): void {
  const tooLarge = fileError(name, (text) => text.tooLargeUnpacked(MAX_UNPACKED_BYTES / MEGABYTE));
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_UNPACKED_BYTES) throw tooLarge;
  const counter = new CellCounter();
  let unpacked = 0;
  for (const entry of entries) {
    unpack(entry, (text) => {
      if ((unpacked += text.length) > MAX_UNPACKED_BYTES) throw tooLarge;
      if (/\.xml$/i.test(entry.name)) counter.push(text, entry.name === 'content.xml');
      if (counter.cells > MAX_WORKBOOK_CELLS) throw fileError(name, (words) => words.tooManyCells(MAX_WORKBOOK_CELLS));
    });
  }
}

function isEncrypted(entries: readonly Entry[]): boolean {
  let manifest = '';
  for (const entry of entries.filter(({ name, size }) => name === 'META-INF/manifest.xml' && size < MEGABYTE)) {
    unpack({ ...entry, packedSize: Math.min(entry.packedSize, SLICE_BYTES) }, (text) => (manifest += text));
  }
  return manifest.includes('encryption-data') || entries.some((entry) => entry.isEncrypted);
}

export function checkZip(name: string, bytes: Uint8Array): void {
  try {
    const entries = entriesOf(bytes);
    if (isEncrypted(entries)) throw fileError(name, (text) => text.password);
    if (!entries.some((entry) => WORKBOOK_PART.test(entry.name))) {
      const isDocument = entries.some((entry) => /^(word|ppt)\//.test(entry.name));
      throw fileError(name, (text) => text.notATable(text.contents[isDocument ? 'document' : 'archive']));
    }
    measure(name, entries);
  } catch (error) {
    throw error instanceof UserError ? error : fileError(name, (text) => text.damaged);
  }
}
