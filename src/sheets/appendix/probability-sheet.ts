/** Вероятность аварии: the published table's twenty columns, with a row for each variant of operation. */
import type { Variant } from '../../core/condition/risk';
import { FORMULA_LINES, probabilitySheetText } from '../../i18n/appendix/risk';
import { symbolFor } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { addHeading, addRemark, caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { onlyIf, phrase } from '../common/live-text';
import { decimals, STYLES } from '../common/theme';
import { otherLeaksLength } from '../condition/steps';
import { f } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { OMEGA, PAV, PLEAK, PSUM } from '../condition/calls';
import { nameOf, type Context, type NumberCell } from './context';
import { FigureRow, SYMBOL_HEADER, addFormulaLine } from './figure-row';
import type { Inputs } from './inputs-sheet';
import { addSheetTitle } from './page-head';
import type { ConstantCells } from './parameters-sheet';
import type { ScoreTotals } from './score-sheet';

/** Each column's symbol and width. */
// prettier-ignore
const COLUMNS: readonly (readonly [symbol: string, width: number])[] = [
  ['ω_{#1}^{ср}', 8], ['B^{ср}', 10], ['B_{гп}', 7], ['k_{св}', 5], ['B_{гп}^{св}', 8], ['ω_{#1}^{ут}', 8],
  ['L_{гп}', 7.5], ['T_{отс}', 5.5], ['p_{#1}^{ут}', 8], ['ω_{мп}^{ут}', 8], ['p_{мп}^{ут}', 8], ['ω_{рс}^{ут}', 8],
  ['p_{рс}^{ут}', 8], ['ω_{пр}^{ут}', 8], ['p_{пр}^{ут}', 8], ['P_{Σ}^{ут}', 12], ['P_{Σ}^{м}', 6], ['p_{заг}', 6],
  ['p_{взг}', 6], ['P_{ав}', 12],
];

const KEYS =
  'omega1 bAvg bgp ksv bsv leakRate length years pLeak omegaMech pMech omegaWeld pWeld omegaOther pOther pSum pDetect pGas pIgnite pav';

export const PROBABILITY_WIDTHS = [11, ...COLUMNS.map(([, width]) => width)];

export type VariantCells = Readonly<
  Record<'leakRate' | 'pLeak' | 'pMech' | 'pWeld' | 'pOther' | 'pSum' | 'pav', NumberCell>
>;

export interface ProbabilityCells {
  readonly tc: VariantCells;
  readonly pr: VariantCells;
}

interface Sources {
  readonly inputs: Inputs;
  readonly constants: ConstantCells;
  readonly totals: ScoreTotals;
}

export function addProbabilityTable(
  sheet: Sheet,
  context: Context,
  { inputs, constants, totals }: Sources,
): ProbabilityCells {
  const { lang, assessment, guard } = context;
  const { kind } = assessment.section;
  const text = probabilitySheetText[lang];

  const addVariant = (
    label: string,
    variant: Variant,
    scores: readonly [NumberCell, NumberCell],
    name: 'pavTc' | 'pavPr',
  ): VariantCells => {
    const [{ row: index }] = sheet.addRow(caption(label, { ...STYLES.centered, size: 8 }));
    sheet.setHeight(index, 38);
    const row = new FigureRow(sheet, context, index, 1).keyed(name, KEYS);
    const omega = row.repeat(constants.omega1, decimals(5));
    const bAvg = row.repeat(constants.bAvg, decimals(7));
    const bgp = row.repeat(scores[0], decimals(3));
    const ksv = row.repeat(scores[1], '0.0##');
    const bsv = row.compute(
      bgp.value * ksv.value,
      f`${bgp}*${ksv}`,
      decimals(variant === assessment.outcome.tc ? 2 : 4),
    );
    const rate = row.compute(variant.leakRate, OMEGA(omega, bsv, bAvg), decimals(5));
    const length = row.repeat(inputs.length, '0.00#');
    const years = row.repeat(constants.years, 'General');
    const pLeak = row.compute(variant.pLeak, PLEAK(rate, length, years), decimals(5));
    const otherLength = otherLeaksLength(constants.otherLeaksPerKm, length);
    const addCause = (average: NumberCell, p: number): NumberCell =>
      row.compute(p, PLEAK(row.repeat(average, decimals(5)), otherLength, years), decimals(5));
    const pMech = addCause(constants.omegaMech, variant.pMech);
    const pWeld = addCause(constants.omegaWeld, variant.pWeld);
    const pOther = addCause(constants.omegaOther, variant.pOther);
    const pSum = row.compute(variant.pSum, PSUM(pLeak, pMech, pWeld, pOther), decimals(9));
    const pDetect = row.repeat(constants.pDetect, '0.00#');
    const pGas = row.repeat(constants.pGas, '0.00#');
    const pIgnite = row.repeat(constants.pIgnite, '0.00#');
    const pav = row.result(variant.pav, PAV(pSum, pDetect, pGas, pIgnite), decimals(8), nameOf(name));
    return { leakRate: rate, pLeak, pMech, pWeld, pOther, pSum, pav };
  };

  addSheetTitle(sheet, context, inputs, text.title(kindTerms[lang][kind].ofPipelines));
  sheet.setHeight(sheet.nextRow, 26);
  sheet.addRow(header(text.variant), ...COLUMNS.map(([symbol]) => caption(symbolFor(symbol, kind), SYMBOL_HEADER)));
  const tc = addVariant(text.running, assessment.outcome.tc, [totals.bgp, totals.ksv], 'pavTc');
  const pr = addVariant(text.overhauled, assessment.outcome.pr, [totals.bgpAfter, totals.ksvAfter], 'pavPr');

  addHeading(sheet, text.formulas);
  for (const line of FORMULA_LINES.probability) addFormulaLine(sheet, symbolFor(line, kind));
  addRemark(sheet, text.legend);
  const perKm = onlyIf(
    f`${constants.otherLeaksPerKm}=${YES}`,
    assessment.parameters.otherLeaksPerKm,
    phrase(() => text.perKm),
  );
  sheet.addRow({ ...perKm, formula: guard.note(perKm.formula), style: STYLES.remark, columns: sheet.printedColumns });
  return { tc, pr };
}
