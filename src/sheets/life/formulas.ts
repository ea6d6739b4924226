/** One section's results, the same in the residual-life workbook and in a network's register. */
import { DIAMETERS_PER_WALL } from '../../core/condition/facts';
import type { LifeResult, SiteKey } from '../../core/life/assess';
import type { RateKey } from '../../core/life/rates';
import type { Lang } from '../../i18n/language';
import { lifeText, lifeVerdictNames, type ResultKey } from '../../i18n/life/terms';
import { f } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { HAZARD, LIFE, P, RATE, rowsOfSize, SHAPE, VERDICT } from './calls';

/** The method's parameters and its table of rates. */
export interface LifeTables {
  readonly pPlan: CellRef<number>;
  readonly years: CellRef<number>;
  readonly shapes: Ref;
  readonly rates: Ref;
}

/** A section's inputs, whose answers are "да" or "нет", and the cells of its λ and α. */
type LifeCells = Readonly<Record<RateKey | SiteKey | 'rate' | 'shape', Formula>>;

/** `found` is 0 for a size that the table lacks. */
export const basisFormula = (found: Formula, lang: Lang): Formula =>
  f`IF(${found}=0,${lifeText[lang].extrapolated},${lifeText[lang].fromTable})`;

/** Nothing here is guarded yet. */
export function resultFormulas(cells: LifeCells, tables: LifeTables, lang: Lang): Record<ResultKey, Formula> {
  const { diameter, wall, rate, shape } = cells;
  const { pPlan, years, shapes, rates } = tables;
  return {
    rate: RATE(diameter, wall, cells.leaks, cells.contacts1, cells.contacts2, cells.contacts3, rates),
    shape: SHAPE(cells.inSettlement, cells.corrosive, cells.stray, shapes),
    basis: basisFormula(rowsOfSize(diameter, wall, rates), lang),
    p: P(rate, shape, years),
    hazard: HAZARD(rate, shape, years),
    life: f`IF(${rate}=0,${lifeText[lang].noLimit},${LIFE(rate, shape, pPlan)})`,
    verdict: VERDICT(rate, shape, pPlan, years, lang),
  };
}

export function resultValue(result: LifeResult, key: ResultKey, lang: Lang): number | string {
  if (key === 'basis') return lifeText[lang][result.extrapolated ? 'extrapolated' : 'fromTable'];
  return key === 'verdict' ? lifeVerdictNames[lang][result.verdict] : (result[key] ?? lifeText[lang].noLimit);
}

/** False for a wall that is too thick, once both cells hold numbers. */
export const isThin = (diameter: Ref, wall: Ref): Formula =>
  f`IF(COUNT(${diameter},${wall})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;
