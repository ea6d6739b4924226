/** Tells when whatever was fixed at the build has gone stale: a row's input, a constant or a formula has been edited. */
import { toSerial } from '../../../core/dates';
import { itemAt } from '../../../core/lists';
import { registerSheetText } from '../../../i18n/network/register';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { addressOf } from '../../model/render';
import { columnOf, f, join, rowOf, type Formula } from '../../model/formula';
import { type Ref, type Value, valuesOf } from '../../model/model';
import { rangeOf } from './checks';
import { ANSWERS, LOOKS, RowCells, step, type Column, type Entry, type Setup } from './column';
import type { WorkingSheet } from './working-sheet';

/** Checksums whose ratio rounds to 1 at this many decimals are the same, computed by another program. */
const SAME_DECIMALS = 11;

function handlesIn(formula?: Formula): Ref[] {
  if (!formula || formula.kind === 'source') return [];
  if (formula.kind === 'ref') return [formula];
  return (formula.kind === 'call' ? [...formula.args, formula.native] : formula.parts).flatMap(handlesIn);
}

/** Each cell outside the register that the columns read, and each profile's mark of being complete. */
function constantsOf(columns: readonly Column[], setup: Setup): Map<string, Ref> {
  const anyOwnCell: Ref = { ...setup.tables.asOf, followsRow: true };
  const handles = [...setup.shape.variants.values()].flatMap((variant) => {
    const row = new RowCells(variant, setup, () => anyOwnCell);
    return [row.scores?.complete, ...columns.map(({ formula }) => formula?.(row))].flatMap(handlesIn);
  });
  const cells = handles
    .filter(({ followsRow }) => !followsRow)
    .flatMap((range) =>
      Array.from({ length: range.rows * range.columns }, (_, index) =>
        columnOf(rowOf(range, Math.floor(index / range.columns)), index % range.columns),
      ),
    );
  return new Map(cells.map((cell) => [`${cell.sheet.name}, ${addressOf(cell)}`, cell]));
}

/** Lists the constants as they were built, and returns the cell that counts those which now differ. */
function addConstants(columns: readonly Column[], setup: Setup, working: WorkingSheet): Ref {
  const text = workingSheetText[setup.lang];
  const list = working.addList(text.constants, [...constantsOf(columns, setup)], ([place, cell], _, asBuilt) => {
    const differs = { value: 0, formula: f`IFERROR(IF(${cell}=${asBuilt},0,1),1)` };
    return [place, differs, itemAt(valuesOf(cell), 0)];
  });
  return working.addFigures(text.changedConstants, { value: 0, formula: f`SUM(${columnOf(list, 1)})` });
}

const isFreeText = ({ input }: Column): boolean => input?.allowed === undefined;

/** An answer counts as its place in `ANSWERS`, from 1. Free text counts apart, as its length. */
function magnitudeOf(value: Value): number {
  if (typeof value === 'string') return ANSWERS.indexOf(value) + 1;
  return value && typeof value === 'object' ? toSerial(value.date) : Number(value);
}

/** `live` are the columns from which the fixed ones were taken. */
export function changeColumns(
  inputs: readonly Column[],
  live: readonly Column[],
  setup: Setup,
  working: WorkingSheet,
): Column[] {
  const text = registerSheetText[setup.lang];
  // No whole multiples of these add up to zero, so edits do not cancel each other.
  const weights = inputs.map((_, index) => Math.sqrt(index + Math.PI));
  const weightCells = working.named('weights', working.addSeries('weights', weights));
  const changedConstants = working.named('changedConstants', addConstants(live, setup, working));
  const checksumOf = (entry: Entry): number =>
    inputs.reduce((sum, input, index) => {
      const value = input.value(entry);
      return sum + itemAt(weights, index) * magnitudeOf(value) + (isFreeText(input) ? String(value ?? '').length : 0);
    }, entry.result.rtc + entry.result.rpr);
  const changed = (row: RowCells): Formula => {
    const [range, built] = [rangeOf(inputs, row), row.cell('built.checksum')];
    const ofInputs = join('+', [
      f`SUMPRODUCT(${range},${weightCells})`,
      ...ANSWERS.map((answer, index) => f`${index + 1}*SUMIF(${range},${answer},${weightCells})`),
      ...inputs.filter(isFreeText).map(({ key }) => f`LEN(${row.cell(key)})`),
    ]);
    const checksum = f`${row.cell('rtc')}+${row.cell('rpr')}+${ofInputs}`;
    return row.judged(
      f`IF(AND(${changedConstants}=0,ROUND(${built}/(${checksum}),${SAME_DECIMALS})=1),0,1)`,
      f`COUNT(${built})`,
    );
  };
  return [
    { key: 'built.checksum', heading: text.built(text.checksum), ...LOOKS.money, value: checksumOf },
    step('changed', text.changed, { ...LOOKS.flag, width: 13 }, () => 0, changed),
  ];
}
