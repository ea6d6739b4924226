import type { OverhaulProblem } from '../../core/refusal';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Lang, type Wording } from '../language';
import { COMPARED_DECIMALS, overhaulText, SHOWN_DECIMALS } from './terms';

export function unreachableText(
  { target, lowest, share }: Record<'target' | 'lowest' | 'share', number>,
  lang: Lang,
): string {
  const rate = (value: number): string => formatRounded(value, COMPARED_DECIMALS, lang);
  return overhaulText[lang].unreachable(rate(target), rate(lowest), formatRounded(share, SHOWN_DECIMALS, lang));
}

export const overhaulProblemText = bilingual<Wording<OverhaulProblem>>(
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: задано ${formatNumber(value, 'ru')}; доля включает отремонтированное ранее, поэтому допустимо число от ${formatNumber(done, 'ru')} до 1.`,
    'no-rate-limit': () => overhaulText.ru.shareIsDone,
    'target-unreachable': (problem) => unreachableText(problem, 'ru'),
  },
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: ${formatNumber(value, 'en')} given; the share includes what was overhauled earlier, so a number from ${formatNumber(done, 'en')} to 1 is allowed.`,
    'no-rate-limit': () => overhaulText.en.shareIsDone,
    'target-unreachable': (problem) => unreachableText(problem, 'en'),
  },
);
