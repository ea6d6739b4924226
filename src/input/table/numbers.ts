/** Cells of a column of measures or counts. */
import { PRESSURE_CATEGORIES } from '../../core/condition/section';
import { COUNT, isWithin, type Limits } from '../../core/limits';
import { describeLimits, formatNumber, quoteValue } from '../../i18n/format';
import { cellText, unitNames } from '../../i18n/input/cells';
import { DIAMETER_SIGN, EITHER_WAY, parseNumber, PLAIN_NUMBER } from '../cells';
import { categoryIn } from '../fact-headings';
import { isDash, saysNone, saysUnknown, wordOf } from './answers';
import type { ColumnSpec } from './columns';
import { causeOf, faulty, NOTHING, type Cause, type ColumnContext, type Meaning } from './meaning';
import { convert, parseUnit, unitsLike, type Unit } from './units';

// Measures with words around them: «до 0,3 МПа», «P = 0,6 МПа (6 кгс/см2)», «среднее», «ПК 12+50».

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
function readWorded(word: string, spec: ColumnSpec, read: (text: string) => Meaning | undefined): Meaning | undefined {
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

const THOUSAND = 1000;
const WITH_SUFFIX = /^([-+]?[\d .,']*\d) ?([^\d ].*)$/;
const PIECES = /^(шт|ед|мест[оа]?|pcs)$/;
const NOMINAL_PREFIX = /^(ду|dy|dу|dn)[ .:=-]*\d/;
/** After a slash, 15 or more is a second diameter, as in "159/32", and not a wall. */
const PAIR = /^(\d[\d .,]*?) ?(?:мм|mm)? ?(?:[xх×*]|\/(?= ?(?:1[0-4]|\d)(?!\d))) ?(\d[\d.,]*) ?(\D*)$/;
/** Figures on separate lines, or padded apart, are a list: "12⏎350" is not 12 350. */
const LISTED = /\d(\s{2,}|[\t\n\r])\d/;
/** Diameters are kept to a tenth of a millimetre, so "57,89" is more likely two of them. */
const TWO_DIAMETERS = /^\d+\.[1-9]\d\d?$/;
/** The units in which a value that is out of range was most likely typed. */
const LIKELY_UNITS: Partial<Record<Unit, readonly Unit[]>> = { km: ['m'], MPa: ['kgf/cm2', 'kPa', 'Pa'], mm: ['m'] };

const limitsOf = (spec: ColumnSpec): Limits => spec.limits ?? (spec.type === 'count' ? COUNT : {});

/** In the unit that the column is filled in, for a message that names no other. */
export function limitsAsTyped({ spec, unit }: Pick<ColumnContext, 'spec' | 'unit'>): Limits {
  const [limits, own] = [limitsOf(spec), spec.unit];
  if (!unit || !own) return limits;
  const edges = Object.entries(limits).map(([edge, at]) => [
    edge,
    typeof at === 'number' ? convert(at, own, unit) : at,
  ]);
  return Object.fromEntries(edges) as Limits;
}

/** The mark that this text shows to be a decimal one, as "0,005" and "4.5" do. */
export function decimalMarkOf(text: string): string | undefined {
  const word = wordOf(text);
  return EITHER_WAY.test(word) ? undefined : /^[\d ]+([.,])\d+$/.exec(word)?.[1];
}

export const isPair = (text: string): boolean => PAIR.test(wordOf(text).replace(DIAMETER_SIGN, ''));

function outOfRange(typed: number, value: number, from: Unit | undefined, spec: ColumnSpec): Cause {
  const limits = limitsOf(spec);
  const { key, unit } = spec;
  if (!unit || !from) return causeOf({ code: 'out-of-range', key, value, limits });
  const likely = (LIKELY_UNITS[unit] ?? []).filter(
    (other) => other !== from && isWithin(convert(typed, other, unit), limits),
  );
  return (heading, lang) => {
    const [text, names] = [cellText[lang], unitNames[lang]];
    const converted = from === unit ? '' : ` = ${formatNumber(value, lang)} ${names[unit]}`;
    const given = `${quoteValue(typed, lang)} ${names[from]}${converted}`;
    const hint =
      likely.length > 0 ? text.likelyUnit(likely.slice(0, 2).map((other) => text.inUnit[other] ?? names[other])) : '';
    return `${heading}: ${text.outOfRange(given, `${describeLimits(limits, lang)} ${names[unit]}`)}${hint}`;
  };
}

function isAmbiguous(text: string, value: number, { spec, decimalMarks }: ColumnContext): boolean {
  const mark = EITHER_WAY.exec(text)?.[1];
  if (!mark || !isWithin(Math.round(value * THOUSAND * 1e6) / 1e6, limitsOf(spec))) return false;
  return !decimalMarks.includes(mark) || !isWithin(value, spec.usual ?? {});
}

function measured(typed: number, text: string, cellUnit: Unit | undefined, column: ColumnContext): Meaning {
  const { spec } = column;
  if (typed === 0 && spec.zeroIsBlank) return NOTHING;
  const stated = cellUnit ?? column.unit;
  if (!stated && column.rule?.needsUnit) return faulty('noUnit', typed);
  const value = stated && spec.unit ? convert(typed, stated, spec.unit) : typed;
  const isBare = !stated && spec.usual !== undefined && value > 0;
  if (!isWithin(value, limitsOf(spec))) {
    return { cause: outOfRange(typed, value, stated ?? spec.unit, spec), remark: isBare ? 'impossible' : undefined };
  }
  if (isAmbiguous(text, value, column)) return faulty('thousands', text);
  if (spec.pairsWith && !column.byKey && value === typed && TWO_DIAMETERS.test(String(value))) {
    return faulty('twoDiameters', typed);
  }
  if (isWithin(value, spec.usual ?? {})) return { value, remark: isBare ? 'usual' : undefined };
  if (!isBare) return { value, remark: 'unusualAsStated' };
  return column.byKey ? { value, remark: 'unusual' } : { ...faulty('noUnit', typed), remark: 'unusual' };
}

function readSingle(word: string, column: ColumnContext): Meaning | undefined {
  const plain = parseNumber(word);
  if (plain !== undefined) return measured(plain, word, undefined, column);
  const [, digits = '', suffix = ''] = WITH_SUFFIX.exec(word) ?? [];
  const typed = parseNumber(digits);
  if (typed === undefined) return undefined;
  if (column.spec.type === 'count' && PIECES.test(suffix)) return measured(typed, digits, undefined, column);
  const unit = parseUnit(suffix);
  return unit && unitsLike(column.spec.unit).includes(unit) ? measured(typed, digits, unit, column) : undefined;
}

function readSize(word: string, column: ColumnContext): Meaning | undefined {
  const size = word.replace(DIAMETER_SIGN, '');
  const [, first, second = '', suffix = ''] = PAIR.exec(size) ?? [];
  if (first === undefined) return readSingle(size, column);
  const [diameter, wall] = [readSingle(`${first} ${suffix}`.trim(), column), parseNumber(second)];
  if (!diameter || wall === undefined) return undefined;
  const [from, to] = [parseUnit(suffix) ?? column.unit, column.spec.unit];
  return { ...diameter, second: from && to ? convert(wall, from, to) : wall };
}

export function numberMeaning(cell: string | number, column: ColumnContext): Meaning {
  if (typeof cell === 'number') return measured(cell, '', undefined, column);
  if (PLAIN_NUMBER.test(cell)) return measured(Number(cell.replace(',', '.')), cell, undefined, column);
  if (LISTED.test(cell)) return faulty('listed', cell);
  const { spec } = column;
  const word = wordOf(cell);
  if (spec.dashIsBlank && isDash(word)) return NOTHING;
  if (spec.type === 'count' && saysNone(word)) return { value: 0, remark: 'dash' };
  if (spec.pairsWith && NOMINAL_PREFIX.test(word)) return faulty('nominal', cell);
  if (isDash(word) || (!spec.required && (saysNone(word) || saysUnknown(word)))) return NOTHING;
  if (spec.type === 'count' && saysUnknown(word)) return faulty('unknownCount', cell);
  const metres = spec.chainage ? chainageOf(word) : undefined;
  if (metres !== undefined) return measured(metres, '', 'm', column);
  const meaning = spec.pairsWith ? readSize(word, column) : readWorded(word, spec, (text) => readSingle(text, column));
  return (
    meaning ?? { cause: causeOf({ code: 'not-a-number', key: spec.key, value: cell, limits: limitsAsTyped(column) }) }
  );
}
