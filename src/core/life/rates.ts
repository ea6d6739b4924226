import { checkWall, MEASURE_LIMITS } from '../condition/facts';
import { COUNT, POSITIVE, type Limits } from '../limits';
import { itemAt, recordOf, sum } from '../lists';
import { checkNumber, Refusal } from '../refusal';
import { representable } from './weibull';

/** Leaks, then pipe-to-soil contacts: with no corrosion, with up to 30 % of the wall lost, and with more. */
export const DAMAGE_KEYS = ['leaks', 'contacts1', 'contacts2', 'contacts3'] as const;
export type DamageKey = (typeof DAMAGE_KEYS)[number];
export type ByDamage = Readonly<Record<DamageKey, number>>;

/** Outer diameter and wall, mm. */
export interface PipeSize {
  readonly diameter: number;
  readonly wall: number;
}

/** What one damage of each kind adds to λ on a pipe of this size, 1/year^α. */
export type RateRow = PipeSize & ByDamage;

/** The columns of a table of rates. */
export const RATE_KEYS = ['diameter', 'wall', ...DAMAGE_KEYS] as const;
export type RateKey = (typeof RATE_KEYS)[number];

export const RATE_LIMITS: Readonly<Record<RateKey, Limits>> = {
  diameter: MEASURE_LIMITS.diameter,
  wall: MEASURE_LIMITS.wall,
  ...recordOf(DAMAGE_KEYS, () => POSITIVE),
};

export const isSizeKey = (key: RateKey): key is keyof PipeSize => key === 'diameter' || key === 'wall';

/** Of a section's own size, or of a count of its damage. */
export const inputLimits = (key: RateKey): Limits => (isSizeKey(key) ? RATE_LIMITS[key] : COUNT);

/** ГИПК «ГАЗ-ИНСТИТУТ», table «Значения удельных параметров потока отказов». */
export const PUBLISHED_RATES: readonly RateRow[] = [
  { diameter: 133, wall: 3.5, leaks: 0.001, contacts1: 0.0001, contacts2: 0.0002, contacts3: 0.0005 },
  { diameter: 133, wall: 4, leaks: 0.00088, contacts1: 0.00009, contacts2: 0.00018, contacts3: 0.00044 },
  { diameter: 133, wall: 4.5, leaks: 0.00078, contacts1: 0.00008, contacts2: 0.00016, contacts3: 0.00039 },
];

/** Sizes closer than this, in mm, are one size, as for a spreadsheet: a conversion of units leaves binary noise. */
const SIZE_TOLERANCE = 1e-12;

const isSameSize = (a: PipeSize, b: PipeSize): boolean =>
  Math.abs(a.diameter - b.diameter) < SIZE_TOLERANCE && Math.abs(a.wall - b.wall) < SIZE_TOLERANCE;

export function checkSize({ diameter, wall }: PipeSize): void {
  checkNumber('diameter', diameter, RATE_LIMITS.diameter);
  checkNumber('wall', wall, RATE_LIMITS.wall);
  checkWall(wall, diameter);
}

/** The published table with the user's rows: one of a published size takes its place, and the others follow. */
export function ratesWith(own: readonly RateRow[]): RateRow[] {
  own.forEach((row, index) => {
    checkSize(row);
    for (const key of DAMAGE_KEYS) checkNumber(key, row[key], RATE_LIMITS[key]);
    if (own.findIndex((other) => isSameSize(other, row)) < index) {
      throw new Refusal({ code: 'repeated-size', diameter: row.diameter, wall: row.wall });
    }
  });
  return [
    ...PUBLISHED_RATES.map((published) => own.find((row) => isSameSize(row, published)) ?? published),
    ...own.filter((row) => !PUBLISHED_RATES.some((published) => isSameSize(row, published))),
  ];
}

export interface DamageRates {
  /** The index of the table's row that is used. */
  readonly row: number;
  /** The size is not in the table, so its first row is scaled. */
  readonly extrapolated: boolean;
  /** What that row is multiplied by. */
  readonly factor: number;
  /** For one damage of each kind. */
  readonly unitRates: ByDamage;
  /** Count times unit rate. */
  readonly parts: ByDamage;
  /** λ. */
  readonly rate: number;
}

/**
 * λ = Σ count · unit rate, 1/year^α: formula (5) of the paper. Scaling the first row by D/wall for a size that the
 * table lacks is assumed: the paper ties the rate to that ratio, and the rule gives its other two rows.
 */
export function damageRates(size: PipeSize, counts: ByDamage, rates: readonly RateRow[]): DamageRates {
  checkSize(size);
  const found = rates.findIndex((candidate) => isSameSize(candidate, size));
  const row = Math.max(found, 0);
  const base = itemAt(rates, row);
  const factor = found < 0 ? size.diameter / size.wall / (base.diameter / base.wall) : 1;
  const unitRates = recordOf(DAMAGE_KEYS, (key) => base[key] * factor);
  const parts = recordOf(DAMAGE_KEYS, (key) => checkNumber(key, counts[key], COUNT) * unitRates[key]);
  return { row, extrapolated: found < 0, factor, unitRates, parts, rate: representable(sum(Object.values(parts))) };
}

/** Failures of one element in a year: formula (4) of the paper. */
export function observedRate(failed: number, working: number, years: number): number {
  return representable(failed / (working * years));
}
