import { UserError } from '../../i18n/errors';
import { xlsxText } from '../../i18n/common/xlsx';
import { addressOf, type RenderContext } from '../../sheets/model/render';
import type { Area, SheetModel } from '../../sheets/model/model';
import { NEEDS_ESCAPE } from './xml';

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
