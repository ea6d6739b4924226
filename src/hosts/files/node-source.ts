import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { commandFileText, systemCauses } from '../../i18n/common/command';
import { lookUp } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { fileError, MAX_TEXT_BYTES, MEGABYTE } from './limits';
import type { FileSource } from './source';

/** Puts the system's refusal into words. Any other error stays as it is. */
export function systemError(error: unknown, verb: 'cannotRead' | 'cannotWrite', file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new UserError((lang) => commandFileText[lang][verb](file, lookUp(systemCauses[lang], code) ?? code));
}

/** A pipe can be read only once, so it is held in memory. */
async function drain(path: string): Promise<FileSource> {
  const parts: Buffer<ArrayBuffer>[] = [];
  let size = 0;
  for await (const part of createReadStream(path)) {
    if ((size += part.length) > MAX_TEXT_BYTES)
      throw fileError(path, (text) => text.tooLarge(MAX_TEXT_BYTES / MEGABYTE));
    parts.push(part);
  }
  return new File(parts, basename(path));
}

async function readPart(path: string, start: number, end: number): Promise<ArrayBuffer> {
  const [file, bytes] = [openSync(path, 'r'), new Uint8Array(end - start)];
  try {
    const length = readSync(file, bytes, 0, bytes.length, start);
    return length < bytes.length ? bytes.buffer.slice(0, length) : bytes.buffer;
  } finally {
    closeSync(file);
  }
}

export async function pathSource(path: string): Promise<FileSource> {
  const refuse = (error: unknown): never => {
    throw systemError(error, 'cannotRead', path);
  };
  const stats = await stat(path).catch(refuse);
  if (!stats.isFile()) return drain(path).catch(refuse);
  const slice: FileSource['slice'] = (start, end) => ({ arrayBuffer: () => readPart(path, start, end).catch(refuse) });
  return { name: basename(path), size: stats.size, slice };
}
