/** Units that a home-made workbook may use in place of the standard's. */
import { convert, takeUnits, type Unit, unitsLike } from '../input/table/units';

const OWN_UNITS: Readonly<Record<string, Unit>> = { length: 'km', diameter: 'mm', wall: 'mm', pressure: 'MPa' };
const MULTIPLES: readonly (readonly [RegExp, number])[] = [
  [/(^|[^а-я])(тыс|т\. ?р)/, 1e3],
  [/(^|[^а-я])млн/, 1e6],
];

function scaleIn(label: string, own: Unit | undefined): number | undefined {
  if (!own) return MULTIPLES.find(([pattern]) => pattern.test(label))?.[1];
  const stated = takeUnits(label).units.find((unit) => unitsLike(own).includes(unit));
  return stated && convert(1, stated, own);
}

/** What a number is multiplied by to be in the standard's unit. The first folded label that names a unit decides. */
export function scaleOf(quantity: string, ...labels: string[]): number {
  return labels.map((label) => scaleIn(label, OWN_UNITS[quantity])).find((scale) => scale !== undefined) ?? 1;
}
