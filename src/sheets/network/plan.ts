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
import type { Lang } from '../../i18n/language';
import { passedOver, planText, unassessedPins } from '../../i18n/network/plan';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { addHeading, addParagraph, addRemark, caption, header } from '../common/blocks';
import { formatted, SERIES_COLORS, STYLES } from '../common/theme';
import type { Area, Axis, CellStyle, Ref, Series } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addFixedHead, addLeftOut, addList, addWarning, bold, FIGURES, namingColumns, type FixedSheets } from './lists';
import type { RegisterContent } from './register';

/** A row of totals names itself across the columns before the count. */
const NAME = { columns: 3 };
const CHART_ROWS = 18;
const MILLION = 1e6;
const MILLIONS = formatted('#,##0.00', FIGURES.money);

function addObligations(sheet: Sheet, obligations: Obligations, lang: Lang): void {
  const text = planText[lang];
  addHeading(sheet, text.obligations);
  sheet.addRow(
    header(text.workColumn, NAME),
    ...[networkText[lang].sections, networkText[lang].length, text.cost].map((name) => header(name)),
  );
  for (const key of keysOf(obligations)) {
    const { sections, cost } = obligations[key];
    sheet.addRow(
      caption(text.obligation[key], STYLES.label, NAME),
      { value: sections.length, style: FIGURES.count },
      { value: totalOf(sections, ({ length }) => length), style: FIGURES.length },
      { value: cost, style: FIGURES.money },
    );
  }
  addRemark(sheet, text.diagnosticsHint);
}

function addTiers(sheet: Sheet, plan: Plan, network: Network, lang: Lang): void {
  const [text, common] = [planText[lang], networkText[lang]];
  const addFunding = (
    name: string,
    { funded, capital, benefit, bound }: Funding,
    look = (style: CellStyle) => style,
  ): unknown =>
    sheet.addRow(
      caption(name, look(STYLES.label), NAME),
      { value: funded.length, style: look(FIGURES.count) },
      { value: totalOf(funded, ({ length }) => length), style: look(FIGURES.length) },
      ...[capital, benefit, bound].map((value) => ({ value, style: look(FIGURES.money) })),
      { value: totalOf(funded, ({ pavTc, pavPr }) => pavTc - pavPr), style: look(FIGURES.probability) },
    );
  addHeading(sheet, text.name);
  if (plan.overrun > 0) addWarning(sheet, text.overBudget);
  for (const warning of unassessedPins(network, lang)) addWarning(sheet, warning);
  const headings = [common.sections, common.length, text.cost, text.benefit, text.bound, text.pavRemoved];
  sheet.addRow(header(text.tierColumn, NAME), ...headings.map((name) => header(name)));
  for (const tier of TIERS) addFunding(text.tiers[tier], plan.tiers[tier]);
  addFunding(common.total, plan, bold);
  const addMoney = (label: string, value: number): unknown =>
    sheet.addRow(caption(label, STYLES.label, { columns: NAME.columns + 2 }), { value, style: FIGURES.money });
  addMoney(text.budget, plan.budget);
  addMoney(text.left, plan.budget - plan.capital);
  addRemark(sheet, `${text.boundHint} ${common.riskHint}`);
}

/** `why` says why each section is listed, and `cost` what its work costs. */
function addSections(
  sheet: Sheet,
  sections: readonly SectionResult[],
  why: (section: SectionResult) => string,
  cost: (section: SectionResult) => number,
  lang: Lang,
): void {
  const [text, columns] = [planText[lang], registerSheetText[lang]];
  // Both lists have these headings, so the first one's can stand on every later page.
  sheet.page = { repeatRows: { row: sheet.nextRow, rows: 1 }, ...sheet.page };
  addList<SectionResult>(sheet, sections, [
    ...namingColumns<SectionResult>(lang, ({ source }) => source, 2),
    [columns.state, STYLES.centered, (result) => stateLabel(result.state, result, lang)],
    [text.whyColumn, STYLES.centered, why],
    [networkText[lang].length, FIGURES.length, ({ length }) => length],
    [text.cost, FIGURES.money, cost],
    [text.benefit, FIGURES.money, (section) => (cost(section) === section.capital ? section.benefit : null)],
    [columns.rtc, FIGURES.money, ({ rtc }) => rtc],
    [columns.pavTc, FIGURES.probability, ({ pavTc }) => pavTc],
  ]);
}

function addCurve(
  sheet: Sheet,
  area: Area,
  sections: readonly SectionResult[],
  plan: Plan | undefined,
  lang: Lang,
): void {
  const text = planText[lang];
  const addPoints = (heading: string, points: readonly CurvePoint[]): Pick<Series, 'name' | 'x' | 'y'> => {
    addHeading(sheet, text.chartData(heading));
    const [, x, y] = addList(sheet, points, [
      [networkText[lang].sections, FIGURES.count, ({ count }) => count],
      [text.spent, MILLIONS, ({ capital }) => capital / MILLION],
      [text.removed, MILLIONS, ({ benefit }) => benefit / MILLION],
    ]) as [Ref, Ref, Ref];
    return { name: heading, x, y };
  };
  const series: Series[] = [{ ...addPoints(text.curveSeries, riskCurve(sections)), color: SERIES_COLORS[0] }];
  if (plan) {
    const point = addPoints(text.planSeries, [{ ...plan, count: plan.funded.length }]);
    series.push({ ...point, color: SERIES_COLORS[1], line: 'none', markers: true });
  }
  const axis = (title: string): Axis => ({ title, min: 0, numberFormat: 'General' });
  sheet.charts.push({ type: 'scatter', title: text.curve, area, x: axis(text.spent), y: axis(text.removed), series });
}

export function addPlan(fixed: FixedSheets, { network, ranking, plan, leftOut }: RegisterContent): void {
  const { book, widths } = fixed;
  const { lang } = book;
  const text = planText[lang];
  const obligations = obligationsOf<SectionResult>(ranking, plan);
  // The totals' names need the first three columns, and the lists' figures leave no room for a wider place.
  const place = Math.min(Math.max(widths.place, 22), 36);
  const sheet = book.addSheet(text.name, [widths.id, place, 19, 17, 11, 16, 16, 16, 11]);
  addFixedHead(sheet, fixed, text.title, text.assumption);
  addLeftOut(sheet, leftOut.length, lang);
  addObligations(sheet, obligations, lang);
  for (const warning of passedOver(network, lang)) addWarning(sheet, warning);
  if (plan) addTiers(sheet, plan, network, lang);
  else addParagraph(sheet, text.noBudget);
  sheet.addGap();
  const hasCandidates = ranking.some(tierOf);
  const chartArea = sheet.reserve(hasCandidates ? CHART_ROWS : 0);

  const obliged = [...obligations.limit.sections, ...obligations.diagnostics.sections];
  if (obliged.length > 0) {
    addHeading(sheet, text.obligationList);
    const work = ({ state }: SectionResult): string => text.work[state === 'limit' ? state : 'diagnostics'];
    addSections(
      sheet,
      obliged,
      work,
      (section) => (section.state === 'limit' ? section.capital : section.diagnosticsCost),
      lang,
    );
  }
  if (plan && plan.funded.length > 0) {
    addHeading(sheet, text.fundedList);
    const tier = (section: SectionResult): string => text.tiers[tierOf(section) ?? 'other'];
    addSections(sheet, plan.funded, tier, ({ capital }) => capital, lang);
  }
  // The chart's data comes under all that is printed.
  sheet.page = { ...sheet.page, printArea: { row: 0, column: 0, rows: sheet.nextRow, columns: sheet.printedColumns } };
  if (hasCandidates) addCurve(sheet, chartArea, ranking, plan, lang);
}
