/** Data validation and conditional formats. */
import { LAST_YEAR } from '../../core/dates';
import type { Limits } from '../../core/limits';
import type { Highlight, Ref, SheetModel, ValidationRule } from '../../sheets/model/model';
import { type Naming, NAMESPACE, renderCondition } from '../../sheets/model/render';
import { bytesOfActions, bytesOfData, type SheetStep } from './batches';
import { rangeAt } from './excel';

/** A bare year typed into a date cell is a day before this one in either date system. */
const FIRST_DATE = '1910-01-01';
const MAX_MESSAGE = 255;
const LARGEST = 1e300;

/** "Between" includes its ends, so an excluded end moves inwards by the least that matters. */
function nextTo(end: number, direction: 1 | -1, whole = false): number {
  if (whole) return direction * (Math.floor(direction * end) + 1);
  return end + direction * (Math.abs(end) * 1e-12 || 1 / LARGEST);
}

/** Bounds go as numbers and never as a formula, so no locale can misread them. */
function numberRule({ min, above, max, below, whole }: Limits): Excel.DataValidationRule {
  const lowest = above === undefined ? (min ?? -LARGEST) : nextTo(above, 1, whole);
  const highest = below === undefined ? max : nextTo(below, -1, whole);
  const bounds: Excel.BasicDataValidation =
    highest !== undefined
      ? { operator: 'Between', formula1: lowest, formula2: highest }
      : { operator: above === undefined ? 'GreaterThanOrEqualTo' : 'GreaterThan', formula1: above ?? lowest };
  return whole ? { wholeNumber: bounds } : { decimal: bounds };
}

function ruleOf(rule: ValidationRule, rangeOf: (ref: Ref) => Excel.Range): Excel.DataValidationRule {
  switch (rule.type) {
    case 'number':
      return numberRule(rule.limits);
    case 'date':
      return { date: { operator: 'Between', formula1: FIRST_DATE, formula2: `${LAST_YEAR}-12-31` } };
    case 'list':
      return { list: { inCellDropDown: true, source: rangeOf(rule.source) } };
  }
}

function addHighlight(range: Excel.Range, formula: string, { fill, color, bold }: Highlight['style']): void {
  const { rule, format } = range.conditionalFormats.add('Custom').custom;
  rule.formula = formula;
  if (fill) format.fill.color = `#${fill}`;
  if (color) format.font.color = `#${color}`;
  if (bold) format.font.bold = true;
}

export function* ruleSteps(
  model: SheetModel,
  naming: Naming,
  rangeIn: (workbook: Excel.Workbook, ref: Ref) => Excel.Range,
): Generator<SheetStep> {
  for (const { area, rule, message } of model.validations) {
    yield {
      bytes: bytesOfActions(6) + bytesOfData(message),
      finish: 'validation',
      queue: (sheet) =>
        rangeAt(sheet, area).dataValidation.set({
          rule: ruleOf(rule, (ref) => rangeIn(sheet.context.workbook, ref)),
          errorAlert: { showAlert: true, style: 'Stop', title: NAMESPACE, message: message.slice(0, MAX_MESSAGE) },
        }),
    };
  }
  // Excel gives each new rule the top priority, and the model's first rule must have it.
  for (const { area, when, style } of [...model.highlights].reverse()) {
    const formula = `=${renderCondition(when, { naming, sheet: model })}`;
    yield {
      bytes: bytesOfActions(6) + bytesOfData(formula),
      finish: 'highlights',
      queue: (sheet) => addHighlight(rangeAt(sheet, area), formula, style),
    };
  }
}
