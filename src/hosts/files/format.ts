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
/** These only name what is no text: «BM» may as well begin a heading as a picture. */
const OTHER_CONTENTS = {
  picture: /^(89504e47|ffd8ff|474946|424d|49492a|4d4d002a)/,
  archive: /^(1f8b|526172|377abc|425a68)/,
};
/** A text has next to none of these, and packed data a tenth. DOS ends a text with Ctrl-Z. */
const CONTROLS = /[^\P{Cc}\s\cZ]/gu;
const MAX_CONTROL_SHARE = 0.01;
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta|head|body|style|div|workbook|!--)/i;

const CODE_PAGES = ['windows-1251', 'IBM866', 'KOI8-R', 'x-mac-cyrillic'];
const HEAD_BYTES = 4096;
/** Short, so that UTF-8 with a damaged line further on is refused as that, and not taken for a code page. */
const SAMPLE_BYTES = 1024;
const LEAD_BYTES = 128;

/**
 * jschardet took each of 47 windows-1251 files typed in capitals for KOI8-R, so the code page is chosen here: the one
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

const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** The `TextDecoder` label of a piece of text, which starts with a whole character. */
function labelOf(bytes: Uint8Array): string {
  // 0 and 4 are the high bytes of Latin and Russian letters. The first zero is that of an ASCII character.
  const highShare = bytes.filter((byte) => byte === 0 || byte === 4).length / bytes.length;
  if (/^(fffe|feff)/.test(hexOf(bytes)) || Math.abs(highShare - 0.5) < 0.1) {
    return bytes.indexOf(0) % 2 === 0 ? 'utf-16be' : 'utf-16le';
  }
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: bytes.length >= SAMPLE_BYTES });
    return 'utf-8';
  } catch {
    return codePageOf(bytes);
  }
}

export async function formatOf(source: FileSource): Promise<Format> {
  const head = await readBytes(source, 0, HEAD_BYTES);
  if (head.length === 0) throw fileError(source.name, (text) => text.empty);
  const workbook = keysOf(WORKBOOKS).find((format) => WORKBOOKS[format].test(hexOf(head)));
  if (workbook) return workbook;
  const start = new TextDecoder(labelOf(head)).decode(head);
  const [isPdf, controls] = [/^%PDF-\d/.test(start), start.match(CONTROLS)?.length ?? 0];
  if (!isPdf && controls <= MAX_CONTROL_SHARE * head.length) return MARKUP.test(start) ? 'markup' : 'text';
  const other = isPdf ? 'pdf' : keysOf(OTHER_CONTENTS).find((kind) => OTHER_CONTENTS[kind].test(hexOf(head)));
  throw fileError(source.name, (text) => (other ? text.notATable(text.contents[other]) : text.unknownFormat));
}

/** By the place where plain ASCII ends. */
export async function encodingOf(source: FileSource): Promise<string> {
  let sample: Uint8Array = new Uint8Array();
  for await (const chunk of chunksOf(source)) {
    const bytes = joined([sample, chunk]);
    const start = Math.max(0, markupOf(bytes).search(/[^\0-\x7f]|$/) - LEAD_BYTES);
    sample = bytes.subarray(start - (start % 2)).subarray(0, SAMPLE_BYTES);
    if (sample.length === SAMPLE_BYTES) break;
  }
  return labelOf(sample);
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
