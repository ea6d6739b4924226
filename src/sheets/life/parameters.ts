import { LIFE_PARAMETERS, SHAPE_KEYS, type LifeParameters } from '../../core/life/parameters';
import { lifeParameterTerms } from '../../i18n/life/terms';
import { addParameterHeader, addParameterRow, type ParameterTarget } from '../common/parameter-table';
import type { WorkingSheet } from '../common/working-sheet';
import { spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';

/** Starts every defined name of the residual-life sheets. Those of Appendix 1 start with `GR_`. */
export const LIFE_PREFIX = 'GRL_';

type Target = ParameterTarget & { readonly working?: WorkingSheet };

export function addLifeParameter(
  target: Target,
  key: keyof LifeParameters,
  parameters: LifeParameters,
  prefix = LIFE_PREFIX,
): CellRef<number> {
  const row = { ...lifeParameterTerms[target.lang][key], spec: LIFE_PARAMETERS[key], definedName: prefix + key };
  const symbolName = key === 'pPlan' || key === 'years' ? target.working?.nameFor(row.symbol) : undefined;
  return { ...addParameterRow(target, { ...row, symbolName, value: parameters[key] }), value: parameters[key] };
}

export interface LifeParameterCells {
  readonly pPlan: CellRef<number>;
  readonly years: CellRef<number>;
  readonly shapes: Ref;
}

/** A header and the guarded rows of what a section's life depends on, for a sheet with `PARAMETER_WIDTHS`. */
export function addLifeParameters(target: Target, parameters: LifeParameters): LifeParameterCells {
  addParameterHeader(target);
  return {
    pPlan: addLifeParameter(target, 'pPlan', parameters),
    years: addLifeParameter(target, 'years', parameters),
    shapes: spanAll(SHAPE_KEYS.map((key) => addLifeParameter(target, key, parameters))),
  };
}
