import type { OverhaulProblem } from '../../core/overhaul/problems';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Lang, type Wording } from '../language';
import { overhaulText, SHOWN_DECIMALS } from './terms';

function unreachable(lang: Lang): Wording<OverhaulProblem>['target-unreachable'] {
  const rounded = (value: number): string => formatRounded(value, SHOWN_DECIMALS, lang);
  return ({ target, lowest, share }) =>
    overhaulText[lang].unreachable(formatNumber(target, lang), rounded(lowest), rounded(share));
}

export const overhaulProblemText = bilingual<Wording<OverhaulProblem>>(
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: задано ${formatNumber(value, 'ru')}; доля включает отремонтированное ранее, поэтому допустимо число от ${formatNumber(done, 'ru')} до 1.`,
    'no-rate-limit': () => overhaulText.ru.shareIsDone,
    'target-unreachable': unreachable('ru'),
  },
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: ${formatNumber(value, 'en')} given; the share includes what was overhauled earlier, so a number from ${formatNumber(done, 'en')} to 1 is allowed.`,
    'no-rate-limit': () => overhaulText.en.shareIsDone,
    'target-unreachable': unreachable('en'),
  },
);
