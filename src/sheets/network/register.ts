/** The ranked register: a row of live formulas for every section, made only while it is written, and then the other rows. */
import type { Profile } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt, oncePer, sum } from '../../core/lists';
import { assessmentOf, type Network, type SectionResult } from '../../core/network/network';
import type { Plan } from '../../core/network/plan';
import { sheetText } from '../../i18n/common/sheet';
import { noteTitles } from '../../i18n/condition/notes';
import { UserError } from '../../i18n/errors';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { liveText } from '../../i18n/records/live';
import { isOpen } from '../../input/questions';
import type { Place } from '../../input/read-register';
import { ORDER, REGISTER_NAME } from '../../input/saved/keys';
import { placeKey } from '../../input/table/problems';
import type { NetworkStudy } from '../../study/study';
import { caption, header } from '../common/blocks';
import { NO, YES } from '../common/inputs';
import { COLORS, STATE_FILLS, STYLES } from '../common/theme';
import { isOverdue } from '../condition/schedule';
import type { Book } from '../model/book';
import { eachColumn, eachRow, f, span } from '../model/formula';
import type { CellStyle, Formula, Ref, TableRow } from '../model/model';
import type { Sheet } from '../model/sheet';
import { plainSymbols } from '../model/symbols';
import { rowChecks } from './columns/checks';
import { isChoice, LOOKS, RowCells, type Setup } from './columns/column';
import { inputColumns, nameColumns } from './columns/inputs';
import { leakColumns } from './columns/leaks';
import { lifeColumns, lifeOf } from './columns/life';
import { notesColumns } from './columns/notes';
import { dueColumn, fixedColumns, levelColumn, verdictColumns } from './columns/results';
import { oldPriceCounts, parameterColumns, stepColumn } from './columns/risks';
import { scoreColumns } from './columns/scores';
import { changeColumns, CODES, freshnessColumns, watchConstants } from './columns/staleness';
import { digest, digestOf } from './columns/working-sheet';
import { doubtsOfRecords, splitDerived } from './derived';
import { shownFor } from './given';
import type { NameWidths } from './lists';
import { keyOfInput, leftOutCell, markOf, savedColumns, type LeftOut, type SavedColumn } from './saved';
import { isPrinted, variantKey, type Listed, type SheetRow } from './shape';

const FROZEN_COLUMNS = 2;
const MAX_COLUMNS = 16_384;
const INPUT_HEADER: CellStyle = { ...STYLES.header, fill: COLORS.input };
const BAND: CellStyle = { ...STYLES.heading, wrap: false };

export interface RegisterContent {
  readonly network: Network<SheetRow>;
  /** The network's sections, ranked. */
  readonly ranking: readonly SectionResult<SheetRow>[];
  readonly plan?: Plan;
  readonly life: LifeSettings;
  /** The rows that have no result. */
  readonly leftOut: readonly LeftOut[];
  /** All rows, in the order of the company's register. */
  readonly inOrder: readonly Listed[];
  readonly widths: NameWidths;
}

/** The range of a column's rows, by its key. It takes in the rows that have no result, where it is empty. */
export type RegisterRanges = (key: string) => Ref;

/** From left to right. The verdict is printed with the first of the inputs, and the working is collapsed. */
const PARTS = ['verdict', 'inputs', 'own', 'result', 'working'] as const;
type Parts = Record<(typeof PARTS)[number], SavedColumn[]> & {
  /** Stands in for the column of that key, where prices do not vary by row. */
  readonly oldPrices?: Ref;
  /** The columns from which the fixed ones were taken. */
  readonly method: readonly SavedColumn[];
};

function layOut(
  setup: Setup,
  study: NetworkStudy,
  { network, plan, leftOut, inOrder, widths }: RegisterContent,
): Parts {
  const text = registerSheetText[setup.lang];
  const [names, inputs] = [nameColumns(setup, widths), inputColumns(setup)];
  const { spare, own, places } = savedColumns(study, leftOut, inOrder, [...names, ...inputs], setup.lang);
  const derived = splitDerived([...inputs, ...spare], study, setup);
  const unread = [...derived.inputs.slice(inputs.length).filter(({ isDerived }) => !isDerived), ...derived.own];
  const oldPrices = oldPriceCounts(setup);
  const checks = rowChecks(inputs, setup);
  const notes = notesColumns(setup, network, checks.complaint);
  const due = dueColumn(setup);
  const steps = [
    ...parameterColumns(setup),
    ...scoreColumns(setup),
    stepColumn('pavPr', text.pavPr, LOOKS.probability),
    levelColumn(setup),
  ];
  const fixed = fixedColumns(setup, plan);
  const life = lifeColumns(setup);
  const { state, ratio, rtc, rpr, pavTc } = verdictColumns(setup);
  const provisional = study.questions.some(isOpen) ? [fixed.provisional] : [];
  return {
    verdict: [fixed.rank, ...names, state, ...provisional, ...life.beside, ratio, rtc, rpr, due, notes.shown],
    inputs: [...derived.inputs.filter((column) => !unread.includes(column)), ...unread],
    own,
    result: [pavTc, ...leakColumns(study, setup.lang), fixed.mainFactors, ...(plan ? [fixed.inPlan] : []), ...places],
    working: [
      ...checks.columns,
      ...steps,
      ...life.working,
      ...('key' in oldPrices ? [oldPrices] : []),
      notes.built,
      ...derived.built,
      ...changeColumns(inputs, setup),
      ...freshnessColumns(setup, doubtsOfRecords(setup, study, unread)),
    ],
    oldPrices: 'key' in oldPrices ? undefined : oldPrices,
    method: [...steps, ratio, rtc, rpr, pavTc, due],
  };
}

function addHighlights(sheet: Sheet, range: RegisterRanges, cell: (key: string) => Ref, { tables, lang }: Setup): void {
  const highlight = (key: string, when: Formula, style: CellStyle): number =>
    sheet.highlights.push({ area: range(key), when, style });
  const alarm = { fill: COLORS.errorFill, color: COLORS.error };
  highlight('state', f`${cell('state')}=${registerSheetText[lang].staleState}`, alarm);
  STATES.forEach((state, index) => highlight('state', f`${cell('level')}=${index + 1}`, { fill: STATE_FILLS[state] }));
  for (const key of ['state', 'notes'])
    highlight(key, f`NOT(OR(ISNUMBER(${cell('level')}),ISBLANK(${cell('level')})))`, alarm);
  highlight('notes', f`ISNUMBER(FIND(${noteTitles[lang]['leaks-discounted']},${cell('notes')}))`, {
    fill: COLORS.assumed,
  });
  const faded = { color: COLORS.muted, fill: COLORS.errorFill };
  sheet.highlights.push({ area: span(range('fault'), range('level')), when: f`${cell('fault')}<>0`, style: faded });
  highlight('due', isOverdue(cell('due'), tables.asOf), { color: COLORS.error, bold: true });
}

/** The keys, the titles and the headings. Returns the row of headings. */
function addHead(sheet: Sheet, { lang, style }: Book, parts: Parts): number {
  const text = registerSheetText[lang];
  const columns = PARTS.flatMap((part) => parts[part]);
  sheet.addRow(...columns.map((column) => ({ value: markOf(column), style: STYLES.mark })));
  const across = { columns: sheet.printedColumns };
  const hint = style === 'values' ? sheetText[lang].valuesHint : sheetText[lang].inputsHint;
  sheet.addRow(caption(text.title, STYLES.title, across));
  const [{ row: hintRow }] = sheet.addRow(
    caption(`${hint} ${text.fixedHint} ${text.savedHint}`, STYLES.remark, across),
  );
  for (const part of PARTS) {
    const [first] = parts[part];
    const column = Math.max(first ? columns.indexOf(first) : 0, sheet.printedColumns);
    if (first && part !== 'verdict') sheet.put(hintRow, column, caption(text.bands[part], BAND));
  }
  const headerRow = sheet.nextRow;
  const inputs = new Set([...parts.inputs, ...parts.own]);
  sheet.addRow(
    ...columns.map((column, index) => {
      const { heading, isPlain } = column;
      const cell = isPlain
        ? { value: heading, style: inputs.has(column) && !column.isDerived ? INPUT_HEADER : STYLES.header }
        : header(heading);
      return index === 1 ? { ...cell, name: REGISTER_NAME } : cell;
    }),
  );
  return headerRow;
}

type Formulas = Readonly<Record<number, Formula | null>>;

/** Rows without a result have no formulas but their counts: only the reader can tell whether one has been put right. */
function addLeftOut(
  sheet: Sheet,
  columns: readonly SavedColumn[],
  rows: readonly LeftOut[],
  setup: Setup,
  { profiles }: Network,
): void {
  const cells = columns.map((column) => leftOutCell(column, setup.lang));
  const first = sheet.nextRow;
  const cell = (key: string): Ref =>
    eachRow(
      sheet.at(
        first,
        columns.findIndex((column) => column.key === key),
      ),
    );
  const countsOf = oncePer((profile: Profile): Formulas => {
    const row = new RowCells({ profile, usesTables: false }, setup, cell);
    return columns.map(({ isDerived, formula }) => (isDerived && formula?.(row)) || null);
  });
  const rowAt = (index: number): TableRow => {
    const row = itemAt(rows, index);
    const { kind, history } = row.source.section;
    return { values: cells.map((own) => own(row)), formulas: history && countsOf(profiles[kind]) };
  };
  if (rows.length > 0)
    sheet.addTable({ rowCount: rows.length, columns: columns.map(({ style }) => ({ style })), rowAt });
}

/** The totals of the inputs read no formula of the register, so they see an edit even after values are pasted over those. */
function watchInputs(
  { inputs }: Parts,
  range: RegisterRanges,
  { shape, working, lang }: Setup,
  { ranking, leftOut }: RegisterContent,
): void {
  for (const column of inputs.filter(({ input }) => input)) {
    const { key, heading } = column;
    const values = [...ranking.map(shownFor(keyOfInput(key) ?? '')), ...leftOut.map(leftOutCell(column, lang))];
    // With only two answers, the count of one tells the other's.
    const words = isChoice(column) ? [YES, ...(shape.hasUnknown ? [NO] : [])] : [];
    working.watch('totals', heading, digest(range(key), words), digestOf(values, words));
  }
}

export function addRegister(book: Book, setup: Setup, study: NetworkStudy, content: RegisterContent): RegisterRanges {
  const { network, ranking, life, leftOut } = content;
  const parts = layOut(setup, study, content);
  const columns = PARTS.flatMap((part) => parts[part]);
  if (columns.length > MAX_COLUMNS) throw new UserError((lang) => networkText[lang].tooWide(parts.own.length));
  const sheet = book.addSheet(
    registerSheetText[book.lang].name,
    columns.map(({ width }) => width),
  );
  sheet.printedColumns = parts.verdict.length + setup.shape.facts.filter(isPrinted).length;
  sheet.collapsedFrom = columns.length - parts.working.length;
  const headerRow = addHead(sheet, book, parts);
  const rowCount = ranking.length + leftOut.length;

  const positions = new Map(columns.map(({ key }, index) => [key, index]));
  const at = (key: string, rows: number): Ref => {
    const column = positions.get(key);
    if (column === undefined) throw new RangeError(`No column ${key}`);
    return sheet.at(headerRow + 1, column, rows);
  };
  const cell = (key: string): Ref => eachRow(at(key, 1));
  const range: RegisterRanges = (key) => (key === 'oldPrices' && parts.oldPrices) || at(key, Math.max(rowCount, 1));

  const formulas = [...setup.shape.variants].map(([key, variant]) => {
    const row = new RowCells(variant, setup, (key) => eachColumn(cell(key)));
    const own = columns.map(({ formula }) => formula?.(row));
    watchConstants(
      row,
      parts.method.map((column) => own[columns.indexOf(column)]),
    );
    return [key, own.map((formula) => formula ?? null)] as const;
  });
  const [[, commonest], ...others] = formulas as [(typeof formulas)[number], ...typeof formulas];
  const ownFormulas = new Map<string, Formulas>(others);
  const rowAt = (index: number): TableRow => {
    const own = itemAt(ranking, index);
    const entry = {
      rank: index + 1,
      result: own,
      assessment: assessmentOf(own, network),
      life: lifeOf(own.source, life),
    };
    return { values: columns.map(({ value }) => value(entry)), formulas: ownFormulas.get(variantKey(own)) };
  };
  const tableColumns = columns.map(({ style }, index) => ({ style, formula: commonest[index] ?? undefined }));
  if (ranking.length > 0) sheet.addTable({ rowCount: ranking.length, columns: tableColumns, rowAt });
  addLeftOut(sheet, columns, leftOut, setup, network);
  watchInputs(parts, range, setup, content);
  // The notes and the schedule were fixed for this date, whether or not a row's formulas read it.
  setup.working.watchCell('constants', setup.tables.asOf);
  // This total sees a risk that is typed over its formula, which no row's checksum does.
  const ratios = sum(ranking.map(({ ratio }) => ratio));
  setup.working.watch('totals', plainSymbols(registerSheetText[book.lang].ratio), f`SUM(${range('ratio')})`, ratios);
  if (setup.bySection)
    setup.working.watch('records', liveText[book.lang].renamed, f`COUNTIF(${range('edited')},${CODES.renamed})`, 0);

  for (const { key, input } of parts.inputs) {
    if (input?.validation) sheet.validations.push({ ...input.validation, area: range(key) });
  }
  addHighlights(sheet, range, cell, setup);
  sheet.frozen = { rows: headerRow + 1, columns: FROZEN_COLUMNS };
  sheet.filter = sheet.at(headerRow, 0, rowCount + 1, columns.length);
  const printArea = { row: 1, column: 0, rows: headerRow + rowCount, columns: sheet.printedColumns };
  sheet.page = { landscape: true, printArea, repeatRows: { row: headerRow, rows: 1 } };
  return range;
}

/** Gives the number of the row in which a row of the source stands on this sheet. */
export function rowFinder(
  range: RegisterRanges,
  { ranking, leftOut }: RegisterContent,
): (place: Place) => number | undefined {
  const first = range(ORDER).row + 1;
  let rows: Map<string, number> | undefined;
  return (place) => {
    rows ??= new Map([...ranking, ...leftOut].map(({ source }, index) => [placeKey(source), first + index]));
    return rows.get(placeKey(place));
  };
}
