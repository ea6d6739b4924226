/** A file's bytes, which can be read from the start any number of times. */
export interface FileSource {
  readonly name: string;
  readonly size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

export const CHUNK_BYTES = 1 << 18;

export function bytesSource(name: string, bytes: Uint8Array): FileSource {
  return {
    name,
    size: bytes.length,
    async *chunks() {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
    },
  };
}

export function blobSource(file: Blob & { readonly name: string }): FileSource {
  return {
    name: file.name,
    size: file.size,
    async *chunks() {
      for (let start = 0; start < file.size; start += CHUNK_BYTES) {
        yield new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
      }
    },
  };
}

/** The first `length` bytes, or all of them. */
export async function readBytes(source: FileSource, length = source.size): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.min(length, source.size));
  let filled = 0;
  for await (const chunk of source.chunks()) {
    const part = chunk.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
    if (filled === bytes.length) break;
  }
  return bytes.subarray(0, filled);
}

const oneByte = new TextDecoder('latin1');

/** A character for each byte, so markup can be searched fast and a place in the text is the same in the bytes. */
export const markupOf = (bytes: Uint8Array): string => oneByte.decode(bytes);
