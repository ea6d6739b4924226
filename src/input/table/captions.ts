import { quoteValue } from '../../i18n/format';
import { unitNames } from '../../i18n/input/cells';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { fold } from '../cells';
import { isDash, saysUnknown, wordOf } from './answers';
import type { ColumnReader } from './column-reader';
import type { ColumnSpec } from './columns';
import { nameOf } from './layout-findings';
import type { HeadingMatcher } from './match-heading';
import type { CaptionUnit } from './meaning';
import { parseUnit, takeUnits, unitsLike, type Unit } from './units';

// Units that a title or a note states for columns whose headings have none: "Давление указано в кгс/см2".

/** "до 0,3 МПа" and "45 км" describe the network, not a column. */
const FIGURE = /(?<![a-zа-я^\d])\d(?:[\d.,-]*\d)? ?[a-zа-я]\S*/g;
const CLAUSE_END = / (?:в|in) |[,;:()=-]|(?<!тыс|млн|млрд|(?:^| )т)\.(?= (?!ст|см|вод|м\.))/;
/** Shorter words, such as "д." and "ст.", are more often parts of an address than names of columns. */
const MIN_SUBJECT_LENGTH = 5;

const isPressure = (unit: Unit | undefined): boolean => unitsLike(unit).includes('MPa');

const isMoney = (unit: Unit | undefined): boolean => unitsLike(unit).includes('RUB');

function unitsIn(caption: string, matcher: HeadingMatcher): CaptionUnit[] {
  const text = fold(caption).replace(FIGURE, ' ');
  if (takeUnits(text).units.length === 0) return [];
  let subjects: ColumnSpec[] = [];
  return text.split(CLAUSE_END).flatMap((clause) => {
    const words = clause.trim().split(/ +/);
    const specs = words.map((word) => (word.length < MIN_SUBJECT_LENGTH ? undefined : matcher.match(word)?.spec));
    const named = specs.flatMap((spec) => (spec?.unit ? spec : []));
    if (named.length > 0) subjects = named;
    const whole = parseUnit(words.filter((_, index) => !specs[index]?.unit).join(' '));
    const pressures = subjects.some(({ unit }) => isPressure(unit)) ? takeUnits(clause).units.filter(isPressure) : [];
    const money = /руб|rub/.test(clause)
      ? takeUnits(clause).units.filter((unit) => isMoney(unit) && unit !== 'RUB')
      : [];
    const stated = (whole ? [whole] : [...pressures, ...money]).map((unit) => ({ unit, caption, subjects }));
    // A name reaches only into the next clause, so that a later "ул. М. Горького" is not taken for metres.
    if (stated.length > 0 || named.length === 0) subjects = [];
    return stated;
  });
}

export const captionUnits = (captions: readonly string[], matcher: HeadingMatcher): CaptionUnit[] =>
  [...new Set(captions)].flatMap((caption) => unitsIn(caption, matcher));

export function unitsFor(spec: ColumnSpec, stated: readonly CaptionUnit[]): CaptionUnit[] {
  return stated.filter(
    ({ unit, subjects }) =>
      unitsLike(spec.unit).includes(unit) && (isPressure(unit) || isMoney(unit) || subjects.includes(spec)),
  );
}

const worded =
  (
    wording: 'unitFromCaption' | 'unitInNote' | 'unitOfOthers',
    reader: ColumnReader,
    { unit, caption }: CaptionUnit,
  ): Message =>
  (lang) =>
    tableText[lang][wording](nameOf(reader, lang), unitNames[lang][unit], quoteValue(caption, lang));

/** Says that a column took its unit from a title, where that changes its values. */
export function borrowedUnit(reader: ColumnReader): Message[] {
  const { captionUnit, spec } = reader.context;
  return captionUnit && captionUnit.unit !== spec.unit ? [worded('unitFromCaption', reader, captionUnit)] : [];
}

const STATES_UNIT = /(^| )(в|in) |\(/i;

/** «Все размеры в мм» names no column, yet may be said of one that was read in another unit. */
export function unclaimedUnit(reader: ColumnReader, stated: readonly CaptionUnit[]): Message[] {
  const { unit, spec } = reader.context;
  const said = stated.filter((own) => own.subjects.length === 0 && unitsLike(spec.unit).includes(own.unit));
  const other = said.find(({ caption }) => STATES_UNIT.test(caption));
  const isInDoubt = !unit && other && said.every((own) => own.unit !== spec.unit);
  return isInDoubt ? [worded('unitOfOthers', reader, other)] : [];
}

/** A column with no unit of its own was read in one unit, and a title or a note names another. */
export function unitConflict(reader: ColumnReader, stated: readonly CaptionUnit[]): Message | undefined {
  const { unit, captionUnit, spec } = reader.context;
  if (unit && !captionUnit) return undefined;
  const other = unitsFor(spec, stated).find((said) => said.unit !== (unit ?? spec.unit));
  return other && worded('unitInNote', reader, other);
}

// A title or a note that says what the marks in the cells mean: "0 — норма, 1 — нарушение".

interface LegendEntry {
  readonly mark: string;
  readonly meaning: string;
  readonly text: string;
}

const ENTRY = /(?<=^|[ :;,(*])[«"]?([01+-]|прочерк|dash)[»"]? ?(?:[-=:]|означает|means) ?(\p{L}[\p{L} /]*)/gu;

const markOf = (word: string): string => (isDash(word) || word === 'прочерк' || word === 'dash' ? '-' : word);

export function legendEntries(texts: readonly string[]): LegendEntry[] {
  return [...new Set(texts)].flatMap((text) =>
    [...fold(text).matchAll(ENTRY)].map(([, mark = '', meaning = '']) => ({
      mark: markOf(mark),
      meaning: meaning.trim(),
      text,
    })),
  );
}

/** The column holds a mark that it reads in one way and the legend explains in another. */
export function legendConflict(reader: ColumnReader, entries: readonly LegendEntry[]): Message | undefined {
  const { type } = reader.context.spec;
  if (entries.length === 0 || (type !== 'answer' && type !== 'count')) return undefined;
  const held = new Set(reader.spellings().map((cell) => markOf(wordOf(String(cell)))));
  const conflict = entries.find(({ mark, meaning }) => {
    const read = held.has(mark) ? reader.peek(mark).value : undefined;
    if (read === undefined) return false;
    const said = type === 'answer' ? reader.peek(meaning).value : undefined;
    return saysUnknown(meaning) || (said !== undefined && said !== read);
  });
  if (!conflict) return undefined;
  const { mark, text } = conflict;
  return (lang) => tableText[lang].legend(nameOf(reader, lang), quoteValue(mark, lang), quoteValue(text, lang));
}
