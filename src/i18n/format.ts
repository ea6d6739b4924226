import { partsOf, type IsoDate } from '../core/dates';
import type { Limits } from '../core/limits';
import { bilingual, type Bilingual, type Lang } from './language';
export const DECIMAL_MARK: Bilingual<string> = { ru: ',', en: '.' };
const GROUP_MARK: Bilingual<string> = { ru: '\u00A0', en: ',' };
const THOUSANDS = /\B(?=(\d{3})+$)/g;
/** The digits that a spreadsheet keeps. */
export const SIGNIFICANT_DIGITS = 15;

const withoutBinaryNoise = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));

/** The number as one would type it: all its digits, no grouping. */
export function formatNumber(value: number, lang: Lang): string {
  return String(withoutBinaryNoise(value)).replace('.', DECIMAL_MARK[lang]);
}

/** The same with spaces between thousands from 10 000 up, which unlike commas cannot be taken for a decimal mark. */
export function formatSpaced(value: number, lang: Lang): string {
  return formatNumber(value, lang).replace(/^-?\d{5,}/, (whole) => whole.replace(THOUSANDS, GROUP_MARK.ru));
}

/** Rounds half away from zero on the decimal digits, as ROUND does. */
function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return (Math.sign(value) * Math.round(withoutBinaryNoise(Math.abs(value) * scale))) / scale;
}

/** At most `maxDecimals` decimals, no trailing zeros, no grouping. */
export function formatRounded(value: number, maxDecimals: number, lang: Lang): string {
  return String(round(value, maxDecimals)).replace('.', DECIMAL_MARK[lang]);
}

/** Exactly `decimals` decimals, with thousands grouped. */
export function formatFixed(value: number, decimals: number, lang: Lang): string {
  const [whole = '', fraction] = round(value, decimals).toFixed(decimals).split('.');
  const grouped = whole.replace(THOUSANDS, GROUP_MARK[lang]);
  return fraction === undefined ? grouped : grouped + DECIMAL_MARK[lang] + fraction;
}

export const formatWhole = (value: number, lang: Lang): string => formatFixed(value, 0, lang);

/** `2,13·10⁻⁶`, with `digits` significant digits. */
export function formatScientific(value: number, digits: number, lang: Lang): string {
  if (value === 0) return '0';
  const [mantissa = '', exponent] = value.toExponential(digits - 1).split('e');
  const power = String(Number(exponent)).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'.charAt('0123456789-'.indexOf(sign)));
  return `${mantissa.replace('.', DECIMAL_MARK[lang])}·10${power}`;
}

export function formatDate(date: IsoDate, lang: Lang): string {
  return lang === 'en' ? date : date.split('-').reverse().join('.');
}

export const MONTHS_IN_DATES: Bilingual<readonly string[]> = {
  ru: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

export const LONG_DATE: Bilingual<(day: string, month: string, year: string) => string> = {
  ru: (day, month, year) => `${day} ${month} ${year} г.`,
  en: (day, month, year) => `${day} ${month} ${year}`,
};

/** `12 января 2016 г.` */
export function formatLongDate(date: IsoDate, lang: Lang): string {
  const [year, month, day] = partsOf(date);
  return LONG_DATE[lang](String(day), MONTHS_IN_DATES[lang][month - 1] ?? '', String(year));
}

const MAX_QUOTED = 60;

/** A value that the user gave, as a message quotes it. The one sheet of a CSV file has no name. */
export function quoteValue(value: unknown, lang: Lang): string {
  if (value === undefined) return lang === 'ru' ? 'без имени' : 'with no name';
  if (typeof value === 'number') return formatNumber(value, lang);
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return lang === 'ru' ? `«${shown}»` : `“${shown}”`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const limitsText = bilingual(
  {
    number: 'число',
    whole: 'целое число',
    min: 'не меньше',
    above: 'больше',
    max: 'не больше',
    below: 'меньше',
    and: 'и',
  },
  {
    number: 'a number',
    whole: 'a whole number',
    min: 'at least',
    above: 'above',
    max: 'at most',
    below: 'below',
    and: 'and',
  },
);

/** "число больше 0 и не больше 500". */
export function describeLimits(limits: Limits | undefined, lang: Lang): string {
  const text = limitsText[lang];
  const bounds = (['min', 'above', 'max', 'below'] as const).flatMap((bound) => {
    const value = limits?.[bound];
    return value === undefined ? [] : `${text[bound]} ${formatNumber(value, lang)}`;
  });
  return `${limits?.whole ? text.whole : text.number} ${bounds.join(` ${text.and} `)}`.trim();
}
