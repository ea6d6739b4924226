import type { Limits } from '../core/limits';
import { formatNumber } from './format';
import { bilingual, type Lang } from './language';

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
