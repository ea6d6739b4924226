/** The defined names by which formulas show a quantity: the standard's symbol, or a word where it has none. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { factsOf } from '../../core/condition/facts';
import type { Kind } from '../../core/condition/profile';
import { bilingual, type Lang } from '../language';
import { symbolFor } from './parameters';

/** Excel ignores case in names, so P and p may not share an index. #1 and #2 are the kind's two failures. */
// prettier-ignore
const SYMBOLS = {
  length: 'L_гп', diameter: 'D_н', wall: 's_ст', pressure: 'P_расч', workingPressure: 'P_раб', skp: 'N_скп', pip: 'N_пип',
  years: 'ΔT', firstTerm: 'T_перв', bAvg: 'B_ср',
  omega1: 'ω_#1_ср', omega2: 'ω_#2_ср', omegaMech: 'ω_мп', omegaWeld: 'ω_рс', omegaOther: 'ω_пр',
  pDetect: 'P_м', pGas: 'p_заг', pIgnite: 'p_взг',
  cost1: 'З_#1', cost2: 'З_#2', damage: 'У_ав', costDiagnosis: 'З_тд', costDesign: 'З_пир', costOverhaul: 'З_кр',
  kDesign: 'k_пир', share: 'δ_уч',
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
  },
  {
    stray: 'stray_currents', corrosive: 'corrosive_soil', builtUp: 'built_up', crossings: 'has_crossings',
    adhesionOk: 'adhesion_ok', resistanceOk: 'resistance_ok', protectionOk: 'protection_ok',
    toughnessOk: 'toughness_ok', zoneViolations: 'zone_violations', skpGrowth: 'skp_growth', pipGrowth: 'pip_growth',
    water: 'has_water',
    otherLeaksPerKm: 'others_per_km', ratioPartly: 'threshold_1', ratioInoperable: 'threshold_2', ratioLimit: 'threshold_3',
    thresholds: 'thresholds', ratio: 'risk_ratio', level: 'state_number', states: 'state_names', decisions: 'decisions',
  },
);

export type SymbolKey = keyof typeof SYMBOLS | keyof typeof words.ru;

/** None for a fact that a profile brings, whose key could be any other name. */
export function factSymbol(key: string, lang: Lang): string | undefined {
  return factsOf(STEEL).some((spec) => spec.key === key) ? symbolName(key as SymbolKey, STEEL.kind, lang) : undefined;
}

export function symbolName(key: SymbolKey, kind: Kind, lang: Lang): string {
  return symbolFor({ ...SYMBOLS, ...words[lang] }[key], kind);
}
