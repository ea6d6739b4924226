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
import { exposedLength, isStep, STEPS, stepValues, type At, type Quantity, type Step } from '../../condition/steps';
import { f, join, spanAll, type Call, type Formula } from '../../model/formula';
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
      const shared = tables.prices.get(row.profile)?.(key, row.number('diameter'), general) ?? general;
      return inForce(shape.ownParameters.includes(key) ? row.input(`param.${key}`) : undefined, shared);
    },
  };
}

export const parameterColumns = (setup: Setup): Column[] =>
  setup.shape.rowParameters.map((key) => inForceColumn(key, setup));

const isParameter = (key: Quantity): key is ParameterKey => key in STEEL_PARAMETERS;

/** The other steps stand inside the formulas of these. */
const IN_COLUMNS: readonly Step[] = ['pavTc', 'pavPr', 'rtc', 'rpr'];

/** The four causes of a leak are independent, so built-in functions take their rates under one exponent. */
function anyLeak(at: At, key: 'pSumTc' | 'pSumPr'): Formula {
  const own = f`${at('omega1')}*${at(key === 'pSumTc' ? 'bsv' : 'bgpAfter')}/${at('bAvg')}*${at('length')}`;
  const others = f`(${at('omegaMech')}+${at('omegaWeld')}+${at('omegaOther')})*${exposedLength(at)}`;
  return { ...(STEPS[key](at) as Call), native: f`1-EXP(-(${own}+${others})*${at('years')})` };
}

const quantitiesOf = (row: RowCells): At =>
  function at(key): Formula {
    if (isParameter(key)) return row.parameter(key);
    if (key === 'pSumTc' || key === 'pSumPr') return anyLeak(at, key);
    if (isStep(key) && !IN_COLUMNS.includes(key)) return STEPS[key](at);
    if (key === 'bgpAfterRepairs' && !row.setup.shape.hasRepairsScore) return at('bgpAfter');
    return key === 'length' ? row.input(key) : row.cell(key);
  };

export function stepColumn(key: Step, heading: string, look: Look): Column {
  const value: Column['value'] = ({ assessment }) => stepValues(assessment.outcome)[key];
  return step(key, heading, look, value, (row) => STEPS[key](quantitiesOf(row)));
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
