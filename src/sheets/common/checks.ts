/**
 * The checks of a workbook's inputs, a row each: where the cell is, what it holds, what is allowed, and a short test
 * that gives 1 for a fault. The message is worded once, from the first row at fault.
 */
import { columnLetters } from '../../core/address';
import { itemAt } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { columnOf, eachRow, f, join, rowOf, type Formula } from '../model/formula';
import type { Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { header, live } from './blocks';
import { choiceRule, inputCell, NO, NO_RESULT, quoted, YES, type Guard, type InputRule, type Place } from './inputs';
import { textCell, worded, type LiveText } from './live-text';
import { FORMATS, formatted, STYLES, WRONG } from './theme';

/** The columns that `Checks` takes: five for the checks, and one for the items of drop-down lists. */
export const CHECK_WIDTHS: readonly number[] = [26, 44, 16, 44, 10, 22];
const [GIVEN, FAULT, LISTS] = [2, 4, 5];
/** The first fault under its heading, and the header of the checks. */
const HEAD_ROWS = 3;

export interface CheckedInput<V extends Value> extends CellSpec<V> {
  /** Plain text, by which a message names the input. */
  readonly label: string;
  readonly rule: InputRule;
}

export type Faults = Pick<Guard, 'errors' | 'problem'>;

export interface GuardRow {
  readonly guard: Guard;
  /** Writes the guard and its checks, once they are all known. It also fails while one of `others` does. */
  readonly close: (...others: Faults[]) => void;
}

export type Checker = Pick<Checks, 'input' | 'check' | 'together' | 'ascending' | 'choiceRule'>;

/** A sheet that holds inputs, with the checks that they go to. */
export interface InputTarget {
  readonly sheet: Sheet;
  readonly lang: Lang;
  readonly checks: Checker;
}

/** For inputs that no formula reads: they are validated as they are typed, and no more. */
export function unchecked(choiceRule: Checker['choiceRule']): Checker {
  const skip = (): void => undefined;
  const input: Checker['input'] = ({ sheet, row, column }, spec) =>
    sheet.put(row, column, { ...inputCell(spec.value, spec.rule), ...spec });
  return { input, check: skip, together: skip, ascending: skip, choiceRule };
}

export class Checks {
  private readonly rows: CellSpec[][] = [];
  private readonly lists: ChoiceLists;
  private readonly reddened = new Map<Formula, InputRule>();
  /** Each checked cell's value beside its test, which keeps other sheets' names out of the tests. */
  private readonly copies = new Map<Ref, Ref>();
  private readonly top: number;

  /** The checks take `CHECK_WIDTHS` of the sheet from `column` on, from its next row down. */
  constructor(
    readonly sheet: Sheet,
    readonly lang: Lang,
    private readonly column = 0,
  ) {
    this.top = sheet.nextRow;
    this.lists = new ChoiceLists(sheet.at(this.top + 1, column + LISTS), lang);
  }

  /** Puts an input, on any sheet, with its validation and its check. It turns red while it is wrong. */
  input<V extends Value>(at: Place, { label, rule, ...spec }: CheckedInput<V>): CellRef<V> {
    const cell = at.sheet.put(at.row, at.column, { ...inputCell(spec.value, rule), ...spec });
    this.check(cell, label, rule);
    this.redden(at, rule);
    return cell;
  }

  /** Checks a cell that is already there, such as a value that is looked up. */
  check(cell: CellRef, label: string, rule: InputRule): void {
    const copy = this.sheet.at(this.top + HEAD_ROWS + this.rows.length, this.column + GIVEN);
    const style = rule.validation?.rule.type === 'date' ? formatted(FORMATS.date) : STYLES.number;
    const given = live(cell.value ?? '', f`IF(ISBLANK(${cell}),"",${cell})`, style);
    this.copies.set(cell, copy);
    this.add(cell, label, given, rule.allowed, f`IFERROR(IF(${rule.isValid(rule.mayBeEmpty ? cell : copy)},0,1),1)`);
  }

  /** A rule between inputs, reported at `cell`. It is silent on an error value, which the input's own check reports. */
  together(holds: Formula, cell: Ref, message: LiveText | string): void {
    this.add(cell, message, { value: null, style: STYLES.number }, '', f`IFERROR(IF(${holds},0,1),0)`);
  }

  ascending(cells: readonly Ref[], message: string): void {
    const near = cells.map((cell) => this.copies.get(cell) ?? cell);
    const steps = near.slice(1).map((cell, index) => f`${itemAt(near, index)}<${cell}`);
    const holds = f`OR(COUNT(${join(',', near)})<${near.length},AND(${join(',', steps)}))`;
    if (steps.length > 0) this.together(holds, itemAt(cells, 0), message);
  }

  readonly choiceRule = (choices: readonly string[]): InputRule => this.lists.ruleFor(choices);

  get yesNoRule(): InputRule {
    return this.choiceRule([YES, NO]);
  }

  /** Keeps `at` for the count of faults, defined as `name`, and the next `columns` for the first of them in words. */
  guard(at: Place, name: string, columns = 1): GuardRow {
    const errors = { ...at.sheet.at(at.row, at.column), name, value: 0 };
    const problem = { ...at.sheet.at(at.row, at.column + 1), value: '' };
    const unlessWrong = (formula: Formula, otherwise: Formula): Formula => f`IF(${errors}=0,${formula},${otherwise})`;
    const guard: Guard = {
      errors,
      problem,
      result: (formula) => unlessWrong(formula, f`${NO_RESULT}`),
      verdict: (formula) => unlessWrong(formula, f`${sheetText[this.lang].inputError}&${problem}`),
      note: (formula) => unlessWrong(formula, f`""`),
    };
    const close: GuardRow['close'] = (...others) => {
      const { count, message } = this.write(others);
      at.sheet.putRow(at.row, at.column, [
        { value: 0, formula: count, style: STYLES.number, name },
        { value: '', formula: message, style: STYLES.problem, columns },
      ]);
    };
    return { guard, close };
  }

  private write(others: readonly Faults[]): Record<'count' | 'message', Formula> {
    const { sheet, column, top, lang } = this;
    const text = sheetText[lang];
    const table = sheet.at(top + HEAD_ROWS, column, this.rows.length, FAULT + 1);
    const faults = columnOf(table, FAULT);
    sheet.putRow(top, column, [header(text.firstFault, { columns: FAULT + 1 }), header(text.choices)]);
    const first = sheet.put(top + 1, column + FAULT, live(0, f`IFERROR(MATCH(1,${faults},0),0)`));
    const item = (index: number): Formula => f`INDEX(${columnOf(table, index)},${first})`;
    const ofFirst = (formula: Formula): CellSpec<string> => live('', f`IF(${first}=0,"",${formula})`, STYLES.small);
    const [place, label, given, allowed] = sheet.putRow(top + 1, column, [
      ofFirst(item(0)),
      ofFirst(item(1)),
      ofFirst(quoted(item(GIVEN), lang)),
      ofFirst(f`${item(GIVEN + 1)}&""`),
    ]);
    const headers = text.checkColumns.map((name) => header(name));
    sheet.putRow(top + 2, column, headers);
    this.rows.forEach((cells, index) => sheet.putRow(table.row + index, column, cells));
    sheet.highlight(table, f`${eachRow(rowOf(faults, 0))}=1`, WRONG);
    sheet.nextRow = Math.max(sheet.nextRow, table.row + table.rows, this.lists.nextRow);

    const alone = worded(text.wrongInput, place, label, given, allowed);
    const own = f`IF(${allowed}="",${worded(text.wrongTogether, place, label)},${alone})`;
    const problems = others.map(({ problem }) => problem);
    return {
      count: join('+', [f`SUM(${faults})`, ...others.map(({ errors }) => errors)]),
      message: f`IF(${first}=0,${join('&', problems)},${own})`,
    };
  }

  /** Inputs of one rule that stand one under another share a conditional format. */
  private redden({ sheet, row, column }: Place, rule: InputRule): void {
    const index = sheet.highlights.findIndex(
      (other) =>
        this.reddened.get(other.when) === rule &&
        other.area.column === column &&
        other.area.row + other.area.rows === row,
    );
    const above = sheet.highlights[index];
    if (above) return void (sheet.highlights[index] = { ...above, area: { ...above.area, rows: above.area.rows + 1 } });
    const when = f`NOT(${rule.isValid(eachRow(sheet.at(row, column)))})`;
    this.reddened.set(when, rule);
    sheet.highlight(sheet.at(row, column), when, WRONG);
  }

  private add(cell: Ref, label: LiveText | string, given: CellSpec, allowed: string, fault: Formula): void {
    const start = sheetText[this.lang].place(cell.sheet.name, columnLetters(cell.column));
    // The row's number stays right when rows are inserted.
    const place = f`IFERROR(${start}&ROW(${cell}),${cell.sheet.name})`;
    this.rows.push([
      { value: `${start}${cell.row + 1}`, formula: place, style: STYLES.small },
      { ...textCell(label), style: STYLES.small },
      given,
      { value: allowed || null, style: STYLES.small },
      live(0, fault),
    ]);
  }
}

/** The items of drop-down lists, each list once, down one column. */
export class ChoiceLists {
  nextRow: number;
  private readonly rules = new Map<string, InputRule>();

  constructor(
    private readonly top: Place,
    private readonly lang: Lang,
  ) {
    this.nextRow = top.row;
  }

  readonly ruleFor = (choices: readonly string[]): InputRule => {
    const { sheet, column } = this.top;
    const key = JSON.stringify(choices);
    let rule = this.rules.get(key);
    if (!rule) {
      const list = sheet.at(this.nextRow, column, choices.length);
      choices.forEach((value, index) => sheet.put(list.row + index, column, { value, style: STYLES.listItem }));
      this.nextRow += choices.length + 1;
      this.rules.set(key, (rule = choiceRule(choices, list, this.lang)));
    }
    return rule;
  };
}
