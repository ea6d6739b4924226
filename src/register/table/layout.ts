/** Decides which of a header's columns gives each key. */
import { columnLetters } from '../../core/address';
import { quoteValue } from '../../i18n/format';
import type { Lang, Message } from '../../i18n/language';
import { reportText } from '../../i18n/register/report';
import { tableText } from '../../i18n/register/table';
import { fold, isBlank } from '../cells';
import { dayOrderOf } from '../date-text';
import type { Cells, GridInfo } from '../grid';
import { ColumnReader } from './column-reader';
import type { ColumnSpec } from './columns';
import type { Header } from './header';
import type { Mapper } from './mapping';
import type { HeadingMatch, HeadingMatcher } from './match-heading';
import { decimalMarkOf, isPair } from './numbers';
import type { ColumnReport } from './report';

/** What a client may ask of a table before its rows are read. */
export interface TableOutline {
  /** The sheet's name and the titles above the header. */
  readonly captions: readonly string[];
  has(key: string): boolean;
  /** The column's values in the first rows. */
  sample(key: string): unknown[];
}

export interface LayoutInput {
  readonly grid: GridInfo;
  readonly header: Header;
  readonly captions: readonly string[];
  /** The first rows under the header. */
  readonly sample: readonly Cells[];
  readonly matcher: HeadingMatcher;
  readonly mapper: Mapper;
  readonly missing: (outline: TableOutline) => readonly string[];
  readonly refuseHeading?: (heading: string) => Message | undefined;
}

export interface Layout {
  /** A key that is the second of a pair has a reader only if it has a column of its own. */
  readonly readers: ReadonlyMap<string, ColumnReader>;
  readonly unread: readonly ColumnReport[];
  readonly warnings: readonly Message[];
  readonly missing: readonly string[];
  readonly failure?: Message;
}

/** With this many built-in keys in brackets the sheet is one of ours, whose other columns are results and not inputs. */
const MIN_TAGGED = 8;

interface Named {
  readonly letter: string;
  readonly heading: string;
}

export const nameOf = ({ letter, heading }: Named, lang: Lang): string => `${letter} ${quoteValue(heading, lang)}`;
const namesOf = (columns: readonly Named[], lang: Lang): string => columns.map((c) => nameOf(c, lang)).join(', ');
const titleOf = (spec: ColumnSpec, lang: Lang): string => `${quoteValue(spec.label(lang), lang)} (${spec.key})`;

function textsIn(sample: readonly Cells[], index: number): string[] {
  return [...new Set(sample.map((cells) => cells[index]))].filter((cell) => typeof cell === 'string');
}

/** The one thing that all the evidence shows, if it agrees. */
function agreed<Finding>(findings: readonly (Finding | undefined)[]): Finding | undefined {
  const distinct = [...new Set(findings)].filter((finding) => finding !== undefined);
  return distinct.length === 1 ? distinct[0] : undefined;
}

function readersOf(
  matches: readonly (HeadingMatch | undefined)[],
  named: readonly Named[],
  input: LayoutInput,
): ColumnReader[] {
  const { sample, grid } = input;
  const marks = matches.map((match, index) =>
    match?.spec.type === 'number' ? textsIn(sample, index).map(decimalMarkOf) : [],
  );
  const tableMark = agreed(marks.flat()) ?? (grid.separator === ',' && !marks.flat().includes(',') ? '.' : '');
  return named.flatMap(({ letter, heading }, index) => {
    const match = matches[index];
    if (!match) return [];
    const dayOrder =
      match.spec.type === 'date' ? agreed(textsIn(sample, index).map((text) => dayOrderOf(fold(text)))) : undefined;
    const decimalMarks = agreed(marks[index] ?? []) ?? tableMark;
    return new ColumnReader(index, letter, heading, { ...match, decimalMarks, dayOrder, date1904: grid.date1904 });
  });
}

const valuesIn = (reader: ColumnReader, sample: readonly Cells[]): unknown[] =>
  sample.map((cells) => reader.peek(cells[reader.index]).value);

function outlineOf(readers: readonly ColumnReader[], { sample, captions }: LayoutInput): TableOutline {
  const find = (key: string): ColumnReader | undefined => readers.find(({ context }) => context.spec.key === key);
  const givesPairs = (key: string): boolean =>
    readers.some(
      ({ index, context }) =>
        context.spec.pairsWith === key && (sample.length === 0 || textsIn(sample, index).some(isPair)),
    );
  return {
    captions,
    has: (key) => find(key) !== undefined || givesPairs(key),
    sample: (key) => {
      const reader = find(key);
      return reader ? valuesIn(reader, sample) : [];
    },
  };
}

/** The best candidates for each key; more than one is an ambiguity. */
function bestByKey(candidates: readonly ColumnReader[]): ColumnReader[][] {
  const best = new Map<string, ColumnReader[]>();
  for (const reader of [...candidates].sort((a, b) => a.context.vague - b.context.vague)) {
    const rivals = best.get(reader.context.spec.key);
    if (!rivals) best.set(reader.context.spec.key, [reader]);
    else if (rivals[0]?.context.vague === reader.context.vague) rivals.push(reader);
  }
  return [...best.values()];
}

function usableCandidates(all: readonly ColumnReader[], input: LayoutInput): readonly ColumnReader[] {
  const fitting = all.filter(
    (reader) =>
      !reader.context.rule?.ifValuesFit || valuesIn(reader, input.sample).some((value) => value !== undefined),
  );
  const sure = fitting.filter(({ context }) => !context.rule?.lastResort);
  const isEnough = (readers: readonly ColumnReader[]): boolean => input.missing(outlineOf(readers, input)).length === 0;
  return sure.length < fitting.length && !isEnough(sure) && isEnough(fitting) ? fitting : sure;
}

export function layOut(input: LayoutInput): Layout {
  const { header, grid, mapper, matcher, sample } = input;
  const named = header.columns.map(({ heading }, index) => ({
    index,
    heading,
    letter: columnLetters((grid.firstColumn ?? 0) + index),
  }));
  const choices = header.columns.map((column, index) =>
    mapper.choiceFor(column, named[index]?.letter ?? '', header.columns),
  );
  const isOurs = header.columns.filter(({ match }) => match?.tagged && match.spec.headings).length >= MIN_TAGGED;
  const matches = header.columns.map(({ match }, index) => {
    const choice = choices[index] ?? (isOurs && !match?.tagged ? undefined : match);
    return choice === 'ignore' ? undefined : choice;
  });
  const groups = bestByKey(usableCandidates(readersOf(matches, named, input), input));
  const chosen = groups.flatMap((rivals) => rivals.slice(0, 1));
  const readers = new Map(chosen.map((reader) => [reader.context.spec.key, reader]));
  const outline = outlineOf(chosen, input);
  const missing = input.missing(outline);

  const warnings: Message[] = [];
  const failures: Message[] = [];
  for (const rivals of groups.filter(({ length }) => length > 1)) {
    const { spec } = rivals[0]?.context ?? {};
    if (spec?.type === 'text')
      warnings.push((lang) => tableText[lang].firstOfSeveral(titleOf(spec, lang), namesOf(rivals, lang)));
    else if (spec) failures.push((lang) => tableText[lang].several(titleOf(spec, lang), namesOf(rivals, lang)));
  }

  const left = named
    .filter(
      ({ index, heading }) =>
        !chosen.some((reader) => reader.index === index) && (heading || sample.some((cells) => !isBlank(cells[index]))),
    )
    .map((column) => ({
      ...column,
      like: isOurs || choices[column.index] === 'ignore' ? [] : matcher.resembled(column.heading),
    }));
  for (const column of left) {
    const refusal = choices[column.index] || matches[column.index] ? undefined : input.refuseHeading?.(column.heading);
    if (refusal) failures.push(refusal);
    const isOpen = ({ spec, isLookAlike }: (typeof column.like)[number]): boolean =>
      !isLookAlike && spec.type !== 'text' && (!outline.has(spec.key) || matches[column.index]?.spec === spec);
    const spec = column.like.find(isOpen)?.spec;
    if (spec) warnings.push((lang) => tableText[lang].resembles(nameOf(column, lang), titleOf(spec, lang)));
  }
  const describeMissing = (spec: ColumnSpec, lang: Lang): string => {
    const similar = named.filter(({ heading }) => matcher.resembled(heading).some((other) => other.spec === spec));
    return titleOf(spec, lang) + (similar.length > 0 ? tableText[lang].similar(namesOf(similar, lang)) : '');
  };
  const absent = matcher.specs.filter(({ key }) => missing.includes(key));
  if (absent.length > 0)
    failures.push((lang) => tableText[lang].missing(absent.map((spec) => describeMissing(spec, lang)).join('; ')));

  const unread = left.map(({ index, letter, heading }): ColumnReport => {
    const meaning: Message = (lang) => reportText[lang][choices[index] === 'ignore' ? 'ignored' : 'unread'];
    return { index, letter, heading, meaning };
  });
  const failure: Message = (lang) => [...failures.map((each) => each(lang)), tableText[lang].howToMap].join(' ');
  return { readers, unread, warnings, missing, failure: failures.length > 0 ? failure : undefined };
}
