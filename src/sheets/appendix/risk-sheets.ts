/** The two sheets of figures, from the scores to the risks. */
import { FORMULA_LINES, probabilitySheetText, riskSheetText } from '../../i18n/appendix/risk';
import { symbolFor, unitNames } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { addHeading, addRemark, caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { onlyIf } from '../common/live-text';
import { decimals, FORMATS, STYLES } from '../common/theme';
import { inForce } from '../condition/score';
import { failureCount, isCount, type Count, type Quantity } from '../condition/steps';
import { f } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { cellOf, overrideOf, quantityCell, repeated, type NumberCell, type Page } from './context';
import { addSheetTitle, figure } from './layout';

type Operand = Quantity | Count | 'ksvAfter';

function figureCell(page: Page, key: Operand, ksvAfter: NumberCell, spec: Partial<CellSpec<number>>): CellSpec<number> {
  const { assessment } = page;
  if (key === 'ksvAfter') return { ...repeated(ksvAfter, {}), ...spec };
  if (isCount(key)) return { ...failureCount(key, assessment, (own) => cellOf(page, own)), ...spec };
  const repairs = key === 'bgpAfterRepairs' && {
    value: assessment.outcome[key],
    formula: inForce(overrideOf(page, key), cellOf(page, 'bgpAfter')),
  };
  return quantityCell(page, key, { ...repairs, ...spec });
}

const SYMBOL_HEADER: CellStyle = { ...STYLES.header, size: 11, bold: false, wrap: false };
const UNIT: CellStyle = { ...STYLES.number, size: 8, italic: true };

type ProbabilityColumn = readonly [symbol: string, width: number, format: string, now: Quantity, after?: Operand];

/** Each column's symbol, width and format; what it shows now, and after overhaul where that differs. */
const COLUMNS: readonly ProbabilityColumn[] = [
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

/** Вероятность аварии: the published table's twenty columns, with a row for each variant of operation. */
export function addProbabilityTable(page: Page, ksvAfter: NumberCell): void {
  const { sheet, lang, assessment, guard } = page;
  const { kind } = assessment.section;
  const text = probabilitySheetText[lang];
  const addVariant = (label: string, result: 'pavTc' | 'pavPr'): void => {
    const [{ row }] = sheet.addRow(caption(label, { ...STYLES.centered, size: 8 }));
    sheet.setHeight(row, 38);
    COLUMNS.forEach(([, , format, now, after = now], index) => {
      const shown = result === 'pavTc' ? now : after;
      const spec = { style: figure(format, shown === result), key: [result, auditKey(now)] } as const;
      sheet.put(row, 1 + index, figureCell(page, shown, ksvAfter, spec));
    });
  };

  addSheetTitle(page, text.title(kindTerms[lang][kind].ofPipelines));
  sheet.setHeight(sheet.nextRow, 26);
  sheet.addRow(header(text.variant), ...COLUMNS.map(([symbol]) => caption(symbolFor(symbol, kind), SYMBOL_HEADER)));
  addVariant(text.running, 'pavTc');
  addVariant(text.overhauled, 'pavPr');

  addHeading(sheet, text.formulas);
  for (const line of FORMULA_LINES.probability) addFormulaLine(sheet, symbolFor(line, kind));
  addRemark(sheet, text.legend);
  const isPerKm = f`${cellOf(page, 'otherLeaksPerKm')}=${YES}`;
  const perKm = onlyIf(isPerKm, assessment.parameters.otherLeaksPerKm, text.perKm);
  sheet.addRow({ ...perKm, formula: guard.note(perKm.formula), style: STYLES.remark, columns: sheet.printedColumns });
}

export const RISK_WIDTHS = [9, 10.5, 8, 8, 10.5, 9, 8, 9, 10, 9, 10.5, 9, 9, 9, 12, 9, 14];

type Column = readonly [symbol: string, unit: keyof typeof unitNames.ru, format: string, shown: Operand, key?: string];

const RUNNING: readonly Column[] = [
  ['B_{уч}', 'none', decimals(3), 'bgp'],
  ['k_{св}', 'none', '0.0##', 'ksv'],
  ['B_{уч}^{тс}', 'none', decimals(2), 'bsv'],
  ['B^{ср}', 'none', decimals(3), 'bAvg'],
  ['ω_{#1}^{ср}', 'rate', decimals(5), 'omega1'],
  ['ω_{#2}^{ср}', 'rate', '0.000##', 'omega2'],
  ['L_{уч}', 'length', '0.0##', 'length'],
  ['ω_{#1}^{тс}', 'rate', decimals(5), 'rate1Tc'],
  ['n_{#1}^{тс}', 'count', decimals(4), 'count1Tc'],
  ['ω_{#2}^{тс}', 'rate', decimals(2), 'rate2Tc'],
  ['n_{#2}^{тс}', 'count', decimals(3), 'count2Tc'],
  ['T_{отс}', 'years', 'General', 'years'],
  ['З_{#1}', 'each', FORMATS.whole, 'cost1'],
  ['З_{#2}', 'each', FORMATS.whole, 'cost2'],
  ['У_{ав}', 'rub', FORMATS.whole, 'damage'],
  ['P_{ав}^{тс}', 'none', decimals(6), 'pavTc'],
  ['R^{тс}', 'rub', FORMATS.whole, 'rtc', 'risk'],
];

/** The published block leaves three columns empty; the first of them shows δ, which its formula needs. */
const OVERHAULED: readonly Column[] = [
  ['З_{тд}', 'perKm', FORMATS.whole, 'costDiagnosis'],
  ['З_{пир}', 'perKm', FORMATS.whole, 'costDesign'],
  ['k_{пир}', 'fraction', '0.0##', 'kDesign'],
  ['L_{уч}', 'length', '0.0##', 'length'],
  ['З_{кр}', 'perKm', FORMATS.whole, 'costOverhaul'],
  ['B_{уч}', 'none', decimals(3), 'bgpAfterRepairs', 'bgp'],
  ['k_{св}', 'none', '0.0##', 'ksvAfter', 'ksv'],
  ['B_{уч}^{пр}', 'none', decimals(3), 'bgpAfterRepairs', 'bsv'],
  ['ω_{#1}^{пр}', 'rate', decimals(5), 'rate1Pr'],
  ['n_{#1}^{пр}', 'count', decimals(5), 'count1Pr'],
  ['ω_{#2}^{пр}', 'rate', decimals(5), 'rate2Pr'],
  ['n_{#2}^{пр}', 'count', decimals(5), 'count2Pr'],
  ['P_{ав}^{пр}', 'none', decimals(6), 'pavPr'],
  ['δ_{уч}', 'fraction', '0.0##', 'share'],
  ['R^{пр}', 'rub', FORMATS.whole, 'rpr', 'risk'],
];

/** Риск отказов: the published table's two blocks, R_тс and R_пр. */
export function addRiskBlocks(page: Page, ksvAfter: NumberCell): void {
  const { sheet, lang } = page;
  const { section } = page.assessment;
  const text = riskSheetText[lang];
  const addBlock = (heading: string, block: readonly Column[], result: 'rtc' | 'rpr'): void => {
    addHeading(sheet, heading);
    const row = sheet.nextRow + 2;
    block.forEach(([symbol, unit, format, shown, key = shown.replace(/(Tc|Pr)$/, '')], column) => {
      // The result takes the columns that are left.
      const columns = shown === result ? RISK_WIDTHS.length - column : 1;
      sheet.put(row - 2, column, caption(symbolFor(symbol, section.kind), SYMBOL_HEADER, { columns }));
      sheet.put(row - 1, column, caption(unitNames[lang][unit] || '–', UNIT, { columns }));
      const spec = { style: figure(format, shown === result), key: [result, key], columns } as const;
      sheet.put(row, column, figureCell(page, shown, ksvAfter, spec));
    });
    sheet.setHeight(row - 2, 22);
    sheet.setHeight(row, 20);
    sheet.nextRow = row + 1;
    addFormulaLine(sheet, symbolFor(FORMULA_LINES[result], section.kind));
  };

  addSheetTitle(page, text.title(kindTerms[lang][section.kind].ofPipelines));
  addBlock(text.running, RUNNING, 'rtc');
  addBlock(text.overhauled, OVERHAULED, 'rpr');
}

function addFormulaLine(sheet: Sheet, line: string): void {
  sheet.setHeight(sheet.nextRow, 21);
  sheet.addRow(caption(line, { align: 'left' }, { columns: sheet.printedColumns }));
}
