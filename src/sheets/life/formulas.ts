/** One section's formulas, the same on its own sheet, in a table of sections and in a network's register. */
import { DIAMETERS_PER_WALL } from '../../core/condition/facts';
import type { LifeResult, SiteKey } from '../../core/life/assess';
import { DAMAGE_KEYS, RATE_KEYS, type DamageKey, type PipeSize } from '../../core/life/rates';
import type { Lang } from '../../i18n/language';
import { lifeText } from '../../i18n/life/terms';
import { f, rowOf, type Call, type Formula, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import { extrapolationFactor, HAZARD, LIFE, P, RATE, rowsOfSize, SHAPE, VERDICT } from './calls';
import type { LifeParameterCells } from './parameters';

export type LifeInputKey = keyof PipeSize | SiteKey | DamageKey;

/** The method's parameters and its table of rates. */
export interface LifeTables extends LifeParameterCells {
  readonly rates: Ref;
}

export interface InputFormulas {
  readonly shape: Formula;
  readonly rate: Call;
  /** Whether the size is in the table; see `basisValue`. */
  readonly basis: Formula;
}

type LifeInputs = Readonly<Record<LifeInputKey, Formula>>;

const rateCall = ({ diameter, wall }: LifeInputs, rates: Ref, countOf: (kind: DamageKey) => Operand): Call =>
  RATE(diameter, wall, ...(DAMAGE_KEYS.map(countOf) as [Operand, Operand, Operand, Operand]), rates);

const basisOf = (rows: Formula, lang: Lang): Formula =>
  f`IF(${rows}=0,${lifeText[lang].extrapolated},${lifeText[lang].fromTable})`;

/** What follows from the inputs directly. Answers are "да" or "нет". Nothing here is guarded yet. */
export function inputFormulas(inputs: LifeInputs, { shapes, rates }: LifeTables, lang: Lang): InputFormulas {
  return {
    shape: SHAPE(inputs.inSettlement, inputs.corrosive, inputs.stray, shapes),
    rate: rateCall(inputs, rates, (kind) => inputs[kind]),
    basis: basisOf(rowsOfSize(inputs.diameter, inputs.wall, rates), lang),
  };
}

/** The first two columns of the table of rates. */
export type TableSizes = Readonly<Record<'diameters' | 'walls', Ref>>;

export interface RateSteps extends Record<'rateRow' | 'factor' | 'basis', Formula> {
  /** λ for `count` damages of one kind, or for one. */
  readonly rateOf: (kind: DamageKey, count?: Ref) => Formula;
}

/** λ step by step, where the table's row (see `rateRowValue`) and its factor have `cells` of their own. */
export function rateSteps(
  inputs: LifeInputs,
  cells: Readonly<Record<'rateRow' | 'factor', Ref>>,
  { rates, diameters, walls }: LifeTables & TableSizes,
  lang: Lang,
): RateSteps {
  const { diameter, wall } = inputs;
  const numbers = f`ROW(${diameters})-ROW(${rowOf(diameters, 0)})+1`;
  return {
    rateRow: f`SUMPRODUCT((${diameters}=${diameter})*(${walls}=${wall})*(${numbers}))`,
    factor: f`IF(${cells.rateRow}=0,${extrapolationFactor(diameter, wall, rates)},1)`,
    basis: basisOf(cells.rateRow, lang),
    rateOf(kind, count) {
      const unit = f`INDEX(${rates},MAX(1,${cells.rateRow}),${RATE_KEYS.indexOf(kind) + 1})*${cells.factor}`;
      const call = rateCall(inputs, rates, (other) => (other === kind ? (count ?? 1) : 0));
      return { ...call, native: count ? f`${count}*${unit}` : unit };
    },
  };
}

export const rateRowValue = ({ row, extrapolated }: LifeResult): number => (extrapolated ? 0 : row + 1);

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

/** False for a wall that is too thick, once both cells hold numbers. */
export const isThin = (diameter: Ref, wall: Ref): Formula =>
  f`IF(COUNT(${diameter},${wall})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;
