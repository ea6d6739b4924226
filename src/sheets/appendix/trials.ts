/** The calculation again with something changed: a row of the working sheet, with a cell for each step that moves. */
import type { Outcome } from '../../core/condition/outcome';
import { severityOf } from '../../core/condition/state';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { stateNames } from '../../i18n/condition/terms';
import { header } from '../common/blocks';
import { decimals, FORMATS, STYLES } from '../common/theme';
import { atLevel, compared, levelOf } from '../condition/calls';
import { inForce } from '../condition/score';
import { isStep, STEP_KEYS, STEPS, stepValues, type Quantity } from '../condition/steps';
import { f, join, type Formula } from '../model/formula';
import type { CellRef, CellSpec } from '../model/sheet';
import { cellOf, overrideOf, repeated, symbolOf, TABLE_TEXT, type Context, type NumberCell } from './context';
import type { JointCells } from './joint-sheet';
import { figure } from './layout';
import type { PricesAt } from './parameters-sheet';
import type { GroupCells } from './score-sheet';
import { RATIO_FORMAT, thresholdCells } from './verdict';

/** A finished calculation, with the cells that have no names and that a trial may change. */
export interface Appendix extends Context {
  /** Both are absent for a section that brings its own scores. */
  readonly groups?: readonly GroupCells[];
  readonly joint?: JointCells;
  readonly pricesAt: PricesAt;
}

export const hasTables = (appendix: Appendix): appendix is Required<Appendix> => !!appendix.groups && !!appendix.joint;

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

/** What a trial adds to B_гп, and also to the score after overhaul if that keeps it. */
export interface Shift {
  readonly by: Formula;
  readonly isKept: boolean;
}

/** The two scores in force, with these shifts in the table's sums. */
export function shifted(context: Context, shifts: readonly Shift[]): Changes {
  const moved = (key: 'bgp' | 'bgpAfter', own: readonly Shift[]): Changes => {
    // Binary residue could leave a true 0 just below it, which OMEGA would refuse.
    const sum = f`MAX(${join('+', [cellOf(context, `${key}Computed`), ...own.map(({ by }) => by)])},0)`;
    return own.length > 0 ? { [key]: inForce(overrideOf(context, key), sum) } : {};
  };
  const kept = shifts.filter(({ isKept }) => isKept);
  return { ...moved('bgp', shifts), ...moved('bgpAfter', kept) };
}

export function addTrialHeader(context: Context, title: string): void {
  const { working, lang } = context;
  const text = workingText[lang];
  working.heading(title);
  const symbols = COLUMNS.map((key) => symbolOf(context, key));
  working.addRow(...[text.trial, riskSheetText[lang].state, text.level, ...symbols].map((name) => header(name)));
}

export function addTrial(appendix: Context, label: string, outcome: Outcome, changes: Changes): Trial {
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
  const repairs = (read: typeof at): Formula => inForce(overrideOf(appendix, 'bgpAfterRepairs'), read('bgpAfter'));
  COLUMNS.forEach((key, index) => {
    const rule = isStep(key) ? STEPS[key] : key === 'bgpAfterRepairs' ? repairs : undefined;
    const formula = changes[key] ?? (rule && ifMoved(rule));
    if (formula) own[key] = sheet.put(row, FIRST_COLUMN + index, { value: values[key], formula, style: STYLES.number });
  });

  const level = sheet.put(row, FIRST_COLUMN - 1, {
    value: severityOf(outcome.state) + 1,
    formula: levelOf(compared(at('ratio')), thresholdCells(appendix)),
    style: STYLES.number,
  });
  const name = { value: stateNames[appendix.lang][outcome.state], formula: atLevel(cellOf(appendix, 'states'), level) };
  return { at, level, state: sheet.put(row, 1, { ...name, style: TABLE_TEXT }) };
}

const FORMAT_OF = {
  bgp: decimals(3),
  ksv: '0.0##',
  pavTc: decimals(8),
  pavPr: decimals(8),
  rtc: FORMATS.money,
  rpr: FORMATS.money,
  ratio: RATIO_FORMAT,
};

/** Some of a trial's figures and its state, for a printed table. The state takes that many `columns`. */
export function trialCells({ at, state }: Trial, keys: readonly (keyof typeof FORMAT_OF)[], columns = 1): CellSpec[] {
  return [...keys.map((key) => repeated(at(key), figure(FORMAT_OF[key]))), { ...repeated(state, TABLE_TEXT), columns }];
}
