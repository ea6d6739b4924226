/** The ratio of the two risks, the table of states, and the state that follows. */
import { severityOf, STATES } from '../../core/condition/state';
import { itemAt, recordOf } from '../../core/lists';
import { ACT_DECIMALS } from '../../i18n/acts/act';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { addHeading, caption, header } from '../common/blocks';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, decimals, formatted, STATE_FILLS, STYLES } from '../common/theme';
import { compared, decisionCall, levelOf, stateCall } from '../condition/calls';
import { eachRow, f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { cellOf, nameOf, putQuantity, repeated, symbolOf, TABLE_TEXT, type Context, type NumberCell } from './context';
import type { Inputs } from './inputs-sheet';
import type { JointCells } from './joint-sheet';
import type { Page } from './layout';
import type { ParameterRefs } from './parameters-sheet';
import type { CountCells } from './risk-sheets';
import type { ScoreTable } from './score-sheet';

const RESULTS = ['bgp', 'ksv', 'bsv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'] as const;

type Thresholds = readonly [NumberCell, NumberCell, NumberCell];

export interface VerdictCells {
  /** The named results, which turn into a dash while an input is wrong. */
  readonly results: Readonly<Record<(typeof RESULTS)[number], NumberCell>>;
  readonly thresholds: Thresholds;
  readonly level: NumberCell;
  readonly state: CellRef<string>;
  readonly decision: CellRef<string>;
  /** The four states' names, mildest first, in a column. */
  readonly names: Ref;
}

/** The cells of a finished calculation, from which the notes, the Act and any further sheet are made. */
export interface Appendix extends Context {
  readonly inputs: Inputs;
  readonly parameters: ParameterRefs;
  /** Both are absent for a section that brings its own scores. */
  readonly table?: ScoreTable;
  readonly joint?: JointCells;
  readonly counts: CountCells;
  readonly verdict: VerdictCells;
  /** How many prices are still those of 2016. */
  readonly oldPrices: Formula;
}

export const RATIO_FORMAT = decimals(ACT_DECIMALS.ratio);
/** The columns that a label takes on the risk sheet. */
export const LABEL_COLUMNS = 4;
const STATE_COLUMNS = 4;
const THRESHOLD_DECIMALS = 6;

/** Colours a cell by the state that it shows. */
export function colourByState(sheet: Sheet, cell: Ref, lang: Lang): void {
  const own = sheet.at(cell.row, cell.column);
  for (const state of STATES) sheet.highlight(own, f`${own}=${stateNames[lang][state]}`, { fill: STATE_FILLS[state] });
}

export function addVerdict(page: Page, parameters: ParameterRefs): VerdictCells {
  const { sheet, lang, guard, act, working } = page;
  const { outcome } = page.assessment;
  const text = riskSheetText[lang];
  const { values, decisions } = parameters;
  const thresholds = [values.ratioPartly, values.ratioInoperable, values.ratioLimit] as const;
  const label = (name: string): ReturnType<typeof caption> => caption(name, STYLES.label, { columns: LABEL_COLUMNS });
  const columns = sheet.printedColumns - LABEL_COLUMNS;

  addHeading(sheet, text.verdict);
  const names = sheet.define(addStateTable(page, thresholds, decisions), { symbol: symbolOf(page, 'states') });
  sheet.addGap();
  const style = formatted(RATIO_FORMAT, { ...STYLES.result, align: 'left' });
  const [{ row }] = sheet.addRow(label(text.ratio));
  const ratio = putQuantity(page, [row, LABEL_COLUMNS], 'ratio', { style, columns });
  working.heading(text.state);
  const level = working.add(workingText[lang].level, {
    value: severityOf(outcome.state) + 1,
    formula: levelOf(compared(ratio), thresholds),
    symbol: symbolOf(page, 'level'),
  });
  const handles = { rtc: cellOf(page, 'rtc'), rpr: cellOf(page, 'rpr'), thresholds: parameters.thresholds, level };
  const [, state] = sheet.addRow(label(text.state), {
    value: stateNames[lang][outcome.state],
    formula: guard.verdict(stateCall(handles, names, lang)),
    style: { ...STYLES.result, align: 'left' },
    roomFor: '\n',
    columns,
    name: nameOf('state'),
  });
  const [, decision] = sheet.addRow(label(text.decision), {
    value: act.decisions[outcome.state],
    formula: guard.result(decisionCall(handles, parameters.decisionRange, lang)),
    style: STYLES.label,
    roomFor: longest(Object.values(act.decisions)),
    columns,
    name: nameOf('decision'),
  });
  colourByState(sheet, state, lang);
  const isInForce = f`${eachRow(sheet.at(names.row, names.column))}=${state}`;
  sheet.highlight(sheet.at(names.row, 0, names.rows, sheet.printedColumns), isInForce, {
    fill: COLORS.header,
    bold: true,
  });
  working.heading(workingText[lang].results);
  const results = recordOf(RESULTS, (key) => {
    const cell = cellOf(page, key);
    return working.add(symbolOf(page, key), { value: cell.value, formula: guard.result(cell), name: nameOf(key) });
  });
  return { results, thresholds, level, state, decision, names };
}

export const longest = (texts: readonly string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

function addStateTable({ sheet, lang }: Page, thresholds: Thresholds, decisions: ParameterRefs['decisions']): Ref {
  const text = riskSheetText[lang];
  const shown = (cell: NumberCell): LiveText => numberText(cell, THRESHOLD_DECIMALS, lang);
  const [partly, inoperable, limit] = [shown(thresholds[0]), shown(thresholds[1]), shown(thresholds[2])];
  const conditions = [
    phrase(text.under, partly),
    phrase(text.fromUnder, partly, inoperable),
    phrase(text.fromTo, inoperable, limit),
    phrase(text.over, limit),
  ];
  const columns = sheet.printedColumns - LABEL_COLUMNS - STATE_COLUMNS;
  sheet.addRow(
    header(text.condition, { columns: LABEL_COLUMNS }),
    header(text.state, { columns: STATE_COLUMNS }),
    header(text.decision, { columns }),
  );
  const names = STATES.map((state, index) => {
    const [condition, decision] = [itemAt(conditions, index), itemAt(decisions, index)];
    return sheet.addRow(
      { ...condition, style: TABLE_TEXT, columns: LABEL_COLUMNS },
      caption(stateNames[lang][state], TABLE_TEXT, { columns: STATE_COLUMNS }),
      { ...repeated(decision, TABLE_TEXT), columns },
    )[1];
  });
  return spanAll(names);
}
