/** The obligations, the year's plan, and the curve of risk removed against money. */
import { keysOf } from '../core/lists';
import { obligationsOf, riskCurve, TIERS, totalOf, type CurvePoint, type Funding } from '../core/network/plan';
import { formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { passedOver, planText, planWarnings } from '../i18n/network/plan';
import { networkText } from '../i18n/network/report';
import type { NetworkStudy, Result } from '../study/study';
import { detail, figureTable, group, hint, warning, type Cell, type Report } from './model';
import { sectionFold } from './network';
import type { Point, Series } from './plot';

export const MILLION = 1e6;

/** Sums are in roubles. Diagnostics removes no risk. */
export interface Work {
  readonly title: string;
  readonly result: Result;
  readonly cost: number;
  readonly benefit?: number;
}

/** The two kinds of obligation that the plan leaves, the worst sections first, and then the plan's tiers. */
export function worksOf({ plan }: NetworkStudy, ranking: readonly Result[], lang: Lang): Work[][] {
  const [text, { limit, diagnostics }] = [planText[lang], obligationsOf(ranking, plan)];
  const overhauls = (title: string, sections: readonly Result[] = []): Work[] =>
    sections.map((result) => ({ title, result, cost: result.capital, benefit: result.benefit }));
  return [
    overhauls(text.owed.limit, limit.sections),
    diagnostics.sections.map((result) => ({ title: text.owed.diagnostics, result, cost: result.diagnosticsCost })),
    ...TIERS.map((tier) => overhauls(text.funded(text.tiers[tier]), plan?.tiers[tier].funded)),
  ];
}

const volumeOf = (sections: readonly Result[]): Cell[] => [
  [sections.length, 0],
  [totalOf(sections, ({ length }) => length), 3],
];

function tiersReport({ plan, network }: NetworkStudy, lang: Lang): Report {
  const [text, { length, cost, benefit, total }] = [planText[lang], networkText[lang]];
  if (!plan) return [passedOver(network, lang).map(warning), detail(text.noBudget)];
  const row = (name: string, own: Funding<Result>): Cell[] => [
    name,
    ...volumeOf(own.funded),
    [own.capital, 0],
    [own.benefit, 0],
  ];
  const rows = [...TIERS.map((tier) => row(text.tiers[tier], plan.tiers[tier])), row(total, plan)];
  const outcome: Cell[][] = [
    [text.budget, [plan.budget, 0]],
    [text.left, [plan.budget - plan.capital, 0]],
    [text.bound, [plan.bound, 0]],
    [text.pavRemoved, [totalOf(plan.funded, ({ pavTc, pavPr }) => pavTc - pavPr), 'scientific']],
  ];
  return [
    planWarnings(plan, network, lang).map(warning),
    { ...figureTable(text.plan, ['', text.count, length, cost, benefit], rows, lang), totalRow: TIERS.length },
    figureTable(text.outcome, [text.outcome, total], outcome, lang),
    detail(hint(`${text.boundHint} ${networkText[lang].riskHint}`)),
  ];
}

function curveReport({ plan }: NetworkStudy, ranking: readonly Result[], lang: Lang): Report {
  const text = planText[lang];
  const inMillions = ({ capital, benefit }: CurvePoint): Point => [capital / MILLION, benefit / MILLION];
  const points = riskCurve(ranking).map(inMillions);
  const series: Series[] = [{ name: text.curveSeries, points }];
  if (plan) series.push({ name: text.plan, kind: 'dots', points: [inMillions(plan)] });
  return (
    points.length > 1 && {
      kind: 'plot',
      title: text.curve,
      x: { label: text.spent },
      y: { label: text.removed },
      series,
    }
  );
}

export function planReport(study: NetworkStudy, ranking: readonly Result[], lang: Lang): Report {
  const [text, { sections, length, cost, rub }] = [planText[lang], networkText[lang]];
  const owed = obligationsOf(ranking, study.plan);
  const rows = keysOf(owed).map((kind): Cell[] => [
    text.obligation[kind],
    ...volumeOf(owed[kind].sections),
    [owed[kind].cost, 0],
  ]);
  const priced = (work: Work): string => `${formatWhole(work.cost, lang)} ${rub}`;
  const [limit, diagnostics, ...funded] = worksOf(study, ranking, lang).map((items) =>
    detail(items[0] && sectionFold({ title: items[0].title, items }, priced, lang)),
  );
  const obligations = figureTable(text.obligations, ['', sections, length, cost], rows, lang);
  return [
    group(text.obligations, obligations, detail(hint(text.diagnosticsHint)), limit, diagnostics),
    group(
      text.plan,
      detail(hint(text.assumption)),
      tiersReport(study, lang),
      funded,
      curveReport(study, ranking, lang),
    ),
  ];
}
