/** A text file's characters, in whichever of the encodings that Russian spreadsheets save. */
import { itemAt } from '../../core/lists';
import { utf16Of } from './format';
import { fileError } from './limits';
import { CHUNK_BYTES, readBytes, type FileSource } from './source';

const HEAD_BYTES = 4096;
/** The likeliest first. Excel's "CSV (MS-DOS)" is in code page 866. */
const ONE_BYTE = ['windows-1251', 'ibm866', 'koi8-r', 'x-mac-cyrillic'];

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Letters stand together, the commonest most often, and a capital does not follow a small one. */
const likenessToRussian = (text: string): number =>
  count(text, /[а-яё](?=[а-яё])/gi) +
  count(text, /[а-яё](?=[оеаинтсрвл])/gi) +
  count(text, /[а-яё](?=[а-яё])/g) / 4 -
  2 * count(text, /[а-яё](?=[А-ЯЁ])/g);

/** The encoding that the first piece with Russian letters in it reads best in. Plain ASCII counts as UTF-8. */
export async function encodingOf(source: FileSource): Promise<string> {
  const utf16 = utf16Of(await readBytes(source, HEAD_BYTES));
  if (utf16) return utf16;
  const decoder = new TextDecoder();
  for await (const chunk of source.chunks()) {
    const text = decoder.decode(chunk, { stream: true });
    if (text.length === chunk.length && !text.includes('\uFFFD')) continue;
    const sample = text.slice(0, CHUNK_BYTES);
    if (count(sample, /\uFFFD/g) <= count(sample, /[\u0080-\uFFFC]/g)) return 'utf-8';
    const scores = ONE_BYTE.map((encoding) => likenessToRussian(new TextDecoder(encoding).decode(chunk)));
    return itemAt(ONE_BYTE, scores.indexOf(Math.max(...scores)));
  }
  return 'utf-8';
}

/** The text piece by piece, with every line ending in `\n` and no byte-order mark. */
export async function* textPieces(source: FileSource, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw fileError(source.name, (text) => text.encoding(encoding));
    }
  };
  let heldReturn = '';
  for await (const chunk of source.chunks()) {
    const text = heldReturn + decode(chunk);
    heldReturn = /\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '';
    const whole = text.slice(0, text.length - heldReturn.length);
    yield whole.includes('\r') ? whole.replace(/\r\r\n|\r\n?/g, '\n') : whole;
  }
  yield decode() + (heldReturn && '\n');
}

export async function readText(source: FileSource): Promise<string> {
  let text = '';
  for await (const piece of textPieces(source, await encodingOf(source))) text += piece;
  return text;
}
