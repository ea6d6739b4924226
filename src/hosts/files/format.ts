/** Tells what a file is from its first bytes; its name is no evidence. */
import { fileError } from './limits';
import { readBytes, type FileSource } from './source';

/** `zip`: .xlsx or .ods. `compound`: .xls, or an encrypted workbook. `records`: an .xls file with no container, as Excel 2 to 4
 * and some accounting programs write it. `markup`: a table saved as HTML or XML. */
export type Format = 'zip' | 'compound' | 'records' | 'markup' | 'text';

const HEAD_BYTES = 4096;

/** Patterns over the bytes written in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, Format | 'picture' | 'pdf' | 'archive'])[] = [
  [/^504b0[357]0[468]/, 'zip'],
  [/^d0cf11e0/, 'compound'],
  [/^090[0248](0[468]|10)00/, 'records'],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000|52494646.{8}57454250)/, 'picture'],
  [/^255044462d/, 'pdf'],
  [/^(1f8b|526172211a|377abcaf)/, 'archive'],
];

const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta|head|body|style|div|workbook|!--)/i;

/** UTF-16 shows by its mark, or else by the high bytes of Latin and Russian letters in every other place. */
export function utf16Of(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const isHighAt = (parity: number): boolean =>
    head.filter((byte, index) => index % 2 === parity && (byte === 0 || byte === 4)).length > head.length * 0.4;
  const [even, odd] = [isHighAt(0), isHighAt(1)];
  if (even === odd) return undefined;
  return odd ? 'utf-16le' : 'utf-16be';
}

function isBinary(head: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26);
  return !utf16Of(head) && head.filter(isControl).length > head.length / 100;
}

export async function formatOf(source: FileSource): Promise<Format> {
  const head = await readBytes(source, HEAD_BYTES);
  if (head.length === 0) throw fileError(source.name, (text) => text.empty);
  const hex = Array.from(head.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const found = SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ?? (isBinary(head) ? 'binary' : 'text');
  if (found === 'binary') throw fileError(source.name, (text) => text.unknownFormat);
  if (found === 'picture' || found === 'pdf' || found === 'archive') {
    throw fileError(source.name, (text) => text.notATable(text.contents[found]));
  }
  return found === 'text' && MARKUP.test(new TextDecoder(utf16Of(head)).decode(head)) ? 'markup' : found;
}
