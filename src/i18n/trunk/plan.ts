/** The plan for a whole site in words, for the sheets, the pane and the command alike. */
import { endOf, startOf, totalLength, type Casing } from '../../core/trunk/casings';
import type { Plan, PlannedBuilding } from '../../core/trunk/plan';
import type { Study } from '../../core/trunk/study';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { MILLION, QUOTED_DECIMALS } from './study';
import { methodNames } from './terms';

export const planText = bilingual(
  {
    title: 'План для площадки',
    searching: 'Подбор кожухов и переносов',
    underPlan: 'при выполнении плана',
    noWork: 'ни кожухов, ни переносов не нужно',
    oneCasing: (length: string, centre: string) => `один кожух длиной ${length} м с серединой на отметке ${centre} м`,
    casings: (count: number, length: string) => `кожухов — ${count}, общей длиной ${length} м`,
    noCasing: 'без кожуха',
    moves: (count: number, total: number) => `переносится зданий — ${count} из ${total}`,
    noMoves: 'без переносов',
    summary: (method: string, work: string) =>
      `План по методике ${method}: ${work}. Риск при этом допустим для всех зданий.`,
    millions: (amount: string) => `${amount} млн руб.`,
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
    stretch: (from: string, to: string, length: string) => `от ${from} до ${to} м, длина ${length} м`,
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
    moveTo: (distance: string) => `перенос на расстояние ${distance} м от оси`,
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
    noWork: 'no casing and no move is needed',
    oneCasing: (length, centre) => `one casing of ${length} m, centred at ${centre} m`,
    casings: (count, length) => `${count} casings, ${length} m in all`,
    noCasing: 'no casing',
    moves: (count, total) => `move ${count} of the ${total} buildings`,
    noMoves: 'no moves',
    summary: (method, work) => `The plan by the ${method} method: ${work}. Every building is then within the limit.`,
    millions: (amount) => `${amount} million rub`,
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
    stretch: (from, to, length) => `from ${from} to ${to} m, ${length} m long`,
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
    moveTo: (distance) => `move to ${distance} m from the axis`,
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

const metresText = (value: number, lang: Lang): string => formatRounded(value, QUOTED_DECIMALS, lang);

export const costText = (roubles: number, lang: Lang): string =>
  planText[lang].millions(formatRounded(roubles / MILLION, QUOTED_DECIMALS, lang));

export const describeStretch = (casing: Casing, lang: Lang): string =>
  planText[lang].stretch(metresText(startOf(casing), lang), metresText(endOf(casing), lang), String(casing.length));

export const describeDecision = ({ moveTo }: PlannedBuilding, lang: Lang): string =>
  moveTo === undefined ? planText[lang].stays : planText[lang].moveTo(formatNumber(moveTo, lang));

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
  const [text, method] = [planText[lang], methodNames[lang][pipeline.trunk.method]];
  const moved = buildings.filter(({ moveTo }) => moveTo !== undefined).length;
  const [first, second] = casings;
  if (!first && moved === 0) return text.summary(method, text.noWork);
  const length = String(totalLength(casings));
  const one = first ? text.oneCasing(length, metresText(first.centre, lang)) : text.noCasing;
  const moves = moved > 0 ? text.moves(moved, buildings.length) : text.noMoves;
  return text.summary(method, `${second ? text.casings(casings.length, length) : one}; ${moves}`);
}

export function describePlan(study: Study, plan: Plan, lang: Lang): string {
  const totals = describeTotals(plan, lang).map(({ label, value }) => `${label}: ${value.replace(/\.$/, '')}.`);
  return [describeWork(study, plan, lang), ...totals].join(' ');
}

export function describeSearch({ buildings }: Study, lang: Lang): string {
  const { bestFound, lastResort } = planText[lang];
  return buildings.some(({ moveCost }) => moveCost === undefined) ? `${bestFound} ${lastResort}` : bestFound;
}
