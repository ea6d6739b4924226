/** The plan for a site, as `trunk` and `casing` print it. */
import { itemAt } from '../core/lists';
import { endOf, startOf, type Casing } from '../core/trunk/casings';
import type { Plan } from '../core/trunk/plan';
import type { Study } from '../core/trunk/study';
import { formatScientific } from '../i18n/format';
import type { Lang } from '../i18n/language';
import * as words from '../i18n/trunk/plan';
import { units } from '../i18n/trunk/terms';

export function planJson(study: Study, plan: Plan, lang: Lang): object {
  const { caseAll, moveAll = null, cost, unpricedMoves } = plan;
  const casingJson = (casing: Casing): object => ({
    ...{ ...casing, from: startOf(casing), to: endOf(casing) },
    cost: casing.length * study.pipeline.trunk.casingCost,
  });
  return {
    casings: plan.casings.map(casingJson),
    buildings: plan.buildings.map(({ moveTo = null, risk }, index) => {
      return { name: itemAt(study.buildings, index).name, moveTo, risk };
    }),
    ...{ cost, unpricedMoves, moveAll },
    caseAll: caseAll ? { cost: caseAll.cost, casings: caseAll.casings.map(casingJson) } : null,
    message: `${words.describePlan(study, plan, lang)} ${words.describeSearch(study, lang)}`,
  };
}

export function planLines(study: Study, plan: Plan, lang: Lang): string[] {
  const text = words.planText[lang];
  const details = [
    ...plan.casings.map((casing, index) => `${text.casing(index + 1)}: ${words.describeStretch(casing, lang)}`),
    ...plan.buildings.map((building, index) => {
      const risk = `${text.risk}: ${formatScientific(building.risk, 4, lang)} ${units[lang].perYear}`;
      return `${itemAt(study.buildings, index).name}: ${words.describeDecision(building, lang)}. ${risk}`;
    }),
    ...words.describeTotals(plan, lang).map(({ label, value }) => `${label}: ${value}`),
    words.describeSearch(study, lang),
  ];
  return [words.describeWork(study, plan, lang), ...details.map((line) => `  ${line}`), '', text.alone];
}
