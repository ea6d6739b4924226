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
export function splitAmount(text: string): { figures: string; size: number } {
  const found = SUFFIXES.find(({ pattern }) => pattern.test(text));
  return { figures: found?.pattern.exec(text)?.[1] ?? text, size: found?.size ?? 1 };
}
