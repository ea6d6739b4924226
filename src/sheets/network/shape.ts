/** What a network's rows use, which decides the columns of its register and the tables that it needs. */
import { factsOf, type FactSpec } from '../../core/condition/facts';
import { PARAMETER_KEYS, type ParameterKey } from '../../core/condition/parameters';
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import { UNKNOWN } from '../../core/condition/section';
import { fromSerial, LAST_YEAR, type IsoDate } from '../../core/dates';
import { keysOf } from '../../core/lists';
import type { ByDamage } from '../../core/life/rates';
import type { Network, NetworkRow, SectionResult } from '../../core/network/network';
import { PARAMETER_PREFIX } from '../../input/register-columns';
import type { Kept } from '../../input/saved/leftover-cells';

/** A row of a register, with the damage counts for residual life where it has them. */
export interface SheetRow extends NetworkRow {
  readonly sheet?: string;
  readonly life?: Partial<ByDamage>;
  readonly kept?: Kept;
}

/** A row of the sheet. One that was not assessed has no notes. */
export type Listed = Pick<SectionResult<SheetRow>, 'source'> & Partial<Pick<SectionResult, 'notes'>>;

/** Where a row stands in the source register. */
export const rowLabel = ({ sheet, row }: Pick<SheetRow, 'sheet' | 'row'>): string | number =>
  sheet ? `${sheet}, ${row}` : row;

/** Rows of one variant share their formulas. */
export interface Variant {
  readonly profile: Profile;
  /** False for rows that bring their own scores and have no tables or facts. */
  readonly usesTables: boolean;
}

export interface Shape {
  /** By `variantKey`, the commonest first. */
  readonly variants: ReadonlyMap<string, Variant>;
  /** The profiles in use, and those of them whose tables are. */
  readonly profiles: readonly Profile[];
  readonly scoring: readonly Profile[];
  /** Those that are printed first, and the answers last. */
  readonly facts: readonly FactSpec[];
  /** Parameters that a row may give for itself. */
  readonly ownParameters: readonly ParameterKey[];
  /** Parameters that differ between the rows of one kind. */
  readonly rowParameters: readonly ParameterKey[];
  readonly hasDivisions: boolean;
  /** The override `bgpAfterRepairs` has a column. */
  readonly hasRepairsScore: boolean;
  readonly hasBlanks: boolean;
  /** Some date is so early that its serial is below a year's number. Otherwise no such serial is allowed. */
  readonly hasEarliestDates: boolean;
  readonly hasLife: boolean;
  /** Some answer is unknown, or an edit of the log may make it so. */
  readonly hasUnknown: boolean;
}

/** A formula takes them as one range, so they vary by row all together or not at all. */
export const THRESHOLD_KEYS = ['ratioPartly', 'ratioInoperable', 'ratioLimit'] as const;

export const isPrinted = ({ key, type }: FactSpec): boolean =>
  type === 'count' || key === 'length' || key === 'diameter';
const placeOf = (fact: FactSpec): number => (isPrinted(fact) ? 0 : fact.type === 'answer' ? 2 : 1);

const LAST_YEAR_AS_DATE = fromSerial(LAST_YEAR) ?? '';
const isEarliest = (date?: IsoDate): boolean => date !== undefined && date <= LAST_YEAR_AS_DATE;

const keyOf = (kind: Kind, usesTables: boolean): string => (usesTables ? kind : `${kind}, own scores`);
export const variantKey = ({ source, matches }: SectionResult): string => keyOf(source.section.kind, !!matches);

function variantsOf({ sections, profiles }: Network): Map<string, Variant> {
  const counted = new Map<string, Variant & { count: number }>();
  for (const result of sections) {
    const known = counted.get(variantKey(result));
    const profile = profiles[result.source.section.kind];
    if (known) known.count++;
    else counted.set(variantKey(result), { profile, usesTables: !!result.matches, count: 1 });
  }
  if (counted.size === 0) return new Map([[keyOf('steel', true), { profile: profiles.steel, usesTables: true }]]);
  return new Map([...counted].sort(([, a], [, b]) => b.count - a.count));
}

/** `keys` are the source's columns, and `others` its rows that were not assessed. */
export function shapeOf(network: Network<SheetRow>, keys: ReadonlySet<string>, others: readonly SheetRow[]): Shape {
  const variants = variantsOf(network);
  const profilesWhere = (test: (variant: Variant) => boolean): Profile[] =>
    KINDS.map((kind) => network.profiles[kind]).filter((profile) =>
      [...variants.values()].some((variant) => variant.profile === profile && test(variant)),
    );
  const profiles = profilesWhere(() => true);
  const facts = profiles.flatMap(factsOf).sort((a, b) => placeOf(a) - placeOf(b));

  const own = new Set(PARAMETER_KEYS.filter((key) => keys.has(PARAMETER_PREFIX + key)));
  for (const { source } of network.sections) keysOf(source.section.parameters ?? {}).forEach((key) => own.add(key));
  const varying = new Set([...own, ...profiles.flatMap((p) => p.priceBands.flatMap((band) => keysOf(band.prices)))]);
  if (THRESHOLD_KEYS.some((key) => own.has(key))) THRESHOLD_KEYS.forEach((key) => varying.add(key));

  const someRow = (test: (row: SheetRow) => unknown): boolean => network.sections.some(({ source }) => test(source));
  return {
    variants,
    profiles,
    scoring: profilesWhere((variant) => variant.usesTables),
    facts: facts.filter(({ key }, index) => facts.findIndex((spec) => spec.key === key) === index),
    ownParameters: PARAMETER_KEYS.filter((key) => own.has(key)),
    rowParameters: PARAMETER_KEYS.filter((key) => varying.has(key)),
    hasDivisions: someRow((row) => row.section.division) || others.some((row) => row.section.division),
    hasRepairsScore: keys.has('bgpAfterRepairs'),
    hasBlanks: someRow((row) => row.section.favourableBlanks?.length),
    hasEarliestDates: someRow(({ section }) => [section.commissioned, section.lastAssessed].some(isEarliest)),
    hasLife: someRow((row) => row.life && row.section.kind === 'steel'),
    hasUnknown: someRow(({ section }) => section.history?.logged ?? Object.values(section.facts).includes(UNKNOWN)),
  };
}
