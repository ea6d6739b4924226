/** The ratio of the two risks, the table of states, and the state that follows. */
import { severityOf, STATES } from '../../core/condition/state';
import { itemAt } from '../../core/lists';
import { ACT_DECIMALS } from '../../i18n/acts/act';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { STATE_CONDITIONS, stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { addHeading, caption, header } from '../common/blocks';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, decimals, formatted, STATE_FILLS, STYLES } from '../common/theme';
import { compared, decisionCall, levelOf, stateCall } from '../condition/calls';
import { eachRow, f, rowOf, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import {
  cellOf,
  nameOf,
  quantityCell,
  RESULTS,
  symbolOf,
  TABLE_TEXT,
  type Context,
  type NumberCell,
  type Page,
} from './context';

export const RATIO_FORMAT = decimals(ACT_DECIMALS.ratio);
/** The columns that a label takes on the risk sheet. */
export const LABEL_COLUMNS = 4;
const STATE_COLUMNS = 4;
const THRESHOLD_DECIMALS = 6;

export const thresholdCells = (at: Context): [NumberCell, NumberCell, NumberCell] => [
  cellOf(at, 'ratioPartly'),
  cellOf(at, 'ratioInoperable'),
  cellOf(at, 'ratioLimit'),
];

/** Colours a cell by the state that it shows. */
export function colourByState(sheet: Sheet, cell: Ref, lang: Lang): void {
  const own = sheet.at(cell.row, cell.column);
  for (const state of STATES) sheet.highlight(own, f`${own}=${stateNames[lang][state]}`, { fill: STATE_FILLS[state] });
}

export function addVerdict(page: Page): void {
  const { sheet, lang, guard, act, working } = page;
  const { outcome } = page.assessment;
  const text = riskSheetText[lang];
  const label = (name: string): ReturnType<typeof caption> => caption(name, STYLES.label, { columns: LABEL_COLUMNS });
  const columns = sheet.printedColumns - LABEL_COLUMNS;

  addHeading(sheet, text.verdict);
  const names = sheet.define(addStateTable(page), { symbol: symbolOf(page, 'states') });
  sheet.addGap();
  const style = formatted(RATIO_FORMAT, { ...STYLES.result, align: 'left' });
  const [, ratio] = sheet.addRow(label(text.ratio), quantityCell(page, 'ratio', { style, columns }));
  working.heading(text.state);
  const level = working.add(workingText[lang].level, {
    value: severityOf(outcome.state) + 1,
    formula: levelOf(compared(ratio), thresholdCells(page)),
    symbol: symbolOf(page, 'level'),
  });
  const handles = { rtc: cellOf(page, 'rtc'), rpr: cellOf(page, 'rpr'), thresholds: cellOf(page, 'thresholds'), level };
  const [, state] = sheet.addRow(label(text.state), {
    value: stateNames[lang][outcome.state],
    formula: guard.verdict(stateCall(handles, names, lang)),
    style: { ...STYLES.result, align: 'left' },
    roomFor: '\n',
    columns,
    name: nameOf('state'),
  });
  sheet.addRow(label(text.decision), {
    value: act.decisions[outcome.state],
    formula: guard.result(decisionCall(handles, cellOf(page, 'decisions'), lang)),
    style: STYLES.label,
    roomFor: longestDecision(page),
    columns,
    name: nameOf('decision'),
  });
  colourByState(sheet, state, lang);
  const isInForce = f`${eachRow(sheet.at(names.row, names.column))}=${state}`;
  const table = sheet.at(names.row, 0, names.rows, sheet.printedColumns);
  sheet.highlight(table, isInForce, { fill: COLORS.header, bold: true });
  working.heading(workingText[lang].results);
  for (const key of RESULTS) {
    const cell = cellOf(page, key);
    working.add(symbolOf(page, key), { value: cell.value, formula: guard.result(cell), name: nameOf(key) });
  }
}

export const longestDecision = ({ act }: Context): string =>
  Object.values(act.decisions).reduce((a, b) => (b.length > a.length ? b : a));

/** Returns the four states' names, mildest first. */
function addStateTable(page: Page): Ref {
  const { sheet, lang, act } = page;
  const text = riskSheetText[lang];
  const shown = (index: number): LiveText => numberText(itemAt(thresholdCells(page), index), THRESHOLD_DECIMALS, lang);
  const columns = sheet.printedColumns - LABEL_COLUMNS - STATE_COLUMNS;
  sheet.addRow(
    header(text.condition, { columns: LABEL_COLUMNS }),
    header(text.state, { columns: STATE_COLUMNS }),
    header(text.decision, { columns }),
  );
  const names = STATES.map((state, index) => {
    const condition = phrase(STATE_CONDITIONS[state], 'Rтс / Rпр', shown(0), shown(1), shown(2));
    return sheet.addRow(
      { ...condition, style: TABLE_TEXT, columns: LABEL_COLUMNS },
      caption(stateNames[lang][state], TABLE_TEXT, { columns: STATE_COLUMNS }),
      { value: act.decisions[state], formula: rowOf(cellOf(page, 'decisions'), index), style: TABLE_TEXT, columns },
    )[1];
  });
  return spanAll(names);
}
