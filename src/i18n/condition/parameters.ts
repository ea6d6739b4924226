import { STEEL } from '../../core/condition/built-in-profiles';
import { factsOf } from '../../core/condition/facts';
import type { ParameterKey } from '../../core/condition/parameters';
import type { Kind } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { bilingual, type Lang } from '../language';
import { FAILURE_KINDS, lookUp } from './terms';

export interface ParameterTerms {
  readonly name: string;
  /** Marks its indices as `ω_{скп}^{ср}`. */
  readonly symbol: string;
  readonly unit: string;
}

export const unitNames = bilingual(
  {
    none: '',
    years: 'лет',
    rate: '1/(км·год)',
    each: 'руб./шт.',
    rub: 'руб.',
    perKm: 'руб./км',
    length: 'км',
    count: 'шт./уч.',
    fraction: 'доли ед.',
  },
  {
    none: '',
    years: 'years',
    rate: '1/(km·year)',
    each: 'rub each',
    rub: 'rub',
    perKm: 'rub/km',
    length: 'km',
    count: 'pcs',
    fraction: 'fraction',
  },
);

/** The others have none. */
const UNITS: Readonly<Partial<Record<ParameterKey, keyof typeof unitNames.ru>>> = {
  ...recordOf(['years', 'firstTerm'], () => 'years' as const),
  ...recordOf(['omega1', 'omega2', 'omegaMech', 'omegaWeld', 'omegaOther'], () => 'rate' as const),
  ...recordOf(['cost1', 'cost2'], () => 'each' as const),
  ...recordOf(['costDiagnosis', 'costDesign', 'costOverhaul'], () => 'perKm' as const),
  damage: 'rub',
};

/** In these tables #1 and #2 stand for the kind's two failures, such as СКП and ПИП. */
const names = bilingual<Record<ParameterKey, string>>(
  {
    years: 'Срок до очередной оценки',
    firstTerm: 'Срок первой оценки после ввода в эксплуатацию',
    bAvg: 'Средняя балльная оценка',
    omega1: 'Средний поток отказов: #1',
    omega2: 'Средний поток отказов: #2',
    omegaMech: 'Поток утечек: механические повреждения',
    omegaWeld: 'Поток утечек: разрывы сварных стыков',
    omegaOther: 'Поток утечек: прочие причины',
    pDetect: 'Вероятность обнаружить утечку при мониторинге',
    pGas: 'Вероятность загазованности',
    pIgnite: 'Вероятность возгорания',
    cost1: 'Затраты на устранение одного #1',
    cost2: 'Затраты на устранение одного #2',
    damage: 'Ущерб от аварии',
    costDiagnosis: 'Затраты на техническое диагностирование',
    costDesign: 'Затраты на проектно-изыскательские работы',
    costOverhaul: 'Затраты на капитальный ремонт',
    kDesign: 'Коэффициент проектно-изыскательских работ',
    share: 'Доля ремонтируемой части участка',
    otherLeaksPerKm: 'Три прочие причины утечек считать на 1 км, как в опубликованном примере',
    ratioPartly: 'Отношение рисков, с которого состояние частично неработоспособное',
    ratioInoperable: 'Отношение рисков, с которого состояние неработоспособное',
    ratioLimit: 'Отношение рисков, выше которого состояние предельное',
  },
  {
    years: 'Time to the next assessment',
    firstTerm: 'Time from commissioning to the first assessment',
    bAvg: 'Average score',
    omega1: 'Average failure rate: #1',
    omega2: 'Average failure rate: #2',
    omegaMech: 'Leak rate: mechanical damage',
    omegaWeld: 'Leak rate: broken welds',
    omegaOther: 'Leak rate: other causes',
    pDetect: 'Probability that monitoring finds a leak',
    pGas: 'Probability that gas accumulates',
    pIgnite: 'Probability of ignition',
    cost1: 'Cost of repairing one #1',
    cost2: 'Cost of repairing one #2',
    damage: 'Damage from an accident',
    costDiagnosis: 'Cost of diagnostics',
    costDesign: 'Cost of design and survey',
    costOverhaul: 'Cost of overhaul',
    kDesign: 'Design and survey coefficient',
    share: 'Share of the section overhauled',
    otherLeaksPerKm: 'Take the three other leak causes per 1 km, as the published example does',
    ratioPartly: 'Risk ratio from which the state is partly inoperable',
    ratioInoperable: 'Risk ratio from which the state is inoperable',
    ratioLimit: 'Risk ratio above which the state is the limit one',
  },
);

/** Replaces #1 and #2 in a symbol with the kind's failures, in lower case as indices are printed. */
export function symbolFor(template: string, kind: Kind): string {
  const [leaks, other] = FAILURE_KINDS[kind];
  return template.replace(/#1/g, leaks.toLowerCase()).replace(/#2/g, other.toLowerCase());
}

export function parameterTerms(key: ParameterKey, kind: Kind, lang: Lang): ParameterTerms {
  const [leaks, other] = FAILURE_KINDS[kind];
  const name = names[lang][key].replace('#1', leaks).replace('#2', other);
  return { name, symbol: printedSymbol(key, kind), unit: unitNames[lang][UNITS[key] ?? 'none'] };
}

// The defined names by which formulas show a quantity: the standard's symbol, or a word where it has none.

/** Excel ignores case in names, so P and p may not share an index. #1 and #2 are the kind's two failures. */
// prettier-ignore
const NAME_SYMBOLS = {
  length: 'L_гп', diameter: 'D_н', wall: 's_ст', pressure: 'P_расч', workingPressure: 'P_раб', skp: 'N_скп', pip: 'N_пип',
  years: 'ΔT', firstTerm: 'T_перв', bAvg: 'B_ср',
  omega1: 'ω_#1_ср', omega2: 'ω_#2_ср', omegaMech: 'ω_мп', omegaWeld: 'ω_рс', omegaOther: 'ω_пр',
  pDetect: 'P_м', pGas: 'p_заг', pIgnite: 'p_взг',
  cost1: 'З_#1', cost2: 'З_#2', damage: 'У_ав', costDiagnosis: 'З_тд', costDesign: 'З_пир', costOverhaul: 'З_кр',
  kDesign: 'k_пир', share: 'δ_уч', maxScore: 'b_макс',
  bgp: 'B_гп', ksv: 'k_св', bsv: 'B_св', bgpAfter: 'B_гп_пр', bgpAfterRepairs: 'B_уч_пр',
  bgpComputed: 'B_гп_табл', ksvComputed: 'k_св_табл', bgpAfterComputed: 'B_гп_пр_табл',
  pMech: 'p_мп', pWeld: 'p_рс', pOther: 'p_пр',
  rate1Tc: 'ω_#1_тс', rate2Tc: 'ω_#2_тс', pLeakTc: 'p_#1_тс', pSumTc: 'P_Σ_тс', pavTc: 'P_ав_тс', rtc: 'R_тс',
  leakRatePr: 'ω_#1_ут_пр', rate1Pr: 'ω_#1_пр', rate2Pr: 'ω_#2_пр', pLeakPr: 'p_#1_пр', pSumPr: 'P_Σ_пр', pavPr: 'P_ав_пр', rpr: 'R_пр',
} as const;

// prettier-ignore
const words = bilingual(
  {
    stray: 'блуждающие_токи', corrosive: 'агрессивный_грунт', builtUp: 'застройка', crossings: 'пересечения',
    adhesionOk: 'адгезия_в_норме', resistanceOk: 'сопротивление_в_норме', protectionOk: 'защита_в_норме',
    toughnessOk: 'вязкость_в_норме', zoneViolations: 'нарушения_зоны', skpGrowth: 'рост_скп', pipGrowth: 'рост_пип',
    water: 'вода',
    otherLeaksPerKm: 'прочие_на_км', ratioPartly: 'порог_1', ratioInoperable: 'порог_2', ratioLimit: 'порог_3',
    thresholds: 'пороги', ratio: 'отношение_рисков', level: 'номер_состояния', states: 'состояния', decisions: 'решения',
    tolerance: 'допуск_суммы', oldPrices: 'цен_2016_года',
  },
  {
    stray: 'stray_currents', corrosive: 'corrosive_soil', builtUp: 'built_up', crossings: 'has_crossings',
    adhesionOk: 'adhesion_ok', resistanceOk: 'resistance_ok', protectionOk: 'protection_ok',
    toughnessOk: 'toughness_ok', zoneViolations: 'zone_violations', skpGrowth: 'skp_growth', pipGrowth: 'pip_growth',
    water: 'has_water',
    otherLeaksPerKm: 'others_per_km', ratioPartly: 'threshold_1', ratioInoperable: 'threshold_2', ratioLimit: 'threshold_3',
    thresholds: 'thresholds', ratio: 'risk_ratio', level: 'state_number', states: 'state_names', decisions: 'decisions',
    tolerance: 'sum_tolerance', oldPrices: 'prices_of_2016_left',
  },
);

export type SymbolKey = keyof typeof NAME_SYMBOLS | keyof typeof words.ru;

/** None for a fact that a profile brings, whose key could be any other name. */
export function factSymbol(key: string, lang: Lang): string | undefined {
  return factsOf(STEEL).some((spec) => spec.key === key) ? symbolName(key as SymbolKey, STEEL.kind, lang) : undefined;
}

export function symbolName(key: SymbolKey, kind: Kind, lang: Lang): string {
  return symbolFor(lookUp<string>(NAME_SYMBOLS, key) ?? lookUp(words[lang], key) ?? '', kind);
}

/** The symbols that the standard prints otherwise than their names suggest, and those that have no name. */
// prettier-ignore
const PRINTED: Readonly<Record<string, string>> = {
  years: 'ΔT_{отс}', firstTerm: '', bAvg: 'B^{ср}', pDetect: 'P_{Σ}^{м}', bsv: 'B_{гп}^{св}', rtc: 'R^{тс}', rpr: 'R^{пр}',
  omegaMech: 'ω_{мп}^{ут}', omegaWeld: 'ω_{рс}^{ут}', omegaOther: 'ω_{пр}^{ут}',
  count1Tc: 'n_{#1}^{тс}', count2Tc: 'n_{#2}^{тс}', count1Pr: 'n_{#1}^{пр}', count2Pr: 'n_{#2}^{пр}', ksvAfter: 'k_{св}^{пр}',
};

/** A quantity's symbol in print, or "". Of two or more indices in its name, the last goes above. */
export function printedSymbol(key: string, kind: Kind): string {
  const [base = '', ...indices] = lookUp<string>(NAME_SYMBOLS, key)?.split('_') ?? [];
  const upper = indices.length > 1 ? `^{${indices.pop()}}` : '';
  return symbolFor(lookUp(PRINTED, key) ?? (base && `${base}_{${indices.join('.')}}${upper}`), kind);
}
