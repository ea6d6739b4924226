/** What the sheet of inputs shows of the results: the verdict on top, the due date, and the computed scores. */
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import { inputsSheetText } from '../../i18n/appendix/book';
import { riskSheetText } from '../../i18n/appendix/risk';
import { sheetText } from '../../i18n/common/sheet';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateValue, NO_RESULT, type Place } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import { dueDate } from '../condition/schedule';
import type { Book } from '../model/book';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { cellOf, nameOf, repeated, type NumberCell } from './context';
import { addInputRow, ruled } from './inputs-sheet';
import { colourByState, RATIO_FORMAT, type Appendix } from './verdict';

type SummaryPlaces = Readonly<Record<'state' | 'ratio' | 'guard' | 'notes', Place>>;

type ComputedScores = Partial<Record<OverrideKey, NumberCell>>;

const NUMBER = ruled(STYLES.number);

/** The title and the labels of the verdict, whose cells are filled last, as is the page's head. */
export function startSummary(sheet: Sheet, { lang, style, footer }: Book): SummaryPlaces {
  const text = inputsSheetText[lang];
  sheet.nextRow++;
  addTitle(sheet, text.title);
  addRemark(sheet, `${footer}. ${style === 'values' ? sheetText[lang].valuesHint : text.hint}`);
  return {
    state: addInputRow(sheet, caption(riskSheetText[lang].state)),
    ratio: addInputRow(sheet, caption(riskSheetText[lang].ratio)),
    guard: addInputRow(sheet, caption(sheetText[lang].errorCount)),
    notes: sheet.at(sheet.nextRow++, 0),
  };
}

export function putVerdict(at: SummaryPlaces, { lang, verdict: { state, results } }: Appendix, notes: CellSpec): void {
  const put = ({ sheet, row, column }: Place, spec: CellSpec): CellRef => sheet.put(row, column, spec);
  put(at.notes, notes);
  put(at.state, { ...repeated(state, ruled(STYLES.result)), roomFor: '\n\n', columns: 2, key: ['summary', 'state'] });
  colourByState(at.state.sheet, at.state, lang);
  put(at.ratio, { ...repeated(results.ratio, formatted(RATIO_FORMAT, NUMBER)), columns: 2, key: ['summary', 'ratio'] });
}

export function putDue(sheet: Sheet, context: Appendix): void {
  const { commissioned, lastAssessed, dueAt } = context.inputs;
  const terms = { firstTerm: cellOf(context, 'firstTerm'), years: cellOf(context, 'years') };
  sheet.put(dueAt.row, dueAt.column, {
    value: dateValue(context.assessment.due) ?? NO_RESULT,
    formula: context.guard.result(dueDate({ commissioned, lastAssessed, ...terms }, NO_RESULT)),
    style: formatted(FORMATS.date, NUMBER),
    name: nameOf('due'),
  });
}

/** Puts each computed value beside its override. */
export function putComputedScores(sheet: Sheet, { guard, inputs }: Appendix, own: ComputedScores): void {
  for (const key of OVERRIDE_KEYS) {
    const [override, cell] = [inputs.overrides[key], own[key]];
    const spec = { value: cell?.value ?? NO_RESULT, formula: cell && guard.result(cell) };
    if (override) sheet.put(override.row, override.column + 1, { ...spec, style: formatted('0.0####', NUMBER) });
  }
}
