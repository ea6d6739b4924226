/** What the sheet of inputs shows of the results: the verdict on top, the due date, and the computed scores. */
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import { inputsSheetText } from '../../i18n/appendix/inputs';
import { riskSheetText } from '../../i18n/appendix/risk';
import { sheetText } from '../../i18n/common/sheet';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateValue, NO_RESULT } from '../common/inputs';
import { textOf } from '../common/live-text';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { nameOf, repeated, type Context, type NumberCell } from './context';
import { INPUT_COLUMN, type Inputs } from './inputs-sheet';
import { yearsAfterIfGiven } from '../condition/schedule';
import { noteLinesCell, SPARE_NOTES, type NoteCell } from './notes-table';
import type { ConstantCells } from './parameters-sheet';
import { colourByState, RATIO_FORMAT, type VerdictCells } from './verdict';

export interface SummaryPlaces {
  readonly state: Ref;
  readonly ratio: Ref;
  readonly guard: Ref & { readonly sheet: Sheet };
  readonly notes: Ref;
}

/** The title and the labels of the verdict, whose cells are filled last. */
export function startSummary(sheet: Sheet, { lang, style, footer }: Book): SummaryPlaces {
  const text = inputsSheetText[lang];
  const hint = sheetText[lang][style === 'values' ? 'valuesHint' : 'inputsHint'];
  const addLabel = (label: string): SummaryPlaces['guard'] =>
    sheet.at(sheet.addRow(caption(label))[0].row, INPUT_COLUMN);
  addTitle(sheet, text.title);
  addRemark(sheet, `${footer}. ${hint}`);
  return {
    state: addLabel(text.state),
    ratio: addLabel(riskSheetText[lang].ratio),
    guard: addLabel(sheetText[lang].errorCount),
    notes: sheet.at(sheet.nextRow++, 0),
  };
}

export function putVerdict(
  sheet: Sheet,
  context: Context,
  at: SummaryPlaces,
  { state, ratio }: VerdictCells,
  notes: readonly NoteCell[],
): void {
  sheet.put(at.notes.row, at.notes.column, noteLinesCell(sheet, notes, SPARE_NOTES));
  const shown = sheet.put(at.state.row, at.state.column, {
    ...textOf(state),
    key: ['summary', 'state'],
    style: STYLES.result,
    roomFor: '\n\n',
    columns: 2,
  });
  colourByState(sheet, shown, context.lang);
  sheet.put(at.ratio.row, at.ratio.column, {
    ...repeated(context, ratio, formatted(RATIO_FORMAT)),
    columns: 2,
    key: ['summary', 'ratio'],
  });
}

/** Mirrors `dueDate` of the core. */
export function putDue(
  sheet: Sheet,
  { assessment, guard }: Context,
  inputs: Inputs,
  constants: ConstantCells,
): CellRef {
  const { commissioned, lastAssessed, dueAt } = inputs;
  const later = f`MAX(${yearsAfterIfGiven(commissioned, constants.firstTerm)},${yearsAfterIfGiven(lastAssessed, constants.years)})`;
  sheet.put(dueAt.row, dueAt.column + 1, { value: null, style: STYLES.small });
  return sheet.put(dueAt.row, dueAt.column, {
    value: dateValue(assessment.due) ?? NO_RESULT,
    formula: guard.result(f`IF(COUNT(${commissioned},${lastAssessed})=0,${NO_RESULT},${later})`),
    style: formatted(FORMATS.date),
    name: nameOf('due'),
  });
}

/** Puts each computed value beside its override. */
export function putComputedScores(
  sheet: Sheet,
  context: Context,
  inputs: Inputs,
  own: Partial<Record<OverrideKey, NumberCell>>,
): void {
  for (const key of OVERRIDE_KEYS) {
    const [override, cell] = [inputs.overrides[key], own[key]];
    if (!override) continue;
    const spec = cell ? repeated(context, cell, formatted('0.0####')) : caption(NO_RESULT, STYLES.number);
    sheet.put<number | string>(override.row, override.column + 1, spec);
  }
}
