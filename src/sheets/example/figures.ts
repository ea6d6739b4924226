/** Every printed figure beside the workbook's own, and the results again from the inputs exactly as printed. */
import { assess } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { PRINTED_EXAMPLE, PRINTED_FIGURES } from '../../core/condition/published-example';
import { keysOf } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { exampleText, figureLabel } from '../../i18n/condition/example';
import { parameterTerms } from '../../i18n/condition/parameters';
import { OVERRIDE_SYMBOLS } from '../../i18n/condition/terms';
import type { Appendix } from '../appendix';
import { cellOf, repeated, type NumberCell } from '../appendix/context';
import { addTrial, addTrialHeader, type Trial } from '../appendix/trials';
import { addHeaderRow, addHeading, addRemark, caption } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../common/theme';
import { isStep } from '../condition/steps';
import { f } from '../model/formula';
import type { Sheet } from '../model/sheet';

type FigureKey = keyof typeof PRINTED_FIGURES;

const FROM_PRINTED = assess(PRINTED_EXAMPLE, STEEL);
const RECOMPUTED = ['pSumTc', 'pSumPr', 'pavTc', 'pavPr', 'rtc', 'rpr'] as const;

function ownCell({ context, counts }: Appendix, key: FigureKey): NumberCell {
  const step = key === 'leakRateTc' ? 'rate1Tc' : key;
  return isStep(step) ? cellOf(context, step) : counts[step];
}

/** Lists the four rounded inputs, and returns the calculation from them as printed. */
function addRecoveredDigits(sheet: Sheet, appendix: Appendix): Trial {
  const { context } = appendix;
  const { lang } = context;
  const text = exampleText[lang];
  const { outcome, parameters } = FROM_PRINTED;
  const addPair = (key: 'bgpAfter' | 'bAvg' | 'cost2' | 'costOverhaul'): NumberCell =>
    sheet.addRow(
      caption(key === 'bgpAfter' ? OVERRIDE_SYMBOLS[key] : parameterTerms(key, 'steel', lang).symbol),
      { value: key === 'bgpAfter' ? outcome[key] : parameters[key], style: STYLES.number },
      repeated(cellOf(context, key), formatted('0.00######')),
    )[1];

  addHeading(sheet, text.recovered);
  addRemark(sheet, text.recoveredHint);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed]);
  addTrialHeader(context, text.sheet);
  return addTrial(appendix, text.fromPrinted, outcome, {
    bgpAfter: addPair('bgpAfter'),
    bAvg: addPair('bAvg'),
    cost2: addPair('cost2'),
    costOverhaul: addPair('costOverhaul'),
  });
}

export function addFigures(sheet: Sheet, appendix: Appendix): void {
  const { lang, guard } = appendix.context;
  const text = exampleText[lang];
  const recomputed = addRecoveredDigits(sheet, appendix);

  addHeading(sheet, text.figures);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed, text.agrees, text.fromPrinted]);
  for (const key of keysOf(PRINTED_FIGURES)) {
    const [value, digits] = PRINTED_FIGURES[key];
    const style = formatted(key === 'rtc' || key === 'rpr' ? FORMATS.money : decimals(digits));
    const [, printed, ours] = sheet.addRow(
      caption(figureLabel(key, lang)),
      { value, style },
      repeated(ownCell(appendix, key), style),
    );
    const again = RECOMPUTED.find((step) => step === key);
    sheet.putRow(ours.row, ours.column + 1, [
      {
        value: yesNo(ours.value.toFixed(digits) === value.toFixed(digits)),
        formula: guard.result(f`IF(ROUND(${ours}-${printed},${digits})=0,${YES},${NO})`),
        style: STYLES.number,
      },
      again ? repeated(recomputed.at(again), style) : { value: null, style },
    ]);
  }

  const style = { ...STYLES.centered, size: 8 };
  sheet.addRow(
    caption(riskSheetText[lang].state),
    caption(text.notPrinted, STYLES.centered),
    repeated(appendix.verdict.state, style),
    { value: null, style: STYLES.number },
    repeated(recomputed.state, style),
  );
}
