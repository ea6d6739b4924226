/** Decides which of a header's columns gives each key. */
import { columnLetters } from '../../core/address';
import { groupBy, itemAt } from '../../core/lists';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { fold, isBlank } from '../cells';
import { dayOrderOf } from '../date-text';
import { textsIn, type Cells, type GridInfo } from '../grid';
import { borrowedUnit, unclaimedUnit, unitsFor } from './captions';
import { ColumnReader } from './column-reader';
import { isTelling, type ColumnSpec } from './columns';
import type { Header } from './header';
import type { KeyedHeader } from './keyed-header';
import { absence, resemblance, rivalry, unknownParents, unreadNumbers } from './layout-findings';
import { CHOSEN, IGNORE, type Mapper } from './mapping';
import type { Column, HeadingMatcher } from './match-heading';
import { type CaptionUnit } from './meaning';
import { decimalMarkOf, isPair } from './numbers';

/** What a client may ask of a table before its rows are read. */
export interface TableOutline {
  /** The sheet's name and the titles above the header. */
  readonly captions: readonly string[];
  has(key: string): boolean;
  /** The column's values in the first rows. */
  sample(key: string): unknown[];
}

/** With this, an unread sheet or column is no problem and no warning: it is in the report, to be asked about. */
export interface Asking {
  /** The keys that an unread column is feared to hold. */
  readonly keys: ReadonlySet<string>;
  /** Required keys, of which a sheet may lack one and take a single value for it. */
  readonly fillable: readonly string[];
  readonly valueFor: (key: string, sheet: string) => string | undefined;
}

/** A column with cells and no heading is known by this one. */
export const UNNAMED = '(без заголовка)';

/** What a client wants of a table's columns. */
export interface ColumnNeeds {
  readonly columns: readonly ColumnSpec[];
  /** The keys without which this table cannot be read; by default, the required ones that it lacks. */
  readonly missing?: (outline: TableOutline) => readonly string[];
  /** Optional keys whose absence changes the result: while one is not read, unread columns of numbers are pointed out. */
  readonly numbersMayBe?: readonly string[];
  /** Why a column that is not read must not be passed over, if it must not. */
  readonly refuseHeading?: (heading: string) => Message | undefined;
  readonly asking?: Asking;
}

/** What a sheet's first rows show, and what they are read with. */
export interface SheetHead {
  readonly grid: GridInfo;
  readonly matcher: HeadingMatcher;
  readonly mapper: Mapper;
  readonly keyed?: KeyedHeader;
  readonly header: Header;
  readonly headerRows: readonly Cells[];
  readonly captions: readonly string[];
  readonly titleUnits: readonly CaptionUnit[];
  /** The first rows under the header. */
  readonly sample: readonly Cells[];
}

type LayoutInput = SheetHead & ColumnNeeds;

export interface Layout {
  /** A key that is the second of a pair has a reader only if it has a column of its own. */
  readonly readers: ReadonlyMap<string, ColumnReader>;
  /** The user's columns that are mapped to a key for which our own table has its column too. */
  readonly folded: readonly ColumnReader[];
  readonly unread: readonly Column[];
  /** The columns whose cells may say more than is read from them. */
  readonly loose: readonly Column[];
  readonly warnings: readonly Message[];
  readonly failure?: Message;
}

/** The one thing that all the evidence shows, if it agrees. */
function agreed<Finding>(findings: readonly (Finding | undefined)[]): Finding | undefined {
  const distinct = [...new Set(findings)].filter((finding) => finding !== undefined);
  return distinct.length === 1 ? distinct[0] : undefined;
}

function readersOf(columns: readonly Column[], input: LayoutInput): ColumnReader[] {
  const { sample, grid } = input;
  const marks = columns.map(({ match, index }) =>
    match?.spec.type === 'number' ? textsIn(sample, index).map(decimalMarkOf) : [],
  );
  const tableMark = agreed(marks.flat()) ?? (grid.separator === ',' && !marks.flat().includes(',') ? '.' : '');
  return columns.flatMap(({ index, letter, heading, match }) => {
    if (!match) return [];
    const dayOrder =
      match.spec.type === 'date' ? agreed(textsIn(sample, index).map((text) => dayOrderOf(fold(text)))) : undefined;
    const decimalMarks = agreed(marks[index] ?? []) ?? tableMark;
    const [captionUnit] = match.unit ? [] : unitsFor(match.spec, input.titleUnits);
    const unit = match.unit ?? match.spec.unitByCells?.(sample.map((cells) => cells[index])) ?? captionUnit?.unit;
    const habits = { unit, captionUnit, decimalMarks, dayOrder };
    return new ColumnReader(index, letter, heading, { ...match, ...habits, date1904: grid.date1904 });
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

const missingIn = (outline: TableOutline, { missing, columns }: ColumnNeeds): readonly string[] =>
  missing?.(outline) ?? columns.flatMap(({ key, required }) => (required && !outline.has(key) ? key : []));

/** The best candidates for each key; more than one is an ambiguity. */
function bestByKey(candidates: readonly ColumnReader[]): ColumnReader[][] {
  const sorted = [...candidates].sort((a, b) => a.context.vague - b.context.vague);
  const byKey = [...groupBy(sorted, ({ context }) => context.spec.key).values()];
  return byKey.map((rivals) => rivals.filter(({ context }) => context.vague === rivals[0]?.context.vague));
}

function valuesFit(reader: ColumnReader, sample: readonly Cells[]): boolean {
  const { ifValuesFit, loose } = reader.context.rule ?? {};
  if (!ifValuesFit && !loose) return true;
  const fitting = valuesIn(reader, sample).filter((value) => value !== undefined).length;
  return fitting > (loose ? sample.filter((cells) => !isBlank(cells[reader.index])).length / 2 : 0);
}

function usableCandidates(all: readonly ColumnReader[], input: LayoutInput): readonly ColumnReader[] {
  const fitting = all.filter((reader) => valuesFit(reader, input.sample));
  const sure = fitting.filter(({ context }) => !context.rule?.lastResort);
  const isEnough = (readers: readonly ColumnReader[]): boolean =>
    missingIn(outlineOf(readers, input), input).length === 0;
  return sure.length < fitting.length && !isEnough(sure) && isEnough(fitting) ? fitting : sure;
}

function candidatesOf({ header: { columns }, grid, mapper, sample, asking }: LayoutInput): Column[] {
  return columns.map((column, index) => {
    const letter = columnLetters((grid.firstColumn ?? 0) + index);
    const isUnnamed = !column.heading && sample.some((cells) => !isBlank(cells[index]));
    const named = isUnnamed ? { ...column, heading: UNNAMED } : column;
    const choice = mapper.choiceFor(named, letter, columns, asking?.keys) ?? column.match;
    const isIgnored = choice === IGNORE;
    return { ...column, index, letter, isIgnored, match: isIgnored ? undefined : choice };
  });
}

/** A heading that states a unit, and a column that the user or a key has named, leave no doubt. */
function withTwins(columns: readonly Column[], { sample, matcher }: LayoutInput): Column[] {
  const isGiven = (key: string): boolean => columns.some(({ match }) => match?.spec.key === key);
  return columns.map((column) => {
    const { index, match } = column;
    const twin = match?.spec.twin;
    if (!twin || match.unit || match.vague < 0 || match.sense !== 'direct' || isGiven(twin.key)) return column;
    const spec = twin.fits(sample.map((cells) => cells[index])) && matcher.specs.find(({ key }) => key === twin.key);
    return spec ? { ...column, match: { spec, vague: match.vague, sense: 'direct' } } : column;
  });
}

function withRunnersUp(columns: readonly Column[], { matcher }: LayoutInput): Column[] {
  return columns.map((column) => {
    const { match } = column;
    const spec = matcher.specs.find(({ key }) => key === match?.spec.runnerUp);
    const hasLost = columns.some(
      (other) => match && other.match?.spec === match.spec && other.match.vague < match.vague,
    );
    return match && spec && hasLost ? { ...column, match: { ...match, spec } } : column;
  });
}

export function layOut(input: LayoutInput): Layout {
  const { matcher, mapper, sample, asking } = input;
  const columns = withRunnersUp(withTwins(candidatesOf(input), input), input);
  const groups = bestByKey(usableCandidates(readersOf(columns, input), input));
  const chosen = groups.flatMap((rivals) => rivals.slice(0, 1));
  const readers = new Map(chosen.map((reader) => [reader.context.spec.key, reader]));
  const outline = outlineOf(chosen, input);
  const isOurs = (reader?: ColumnReader): boolean => reader !== undefined && columns[reader.index]?.role === 'input';
  // A letter in a mapping was meant for the table's source.
  const isFolded = ({ heading, match }: Column): boolean =>
    match?.vague === CHOSEN && mapper.isMapped(heading || UNNAMED) && isOurs(readers.get(match.spec.key));
  const folded = readersOf(columns.filter(isFolded), input).filter(({ context }) => asking?.keys.has(context.spec.key));
  const missing = missingIn(outline, input);
  const filled = matcher.specs.find(({ key }) => missing.join() === key && asking?.fillable.includes(key));
  if (filled) {
    const context = { spec: filled, vague: 0, sense: 'direct', decimalMarks: '', dayOrder: 'day-first' } as const;
    readers.set(filled.key, new ColumnReader(-1, '', filled.key, context));
  }
  const unread = columns
    .filter(({ index, role }) => role !== 'computed' && ![...chosen, ...folded].some((own) => own.index === index))
    .filter(({ index, heading }) => heading || sample.some((cells) => !isBlank(cells[index])));
  const loose = unread.filter(({ isIgnored }) => !isIgnored);
  const overlooked = loose.filter(({ role }) => role !== 'own');
  const partlyRead = chosen
    .filter((reader) => !isOurs(reader) && (reader.context.spec.type === 'text' || reader.context.rule?.loose))
    .map(({ index }) => itemAt(columns, index));

  const isAsked = (spec: ColumnSpec): boolean => spec.type !== 'date' && (asking?.keys.has(spec.key) ?? false);
  const isText = ([first]: readonly ColumnReader[]): boolean => !first || !isTelling(first.context.spec);
  const lacking = matcher.specs.filter(({ key }) => input.numbersMayBe?.includes(key) && !outline.has(key));
  const warnings = [
    ...groups.filter(isText).flatMap((rivals) => rivalry(rivals, 'firstOfSeveral')),
    ...overlooked.flatMap((column) =>
      [...resemblance(column, matcher, outline.has, isAsked), ...unreadNumbers(column, sample, lacking)].slice(0, 1),
    ),
    ...unknownParents(chosen),
    ...chosen.flatMap(borrowedUnit),
    ...chosen.flatMap((reader) => unclaimedUnit(reader, input.titleUnits)),
  ];
  const failures = [
    ...groups.filter((rivals) => !isText(rivals)).flatMap((rivals) => rivalry(rivals, 'several')),
    ...overlooked.flatMap(({ heading, match }) => (match ? [] : (input.refuseHeading?.(heading) ?? []))),
    ...absence(filled ? [] : missing, columns, matcher),
  ];
  const failure: Message = (lang) => [...failures.map((each) => each(lang)), tableText[lang].howToMap].join(' ');
  const layout = { readers, folded, unread, loose: [...loose, ...partlyRead], warnings };
  return failures.length > 0 ? { ...layout, failure } : layout;
}
