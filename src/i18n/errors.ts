import { FIRST_YEAR, LAST_YEAR } from '../core/dates';
import { Refusal, type Problem, type ValueProblem } from '../core/refusal';
import { conditionProblemText } from './condition/problems';
import { describeLimits, formatNumber, quoteValue } from './format';
import { bilingual, word, type Bilingual, type Lang, type Message, type Wording } from './language';
import { lifeProblemText } from './life/problems';
import { overhaulProblemText } from './overhaul/problems';
import { trunkProblemText } from './trunk/problems';

const listOf = (values: readonly number[], lang: Lang): string => values.map((v) => formatNumber(v, lang)).join('; ');

const NOT_GIVEN = bilingual('значение не задано', 'no value given');

/** A blank cell is called so, rather than quoted as empty text. */
export function describeGiven(value: unknown, lang: Lang): string {
  if (typeof value === 'string' && value.trim() === '') return NOT_GIVEN[lang];
  return lang === 'ru' ? `задано ${quoteValue(value, lang)}` : `${quoteValue(value, lang)} given`;
}

const valueProblemText = bilingual<Wording<ValueProblem>>(
  {
    missing: ({ key, limits }) =>
      `${key}: ${NOT_GIVEN.ru}${limits ? `; допустимо: ${describeLimits(limits, 'ru')}` : ''}.`,
    'not-a-number': ({ key, value, limits }) =>
      `${key}: ${quoteValue(value, 'ru')} — не число; допустимо: ${describeLimits(limits, 'ru')}.`,
    'out-of-range': ({ key, value, limits }) =>
      `${key}: ${describeGiven(value, 'ru')}; допустимо: ${describeLimits(limits, 'ru')}.`,
    'not-yes-no': ({ key, value }) => `${key}: ${describeGiven(value, 'ru')}; допустимо: да или нет.`,
    'not-a-choice': ({ key, value, choices }) =>
      `${key}: ${describeGiven(value, 'ru')}; допустимо: ${choices.join(', ')}.`,
    'not-a-date': ({ key, value }) =>
      `${key}: ${describeGiven(value, 'ru')}; допустимо: дата (31.12.1995) или год с ${FIRST_YEAR} по ${LAST_YEAR}.`,
    'not-ascending': ({ key, values }) => `${key}: значения должны возрастать, а заданы ${listOf(values, 'ru')}.`,
    'repeated-key': ({ key }) => `${key}: задано дважды; оставьте одно значение.`,
    'unknown-key': ({ key, known }) => `Неизвестный ключ ${quoteValue(key, 'ru')}; допустимы: ${known.join(', ')}.`,
  },
  {
    missing: ({ key, limits }) =>
      `${key}: ${NOT_GIVEN.en}${limits ? `; allowed: ${describeLimits(limits, 'en')}` : ''}.`,
    'not-a-number': ({ key, value, limits }) =>
      `${key}: ${quoteValue(value, 'en')} is not a number; allowed: ${describeLimits(limits, 'en')}.`,
    'out-of-range': ({ key, value, limits }) =>
      `${key}: ${describeGiven(value, 'en')}; allowed: ${describeLimits(limits, 'en')}.`,
    'not-yes-no': ({ key, value }) => `${key}: ${describeGiven(value, 'en')}; allowed: yes or no.`,
    'not-a-choice': ({ key, value, choices }) =>
      `${key}: ${describeGiven(value, 'en')}; allowed: ${choices.join(', ')}.`,
    'not-a-date': ({ key, value }) =>
      `${key}: ${describeGiven(value, 'en')}; allowed: a date (1995-12-31) or a year from ${FIRST_YEAR} to ${LAST_YEAR}.`,
    'not-ascending': ({ key, values }) => `${key}: the values must ascend, but are ${listOf(values, 'en')}.`,
    'repeated-key': ({ key }) => `${key}: given twice; keep one value.`,
    'unknown-key': ({ key, known }) => `Unknown key ${quoteValue(key, 'en')}; allowed: ${known.join(', ')}.`,
  },
);

const allProblems = (lang: Lang): Wording<Problem> => ({
  ...valueProblemText[lang],
  ...conditionProblemText[lang],
  ...lifeProblemText[lang],
  ...overhaulProblemText[lang],
  ...trunkProblemText[lang],
});
const problemText: Bilingual<Wording<Problem>> = { ru: allProblems('ru'), en: allProblems('en') };

/** `label` replaces the problem's key with the name the user knows: a column's heading, a field's label. */
export function describeProblem(problem: Problem, lang: Lang, label?: string): string {
  return word(problemText[lang], label !== undefined && 'key' in problem ? { ...problem, key: label } : problem);
}

/** A failure outside `core` that the user can act on: an unreadable file, a protected workbook. */
export class UserError extends Error {
  constructor(readonly text: Message) {
    super(text('en'));
  }
}

const unexpectedText = bilingual(
  'Непредвиденная ошибка в GASRISK. Повторите действие; если она повторится, передайте разработчикам эти сведения',
  'Unexpected error in GASRISK. Try again; if it recurs, pass these details to the developers',
);

/** What to tell the user about anything that was thrown. */
export function describeError(error: unknown, lang: Lang): string {
  if (error instanceof Refusal) return describeProblem(error.problem, lang);
  if (error instanceof UserError) return error.text(lang);
  return `${unexpectedText[lang]}: ${error instanceof Error ? error.message : String(error)}`;
}
