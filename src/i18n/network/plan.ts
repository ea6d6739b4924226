import type { Network } from '../../core/network/network';
import { renewedIn, type Plan } from '../../core/network/plan';
import { formatFixed } from '../format';
import { bilingual, type Lang } from '../language';

/** The obligations and the overhaul plan, on their sheet, in the pane and in the terminal. */
export const planText = bilingual(
  {
    name: 'План ремонта',
    title: 'Обязательные работы и план капитального ремонта',
    assumption:
      'В стандарте плана нет: это допущение GASRISK. Деньги идут на закреплённые участки, затем на участки в предельном состоянии, затем на остальные; в каждой очереди взят набор с наибольшим снижением риска.',
    obligations: 'Обязательные работы, не оплаченные планом',
    obligation: {
      limit: 'Ремонт или вывод из эксплуатации: предельное состояние',
      diagnostics: 'Диагностирование: неработоспособное состояние',
    },
    diagnosticsHint: 'Диагностирование участка, вошедшего в план, уже включено в стоимость его ремонта.',
    bound: 'Верхняя граница снижения риска, руб.',
    plan: 'План на год',
    noBudget: 'Бюджет не задан, поэтому плана нет. Кривая показывает, что даст любой бюджет.',
    tiers: { pinned: 'Закреплены', limit: 'Предельное состояние', other: 'Остальные' },
    budget: 'Бюджет плана, руб.',
    outcome: 'Итог',
    count: 'Число',
    left: 'Остаток бюджета, руб.',
    boundHint: 'Никакой другой набор участков в очереди не снизит риск больше верхней границы за те же деньги.',
    overrun: (capital: string, excess: string) =>
      `Бюджета не хватает: одни только закреплённые участки стоят ${capital} руб., на ${excess} руб. больше. Они все оставлены в плане, другие не добавлены.`,
    pinnedUnassessed: (ids: string) => `Закреплены, но не оценены, поэтому в план не вошли: ${ids}.`,
    renewed: (ids: string) =>
      `Отремонтированы по журналу и выведены из очереди, хотя по реестру закреплены или не работоспособны: ${ids}.`,
    leftOut: (count: string) => `Не оценено и поэтому не учтено участков: ${count}.`,
    owed: { limit: 'Вне плана: ремонт', diagnostics: 'Вне плана: диагностирование' },
    funded: (tier: string) => `В плане: ${tier.toLowerCase()}`,
    curve: 'Снижение риска в зависимости от затрат',
    curveSeries: 'Участки по очереди, сначала самые выгодные',
    pavRemoved: 'Снижение Σ P_{ав}',
    spent: 'Затраты, млн руб.',
    removed: 'Снижение риска, млн руб.',
  },
  {
    name: 'Overhaul plan',
    title: 'Obligations and the overhaul plan',
    assumption:
      'The standard has no plan: this one is assumed by GASRISK. Money goes to pinned sections, then to those in the limit state, then to the others; each tier takes the set that removes most risk.',
    obligations: 'Obligations that the plan does not pay for',
    obligation: {
      limit: 'Overhaul or withdrawal: limit state',
      diagnostics: 'Diagnostics: inoperable state',
    },
    diagnosticsHint: 'The diagnostics of a section in the plan is already part of the cost of its overhaul.',
    bound: 'Upper bound on risk removed, rub',
    plan: 'The year’s plan',
    noBudget: 'No budget was given, so there is no plan. The curve shows what any budget would achieve.',
    tiers: { pinned: 'Pinned', limit: 'Limit state', other: 'Others' },
    budget: 'The plan’s budget, rub',
    outcome: 'Outcome',
    count: 'Count',
    left: 'Budget left, rub',
    boundHint: 'No other set of a tier’s sections removes more risk than the upper bound for the same money.',
    overrun: (capital, excess) =>
      `The budget is not enough: the pinned sections alone cost ${capital} rub, which is ${excess} rub more. They all stay in the plan, and nothing is added.`,
    pinnedUnassessed: (ids) => `Pinned but not assessed, and so not in the plan: ${ids}.`,
    renewed: (ids) =>
      `Overhauled by the log and out of the queue, though by the register pinned or not operable: ${ids}.`,
    leftOut: (count) => `Sections not assessed, and so left out of the repairs: ${count}.`,
    owed: { limit: 'Outside the plan: overhaul', diagnostics: 'Outside the plan: diagnostics' },
    funded: (tier) => `In the plan: ${tier.toLowerCase()}`,
    curve: 'Risk removed against money spent',
    curveSeries: 'Sections tier by tier, the best return first',
    pavRemoved: 'Σ P_{ав} removed',
    spent: 'Money spent, million rub',
    removed: 'Risk removed, million rub',
  },
);

const MAX_NAMED = 20;

/** The start of a list of any length. */
export const namedFirst = (names: readonly string[]): string =>
  (names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED), '…'] : names).join(', ');

export function passedOver({ sections }: Network, lang: Lang): string[] {
  const ids = renewedIn(sections);
  return ids.length > 0 ? [planText[lang].renewed(namedFirst(ids))] : [];
}

/** What the user must be told about pins that the plan could not honour. */
export function planWarnings({ overrun, tiers }: Plan, network: Network, lang: Lang): string[] {
  const text = planText[lang];
  const over = text.overrun(formatFixed(tiers.pinned.capital, 2, lang), formatFixed(overrun, 2, lang));
  const ids = network.refused.filter(({ source }) => source.section.pinned).map(({ source }) => source.section.id);
  const unassessed = ids.length > 0 ? [text.pinnedUnassessed(namedFirst(ids))] : [];
  return [...(overrun > 0 ? [over] : []), ...unassessed, ...passedOver(network, lang)];
}
