import { formatRounded } from '../../format';
import { bilingual, type Lang } from '../../language';

const shown = (value: number, lang: Lang): string => formatRounded(value, 6, lang);

export const conditionErrors = bilingual(
  {
    weightTotal: (found: number, totals: readonly number[], tolerance: number) =>
      `alpha, beta: сумма α·β равна ${shown(found, 'ru')}; допустимо (total): ${totals.map((total) => shown(total, 'ru')).join(' или ')} ± ${shown(tolerance, 'ru')}. Проверьте, что диапазоны охватывают всю таблицу.`,
    loneZeroRate: (name: string) =>
      `${name}: задан 0 или ячейка пуста; допустимо: число больше 0 (оба потока отказов равны 0 только вместе).`,
  },
  {
    weightTotal: (found, totals, tolerance) =>
      `alpha, beta: α·β sums to ${shown(found, 'en')}; allowed (total): ${totals.map((total) => shown(total, 'en')).join(' or ')} ± ${shown(tolerance, 'en')}. Check that the ranges cover the whole table.`,
    loneZeroRate: (name) =>
      `${name}: 0 or a blank given; allowed: a number above 0 (the two rates are 0 only together).`,
  },
);
