/** How the ratio answers to each parameter, as a table and a tornado chart. Mirrors `tornadoOf`. */
import { ceilingOf, DEFAULT_SWING, SWING_LIMITS, tornadoOf, type Swing } from '../../core/condition/explanation';
import type { Outcome } from '../../core/condition/outcome';
import { parameterTerms } from '../../i18n/condition/parameters';
import { whyText } from '../../i18n/condition/why';
import { sheetText } from '../../i18n/common/sheet';
import type { Appendix } from '../appendix';
import type { NumberCell } from '../appendix/context';
import { FigureRow } from '../appendix/figure-row';
import { TABLE_TEXT } from '../appendix/factor-rows';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, addRemark, caption } from '../common/blocks';
import { checkCell, complaint, inputCell, NO_RESULT, numberRule } from '../common/inputs';
import { COLORS, SERIES_COLORS, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { trialRatio } from './trial';

const CHART_ROWS = 30;
const FIRST_SHIFT_COLUMN = 5;
const SHIFT_FORMAT = `+${RATIO_FORMAT};-${RATIO_FORMAT};0`;

export function addTornado(sheet: Sheet, appendix: Appendix): void {
  const { lang, assessment, guard } = appendix.context;
  const text = whyText[lang];
  const rule = numberRule(SWING_LIMITS, lang);
  addHeading(sheet, text.tornado);
  const [, swing] = sheet.addRow(
    caption(text.swing),
    inputCell(DEFAULT_SWING as number, rule),
    caption(sheetText[lang].assumed, { ...STYLES.small, fill: COLORS.assumed }, { columns: 2 }),
  );
  const check = sheet.put(swing.row, swing.column + 3, checkCell([complaint(swing, text.swing, rule, lang)], 5));
  // A wrong swing blanks this table alone: it has no bearing on the verdict.
  const result = (formula: Formula): Formula => guard.result(f`IF(${check}="",${formula},${NO_RESULT})`);
  const context = { ...appendix.context, guard: { ...guard, result } };

  addHeaderRow(sheet, [...text.tornadoColumns, ...text.shiftColumns]);
  const first = sheet.nextRow;
  const swings = tornadoOf(assessment);
  for (const parameter of swings) {
    const [{ row }] = sheet.addRow(
      caption(parameterTerms(parameter.key, assessment.section.kind, lang).name, TABLE_TEXT),
    );
    fillSwing(new FigureRow(sheet, context, row, 1), appendix, parameter, swing);
  }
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

function fillSwing(
  row: FigureRow,
  appendix: Appendix,
  { key, lowValue, highValue, low, high }: Swing,
  swing: Formula,
): void {
  const { parameters, verdict } = appendix;
  const cell = parameters.values[key];
  const ceiling = ceilingOf(key);
  const raised = f`${cell}*(1+${swing})`;
  const format = cell.value >= 1000 ? '#,##0' : '0.0#####';
  const lowCell = row.compute(lowValue, f`${cell}*(1-${swing})`, format);
  const highCell = row.compute(highValue, ceiling === undefined ? raised : f`MIN(${raised},${ceiling})`, format);
  const ratioAt = (outcome: Outcome, value: Formula): NumberCell =>
    row.compute(outcome.ratio, trialRatio(appendix, { changed: { [key]: value } }), RATIO_FORMAT);
  for (const ratio of [ratioAt(low, lowCell), ratioAt(high, highCell)]) {
    row.compute(
      roundedShift(ratio.value - verdict.ratio.value),
      f`ROUND(${ratio}-${verdict.ratio},${SHIFT_DECIMALS})`,
      SHIFT_FORMAT,
    );
  }
}

/** The shift is a difference of near-equal numbers, so its last digits are noise. */
const SHIFT_DECIMALS = 6;
const roundedShift = (shift: number): number => Number(shift.toFixed(SHIFT_DECIMALS));
