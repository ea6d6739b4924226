/**
 * Input cells and their guard. Validation alone is not enough: a paste bypasses it, and a cleared cell reaches a
 * formula as 0. So each input has a check, and results are given only while every check passes.
 */
import { FIRST_YEAR, LAST_YEAR, type IsoDate } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { describeLimits } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { sheetText } from '../../i18n/common/sheet';
import { f, join, type Formula } from '../model/formula';
import type { Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { FORMATS, formatted, STYLES } from './theme';

/** Yes/no cells hold these words in every language. */
export const YES = 'да';
export const NO = 'нет';
export const yesNo = (answer: boolean): string => (answer ? YES : NO);
/** What a computed cell shows while an input is wrong. */
export const NO_RESULT = '—';

export type Place = Ref & { readonly sheet: Sheet };

/** What an input may hold. */
export interface InputRule {
  readonly isValid: (cell: Ref) => Formula;
  /** Completes "allowed: …". */
  readonly allowed: string;
  readonly validation?: CellSpec['validation'];
  readonly mayBeEmpty?: boolean;
}

export function withinLimits(cell: Formula, { min, above, max, below, whole }: Limits): Formula {
  const conditions = [
    ...(min === undefined ? [] : [f`${cell}>=${min}`]),
    ...(above === undefined ? [] : [f`${cell}>${above}`]),
    ...(max === undefined ? [] : [f`${cell}<=${max}`]),
    ...(below === undefined ? [] : [f`${cell}<${below}`]),
    ...(whole ? [f`${cell}=INT(${cell})`] : []),
  ];
  return conditions.length > 0 ? f`IF(ISNUMBER(${cell}),AND(${join(',', conditions)}),FALSE)` : f`ISNUMBER(${cell})`;
}

export function numberRule(limits: Limits, lang: Lang): InputRule {
  const allowed = describeLimits(limits, lang);
  return {
    isValid: (cell) => withinLimits(cell, limits),
    allowed,
    validation: { rule: { type: 'number', limits }, message: sheetText[lang].allowed(allowed) },
  };
}

/** `list` is a range that holds the `choices`. */
export function choiceRule(choices: readonly string[], list: Ref, lang: Lang): InputRule {
  const allowed = choices.join(' / ');
  const isOneOf = (cell: Ref): Formula[] => choices.map((choice) => f`${cell}=${choice}`);
  return {
    isValid: (cell) => f`IF(ISTEXT(${cell}),OR(${join(',', isOneOf(cell))}),FALSE)`,
    allowed,
    validation: { rule: { type: 'list', source: list }, message: sheetText[lang].allowed(allowed) },
  };
}

/** A date, which must not look like a bare year: 2016 typed into a date cell is a day in 1905. */
export function dateRule(lang: Lang): InputRule {
  const { date, allowed } = sheetText[lang];
  const isDate = (cell: Ref): Formula =>
    f`AND(${cell}>0,${cell}<DATE(${LAST_YEAR + 1},1,1),OR(${cell}<${FIRST_YEAR},${cell}>${LAST_YEAR}))`;
  return {
    isValid: (cell) => f`IF(ISNUMBER(${cell}),${isDate(cell)},FALSE)`,
    allowed: date,
    validation: { rule: { type: 'date' }, message: allowed(date) },
  };
}

/** Any text, as long as the cell is not empty. */
export function textRule(lang: Lang): InputRule {
  return { isValid: (cell) => f`IF(ISTEXT(${cell}),LEN(TRIM(${cell}))>0,FALSE)`, allowed: sheetText[lang].text };
}

/** The same rule for an input that may be left empty. */
export function optional(rule: InputRule, lang: Lang): InputRule {
  const isValid = (cell: Ref): Formula => f`IF(ISBLANK(${cell}),TRUE,${rule.isValid(cell)})`;
  return { ...rule, isValid, mayBeEmpty: true, allowed: sheetText[lang].orEmpty(rule.allowed) };
}

export function inputCell<V extends Value>(value: V, rule: InputRule, name?: string): CellSpec<V> {
  const style = rule.validation?.rule.type === 'date' ? formatted(FORMATS.date, STYLES.input) : STYLES.input;
  return { value, name, style, validation: rule.validation };
}

export const dateValue = (date?: IsoDate): Value => (date === undefined ? null : { date });

/** The longest piece of a wrong value that a message quotes. */
export const QUOTED_LENGTH = 20;

/** A wrong value as a message gives it. */
export function quoted(given: Formula, lang: Lang): Formula {
  const { empty, errorValue } = sheetText[lang];
  return f`IFERROR(IF(${given}="",${empty},"«"&LEFT(${given},${QUOTED_LENGTH})&"»"),${errorValue})`;
}

/** Stands between the inputs and everything computed from them. */
export interface Guard {
  /** How many checks complain. */
  readonly errors: CellRef<number>;
  /** The first complaint, or "". */
  readonly problem: CellRef<string>;
  /** The formula while all inputs are sound, and a dash otherwise. */
  readonly result: (formula: Formula) => Formula;
  /** The formula while all inputs are sound, and what is wrong otherwise. */
  readonly verdict: (formula: Formula) => Formula;
  /** The formula while all inputs are sound, and "" otherwise. */
  readonly note: (formula: Formula) => Formula;
}
