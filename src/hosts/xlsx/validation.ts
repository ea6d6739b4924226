import type { DataValidation } from 'exceljs';
import { fromSerial, LAST_YEAR } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { withinLimits } from '../../sheets/common/inputs';
import { addressOf, renderCondition } from '../../sheets/model/render';
import { source } from '../../sheets/model/formula';
import type { Validation } from '../../sheets/model/model';
import type { SheetContext } from './formulas';
import { cutTo, escapeCodes } from './xml';

type Rule = Pick<DataValidation, 'type' | 'operator' | 'formulae'>;

const MAX_MESSAGE = 255;
const OPERATORS = {
  min: 'greaterThanOrEqual',
  above: 'greaterThan',
  max: 'lessThanOrEqual',
  below: 'lessThan',
} as const;
/** Starts after the last serial that is also a year, since 2016 typed into a date cell is a day in 1905. */
const DATES: Rule = { type: 'date', operator: 'between', formulae: [fromSerial(LAST_YEAR + 1), `${LAST_YEAR}-12-31`] };

/** Excel's own comparisons cover one bound, or two that are both allowed. */
function comparison(limits: Limits): Rule | undefined {
  const type = limits.whole ? 'whole' : 'decimal';
  const bounds = (['min', 'above', 'max', 'below'] as const).filter((bound) => limits[bound] !== undefined);
  const formulae = bounds.map((bound) => limits[bound]);
  const [first] = bounds;
  if (first && bounds.length === 1) return { type, operator: OPERATORS[first], formulae };
  return bounds.join() === 'min,max' ? { type, operator: 'between', formulae } : undefined;
}

function ruleOf({ rule, area }: Validation, context: SheetContext): Rule {
  if (rule.type === 'date') return DATES;
  if (rule.type === 'list') return { type: 'list', formulae: [renderCondition(rule.source, context)] };
  const firstCell = source(addressOf({ ...area, rows: 1, columns: 1 }));
  const isValid = renderCondition(withinLimits(firstCell, rule.limits), context);
  return comparison(rule.limits) ?? { type: 'custom', formulae: [isValid] };
}

export function validationOf(validation: Validation, context: SheetContext): DataValidation {
  const error = escapeCodes(cutTo(validation.message, MAX_MESSAGE));
  return { ...ruleOf(validation, context), allowBlank: true, showErrorMessage: true, error };
}
