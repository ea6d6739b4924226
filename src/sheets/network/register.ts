/** The ranked register: a row of live formulas for every section, made only while it is written. */
import { STATES } from '../../core/condition/state';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt } from '../../core/lists';
import { assessmentOf, type Network, type SectionResult } from '../../core/network/network';
import type { Plan } from '../../core/network/plan';
import { noteTitles } from '../../i18n/condition/notes';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { sheetText } from '../../i18n/common/sheet';
import { caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { COLORS, STATE_FILLS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachRow, f, span, type Formula } from '../model/formula';
import type { CellStyle, Ref, TableRow } from '../model/model';
import type { Sheet } from '../model/sheet';
import { rowChecks } from './columns/checks';
import { RowCells, type Column, type Setup } from './columns/column';
import { inputColumns, nameColumns } from './columns/inputs';
import { lifeColumns, lifeOf } from './columns/life';
import { notesColumns } from './columns/notes';
import { dueColumns, fixedColumns, levelColumns, rangeColumns, verdictColumns } from './columns/results';
import { oldPricesColumn, parameterColumns, riskColumns } from './columns/risks';
import { roundedColumns, scoreColumns } from './columns/scores';
import { changeColumns } from './columns/staleness';
import { WorkingSheet } from './columns/working-sheet';
import { variantKey, type SheetRow } from './shape';

const FROZEN_COLUMNS = 2;
const BAND: CellStyle = { ...STYLES.heading, wrap: false };

export interface RegisterContent {
  readonly network: Network<SheetRow>;
  /** The network's sections, ranked. */
  readonly ranking: readonly SectionResult<SheetRow>[];
  readonly plan?: Plan;
  readonly life: LifeSettings;
}

/** The range of a column's rows, by its key. */
export type RegisterRanges = (key: string) => Ref;

/** Only `printed` is printed; `result` goes on with the rest of the results. */
function layOut(book: Book, setup: Setup, plan?: Plan): Record<'printed' | 'result' | 'inputs' | 'working', Column[]> {
  const inputs = inputColumns(setup);
  const shared = new WorkingSheet(book, inputs.length);
  const oldPrices = oldPricesColumn(setup, shared);
  const checks = rowChecks(inputs, setup, shared);
  const notes = notesColumns(setup, shared, checks.complaint);
  const due = dueColumns(setup);
  const steps = [
    ...roundedColumns(setup),
    ...parameterColumns(setup),
    ...scoreColumns(setup),
    ...riskColumns(setup),
    ...levelColumns(setup),
  ];
  const fixed = fixedColumns(setup, plan);
  const life = lifeColumns(setup);
  const [state, ...figures] = verdictColumns(setup) as [Column, ...Column[]];
  return {
    printed: [
      fixed.rank,
      ...nameColumns(setup),
      state,
      ...life.beside,
      ...figures,
      notes.shown,
      fixed.mainFactors,
      ...due,
    ],
    result: [...rangeColumns(setup), ...(plan ? [fixed.inPlan] : []), fixed.assumedAnswers, fixed.sourceRow],
    inputs,
    working: [
      ...checks.columns,
      ...steps,
      ...life.working,
      oldPrices,
      notes.built,
      ...changeColumns(inputs, [...steps, ...figures, ...due], setup, shared),
    ],
  };
}

function addHighlights(sheet: Sheet, range: RegisterRanges, cell: (key: string) => Ref, lang: Lang): void {
  const highlight = (key: string, when: Formula, style: CellStyle): number =>
    sheet.highlights.push({ area: range(key), when, style });
  const alarm = { fill: COLORS.errorFill, color: COLORS.error };
  STATES.forEach((state, index) => highlight('state', f`${cell('level')}=${index + 1}`, { fill: STATE_FILLS[state] }));
  for (const key of ['state', 'notes']) highlight(key, f`NOT(ISNUMBER(${cell('level')}))`, alarm);
  highlight('notes', f`ISNUMBER(FIND(${noteTitles[lang]['leaks-discounted']},${cell('notes')}))`, {
    fill: COLORS.assumed,
  });
  const faded = { color: COLORS.muted, fill: COLORS.errorFill };
  for (const key of ['stateMin', 'stateMax']) highlight(key, f`${cell('changed')}=1`, faded);
  sheet.highlights.push({ area: span(range('fault'), range('level')), when: f`${cell('fault')}<>0`, style: faded });
  highlight('overdue', f`${cell('overdue')}=${YES}`, { color: COLORS.error, bold: true });
}

export function addRegister(
  book: Book,
  setup: Setup,
  { network, ranking, plan, life }: RegisterContent,
): RegisterRanges {
  const text = registerSheetText[book.lang];
  const { printed, result, inputs, working } = layOut(book, setup, plan);
  const columns = [...printed, ...result, ...inputs, ...working];
  const sheet = book.addSheet(
    text.name,
    columns.map(({ width }) => width),
  );
  sheet.printedColumns = printed.length;

  const across = { columns: printed.length };
  const hint = book.style === 'values' ? sheetText[book.lang].valuesHint : sheetText[book.lang].inputsHint;
  sheet.addRow(caption(text.title, STYLES.title, across));
  const [{ row: hintRow }] = sheet.addRow(caption(`${hint} ${text.fixedHint}`, STYLES.remark, across));
  sheet.put(hintRow, printed.length + result.length, caption(text.bands.inputs, BAND));
  sheet.put(hintRow, columns.length - working.length, caption(text.bands.working, BAND));
  const headerRow = sheet.nextRow;
  sheet.addRow(
    ...columns.map(({ heading, isPlain }) => (isPlain ? { value: heading, style: STYLES.header } : header(heading))),
  );

  const positions = new Map(columns.map(({ key }, index) => [key, index]));
  const at = (key: string, rows: number): Ref => {
    const column = positions.get(key);
    if (column === undefined) throw new RangeError(`No column ${key}`);
    return sheet.at(headerRow + 1, column, rows);
  };
  const cell = (key: string): Ref => eachRow(at(key, 1));
  const range = (key: string): Ref => at(key, Math.max(ranking.length, 1));

  const formulas = [...setup.shape.variants].map(([key, variant]) => {
    const row = new RowCells(variant, setup, cell);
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

  for (const { key, input } of inputs) {
    if (input?.validation) sheet.validations.push({ ...input.validation, area: range(key) });
  }
  addHighlights(sheet, range, cell, book.lang);
  sheet.frozen = { rows: headerRow + 1, columns: FROZEN_COLUMNS };
  sheet.filter = sheet.at(headerRow, 0, ranking.length + 1, columns.length);
  sheet.page = { landscape: true, repeatRows: { row: headerRow, rows: 1 } };
  return range;
}
