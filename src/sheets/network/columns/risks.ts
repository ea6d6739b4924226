/** From a row's scores to its probabilities and risks. `core/condition/risk.ts` gives the units and the source. */
import {
  PRICE_KEYS,
  STEEL_PARAMETERS,
  type ParameterKey,
  type Parameters,
  type PriceKey,
} from '../../../core/condition/parameters';
import {
  accidentProbability,
  expectedFailures,
  failureRate,
  operatingRisk,
  overhaulCost,
} from '../../../core/condition/risk';
import { itemAt, keysOf, oncePer, recordOf } from '../../../core/lists';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { kindTerms, withUnit } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { NO_RESULT, YES, yesNo } from '../../common/inputs';
import { compared } from '../../condition/calls';
import { inForce } from '../../condition/score';
import { isStep, STEPS, stepValues, type At, type Quantity, type Step } from '../../condition/steps';
import { bracketed, f, handlesIn, join, spanAll, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import { inForceKey, LOOKS, step, type Column, type Look, type RowCells, type Setup } from './column';

/** The row's own value, else the price for its diameter, else the profile's. A dash where there is none. */
function inForceColumn(key: ParameterKey, { shape, tables, lang }: Setup): Column {
  const { name, unit } = parameterTerms(key, shape.profiles[0]?.kind ?? 'steel', lang);
  return {
    key: inForceKey(key),
    heading: registerSheetText[lang].inForce(withUnit(name, unit)),
    ...LOOKS.flag,
    width: 22,
    value: ({ assessment: { parameters } }) => (key === 'otherLeaksPerKm' ? yesNo(parameters[key]) : parameters[key]),
    formula: (row) => {
      const general = tables.parameters.get(row.profile)?.[key] ?? f`${NO_RESULT}`;
      const shared = tables.prices.get(row.profile)?.(key, compared(row.input('diameter')), general) ?? general;
      return inForce(shape.ownParameters.includes(key) ? row.input(`param.${key}`) : undefined, shared);
    },
  };
}

export const parameterColumns = (setup: Setup): Column[] =>
  setup.shape.rowParameters.map((key) => inForceColumn(key, setup));

const isParameter = (key: Quantity): key is ParameterKey => key in STEEL_PARAMETERS;

/** The other steps stand inside the formulas of these. */
const IN_COLUMNS: readonly Step[] = ['pavTc', 'pavPr', 'rtc', 'rpr'];

interface Factor {
  readonly value: (parameters: Parameters) => number;
  readonly formula: (at: At) => Formula;
}

/** Leaks of the three other causes in ΔT on 1 km. */
const otherLeaks: Factor = {
  value: (p) => expectedFailures(p.omegaMech + p.omegaWeld + p.omegaOther, 1, p.years),
  formula: (at) => f`(${at('omegaMech')}+${at('omegaWeld')}+${at('omegaOther')})*${at('years')}`,
};

/** The parts of those formulas that depend on parameters alone. */
const FACTORS = {
  /** Leaks in ΔT on 1 km, for each point of the score. */
  leaksPerPoint: {
    value: (p) => expectedFailures(failureRate(p.omega1, 1, p.bAvg), 1, p.years),
    formula: (at) => f`${at('omega1')}/${at('bAvg')}*${at('years')}`,
  },
  /** The parameter `otherLeaksPerKm` says which of these two holds the other leaks. */
  otherByLength: {
    value: (p) => (p.otherLeaksPerKm ? 0 : otherLeaks.value(p)),
    formula: (at) => f`IF(${at('otherLeaksPerKm')}=${YES},0,${otherLeaks.formula(at)})`,
  },
  otherBySection: {
    value: (p) => (p.otherLeaksPerKm ? otherLeaks.value(p) : 0),
    formula: (at) => f`IF(${at('otherLeaksPerKm')}=${YES},${otherLeaks.formula(at)},0)`,
  },
  /** The probability that a leak becomes an accident. */
  accidentShare: {
    value: (p) => accidentProbability(1, p.pDetect, p.pGas, p.pIgnite),
    formula: (at) => f`(1-${at('pDetect')})*${at('pGas')}*${at('pIgnite')}`,
  },
  /** Roubles of repairs in ΔT on 1 km, for each point of the score. */
  repairsPerPoint: {
    value: (p) => operatingRisk(1, failureRate(p.omega1, 1, p.bAvg), failureRate(p.omega2, 1, p.bAvg), 0, p),
    formula: (at) => f`${at('years')}*(${at('cost1')}*${at('omega1')}+${at('cost2')}*${at('omega2')})/${at('bAvg')}`,
  },
  /** Roubles for the diagnosis, design and overhaul of 1 km. */
  overhaulPerKm: {
    value: (p) => overhaulCost(1, p),
    formula: (at) =>
      f`${at('costDiagnosis')}+${at('share')}*(${at('costDesign')}*${at('kDesign')}+${at('costOverhaul')})`,
  },
} as const satisfies Record<string, Factor>;

/** A factor is calculated once, on the working sheet, unless one of its parameters varies by row. */
const factorsOf = oncePer((row: RowCells) => {
  const { working, lang } = row.setup;
  return recordOf(keysOf(FACTORS), (key) => {
    const formula = FACTORS[key].formula(quantitiesOf(row));
    if (handlesIn(formula).some(({ followsRow }) => followsRow)) return bracketed(formula);
    const label = `${workingSheetText[lang].factors[key]}: ${kindTerms[lang][row.profile.kind].name}`;
    // A parameter that a profile lacks varies by row, so those of this factor are all there.
    const value = FACTORS[key].value(row.profile.parameters as Parameters);
    return working.named(key, working.addFigures(label, { value, formula }));
  });
});

/** In built-in functions. The four causes of a leak are independent, so their rates stand under one exponent. */
function inFactors(row: RowCells, key: Step): Formula | undefined {
  const at = quantitiesOf(row);
  const { leaksPerPoint, otherByLength, otherBySection, accidentShare, repairsPerPoint, overhaulPerKm } =
    factorsOf(row);
  const [length, damage] = [at('length'), at('damage')];
  const pav = (score: Formula): Formula =>
    f`(1-EXP(-${length}*(${leaksPerPoint}*${score}+${otherByLength})-${otherBySection}))*${accidentShare}`;
  const forms: Partial<Record<Step, Formula>> = {
    pavTc: pav(at('bsv')),
    pavPr: pav(at('bgpAfter')),
    rtc: f`${length}*${repairsPerPoint}*${at('bsv')}+${damage}*${at('pavTc')}`,
    rpr: f`${length}*(${overhaulPerKm}+${repairsPerPoint}*${at('bgpAfterRepairs')})+${damage}*${at('pavPr')}`,
  };
  return forms[key];
}

const quantitiesOf = (row: RowCells): At =>
  function at(key): Formula {
    if (isParameter(key)) return row.parameter(key);
    if (isStep(key) && !IN_COLUMNS.includes(key)) return STEPS[key](at);
    if (key === 'bgpAfterRepairs' && !row.setup.shape.hasRepairsScore) return at('bgpAfter');
    return key === 'length' ? row.input(key) : row.cell(key);
  };

export function stepColumn(key: Step, heading: string, look: Look): Column {
  const value: Column['value'] = ({ assessment }) => stepValues(assessment.outcome)[key];
  return step(key, heading, look, value, (row) => {
    const formula = STEPS[key](quantitiesOf(row));
    return formula.kind === 'call' ? { ...formula, native: inFactors(row, key) } : formula;
  });
}

/** Counts the prices that are still those of 2016: in a cell for each kind, or in a column where they vary by row. */
export function oldPriceCounts({ shape, tables, working, lang }: Setup): Ref | Column {
  const heading = registerSheetText[lang].oldPrices;
  const countIn = (prices: Partial<Parameters>, keys: readonly PriceKey[]): number =>
    keys.filter((key) => Math.round(prices[key] ?? NaN) === STEEL_PARAMETERS[key]).length;
  const isOld = (key: PriceKey, price: Formula): Formula =>
    f`(ROUND(${price},0)=${itemAt(tables.oldPrices, PRICE_KEYS.indexOf(key))})`;
  const varying = PRICE_KEYS.filter((key) => shape.rowParameters.includes(key));
  const shared = PRICE_KEYS.filter((key) => !varying.includes(key));
  const counts = new Map(
    shape.profiles.map((profile) => {
      const cells = tables.parameters.get(profile);
      const terms = shared.flatMap((key) => (cells?.[key] ? [isOld(key, cells[key])] : []));
      const count = { value: countIn(profile.parameters, shared), formula: f`IFERROR(${join('+', [0, ...terms])},0)` };
      return [profile, working.addFigures(`${heading}: ${kindTerms[lang][profile.kind].name}`, count)];
    }),
  );
  if (varying.length === 0) return spanAll([...counts.values()]);
  return step(
    'oldPrices',
    heading,
    LOOKS.flag,
    ({ assessment }) => countIn(assessment.parameters, PRICE_KEYS),
    (row) =>
      row.judged(join('+', [counts.get(row.profile) ?? 0, ...varying.map((key) => isOld(key, row.parameter(key)))])),
  );
}
