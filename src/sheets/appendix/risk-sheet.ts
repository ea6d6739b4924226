/** Риск отказов: the published table's two blocks, R_тс and R_пр. */
import { expectedFailures } from '../../core/condition/risk';
import { FORMULA_LINES, riskSheetText } from '../../i18n/appendix/risk';
import { symbolFor } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { addHeading, caption } from '../common/blocks';
import { decimals, FORMATS, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { OMEGA, RPR, RTC } from '../condition/calls';
import { nameOf, type Context, type NumberCell } from './context';
import { addFormulaLine, FigureRow, SYMBOL_HEADER } from './figure-row';
import type { Inputs } from './inputs-sheet';
import { addSheetTitle } from './page-head';
import type { ConstantCells } from './parameters-sheet';
import type { ProbabilityCells } from './probability-sheet';
import { overridable, type ScoreTotals } from './score-sheet';

export const RISK_WIDTHS = [9, 10.5, 8, 8, 10.5, 9, 8, 9, 10, 9, 10.5, 9, 9, 9, 12, 9, 14];

type Unit = keyof typeof riskSheetText.ru.units;
type Columns = readonly (readonly [symbol: string, unit?: Unit])[];

// prettier-ignore
const RUNNING: Columns = [
  ['B_{уч}', 'none'], ['k_{св}', 'none'], ['B_{уч}^{тс}', 'none'], ['B^{ср}', 'none'], ['ω_{#1}^{ср}', 'rate'],
  ['ω_{#2}^{ср}', 'rate'], ['L_{уч}', 'length'], ['ω_{#1}^{тс}', 'rate'], ['n_{#1}^{тс}', 'count'],
  ['ω_{#2}^{тс}', 'rate'], ['n_{#2}^{тс}', 'count'], ['T_{отс}', 'years'], ['З_{#1}', 'each'], ['З_{#2}', 'each'],
  ['У_{ав}', 'rub'], ['P_{ав}^{тс}', 'none'], ['R^{тс}', 'rub'],
];

/** The published block leaves three columns empty; the first of them shows δ, which its formula needs. */
// prettier-ignore
const OVERHAULED: Columns = [
  ['З_{тд}', 'perKm'], ['З_{пир}', 'perKm'], ['k_{пир}', 'fraction'], ['L_{уч}', 'length'], ['З_{кр}', 'perKm'],
  ['B_{уч}', 'none'], ['k_{св}', 'none'], ['B_{уч}^{пр}', 'none'], ['ω_{#1}^{пр}', 'rate'], ['n_{#1}^{пр}', 'count'],
  ['ω_{#2}^{пр}', 'rate'], ['n_{#2}^{пр}', 'count'], ['P_{ав}^{пр}', 'none'], ['δ_{уч}', 'fraction'], [''], [''],
  ['R^{пр}', 'rub'],
];

const RUNNING_KEYS =
  'bgp ksv bsv bAvg omega1 omega2 length rate1 count1 rate2 count2 years cost1 cost2 damage pav risk';
const OVERHAULED_KEYS =
  'costDiagnosis costDesign kDesign length costOverhaul bgp ksv bsv rate1 count1 rate2 count2 pav share - - risk';

/** ω and n of one failure kind. */
interface FailureCells {
  readonly rate: NumberCell;
  readonly count: NumberCell;
}

type Failures = readonly [leaks: FailureCells, other: FailureCells];

export interface RiskCells {
  readonly failuresTc: Failures;
  readonly failuresPr: Failures;
  readonly rtc: NumberCell;
  readonly rpr: NumberCell;
}

interface Sources {
  readonly inputs: Inputs;
  readonly constants: ConstantCells;
  readonly totals: ScoreTotals;
  readonly probability: ProbabilityCells;
}

/** The cells of the first block that the second one reads too. */
interface Shared {
  readonly bAvg: NumberCell;
  readonly omega1: NumberCell;
  readonly omega2: NumberCell;
  readonly years: NumberCell;
  readonly cost1: NumberCell;
  readonly cost2: NumberCell;
  readonly damage: NumberCell;
}

export function addRiskBlocks(sheet: Sheet, context: Context, sources: Sources): RiskCells {
  const { lang, assessment } = context;
  const { kind } = assessment.section;
  const text = riskSheetText[lang];
  const startBlock = (heading: string, columns: Columns): FigureRow => {
    addHeading(sheet, heading);
    sheet.setHeight(sheet.nextRow, 22);
    sheet.addRow(...columns.map(([symbol]) => caption(symbolFor(symbol, kind), SYMBOL_HEADER)));
    sheet.addRow(
      ...columns.map(([, unit]) => caption(unit ? text.units[unit] : '', { ...STYLES.number, size: 8, italic: true })),
    );
    sheet.setHeight(sheet.nextRow, 20);
    return new FigureRow(sheet, context, sheet.nextRow++);
  };

  addSheetTitle(sheet, context, sources.inputs, text.title(kindTerms[lang][kind].ofPipelines));
  const { rtc, failuresTc, ...shared } = fillRunning(
    startBlock(text.running, RUNNING).keyed('rtc', RUNNING_KEYS),
    context,
    sources,
  );
  addFormulaLine(sheet, symbolFor(FORMULA_LINES.rtc, kind));
  const overhauled = fillOverhauled(
    startBlock(text.overhauled, OVERHAULED).keyed('rpr', OVERHAULED_KEYS),
    context,
    sources,
    shared,
  );
  addFormulaLine(sheet, symbolFor(FORMULA_LINES.rpr, kind));
  return { rtc, failuresTc, ...overhauled };
}

function addFailures(
  row: FigureRow,
  { parameters, facts }: Context['assessment'],
  rate: { value: number; formula: Formula },
  exposure: Formula,
  [rateDecimals, countDecimals]: readonly [number, number],
): FailureCells {
  const omega = row.compute(rate.value, rate.formula, decimals(rateDecimals));
  const count = expectedFailures(rate.value, Number(facts.length), parameters.years);
  return { rate: omega, count: row.compute(count, f`${omega}*${exposure}`, decimals(countDecimals)) };
}

function fillRunning(
  row: FigureRow,
  { assessment }: Context,
  sources: Sources,
): Shared & Pick<RiskCells, 'rtc' | 'failuresTc'> {
  const { inputs, constants, totals, probability } = sources;
  const { outcome } = assessment;
  const bgp = row.repeat(totals.bgp, decimals(3));
  const ksv = row.repeat(totals.ksv, '0.0##');
  const bsv = row.compute(outcome.bsv, f`${bgp}*${ksv}`, decimals(2));
  const bAvg = row.repeat(constants.bAvg, decimals(3));
  const omega1 = row.repeat(constants.omega1, decimals(5));
  const omega2 = row.repeat(constants.omega2, '0.000##');
  const length = row.repeat(inputs.length, '0.0##');
  // T stands after the four columns of ω and n.
  const exposure = f`${length}*${row.ahead(4)}`;
  const leaks = addFailures(
    row,
    assessment,
    { value: outcome.tc.rate1, formula: OMEGA(omega1, bsv, bAvg) },
    exposure,
    [5, 4],
  );
  const other = addFailures(
    row,
    assessment,
    { value: outcome.tc.rate2, formula: OMEGA(omega2, bsv, bAvg) },
    exposure,
    [2, 3],
  );
  const years = row.repeat(constants.years, 'General');
  const cost1 = row.repeat(constants.cost1, FORMATS.whole);
  const cost2 = row.repeat(constants.cost2, FORMATS.whole);
  const damage = row.repeat(constants.damage, FORMATS.whole);
  const pav = row.repeat(probability.tc.pav, decimals(6));
  const formula = RTC(length, years, cost1, leaks.rate, cost2, other.rate, damage, pav);
  const rtc = row.result(outcome.rtc, formula, FORMATS.whole, nameOf('rtc'));
  return { bAvg, omega1, omega2, years, cost1, cost2, damage, rtc, failuresTc: [leaks, other] };
}

function fillOverhauled(
  row: FigureRow,
  { assessment }: Context,
  sources: Sources,
  shared: Shared,
): Pick<RiskCells, 'rpr' | 'failuresPr'> {
  const { inputs, constants, totals, probability } = sources;
  const { bAvg, omega1, omega2, years, cost1, cost2, damage } = shared;
  const { outcome } = assessment;
  const diagnosis = row.repeat(constants.costDiagnosis, FORMATS.whole);
  const design = row.repeat(constants.costDesign, FORMATS.whole);
  const kDesign = row.repeat(constants.kDesign, '0.0##');
  const length = row.repeat(inputs.length, '0.0##');
  const overhaul = row.repeat(constants.costOverhaul, FORMATS.whole);
  const bgp = row.compute(
    outcome.bgpAfterRepairs,
    overridable(inputs.overrides.bgpAfterRepairs, totals.bgpAfter),
    decimals(3),
  );
  const ksv = row.repeat(totals.ksvAfter, '0.0##');
  const bsv = row.compute(outcome.bgpAfterRepairs, f`${bgp}*${ksv}`, decimals(3));
  const exposure = f`${length}*${years}`;
  const leaks = addFailures(
    row,
    assessment,
    { value: outcome.pr.rate1, formula: OMEGA(omega1, bsv, bAvg) },
    exposure,
    [5, 5],
  );
  const other = addFailures(
    row,
    assessment,
    { value: outcome.pr.rate2, formula: OMEGA(omega2, bsv, bAvg) },
    exposure,
    [5, 5],
  );
  const pav = row.repeat(probability.pr.pav, decimals(6));
  const share = row.repeat(constants.share, '0.0##');
  row.put({ value: null, style: STYLES.number });
  row.put({ value: null, style: STYLES.number });
  const formula = RPR(
    length,
    years,
    cost1,
    leaks.rate,
    cost2,
    other.rate,
    damage,
    pav,
    diagnosis,
    design,
    kDesign,
    overhaul,
    share,
  );
  return { rpr: row.result(outcome.rpr, formula, FORMATS.whole, nameOf('rpr')), failuresPr: [leaks, other] };
}
