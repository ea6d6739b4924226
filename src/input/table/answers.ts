/** The words in which people answer a yes/no column. */
import { fold, parseYesNo } from '../cells';
import type { ColumnSpec } from './columns';
import type { HeadingMatch } from './match-heading';

const patterns = new Map<string, RegExp>();

function whole(alternatives: string): RegExp {
  let pattern = patterns.get(alternatives);
  if (!pattern) patterns.set(alternatives, (pattern = new RegExp(`^(?:${alternatives})$`)));
  return pattern;
}

const FOUND = '(выявлен|обнаружен|зафиксирован|отмечен)[аоы]?|име[ею]тся|наблюда[ею]тся';
const PLAIN_YES = whole('\\+|д|y|v|✓|✔|☑|√|1[.,]0+');
const PLAIN_NO = whole('-+|н|n|☐|0[.,]0+');
const PRESENT = whole(`есть|име[ею]т место|присутству[ею]т|в наличии|${FOUND}|present|found`);
const ABSENT = whole(`отсутству[ею]т|отс|отсут|отсутств|не (${FOUND})|не было|none|absent|not found`);
const FINDING = /^(не )?(выявлен|обнаружен|зафиксирован|отмечен|found)[аоы]?$|^not found$/;
const DEGREE = /^(выс|низк|high|low)/;
const UNKNOWN = whole(
  'нет данных: (да|нет)|нет (данных|сведений|информации)|(данных|сведений) нет|данные отсутствуют|н ?[/.] ?д|нд|не ?известн[оаы]|\\?+|' +
    'не (измер|определ|провер|провод|обслед|контролир|испыт)[а-я]*|unknown|no data|n/?a|n/d',
);

/** Folded, without the full stop of an abbreviation. */
export const wordOf = (text: string): string => fold(text).replace(/\.$/, '');

export const isDash = (word: string): boolean => /^-+$/.test(word);
export const saysUnknown = (word: string): boolean => UNKNOWN.test(word);
/** A dash, "нет" or "отсутствует". */
export const saysNone = (word: string): boolean => isDash(word) || word === 'нет' || word === 'no' || ABSENT.test(word);

function plainAnswer(word: string): boolean | undefined {
  if (PLAIN_YES.test(word)) return true;
  return PLAIN_NO.test(word) ? false : parseYesNo(word);
}

function presence(word: string): boolean | undefined {
  if (PRESENT.test(word)) return true;
  return ABSENT.test(word) ? false : undefined;
}

export function isAnswerWord(text: string): boolean {
  const word = wordOf(text);
  return (plainAnswer(word) ?? presence(word)) !== undefined;
}

function statedAnswer(word: string, { words }: ColumnSpec): boolean | undefined {
  if (words && whole(words.no).test(word)) return false;
  return words && whole(words.yes).test(word) ? true : undefined;
}

/** The answer to the column's own question; `unclear` where the word could answer the heading either way. */
export function answerOf(word: string, { spec, sense, negated }: HeadingMatch): boolean | 'unclear' | undefined {
  const isInverted = sense === 'inverted';
  const stated = statedAnswer(word, spec);
  // Under "Потеря адгезии", "высокая" may be said of the loss.
  if (stated !== undefined) return isInverted && DEGREE.test(word) ? 'unclear' : stated;
  // Under "Адгезия", "не выявлено" is more likely said of faults than of adhesion.
  if (FINDING.test(word) && Boolean(spec.yesIsGood) !== isInverted) return 'unclear';
  const plain = plainAnswer(word);
  const answer = plain ?? presence(word);
  if (answer === undefined) return undefined;
  if (sense === 'unclear' || (negated && plain === undefined)) return 'unclear';
  return answer !== isInverted;
}
