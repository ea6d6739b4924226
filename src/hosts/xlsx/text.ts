/** Text and formulas as SpreadsheetML stores them. */
import { xlsxText } from '../../i18n/common/xlsx';
import { UserError } from '../../i18n/errors';
import type { Area, SheetModel } from '../../sheets/model/model';
import { addressOf, type RenderContext } from '../../sheets/model/render';

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Excel's limit on the text of a cell. */
const MAX_CELL_TEXT = 32_767;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML cannot hold or would alter. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
/** The same, and the underscore of text that looks like an escape. */
const NEEDS_ESCAPE = new RegExp(`${UNPRINTABLE.source}|_(?=x[\\dA-Fa-f]{4})`, 'gu');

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

export type SheetContext = RenderContext & { readonly sheet: SheetModel };

/** Excel's limit, which counts the leading `=`. */
const MAX_FORMULA = 8192;

/** Functions of Excel 2010 to 2016. A file must spell them with a prefix, or Excel shows #NAME?. */
const PREFIXED = new Set(
  `ACOT ACOTH AGGREGATE ARABIC BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT BITOR
  BITRSHIFT BITXOR CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST COMBINA
  CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL ERF.PRECISE ERFC.PRECISE
  EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA
  GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HYPGEOM.DIST IFNA ISFORMULA ISOWEEKNUM LOGNORM.DIST LOGNORM.INV MODE.MULT
  MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC
  PERCENTILE.INC PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST QUARTILE.EXC QUARTILE.INC RANK.AVG
  RANK.EQ RRI SEC SECH SHEET SHEETS SKEW.P STDEV.P STDEV.S T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST UNICHAR
  UNICODE VAR.P VAR.S WEIBULL.DIST XOR Z.TEST`.split(/\s+/),
);
/** Quoted text and sheet names are matched too, so that nothing inside them is taken for a function. */
const QUOTED_OR_FUNCTION = /"[^"]*"|'[^']*'|(?<![\w.])[A-Z][A-Z\d.]*(?=\()/g;

/** LibreOffice reads no escapes in a formula, so a text constant breaks off around the character instead. */
function spellOutside(sign: string): string {
  if (sign === '_') return '_"&"';
  const code = (/[\0\p{Cs}\uFFFE\uFFFF]/u.test(sign) ? '\uFFFD' : sign).codePointAt(0);
  return `"&_xlfn.UNICHAR(${code})&"`;
}

function spell(token: string): string {
  if (token.startsWith('"')) return token.replace(NEEDS_ESCAPE, spellOutside);
  return PREFIXED.has(token) ? `_xlfn.${token}` : token;
}

/** A rendered formula as a file spells it, ready for `escapeXml`. `at` is the cell that holds it. */
export function fileFormula(text: string, at: Pick<Area, 'row' | 'column'>, sheet: SheetModel): string {
  const spelled = text.replace(QUOTED_OR_FUNCTION, spell);
  const length = spelled.length + 1;
  if (length <= MAX_FORMULA) return spelled;
  const address = addressOf({ row: at.row, column: at.column, rows: 1, columns: 1 });
  throw new UserError((lang) => xlsxText[lang].formulaTooLong(sheet.name, address, length, MAX_FORMULA));
}
