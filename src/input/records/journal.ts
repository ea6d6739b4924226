/** The journal of Acts: which section has which number, and which number is next. It never changes in place. */
import { draftReasonsOf, type ActDetails } from '../../core/condition/act';
import { priceDateOf } from '../../core/condition/assess';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { idKey, fingerprintOf } from '../../core/ids';
import { groupBy, oncePer } from '../../core/lists';
import type { JournalRow } from '../../core/records/history';
import type { ActSubject } from '../../core/records/unscored';
import { packageText } from '../../i18n/acts/packages';
import { UserError } from '../../i18n/errors';
import { formatDate, quoteValue } from '../../i18n/format';
import { fold } from '../cells';
import { textOf } from '../grid';
import type { Register } from '../read-register';
import type { CompanySettings } from '../settings/company-settings';
import { placeKey } from '../table/problems';
import { dateField, isPattern, labelBy, MAX_PATTERN, patternOf, plainNumber, readerOf, shapeOf } from './act-pattern';
import type { Records } from './read';

type SectionRows = readonly { readonly section: Section }[];

export interface JournalBasis {
  /** That of the Acts to be made. */
  readonly date: IsoDate;
  /** Without one, the journal's own numbers suggest it. */
  readonly pattern?: string;
  readonly sections?: SectionRows;
  /** The company's table of Acts. */
  readonly table?: Records['acts'];
}

export const keyOf = ({ id, number, date }: JournalRow): string => `${date} ${plainNumber(number)} ${idKey(id)}`;

/** An Act that is made again takes its own row, but a draft never replaces an issued Act, nor a bare number a verdict. */
export function withActs<Row extends JournalRow>(rows: readonly Row[], acts: readonly Row[]): Row[] {
  const byKey = new Map(rows.map((row) => [keyOf(row), row]));
  for (const act of acts) {
    const held = byKey.get(keyOf(act));
    const stands = held && ((act.draft && !held.draft) || (held.state && !act.state));
    byKey.set(keyOf(act), stands ? { ...held, traits: act.traits ?? held.traits } : act);
  }
  return [...byKey.values()];
}

/** Its address, its pipe, and all that is known of it. A correction leaves one of them as it was; another pipe, none. */
function traitsOf({ id, division = '', place = '', kind, commissioned, facts }: Section): string[] {
  const address = [fold(division), fold(place), []];
  const pipe = [kind, commissioned, facts.length, facts.diameter];
  const whole = [address, pipe, Object.entries(facts).sort()];
  return (id.trim() ? [whole, address, pipe] : [whole]).map(fingerprintOf);
}

const byId = oncePer((rows: SectionRows) => groupBy(rows, ({ section }) => idKey(section.id)));
const byTrait = oncePer((twins: SectionRows) =>
  groupBy(
    twins.flatMap(({ section }) => traitsOf(section).map((trait) => ({ trait, section }))),
    ({ trait }) => trait,
  ),
);

export class Journal {
  readonly rows: readonly JournalRow[];
  readonly pattern: string;
  /** The counter after the highest; with a year in the pattern, after this year's highest. */
  readonly next: number = 1;
  private readonly holders = new Map<string, JournalRow>();
  private readonly byId: ReadonlyMap<string, JournalRow[]>;
  private readonly readers: ReturnType<typeof readerOf>[];

  /** `made` are the Acts that the company's table may lack. */
  constructor(
    readonly basis: JournalBasis,
    private readonly made: readonly JournalRow[] = [],
  ) {
    const { date, table } = basis;
    this.rows = withActs<JournalRow>(table?.rows ?? [], made);
    this.byId = groupBy(this.rows, ({ id }) => idKey(id));
    const counted = this.rows.filter(({ number }) => /\d/.test(number)).sort((a, b) => a.date.localeCompare(b.date));
    const patterns = new Map([...groupBy(counted, shapeOf)].map(([shape, acts]) => [shape, patternOf(acts)]));
    const [suggested = '{n}'] = counted.slice(-1).flatMap((last) => patterns.get(shapeOf(last)) ?? []);
    this.pattern = basis.pattern?.trim() || (isPattern(suggested) ? suggested : '{n}');
    this.readers = [this.pattern, ...patterns.values()].filter((one) => /\{n+\}/.test(one)).map(readerOf);
    for (const row of [...unreadIn(basis), ...this.rows]) {
      const { count = 0, year = '' } = this.read(row) ?? {};
      const isThisYear = year === dateField('yy', date);
      if (isThisYear || !this.pattern.includes('{yy')) this.next = Math.max(this.next, count + 1);
      if (isThisYear) this.holders.set(String(count), row);
      this.holders.set(plainNumber(row.number), row);
    }
  }

  with(acts: readonly JournalRow[]): Journal {
    return new Journal(this.basis, withActs(this.made, acts));
  }

  labelOf(count: number): string {
    return labelBy(this.pattern, count, this.basis.date);
  }

  countOf(number: string): number | undefined {
    return this.read({ number, date: this.basis.date })?.count;
  }

  /** The Act that bears a number: as it is written, or in this year as its counter, like "17" in "17/26". */
  holderOf(number: string): JournalRow | undefined {
    return this.holders.get(plainNumber(number));
  }

  /** The section's Acts of every date. */
  actsOn(section: Section): JournalRow[] {
    const rows = this.byId.get(idKey(section.id)) ?? [];
    // The table's rows have been joined to their sections also where a spreadsheet dropped an id's zeros.
    const joined = (section.history?.acts ?? []).map((act) => ({ id: section.id, ...act }));
    const traits = rows.length > 0 ? this.traitsOf(section) : [];
    const isOwn = (row: JournalRow): boolean =>
      row.traits ? traits.some((trait) => row.traits?.split(' ').includes(trait)) : !this.twinsOf(section);
    return withActs(joined, rows.filter(isOwn));
  }

  /** An Act is known by its section and date. */
  actOf(section: Section): JournalRow | undefined {
    return this.actsOn(section)
      .filter(({ date }) => date === this.basis.date)
      .pop();
  }

  /** The rows for a file: the company's table, and the Acts made on this register. Only twins need their traits. */
  get ofRegister(): JournalRow[] {
    const { table, sections = [] } = this.basis;
    const twins = (row: JournalRow): SectionRows => byId(sections).get(idKey(row.id)) ?? [];
    const related = [...new Set(this.made.map(twins))].flat();
    const own = new Set([...(table?.rows ?? []), ...related.flatMap(({ section }) => this.actsOn(section))].map(keyOf));
    return this.rows.flatMap((row) =>
      own.has(keyOf(row)) ? { ...row, traits: twins(row).length > 1 ? row.traits : undefined } : [],
    );
  }

  /** A section keeps the number that it has. The others are counted on from `first`, and a taken number is refused. */
  numbersFor(sections: readonly Section[], first = this.next): string[] {
    this.checkPattern();
    const given = new Set<string>();
    let count = first;
    return sections.map((section) => {
      const kept = this.actOf(section)?.number;
      // A company's list may have one number on several sections, or none to speak of.
      const keeps = kept !== undefined && !given.has(plainNumber(kept));
      const number = keeps ? kept : this.labelOf(count);
      if (!keeps) for (const written of [number, String(count++)]) this.checkFree(written);
      given.add(plainNumber(number));
      return number;
    });
  }

  checkPattern(): void {
    if (isPattern(this.pattern)) return;
    throw new UserError((lang) => packageText[lang].wrongPattern(quoteValue(this.pattern, lang), MAX_PATTERN));
  }

  checkFree(number: string): void {
    const holder = this.holderOf(number);
    if (!holder) return;
    const { id, date } = holder;
    throw new UserError((lang) =>
      packageText[lang].taken(holder.number, id && quoteValue(id, lang), formatDate(date, lang), this.next),
    );
  }

  /** The row of the Act that has these details. One whose verdict the commission is to fill in is a draft. */
  rowFor(subject: ActSubject, act: ActDetails): JournalRow {
    const { section } = subject;
    const { id } = this.actOf(section) ?? section;
    const row = { id, number: act.number ?? '', date: this.basis.date, traits: this.traitsOf(section).join(' ') };
    if (!('outcome' in subject)) return { ...row, draft: true };
    const { state, rtc, rpr } = subject.outcome;
    const priceDate = priceDateOf(subject);
    return { ...row, state, rtc, rpr, priceDate, draft: draftReasonsOf(subject, act).length > 0 };
  }

  private read(act: Pick<JournalRow, 'number' | 'date'>): ReturnType<ReturnType<typeof readerOf>> {
    return this.readers.find((read) => read(act))?.(act);
  }

  private twinsOf({ id }: Section): SectionRows | undefined {
    const twins = this.basis.sections && byId(this.basis.sections).get(idKey(id));
    return twins && twins.length > 1 ? twins : undefined;
  }

  /**
   * Rows with one id keep only the traits that they do not share, and their kind if no other has it. Those alike in
   * everything go by their order.
   */
  private traitsOf(section: Section): string[] {
    const [traits, twins] = [traitsOf(section), this.twinsOf(section)];
    const sharing = (trait = ''): SectionRows => (twins && byTrait(twins).get(trait)) ?? [];
    const own = traits.filter((trait) => sharing(trait).length < 2);
    if (twins?.filter((one) => one.section.kind === section.kind).length === 1) own.push(section.kind);
    return own.length > 0 ? own : [`${traits[0]}.${sharing(traits[0]).findIndex((one) => one.section === section)}`];
  }
}

export interface JournalSources {
  readonly settings: Pick<CompanySettings, 'act'>;
  readonly register?: Pick<Register, 'rows' | 'records'>;
}

export function journalOf(
  { settings, register }: JournalSources,
  date: IsoDate,
  made?: readonly JournalRow[],
): Journal {
  const table = register?.records?.tables.acts;
  return new Journal({ date, pattern: settings.act.numberPattern, sections: register?.rows, table }, made);
}

/** Issued Acts that the company's table lacks count as assessments too. */
export function withAssessments<Row extends SectionRows[number]>(
  rows: readonly Row[],
  asOf: IsoDate,
  issued: readonly JournalRow[],
): Row[] {
  const journal = new Journal({ date: asOf, sections: rows }, issued);
  return rows.map((row) => {
    const { history, lastAssessed = '', commissioned = '' } = row.section;
    const acts = journal.actsOn(row.section).sort((a, b) => a.date.localeCompare(b.date));
    const last = acts.filter(({ date }) => date <= asOf && date >= commissioned).pop();
    if (!last) return row;
    const date = last.date > lastAssessed ? last.date : lastAssessed;
    return { ...row, section: { ...row.section, lastAssessed: date, history: history && { ...history, acts } } };
  });
}

/** A row of the table that could not be read still holds its number. */
function unreadIn({ table, date }: JournalBasis): JournalRow[] {
  const read = new Set(table?.rows.map(placeKey));
  return (table?.carried?.rows ?? [])
    .filter((row) => !read.has(placeKey(row)) && row.kept?.inputs?.number !== undefined)
    .map(({ kept }) => ({ id: textOf(kept?.inputs?.id), number: textOf(kept?.inputs?.number), date }));
}
