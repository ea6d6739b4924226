/** The calculation again with something changed: a row of the working sheet, with a cell for each step that moves. */
import type { Outcome } from '../../core/condition/outcome';
import { severityOf } from '../../core/condition/state';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { stateNames } from '../../i18n/condition/terms';
import { header } from '../common/blocks';
import { STYLES } from '../common/theme';
import { atLevel, compared, levelOf } from '../condition/calls';
import { inForce } from '../condition/score';
import { isStep, STEP_KEYS, STEPS, stepValues, type Quantity } from '../condition/steps';
import type { Formula } from '../model/formula';
import type { CellRef } from '../model/sheet';
import { cellOf, symbolOf, TABLE_TEXT, type Context, type NumberCell } from './context';
import type { Appendix } from './verdict';

const COLUMNS = ['bgp', 'ksv', 'bgpAfter', 'bgpAfterRepairs', ...STEP_KEYS] as const;
/** After the label, the state and its number. */
const FIRST_COLUMN = 3;
export const TRIAL_WIDTHS = [52, 26, 13, ...COLUMNS.map(() => 13), 3];

export interface Trial {
  /** The trial's own cell, or the main calculation's where it has none. */
  readonly at: (key: Quantity) => NumberCell;
  readonly level: NumberCell;
  readonly state: CellRef<string>;
}

/** A formula for a score or a step, or a cell for a parameter. */
export type Changes = Partial<Record<Quantity, Formula>>;

export function addTrialHeader(context: Context, title: string): void {
  const { working, lang } = context;
  const text = workingText[lang];
  working.heading(title);
  const symbols = COLUMNS.map((key) => symbolOf(context, key));
  working.addRow(...[text.trial, riskSheetText[lang].state, text.level, ...symbols].map((name) => header(name)));
}

export function addTrial(appendix: Appendix, label: string, outcome: Outcome, changes: Changes): Trial {
  const { inputs, verdict, lang } = appendix;
  const { sheet, addRow } = appendix.working;
  const [{ row }] = addRow({ value: label, style: TABLE_TEXT });
  const values = { ...outcome, ...stepValues(outcome) };
  const own: Changes = { ...changes };
  const at = (key: Quantity): NumberCell => (own[key] as NumberCell | undefined) ?? cellOf(appendix, key);
  const ifMoved = (build: (read: typeof at) => Formula): Formula | undefined => {
    const read: Quantity[] = [];
    const formula = build((key) => (read.push(key), at(key)));
    return read.some((key) => key in own) ? formula : undefined;
  };
  const repairs = (read: typeof at): Formula => inForce(inputs.overrides.bgpAfterRepairs, read('bgpAfter'));
  COLUMNS.forEach((key, index) => {
    const rule = isStep(key) ? STEPS[key] : key === 'bgpAfterRepairs' ? repairs : undefined;
    const formula = changes[key] ?? (rule && ifMoved(rule));
    if (formula) own[key] = sheet.put(row, FIRST_COLUMN + index, { value: values[key], formula, style: STYLES.number });
  });

  const level = sheet.put(row, FIRST_COLUMN - 1, {
    value: severityOf(outcome.state) + 1,
    formula: levelOf(compared(at('ratio')), verdict.thresholds),
    style: STYLES.number,
  });
  const name = { value: stateNames[lang][outcome.state], formula: atLevel(verdict.names, level) };
  return { at, level, state: sheet.put(row, 1, { ...name, style: TABLE_TEXT }) };
}
