/** The parts of a ZIP archive that is held in memory, unpacked on demand. */
import { Inflate, strFromU8 } from 'fflate';

export interface Entry {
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

/** The archive's directory; the offsets are those of PKWARE's APPNOTE, 4.3.7, 4.3.12 and 4.3.16. */
export function entriesOf(bytes: Uint8Array): Entry[] {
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

/** The entry's content piece by piece. Its declared size is not trusted. */
export function* unpack({ isStored, packed }: Entry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => void ready.push(chunk));
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    const slice = packed.subarray(start, start + SLICE_BYTES);
    if (isStored) ready.push(slice);
    else inflate.push(slice, start + SLICE_BYTES >= packed.length);
    yield* ready.splice(0);
  }
}

const oneByte = new TextDecoder('latin1');

/** A character for each byte, so markup can be searched fast and a place in the text is the same in the bytes. */
export const markupOf = (bytes: Uint8Array): string => oneByte.decode(bytes);

/** The start of the entry's markup, up to the first piece that reaches `length`. */
export function startOf(entry: Entry | undefined, length: number): string {
  let markup = '';
  for (const chunk of entry ? unpack(entry) : []) if ((markup += markupOf(chunk)).length >= length) break;
  return markup;
}
