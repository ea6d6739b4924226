/** Sentences that a formula puts together, worded by the same `i18n` functions as their values. */
import { itemAt } from '../../core/lists';
import { DECIMAL_MARK, formatRounded } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { f, join, type Formula, type Operand } from '../model/formula';
import type { CellRef } from '../model/sheet';

export interface LiveText {
  readonly value: string;
  readonly formula: Formula;
}

/** Private-use characters, which no wording contains, stand in for the live parts. */
const FIRST_MARKER = 0xe000;
const MARKERS = /([\uE000-\uE0FF])/;

/** `wording` must only insert its arguments, never inspect them. */
export function phrase<Parts extends string[]>(
  wording: (...parts: Parts) => string,
  ...parts: { [Index in keyof Parts]: LiveText | string }
): LiveText {
  const word = (texts: string[]): string => wording(...(texts as Parts));
  const operands = word(parts.map((_, index) => String.fromCharCode(FIRST_MARKER + index)))
    .split(MARKERS)
    .filter((piece) => piece !== '')
    .map((piece): Operand => {
      if (!MARKERS.test(piece)) return piece;
      const part = itemAt<LiveText | string>(parts, piece.charCodeAt(0) - FIRST_MARKER);
      return typeof part === 'string' ? part : part.formula;
    });
  const value = word(parts.map((part) => (typeof part === 'string' ? part : part.value)));
  return { value, formula: join('&', operands.length > 0 ? operands : ['']) };
}

export const textOf = (cell: CellRef<string>): LiveText => ({ value: cell.value, formula: cell });

/**
 * A number inside a sentence, for magnitudes from 0.001 up. TEXT is avoided because its format codes depend on the
 * user's locale; the decimal mark follows the workbook's language instead.
 */
export function numberText(formula: Formula, value: number, maxDecimals: number, lang: Lang): LiveText {
  const otherMark = DECIMAL_MARK[lang] === ',' ? '.' : ',';
  return {
    value: formatRounded(value, maxDecimals, lang),
    formula: f`SUBSTITUTE(ROUND(${formula},${maxDecimals})&"",${otherMark},${DECIMAL_MARK[lang]})`,
  };
}

/** The text while `condition` holds, and nothing otherwise. `holds` is the condition's value in `core`. */
export function onlyIf(condition: Formula, holds: boolean, text: LiveText): LiveText {
  return { value: holds ? text.value : '', formula: f`IF(${condition},${text.formula},"")` };
}

export function concatenated(texts: readonly LiveText[]): LiveText {
  return {
    value: texts.map((text) => text.value).join(''),
    formula: join('&', texts.length > 0 ? texts.map((text) => text.formula) : ['']),
  };
}
