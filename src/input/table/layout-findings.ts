/** What the user must be told of a layout: columns that are missing, that compete, or that were passed over. */
import { quoteValue } from '../../i18n/format';
import { unitNames } from '../../i18n/input/cells';
import { tableText } from '../../i18n/input/table';
import type { Lang, Message } from '../../i18n/language';
import { isBlank, parseNumber } from '../cells';
import type { Cells } from '../grid';
import type { ColumnReader } from './column-reader';
import { isTelling, type ColumnSpec } from './columns';
import type { Column, HeadingMatcher } from './match-heading';

type Named = Pick<Column, 'letter' | 'heading'>;

export const nameOf = ({ letter, heading }: Named, lang: Lang): string => `${letter} ${quoteValue(heading, lang)}`;
const namesOf = (columns: readonly Named[], lang: Lang): string => columns.map((c) => nameOf(c, lang)).join(', ');
const titleOf = (spec: ColumnSpec, lang: Lang): string => quoteValue(spec.label(lang), lang);

export function rivalry(rivals: readonly ColumnReader[], wording: 'several' | 'firstOfSeveral'): Message[] {
  const [first, second] = rivals;
  if (!first || !second) return [];
  return [(lang) => tableText[lang][wording](titleOf(first.context.spec, lang), namesOf(rivals, lang))];
}

/** An unread column that mentions a key for which nothing was read, or that lost to a more precise heading. */
export function resemblance(
  column: Column,
  matcher: HeadingMatcher,
  isRead: (key: string) => boolean,
  isAsked: (spec: ColumnSpec) => boolean,
): Message[] {
  const found = matcher
    .resembled(column.heading)
    .find(
      ({ spec, isLookAlike }) => !isLookAlike && isTelling(spec) && (!isRead(spec.key) || column.match?.spec === spec),
    );
  return found && !isAsked(found.spec)
    ? [(lang) => tableText[lang].resembles(nameOf(column, lang), titleOf(found.spec, lang))]
    : [];
}

const ROW_NUMBER = /^(№|#|n$|no\.?$|номер)/i;

/** An unread column of numbers, which may hold one of the `lacking` keys. */
export function unreadNumbers(column: Column, sample: readonly Cells[], lacking: readonly ColumnSpec[]): Message[] {
  if (lacking.length === 0 || ROW_NUMBER.test(column.heading)) return [];
  const filled = sample.map((cells) => cells[column.index]).filter((cell) => !isBlank(cell));
  if (filled.filter((cell) => parseNumber(cell) !== undefined).length <= filled.length / 2) return [];
  return [
    (lang) =>
      tableText[lang].unreadNumbers(nameOf(column, lang), lacking.map((spec) => titleOf(spec, lang)).join(' / ')),
  ];
}

/** Columns that were read by their own headings, under a parent that is not understood. */
export function unknownParents(readers: readonly ColumnReader[]): Message[] {
  const parentOf = ({ context }: ColumnReader): string | undefined => context.unknownParent?.text;
  return [...new Set(readers.flatMap((reader) => parentOf(reader) ?? []))].map((parent) => {
    const letters = readers.filter((reader) => parentOf(reader) === parent).map(({ letter }) => letter);
    return (lang) => tableText[lang].unknownParent(quoteValue(parent, lang), letters.join(', '));
  });
}

export function absence(keys: readonly string[], columns: readonly Column[], matcher: HeadingMatcher): Message[] {
  const describe = (spec: ColumnSpec, lang: Lang): string => {
    const similar = columns.filter(
      ({ heading, match }) => !match?.byKey && matcher.resembled(heading).some((other) => other.spec === spec),
    );
    return titleOf(spec, lang) + (similar.length > 0 ? tableText[lang].similar(namesOf(similar, lang)) : '');
  };
  const specs = matcher.specs.filter(({ key }) => keys.includes(key));
  return specs.length > 0
    ? [(lang) => tableText[lang].missing(specs.map((spec) => describe(spec, lang)).join('; '))]
    : [];
}

// What a whole column's values say of its unit, once they have been read.

/** A unit is in doubt when this share of the values is unusual in it; under a bare key, whose unit is documented, most. */
const DOUBT = { worded: { share: 0.2, count: 1 }, key: { share: 0.6, count: 10 } };

export function unitDoubt(reader: ColumnReader): Message | undefined {
  const { usual } = reader.remarks;
  const unusual = reader.remarks.unusual + reader.remarks.impossible;
  const { spec, byKey } = reader.context;
  const { share, count } = DOUBT[byKey ? 'key' : 'worded'];
  const { unit } = spec;
  if (!unit || unusual < count || unusual < share * (usual + unusual)) return undefined;
  return (lang) => tableText[lang].unitInDoubt(nameOf(reader, lang), unusual, usual + unusual, unitNames[lang][unit]);
}

/** An unusual value whose unit is stated, or documented by a bare key, is read as it stands but pointed out. */
export function unusualValues(reader: ColumnReader): Message[] {
  const [{ unusual, unusualAsStated }, { spec, byKey }] = [reader.remarks, reader.context];
  const count = unusualAsStated + (byKey ? unusual : 0);
  const unit = reader.context.unit ?? spec.unit;
  return unit && count > 0
    ? [(lang) => tableText[lang].unusual(nameOf(reader, lang), count, unitNames[lang][unit])]
    : [];
}
