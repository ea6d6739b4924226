import type { Lang } from '../../i18n/language';
import type { Book } from '../model/book';
import { eachRow, f, type Formula } from '../model/formula';
import type { PageSetup, Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import type { Checker, Checks } from './checks';
import { ChoiceLists } from './choice-lists';
import { checkCell, complaint, crossCheck, inputCell, NO, YES, type InputRule } from './inputs';
import { COLORS } from './theme';

/** Wide enough for a complaint on one line. */
const CHECK_WIDTH = 130;
const LIST_WIDTH = 12;

/** A sheet of inputs with two unprinted columns on its right: their checks, and the items of its drop-down lists. */
export class CheckedSheet {
  readonly sheet: Sheet;
  readonly lang: Lang;
  private readonly checkColumn: number;
  private readonly complaints = new Map<number, Formula[]>();
  private readonly lists: ChoiceLists;

  /** The last `workingColumns` of `widths` are not printed either. */
  constructor(book: Book, name: string, widths: readonly number[], page?: PageSetup, workingColumns = 0) {
    this.sheet = book.addSheet(name, [...widths, CHECK_WIDTH, LIST_WIDTH], page);
    this.sheet.printedColumns = widths.length - workingColumns;
    this.lang = book.lang;
    this.checkColumn = widths.length;
    this.lists = new ChoiceLists(this.sheet.at(0, widths.length + 1), this.lang);
  }

  /** For a writer of inputs that takes `Checks` too. */
  get checks(): Omit<Checker, 'ascending'> {
    const check: Checks['check'] = (cell, label, rule) => this.check(cell.row, complaint(cell, label, rule, this.lang));
    const input: Checks['input'] = (at, { label, rule, ...spec }) => {
      const cell = this.sheet.put(at.row, at.column, { ...inputCell(spec.value, rule), ...spec });
      check(cell, label, rule);
      return cell;
    };
    const together: Checks['together'] = (holds, cell, message) =>
      this.check(cell.row, crossCheck(holds, cell, message, this.lang));
    return { input, check, together, choiceRule: (choices) => this.choiceRule(choices) };
  }

  /** Adds complaints to the check cell of a row. */
  check(row: number, ...complaints: Formula[]): void {
    this.complaints.set(row, [...(this.complaints.get(row) ?? []), ...complaints]);
  }

  choiceRule(choices: readonly string[]): InputRule {
    return this.lists.ruleFor(choices);
  }

  get yesNoRule(): InputRule {
    return this.choiceRule([YES, NO]);
  }

  /** Writes the check cells, reddens `inputColumn` wherever one complains, and returns their range for the guard. */
  close(inputColumn?: number): Ref {
    const { sheet, checkColumn } = this;
    for (const [row, complaints] of this.complaints) sheet.put(row, checkColumn, checkCell(complaints));
    const rows = Math.max(sheet.nextRow, 1);
    if (inputColumn !== undefined) {
      sheet.highlights.push({
        area: sheet.at(0, inputColumn, rows),
        when: f`${eachRow(sheet.at(0, checkColumn))}<>""`,
        style: { fill: COLORS.errorFill, color: COLORS.error },
      });
    }
    return sheet.at(0, checkColumn, rows);
  }
}
