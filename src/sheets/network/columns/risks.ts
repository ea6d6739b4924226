/** From a row's scores to its probabilities and risks. `core/condition/risk.ts` gives the units and the source. */
import {
  PRICE_KEYS,
  STEEL_PARAMETERS,
  type ParameterKey,
  type Parameters,
  type PriceKey,
} from '../../../core/condition/parameters';
import { itemAt } from '../../../core/lists';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { kindTerms, withUnit } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { NO_RESULT, yesNo } from '../../common/inputs';
import { inForce } from '../../condition/score';
import { STEPS, stepValues, type At, type Quantity, type Step } from '../../condition/steps';
import { f, join, spanAll, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import { inForceKey, LOOKS, step, type Column, type Look, type RowCells, type Setup } from './column';
import type { WorkingSheet } from './working-sheet';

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
      const shared = tables.prices.get(row.profile)?.(key, row.number('diameter'), general) ?? general;
      return inForce(shape.ownParameters.includes(key) ? row.input(`param.${key}`) : undefined, shared);
    },
  };
}

export const parameterColumns = (setup: Setup): Column[] =>
  setup.shape.rowParameters.map((key) => inForceColumn(key, setup));

/** While no row overrides the score of the repairs after overhaul, two pairs of quantities are one. */
const SAME: Partial<Record<Quantity, Quantity>> = { bgpAfterRepairs: 'bgpAfter', leakRatePr: 'rate1Pr' };
const isParameter = (key: Quantity): key is ParameterKey => key in STEEL_PARAMETERS;

const quantitiesOf = (row: RowCells): At =>
  function at(wanted): Formula {
    const key = row.setup.shape.hasRepairsScore ? wanted : (SAME[wanted] ?? wanted);
    if (isParameter(key)) return row.parameter(key);
    // The one step that has no column.
    if (key === 'leakRatePr') return STEPS[key](at);
    return key === 'length' ? row.input(key) : row.cell(key);
  };

export function stepColumn(key: Step, heading: string, look: Look): Column {
  const value: Column['value'] = ({ assessment }) => stepValues(assessment.outcome)[key];
  return step(key, heading, look, value, (row) => STEPS[key](quantitiesOf(row)));
}

/** The steps that do not stand among the results. */
export function riskColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const otherLeak = (key: Step, rate: ParameterKey): Column =>
    stepColumn(key, parameterTerms(rate, 'steel', lang).symbol.replace('ω', 'p'), LOOKS.probability);
  const variant = (suffix: 'Tc' | 'Pr', index: string): Column[] => [
    stepColumn(`rate1${suffix}`, text.leakRate(index), LOOKS.rate),
    stepColumn(`rate2${suffix}`, text.otherRate(index), LOOKS.rate),
    stepColumn(`pLeak${suffix}`, text.pLeak(index), LOOKS.rate),
    stepColumn(`pSum${suffix}`, text.pSum(index), LOOKS.rate),
  ];
  return [
    stepColumn('bsv', text.bsv, LOOKS.score),
    otherLeak('pMech', 'omegaMech'),
    otherLeak('pWeld', 'omegaWeld'),
    otherLeak('pOther', 'omegaOther'),
    ...variant('Tc', 'тс'),
    ...variant('Pr', 'пр'),
    stepColumn('pavPr', text.pavPr, LOOKS.probability),
  ];
}

/** Counts the prices that are still those of 2016: in a cell for each kind, or in a column where they vary by row. */
export function oldPriceCounts({ shape, tables, lang }: Setup, working: WorkingSheet): Ref | Column {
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
