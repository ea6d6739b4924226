/**
 * The checks of a long table, in unprinted columns on its right: a test for each rule that gives 1 for a fault, the
 * number of the first such test, and the message. The words of the messages stand once, on the working sheet.
 */
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { header } from '../common/blocks';
import { QUOTED_LENGTH, type Faults, type InputRule } from '../common/inputs';
import { phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { columnLetters } from '../../core/address';
import { eachRow, f, spanAll, type Formula } from '../model/formula';
import type { Ref, TableColumn, Value } from '../model/model';
import type { Sheet } from '../model/sheet';

/** Handles are those of the table's first row. */
interface RowRules {
  /** They stand side by side. */
  readonly inputs: readonly { readonly cell: Ref; readonly label: string; readonly rule: InputRule }[];
  /** Rules between inputs, reported at `cell`. */
  readonly together: readonly { readonly cell: Ref; readonly label: string; readonly holds: Formula }[];
}

export interface RowChecks extends Faults {
  readonly columns: readonly TableColumn[];
  /** What they hold in a sound row. */
  readonly values: readonly Value[];
  /** A row's own cells: 0 and "" while it is sound. */
  readonly fault: Ref;
  readonly message: Ref;
}

const TEST_WIDTH = 24;
/** Wide enough for a message on one line. */
const MESSAGE_WIDTH = 130;

/** Call it under the table's header. It also validates the inputs as they are typed. */
export function addRowChecks(
  { sheet, lang, working }: { sheet: Sheet; lang: Lang; working: WorkingSheet },
  rowCount: number,
  { inputs, together }: RowRules,
): RowChecks {
  const text = sheetText[lang];
  const addColumn = (heading: string, width = TEST_WIDTH): Ref => {
    const column = sheet.addUnprintedColumn(width);
    sheet.put(sheet.nextRow - 1, column, header(heading));
    return eachRow(sheet.at(sheet.nextRow, column));
  };
  const down = ({ row, column }: Ref): Ref => sheet.at(row, column, rowCount);
  const rules = [...inputs, ...together];
  const tests = spanAll(rules.map(({ label }) => addColumn(`${text.fault}: ${label}`)));
  const [fault, message] = [addColumn(text.firstFault), addColumn(text.check, MESSAGE_WIDTH)];
  for (const { cell, rule } of inputs)
    if (rule.validation) sheet.validations.push({ ...rule.validation, area: down(cell) });

  const places = spanAll(
    rules.map(({ cell, label }) => working.add(label, { value: text.place(sheet.name, columnLetters(cell.column)) })),
  );
  const allowed = spanAll(inputs.map(({ label, rule }) => working.add(label, { value: rule.allowed })));
  const live = (formula: Formula): LiveText => ({ value: '', formula });
  const place = live(f`INDEX(${places},${fault})&ROW()`);
  const label = live(f`INDEX(${{ ...places, column: places.column - 1 }},${fault})`);
  const given = f`INDEX(${spanAll(inputs.map(({ cell }) => cell))},1,${fault})`;
  const found = f`IFERROR(IF(${given}="",${text.empty},"«"&LEFT(${given},${QUOTED_LENGTH})&"»"),${text.errorValue})`;
  const alone = phrase(text.wrongInput, place, label, live(found), live(f`INDEX(${allowed},${fault})`)).formula;
  const between = phrase(text.wrongTogether, place, label).formula;
  const numbers = [
    ...inputs.map(({ cell, rule }) => f`IFERROR(IF(${rule.isValid(cell)},0,1),1)`),
    ...together.map(({ holds }) => f`IFERROR(IF(${holds},0,1),0)`),
    f`IFERROR(MATCH(1,${tests},0),0)`,
  ];
  const messages = down(message);
  return {
    columns: [
      ...numbers.map((formula) => ({ style: STYLES.number, formula })),
      { style: STYLES.problem, formula: f`IF(${fault}=0,"",IF(${fault}>${inputs.length},${between},${alone}))` },
    ],
    values: [...numbers.map(() => 0), ''],
    fault,
    message,
    errors: working.add(text.errorCount, { value: 0, formula: f`SUMPRODUCT(--(${down(fault)}>0))` }),
    problem: working.add(text.firstFault, {
      value: '',
      formula: f`IFERROR(INDEX(${messages},MATCH("?*",${messages},0)),"")`,
    }),
  };
}
