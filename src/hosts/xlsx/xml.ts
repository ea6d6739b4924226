/** Text as SpreadsheetML stores it. */

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Excel's limit on the text of a cell. */
const MAX_CELL_TEXT = 32_767;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/**
 * What XML cannot hold or would alter; the underscore of text that looks like an escape; and characters of two code
 * units, which exceljs spoils when its archiver happens to cut a part between them.
 */
export const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE-\u{10FFFF}]|_(?=x[\dA-Fa-f]{4})/gu;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}

/** The `_xHHHH_` escapes of ECMA-376's ST_Xstring. */
export function escapeCodes(text: string): string {
  const escape = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(NEEDS_ESCAPE, (sign) => sign.split('').map(escape).join(''));
}

/** For charts and documents, which have no escapes: a space stands for whatever XML cannot hold. */
export const printable = (text: string): string => text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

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
