import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileError, MAX_TEXT_BYTES, MEGABYTE } from './limits';
import { bytesSource, CHUNK_BYTES, type FileSource } from './source';

const FAULTS = {
  ENOENT: 'notFound',
  ENOTDIR: 'notFound',
  EISDIR: 'isFolder',
  EACCES: 'noAccess',
  EPERM: 'noAccess',
  EBUSY: 'noAccess',
} as const;

/** A pipe can be read only once, so it is held in memory. */
async function drain(path: string, chunks: AsyncIterable<Buffer>): Promise<FileSource> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of chunks) {
    if ((size += part.length) > MAX_TEXT_BYTES)
      throw fileError(path, (text) => text.tooLarge(MAX_TEXT_BYTES / MEGABYTE));
    parts.push(part);
  }
  return bytesSource(basename(path), Buffer.concat(parts));
}

export async function pathSource(path: string): Promise<FileSource> {
  try {
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (!stats.isFile()) return await drain(path, file.createReadStream({ autoClose: false }));
      return {
        name: basename(path),
        size: stats.size,
        chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }),
      };
    } finally {
      await file.close();
    }
  } catch (error) {
    const fault = Object.entries(FAULTS).find(([code]) => code === (error as NodeJS.ErrnoException).code)?.[1];
    throw fault ? fileError(path, (text) => text[fault]) : error;
  }
}
