/** Rows and cells that the trunk-line sheets share. */
import { keysOf, recordOf } from '../../core/lists';
import type { ParameterSpec, ParameterTable, ValuesOf } from '../../core/parameters';
import { sheetText } from '../../i18n/common/sheet';
import type { ParameterTerms } from '../../i18n/condition/parameters';
import type { Lang } from '../../i18n/language';
import { trunkParameterTerms, type TrunkKey } from '../../i18n/trunk/parameters';
import { causeSheetText, studySheetText } from '../../i18n/trunk/sheets';
import { addHeaderRow, addHeading, addLiveLine } from '../common/blocks';
import type { CheckedInput } from '../common/checks';
import type { InputRule } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { addParameterRow, addParameterTable, type ParameterCells } from '../common/parameter-table';
import { Row } from '../common/rows';
import { CAUTION, SCIENTIFIC, STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';

/** Starts every defined name of the trunk-line sheets. Those of Appendix 1 start with `GR_`. */
export const TRUNK_PREFIX = 'GRT_';

/** An input that is defined under its key. By default a message calls it by that name. */
export function trunkInput<V extends Value>(key: string, value: V, rule: InputRule, label?: string): CheckedInput<V> {
  return { value, rule, name: TRUNK_PREFIX + key, label: label ?? TRUNK_PREFIX + key };
}

export function addTrunkParameters<Table extends ParameterTable>(
  target: InputSheet,
  table: Table,
  values: NoInfer<ValuesOf<Table>>,
): ParameterCells<Table> {
  const termsOf = (key: string): ParameterTerms => trunkParameterTerms(key as TrunkKey, target.lang);
  const symbols = Object.keys(table).map((key) => termsOf(key).symbol);
  const describe = (key: string): ParameterTerms & { symbolName?: string } => {
    const terms = termsOf(key);
    const isShared = symbols.indexOf(terms.symbol) < symbols.lastIndexOf(terms.symbol);
    return { ...terms, symbolName: isShared ? undefined : target.working.nameFor(terms.symbol) };
  };
  return addParameterTable(target, table, values, TRUNK_PREFIX, describe);
}

export function checkAscendingCells(target: InputSheet, lower: Ref, upper: Ref): void {
  const message = causeSheetText[target.lang].ascending(lower.name ?? '', upper.name ?? '');
  target.checks.ascending([lower, upper], message);
}

/** An input that shows its choices in the workbook's language. */
export interface ChoiceCell<Choice extends string> {
  readonly value: Choice;
  readonly is: (choice: Choice) => Formula;
}

export function addChoiceRow<Choice extends string>(
  target: InputSheet,
  key: TrunkKey,
  spec: { readonly default: Choice; readonly choices: readonly Choice[] } & Pick<ParameterSpec, 'origin'>,
  value: Choice,
  own: { name?: string; definedName?: string } = {},
): ChoiceCell<Choice> {
  const terms = trunkParameterTerms(key, target.lang);
  const worded = (choice: Choice): string => terms.choices?.[choice] ?? choice;
  const cell = addParameterRow(target, {
    ...{ ...terms, definedName: TRUNK_PREFIX + key, ...own, value: worded(value) },
    spec: { origin: spec.origin, default: worded(spec.default), choices: spec.choices.map(worded) },
  });
  return { value, is: (choice) => f`${cell}=${worded(choice)}` };
}

/** A red line across the sheet, which is usually empty. */
export function addWarningLine(sheet: Sheet, text: LiveText, roomFor = text.value): void {
  addLiveLine(sheet, text, { style: CAUTION, roomFor });
}

const SMALLEST_PLAIN = 1e-4;

type Plain = number | string;
/** Another cell, or a value of its own. */
export type Repeated<V extends Plain = Plain> = CellRef<V> | { readonly value: V; readonly formula?: Formula };

/** Rates and limits are too small for the general format. */
export const styleFor = (value: Plain): CellStyle =>
  typeof value === 'number' && value > 0 && value < SMALLEST_PLAIN ? SCIENTIFIC : STYLES.number;

export function addRepeat<V extends Plain>(row: Row, key: string, from: Repeated<V>): CellRef<V> {
  return row.label(key).live(from.value, 'kind' in from ? from : from.formula, styleFor(from.value));
}

/** A range of keys and values for a function's `params`, which repeats inputs that stand elsewhere. */
export function addArguments<Key extends string>(
  sheet: Sheet,
  title: string,
  values: Readonly<Record<Key, Repeated>>,
  lang: Lang,
): { range: Ref; cells: Record<Key, CellRef<Plain>> } {
  addHeading(sheet, `${title}: params`);
  addHeaderRow(sheet, [studySheetText[lang].key, sheetText[lang].value]);
  const keys = keysOf(values);
  const range = sheet.at(sheet.nextRow, 0, keys.length, 2);
  return { range, cells: recordOf(keys, (key) => addRepeat(new Row(sheet), key, values[key])) };
}
