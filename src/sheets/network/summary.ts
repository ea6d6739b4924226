/** The summary, whose counts and sums are formulas over the register. Those of the notes are fixed, as the notes are. */
import { NOTE_CODES } from '../../core/condition/notes';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { offScalePricesOf } from '../../core/condition/plausibility';
import { STATES } from '../../core/condition/state';
import { NOT_NEGATIVE } from '../../core/limits';
import type { Network, SectionResult } from '../../core/network/network';
import { networkNotesOf } from '../../core/network/notes';
import { doubtText, noteText, noteTitles, priceNote } from '../../i18n/condition/notes';
import { formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { lifeText } from '../../i18n/life/terms';
import { describeNetworkNotes } from '../../i18n/network/notes';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { tablesText } from '../../i18n/network/tables';
import { BUDGET_NAME, ORDER } from '../../input/saved/keys';
import { countLeftOut } from '../../input/table/problems';
import { group, hint, partsOf } from '../../report/model';
import { recordsReport, stateTable } from '../../report/network';
import { overdueCount, type NetworkProblem } from '../../study/problems';
import { describeOpen } from '../../study/questions';
import type { NetworkStudy } from '../../study/study';
import {
  addDoubts,
  addHeaderRow,
  addHeading,
  addLiveLine,
  addParagraph,
  addRemark,
  addTitle,
  addWarning,
  caption,
} from '../common/blocks';
import { dateValue, numberRule } from '../common/inputs';
import { CAUTION, FORMATS, formatted, STATE_COLORS, STATE_FILLS, STYLES } from '../common/theme';
import { countOffScale } from '../condition/calls';
import type { Book } from '../model/book';
import { f, join, spanAll } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addFigures, addReport } from '../report';
import { inputKey } from './columns/column';
import type { WorkingSheet } from './columns/working-sheet';
import { addStalenessLine, FIGURES } from './lists';
import { missingProfiles } from './problems';
import type { RegisterRanges } from './register';
import type { Tables } from './tables';

interface Built extends Pick<SummarySources, 'register' | 'working'> {
  /** Assessed or not. */
  readonly rowCount: number;
  readonly budget: CellRef<number | null>;
}

/** So many rows under the register are watched. Rows that are added at its end fill these first. */
const WATCHED_ROWS = 1000;

/** From the headings down, so that a row put in above the first falls inside it too. */
const watched = (range: Ref): Ref => ({ ...range, row: range.row - 1, rows: 1 + range.rows + WATCHED_ROWS });

/**
 * Every row was built with its own number in the register's order. So a row without one was typed in, a number too many
 * came with a copied row, and a number too few went with a deleted one. Their sum shows where the last two cancel out.
 */
function rowChanges({ register, rowCount }: Built): Record<'typed' | 'numbered' | 'swapped', Formula> {
  const column = (key: string): Ref => watched(register(key));
  const [order, id, length] = [column(ORDER), column(inputKey('id')), column(inputKey('length'))];
  return {
    typed: f`IFERROR(SUMPRODUCT((${order}="")*(1-(${id}="")*(${length}=""))),1)`,
    numbered: f`COUNT(${order})-${rowCount}`,
    swapped: f`IF(AND(COUNT(${order})=${rowCount},SUM(${order})<>${(rowCount * (rowCount + 1)) / 2}),1,0)`,
  };
}

/** Tells when the sheets of fixed values no longer match the register. The steps stand in the columns that the sheet does not print. */
function addStaleness(sheet: Sheet, { style, lang }: Book, built: Built): Ref | undefined {
  if (style === 'values') return undefined;
  const text = networkText[lang];
  const { register, working, budget } = built;
  const { edits } = working;
  let row = 0;
  const step = (label: string, formula: Formula): Ref =>
    sheet.putRow(row++, sheet.printedColumns + 1, [
      { value: label, style: STYLES.listItem },
      { value: 0, formula, style: STYLES.listItem },
    ])[1];
  const { typed, numbered, swapped } = rowChanges(built);
  const added = step(text.since.added, f`${typed}+MAX(0,${numbered})+${swapped}`);
  const deleted = step(text.since.deleted, f`MAX(0,-(${numbered}))+${swapped}`);
  const changed = step(text.since.changed, f`SUM(${register('changed')})`);
  const isSameBudget =
    budget.value === null ? f`ISBLANK(${budget})` : f`IFERROR(ABS(${budget}-${budget.value})<0.005,FALSE)`;

  const state = register('state');
  const { staleState, orWorse } = registerSheetText[lang];
  const unsure = step(text.since.unsure, f`COUNTIF(${state},${staleState})+COUNTIF(${state},${`*${orWorse}`})`);
  // The first that holds is shown. The sentences are too long to stand in one formula.
  const cases = [
    [f`${added}+${deleted}>0`, text.rowsMoved],
    [f`${unsure}+${edits.records}>0`, text.unsure],
    [f`${changed}>0`, text.stale],
    [f`${edits.constants}+${edits.totals}>0`, text.unfollowed],
    [f`NOT(${isSameBudget})`, text.budgetMoved],
  ] as const;
  const formula = cases.reduceRight(
    (rest, [when, value]) => f`IF(${when},${working.addFigures('', { value, style: STYLES.listItem })},${rest})`,
    f`${text.fresh}`,
  );
  return addStalenessLine(sheet, formula, lang);
}

/** The warning follows the general prices. One that a row's own price or a price by diameter caused stays as built. */
function addPriceScale(sheet: Sheet, { sections, profiles }: Network, tables: Tables, lang: Lang): void {
  const message = doubtText[lang].priceScale('');
  const hasOwn = ({ notes }: SectionResult): boolean =>
    notes.some(
      (note) =>
        note.code === 'price-scale' &&
        note.prices.some(({ key, price }) => price !== profiles[note.kind].parameters[key]),
    );
  const inUse = [...new Set(sections.map(({ source }) => profiles[source.section.kind]))];
  const counts = inUse.flatMap((profile) => {
    const cells = PRICE_KEYS.flatMap((key) => tables.parameters.get(profile)?.[key] ?? []);
    return cells.length === PRICE_KEYS.length ? [countOffScale(spanAll(cells), spanAll(tables.oldPrices))] : [];
  });
  const isFixed = sections.some(hasOwn);
  const holds = isFixed || inUse.some(({ parameters }) => offScalePricesOf(parameters).length > 0);
  const formula = f`IF(IFERROR(${join('+', [Number(isFixed), ...counts])},0)>0,${message},"")`;
  addLiveLine(sheet, { value: holds ? message : '', formula }, { style: CAUTION, roomFor: message });
}

const PRINTED_WIDTHS = [36, 11, 13, 19, 11, 12];
/** A gap, and the steps of the check for staleness. */
export const SUMMARY_WIDTHS = [...PRINTED_WIDTHS, 4, 22, 10];
const CHART_ROWS = 11;
const RISK_COLUMN = 3;

interface SummarySources {
  readonly book: Book;
  readonly study: NetworkStudy;
  readonly register: RegisterRanges;
  readonly tables: Tables;
  readonly working: WorkingSheet;
  /** Rows of the source that have no result. */
  readonly leftOut: number;
  readonly problems: readonly NetworkProblem[];
  /** Sections on which residual life and the state disagree; absent without damage counts. */
  readonly disagreements?: number;
}

const wrongRows = (register: RegisterRanges): Formula => f`COUNTA(${register('level')})-COUNT(${register('level')})`;

function addWarnings(sheet: Sheet, { book, study, register, tables, problems }: SummarySources): void {
  const { network } = study;
  const { lang } = book;
  const text = networkText[lang];
  const oldPrices = register('oldPrices');
  const wrong = countLeftOut(problems.filter(({ lacksProfile }) => !lacksProfile));
  if (wrong > 0) addWarning(sheet, text.leftOut(formatWhole(wrong, lang)));
  for (const line of missingProfiles(problems, lang)) addWarning(sheet, line);
  const open = describeOpen(study.questions, network, lang);
  if (open) addWarning(sheet, open);
  addDoubts(sheet, study.register.reports, lang);
  if (network.sections.length === 0) return;

  addPriceScale(sheet, network, tables, lang);
  const { defaultPrices, partialPrices } = noteText[lang];
  const someOld = f`IF(SUM(${oldPrices})=${PRICE_KEYS.length}*COUNT(${oldPrices}),${defaultPrices},${partialPrices})`;
  const prices = {
    value: priceNote(network.priceBasis, lang)?.message ?? '',
    formula: f`IF(SUM(${oldPrices})=0,"",${someOld})`,
  };
  addLiveLine(sheet, prices, { roomFor: partialPrices });

  const line = { value: '', formula: tables.guard.verdict(f`IF(${wrongRows(register)}>0,${text.wrongRows},"")`) };
  addLiveLine(sheet, line, { style: CAUTION, roomFor: text.wrongRows });
}

function addStates(sheet: Sheet, { book: { lang }, study, register }: SummarySources): void {
  const text = networkText[lang];
  const first = sheet.nextRow + 1;
  const column = (index: number): Ref => sheet.at(first, index, STATES.length);
  const allRisk = sheet.at(first + STATES.length, RISK_COLUMN);
  addFigures(sheet, stateTable(study, lang), 1, (row, at) => {
    if (row < 0) return undefined;
    const [state, isOfState] = [STATES[row], f`${register('level')},${row + 1}`];
    const total = (own: Formula): Formula => (state ? own : f`SUM(${column(at)})`);
    const sum = (key: string): Formula => total(f`SUMIF(${isOfState},${register(key)})`);
    const share = f`IF(${allRisk}>0,${sheet.at(first + row, RISK_COLUMN)}/${allRisk},0)`;
    const formulas = [total(f`COUNTIF(${isOfState})`), sum(inputKey('length')), sum('rtc'), share, sum('pavTc')];
    return { formula: formulas[at - 1], style: state && { fill: STATE_FILLS[state] } };
  });
  addRemark(sheet, text.riskHint);
  sheet.addGap();

  const pointColors = STATES.map((state) => STATE_COLORS[state]);
  sheet.charts.push({
    type: 'bar',
    title: text.chart,
    area: sheet.reserve(CHART_ROWS),
    x: {},
    y: { min: 0, numberFormat: FORMATS.whole },
    series: [
      { name: text.sections, x: column(0), y: column(1), color: STATE_COLORS.operable, pointColors, labels: true },
    ],
  });
}

function addAttention(sheet: Sheet, { book: { lang }, study, tables, register, disagreements }: SummarySources): void {
  const [text, { counts }] = [networkText[lang], networkNotesOf(study.network)];
  const addCount = (name: string, value: number, formula?: Formula): unknown =>
    sheet.addRow(caption(name), { value, formula, style: FIGURES.count });
  addHeading(sheet, text.attention);
  addHeaderRow(sheet, [text.note, text.sections]);
  for (const code of NOTE_CODES.filter((own) => counts[own] > 0)) addCount(`${noteTitles[lang][code]}*`, counts[code]);
  const overdue = f`COUNTIF(${register('due')},"<"&${tables.asOf})`;
  addCount(text.overdue, overdueCount(study), tables.guard.result(overdue));
  if (study.network.sections.length > 0) addCount(text.wrongCount, 0, wrongRows(register));
  if (disagreements === undefined) return;
  // A dash stands for a row with no result.
  addCount(lifeText[lang].disagreement, disagreements, f`COUNTIF(${register('life.disagreement')},"??*")`);
}

function budgetCell(budget: number | undefined, lang: Lang): CellSpec<number | null> {
  const { validation } = numberRule(NOT_NEGATIVE, lang);
  return { value: budget ?? null, style: formatted(FORMATS.money, STYLES.input), name: BUDGET_NAME, validation };
}

export function fillSummary(sheet: Sheet, sources: SummarySources): Ref | undefined {
  const { book, study, tables, leftOut } = sources;
  const text = networkText[book.lang];
  sheet.printedColumns = PRINTED_WIDTHS.length;
  addTitle(sheet, text.book);
  addParagraph(sheet, text.basis);
  sheet.addRow(caption(tablesText[book.lang].asOf, STYLES.label, { columns: RISK_COLUMN }), {
    value: dateValue(book.asOf),
    formula: tables.guard.result(tables.asOf),
    style: FIGURES.date,
  });
  const [, budget] = sheet.addRow(
    caption(text.budget, STYLES.label, { columns: RISK_COLUMN }),
    budgetCell(study.plan?.budget, book.lang),
  );
  const rowCount = study.network.sections.length + leftOut;
  const staleness = addStaleness(sheet, book, { ...sources, rowCount, budget });
  addWarnings(sheet, sources);
  addStates(sheet, sources);
  addAttention(sheet, sources);
  // What is true of the whole network stands here once, and not beside each section.
  const aboutAll = [describeNetworkNotes(study.network, book.lang).map(hint), recordsReport(study, book.lang)];
  if (partsOf(aboutAll).length > 0) addReport(sheet, group(text.aboutAll, aboutAll));
  return staleness;
}
