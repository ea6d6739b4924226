/** An .xlsx or .ods archive, held to the limits and made ready for SheetJS. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import { sum } from '../../core/lists';
import { entriesOf, type Entry } from '../zip';
import { checkCellCount, checkSize, fileError, MAX_OWN_WORKBOOK_BYTES, MAX_STREAMED_BYTES } from './limits';
import { headOf, type LongSheet } from './long-sheets';
import { odsMarks, SheetMarks, xlsxMarksReader } from './marks';
import { readBytes, type FileSource } from './source';
import { readXml } from './xml';

type Entries = ReadonlyMap<string, Entry>;

const WORKBOOK_PART = /^(xl\/[^/]+\.(xml|bin)|content\.xml)$/i;
const SHEET_PART = /sheets\/[^/]+\.xml$/i;
/** Excel lists every formula here, and reading needs none of it. */
const UNNEEDED_PART = 'xl/calcChain.xml';

/** As declared: unpacking stops with an error as soon as a part outgrows its own. */
const sizeOf = (entries: Iterable<Entry>): number => sum(Array.from(entries, (entry) => entry.uncompressedSize));

async function textAt(name: string, entries: Entries, path: string): Promise<string> {
  const entry = entries.get(path);
  checkSize(name, entry?.uncompressedSize ?? 0);
  return entry ? strFromU8(new Uint8Array(await entry.arrayBuffer())) : '';
}

async function checkContent(name: string, entries: Entries): Promise<void> {
  const isLocked = [...entries.values()].some(({ encrypted }) => encrypted);
  if (isLocked || (await textAt(name, entries, 'META-INF/manifest.xml')).includes('encryption-data')) {
    throw fileError(name, (text) => text.password);
  }
  const has = (part: RegExp): boolean => [...entries.keys()].some((path) => part.test(path));
  if (has(WORKBOOK_PART)) return;
  const isDocument = has(/^(word|ppt)\//);
  if (!isDocument && has(/^\[Content_Types\]\.xml$|\.iwa$/i)) throw fileError(name, (text) => text.unknownFormat);
  throw fileError(name, (text) => text.notATable(text.contents[isDocument ? 'document' : 'archive']));
}

/** The paths of an .xlsx file's sheets, in order, and by path the first rows of the long ones, if the workbook is ours. */
async function sheetsOf(name: string, entries: Entries): Promise<{ paths: string[]; heads: Map<string, Uint8Array> }> {
  const [targets, heads] = [new Map<string | undefined, string>(), new Map<string, Uint8Array>()];
  readXml(await textAt(name, entries, 'xl/_rels/workbook.xml.rels'), {
    Relationship: ({ attributes: { Id, Target = '' } }) =>
      targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const paths: string[] = [];
  let isOurs = false;
  readXml(await textAt(name, entries, 'xl/workbook.xml'), {
    sheet: ({ attributes }) =>
      paths.push(targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]) ?? ''),
    definedName: ({ attributes }) => (isOurs ||= attributes.name?.startsWith('GRN_') ?? false),
  });
  for (const [path, entry] of entries) {
    const head = isOurs && paths.includes(path) && (await headOf(entry));
    if (head) heads.set(path, head);
  }
  return { paths, heads };
}

/** False also for a file that cannot be read: opening it tells why. */
export async function hasLongSheets(source: FileSource): Promise<boolean> {
  if (source.size > MAX_OWN_WORKBOOK_BYTES) return false;
  try {
    return (await sheetsOf(source.name, await entriesOf(await readBytes(source)))).heads.size > 0;
  } catch {
    return false;
  }
}

const FORMULA_END = String.raw`(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)`;
const EMPTY_VALUE = String.raw`<(?:\w+:)?v\s*/>|<(?:\w+:)?v></(?:\w+:)?v>`;
const VALUELESS = new RegExp(
  String.raw`<((?:\w+:)?c)\b([^<>]*)>\s*(<(?:\w+:)?f\b[^<>]*/>|<(?:\w+:)?f\b[^<>]*>[^<]*${FORMULA_END})\s*(${EMPTY_VALUE})?\s*</\1>`,
  'g',
);

/**
 * Programs often save a formula without its value, and SheetJS reads 0 or nothing there: as a count of leaks, a plausible
 * wrong input. An error without a code it does pass on. An empty value is a true result where the formula gives text.
 */
function mendSheet(xml: string): string {
  if (!/[<:]f[\s>]/.test(xml)) return xml;
  return xml.replace(VALUELESS, (cell, tag: string, attributes: string, formula: string, value?: string) => {
    if (value !== undefined && /\st=["']str/.test(attributes)) return cell;
    return `<${tag}${attributes.replace(/\st=["']\w+["']/, '')} t="e">${formula}</${tag}>`;
  });
}

/**
 * SheetJS takes the text of an .ods cell for empty where its format hides it, as `;;;` does with the keys of our tables.
 * It also passes over a number format's other conditions, and complains of each on the console.
 */
const mendOds = (xml: string): string =>
  xml
    .replace(/(\soffice:string-value="[^"<]+"[^<>]*>)<text:p\/>/g, '$1<text:p></text:p>')
    .replace(/<style:map style:condition="value\(\)(?!&gt;=0")[^<>]*\/>/g, '');

export interface Unzipped {
  /** The archive mended, and with only the first rows of each long sheet. */
  readonly bytes: Uint8Array;
  /** Those that hold something. */
  readonly cells: number;
  /** By the sheet's place in the workbook, as is the next list. */
  readonly marks: readonly SheetMarks[];
  readonly longSheets: readonly (LongSheet | undefined)[];
}

/** Throws a `UserError` for an archive that must not be parsed, and any other error for a damaged one. */
export async function unzipWorkbook(source: FileSource): Promise<Unzipped> {
  const { name } = source;
  const entries = await entriesOf(await readBytes(source));
  await checkContent(name, entries);
  const { paths, heads } = await sheetsOf(name, entries);
  const needed = [...entries].filter(([path]) => path !== UNNEEDED_PART);
  checkSize(name, sizeOf(needed.flatMap(([path, entry]) => (heads.has(path) ? [] : entry))));
  checkSize(name, sizeOf(entries.values()), MAX_STREAMED_BYTES);

  let cells = 0;
  const count = (more: number): void => checkCellCount(name, (cells += more));
  let marks = paths.map(() => new SheetMarks());
  const parts: Record<string, Uint8Array> = {};
  for (const [path, entry] of needed) {
    const part = heads.get(path) ?? new Uint8Array(await entry.arrayBuffer());
    const isOds = path === 'content.xml' || path === 'styles.xml';
    const xml = isOds || paths.includes(path) || SHEET_PART.test(path) ? strFromU8(part) : '';
    if (path === 'content.xml') marks = odsMarks(xml, count);
    else for (const ends = /<\/(?:\w+:)?c>/g; ends.test(xml);) count(1);
    const mended = isOds ? mendOds(xml) : mendSheet(xml);
    parts[path] = mended === xml ? part : strToU8(mended);
  }
  const textOf = (path: RegExp): string =>
    strFromU8(Object.entries(parts).find(([at]) => path.test(at))?.[1] ?? new Uint8Array());
  const readMarks = xlsxMarksReader(textOf(/^xl\/styles\.xml$/i), textOf(/^xl\/sharedStrings\.xml$/i));
  marks.forEach((sheet, index) => readMarks(parts[paths[index] ?? ''] ?? new Uint8Array(), sheet));
  const longSheets = paths
    .map((path) => heads.get(path) && entries.get(path))
    .map((entry) => entry && { fileName: name, entry, readMarks });
  return { bytes: zipSync(parts, { level: 0 }), cells, marks, longSheets };
}
