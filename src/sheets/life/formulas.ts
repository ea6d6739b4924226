/** One section's formulas, the same on its own sheet, in a table of sections and in a network's register. */
import { DIAMETERS_PER_WALL } from '../../core/condition/facts';
import type { LifeResult, SiteKey } from '../../core/life/assess';
import { DAMAGE_KEYS, type DamageKey, type PipeSize } from '../../core/life/rates';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { lifeText } from '../../i18n/life/terms';
import { crossCheck } from '../common/inputs';
import { f, type Call, type Formula, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import { HAZARD, LIFE, P, RATE, rowsOfSize, SHAPE, VERDICT } from './calls';
import type { LifeParameterCells } from './parameters';

export type LifeInputKey = keyof PipeSize | SiteKey | DamageKey;

/** The method's parameters and its table of rates. */
export interface LifeTables extends LifeParameterCells {
  readonly rates: Ref;
}

export interface InputFormulas {
  readonly shape: Formula;
  readonly rate: Call;
  /** λ for `count` damages of one kind. */
  readonly rateOf: (kind: DamageKey, count: Operand) => Formula;
  readonly isExtrapolated: Formula;
  /** The same in words; see `basisValue`. */
  readonly basis: Formula;
}

/** What follows from the inputs directly. Answers are "да" or "нет". Nothing here is guarded yet. */
export function inputFormulas(
  inputs: Readonly<Record<LifeInputKey, Formula>>,
  { shapes, rates }: LifeTables,
  lang: Lang,
): InputFormulas {
  const { diameter, wall } = inputs;
  const rate = (countOf: (kind: DamageKey) => Operand): Call =>
    RATE(diameter, wall, ...(DAMAGE_KEYS.map(countOf) as [Operand, Operand, Operand, Operand]), rates);
  const isExtrapolated = f`${rowsOfSize(diameter, wall, rates)}=0`;
  return {
    shape: SHAPE(inputs.inSettlement, inputs.corrosive, inputs.stray, shapes),
    rate: rate((kind) => inputs[kind]),
    rateOf: (kind, count) => rate((other) => (other === kind ? count : 0)),
    isExtrapolated,
    basis: f`IF(${isExtrapolated},${lifeText[lang].extrapolated},${lifeText[lang].fromTable})`,
  };
}

/** What follows from the cells of λ and α; see `lifeValue` for the life. Nothing here is guarded yet. */
export function resultFormulas(
  rate: Ref,
  shape: Ref,
  { pPlan, years }: LifeParameterCells,
  lang: Lang,
): Record<'p' | 'hazard' | 'life' | 'verdict', Formula> {
  return {
    p: P(rate, shape, years),
    hazard: HAZARD(rate, shape, years),
    life: f`IF(${rate}=0,${lifeText[lang].noLimit},${LIFE(rate, shape, pPlan)})`,
    verdict: VERDICT(rate, shape, pPlan, years, lang),
  };
}

export const lifeValue = ({ life }: LifeResult, lang: Lang): number | string => life ?? lifeText[lang].noLimit;

export const basisValue = ({ extrapolated }: LifeResult, lang: Lang): string =>
  lifeText[lang][extrapolated ? 'extrapolated' : 'fromTable'];

/** Complains of a wall that is too thick, once both cells hold numbers. */
export const isThin = (diameter: Ref, wall: Ref): Formula =>
  f`IF(COUNT(${diameter},${wall})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;

export function wallCheck(diameter: Ref, wall: Ref, lang: Lang): Formula {
  return crossCheck(isThin(diameter, wall), wall, lifeSheetText[lang].wallTooThick, lang);
}
