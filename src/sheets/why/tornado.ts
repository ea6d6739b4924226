/** How the ratio answers to each parameter, as a table and a tornado chart. Mirrors `tornadoOf`. */
import { ceilingOf, DEFAULT_SWING, SWING_LIMITS, tornadoOf, type Swing } from '../../core/condition/explanation';
import type { Outcome } from '../../core/condition/outcome';
import { sheetText } from '../../i18n/common/sheet';
import { parameterTerms } from '../../i18n/condition/parameters';
import { whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { cellOf, PRINTED_INPUT, type NumberCell } from '../appendix/context';
import { addLabelledRow } from '../appendix/layout';
import { addTrial, addTrialHeader } from '../appendix/trials';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, addRemark, caption } from '../common/blocks';
import { inputCell, numberRule, placeOf, QUOTED_LENGTH } from '../common/inputs';
import { phrase } from '../common/live-text';
import { COLORS, SERIES_COLORS, STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { Formula } from '../model/model';
import type { Sheet } from '../model/sheet';

const CHART_ROWS = 30;
const FIRST_SHIFT_COLUMN = 5;
const SHIFT_FORMAT = `+${RATIO_FORMAT};-${RATIO_FORMAT};0`;

export function addTornado(sheet: Sheet, appendix: Appendix): void {
  const { lang, assessment, working } = appendix.context;
  const text = whyText[lang];
  const rule = numberRule(SWING_LIMITS, lang);
  addHeading(sheet, text.tornado);
  const [, swing] = sheet.addRow(
    caption(text.swing),
    { ...inputCell(DEFAULT_SWING as number, rule), style: PRINTED_INPUT },
    caption(sheetText[lang].assumed, { ...STYLES.small, fill: COLORS.assumed }, { columns: 2 }),
  );
  // A wrong swing voids this table alone: it has no bearing on the verdict, and so is not among the checks.
  const entered = working.keep(text.swing, swing.value, f`IF(${rule.isValid(swing)},${swing},NA())`);
  const found = {
    value: '',
    formula: f`IFERROR("«"&LEFT(${swing},${QUOTED_LENGTH})&"»",${sheetText[lang].errorValue})`,
  };
  const message = phrase(sheetText[lang].wrongInput, placeOf(swing, lang), text.swing, found, rule.allowed);
  sheet.put(swing.row, swing.column + 3, {
    value: '',
    formula: f`IF(ISNUMBER(${entered}),"",${message.formula})`,
    style: STYLES.problem,
    columns: 5,
  });

  addTrialHeader(appendix.context, text.tornado);
  addHeaderRow(sheet, [...text.tornadoColumns, ...text.shiftColumns]);
  const first = sheet.nextRow;
  const swings = tornadoOf(assessment);
  for (const parameter of swings) addSwing(sheet, appendix, parameter, entered);
  addRemark(sheet, text.tornadoOrder);

  const x = sheet.at(first, 0, swings.length);
  sheet.charts.push({
    type: 'bar',
    grouping: 'overlapped',
    title: text.tornado,
    area: sheet.reserve(CHART_ROWS),
    x: {},
    y: { title: text.shift, numberFormat: '0.00#' },
    series: [
      { name: text.lowered, x, y: sheet.at(first, FIRST_SHIFT_COLUMN, swings.length), color: SERIES_COLORS[0] },
      { name: text.raised, x, y: sheet.at(first, FIRST_SHIFT_COLUMN + 1, swings.length), color: SERIES_COLORS[1] },
    ],
  });
}

function addSwing(
  sheet: Sheet,
  appendix: Appendix,
  { key, lowValue, highValue, low, high }: Swing,
  swing: Formula,
): void {
  const { context } = appendix;
  const { name } = parameterTerms(key, context.assessment.section.kind, context.lang);
  const row = addLabelledRow(sheet, { value: name });
  const [cell, now] = [cellOf(context, key), cellOf(context, 'ratio')];
  const ceiling = ceilingOf(key);
  const raised = f`${cell}*(1+${swing})`;
  const format = cell.value >= 1000 ? '#,##0' : '0.0#####';
  const lowCell = row.compute(lowValue, f`${cell}*(1-${swing})`, format);
  const highCell = row.compute(highValue, ceiling === undefined ? raised : f`MIN(${raised},${ceiling})`, format);
  const ratioAt = (outcome: Outcome, value: Formula): NumberCell =>
    row.repeat(
      addTrial(appendix, `${name} ${outcome === low ? '↓' : '↑'}`, outcome, { [key]: value }).at('ratio'),
      RATIO_FORMAT,
    );
  for (const ratio of [ratioAt(low, lowCell), ratioAt(high, highCell)]) {
    row.compute(roundedShift(ratio.value - now.value), f`ROUND(${ratio}-${now},${SHIFT_DECIMALS})`, SHIFT_FORMAT);
  }
}

/** The shift is a difference of near-equal numbers, so its last digits are noise. */
const SHIFT_DECIMALS = 6;
const roundedShift = (shift: number): number => Number(shift.toFixed(SHIFT_DECIMALS));
