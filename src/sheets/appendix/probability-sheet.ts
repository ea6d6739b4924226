/** Вероятность аварии: the published table's twenty columns, with a row for each variant of operation. */
import { FORMULA_LINES, probabilitySheetText } from '../../i18n/appendix/risk';
import { symbolFor } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { addHeading, addRemark, caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { onlyIf, phrase } from '../common/live-text';
import { decimals, STYLES } from '../common/theme';
import type { Quantity } from '../condition/steps';
import { f } from '../model/formula';
import { cellOf, putQuantity, repeated, type NumberCell } from './context';
import { addFormulaLine, figure, SYMBOL_HEADER } from './figure-row';
import { addSheetTitle } from './page-head';
import type { TableTarget } from './table-constants';

type Shown = Quantity | 'ksvAfter';

/** Each column's symbol, width and format; what it shows now, and after overhaul where that differs. */
const COLUMNS: readonly (readonly [symbol: string, width: number, format: string, now: Quantity, after?: Shown])[] = [
  ['ω_{#1}^{ср}', 8, decimals(5), 'omega1'],
  ['B^{ср}', 10, decimals(7), 'bAvg'],
  ['B_{гп}', 7, decimals(3), 'bgp', 'bgpAfter'],
  ['k_{св}', 5, '0.0##', 'ksv', 'ksvAfter'],
  ['B_{гп}^{св}', 8, '0.00##', 'bsv', 'bgpAfter'],
  ['ω_{#1}^{ут}', 8, decimals(5), 'rate1Tc', 'leakRatePr'],
  ['L_{гп}', 7.5, '0.00#', 'length'],
  ['T_{отс}', 5.5, 'General', 'years'],
  ['p_{#1}^{ут}', 8, decimals(5), 'pLeakTc', 'pLeakPr'],
  ['ω_{мп}^{ут}', 8, decimals(5), 'omegaMech'],
  ['p_{мп}^{ут}', 8, decimals(5), 'pMech'],
  ['ω_{рс}^{ут}', 8, decimals(5), 'omegaWeld'],
  ['p_{рс}^{ут}', 8, decimals(5), 'pWeld'],
  ['ω_{пр}^{ут}', 8, decimals(5), 'omegaOther'],
  ['p_{пр}^{ут}', 8, decimals(5), 'pOther'],
  ['P_{Σ}^{ут}', 12, decimals(9), 'pSumTc', 'pSumPr'],
  ['P_{Σ}^{м}', 6, '0.00#', 'pDetect'],
  ['p_{заг}', 6, '0.00#', 'pGas'],
  ['p_{взг}', 6, '0.00#', 'pIgnite'],
  ['P_{ав}', 12, decimals(8), 'pavTc', 'pavPr'],
];

export const PROBABILITY_WIDTHS = [11, ...COLUMNS.map(([, width]) => width)];

const auditKey = (now: Quantity): string => (now === 'rate1Tc' ? 'leakRate' : now.replace(/Tc$/, ''));

export function addProbabilityTable({ sheet, context, inputs }: TableTarget, ksvAfter: NumberCell): void {
  const { lang, assessment, guard } = context;
  const { kind } = assessment.section;
  const text = probabilitySheetText[lang];
  const addVariant = (label: string, result: 'pavTc' | 'pavPr'): void => {
    const [{ row }] = sheet.addRow(caption(label, { ...STYLES.centered, size: 8 }));
    sheet.setHeight(row, 38);
    COLUMNS.forEach(([, , format, now, after = now], index) => {
      const shown = result === 'pavTc' ? now : after;
      const spec = { style: figure(format, shown === result), key: [result, auditKey(now)] } as const;
      if (shown === 'ksvAfter') sheet.put(row, 1 + index, { ...repeated(ksvAfter, spec.style), ...spec });
      else putQuantity(context, [sheet, row, 1 + index], shown, spec);
    });
  };

  addSheetTitle(sheet, context, inputs, text.title(kindTerms[lang][kind].ofPipelines));
  sheet.setHeight(sheet.nextRow, 26);
  sheet.addRow(header(text.variant), ...COLUMNS.map(([symbol]) => caption(symbolFor(symbol, kind), SYMBOL_HEADER)));
  addVariant(text.running, 'pavTc');
  addVariant(text.overhauled, 'pavPr');

  addHeading(sheet, text.formulas);
  for (const line of FORMULA_LINES.probability) addFormulaLine(sheet, symbolFor(line, kind));
  addRemark(sheet, text.legend);
  const isPerKm = f`${cellOf(context, 'otherLeaksPerKm')}=${YES}`;
  const perKm = onlyIf(
    isPerKm,
    assessment.parameters.otherLeaksPerKm,
    phrase(() => text.perKm),
  );
  sheet.addRow({ ...perKm, formula: guard.note(perKm.formula), style: STYLES.remark, columns: sheet.printedColumns });
}
