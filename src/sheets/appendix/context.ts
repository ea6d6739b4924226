import type { Assessment } from '../../core/condition/assess';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import type { FullActDetails } from '../../i18n/acts/act';
import type { Lang } from '../../i18n/language';
import type { Guard } from '../common/inputs';
import type { Book } from '../model/book';
import type { Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';

/** What every Appendix 1 sheet is built from. */
export interface Context {
  readonly book: Book;
  readonly lang: Lang;
  readonly assessment: Assessment;
  readonly act: FullActDetails;
  readonly guard: Guard;
}

export const NAME_PREFIX = 'GR_';

const OWN_NAMES = [
  ...['id', 'place', 'division', 'kind', 'asOf', 'commissioned', 'lastAssessed', 'due', 'reason'],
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

/** A computed number, which turns into a dash while an input is wrong. */
export function computed(
  { guard }: Pick<Context, 'guard'>,
  value: number,
  formula: Formula,
  style: CellStyle,
): CellSpec<number> {
  return { value, formula: guard.result(formula), style };
}

/** Another cell's number, shown again. */
export function repeated(context: Pick<Context, 'guard'>, cell: NumberCell, style: CellStyle): CellSpec<number> {
  return computed(context, cell.value, cell, style);
}
