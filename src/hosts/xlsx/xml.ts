/** Text as SpreadsheetML stores it. */

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Excel's limit on the text of a cell. */
const MAX_CELL_TEXT = 32_767;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML cannot hold or would alter. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
/** The same, and the underscore of text that looks like an escape. */
export const NEEDS_ESCAPE = new RegExp(`${UNPRINTABLE.source}|_(?=x[\\dA-Fa-f]{4})`, 'gu');

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}

const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** The `_xHHHH_` escapes of ECMA-376's ST_Xstring. */
export const escapeCodes = (text: string): string => text.replace(NEEDS_ESCAPE, escapeUnit);

/** exceljs spoils a character of two code units when its archiver cuts a part between them, so it gets escapes. */
export const hidePairs = (text: string): string => text.replace(/[\uD800-\uDFFF]/g, escapeUnit);

export function restorePairs(xml: string): string {
  return xml.replace(/_x(D[89AB]\w\w)__x(D[C-F]\w\w)_/g, (_, high: string, low: string) =>
    String.fromCharCode(parseInt(high, 16), parseInt(low, 16)),
  );
}

/** For charts and documents, which have no escapes: a space stands for whatever XML cannot hold. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, ' ');

export const xmlText = (text: string): string => escapeXml(printable(text));

/** At most `limit` characters; an ellipsis shows that the rest is missing. */
export function cutTo(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** The text of a cell, ready for `escapeXml`. */
export const cellText = (text: string): string => escapeCodes(cutTo(text, MAX_CELL_TEXT));

/** Replaces a piece of a part that must be there. */
export function replaceIn(xml: string, piece: string | RegExp, replacement: string): string {
  const [found] = typeof piece === 'string' ? [piece] : (piece.exec(xml) ?? []);
  const start = found === undefined ? -1 : xml.indexOf(found);
  if (found === undefined || start < 0) throw new RangeError(`No ${piece} in a part of the workbook`);
  return xml.slice(0, start) + replacement + xml.slice(start + found.length);
}
