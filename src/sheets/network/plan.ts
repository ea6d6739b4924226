/** The obligations, the overhaul plan, and the curve of risk removed against money. */
import { keysOf } from '../../core/lists';
import type { Network, SectionResult } from '../../core/network/network';
import {
  obligationsOf,
  riskCurve,
  tierOf,
  TIERS,
  totalOf,
  type CurvePoint,
  type Funding,
  type Obligations,
  type Plan,
} from '../../core/network/plan';
import { formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { passedOver, planText, unassessedPins } from '../../i18n/network/plan';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { addHeading, addParagraph, addRemark, caption, header } from '../common/blocks';
import { LongTable } from '../common/long-table';
import { formatted, SERIES_COLORS, STYLES } from '../common/theme';
import type { Area, Axis, Series } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { addFixedHead, addList, addWarning, bold, FIGURES, namingColumns, type FixedSheets } from './lists';
import type { RegisterContent } from './register';

/** A row of totals names itself across the columns before the count. */
const NAME = { columns: 3 };
const CHART_ROWS = 18;
const MILLION = 1e6;
const MILLIONS = formatted('#,##0.00', FIGURES.money);

/** How a row of totals starts: its name, and the count and length of its sections. */
const totalCells = (name: string, sections: readonly SectionResult[]): CellSpec[] => [
  caption(name, STYLES.label, NAME),
  { value: sections.length, style: FIGURES.count },
  { value: totalOf(sections, ({ length }) => length), style: FIGURES.length },
];

function addObligations(sheet: Sheet, obligations: Obligations, lang: Lang): void {
  const [text, common] = [planText[lang], networkText[lang]];
  addHeading(sheet, text.obligations);
  sheet.addRow(
    header(text.workColumn, NAME),
    ...[common.sections, common.length, text.cost].map((name) => header(name)),
  );
  for (const key of keysOf(obligations)) {
    const { sections, cost } = obligations[key];
    sheet.addRow(...totalCells(text.obligation[key], sections), { value: cost, style: FIGURES.money });
  }
  addRemark(sheet, text.diagnosticsHint);
}

function addTiers(sheet: Sheet, plan: Plan, network: Network, lang: Lang): void {
  const [text, common] = [planText[lang], networkText[lang]];
  const cellsOf = (name: string, { funded, capital, benefit, bound }: Funding): CellSpec[] => [
    ...totalCells(name, funded),
    ...[capital, benefit, bound].map((value) => ({ value, style: FIGURES.money })),
    { value: totalOf(funded, ({ pavTc, pavPr }) => pavTc - pavPr), style: FIGURES.probability },
  ];
  addHeading(sheet, text.name);
  if (plan.overrun > 0) addWarning(sheet, text.overBudget);
  for (const warning of unassessedPins(network, lang)) addWarning(sheet, warning);
  const headings = [common.sections, common.length, text.cost, text.benefit, text.bound, text.pavRemoved];
  sheet.addRow(header(text.tierColumn, NAME), ...headings.map((name) => header(name)));
  for (const tier of TIERS) sheet.addRow(...cellsOf(text.tiers[tier], plan.tiers[tier]));
  sheet.addRow(...cellsOf(common.total, plan).map((cell) => ({ ...cell, style: bold(cell.style ?? {}) })));
  const addMoney = (label: string, value: number): unknown =>
    sheet.addRow(caption(label, STYLES.label, { columns: NAME.columns + 2 }), { value, style: FIGURES.money });
  addMoney(text.budget, plan.budget);
  addMoney(text.left, plan.budget - plan.capital);
  addRemark(sheet, `${text.boundHint} ${common.riskHint}`);
}

/** The obligations that the plan leaves, and then the plan. */
function addSections(sheet: Sheet, { limit, diagnostics }: Obligations, plan: Plan | undefined, lang: Lang): void {
  const [text, columns] = [planText[lang], registerSheetText[lang]];
  const works: readonly { result: SectionResult; why: string; isDiagnostics?: boolean }[] = [
    ...limit.sections.map((result) => ({ result, why: text.owed(text.work.limit) })),
    ...diagnostics.sections.map((result) => ({ result, why: text.owed(text.work.diagnostics), isDiagnostics: true })),
    ...(plan?.funded ?? []).map((result) => ({ result, why: text.funded(text.tiers[tierOf(result) ?? 'other']) })),
  ];
  if (works.length === 0) return;
  sheet.addGap();
  addList<(typeof works)[number]>(sheet, works, [
    ...namingColumns<{ result: SectionResult }>(lang, ({ result }) => result.source, 2),
    [columns.state, STYLES.centered, ({ result }) => stateLabel(result.state, result, lang)],
    [text.workColumn, STYLES.centered, ({ why }) => why],
    [networkText[lang].length, FIGURES.length, ({ result }) => result.length],
    [text.cost, FIGURES.money, ({ result, isDiagnostics }) => result[isDiagnostics ? 'diagnosticsCost' : 'capital']],
    [text.benefit, FIGURES.money, ({ result, isDiagnostics }) => (isDiagnostics ? null : result.benefit)],
    [columns.rtc, FIGURES.money, ({ result }) => result.rtc],
    [columns.pavTc, FIGURES.probability, ({ result }) => result.pavTc],
  ]);
}

function addCurve(sheet: Sheet, area: Area, { ranking, plan }: RegisterContent, lang: Lang): void {
  const text = planText[lang];
  const addPoints = (heading: string, points: readonly CurvePoint[]): Pick<Series, 'name' | 'x' | 'y'> => {
    addHeading(sheet, text.chartData(heading));
    const table = new LongTable(sheet, ['count', 'x', 'y'], points);
    table.fill({
      count: [networkText[lang].sections, FIGURES.count, ({ count }) => count],
      x: [text.spent, MILLIONS, ({ capital }) => capital / MILLION],
      y: [text.removed, MILLIONS, ({ benefit }) => benefit / MILLION],
    });
    return { name: heading, x: table.ranges.x, y: table.ranges.y };
  };
  const series: Series[] = [{ ...addPoints(text.curveSeries, riskCurve(ranking)), color: SERIES_COLORS[0] }];
  if (plan) {
    const point = addPoints(text.planSeries, [{ ...plan, count: plan.funded.length }]);
    series.push({ ...point, color: SERIES_COLORS[1], line: 'none', markers: true });
  }
  const axis = (title: string): Axis => ({ title, min: 0, numberFormat: 'General' });
  sheet.charts.push({ type: 'scatter', title: text.curve, area, x: axis(text.spent), y: axis(text.removed), series });
}

export function addPlan(fixed: FixedSheets, content: RegisterContent): void {
  const [{ book, widths }, { network, ranking, plan, leftOut }] = [fixed, content];
  const { lang } = book;
  const text = planText[lang];
  const obligations = obligationsOf<SectionResult>(ranking, plan);
  const hasCandidates = ranking.some(tierOf);
  if (!plan && !hasCandidates && obligations.limit.cost + obligations.diagnostics.cost === 0) return;
  // The totals' names need the first three columns, and the lists' figures leave no room for a wider place.
  const place = Math.min(Math.max(widths.place, 22), 36);
  const sheet = book.addSheet(text.name, [widths.id, place, 19, 19, 11, 16, 16, 16, 11]);
  addFixedHead(sheet, fixed, text.title, text.assumption);
  if (leftOut.length > 0) addWarning(sheet, text.leftOut(formatWhole(leftOut.length, lang)));
  addObligations(sheet, obligations, lang);
  for (const warning of passedOver(network, lang)) addWarning(sheet, warning);
  if (plan) addTiers(sheet, plan, network, lang);
  else addParagraph(sheet, text.noBudget);
  sheet.addGap();
  const chartArea = sheet.reserve(hasCandidates ? CHART_ROWS : 0);
  addSections(sheet, obligations, plan, lang);
  // The chart's data comes under all that is printed.
  sheet.page = { ...sheet.page, printArea: { row: 0, column: 0, rows: sheet.nextRow, columns: sheet.printedColumns } };
  if (hasCandidates) addCurve(sheet, chartArea, content, lang);
}
