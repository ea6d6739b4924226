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
import { eachRow, f, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { cellOf, nameOf, putQuantity, repeated, symbolOf, TABLE_TEXT, type Context, type NumberCell } from './context';
import type { ParameterRefs } from './parameters-sheet';

const RESULTS = ['bgp', 'ksv', 'bsv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'] as const;

export interface VerdictCells {
  /** The named results, which turn into a dash while an input is wrong. */
  readonly results: Readonly<Record<(typeof RESULTS)[number], NumberCell>>;
  readonly thresholds: readonly [NumberCell, NumberCell, NumberCell];
  readonly level: NumberCell;
  readonly state: CellRef<string>;
  readonly decision: CellRef<string>;
  /** The four states' names, mildest first, in a column. */
  readonly names: Ref;
}

export const RATIO_FORMAT = decimals(ACT_DECIMALS.ratio);
/** The columns that a label takes on the risk sheet. */
export const LABEL_COLUMNS = 4;
const STATE_COLUMNS = 4;
const THRESHOLD_DECIMALS = 6;

/** Colours a cell by the state that it shows. */
export function colourByState(sheet: Sheet, cell: Ref, lang: Lang): void {
  const own = sheet.at(cell.row, cell.column);
  for (const state of STATES) {
    sheet.highlights.push({
      area: own,
      when: f`${own}=${stateNames[lang][state]}`,
      style: { fill: STATE_FILLS[state] },
    });
  }
}

export function addVerdict(sheet: Sheet, context: Context, parameters: ParameterRefs): VerdictCells {
  const { lang, guard, act, working } = context;
  const { outcome } = context.assessment;
  const text = riskSheetText[lang];
  const { values, decisions } = parameters;
  const thresholds = [values.ratioPartly, values.ratioInoperable, values.ratioLimit] as const;
  const label = (name: string): ReturnType<typeof caption> => caption(name, STYLES.label, { columns: LABEL_COLUMNS });
  const columns = sheet.printedColumns - LABEL_COLUMNS;

  addHeading(sheet, text.verdict);
  const names = sheet.define(addStateTable(sheet, context, thresholds, decisions), {
    symbol: symbolOf(context, 'states'),
  });
  sheet.addGap();
  const style = formatted(RATIO_FORMAT, { ...STYLES.result, align: 'left' });
  const ratio = putQuantity(context, [sheet, sheet.addRow(label(text.ratio))[0].row, LABEL_COLUMNS], 'ratio', {
    style,
    columns,
  });
  working.heading(workingText[lang].state);
  const level = working.add(workingText[lang].level, {
    value: severityOf(outcome.state) + 1,
    formula: levelOf(compared(ratio), thresholds),
    symbol: symbolOf(context, 'level'),
  });
  const handles = {
    rtc: cellOf(context, 'rtc'),
    rpr: cellOf(context, 'rpr'),
    thresholds: parameters.thresholds,
    level,
  };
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
  sheet.highlights.push({
    area: sheet.at(names.row, 0, names.rows, sheet.printedColumns),
    when: f`${eachRow(sheet.at(names.row, names.column))}=${state}`,
    style: { fill: COLORS.header, bold: true },
  });
  working.heading(workingText[lang].results);
  const results = recordOf(RESULTS, (key) => {
    const cell = cellOf(context, key);
    return working.add(symbolOf(context, key), { value: cell.value, formula: guard.result(cell), name: nameOf(key) });
  });
  return { results, thresholds, level, state, decision, names };
}

export const longest = (texts: readonly string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

function addStateTable(
  sheet: Sheet,
  { lang }: Context,
  thresholds: VerdictCells['thresholds'],
  decisions: ParameterRefs['decisions'],
): Ref {
  const text = riskSheetText[lang];
  const shown = (cell: NumberCell): LiveText => numberText(cell, cell.value, THRESHOLD_DECIMALS, lang);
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
