/** Measures with words around them: «до 0,3 МПа», «P = 0,6 МПа (6 кгс/см2)», «среднее», «ПК 12+50». */
import { PRESSURE_CATEGORIES } from '../../core/condition/pressure-category';
import { parseNumber } from '../cells';
import { categoryIn } from '../pressure-words';
import type { ColumnSpec } from './columns';
import { faulty, type Meaning } from './meaning';

const SYMBOL = /^[lsδxх] ?= ?/;
/** A band of pressures stands for its upper edge, as a category does. */
const PRESSURE_LEAD = /^([pр](расч|пр)?\.? ?[=≤]? ?)?((св\.?|свыше|от) ?[\d.,]+ ?\S* до|до|не более|≤|<=)? ?(?=\d)/;
const RESTATED = /^([^()]+?) ?\(([^()]+)\)$/;
/** The trade counts 1 kgf/cm² as 0.1 MPa, which is 2 % off. */
const AGREEMENT = 0.03;

function categoryMeaning(word: string, { categories }: ColumnSpec): Meaning | undefined {
  const category = categories ? categoryIn(word) : undefined;
  if (category === 'high') return faulty('whichHigh', word);
  return category && { value: PRESSURE_CATEGORIES[category], category, remark: 'category' };
}

function liesIn(value: number, word: string): boolean {
  const said = categoryIn(word);
  const [own] = Object.entries(PRESSURE_CATEGORIES).find(([, edge]) => value <= edge) ?? [];
  return said !== undefined && own !== undefined && own.startsWith(said);
}

/** `read` takes a number with or without its unit. */
export function readWorded(
  word: string,
  spec: ColumnSpec,
  read: (text: string) => Meaning | undefined,
): Meaning | undefined {
  const readBare = (text: string): Meaning | undefined =>
    read(text.replace(spec.unit === 'MPa' ? PRESSURE_LEAD : SYMBOL, ''));
  const whole = categoryMeaning(word, spec) ?? readBare(word);
  const [, ...parts] = RESTATED.exec(word) ?? [];
  if (whole || !spec.unit || parts.length === 0) return whole;
  const [first, second] = parts.map(readBare);
  const stated = first ?? second;
  if (typeof stated?.value !== 'number') return stated;
  const { value } = stated;
  if (!(first && second) && !(spec.unit === 'MPa' && parts.some(categoryIn))) return undefined;
  const agrees =
    first && second
      ? Math.abs(Number(second.value) - value) <= AGREEMENT * Math.abs(value)
      : parts.some((part) => liesIn(value, part));
  return agrees ? stated : faulty('restated', word);
}

const METRES = { picket: 100, kilometre: 1000 };
const PICKET = /^пк\.? ?(\d+(?:[.,]\d+)?)(?: ?\+ ?(\d\d?(?:[.,]\d+)?)(?: ?м)?)?$/;
const KILOMETRE = /^(?:(?:км|km)\.? ?(\d+(?:[.,]\d+)?)|(\d+) ?(?:км|km))(?: ?\+ ?(\d{1,3}(?:[.,]\d+)?)(?: ?[мm])?)?$/;

/** Metres along a route, from «ПК 12+50» or «км 312+200». */
export function chainageOf(word: string): number | undefined {
  const [, pickets, pastPicket] = PICKET.exec(word) ?? [];
  const [, after, before, pastKilometre] = KILOMETRE.exec(word) ?? [];
  const marks = parseNumber(pickets ?? after ?? before);
  if (marks === undefined) return undefined;
  const metres = marks * METRES[pickets ? 'picket' : 'kilometre'] + (parseNumber(pastPicket ?? pastKilometre) ?? 0);
  return Number(metres.toPrecision(15));
}
