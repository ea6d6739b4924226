/** Turns the rows of one table into sections. */
import { checkWall, factsOf, type FactSpec } from '../core/condition/facts';
import { checkConditionParameters, PARAMETER_KEYS, type Parameters } from '../core/condition/parameters';
import { hasTables, KINDS, type Kind, type Profiles } from '../core/condition/profile';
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
import { recordOf } from '../core/lists';
import { FAILURE_KINDS } from '../core/records/events';
import type { RowRecords } from '../core/records/history';
import { MEASURED_FACTS, NORM_KEYS, type NormKey } from '../core/records/norms';
import { kindTerms } from '../i18n/condition/terms';
import { quoteValue } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import { fold, isBlank } from './cells';
import { categoryIn } from './fact-headings';
import { textOf } from './grid';
import { captionKind, kindInRow, watchKindHints } from './kinds';
import { beforeKey } from './records/measurement-columns';
import { FAVOURABLE_BLANKS, PARAMETER_PREFIX, RECORD_COLUMNS } from './register-columns';
import { hasCounts, isSupplied, type Supplied } from './register-table';
import { KIND_KEYS, type Kept } from './saved/leftover-cells';
import type { BlankOption } from './settings/scalars';
import { divisionOf } from './table/groups';
import { faulty } from './table/meaning';
import type { Source, TableInfo, TableRow } from './table/row';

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

interface KindPlan {
  readonly facts: readonly { readonly fact: FactSpec; readonly source: Source; readonly isSupplied: boolean }[];
  /** Every row's facts start as a copy of this, so that they all share one compact layout in memory. */
  readonly empty: Record<string, FactValue | undefined>;
}

const favourableValue = (fact: FactSpec): FactValue | undefined => (fact.type === 'answer' ? fact.favourable : 0);

export class SectionReader {
  private readonly plans: Readonly<Record<Kind, KindPlan>>;
  private readonly present: ReadonlySet<string>;
  private readonly overrideKeys: readonly string[];
  private readonly parameterKeys: readonly string[];
  private readonly lifeKeys: readonly string[];
  private readonly kindKeys: readonly string[];
  private readonly measuredKeys: readonly NormKey[];
  private readonly hasBefore: boolean;
  private readonly checkHints: (row: TableRow) => void;
  private readonly locate: ReturnType<typeof locating>;
  private readonly warned = new Set<string>();
  private groups?: readonly string[];
  private groupKind: Kind = 'steel';
  private previousKind: Kind = 'steel';
  private groupDivision?: string;

  constructor(
    readonly table: TableInfo,
    private readonly profiles: Profiles,
    private readonly blanks?: BlankOption,
    private readonly supplied?: Supplied,
  ) {
    const sources = [...table.sources.values()];
    this.present = new Set(sources.filter(({ own, paired }) => own ?? paired).map(({ spec }) => spec.key));
    this.overrideKeys = OVERRIDE_KEYS.filter((key) => this.present.has(key));
    this.parameterKeys = PARAMETER_KEYS.filter((key) => this.present.has(PARAMETER_PREFIX + key));
    this.lifeKeys = DAMAGE_KEYS.filter((key) => this.present.has(key));
    this.kindKeys = KIND_KEYS.filter((key) => this.present.has(key));
    const has = (key: string): boolean => this.present.has(key);
    const isRead = (key: string): boolean =>
      has(key) && RECORD_COLUMNS.some((spec) => spec === table.sources.get(key)?.spec);
    this.measuredKeys = supplied ? NORM_KEYS.filter(isRead) : [];
    this.hasBefore = hasCounts(supplied) && FAILURE_KINDS.map(beforeKey).some(isRead);
    this.checkHints = watchKindHints(table);
    this.locate = locating(table);
    this.plans = recordOf(KINDS, (kind) => {
      const facts = factsOf(profiles[kind]).flatMap((fact) => {
        const source = table.sources.get(fact.key);
        return source && (fact.required || this.present.has(fact.key))
          ? { fact, source, isSupplied: isSupplied(fact, profiles[kind], has, supplied) }
          : [];
      });
      return { facts, empty: Object.fromEntries(facts.map(({ fact }) => [fact.key, undefined])) };
    });
  }

  /** Who the section is and when it is due, without its facts. */
  readIdentity(row: TableRow): Mutable<Section> {
    if (row.groups !== this.groups) this.enterGroups(row.groups);
    const kind = this.kindKeys.length > 0 ? this.readKind(row) : this.groupKind;
    if (kind === 'steel') this.checkHints(row);
    return {
      id: this.text(row, 'id') ?? String(row.row),
      kind,
      facts: this.plans[kind].empty,
      place: this.text(row, 'place'),
      division: this.text(row, 'division') ?? this.groupDivision,
      commissioned: this.text(row, 'commissioned'),
      lastAssessed: this.text(row, 'lastAssessed'),
      ...(this.locate && { location: this.locate(row) }),
    };
  }

  /** Adds the rest to a section from `readIdentity`. */
  complete(row: TableRow, section: Mutable<Section>): Mutable<RegisterRow> {
    const profile = this.profiles[section.kind];
    const overrides = valuesOf<number>(row, this.overrideKeys);
    if (overrides) section.overrides = overrides;
    const parameters = valuesOf(row, this.parameterKeys, PARAMETER_PREFIX) as Partial<Parameters> | undefined;
    if (parameters) checkConditionParameters({ ...profile.parameters, ...(section.parameters = parameters) });
    const records = this.readRecords(row, section.kind);
    this.settleHighPressure(row);
    this.readFacts(row, section, records);
    this.readCategory(row, section);
    this.readDecisions(row, section);
    const life = valuesOf<number>(row, this.lifeKeys);
    // Each fact is within its own limits by now, which leaves the wall against the diameter.
    const { wall, diameter } = section.facts;
    if (row.isSound) checkWall(Number(wall), Number(diameter));
    return { section, row: row.row, sheet: row.sheet, life, records, kept: undefined, table: this.table };
  }

  private text(row: TableRow, key: string): string | undefined {
    return this.present.has(key) ? row.text(key) : undefined;
  }

  /** A blank under a row of another kind may be a merged cell, which a CSV file and Excel's API do not show. */
  private readKind(row: TableRow): Kind {
    const [kind, above] = [kindInRow(row, this.groupKind), this.previousKind];
    const mayBeMerged = above !== 'steel' && above !== kind && this.kindKeys.some((key) => isBlank(row.cell(key)));
    if (mayBeMerged && this.isNews('blank kind')) {
      const { row: number } = row;
      this.table.warn((lang) =>
        reportText[lang].blankKind(number, kindTerms[lang][kind].name, kindTerms[lang][above].name),
      );
    }
    this.previousKind = kind;
    return kind;
  }

  private enterGroups(groups: readonly string[]): void {
    this.groups = groups;
    const named = captionKind([...[...groups].reverse(), ...this.table.captions]);
    this.groupKind = named?.kind ?? 'steel';
    this.groupDivision = divisionOf(groups);
    if (named && named.kind !== 'steel' && !this.present.has('kind') && this.isNews(named.caption)) {
      const { kind, caption } = named;
      this.table.warn((lang) =>
        reportText[lang].kindFromCaption(kindTerms[lang][kind].name, quoteValue(caption, lang)),
      );
    }
  }

  private isNews(topic: string): boolean {
    return !this.warned.has(topic) && Boolean(this.warned.add(topic));
  }

  /** With no table of records, a measurement only stands in for an answer that the row lacks. */
  private readRecords(row: TableRow, kind: Kind): RowRecords | undefined {
    if (this.measuredKeys.length === 0 && !this.hasBefore) return undefined;
    const isLacked = (answer: string): boolean => answer in this.plans[kind].empty && isBlank(row.cell(answer));
    const wanted = this.measuredKeys.filter((key) => this.supplied !== 'measured' || isLacked(MEASURED_FACTS[key].key));
    const measurements = valuesOf<number>(row, wanted);
    const before = this.hasBefore ? recordOf(FAILURE_KINDS, (kind) => row.number(beforeKey(kind))) : undefined;
    return (measurements ?? before) && { measurements, before };
  }

  private readFacts(row: TableRow, section: Mutable<Section>, records?: RowRecords): void {
    const plan = this.plans[section.kind];
    const hasOwnScores = bringsOwnScores(section);
    // A kind whose profile is not filled in is refused later, with its due date and a list of what the profile lacks.
    const isScored = hasTables(this.profiles[section.kind]);
    const facts = { ...plan.empty };
    const isMeasured = (key: string): boolean => key in (records?.measurements ?? {});
    for (const { fact, source, isSupplied: mayBeSupplied } of plan.facts) {
      const isWanted = fact.required && (hasOwnScores ? fact.key === 'length' : isScored);
      const isNeeded =
        isWanted && !(mayBeSupplied && isSupplied(fact, this.profiles[section.kind], isMeasured, this.supplied));
      const mayBeFilled = isNeeded || (isWanted && this.supplied !== 'measured');
      const filler = mayBeFilled && this.blanks ? this.fillBlank(row, fact, section) : undefined;
      facts[fact.key] = filler ?? (row.valueFrom(source, isNeeded) as FactValue | undefined);
    }
    section.facts = facts;
  }

  /** What the user's option puts in place of a blank count or answer. */
  private fillBlank(row: TableRow, fact: FactSpec, section: Mutable<Section>): FactValue | undefined {
    const { blanks } = this;
    const applies = fact.type === 'answer' || (fact.type === 'count' && blanks === 'favourable');
    if (!blanks || !applies || !this.present.has(fact.key) || !isBlank(row.cell(fact.key))) return undefined;
    if (row.heldCause(fact.key)) return undefined;
    if (this.isNews(blanks)) this.table.warn((lang) => reportText[lang].blanks[blanks]);
    if (blanks === 'unknown') return UNKNOWN;
    section.favourableBlanks = [...(section.favourableBlanks ?? []), fact.key];
    return favourableValue(fact);
  }

  /** A cell that has been filled in otherwise since is a blank no longer. */
  private readFavourableBlanks(keys: readonly string[], section: Mutable<Section>): void {
    const listed = [...keys, ...(section.favourableBlanks ?? [])];
    const blanks = this.plans[section.kind].facts
      .filter(({ fact }) => listed.includes(fact.key) && section.facts[fact.key] === favourableValue(fact))
      .map(({ fact }) => fact.key);
    if (blanks.length > 0) section.favourableBlanks = blanks;
  }

  /** «в/д» is either of two categories, and a working pressure beside it says which. */
  private settleHighPressure(row: TableRow): void {
    const [own, cell] = [this.table.sources.get('pressure')?.own, row.cell('pressure')];
    if (!own?.peek(cell).cause || typeof cell !== 'string' || categoryIn(cell) !== 'high') return;
    const working = row.peek('workingPressure');
    if (typeof working === 'number') row.put(own.index, working > PRESSURE_CATEGORIES.high2 ? 'I' : 'II');
  }

  /** Our own workbook holds the pressure as a number, and its category in a column beside it. */
  private readCategory(row: TableRow, section: Mutable<Section>): void {
    const [own, saved] = [this.table.sources.get('pressure')?.own, this.text(row, 'pressureCategory')];
    const category = own?.peek(row.cellAt(own.index)).category ?? (saved && categoryIn(saved));
    if (category && category !== 'high') section.pressureCategory = category;
  }

  private readDecisions(row: TableRow, section: Mutable<Section>): void {
    const [reason, blanks] = [this.text(row, 'reason'), this.text(row, FAVOURABLE_BLANKS)];
    if (reason) section.reason = reason;
    if (blanks) this.readFavourableBlanks(blanks.split(/[,; ]+/), section);
    if (this.present.has('pinned') && row.answer('pinned')) section.pinned = true;
    if (this.present.has('excluded') && row.answer('excluded')) section.excluded = true;
    if (section.pinned && section.excluded)
      row.refuse('excluded', faulty('pinnedAndExcluded', row.cell('excluded')).cause);
  }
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
export function locating({ looseColumns, sources }: TableInfo): ((row: TableRow) => Location) | undefined {
  const taken = ['id', 'place', 'division'].map((key) => sources.get(key)?.own?.index);
  const columns = LOCATION_KEYS.flatMap((key) => {
    const column = looseColumns.find(
      ({ index, ownHeading }) => !taken.includes(index) && HEADINGS[key].test(fold(ownHeading)),
    );
    return column ? [[key, column.index] as const] : [];
  });
  if (columns.length === 0) return undefined;
  return (row) => {
    const location: Partial<Record<LocationKey, string>> = {};
    for (const [key, index] of columns) location[key] = textOf(row.cellAt(index)) || undefined;
    return location;
  };
}
