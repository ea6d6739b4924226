import type { TrunkProblem } from '../../core/refusal';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Wording } from '../language';

const MOST_LISTED = 8;
const listOf = (codes: readonly string[]): string =>
  codes.slice(0, MOST_LISTED).join(', ') + (codes.length > MOST_LISTED ? `… (${codes.length})` : '');

export const trunkProblemText = bilingual<Wording<TrunkProblem>>(
  {
    'factors-missing': ({ key, factors }) =>
      `${key}: нет баллов для ${listOf(factors)}; нужны баллы всех 42 факторов, от F11 до F77.`,
    'factor-weights-sum': ({ key, total }) =>
      `${key}: сумма весов равна ${formatRounded(total, 4, 'ru')}, а должна быть равна 1.`,
    'no-casing-enough': ({ longest, setback }) =>
      `Кожух длиной до ${longest} м не снижает риск до допустимого. ` +
      `Без кожуха риск допустим на расстоянии от ${formatNumber(setback, 'ru')} м от оси.`,
    'building-count': ({ count, most }) => `Задано зданий: ${count}; допустимо от 1 до ${most}.`,
  },
  {
    'factors-missing': ({ key, factors }) =>
      `${key}: no score for ${listOf(factors)}; all 42 factors, F11 to F77, need one.`,
    'factor-weights-sum': ({ key, total }) =>
      `${key}: the weights sum to ${formatRounded(total, 4, 'en')}, and must sum to 1.`,
    'no-casing-enough': ({ longest, setback }) =>
      `No casing of up to ${longest} m brings the risk within the limit. ` +
      `With no casing it is within the limit from ${formatNumber(setback, 'en')} m off the axis.`,
    'building-count': ({ count, most }) => `${count} buildings given; allowed: 1 to ${most}.`,
  },
);
