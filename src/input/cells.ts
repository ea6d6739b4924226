/** What a raw cell means, for the register, the functions and the pane's forms alike. */
import { dateOf, FIRST_YEAR, fromSerial, LAST_YEAR, type IsoDate } from '../core/dates';
import { inCyrillic } from '../core/ids';
import { type Limits } from '../core/limits';
import { isRecord } from '../core/lists';
import { checkNumber, Refusal } from '../core/refusal';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import { cellText } from '../i18n/input/cells';
import { readDateText } from './date-text';

export type RawCell = string | number | boolean | null | undefined;

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

/** Latin and Russian words with single spaces: most cells, which need no work. */
const IS_TIDY = /^[!-~А-яЁё№]+( [!-~А-яЁё№]+)*$/;

/** One line without the invisible characters that come with text pasted from documents. */
export function tidy(text: string): string {
  if (IS_TIDY.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\u00AD\u200B-\u200F\u2060]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

const MIXED = /[a-z][а-я]|[а-я][a-z]/;

/**
 * The form in which words are compared: tidy, in lower case, with е for ё and one kind of dash. Latin letters typed into
 * a Russian word are the Russian ones that they look like.
 */
export function fold(text: string): string {
  const folded = tidy(text)
    .toLowerCase()
    .replace(/ё/g, 'е')
    .replace(/[\u2010-\u2015\u2212]/g, '-');
  return MIXED.test(folded)
    ? folded.replace(/[a-zа-я]+/g, (word) => (MIXED.test(word) ? inCyrillic(word) : word))
    : folded;
}

export const PLAIN_NUMBER = /^\d+([.,]\d+)?$/;
/** "1,234": a decimal mark, or one between thousands. */
export const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;
const NUMBER = /^[-+]?(\d{1,3}([ '’]\d{3})+|\d*)([.,]\d*)?(e[-+]?\d+)?$/;
/** Commas or points between thousands, where a second mark shows them to be that: 1,234.5 or 1.234.567. */
const GROUPED_NUMBER = /^[-+]?[1-9]\d{0,2}([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d+)$/;

const POWER_OF_TEN = /^(?:([-+]?[\d.,]+) ?[·⋅∙•×*xх] ?)?10(?: ?\^ ?\(?([-+]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))$/;

/** «1·10⁻⁶» and «10^-6» as 1e-6. Any other text stays as it is. */
function withExponent(text: string): string {
  const [, factor = '1', typed, raised] = POWER_OF_TEN.exec(text) ?? [];
  const exponent = typed ?? raised?.normalize('NFKC').replace('\u2212', '-');
  return exponent === undefined ? text : `${factor}e${exponent}`;
}

/** A number, or one typed as text with a decimal comma or point and any kind of space between thousands. */
export function parseNumber(cell: unknown): number | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : undefined;
  if (typeof cell !== 'string') return isRecord(cell) ? parseNumber(cell.number) : undefined;
  let text = cell;
  if (!PLAIN_NUMBER.test(text)) {
    text = withExponent(fold(text));
    const groupMark = GROUPED_NUMBER.exec(text)?.[1];
    if (groupMark) text = text.split(groupMark).join('');
    if (!NUMBER.test(text) || text === '') return undefined;
    text = text.replace(/[ '’]/g, '');
  }
  const value = Number(text.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** «HET» is «НЕТ» in Latin look-alikes. */
const ANSWERS = new Map<string, boolean>([
  ...['да', 'yes', 'true', 'истина', '1'].map((word): [string, boolean] => [word, true]),
  ...['нет', 'het', 'no', 'false', 'ложь', '0'].map((word): [string, boolean] => [word, false]),
]);

export function parseYesNo(cell: unknown): boolean | undefined {
  if (typeof cell === 'boolean') return cell;
  return typeof cell === 'string' || typeof cell === 'number' ? ANSWERS.get(fold(String(cell))) : undefined;
}

/** A serial, a bare year (1 January of it), or a date in figures or words that can be read in one way only. */
export function parseDate(cell: unknown): IsoDate | undefined {
  const written = typeof cell === 'string' ? readDateText(fold(cell)) : undefined;
  if (written) return 'date' in written && !written.shortYear ? written.date : undefined;
  const number = parseNumber(cell);
  // A smaller number is an age or a cut-off year, not a day in 1900.
  if (number === undefined || number < FIRST_YEAR) return undefined;
  return number <= LAST_YEAR ? dateOf(number, 1, 1) : fromSerial(number);
}

/** Before an outer diameter in folded text: «Ø325», «Дн 325», «Д-325». «Ду» and «DN» mark the bore instead. */
export const DIAMETER_SIGN = /^(ø|⌀|∅|ф|диам(етр)?|[дd][нn]?(?<!dn))[ .:=-]*(?=\d)/;

/** The same as `parseNumber`, with the sign that its quantity may carry. For a share, «5%» is 0.05. */
export function parseQuantity(cell: unknown, { sign, max, below }: Limits): number | undefined {
  if (typeof cell !== 'string') return parseNumber(cell);
  const text = fold(cell);
  if (sign === 'diameter') return parseNumber(text.replace(DIAMETER_SIGN, '').replace(/ ?(мм|mm)$/, ''));
  const percent = text.endsWith('%') ? parseNumber(text.slice(0, -1)) : undefined;
  if (percent === undefined) return parseNumber(cell);
  if (sign === 'percent') return percent;
  return (max ?? below ?? Infinity) <= 1 ? Number((percent / 100).toPrecision(15)) : undefined;
}

export function readNumber(key: string, cell: unknown, limits: Limits = {}): number {
  if (isBlank(cell)) throw new Refusal({ code: 'missing', key, limits });
  const value = parseQuantity(cell, limits);
  if (value === undefined) throw new Refusal({ code: 'not-a-number', key, value: cell, limits });
  return checkNumber(key, value, limits);
}

/** Roubles, perhaps as «12 млн». Text such as "4,319" is refused: it is more likely thousands than the fraction it would be read as. */
export function readMoney(key: string, cell: unknown, limits: Limits = {}): number {
  if (typeof cell !== 'string') return readNumber(key, cell, limits);
  const { figures, size } = splitAmount(fold(cell));
  if (EITHER_WAY.test(figures.replace(/^\+/, ''))) {
    throw new UserError((lang) => `${key}: ${cellText[lang].faults.thousands(quoteValue(cell, lang))}`);
  }
  const amount = parseNumber(figures);
  return readNumber(
    key,
    amount === undefined || figures === fold(cell) ? cell : Number((amount * size).toPrecision(15)),
    limits,
  );
}

export function readYesNo(key: string, cell: unknown): boolean {
  const answer = parseYesNo(cell);
  if (answer === undefined) throw new Refusal({ code: 'not-yes-no', key, value: cell ?? '' });
  return answer;
}

export function readDate(key: string, cell: unknown): IsoDate {
  const date = parseDate(cell);
  if (date === undefined) throw new Refusal({ code: 'not-a-date', key, value: cell ?? '' });
  return date;
}

export function readChoice<Choice extends string>(key: string, cell: unknown, choices: readonly Choice[]): Choice {
  const text = String(cell ?? '').trim();
  const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (choice === undefined) throw new Refusal({ code: 'not-a-choice', key, value: text, choices });
  return choice;
}

/** Thousands, millions and milliards of roubles, as regular expressions for folded text. */
const ROUBLES = 'руб(л[а-я]+)?|₽|rub|roubles?|rubles?';
const of = (multiple: string): string => `(${multiple})(\\.? ?(of )?(${ROUBLES}|р))?`;

export const MULTIPLES = {
  'billion RUB': { size: 1e9, spelling: of('млрд|миллиард[а-я]*|billions?') },
  'million RUB': { size: 1e6, spelling: of('млн|миллион[а-я]*|millions?|mln') },
  'thousand RUB': { size: 1e3, spelling: `${of('тыс(яч[а-я]*)?|thousands?')}|т\\. ?р(уб)?` },
  RUB: { size: 1, spelling: ROUBLES },
} as const;

const SUFFIXES = Object.values(MULTIPLES).map(({ size, spelling }) => ({
  size,
  pattern: new RegExp(`^(.*\\d) ?(?:${spelling})\\.?$`),
}));

/** «12 млн руб.» as its figures and the roubles in each. */
function splitAmount(text: string): { figures: string; size: number } {
  const found = SUFFIXES.find(({ pattern }) => pattern.test(text));
  return { figures: found?.pattern.exec(text)?.[1] ?? text, size: found?.size ?? 1 };
}
