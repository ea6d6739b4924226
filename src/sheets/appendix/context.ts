import type { Assessment } from '../../core/condition/assess';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import type { FullActDetails } from '../../i18n/acts/act';
import { symbolName, type SymbolKey } from '../../i18n/condition/parameters';
import type { Lang } from '../../i18n/language';
import type { Checks } from '../common/checks';
import type { Guard } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { isStep, STEPS, stepValues, type Quantity } from '../condition/steps';
import type { Book } from '../model/book';
import type { CellStyle, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';

/** What every Appendix 1 sheet is built from. */
export interface Context {
  readonly book: Book;
  readonly lang: Lang;
  readonly assessment: Assessment;
  readonly act: FullActDetails;
  readonly guard: Guard;
  readonly checks: Checks;
  readonly working: WorkingSheet;
  /** The cell of each quantity of the method that has one so far. */
  readonly quantities: Map<Quantity, CellRef<number | string>>;
}

export const NAME_PREFIX = 'GR_';

const OWN_NAMES = [
  ...['id', 'place', 'location', 'division', 'kind', 'asOf', 'commissioned', 'lastAssessed', 'due', 'reason'],
  ...['actNumber', 'organisation', 'normative', 'priceDate', 'complete', 'confirmed', 'errors'],
  ...['bgp', 'ksv', 'bsv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'],
  ...['state', 'stateMin', 'stateMax', 'decision', 'notes'],
  ...OVERRIDE_KEYS.map((key) => `${key}Override`),
  ...PARAMETER_KEYS,
].map((key) => key.toLowerCase());

export const nameOf = (key: string): string => NAME_PREFIX + key;

/** A profile's own fact is named by its key, unless Excel or this workbook could not take that name. */
export function factNames(keys: readonly string[]): string[] {
  const taken = new Set(OWN_NAMES);
  return keys.map((key, index) => {
    const isFree = /^[a-zа-яё][a-zа-яё\d]{0,60}$/i.test(key) && !taken.has(key.toLowerCase());
    taken.add(key.toLowerCase());
    return nameOf(isFree ? key : `fact.${index + 1}`);
  });
}

export type NumberCell = CellRef<number>;

export const TABLE_TEXT: CellStyle = { ...STYLES.label, size: 9 };

/** Printed sheets mark an input by its blue type alone. */
export const PRINTED_INPUT: CellStyle = { ...STYLES.input, fill: undefined };

/** Another cell, shown again. */
export function repeated<V extends Value>(cell: CellRef<V>, style: CellStyle): CellSpec<V> {
  return { value: cell.value, formula: cell, style };
}

export const symbolOf = ({ assessment, lang }: Context, key: SymbolKey): string =>
  symbolName(key, assessment.section.kind, lang);

export function cellOf({ quantities }: Context, key: Quantity): NumberCell {
  const cell = quantities.get(key);
  if (!cell) throw new RangeError(`No cell for ${key} yet`);
  return cell as NumberCell;
}

/**
 * Where a quantity first appears, it is computed, by `spec` or by its step, and takes its symbol as a name. Everywhere
 * else it is shown again.
 */
export function putQuantity(
  context: Context & { readonly sheet: Sheet },
  [row, column]: readonly [number, number],
  key: Quantity,
  spec: Partial<CellSpec<number>>,
): NumberCell {
  const first = context.quantities.get(key) as NumberCell | undefined;
  if (first) return context.sheet.put(row, column, { ...spec, value: first.value, formula: first });
  const step = isStep(key) && {
    value: stepValues(context.assessment.outcome)[key],
    formula: STEPS[key]((other) => cellOf(context, other)),
  };
  const cell = context.sheet.put(row, column, { value: NaN, ...step, ...spec, symbol: symbolOf(context, key) });
  context.quantities.set(key, cell);
  return cell;
}
