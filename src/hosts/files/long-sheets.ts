/** Sets aside the long sheets of our own network workbook, which are streamed; SheetJS would hold every cell at once. */
import { zipSync } from 'fflate';
import { fileError, MAX_OWN_WORKBOOK_BYTES, MAX_STREAMED_BYTES, MAX_UNPACKED_BYTES, MEGABYTE } from './limits';
import { joined } from '../zip';
import { readBytes, type FileSource } from './source';
import { entriesOf, markupOf, startOf, unpack, type Entry } from './zip-entries';

/** Some hundreds of rows of the register. */
const LONG_SHEET_BYTES = 4 * MEGABYTE;
/** No sheet of settings is longer, however its cells are formatted. */
const LONG_SHEET_ROWS = 1000;
const HEAD_ROWS = 200;
const OWN_NAME = /<definedName\b[^>]*\sname="GRN_/;
const ROW_END = '</row>';
/** Excel lists every formula here, and reading needs none of it. */
const UNNEEDED_PART = 'xl/calcChain.xml';

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];

/** Each sheet's part, in the workbook's order. None unless the workbook's own part has `mark` in it. */
export function sheetParts(entries: readonly Entry[], mark = /^/): (Entry | undefined)[] {
  const partAt = (path: string): Entry | undefined => entries.find(({ name }) => name === path);
  const workbook = startOf(partAt('xl/workbook.xml'), LONG_SHEET_BYTES);
  if (!mark.test(workbook)) return [];
  const relations = startOf(partAt('xl/_rels/workbook.xml.rels'), LONG_SHEET_BYTES).match(/<Relationship\s[^>]*>/g);
  return (workbook.match(/<(?:\w+:)?sheet\s(?:"[^"]*"|[^">])*>/g) ?? []).map((sheet) => {
    const relation = relations?.find((tag) => attributeOf(tag, 'Id') === attributeOf(sheet, '\\w+:id'));
    const target = attributeOf(relation ?? '', 'Target') ?? '';
    return partAt(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  });
}

/** The sheet cut off after its first rows. None where it is not long. */
function headOf(entry: Entry | undefined): Uint8Array | undefined {
  if (!entry || entry.size < LONG_SHEET_BYTES) return undefined;
  const chunks: Uint8Array[] = [];
  let [markup, rows, end, headEnd] = ['', 0, 0, 0];
  for (const chunk of unpack(entry)) {
    chunks.push(chunk);
    markup += markupOf(chunk);
    for (let at = markup.indexOf(ROW_END, end); at >= 0; at = markup.indexOf(ROW_END, end)) {
      end = at + ROW_END.length;
      if (++rows === HEAD_ROWS) headEnd = end;
    }
    if (rows > LONG_SHEET_ROWS) {
      return joined([joined(chunks).subarray(0, headEnd), new TextEncoder().encode('</sheetData></worksheet>')]);
    }
    if (markup.length > 8 * LONG_SHEET_BYTES) break;
  }
  return undefined;
}

/** False also for a file that cannot be read: opening it tells why. */
export async function hasLongSheets(source: FileSource): Promise<boolean> {
  try {
    return (
      source.size <= MAX_OWN_WORKBOOK_BYTES && sheetParts(entriesOf(await readBytes(source)), OWN_NAME).some(headOf)
    );
  } catch {
    return false;
  }
}

export interface SplitWorkbook {
  /** The workbook with only the first rows of each long sheet. */
  readonly rest: Uint8Array;
  /** By the sheet's place in the workbook. */
  readonly longSheets: readonly (Entry | undefined)[];
}

/** None unless the workbook is ours and has a long sheet. */
export function splitLongSheets(fileName: string, bytes: Uint8Array): SplitWorkbook | undefined {
  const entries = entriesOf(bytes);
  if (entries.some(({ isEncrypted }) => isEncrypted)) return undefined;
  const sheets = sheetParts(entries, OWN_NAME);
  const heads = new Map(sheets.map((entry) => [entry, headOf(entry)]));
  const longSheets = sheets.map((entry) => heads.get(entry) && entry);
  if (!longSheets.some(Boolean)) return undefined;

  const tooLarge = (limit: number): Error => fileError(fileName, (text) => text.tooLargeUnpacked(limit / MEGABYTE));
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_STREAMED_BYTES) throw tooLarge(MAX_STREAMED_BYTES);
  let unpacked = 0;
  const contentOf = (entry: Entry): Uint8Array =>
    joined(
      Array.from(unpack(entry), (chunk) => {
        if ((unpacked += chunk.length) > MAX_UNPACKED_BYTES) throw tooLarge(MAX_UNPACKED_BYTES);
        return chunk;
      }),
    );
  const parts = entries
    .filter(({ name }) => name !== UNNEEDED_PART)
    .map((entry) => [entry.name, heads.get(entry) ?? contentOf(entry)] as const);
  return { rest: zipSync(Object.fromEntries(parts), { level: 0 }), longSheets };
}
