/** Numbers read from cells, with how far the true value may be from what was typed. */
import { parseNumber, parseYesNo } from '../input/cells';
import { hasFormula, type Spot } from './workbook';

export interface Figure {
  readonly spot: Spot;
  readonly value: number;
  readonly nature: Nature;
  /** Half a unit of the last digit typed. */
  readonly rounding: number;
  /** What the checks allow for. It starts at `rounding` or at 0, and grows when another table shows more digits. */
  error: number;
}

/**
 * `exact`: scores, counts, coefficients and terms, which nobody rounds.
 * `given`: rates, prices, weights and sizes. Taking 0.002 as ±0.0005 would hide most mistakes, so they count as
 * rounded only from three significant digits on.
 * `computed`: rounded at its last digit.
 * `answer`: yes as 1, and no as 0.
 */
export type Nature = 'exact' | 'given' | 'computed' | 'answer';

const TELLING_DIGITS = 3;
export const SPREADSHEET_DIGITS = 15;

/** Text without its spaces, and without a unit after its digits. */
const digitsOf = (text: string): string =>
  text.replace(/\s/g, '').replace(/(\d)(руб|р\.|₽|тыс|млн|км|мм?|мпа|кпа|кгс|шт|лет|год).*$/i, '$1');

function typedNumber({ cell }: Spot): number | undefined {
  if (cell?.isError) return undefined;
  return parseNumber(typeof cell?.value === 'string' ? digitsOf(cell.value) : cell?.value);
}

/** The number in a cell, in the standard's unit, also when it was typed as text. */
export function numberAt(spot?: Spot): number | undefined {
  const typed = spot && typedNumber(spot);
  return typed === undefined ? undefined : typed * (spot?.scale ?? 1);
}

/** Yes or no, also where it was assumed for lack of data. */
export const answerAt = ({ cell }: Spot): boolean | undefined =>
  parseYesNo(String(cell?.value).replace(/^нет данных: /i, ''));

const magnitudeOf = (value: number): number => (value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value))));

function decimalsTyped({ cell }: Spot, value: number): number {
  if (typeof cell?.value === 'string' && !/e/i.test(cell.value)) {
    return /[.,](\d*)$/.exec(digitsOf(cell.value))?.[1]?.length ?? 0;
  }
  const digits = Number(value.toPrecision(SPREADSHEET_DIGITS))
    .toExponential()
    .replace(/^-|\.|e.*/g, '').length;
  const own = Math.max(0, digits - 1 - magnitudeOf(value));
  // A format shows the trailing zeros that the value has lost, but it may also be wider than what was typed.
  const format = cell?.numberFormat ?? '';
  const shown = /e[+-]|%/i.test(format) ? 0 : (/\.(0+)/.exec(format)?.[1]?.length ?? 0);
  return Math.max(own, value === 0 ? shown : Math.min(shown, TELLING_DIGITS - 1 - magnitudeOf(value)));
}

/** A formula keeps all its digits, unless it rounds. */
const keepsAllDigits = (spot: Spot): boolean =>
  hasFormula(spot) && !/^\s*(ROUND|TRUNC)/i.test(spot.cell?.formula ?? '');

/** `allExact` is for workbooks that GASRISK built, whose values have all their digits in every style. */
export function figureOf(spot: Spot, nature: Nature, allExact: boolean): Figure | undefined {
  const value = nature === 'answer' ? answerAt(spot) : numberAt(spot);
  if (value === undefined) return undefined;
  const exact = { spot, value: Number(value), nature, rounding: 0, error: 0 };
  if (allExact || nature === 'exact' || nature === 'answer' || keepsAllDigits(spot)) return exact;
  const typed = typedNumber(spot) ?? 0;
  const decimals = decimalsTyped(spot, typed);
  // A bare 0 shows no digit at which it could have been rounded.
  const rounding = typed === 0 && decimals === 0 ? 0 : ((spot.scale ?? 1) * 10 ** -decimals) / 2;
  if (nature === 'computed') return { ...exact, rounding, error: rounding };
  const significant = typed === 0 ? 0 : magnitudeOf(typed) + 1 + decimals;
  return { ...exact, rounding: significant > 1 ? rounding : 0, error: significant >= TELLING_DIGITS ? rounding : 0 };
}
