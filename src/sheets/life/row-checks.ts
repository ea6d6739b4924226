/**
 * The checks of a long table, in unprinted columns on its right: a test for each rule that gives 1 for a fault, the
 * number of the first such test, and the message. The words of the messages stand once, on the working sheet.
 */
import { columnLetters } from '../../core/address';
import { sheetText } from '../../i18n/common/sheet';
import type { Faults } from '../common/checks';
import { quoted, type InputRule } from '../common/inputs';
import { worded } from '../common/live-text';
import type { LongColumn } from '../common/long-table';
import { STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { eachRow, f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';

/** Handles are those of the table's first row. */
interface RowRules {
  /** They stand side by side. */
  readonly inputs: readonly { readonly cell: Ref; readonly label: string; readonly rule: InputRule }[];
  /** Rules between inputs, reported at `cell`. */
  readonly together: readonly { readonly cell: Ref; readonly label: string; readonly holds: Formula }[];
}

export interface RowChecks extends Faults {
  readonly columns: readonly LongColumn<unknown>[];
  /** A row's own cells: 0 and "" while it is sound. */
  readonly fault: Ref;
  readonly message: Ref;
}

const TEST_WIDTH = 24;
/** Wide enough for a message on one line. */
const MESSAGE_WIDTH = 130;

/** Call it under the header. It also validates the inputs as they are typed, and gives the table its filter. */
export function addRowChecks({ sheet, lang, working }: InputSheet, rowCount: number, rules: RowRules): RowChecks {
  const [text, { inputs, together }] = [sheetText[lang], rules];
  const columns: LongColumn<unknown>[] = [];
  const addColumn = (column: LongColumn<unknown>, width = TEST_WIDTH): Ref => {
    columns.push(column);
    return eachRow(sheet.at(sheet.nextRow, sheet.addUnprintedColumn(width)));
  };
  const addTest = (label: string, formula: Formula): Ref =>
    addColumn([`${text.fault}: ${label}`, STYLES.number, () => 0, formula]);
  const tests = spanAll([
    ...inputs.map(({ cell, label, rule }) => addTest(label, f`IFERROR(IF(${rule.isValid(cell)},0,1),1)`)),
    ...together.map(({ label, holds }) => addTest(label, f`IFERROR(IF(${holds},0,1),0)`)),
  ]);
  const fault = addColumn([text.firstFault, STYLES.number, () => 0, f`IFERROR(MATCH(1,${tests},0),0)`]);
  const down = ({ row, column }: Ref): Ref => sheet.at(row, column, rowCount);
  for (const { cell, rule } of inputs)
    if (rule.validation) sheet.validations.push({ ...rule.validation, area: down(cell) });

  const placeOf = ({ column }: Ref): string => text.place(sheet.name, columnLetters(column));
  const places = spanAll([...inputs, ...together].map((own) => working.add(own.label, { value: placeOf(own.cell) })));
  const allowed = spanAll(inputs.map(({ label, rule }) => working.add(label, { value: rule.allowed })));
  const place = f`INDEX(${places},${fault})&ROW()`;
  const label = f`INDEX(${{ ...places, column: places.column - 1 }},${fault})`;
  const given = quoted(f`INDEX(${spanAll(inputs.map(({ cell }) => cell))},1,${fault})`, lang);
  const alone = worded(text.wrongInput, place, label, given, f`INDEX(${allowed},${fault})`);
  const words = f`IF(${fault}=0,"",IF(${fault}>${inputs.length},${worded(text.wrongTogether, place, label)},${alone}))`;
  const message = addColumn([text.check, STYLES.problem, () => '', words], MESSAGE_WIDTH);
  sheet.filter = sheet.at(sheet.nextRow - 1, 0, rowCount + 1, sheet.widths.length);

  const messages = down(message);
  const errors = working.keep(text.errorCount, 0, f`SUMPRODUCT(--(${down(fault)}>0))`);
  const first = rowCount > 1 ? f`IFERROR(INDEX(${messages},MATCH("?*",${messages},0)),"")` : messages;
  const problem = working.keep(text.firstFault, '', first);
  return { columns, fault, message, errors, problem };
}
