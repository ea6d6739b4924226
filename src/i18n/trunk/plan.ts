/** The plan for a whole site in words, for the sheets, the pane and the command alike. */
import { totalLength } from '../../core/trunk/casings';
import type { Plan } from '../../core/trunk/plan';
import type { Study } from '../../core/trunk/study';
import { bilingual, type Lang } from '../language';
import { costText, methodNames } from './terms';

export const planText = bilingual(
  {
    title: 'План для площадки',
    searching: 'Подбор кожухов и переносов',
    underPlan: 'при выполнении плана',
    summary: (method: string, casings: number, length: number, moved: number, total: number) =>
      `План по методике ${method}: кожухов — ${casings}, всего ${length} м; переносится зданий — ${moved} из ${total}. Риск при этом допустим для всех зданий.`,
    stretch: (from: string, to: string, length: number) => `от ${from} до ${to}, длина ${length} м`,
    unpriced: (cost: string, count: number) => `${cost} и переносы без цены: ${count}`,
    cost: 'Стоимость плана',
    caseAll: 'Только кожухи',
    moveAll: 'Только переносы',
    notFound: 'решение не найдено',
    noPrice: 'нет цены переноса',
    bestFound:
      'Это самое дешёвое из найденных решений, а не доказанный оптимум. Риск каждого здания проверен в общем поле всех кожухов. Изменив длину или место кожуха, проверьте его заново.',
    lastResort: 'Здание без цены переноса переносится, лишь если кожухи его не защищают.',
    casing: (number: number) => `Кожух ${number}`,
    centre: 'Середина',
    from: 'Начало',
    to: 'Конец',
    option: 'Вариант',
    moved: 'Переносится зданий',
    found: 'План для площадки найден: при его выполнении риск по определяющей методике допустим для всех зданий.',
    total: 'Стоимость',
    decision: 'Решение',
    stays: 'остаётся',
    isMoved: 'переносится',
    risk: 'Риск по плану',
    distance: 'Расстояние по плану',
    moveCost: 'Перенос по плану',
    alone: 'Ниже каждое здание рассмотрено отдельно, для сравнения.',
    onSheet: (sheet: string) => `План — на листе «${sheet}».`,
    stale: 'План устарел: данные изменились после подбора. Постройте листы заново.',
    repriced:
      'Цены изменились после подбора. План по-прежнему безопасен и его стоимость пересчитана, но он может быть не самым дешёвым: постройте листы заново.',
    priceChanged: 'Цена изменилась после подбора',
  },
  {
    title: 'Plan for the site',
    searching: 'Searching for casings and moves',
    underPlan: 'under the plan',
    summary: (method, casings, length, moved, total) =>
      `The plan by the ${method} method: casings: ${casings}, ${length} m in all; buildings moved: ${moved} of ${total}. Every building is then within the limit.`,
    stretch: (from, to, length) => `from ${from} to ${to}, ${length} m long`,
    unpriced: (cost, count) => `${cost}, plus moves with no price: ${count}`,
    cost: 'Cost of the plan',
    caseAll: 'Case all',
    moveAll: 'Move all',
    notFound: 'no way found',
    noPrice: 'a move has no price',
    bestFound:
      'This is the cheapest plan found, not a proven optimum. Each building’s risk is checked on the combined field of all the casings. If you change a casing’s length or place, check it again.',
    lastResort: 'A building with no cost of moving is moved only if casings cannot protect it.',
    casing: (number) => `Casing ${number}`,
    centre: 'Centre',
    from: 'Start',
    to: 'End',
    option: 'Option',
    moved: 'Buildings moved',
    found: 'A plan for the site is found: under it, every building is within the limit by the governing method.',
    total: 'Cost',
    decision: 'Decision',
    stays: 'stays',
    isMoved: 'moves',
    risk: 'Risk under the plan',
    distance: 'Distance under the plan',
    moveCost: 'Moving under the plan',
    alone: 'Below, each building is taken alone, for comparison.',
    onSheet: (sheet) => `The plan is on the sheet “${sheet}”.`,
    stale: 'The plan is stale: inputs have changed since it was found. Build the sheets again.',
    repriced:
      'Prices have changed since the plan was found. It is still safe and its cost is recalculated, but it may no longer be the cheapest: build the sheets again.',
    priceChanged: 'A price has changed since the search',
  },
);

/** The plan's cost, then those of the two plain choices. */
export function describeTotals(plan: Plan, lang: Lang): { label: string; value: string }[] {
  const { caseAll, moveAll, unpricedMoves } = plan;
  const [text, cost] = [planText[lang], costText(plan.cost, lang)];
  return [
    { label: text.cost, value: unpricedMoves > 0 ? text.unpriced(cost, unpricedMoves) : cost },
    { label: text.caseAll, value: caseAll ? costText(caseAll.cost, lang) : text.notFound },
    { label: text.moveAll, value: moveAll === undefined ? text.noPrice : costText(moveAll, lang) },
  ];
}

/** What is to be done. It names no building and no price. */
export function describeWork({ pipeline }: Study, { casings, buildings }: Plan, lang: Lang): string {
  const moved = buildings.filter(({ moveTo }) => moveTo !== undefined).length;
  const method = methodNames[lang][pipeline.trunk.method];
  return planText[lang].summary(method, casings.length, totalLength(casings), moved, buildings.length);
}

export function describePlan(study: Study, plan: Plan, lang: Lang): string {
  const totals = describeTotals(plan, lang).map(({ label, value }) => `${label}: ${value.replace(/\.$/, '')}.`);
  return [describeWork(study, plan, lang), ...totals].join(' ');
}

export function describeSearch({ buildings }: Study, lang: Lang): string {
  const { bestFound, lastResort } = planText[lang];
  return buildings.some(({ moveCost }) => moveCost === undefined) ? `${bestFound} ${lastResort}` : bestFound;
}
