/** One section's inputs and formulas, the same on its own sheet, in a table of sections and in a network's register. */
import { DIAMETERS_PER_WALL } from '../../core/condition/facts';
import { SITE_KEYS, type LifeResult, type LifeSection, type SiteKey } from '../../core/life/assess';
import { DAMAGE_KEYS, RATE_KEYS, RATE_LIMITS, type DamageKey, type PipeSize } from '../../core/life/rates';
import { COUNT } from '../../core/limits';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { lifeInputTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { WRONG } from '../common/figures';
import { numberRule, yesNo, type InputRule } from '../common/inputs';
import { COLORS, STATE_FILLS } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { columnOf, eachRow, f, rowOf, type Operand } from '../model/formula';
import type { Call, Formula, Highlight, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { extrapolationFactor, HAZARD, LIFE, P, RATE, rowsOfSize, SHAPE, VERDICT } from './calls';

export type LifeInputKey = keyof PipeSize | SiteKey | DamageKey;

export interface LifeParameterCells {
  readonly pPlan: CellRef<number>;
  readonly years: CellRef<number>;
  readonly shapes: Ref;
}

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

const isSiteKey = (key: string): key is SiteKey => SITE_KEYS.some((siteKey) => siteKey === key);

/** How a message names the input, and what it may hold. */
export function checkOf(key: LifeInputKey, { lang, checks }: InputSheet): { label: string; rule: InputRule } {
  const limits = key === 'diameter' || key === 'wall' ? RATE_LIMITS[key] : COUNT;
  return { label: lifeInputTerms(key, lang).short, rule: isSiteKey(key) ? checks.yesNoRule : numberRule(limits, lang) };
}

export function inputValue(section: LifeSection, key: LifeInputKey): number | string {
  return isSiteKey(key) ? yesNo(section[key]) : section[key];
}

/** Colours the verdicts, and marks a size that is extrapolated. Each is a cell or a column. */
export function resultHighlights(area: Ref, basis: Ref, lang: Lang): Highlight[] {
  const verdict = eachRow(rowOf(columnOf(area, 0), 0));
  const [names, { inputError }] = [lifeVerdictNames[lang], sheetText[lang]];
  const isSound = f`OR(${verdict}=${names['not-needed']},${verdict}=${names['no-damage']})`;
  const isWrong = f`LEFT(${verdict},${inputError.length})=${inputError}`;
  const isExtrapolated = f`${eachRow(rowOf(basis, 0))}=${lifeText[lang].extrapolated}`;
  return [
    { area, when: f`${verdict}=${names.needed}`, style: { fill: STATE_FILLS.inoperable } },
    { area, when: isSound, style: { fill: STATE_FILLS.operable } },
    { area, when: isWrong, style: WRONG },
    { area: basis, when: isExtrapolated, style: { fill: COLORS.assumed } },
  ];
}
