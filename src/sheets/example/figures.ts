/** Every printed figure beside the workbook's own, and the results again from the inputs exactly as printed. */
import { assess } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { PRINTED_EXAMPLE, PRINTED_FIGURES } from '../../core/condition/published-example';
import { keysOf } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { exampleText, figureLabel } from '../../i18n/condition/example';
import { parameterTerms } from '../../i18n/condition/parameters';
import { OVERRIDE_SYMBOLS, stateNames } from '../../i18n/condition/terms';
import type { Appendix } from '../appendix';
import { STATE } from '../condition/calls';
import { computed, repeated, type NumberCell } from '../appendix/context';
import { accidentProbability, leakProbability, riskAfterOverhaul, riskIfRunning } from '../appendix/risk-formulas';
import { overridable } from '../appendix/score-sheet';
import { addHeaderRow, addHeading, addRemark, caption } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';

type FigureKey = keyof typeof PRINTED_FIGURES;
type Recomputed = Partial<Record<FigureKey, readonly [value: number, formula: Formula]>>;

const FROM_PRINTED_COLUMN = 4;
const FROM_PRINTED = assess(PRINTED_EXAMPLE, STEEL);

function ownCells({ totals, probability: { tc, pr }, risk }: Appendix): Record<FigureKey, NumberCell> {
  const [[leaksTc, otherTc], [leaksPr, otherPr]] = [risk.failuresTc, risk.failuresPr];
  // prettier-ignore
  return {
    bsv: totals.bsv,
    leakRateTc: tc.leakRate, leakRatePr: pr.leakRate, pLeakTc: tc.pLeak, pLeakPr: pr.pLeak,
    pMech: tc.pMech, pWeld: tc.pWeld, pOther: tc.pOther,
    count1Tc: leaksTc.count, rate2Tc: otherTc.rate, count2Tc: otherTc.count,
    rate1Pr: leaksPr.rate, count1Pr: leaksPr.count, rate2Pr: otherPr.rate, count2Pr: otherPr.count,
    pSumTc: tc.pSum, pSumPr: pr.pSum, pavTc: tc.pav, pavPr: pr.pav, rtc: risk.rtc, rpr: risk.rpr,
  };
}

/** Lists the four rounded inputs, and returns the results that they give as printed. */
function addRecoveredDigits(sheet: Sheet, { context, inputs, parameters, totals }: Appendix): Recomputed {
  const { lang } = context;
  const text = exampleText[lang];
  const { outcome } = FROM_PRINTED;
  const addPair = (symbol: string, printed: number, own: NumberCell): NumberCell =>
    sheet.addRow(
      caption(symbol),
      { value: printed, style: STYLES.number },
      repeated(context, own, formatted('0.00######')),
    )[1];
  const addParameter = (key: 'bAvg' | 'cost2' | 'costOverhaul'): NumberCell =>
    addPair(parameterTerms(key, 'steel', lang).symbol, FROM_PRINTED.parameters[key], parameters.values[key]);

  addHeading(sheet, text.recovered);
  addRemark(sheet, text.recoveredHint);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed]);
  const after = addPair(OVERRIDE_SYMBOLS.bgpAfter, outcome.bgpAfter, totals.bgpAfter);
  const printed = {
    bAvg: addParameter('bAvg'),
    cost2: addParameter('cost2'),
    costOverhaul: addParameter('costOverhaul'),
  };
  const operands = { ...parameters.values, ...printed, length: inputs.length };
  return {
    pSumTc: [outcome.tc.pSum, leakProbability(totals.bsv, operands)],
    pSumPr: [outcome.pr.pSum, leakProbability(after, operands)],
    pavTc: [outcome.tc.pav, accidentProbability(totals.bsv, operands)],
    pavPr: [outcome.pr.pav, accidentProbability(after, operands)],
    rtc: [outcome.rtc, riskIfRunning(totals.bsv, operands)],
    rpr: [outcome.rpr, riskAfterOverhaul(after, overridable(inputs.overrides.bgpAfterRepairs, after), operands)],
  };
}

export function addFigures(sheet: Sheet, appendix: Appendix): void {
  const { context, parameters, verdict } = appendix;
  const { lang, guard } = context;
  const text = exampleText[lang];
  const own = ownCells(appendix);
  const recomputed = addRecoveredDigits(sheet, appendix);

  addHeading(sheet, text.figures);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed, text.agrees, text.fromPrinted]);
  for (const key of keysOf(PRINTED_FIGURES)) {
    const [value, digits] = PRINTED_FIGURES[key];
    const style = formatted(key === 'rtc' || key === 'rpr' ? FORMATS.money : decimals(digits));
    const [, printed, ours] = sheet.addRow(
      caption(figureLabel(key, lang)),
      { value, style },
      repeated(context, own[key], style),
    );
    const again = recomputed[key];
    sheet.putRow(ours.row, ours.column + 1, [
      {
        value: yesNo(ours.value.toFixed(digits) === value.toFixed(digits)),
        formula: guard.result(f`IF(ROUND(${ours}-${printed},${digits})=0,${YES},${NO})`),
        style: STYLES.number,
      },
      again ? computed(context, ...again, style) : { value: null, style },
    ]);
  }

  // R_тс and R_пр are the last two figures.
  const [rtc, rpr] = [
    sheet.at(sheet.nextRow - 2, FROM_PRINTED_COLUMN),
    sheet.at(sheet.nextRow - 1, FROM_PRINTED_COLUMN),
  ];
  const stateCell = (value: string, formula: Formula): CellSpec<string> => ({
    value,
    formula: guard.result(formula),
    style: { ...STYLES.centered, size: 8 },
  });
  sheet.addRow(
    caption(riskSheetText[lang].state),
    caption(text.notPrinted, STYLES.centered),
    stateCell(verdict.state.value, verdict.state),
    { value: null, style: STYLES.number },
    stateCell(stateNames[lang][FROM_PRINTED.outcome.state], STATE(rtc, rpr, lang, parameters.thresholds)),
  );
}
