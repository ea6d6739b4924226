/** From a row's scores to its probabilities and risks. `core/condition/risk.ts` gives the units and the source. */
import { PRICE_KEYS, STEEL_PARAMETERS, type ParameterKey } from '../../../core/condition/parameters';
import { itemAt } from '../../../core/lists';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { withUnit } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { OMEGA, PAV, PLEAK, PSUM, RPR, RTC } from '../../condition/calls';
import { otherLeaksLength } from '../../condition/steps';
import { NO_RESULT, yesNo } from '../../common/inputs';
import { f, join, type Call, type Formula, type Operand } from '../../model/formula';
import { computed, inForceKey, LOOKS, type Column, type RowCells, type Setup } from './column';

/** Going on as now, and after overhaul: the column of each one's score, and its index in symbols. */
const VARIANTS = { tc: { score: 'bsv', index: 'тс' }, pr: { score: 'bgpAfter', index: 'пр' } } as const;
type VariantKey = keyof typeof VARIANTS;

/** The row's own value, else the price for its diameter, else the profile's. The row's check reads it, so it is unguarded. */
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
      const shared = tables.prices.get(row.profile)?.(key, row.input('diameter'), general) ?? general;
      if (!shape.ownParameters.includes(key)) return shared;
      return f`IF(ISBLANK(${row.input(`param.${key}`)}),${shared},${row.input(`param.${key}`)})`;
    },
  };
}

export const parameterColumns = (setup: Setup): Column[] =>
  setup.shape.rowParameters.map((key) => inForceColumn(key, setup));

const rateOf = (key: 'omega1' | 'omega2', score: Formula, row: RowCells): Call =>
  OMEGA(row.parameter(key), score, row.parameter('bAvg'));

const leakOf = (rate: Formula, row: RowCells): Call => {
  const leak = PLEAK(rate, row.input('length'), row.parameter('years'));
  return PSUM(leak, row.cell('pMech'), row.cell('pWeld'), row.cell('pOther'));
};

const accidentOf = (pSum: Formula, row: RowCells): Call =>
  PAV(pSum, row.parameter('pDetect'), row.parameter('pGas'), row.parameter('pIgnite'));

type Eight = [Operand, Operand, Operand, Operand, Operand, Operand, Operand, Operand];

function argumentsOf(variant: VariantKey, row: RowCells): Eight {
  const p = (key: ParameterKey): Formula => row.parameter(key);
  const own = (key: string): Formula => row.cell(`${key}.${variant}`);
  return [row.input('length'), p('years'), p('cost1'), own('rate1'), p('cost2'), own('rate2'), p('damage'), own('pav')];
}

export const rtcFormula = (row: RowCells): Formula => RTC(...argumentsOf('tc', row));

export function rprFormula(row: RowCells): Formula {
  const p = (key: ParameterKey): Formula => row.parameter(key);
  return RPR(
    ...argumentsOf('pr', row),
    p('costDiagnosis'),
    p('costDesign'),
    p('kDesign'),
    p('costOverhaul'),
    p('share'),
  );
}

export function accidentColumn(variant: VariantKey, heading: string): Column {
  return computed(
    `pav.${variant}`,
    heading,
    LOOKS.probability,
    ({ assessment }) => assessment.outcome[variant].pav,
    (row) => accidentOf(row.cell(`pSum.${variant}`), row),
  );
}

function otherLeakColumn(key: 'pMech' | 'pWeld' | 'pOther', rate: ParameterKey, { lang }: Setup): Column {
  return computed(
    key,
    parameterTerms(rate, 'steel', lang).symbol.replace('ω', 'p'),
    LOOKS.probability,
    ({ assessment }) => assessment.outcome.tc[key],
    (row) => {
      const length = otherLeaksLength(row.parameter('otherLeaksPerKm'), row.input('length'));
      return PLEAK(row.parameter(rate), length, row.parameter('years'));
    },
  );
}

function variantColumns(variant: VariantKey, { lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const { score, index } = VARIANTS[variant];
  const column = (key: 'rate1' | 'rate2' | 'pSum', heading: string, formula: (row: RowCells) => Formula): Column =>
    computed(`${key}.${variant}`, heading, LOOKS.rate, ({ assessment }) => assessment.outcome[variant][key], formula);
  return [
    column('rate1', text.leakRate(index), (row) => rateOf('omega1', row.cell(score), row)),
    column('rate2', text.otherRate(index), (row) => rateOf('omega2', row.cell(score), row)),
    column('pSum', text.pSum(index), (row) => leakOf(row.cell(`rate1.${variant}`), row)),
  ];
}

export function riskColumns(setup: Setup): Column[] {
  const text = registerSheetText[setup.lang];
  const capital = (row: RowCells): Formula => {
    const p = (key: ParameterKey): Formula => row.parameter(key);
    return f`${row.input('length')}*(${p('costDiagnosis')}+${p('share')}*(${p('costDesign')}*${p('kDesign')}+${p('costOverhaul')}))`;
  };
  const isOld = (row: RowCells, key: ParameterKey, index: number): Formula =>
    f`IF(ROUND(${row.parameter(key)},0)=${itemAt(setup.tables.oldPrices, index)},1,0)`;
  return [
    otherLeakColumn('pMech', 'omegaMech', setup),
    otherLeakColumn('pWeld', 'omegaWeld', setup),
    otherLeakColumn('pOther', 'omegaOther', setup),
    ...variantColumns('tc', setup),
    ...variantColumns('pr', setup),
    accidentColumn('pr', text.pavPr),
    computed('capital', text.capital, LOOKS.money, ({ result }) => result.capital, capital),
    computed(
      'oldPrices',
      text.oldPrices,
      LOOKS.flag,
      ({ assessment: { parameters } }) =>
        PRICE_KEYS.filter((key) => Math.round(parameters[key]) === STEEL_PARAMETERS[key]).length,
      (row) =>
        join(
          '+',
          PRICE_KEYS.map((key, index) => isOld(row, key, index)),
        ),
    ),
  ];
}
