import type { LifeProblem } from '../../core/refusal';
import { formatNumber } from '../format';
import { bilingual, type Wording } from '../language';
import { formatSize } from './terms';

export const lifeProblemText = bilingual<Wording<LifeProblem>>(
  {
    'no-damage': () => 'Повреждений нет (λ = 0): метод не ограничивает срок службы.',
    'hazard-unbounded': () => 'При α меньше 1 интенсивность отказов в момент 0 не определена; задайте срок больше 0.',
    'beyond-numbers': () => 'При таких данных результат слишком велик для расчёта. Проверьте значения и их единицы.',
    'repeated-size': (size) =>
      `Типоразмер ${formatSize(size, 'ru')} задан в таблице удельных параметров дважды; оставьте одну строку.`,
    'no-failures': () =>
      'В записях нет ни одного отказа, поэтому оценить параметры нельзя: нужен хотя бы один отказ, после которого другие объекты ещё работали.',
    'entry-too-late': ({ entry, time }) =>
      `Возраст в начале наблюдения (${formatNumber(entry, 'ru')}) должен быть меньше наработки (${formatNumber(time, 'ru')}): оба отсчитываются от ввода в работу, в одних единицах.`,
    'calendar-years': ({ shortest, longest }) =>
      `Все наработки лежат между ${shortest} и ${longest}: похоже, это календарные годы, а не возраст. Вычтите из них год ввода в работу. Если это всё же наработки, задайте их в других единицах.`,
    'no-positive-shape': () =>
      'Отказы редеют с возрастом быстрее, чем допускает закон Вейбулла, и у правдоподобия нет максимума. Проверьте возраст в начале наблюдения или добавьте записи о более новых объектах.',
    'no-finite-maximum': ({ time }) =>
      `Все отказы приходятся на наибольшую наработку (${formatNumber(time, 'ru')}), и дольше не работал ни один объект. Правдоподобие растёт с α без предела, конечного максимума нет: нужен хотя бы один более ранний отказ.`,
  },
  {
    'no-damage': () => 'No damage (λ = 0): the method sets no limit to the life.',
    'hazard-unbounded': () => 'With α below 1 the hazard at time 0 is undefined; give a time above 0.',
    'beyond-numbers': () => 'With these inputs the result is too large to compute. Check the values and their units.',
    'repeated-size': (size) => `The size ${formatSize(size, 'en')} is in the table of rates twice; keep one row.`,
    'no-failures': () =>
      'The records hold no failure, so nothing can be estimated: at least one failure is needed, with other items running on after it.',
    'entry-too-late': ({ entry, time }) =>
      `The age at entry (${formatNumber(entry, 'en')}) must be below the time in service (${formatNumber(time, 'en')}): both count from new, in one unit.`,
    'calendar-years': ({ shortest, longest }) =>
      `Every time lies between ${shortest} and ${longest}: these look like calendar years, not ages. Subtract the year of commissioning. If they are times in service after all, give them in another unit.`,
    'no-positive-shape': () =>
      'Failures thin out with age faster than a Weibull law allows, so the likelihood has no maximum. Check the ages at entry, or add records of newer items.',
    'no-finite-maximum': ({ time }) =>
      `Every failure is at the longest time (${formatNumber(time, 'en')}), and no item has run longer. The likelihood grows with α without end and has no finite maximum: at least one earlier failure is needed.`,
  },
);
