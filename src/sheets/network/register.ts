/** The ranked register: a row of live formulas for every section, made only while it is written, and then the other rows. */
import { STATES } from '../../core/condition/state';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt, sum } from '../../core/lists';
import { assessmentOf, type Network, type SectionResult } from '../../core/network/network';
import type { Plan } from '../../core/network/plan';
import { sheetText } from '../../i18n/common/sheet';
import { noteTitles } from '../../i18n/condition/notes';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { isOpen } from '../../input/questions';
import type { Place } from '../../input/read-register';
import { ORDER, REGISTER_NAME } from '../../input/saved/keys';
import { placeKey } from '../../input/table/problems';
import type { NetworkStudy } from '../../study/study';
import { caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { COLORS, STATE_FILLS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachColumn, eachRow, f, span } from '../model/formula';
import type { CellStyle, Formula, Ref, TableRow } from '../model/model';
import type { Sheet } from '../model/sheet';
import { rowChecks } from './columns/checks';
import { LOOKS, RowCells, type Column, type Setup } from './columns/column';
import { inputColumns, nameColumns } from './columns/inputs';
import { leakColumns } from './columns/leaks';
import { lifeColumns, lifeOf } from './columns/life';
import { notesColumns } from './columns/notes';
import { dueColumns, fixedColumns, levelColumns, rangeColumns, verdictColumns } from './columns/results';
import { oldPriceCounts, parameterColumns, riskColumns } from './columns/risks';
import { roundedColumns, scoreColumns } from './columns/scores';
import { changeColumns } from './columns/staleness';
import { WorkingSheet } from './columns/working-sheet';
import type { NameWidths } from './lists';
import { leftOutCell, markOf, savedColumns, splitDerived, type LeftOut, type SavedColumn } from './saved';
import { variantKey, type SheetRow } from './shape';

const FROZEN_COLUMNS = 2;
/** A wider table would print too small, so the main factors then go with the results that are not printed. */
const MAX_PRINTED_WIDTH = 255;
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
  readonly widths: NameWidths;
}

/** The range of a column's rows, by its key. It takes in the rows that have no result, where it is empty. */
export type RegisterRanges = (key: string) => Ref;

/** From left to right. Only `printed` is printed. */
const PARTS = ['printed', 'inputs', 'own', 'result', 'working'] as const;
type Parts = Record<(typeof PARTS)[number], SavedColumn[]> & {
  /** Stands in for the column of that key, where prices do not vary by row. */
  readonly oldPrices?: Ref;
};

function layOut(book: Book, setup: Setup, study: NetworkStudy, { plan, leftOut, widths }: RegisterContent): Parts {
  const [names, inputs] = [nameColumns(setup, widths), inputColumns(setup)];
  const { spare, own, places } = savedColumns(study, leftOut, [...names, ...inputs], setup.lang);
  const derived = splitDerived([...inputs, ...spare], study, setup.lang);
  const shared = new WorkingSheet(book, inputs.length);
  const oldPrices = oldPriceCounts(setup, shared);
  const checks = rowChecks(inputs, setup, shared);
  const notes = notesColumns(setup, shared, checks.complaint);
  const due = dueColumns(setup);
  const steps = [
    ...roundedColumns(setup),
    ...parameterColumns(setup),
    ...scoreColumns(setup, shared),
    ...riskColumns(setup),
    ...levelColumns(setup),
  ];
  const fixed = fixedColumns(setup, plan);
  const life = lifeColumns(setup);
  const [state, ...figures] = verdictColumns(setup) as [Column, ...Column[]];
  const printed = [
    fixed.rank,
    ...names,
    state,
    ...(study.questions.some(isOpen) ? [fixed.provisional] : []),
    ...leakColumns(study, setup.lang),
    ...life.beside,
    ...figures,
    notes.shown,
    ...due,
  ];
  const isCrowded = sum([...printed, fixed.mainFactors].map(({ width }) => width)) > MAX_PRINTED_WIDTH;
  return {
    printed: isCrowded ? printed : [...printed, fixed.mainFactors],
    result: [
      ...(isCrowded ? [{ ...fixed.mainFactors, style: LOOKS.line.style }] : []),
      ...rangeColumns(setup),
      ...(plan ? [fixed.inPlan] : []),
      fixed.assumedAnswers,
      ...places,
    ],
    inputs: [...derived.inputs, ...derived.own],
    own,
    oldPrices: 'key' in oldPrices ? undefined : oldPrices,
    working: [
      ...checks.columns,
      ...steps,
      ...life.working,
      ...('key' in oldPrices ? [oldPrices] : []),
      notes.built,
      ...derived.built,
      ...changeColumns(inputs, [...steps, ...figures, ...due], setup, shared),
    ],
  };
}

function addHighlights(sheet: Sheet, range: RegisterRanges, cell: (key: string) => Ref, lang: Lang): void {
  const highlight = (key: string, when: Formula, style: CellStyle): number =>
    sheet.highlights.push({ area: range(key), when, style });
  const alarm = { fill: COLORS.errorFill, color: COLORS.error };
  STATES.forEach((state, index) => highlight('state', f`${cell('level')}=${index + 1}`, { fill: STATE_FILLS[state] }));
  for (const key of ['state', 'notes'])
    highlight(key, f`NOT(OR(ISNUMBER(${cell('level')}),ISBLANK(${cell('level')})))`, alarm);
  highlight('notes', f`ISNUMBER(FIND(${noteTitles[lang]['leaks-discounted']},${cell('notes')}))`, {
    fill: COLORS.assumed,
  });
  const faded = { color: COLORS.muted, fill: COLORS.errorFill };
  for (const key of ['stateMin', 'stateMax']) highlight(key, f`${cell('changed')}=1`, faded);
  sheet.highlights.push({ area: span(range('fault'), range('level')), when: f`${cell('fault')}<>0`, style: faded });
  highlight('overdue', f`${cell('overdue')}=${YES}`, { color: COLORS.error, bold: true });
}

/** The keys, the titles and the headings. Returns the row of headings. */
function addHead(sheet: Sheet, { lang, style }: Book, parts: Parts): number {
  const text = registerSheetText[lang];
  const columns = PARTS.flatMap((part) => parts[part]);
  sheet.addRow(...columns.map((column) => ({ value: markOf(column), style: STYLES.key })));
  const across = { columns: sheet.printedColumns };
  const hint = style === 'values' ? sheetText[lang].valuesHint : sheetText[lang].inputsHint;
  sheet.addRow(caption(text.title, STYLES.title, across));
  const [{ row: hintRow }] = sheet.addRow(
    caption(`${hint} ${text.fixedHint} ${text.savedHint}`, STYLES.remark, across),
  );
  for (const part of PARTS) {
    const [first] = parts[part];
    if (first && part !== 'printed') sheet.put(hintRow, columns.indexOf(first), caption(text.bands[part], BAND));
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

/** Rows without a result have no formulas: only the reader can tell whether one has been put right. */
function addLeftOut(sheet: Sheet, columns: readonly SavedColumn[], rows: readonly LeftOut[], lang: Lang): void {
  if (rows.length === 0) return;
  const cells = columns.map((column) => leftOutCell(column, lang));
  sheet.addTable({
    rowCount: rows.length,
    columns: columns.map(({ style }) => ({ style })),
    rowAt: (index) => ({ values: cells.map((cell) => cell(itemAt(rows, index))) }),
  });
}

export function addRegister(book: Book, setup: Setup, study: NetworkStudy, content: RegisterContent): RegisterRanges {
  const { network, ranking, life, leftOut } = content;
  const parts = layOut(book, setup, study, content);
  const columns = PARTS.flatMap((part) => parts[part]);
  if (columns.length > MAX_COLUMNS) throw new UserError((lang) => networkText[lang].tooWide(parts.own.length));
  const sheet = book.addSheet(
    registerSheetText[book.lang].name,
    columns.map(({ width }) => width),
  );
  sheet.printedColumns = parts.printed.length;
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
    return [key, columns.map(({ formula }) => formula?.(row) ?? null)] as const;
  });
  const [[, commonest], ...others] = formulas as [(typeof formulas)[number], ...typeof formulas];
  const ownFormulas = new Map(others.map(([key, own]) => [key, { ...own }]));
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
  addLeftOut(sheet, columns, leftOut, book.lang);

  for (const { key, input } of parts.inputs) {
    if (input?.validation) sheet.validations.push({ ...input.validation, area: range(key) });
  }
  addHighlights(sheet, range, cell, book.lang);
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
