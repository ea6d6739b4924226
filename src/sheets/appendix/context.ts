/** What the sheets of an appendix are built from. Its cells find one another by their defined names, as formulas do. */
import type { Assessment } from '../../core/condition/assess';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import type { FullActDetails } from '../../i18n/acts/act';
import { symbolName, type SymbolKey } from '../../i18n/condition/parameters';
import { PARTS } from '../../input/register-columns';
import type { Guard } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { isStep, STEPS, stepValues, type Quantity } from '../condition/steps';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';

/** A fact as it is typed, and as it enters the calculation. */
interface FactInput {
  readonly typed: CellRef;
  readonly entered: CellRef;
  /** For a fact that was assumed for want of data: true until another value is typed in. */
  readonly stillAssumed?: Formula;
}

export interface Context extends Omit<InputSheet, 'sheet'> {
  readonly book: Book;
  readonly assessment: Assessment;
  readonly act: FullActDetails;
  readonly guard: Guard;
  /** By key. The sheet of inputs, which is filled first, enters them. */
  readonly facts: Map<string, FactInput>;
}

/** A sheet that is being filled. */
export type Page = Context & InputSheet;
export type NumberCell = CellRef<number>;
export type TextCell = CellRef<string | null>;

export const NAME_PREFIX = 'GR_';
export const nameOf = (key: string): string => NAME_PREFIX + key;

/** The named results, which turn into a dash while an input is wrong. */
export const RESULTS = ['bgp', 'ksv', 'bsv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'] as const;
const OWN_NAMES = [
  ...(['id', 'place', 'location', PARTS, 'division', 'kind', 'asOf', 'commissioned', 'lastAssessed', 'due'] as const),
  ...(['reason', 'actNumber', 'organisation', 'normative', 'priceDate', 'complete', 'confirmed', 'errors'] as const),
  ...(['state', 'stateMin', 'stateMax', 'decision', 'notes'] as const),
  ...RESULTS,
  ...OVERRIDE_KEYS.map((key) => `${key}Override` as const),
];
export type OwnName = (typeof OWN_NAMES)[number];

/** A profile's own fact is named by its key, unless Excel or this workbook could not take that name. */
export function factNames(keys: readonly string[]): string[] {
  const taken = new Set([...OWN_NAMES, ...PARAMETER_KEYS].map((key) => key.toLowerCase()));
  return keys.map((key, index) => {
    const isFree = /^[a-zа-яё][a-zа-яё\d]{0,60}$/i.test(key) && !taken.has(key.toLowerCase());
    taken.add(key.toLowerCase());
    return nameOf(isFree ? key : `fact.${index + 1}`);
  });
}

export const TABLE_TEXT: CellStyle = { ...STYLES.label, size: 9 };

/** Printed sheets mark an input by its blue type alone. */
export const PRINTED_INPUT: CellStyle = { ...STYLES.input, fill: undefined };

/** Another cell, shown again. */
export function repeated<V extends Value>(cell: CellRef<V>, style: CellStyle): CellSpec<V> {
  return { value: cell.value, formula: cell, style };
}

export const symbolOf = ({ assessment, lang }: Context, key: SymbolKey): string =>
  symbolName(key, assessment.section.kind, lang);

function findCell<V extends Value>({ book }: Context, name: string): CellRef<V> | undefined {
  for (const { names } of book.sheets) {
    const cell = names.find((own) => own.name === name);
    if (cell) return cell as typeof cell & CellRef<V>;
  }
  return undefined;
}

function required<Found>(found: Found | undefined, key: string): Found {
  if (!found) throw new RangeError(`No cell for ${key} yet`);
  return found;
}

/** The cell of a quantity, by its symbol. */
export const cellOf = (context: Context, key: SymbolKey): NumberCell =>
  required(findCell<number>(context, symbolOf(context, key)), key);

/** The cell that has this public name. */
export const named = <V extends Value = Value>(context: Context, key: OwnName): CellRef<V> =>
  required(findCell<V>(context, nameOf(key)), key);

export const factOf = ({ facts }: Context, key: string): FactInput => required(facts.get(key), key);

/** The cell for the commission's value. That of the score for repairs is there only if the section brings one. */
export const overrideOf = (context: Context, key: OverrideKey): CellRef<number | null> | undefined =>
  findCell(context, nameOf(`${key}Override`));

/** What the commission's value replaces. A section that brings its own scores has no tables to give it. */
export const computedOf = (context: Context, key: OverrideKey): NumberCell | undefined =>
  findCell(context, symbolOf(context, key === 'bgpAfterRepairs' ? 'bgpAfter' : `${key}Computed`));

/** A text input as another cell shows it: `ifEmpty`, not 0, when it is empty. */
export function typedText(cell: TextCell, ifEmpty = ''): LiveText {
  const formula = ifEmpty ? f`IF(${cell}="",${ifEmpty},${cell})` : f`${cell}&""`;
  return { value: cell.value ?? ifEmpty, formula };
}

/**
 * Where a quantity first appears, it is computed, by `spec` or by its step, and takes its symbol as a name. Everywhere
 * else it is shown again.
 */
export function quantityCell(context: Context, key: Quantity, spec: Partial<CellSpec<number>>): CellSpec<number> {
  const symbol = symbolOf(context, key);
  const first = findCell<number>(context, symbol);
  if (first) return { ...spec, value: first.value, formula: first };
  const step = isStep(key) && {
    value: stepValues(context.assessment.outcome)[key],
    formula: STEPS[key]((other) => cellOf(context, other)),
  };
  return { value: NaN, ...step, ...spec, symbol };
}
