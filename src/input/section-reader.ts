/** Turns the rows of one table into sections. */
import { checkWall, factsOf, type FactSpec } from '../core/condition/facts';
import { checkConditionParameters, PARAMETER_KEYS, type Parameters } from '../core/condition/parameters';
import { hasTables, KINDS, type Profile, type Profiles } from '../core/condition/profile';
import {
  bringsOwnScores,
  LOCATION_KEYS,
  OVERRIDE_KEYS,
  PRESSURE_CATEGORIES,
  UNKNOWN,
  type FactValue,
  type Location,
  type LocationKey,
  type Section,
} from '../core/condition/section';
import { DAMAGE_KEYS, type ByDamage } from '../core/life/rates';
import { oncePer, recordOf } from '../core/lists';
import { FAILURE_KINDS } from '../core/records/events';
import type { RowRecords } from '../core/records/history';
import { MEASURED_FACTS, NORM_KEYS } from '../core/records/norms';
import { reportText } from '../i18n/input/report';
import { fold, isBlank } from './cells';
import { categoryIn } from './fact-headings';
import { textOf } from './grid';
import { captionKind, kindReader } from './kinds';
import { beforeKey } from './records/measurement-columns';
import { FAVOURABLE_BLANKS, PARAMETER_PREFIX, RECORD_COLUMNS } from './register-columns';
import { hasCounts, isSupplied, type Supplied } from './register-table';
import type { Kept } from './saved/leftover-cells';
import type { BlankOption } from './settings/scalars';
import type { ColumnReader } from './table/column-reader';
import { divisionOf } from './table/groups';
import { faulty } from './table/meaning';
import type { TableInfo, TableRow } from './table/row';

export interface RegisterRow {
  readonly section: Section;
  /** As the user sees it. */
  readonly row: number;
  readonly sheet?: string;
  /** Those of the four counts for residual life that the row gives. */
  readonly life?: Partial<ByDamage>;
  /** Its measurements and its counts from before the log, for `withRecords`. */
  readonly records?: RowRecords;
  /** What else the row holds. Absent where there is nothing, and after a `lean` reading. */
  readonly kept?: Kept;
  /** The table it came from, for `problemOf`. */
  readonly table: TableInfo;
}

type Mutable<Record> = { -readonly [Key in keyof Record]: Record[Key] };

export interface SectionOptions {
  readonly profiles: Profiles;
  readonly blanks?: BlankOption;
  /** For a reading that `withRecords` will complete. */
  readonly supplied?: Supplied;
}

const favourableValue = (fact: FactSpec): FactValue | undefined => (fact.type === 'answer' ? fact.favourable : 0);

/** What the user's option puts in place of a blank count or answer. */
function fillBlank(
  row: TableRow,
  fact: FactSpec,
  section: Mutable<Section>,
  blanks: BlankOption,
): FactValue | undefined {
  const applies = fact.type === 'answer' || (fact.type === 'count' && blanks === 'favourable');
  if (!applies || !row.has(fact.key) || !isBlank(row.cell(fact.key)) || row.heldCause(fact.key)) return undefined;
  row.warn('blanks', (_, lang) => reportText[lang].blanks[blanks]);
  if (blanks === 'unknown') return UNKNOWN;
  section.favourableBlanks = [...(section.favourableBlanks ?? []), fact.key];
  return favourableValue(fact);
}

interface FactReader {
  /** Every row's facts start as a copy of this, so that they all share one compact layout in memory. */
  readonly empty: Record<string, FactValue | undefined>;
  read(row: TableRow, section: Mutable<Section>, records?: RowRecords): void;
}

/** For the rows of one kind of pipeline. */
function factReader({ sources, keys }: TableInfo, profile: Profile, { blanks, supplied }: SectionOptions): FactReader {
  const plan = factsOf(profile).flatMap((fact) => {
    const source = sources.get(fact.key);
    const mayBeSupplied = isSupplied(fact, profile, (key) => keys.has(key), supplied);
    return source && (fact.required || keys.has(fact.key)) ? { fact, source, mayBeSupplied } : [];
  });
  const empty: FactReader['empty'] = Object.fromEntries(plan.map(({ fact }) => [fact.key, undefined]));
  // A kind whose profile is not filled in is refused later, with its due date and a list of what the profile lacks.
  const isScored = hasTables(profile);
  const read: FactReader['read'] = (row, section, records) => {
    const [facts, hasOwnScores] = [{ ...empty }, bringsOwnScores(section)];
    const isMeasured = (key: string): boolean => key in (records?.measurements ?? {});
    for (const { fact, source, mayBeSupplied } of plan) {
      const isWanted = fact.required && (hasOwnScores ? fact.key === 'length' : isScored);
      const isNeeded = isWanted && !(mayBeSupplied && isSupplied(fact, profile, isMeasured, supplied));
      const mayBeFilled = isNeeded || (isWanted && supplied !== 'measured');
      const filler = mayBeFilled && blanks ? fillBlank(row, fact, section, blanks) : undefined;
      facts[fact.key] = filler ?? (row.valueFrom(source, isNeeded) as FactValue | undefined);
    }
    section.facts = facts;
    const saved = row.text(FAVOURABLE_BLANKS)?.split(/[,; ]+/);
    if (!saved) return;
    // A cell that has been filled in otherwise since is a blank no longer.
    const listed = [...saved, ...(section.favourableBlanks ?? [])];
    const still = plan.filter(({ fact }) => listed.includes(fact.key) && facts[fact.key] === favourableValue(fact));
    if (still.length > 0) section.favourableBlanks = still.map(({ fact }) => fact.key);
  };
  return { empty, read };
}

export interface SectionReader {
  /** Who the section is and when it is due, without its facts. */
  readIdentity(row: TableRow): Mutable<Section>;
  /** Adds the rest to a section from `readIdentity`. */
  complete(row: TableRow, section: Mutable<Section>): Mutable<RegisterRow>;
}

export function sectionReader(table: TableInfo, options: SectionOptions): SectionReader {
  const [{ profiles, supplied }, { sources }] = [options, table];
  const given = (keys: readonly string[], prefix = ''): string[] => keys.filter((key) => table.keys.has(prefix + key));
  const [overrideKeys, lifeKeys] = [given(OVERRIDE_KEYS), given(DAMAGE_KEYS)];
  const parameterKeys = given(PARAMETER_KEYS, PARAMETER_PREFIX);
  const isRecorded = (key: string): boolean =>
    table.keys.has(key) && RECORD_COLUMNS.some((spec) => spec === sources.get(key)?.spec);
  const measuredKeys = supplied ? NORM_KEYS.filter(isRecorded) : [];
  const hasBefore = hasCounts(supplied) && FAILURE_KINDS.map(beforeKey).some(isRecorded);
  const [readKind, locate, pressure] = [kindReader(table), locating(table), sources.get('pressure')?.own];
  const factReaders = recordOf(KINDS, (kind) => factReader(table, profiles[kind], options));
  const saidBy = oncePer((groups: TableRow['groups']) => ({
    named: captionKind([...[...groups].reverse(), ...table.captions]),
    division: divisionOf(groups),
  }));

  const readIdentity: SectionReader['readIdentity'] = (row) => {
    const { named, division } = saidBy(row.groups);
    const kind = readKind(row, named);
    return {
      id: row.text('id') ?? String(row.row),
      kind,
      facts: factReaders[kind].empty,
      place: row.text('place'),
      division: row.text('division') ?? division,
      commissioned: row.text('commissioned'),
      lastAssessed: row.text('lastAssessed'),
      ...(locate && { location: locate(row) }),
    };
  };

  /** With no table of records, a measurement only stands in for an answer that the row lacks. */
  const readRecords = (row: TableRow, { kind }: Section): RowRecords | undefined => {
    if (measuredKeys.length === 0 && !hasBefore) return undefined;
    const isLacked = (answer: string): boolean => answer in factReaders[kind].empty && isBlank(row.cell(answer));
    const wanted = measuredKeys.filter((key) => supplied !== 'measured' || isLacked(MEASURED_FACTS[key].key));
    const measurements = valuesOf<number>(row, wanted);
    const before = hasBefore ? recordOf(FAILURE_KINDS, (failure) => row.number(beforeKey(failure))) : undefined;
    return (measurements ?? before) && { measurements, before };
  };

  const complete: SectionReader['complete'] = (row, section) => {
    const overrides = valuesOf<number>(row, overrideKeys);
    if (overrides) section.overrides = overrides;
    const parameters = valuesOf(row, parameterKeys, PARAMETER_PREFIX) as Partial<Parameters> | undefined;
    if (parameters)
      checkConditionParameters({ ...profiles[section.kind].parameters, ...(section.parameters = parameters) });
    const records = readRecords(row, section);
    const named = pressure && categoryOf(row, pressure);
    factReaders[section.kind].read(row, section, records);
    // Our own workbook holds the pressure as a number, and its category in a column beside it.
    const saved = row.text('pressureCategory');
    const category = named ?? (saved && categoryIn(saved));
    if (category && category !== 'high') section.pressureCategory = category;
    readDecisions(row, section);
    const life = valuesOf<number>(row, lifeKeys);
    // Each fact is within its own limits by now, which leaves the wall against the diameter.
    if (row.isSound) checkWall(Number(section.facts.wall), Number(section.facts.diameter));
    return { section, row: row.row, sheet: row.sheet, life, records, kept: undefined, table };
  };
  return { readIdentity, complete };
}

/** «в/д» is either of two categories. A working pressure beside it says which, and that is put into the row. */
function categoryOf(row: TableRow, pressure: ColumnReader): Section['pressureCategory'] {
  const cell = row.cells[pressure.index];
  const { cause, category } = pressure.peek(cell);
  const working = cause && typeof cell === 'string' && categoryIn(cell) === 'high' && row.peek('workingPressure');
  if (typeof working !== 'number') return category;
  row.put(pressure.index, working > PRESSURE_CATEGORIES.high2 ? 'I' : 'II');
  return categoryOf(row, pressure);
}

function readDecisions(row: TableRow, section: Mutable<Section>): void {
  const reason = row.text('reason');
  if (reason) section.reason = reason;
  if (row.has('pinned') && row.answer('pinned')) section.pinned = true;
  if (row.has('excluded') && row.answer('excluded')) section.excluded = true;
  if (section.pinned && section.excluded)
    row.refuse('excluded', faulty('pinnedAndExcluded', row.cell('excluded')).cause);
}

/** The values that the row gives for these keys; undefined where it gives none. */
function valuesOf<Value>(row: TableRow, keys: readonly string[], prefix = ''): Record<string, Value> | undefined {
  let values: Record<string, Value> | undefined;
  for (const key of keys) {
    const value = row.value(prefix + key);
    if (value !== undefined) (values ??= {})[key] = value as Value;
  }
  return values;
}

// What else tells where a pipe is, for its Act. These columns stay the user's own, and no result depends on them.

const NUMBER = '(№|#|n|no\\.?|ном\\.?|номер|number)';
const OF_PIPE = '( (газопровода|объекта|участка|сети))?';

const HEADINGS: Readonly<Record<LocationKey, RegExp>> = {
  name: new RegExp(`^((наименование|название)${OF_PIPE}|(pipeline )?name)$`),
  settlement: /^((наименование )?нас(еленн(ый|ого)|\.) ?пункта?|н\.? ?п\.?|город|поселение|settlement|town)$/,
  inventory: new RegExp(`^(${NUMBER} ?)?(инв(ентарный|\\.)?|inventory) ?${NUMBER}?${OF_PIPE}$`),
  passport: new RegExp(`^(${NUMBER} ?)?((тех|экспл)[а-я]*\\.? ?)?(паспорта?|passport) ?${NUMBER}?${OF_PIPE}$`),
};

/** Undefined for a table with no such column beside those read as the id and the place. */
function locating({ loose, sources }: TableInfo): ((row: TableRow) => Location) | undefined {
  const taken = ['id', 'place', 'division'].map((key) => sources.get(key)?.own?.index);
  const columns = LOCATION_KEYS.flatMap((key) => {
    const column = loose.find(
      ({ index, parts }) => !taken.includes(index) && HEADINGS[key].test(fold(parts[parts.length - 1] ?? '')),
    );
    return column ? [[key, column.index] as const] : [];
  });
  if (columns.length === 0) return undefined;
  return (row) => {
    const location: Partial<Record<LocationKey, string>> = {};
    for (const [key, index] of columns) location[key] = textOf(row.cells[index]) || undefined;
    return location;
  };
}
