/** The share for the target has no closed form. In built-in functions it stays live as a table of halvings. */
import type { OverhaulStudy } from '../../core/overhaul/study';
import { bisection } from '../../core/overhaul/rate';
import { overhaulReportText } from '../../i18n/overhaul/report';
import { addHeaderRow, addRemark, addTitle } from '../common/blocks';
import { decimals, formatted, STYLES } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellSpec } from '../model/sheet';
import type { Inputs } from './inputs';

const FINE = formatted(decimals(12));

/** Returns the cell that ends the search. */
export function addSearchSheet(book: Book, { parameters }: OverhaulStudy, inputs: Inputs, bestShare: Ref): Ref {
  const text = overhaulReportText[book.lang];
  const { guard, target, done } = inputs;
  const sheet = book.addSheet(text.sheets.search, [8, 20, 20, 20, 20], { onePage: true });
  const cell = (value: number, formula: Formula): CellSpec => ({ value, formula, style: FINE });
  addTitle(sheet, text.searchTitle);
  addRemark(sheet, text.searchHint);
  addHeaderRow(sheet, text.searchColumns);
  const top = sheet.nextRow;
  let ends: [low: Formula, high: Formula] = [done, bestShare];
  let found = bestShare;
  bisection(parameters.target, parameters).forEach((step, index) => {
    const [, low, high] = sheet.addRow(
      { value: index + 1, style: STYLES.number },
      cell(step.low, ends[0]),
      cell(step.high, ends[1]),
    );
    const middle = sheet.put(low.row, high.column + 1, cell(step.middle, f`(${low}+${high})/2`));
    const rate = sheet.put(low.row, middle.column + 1, cell(step.rate, inputs.rateAt(middle)));
    ends = [f`IF(${rate}>${target},${middle},${low})`, f`IF(${rate}>${target},${high},${middle})`];
    found = high;
  });
  markVoid(sheet, sheet.at(top, 1, sheet.nextRow - top, sheet.widths.length - 1), guard);
  return found;
}
