/**
 * ZIP archives: fflate writes them and zip.js reads them. fflate's streaming reader ends an entry at the first of three
 * 4-byte signatures, and 100 MB of packed bytes hold one by chance 7 times in 100.
 */
import type { FileEntry } from '@zip.js/zip.js/index-native.js';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { UserError } from '../i18n/errors';
import { xlsxText } from '../i18n/common/xlsx';

/** Takes a file piece by piece. The next piece waits for the promise, if there is one. */
export type Sink = (chunk: Uint8Array) => void | Promise<void>;

/** The sizes and offsets of a plain ZIP have 32 bits. */
const MAX_BYTES = 2 ** 32 - 1;
/** Sheets repeat themselves closely, so a higher level or a larger hash table costs far more time than it saves space. */
const DEFLATE = { level: 1, mem: 4 } as const;

type Content = string | Uint8Array;

/** Writes a ZIP archive file by file, and holds no more of it than the piece at hand. */
export class ZipWriter {
  private readonly ready: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.ready.push(chunk);
  });
  private written = 0;

  constructor(private readonly sink: Sink) {}

  async add(path: string, pieces: Iterable<Content> | AsyncIterable<Content>): Promise<void> {
    const file = new ZipDeflate(path, DEFLATE);
    this.zip.add(file);
    let size = 0;
    for await (const piece of pieces) {
      const bytes = typeof piece === 'string' ? strToU8(piece) : piece;
      size = checkSize(size + bytes.length);
      file.push(bytes);
      await this.flush();
    }
    file.push(new Uint8Array(), true);
    await this.flush();
  }

  async end(): Promise<void> {
    this.zip.end();
    await this.flush();
  }

  private async flush(): Promise<void> {
    for (const chunk of this.ready.splice(0)) {
      this.written = checkSize(this.written + chunk.length);
      await this.sink(chunk);
    }
  }
}

function checkSize(bytes: number): number {
  if (bytes > MAX_BYTES) throw new UserError((lang) => xlsxText[lang].tooLarge);
  return bytes;
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** All that `write` gives to its sink, in one piece. */
export async function collectBytes(write: (sink: Sink) => Promise<void>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  await write((chunk) => void chunks.push(chunk));
  return joined(chunks);
}

export type Entry = FileEntry;

/** The library's own unpacking, which is the same in every host, in pieces that leave little garbage behind. */
const READING = { useWebWorkers: false, useCompressionStream: false, chunkSize: 2 ** 16 };

/** The files of an archive that is held in memory, by path. Each is unpacked on demand. */
export async function entriesOf(bytes: Uint8Array): Promise<Map<string, Entry>> {
  const { configure, Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/index-native.js');
  configure(READING);
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), { strictness: 'tolerant' }).getEntries();
  return new Map(entries.flatMap((entry) => (entry.directory ? [] : [[entry.filename.replace(/\\/g, '/'), entry]])));
}

/** The entry's content piece by piece. */
export async function* unpack(entry: Entry): AsyncGenerator<Uint8Array> {
  let pipe: TransformStreamDefaultController | undefined;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({ start: (made) => (pipe = made) });
  entry.getData(writable).catch((error: unknown) => pipe?.error(error));
  const reader = readable.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}
