/** Sentences that a formula puts together, worded by the same `i18n` functions as their values. */
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { DECIMAL_MARK, formatLongDate, formatRounded, LONG_DATE, MONTHS_IN_DATES } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { f, join } from '../model/formula';
import type { Formula } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';

export interface LiveText {
  readonly value: string;
  readonly formula: Formula;
  /** What the formula joins, where it joins anything. */
  readonly parts?: readonly (LiveText | string)[];
}

/** The smallest pieces that the text joins. */
export function piecesOf(text: LiveText | string): (LiveText | string)[] {
  return typeof text !== 'string' && text.parts ? text.parts.flatMap(piecesOf) : [text];
}

/** Private-use characters, which no wording contains, stand in for the live parts. */
const FIRST_MARKER = 0xe000;
const MARKERS = /([\uE000-\uE0FF])/;

/** `wording` must only insert its arguments, never inspect them. */
export function phrase<Parts extends string[]>(
  wording: (...parts: Parts) => string,
  ...parts: { [Index in keyof Parts]: LiveText | string }
): LiveText {
  const marked = wording(...(parts.map((_, index) => String.fromCharCode(FIRST_MARKER + index)) as Parts));
  const pieces = marked.split(MARKERS).filter((piece) => piece !== '');
  return concatenated(
    pieces.map((piece) =>
      MARKERS.test(piece) ? itemAt<LiveText | string>(parts, piece.charCodeAt(0) - FIRST_MARKER) : piece,
    ),
  );
}

/** The formula alone, for parts that have no value at the build. */
export function worded(wording: (...parts: string[]) => string, ...parts: Formula[]): Formula {
  return phrase(wording, ...parts.map((formula) => ({ value: '', formula }))).formula;
}

export const textCell = (text: LiveText | string): CellSpec<string> =>
  typeof text === 'string' ? { value: text } : text;

export const textOf = (cell: CellRef<string>): LiveText => ({ value: cell.value, formula: cell });

/**
 * A number inside a sentence, for magnitudes from 0.001 up. TEXT is avoided because its format codes depend on the
 * user's locale; the decimal mark follows the workbook's language instead.
 */
export function numberText(number: Formula & { value: number }, maxDecimals: number, lang: Lang): LiveText {
  const otherMark = DECIMAL_MARK[lang] === ',' ? '.' : ',';
  return {
    value: formatRounded(number.value, maxDecimals, lang),
    formula: f`SUBSTITUTE(ROUND(${number},${maxDecimals})&"",${otherMark},${DECIMAL_MARK[lang]})`,
  };
}

/** The text while `condition` holds, and nothing otherwise. `holds` is the condition's value in `core`. */
export function onlyIf(condition: Formula, holds: boolean, text: LiveText | string): LiveText {
  const { value, formula } = concatenated([text]);
  return { value: holds ? value : '', formula: f`IF(${condition},${formula},"")` };
}

export function concatenated(parts: readonly (LiveText | string)[]): LiveText {
  const operands = parts.map((part) => (typeof part === 'string' ? part : part.formula));
  const value = parts.map((part) => (typeof part === 'string' ? part : part.value)).join('');
  return { value, formula: join('&', operands), parts };
}

/** `12 января 2016 г.`, without TEXT, whose codes and month names depend on the user's locale. */
export function longDate(date: Formula, lang: Lang): Formula {
  const month = f`CHOOSE(MONTH(${date}),${join(',', MONTHS_IN_DATES[lang])})`;
  return worded(LONG_DATE[lang], f`DAY(${date})`, month, f`YEAR(${date})`);
}

export const longDateText = (formula: Formula, date: IsoDate, lang: Lang): LiveText => ({
  value: formatLongDate(date, lang),
  formula: longDate(formula, lang),
});
