/** A file's bytes, as a browser's `File` gives them. */
export interface FileSource {
  readonly name: string;
  readonly size: number;
  slice(start: number, end: number): Pick<Blob, 'arrayBuffer'>;
}

/** Small enough for its text and rows to die young, which costs the garbage collector nothing. */
const CHUNK_BYTES = 1 << 16;

export async function readBytes(source: FileSource, start = 0, end = source.size): Promise<Uint8Array> {
  return new Uint8Array(await source.slice(start, Math.min(end, source.size)).arrayBuffer());
}

export async function* chunksOf(source: FileSource): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < source.size;) {
    const chunk = await readBytes(source, start, start + CHUNK_BYTES);
    start += chunk.length || CHUNK_BYTES;
    yield chunk;
  }
}

const oneByte = new TextDecoder('latin1');

/** A character for each byte, so markup can be searched fast and a place in the text is the same in the bytes. */
export const markupOf = (bytes: Uint8Array): string => oneByte.decode(bytes);
