/** An Act's number and confirmation. They go with its section and date, whichever page it is built from. */
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import type { ActDetails } from '../../core/condition/act';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, UNKNOWN, type Section } from '../../core/condition/section';
import { actFormText } from '../../i18n/acts/pane';
import { UserError } from '../../i18n/errors';
import { formatDate } from '../../i18n/format';
import { fold } from '../../input/cells';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import { countOf, holdersIn, nextInJournal, numberAfter, plainNumber } from '../../input/records/act-numbers';
import type { ActRow } from '../../input/records/tables';
import { basisOf, fingerprintOf } from '../../input/settings/differences';
import { usePane, type Pane } from '../context';
import { indexOf, ISSUED_ACTS, withIssued, type Issued, type IssuedIndex } from './act-numbers';
import { without } from './entries';
import { plainFormat, useStored } from './store';
/** `confirmed` is the basis that was confirmed, or "" once the confirmation is taken back. */
const MARK = v.object({ number: v.optional(v.string()), confirmed: v.optional(v.string()) });
type Mark = v.InferOutput<typeof MARK>;

/** What has been typed for Acts that are not yet issued. */
const MARKS = plainFormat<Readonly<Record<string, Mark>>>('work.acts', v.record(v.string(), MARK), {});

const markKey = ({ id }: Section): string => `id ${fold(id)}`;

const sortedFacts = ({ facts }: Section): [string, unknown][] =>
  Object.entries(facts).sort(([a], [b]) => (a < b ? -1 : 1));

/** Two registers may both have a section "1". One with no id is known only by its facts. */
function identityOf(section: Section): string {
  const { id, division = '', place = '' } = section;
  return fingerprintOf([fold(division), fold(place), id.trim() ? [] : sortedFacts(section)]) + fold(id);
}

export interface Act {
  readonly section: Section;
  readonly identity: string;
  /** A fingerprint of its prices and assumptions. */
  readonly basis: string;
  /** None until one is typed or issued; "" if it is to have none. */
  readonly number: string | undefined;
  readonly confirmed: boolean;
  /** It was confirmed on another basis. */
  readonly lapsed: boolean;
}

export const takenError = ({ number, id, date }: Issued): UserError =>
  new UserError((lang) => actFormText[lang].taken(number, id, formatDate(date, lang)));

/** The Acts of the date of assessment, as they stand at one moment. */
export class Acts {
  private readonly issued: readonly Issued[];
  private readonly marks: Readonly<Record<string, Mark>>;
  private readonly index: IssuedIndex;
  private readonly typedNumbers: ReadonlySet<string>;
  private readonly basis: string;
  private readonly inJournal: (number: string) => ActRow | undefined;

  constructor(
    private readonly pane: Pane,
    private readonly settings: CompanySettings = pane.company.settings,
    /** The company's earlier Acts, whose numbers are taken too. */
    private readonly journal: readonly ActRow[] = [],
  ) {
    this.inJournal = holdersIn(journal, pane.asOf);
    this.issued = pane.stores.computer.get(ISSUED_ACTS).value;
    this.marks = pane.stores.work.get(MARKS).value;
    this.index = indexOf(this.issued, pane.asOf);
    this.typedNumbers = new Set(Object.values(this.marks).map(({ number = '' }) => plainNumber(number)));
    this.basis = basisOf(settings);
  }

  of(section: Section): Act {
    const { parameters, overrides, reason = '', favourableBlanks = [] } = section;
    const identity = identityOf(section);
    const own = [...PARAMETER_KEYS.map((key) => parameters?.[key]), ...OVERRIDE_KEYS.map((key) => overrides?.[key])];
    const unknown = sortedFacts(section).filter(([, answer]) => answer === UNKNOWN);
    const basis = fingerprintOf([this.basis, identity, section.kind, own, reason.trim(), unknown, favourableBlanks]);
    const [mark, issued] = [this.marks[markKey(section)], this.index.bySection.get(identity)];
    const confirmed = mark?.confirmed ?? issued?.confirmed;
    const bySource = own.every((value) => value === undefined) && this.isConfirmedBySource(section.division);
    return {
      section,
      identity,
      basis,
      number: mark?.number ?? issued?.number,
      confirmed: confirmed === undefined ? bySource : confirmed === basis,
      lapsed: !!confirmed && confirmed !== basis,
    };
  }

  /** The file that gave the settings says that they are confirmed, and they have not changed since. */
  isConfirmedBySource(division?: string): boolean {
    const { marks } = this.pane.company;
    const source = marks?.basis === this.basis ? marks : this.settings;
    return actDetailsFor(source, division).confirmed === true;
  }

  /** The other section's Act that bears this number. */
  holderOf(number: string, act?: Act): Issued | undefined {
    const holder = this.index.byNumber.get(plainNumber(number));
    if (holder) return holder.section === act?.identity ? undefined : holder;
    const earlier = this.inJournal(number);
    return earlier && { ...earlier, section: '' };
  }

  isFree(number: string): boolean {
    return !this.holderOf(number) && !this.typedNumbers.has(plainNumber(number));
  }

  /** The first free number after the last issued. Acts go unnumbered until the user has numbered one. */
  nextNumber(): string | undefined {
    const last = this.issued[this.issued.length - 1];
    const { asOf: date, company } = this.pane;
    let number = last ? numberAfter(last, date) : company.marks?.act.number?.trim() || undefined;
    const next = nextInJournal(this.journal);
    if (this.journal.length > 0 && (countOf(number ?? '', date) ?? 0) < next) number = String(next);
    while (number !== undefined && !this.isFree(number)) number = numberAfter({ number, date }, date);
    return number;
  }

  /** The section's latest Act of another date. */
  earlier({ identity }: Act): Issued | undefined {
    return this.issued.filter(({ section, date }) => section === identity && date !== this.pane.asOf).pop();
  }

  /** Those of this computer's Acts that are on these sections. */
  issuedOn(sections: readonly Section[]): Issued[] {
    const ids = new Set(this.issued.map(({ id }) => id));
    const identities = new Set(sections.filter(({ id }) => ids.has(id)).map(identityOf));
    return this.issued.filter(({ section }) => identities.has(section));
  }

  detailsOf({ section, number, confirmed }: Act): ActDetails {
    return { ...actDetailsFor(this.settings, section.division), number: number?.trim() || undefined, confirmed };
  }

  mark(section: Section, mark: Mark): void {
    const key = markKey(section);
    this.pane.stores.work.get(MARKS).change((marks) => ({ ...marks, [key]: { ...marks[key], ...mark } }));
  }

  /** Takes the Acts' numbers while `deliver` makes them, and gives them back if it fails. */
  async issue<Outcome>(acts: readonly Act[], deliver: () => Promise<Outcome>): Promise<Outcome> {
    const { stores, asOf: date } = this.pane;
    const numbered = acts.filter(({ number }) => number?.trim());
    const records = numbered.map(({ section, identity, number = '', confirmed, basis }): Issued => {
      return { number: number.trim(), date, id: section.id, section: identity, confirmed: confirmed ? basis : '' };
    });
    if (records.length === 0) return deliver();
    const kept = stores.computer.get(ISSUED_ACTS);
    let added: readonly Issued[] = [];
    // Another window may have taken a number since it was offered.
    kept.change((issued) => {
      const holders = new Map(indexOf(issued, date).byNumber);
      added = records.filter((record) => {
        const holder = holders.get(plainNumber(record.number));
        if (holder && holder.section !== record.section) throw takenError(holder);
        holders.set(plainNumber(record.number), record);
        return holder?.date !== date;
      });
      return withIssued(issued, records);
    });
    try {
      const outcome = await deliver();
      const keys = numbered.map(({ section }) => markKey(section)).filter((key) => key in this.marks);
      if (keys.length > 0) stores.work.get(MARKS).change((marks) => without(marks, keys));
      return outcome;
    } catch (error) {
      this.remove(added);
      throw error;
    }
  }

  /** Frees the numbers of Acts that will not be signed. */
  release(numbers: readonly string[]): void {
    const { stores, offerUndo, lang } = this.pane;
    const freed = numbers.flatMap((number) => this.holderOf(number) ?? []);
    this.remove(freed);
    const undo = (): void => stores.computer.get(ISSUED_ACTS).change((issued) => withIssued(issued, freed));
    offerUndo({ message: actFormText[lang].released(freed.length), undo });
  }

  private remove(acts: readonly Issued[]): void {
    const gone = new Set(acts.map(({ number, date }) => `${date} ${number}`));
    const isLeft = ({ number, date }: Issued): boolean => !gone.has(`${date} ${number}`);
    this.pane.stores.computer.get(ISSUED_ACTS).change((issued) => issued.filter(isLeft));
  }
}

/** `settings` are those behind the results, where they are not the company's. */
export function useActs(settings?: CompanySettings, journal?: readonly ActRow[]): Acts {
  const pane = usePane();
  const [issued] = useStored(pane.stores.computer, ISSUED_ACTS);
  const [marks] = useStored(pane.stores.work, MARKS);
  return useMemo(
    () => new Acts(pane, settings, journal),
    [pane.company, pane.asOf, pane.lang, settings, journal, issued, marks],
  );
}

/** The section's Act, with the next free number unless it has its own. */
export function singleAct(acts: Acts, section: Section): Act {
  const act = acts.of(section);
  return { ...act, number: act.number ?? acts.nextNumber() };
}

/** Has `deliver` make a section's Act, and records its number. */
export function issueAct(
  acts: Acts,
  section: Section,
  deliver: (details: ActDetails) => Promise<string>,
): Promise<string> {
  const act = singleAct(acts, section);
  return acts.issue([act], () => deliver(acts.detailsOf(act)));
}
