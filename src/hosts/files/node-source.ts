import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { commandFileText, systemCauses } from '../../i18n/common/command';
import { lookUp } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { fileError, MAX_TEXT_BYTES, MEGABYTE } from './limits';
import { bytesSource, CHUNK_BYTES, type FileSource } from './source';

/** Puts the system's refusal into words. Any other error stays as it is. */
export function systemError(error: unknown, verb: 'cannotRead' | 'cannotWrite', file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new UserError((lang) => commandFileText[lang][verb](file, lookUp(systemCauses[lang], code) ?? code));
}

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
    throw systemError(error, 'cannotRead', path);
  }
}
