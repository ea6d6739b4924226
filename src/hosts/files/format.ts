/** What a file is, by its bytes and never by its name, and the characters of a text file. */
import { itemAt, keysOf } from '../../core/lists';
import { joined } from '../zip';
import { fileError } from './limits';
import { chunksOf, markupOf, readBytes, type FileSource } from './source';

/**
 * `zip`: .xlsx or .ods. `compound`: .xls, or an encrypted workbook. `records`: an .xls file with no container, as
 * Excel 2 to 4 and some accounting programs write it. `markup`: a table saved as HTML or XML.
 */
export type Format = 'zip' | 'compound' | 'records' | 'markup' | 'text';

/** Patterns over the first bytes, written in hexadecimal. */
const WORKBOOKS = { zip: /^504b0[357]0[468]/, compound: /^d0cf11e0/, records: /^090[0248](0[468]|10)00/ };
/** Patterns over the detector's media type. */
const OTHER_CONTENTS = { picture: /^image/, pdf: /pdf$/, archive: /zip|rar$|7z/ };
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta|head|body|style|div|workbook|!--)/i;

const CODE_PAGES = ['windows-1251', 'IBM866', 'KOI8-R', 'x-mac-cyrillic'];
const ENCODINGS = 'ascii UTF-8 UTF-8-SIG UTF-16 UTF-16LE UTF-16BE windows-1251 IBM866 KOI8-R MacCyrillic'.split(' ');
/** With no zero byte after them, two plain characters begin a heading and not a signature. But a PDF may be all text. */
const PLAIN_START = /^(?!%PDF-)[!-~]{2}[^\0]*$/;
const BLANKS = new TextEncoder().encode('  ');
const HEAD_BYTES = 4096;
/** Short, so that UTF-8 with a damaged line further on is refused as that, and not taken for a code page. */
const SAMPLE_BYTES = 1024;
const LEAD_BYTES = 128;

/**
 * The detector took each of 47 windows-1251 files typed in capitals for KOI8-R, so the code page is chosen here: the one
 * that gives the most of the commonest Russian letters, and the fewest signs that Russian tables do not use.
 */
function codePageOf(bytes: Uint8Array): string {
  const scores = CODE_PAGES.map((page) => {
    const text = new TextDecoder(page).decode(bytes);
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    return count(/[оеаинтсрвл]/gi) - count(/[^\0-\x7fа-яё№«»–—°·\xa0]/gi) - count(/[а-я][А-Я]/g);
  });
  return itemAt(CODE_PAGES, scores.indexOf(Math.max(...scores)));
}

/** With no mark, the detector missed it in 11 of 54 files. 0 and 4 are the high bytes of Latin and Russian letters. */
const isUnmarkedUtf16 = (bytes: Uint8Array): boolean =>
  Math.abs(bytes.filter((byte) => byte === 0 || byte === 4).length / bytes.length - 0.5) < 0.1;

const detect = async (bytes: Uint8Array): Promise<{ encoding: string | null; mimeType: string | null }> =>
  (await import('jschardet')).detect(bytes, { detectEncodings: ENCODINGS });

/** The `TextDecoder` label, or undefined for what is no text. The detector would take a first heading «BM» for a picture's signature. */
async function labelOf(bytes: Uint8Array): Promise<string | undefined> {
  const { encoding, mimeType } = await detect(PLAIN_START.test(markupOf(bytes)) ? joined([BLANKS, bytes]) : bytes);
  // It answers "UTF-16" for either order of bytes. The first zero is the high byte of an ASCII character.
  const isUtf16 = encoding
    ? /^utf-16/i.test(encoding)
    : mimeType === 'application/octet-stream' && isUnmarkedUtf16(bytes);
  if (isUtf16) return bytes.indexOf(0) % 2 === 0 ? 'utf-16be' : 'utf-16le';
  return encoding ? (/^(utf-8|ascii)/i.test(encoding) ? 'utf-8' : codePageOf(bytes)) : undefined;
}

export async function formatOf(source: FileSource): Promise<Format> {
  const head = await readBytes(source, 0, HEAD_BYTES);
  if (head.length === 0) throw fileError(source.name, (text) => text.empty);
  const hex = Array.from(head.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const workbook = keysOf(WORKBOOKS).find((format) => WORKBOOKS[format].test(hex));
  if (workbook) return workbook;
  const label = await labelOf(head);
  if (label) return MARKUP.test(new TextDecoder(label).decode(head)) ? 'markup' : 'text';
  const { mimeType } = await detect(head);
  const other = keysOf(OTHER_CONTENTS).find((kind) => OTHER_CONTENTS[kind].test(mimeType ?? ''));
  throw fileError(source.name, (text) => (other ? text.notATable(text.contents[other]) : text.unknownFormat));
}

/** The detector is shown the place where plain ASCII ends, since it scores only the start of what it is given. */
export async function encodingOf(source: FileSource): Promise<string> {
  let sample: Uint8Array = new Uint8Array();
  for await (const chunk of chunksOf(source)) {
    const bytes = joined([sample, chunk]);
    const start = Math.max(0, markupOf(bytes).search(/[^\0-\x7f]|$/) - LEAD_BYTES);
    sample = bytes.subarray(start - (start % 2)).subarray(0, SAMPLE_BYTES);
    if (sample.length === SAMPLE_BYTES) break;
  }
  const label = await labelOf(sample);
  if (!label) throw fileError(source.name, (text) => text.unknownFormat);
  return label;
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
  for await (const chunk of chunksOf(source)) {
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
