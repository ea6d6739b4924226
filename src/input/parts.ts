/** A pipeline that the register gives in several rows: its parts of one kind are one section. The rules are ours. */
import { factsOf, type FactSpec } from '../core/condition/facts';
import { KINDS, type Profiles } from '../core/condition/profile';
import { bringsOwnScores, UNKNOWN, type FactValue, type Part, type Section } from '../core/condition/section';
import { idKey } from '../core/ids';
import { groupBy, itemAt, sum } from '../core/lists';
import { loggedFacts } from '../core/records/derive';
import { FAILURE_KINDS } from '../core/records/events';
import { quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { recordText } from '../i18n/records/reading';
import { recordTableNames } from '../i18n/records/terms';
import { fold, isBlank } from './cells';
import { textOf, type Cells, type GridCell } from './grid';
import type { QuestionList } from './questions';
import { beforeKey } from './records/measurement-columns';
import { PARTS } from './register-columns';
import type { RegisterRow } from './section-reader';
import type { ColumnReader } from './table/column-reader';
import { isSummed } from './table/columns';
import { rowText } from './table/gaps';
import type { TableInfo, TableRow } from './table/row';

const countKeysOf = (profile: Profiles['steel']): string[] =>
  FAILURE_KINDS.map((kind) => loggedFacts(kind, profile).count);

/** A row that brings its own counts or scores is a section by itself. */
export function mayBePart(section: Section, profiles: Profiles): boolean {
  const isGiven = (key: string): boolean =>
    section.facts[key] !== undefined && !section.favourableBlanks?.includes(key);
  return !bringsOwnScores(section) && !countKeysOf(profiles[section.kind]).some(isGiven);
}

/** Free of the noise of adding fractions, so that a row and its parts have one length. */
const lengthOf = (parts: readonly Part[]): number => Number(sum(parts.map(({ length = 0 }) => length)).toPrecision(12));

// In the network workbook a section is one row, and one cell lists its parts: «стр. 8: 0.2291 км, 89×3.5; стр. 9: …».

export const writeParts = (parts: readonly Part[]): string =>
  parts
    .map(({ row, length, diameter, wall }) => `стр. ${row}: ${length ?? '?'} км, ${diameter ?? '?'}×${wall ?? '?'}`)
    .join('; ');

function readParts(text: string): Part[] {
  return [...text.matchAll(/(\d+): (\S+) км, (\S+)×([^\s;]+)/g)].map((found) => {
    const [row = 0, length, diameter, wall] = found.slice(1).map((figure) => Number(figure) || undefined);
    return { row, length, diameter, wall };
  });
}

/** Follows one table. A row with the id of the one above it, or with none, takes from it whatever it leaves blank. */
export class PartReader {
  private readonly id?: ColumnReader;
  private readonly inherited: readonly number[];
  private readonly countKeys: readonly string[];
  private above?: { readonly cells: Cells; readonly groups: TableRow['groups']; location?: Section['location'] };

  constructor(
    private readonly table: TableInfo,
    profiles: Profiles,
    private readonly questions?: QuestionList,
  ) {
    // The rows of a network workbook are whole, and in another order.
    this.id = table.computed.size > 0 ? undefined : table.sources.get('id')?.own;
    this.inherited = [...table.sources.values()].flatMap(({ own, spec }) => (own && !isSummed(spec) ? own.index : []));
    const keys = new Set([...KINDS.flatMap((kind) => countKeysOf(profiles[kind])), 'bgp']);
    this.countKeys = [...keys].filter((key) => table.sources.get(key)?.own);
  }

  fill(row: TableRow): void {
    const { above, id } = this;
    if (!id || this.countKeys.some((key) => !isBlank(row.cell(key)))) return (this.above = undefined);
    const isPart = above !== undefined && this.continues(row, id, above);
    if (isPart) for (const index of this.inherited) if (isBlank(row.cells[index])) row.put(index, above.cells[index]);
    const hasId = !isBlank(row.cells[id.index]);
    this.above = hasId
      ? { cells: row.cells, groups: row.groups, location: isPart ? above.location : undefined }
      : undefined;
  }

  /** For a row that was read. */
  complete(row: TableRow, section: { -readonly [Key in keyof Section]: Section[Key] }): void {
    if (this.above && section.location) section.location = this.above.location ??= section.location;
    const listed = row.has(PARTS) ? row.text(PARTS) : undefined;
    const parts = listed === undefined ? undefined : readParts(listed);
    if (parts && lengthOf(parts) === (section.facts.length ?? 0)) section.parts = parts;
    else if (parts) row.warn(PARTS, (rows, lang) => recordText[lang].staleParts(rows));
  }

  /** A row with no id and another place may as well be a pipeline that has lost its id, so that is asked. */
  private continues(row: TableRow, id: ColumnReader, above: NonNullable<PartReader['above']>): boolean {
    const [own, other] = [row.cells[id.index], above.cells[id.index]];
    if (!isBlank(own)) return own === other || (typeof own === 'object' && row.peek('id') === id.peek(other).value);
    if (row.groups !== above.groups) return false;
    const index = this.table.sources.get('place')?.own?.index ?? -1;
    const [place, placeAbove] = [row.cells, above.cells].map((cells) => fold(textOf(cells[index])));
    if (!place || place === placeAbove) return true;
    const sample = row.sheet ?? recordTableNames.ru.register;
    const message: Message = (lang) => recordText[lang].ownPlace(quoteValue(sample, lang));
    const path = ['answers', 'row', `${sample}: parts`];
    const typed = { sheet: row.sheet, row: row.row, text: rowText(row.cells) };
    const reach = { ids: [String(id.peek(other).value)], typed };
    return (
      this.questions?.ask({ kind: 'row', path, sample, message, sheet: row.sheet, lasts: true }, reach) !== 'ignore'
    );
  }
}

const defined = <Value>(values: readonly (Value | undefined)[]): Value[] =>
  [...new Set(values)].filter((value) => value !== undefined);

/** Key by key, of the rows whose record has it. */
function combined<Value>(
  rows: readonly RegisterRow[],
  recordOf: (row: RegisterRow) => Readonly<Partial<Record<string, Value>>> | undefined,
  combine: (values: Value[], key: string) => Value | undefined,
): Record<string, Value> | undefined {
  const given = rows.flatMap((row) => Object.entries(recordOf(row) ?? {})).filter(([, value]) => value !== undefined);
  const entries = groupBy(given, ([key]) => key);
  const all = [...entries].map(([key, own]) => [
    key,
    combine(
      own.map(([, value]) => value as Value),
      key,
    ),
  ]);
  return entries.size > 0 ? Object.fromEntries(all) : undefined;
}

const least = (values: readonly number[]): number => Math.min(...values);
const first = <Value>([value]: readonly Value[]): Value | undefined => value;

function mergedFact(fact: FactSpec, sections: readonly Section[]): FactValue | undefined {
  const values = sections.flatMap(({ facts }) => facts[fact.key] ?? []);
  if (fact.type === 'answer') {
    if (values.includes(!fact.favourable)) return !fact.favourable;
    if (values.includes(UNKNOWN)) return UNKNOWN;
    // One part's favourable answer says nothing of a part that has none.
    return values.length === sections.length ? fact.favourable : undefined;
  }
  if (values.length === 0) return undefined;
  return fact.type === 'count' ? sum(values.map(Number)) : Math.max(...values.map(Number));
}

/** The size that makes up most of the length; of two alike, the larger. */
function mainSize(parts: readonly Part[]): Part {
  const sizes = [...groupBy(parts, ({ diameter, wall }) => `${diameter} ${wall}`).values()];
  const [main] = sizes
    .map((own) => ({ ...itemAt(own, 0), length: lengthOf(own) }))
    .sort((a, b) => b.length - a.length || (b.diameter ?? 0) - (a.diameter ?? 0) || (a.wall ?? 0) - (b.wall ?? 0));
  return main as Part;
}

export function partsOf({ row, section: { parts, facts } }: Pick<RegisterRow, 'row' | 'section'>): readonly Part[] {
  const [length, diameter, wall] = [facts.length, facts.diameter, facts.wall] as (number | undefined)[];
  return parts ?? [{ row, length, diameter, wall }];
}

/** The user's own cells of all the rows. */
function joinedCells(rows: readonly RegisterRow[]): Cells {
  const all = rows.map(({ kept }) => kept?.own ?? []);
  return Array.from({ length: Math.max(...all.map(({ length }) => length)) }, (_, slot): GridCell => {
    const texts = defined(all.map((cells) => textOf(cells[slot]) || undefined));
    return texts.length > 1 ? texts.join('; ') : first(defined(all.map((cells) => cells[slot])));
  });
}

function merged(rows: readonly RegisterRow[], profiles: Profiles): RegisterRow {
  const [head, sections, parts] = [itemAt(rows, 0), rows.map(({ section }) => section), rows.flatMap(partsOf)];
  const all = <Key extends keyof Section>(key: Key): NonNullable<Section[Key]>[] =>
    defined(sections.map((section) => section[key] ?? undefined));
  const { diameter, wall } = mainSize(parts);
  const ofMainSize = rows.filter(({ section: { facts } }) => facts.diameter === diameter && facts.wall === wall);
  const facts = { ...head.section.facts };
  for (const fact of factsOf(profiles[head.section.kind]).filter(({ key }) => key in facts))
    facts[fact.key] = mergedFact(fact, sections);
  const isBlankInAll = (key: string): boolean => sections.every((one) => one.favourableBlanks?.includes(key));
  const section: Section = {
    ...head.section,
    facts: { ...facts, length: lengthOf(parts) || undefined, diameter, wall },
    parts,
    pressureCategory: sections.find((one) => one.facts.pressure === facts.pressure)?.pressureCategory,
    place: all('place').join('; ') || undefined,
    division: first(all('division')),
    commissioned: first(all('commissioned').sort()),
    lastAssessed: first(all('lastAssessed').sort()),
    // The state worsens with the score before an overhaul, and with a lower one after it.
    overrides: combined(
      rows,
      (row) => row.section.overrides,
      (values, key) => (key === 'bgpAfter' ? least(values) : Math.max(...values)),
    ),
    reason: all('reason').join('; ') || undefined,
    parameters: combined<number | boolean>([...ofMainSize, ...rows], (row) => row.section.parameters, first),
    favourableBlanks: head.section.favourableBlanks?.filter(isBlankInAll),
    pinned: first(all('pinned')),
    excluded: all('pinned').length > 0 ? undefined : first(all('excluded')),
  };
  // Each measurement is the worse for being lower.
  const measurements = combined(rows, ({ records }) => records?.measurements, least);
  const before = combined(rows, ({ records }) => records?.before, sum);
  // The workbook has one row for the section, so it must hold these as they were combined.
  const counts = Object.fromEntries(
    FAILURE_KINDS.flatMap((kind) => (before?.[kind] === undefined ? [] : [[beforeKey(kind), before[kind]]])),
  );
  const inputs = { ...combined(rows, ({ kept }) => kept?.inputs, first), ...measurements, ...counts };
  return {
    ...head,
    section,
    life: combined(rows, ({ life }) => life, sum),
    records: (measurements ?? before) && { measurements, before },
    kept: rows.some(({ kept }) => kept) ? { ...head.kept, inputs, own: joinedCells(rows) } : undefined,
  };
}

/** Each section stands where its first part did. Rows of another sheet are no parts: that may be another year's register. */
export function withPartsMerged(rows: readonly RegisterRow[], profiles: Profiles): readonly RegisterRow[] {
  const groups = groupBy(rows, (row) => {
    const { id, kind } = row.section;
    return mayBePart(row.section, profiles) ? `${kind} ${row.sheet}\0${idKey(id)}` : row;
  });
  return groups.size === rows.length
    ? rows
    : [...groups.values()].map((own) => (own.length > 1 ? merged(own, profiles) : itemAt(own, 0)));
}
