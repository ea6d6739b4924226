/** Measures a zipped workbook before it is parsed. The sizes that an archive declares are not trusted. */
import { fileError, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, MEGABYTE } from './limits';
import { mayHaveOdsMarks } from './marks/ods';
import { mayHaveMarks } from './marks/xlsx';
import { hasValuelessFormula } from './uncalculated';
import { entriesOf, markupOf, startOf, unpack, type Entry } from './zip-entries';

/** More than a cell's longest text and formula take. */
const MAX_CELL_CHARACTERS = 100_000;
const MAX_TAG_CHARACTERS = 1000;
const WORKBOOK_PART = /^(xl\/[^/]+\.(xml|bin)|content\.xml)$/i;

const XLSX_CELL = /<\/(?:\w+:)?c>/g;
const ODS_TAG = /<table:table-(row|cell)\b[^>]*>/g;

/** Looks through a workbook's XML piece by piece. */
class Survey {
  /** Those that hold something. An .ods file writes a run of equal cells or rows once, with a count. */
  cells = 0;
  hasValuelessFormulas = false;
  hasMarks = false;
  isOds = false;
  private rest = '';
  private rowRepeats = 1;

  pushXlsx(text: string): void {
    this.hasMarks ||= mayHaveMarks(this.rest.slice(-MAX_TAG_CHARACTERS) + text);
    const whole = this.upTo(text, 'c>');
    this.cells += whole.match(XLSX_CELL)?.length ?? 0;
    this.hasValuelessFormulas ||= hasValuelessFormula(whole);
  }

  pushOds(text: string): void {
    this.isOds = true;
    const whole = this.upTo(text, '>');
    this.hasMarks ||= mayHaveOdsMarks(whole);
    for (const [tag, kind] of whole.matchAll(ODS_TAG)) {
      const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
      if (kind === 'row') this.rowRepeats = repeats;
      else if (!tag.endsWith('/>') || tag.includes('value')) this.cells += repeats * this.rowRepeats;
    }
  }

  /** The text so far up to the last `end`; what follows waits for the next piece. */
  private upTo(text: string, end: string): string {
    const all = this.rest + text;
    const found = all.lastIndexOf(end);
    const cut = found < 0 ? 0 : found + end.length;
    this.rest = all.slice(cut).slice(-MAX_CELL_CHARACTERS);
    return all.slice(0, cut);
  }
}

function measure(name: string, entries: readonly Entry[]): Survey {
  const tooLarge = fileError(name, (text) => text.tooLargeUnpacked(MAX_UNPACKED_BYTES / MEGABYTE));
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_UNPACKED_BYTES) throw tooLarge;
  const survey = new Survey();
  let unpacked = 0;
  for (const entry of entries) {
    for (const chunk of unpack(entry)) {
      const text = markupOf(chunk);
      if ((unpacked += text.length) > MAX_UNPACKED_BYTES) throw tooLarge;
      if (entry.name === 'content.xml') survey.pushOds(text);
      else if (/\.xml$/i.test(entry.name)) survey.pushXlsx(text);
      if (survey.cells > MAX_WORKBOOK_CELLS) throw fileError(name, (words) => words.tooManyCells(MAX_WORKBOOK_CELLS));
    }
  }
  return survey;
}

function isEncrypted(entries: readonly Entry[]): boolean {
  const manifest = startOf(
    entries.find(({ name }) => name === 'META-INF/manifest.xml'),
    MEGABYTE,
  );
  return manifest.includes('encryption-data') || entries.some((entry) => entry.isEncrypted);
}

/** Throws a `UserError` for an archive that must not be parsed, and any other error for a damaged one. */
export function checkZip(
  name: string,
  bytes: Uint8Array,
): Pick<Survey, 'cells' | 'isOds' | 'hasMarks' | 'hasValuelessFormulas'> {
  const entries = entriesOf(bytes);
  if (isEncrypted(entries)) throw fileError(name, (text) => text.password);
  if (!entries.some((entry) => WORKBOOK_PART.test(entry.name))) {
    const has = (part: RegExp): boolean => entries.some((entry) => part.test(entry.name));
    const isDocument = has(/^(word|ppt)\//);
    if (!isDocument && has(/^\[Content_Types\]\.xml$|\.iwa$/i)) throw fileError(name, (text) => text.unknownFormat);
    throw fileError(name, (text) => text.notATable(text.contents[isDocument ? 'document' : 'archive']));
  }
  return measure(name, entries);
}
