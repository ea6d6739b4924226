/** The Acts that this computer has made, and the confirmation of each. Both go with its section, on whichever page. */
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import type { ActDetails } from '../../core/condition/act';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, UNKNOWN, type Section } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import type { ActSubject } from '../../core/records/unscored';
import type { JournalRow } from '../../core/records/history';
import { fingerprintOf } from '../../core/ids';
import { actFormText } from '../../i18n/acts/pane';
import { UserError } from '../../i18n/errors';
import { fold } from '../../input/cells';
import { Journal, journalOf, keyOf, withActs, type JournalSources } from '../../input/records/journal';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import { basisOf } from '../../input/settings/differences';
import { usePane, type Pane } from '../context';
import { without } from './entries';
import { plainFormat, useStored, type Format } from './store';

/** `confirmed` is the basis that was confirmed when it was made, or "". */
type MadeAct = JournalRow & { readonly confirmed?: string };

const [text, figure] = [v.optional(v.string()), v.optional(v.number())];
const NUMBERED = { id: v.string(), number: v.string(), date: v.string(), confirmed: text };
const VERDICT = { state: v.optional(v.picklist(STATES)), rtc: figure, rpr: figure, priceDate: text };
const MADE = v.object({ ...NUMBERED, ...VERDICT, draft: v.optional(v.boolean()), traits: text });
const FORMAT_2 = v.object({ value: v.array(v.object({ ...NUMBERED, section: v.string() })) });

export const MADE_ACTS: Format<readonly MadeAct[]> = {
  ...plainFormat<readonly MadeAct[]>('journal', v.array(MADE), []),
  // Format 2 kept no verdicts, and knew a section by the trait of its address, followed by its id.
  former: {
    key: 'numbers',
    read: (record) =>
      v.parse(FORMAT_2, record).value.map(({ section, ...act }) => {
        return { ...act, draft: !act.confirmed, traits: section.slice(0, fingerprintOf('').length) };
      }),
  },
};

/** By id, the basis that was confirmed since, or "" once that is taken back. Format 2 kept a typed number here too. */
const MARKS = plainFormat('work.acts', v.record(v.string(), v.object({ number: text, confirmed: text })), {});
const markKey = ({ id }: Section): string => `id ${fold(id)}`;

/** Those of the date itself are left out, or making a batch would change which sections are due for it. */
export const issuedBefore = (made: readonly JournalRow[], asOf: IsoDate): JournalRow[] =>
  made.filter(({ draft, state, date }) => !draft && state && date < asOf);

export interface Act {
  readonly section: Section;
  /** None until it takes a number. */
  readonly row?: JournalRow;
  /** A fingerprint of its prices and assumptions. */
  readonly basis: string;
  readonly confirmed: boolean;
  /** It was confirmed on another basis. */
  readonly lapsed: boolean;
}

export interface ActSources extends Pick<JournalSources, 'register'> {
  /** Those behind the results, where they are not the company's. */
  readonly settings?: CompanySettings;
}

/** A file that is ready, with a row for each of its Acts. */
interface Prepared {
  readonly rows: readonly JournalRow[];
  handOver(): Promise<string>;
}

/** The Acts of the date of assessment, as they stand at one moment. */
export class Acts {
  readonly journal: Journal;
  private readonly settings: CompanySettings;
  private readonly basis: string;

  constructor(
    private readonly pane: Pick<Pane, 'stores' | 'company' | 'asOf' | 'lang' | 'offerUndo'>,
    { settings = pane.company.settings, register }: ActSources = {},
  ) {
    this.settings = settings;
    this.basis = basisOf(settings);
    this.journal = journalOf({ settings, register }, pane.asOf, pane.stores.computer.get(MADE_ACTS).value);
  }

  of(section: Section): Act {
    const { parameters, overrides, reason = '', favourableBlanks = [], facts } = section;
    const own = [...PARAMETER_KEYS.map((key) => parameters?.[key]), ...OVERRIDE_KEYS.map((key) => overrides?.[key])];
    const unknown = Object.keys(facts).filter((key) => facts[key] === UNKNOWN);
    const basis = fingerprintOf([this.basis, section.kind, own, reason.trim(), unknown.sort(), favourableBlanks]);
    const row: MadeAct | undefined = this.journal.actOf(section);
    const given = this.pane.stores.work.get(MARKS).value[markKey(section)]?.confirmed ?? row?.confirmed;
    // The file that gave the settings may say that they are confirmed. That holds until they change.
    const { marks } = this.pane.company;
    const source = actDetailsFor(marks?.basis === this.basis ? marks : this.settings, section.division);
    const bySource = own.every((value) => value === undefined) && source.confirmed === true;
    const confirmed = given === undefined ? bySource : given === basis;
    return { section, row, basis, confirmed, lapsed: !!given && !confirmed };
  }

  confirm({ section, basis }: Act, given: boolean): void {
    const mark = { [markKey(section)]: { confirmed: given ? basis : '' } };
    this.pane.stores.work.get(MARKS).change((marks) => ({ ...marks, ...mark }));
  }

  /** The journal's next number, unless the settings' file or an earlier release has left a later one. */
  offered(section?: Section): string {
    const { journal, pane } = this;
    const left = [section && pane.stores.work.get(MARKS).value[markKey(section)], pane.company.marks?.act];
    const isLater = (number?: string): boolean =>
      !!number && !journal.holderOf(number) && (journal.countOf(number) ?? Infinity) >= journal.next;
    return left.map((mark) => mark?.number?.trim()).find(isLater) ?? journal.labelOf(journal.next);
  }

  detailsOf({ section, confirmed }: Act, number?: string): ActDetails {
    return { ...actDetailsFor(this.settings, section.division), number, confirmed };
  }

  /** For a copy that takes no number. It shows its section's number only while it says what the journal does. */
  copyOf(subject: ActSubject): ActDetails {
    const act = this.of(subject.section);
    const now = this.journal.rowFor(subject, this.detailsOf(act));
    const isSame = (['state', 'rtc', 'rpr', 'draft'] as const).every((key) => act.row?.[key] === now[key]);
    return this.detailsOf(act, isSame ? act.row?.number : undefined);
  }

  /** The Acts enter the journal once their file is delivered, and not before: a failure or a reload takes no number. */
  async issue(acts: readonly Act[], { rows, handOver }: Prepared): Promise<string> {
    const { computer, work } = this.pane.stores;
    const kept = computer.get(MADE_ACTS);
    // Another window may have taken a number since it was offered.
    const check = (made: readonly MadeAct[]): void => {
      const latest = new Journal(this.journal.basis, made);
      acts.forEach(({ section, row }, at) => {
        const [number, now] = [itemAt(rows, at).number, latest.actOf(section)?.number];
        if (now === number) return;
        if (now && now !== row?.number) throw new UserError((lang) => actFormText[lang].meanwhile(now));
        latest.checkFree(number);
      });
    };
    kept.refresh();
    check(kept.value);
    const outcome = await handOver();
    const fresh = rows.map((row, at) => ({ ...row, confirmed: acts[at]?.confirmed ? acts[at].basis : undefined }));
    kept.change((made) => {
      check(made);
      return withActs(made, fresh);
    });
    const spent = acts.flatMap(({ section, confirmed }) => (confirmed ? markKey(section) : []));
    if (spent.some((key) => key in work.get(MARKS).value)) work.get(MARKS).change((marks) => without(marks, spent));
    return outcome;
  }

  issueOne(subject: ActSubject, number: string, deliver: (details: ActDetails) => Promise<string>): Promise<string> {
    const act = this.of(subject.section);
    const details = this.detailsOf(act, number);
    return this.issue([act], { rows: [this.journal.rowFor(subject, details)], handOver: () => deliver(details) });
  }

  /** Those of the rows that only this computer holds. The company's table is edited in its own file. */
  releasable(rows: readonly (JournalRow | undefined)[]): MadeAct[] {
    const keys = new Set(rows.flatMap((row) => (row ? keyOf(row) : [])));
    for (const row of this.journal.basis.table?.rows ?? []) keys.delete(keyOf(row));
    return this.pane.stores.computer.get(MADE_ACTS).value.filter((row) => keys.has(keyOf(row)));
  }

  /** Frees the numbers of Acts that will not be signed. */
  release(freed: readonly MadeAct[]): void {
    const { stores, offerUndo, lang } = this.pane;
    const [kept, keys] = [stores.computer.get(MADE_ACTS), new Set(freed.map(keyOf))];
    kept.change((made) => made.filter((row) => !keys.has(keyOf(row))));
    const undo = (): void =>
      kept.change((made) => {
        const latest = new Journal(this.journal.basis, made);
        return [...made, ...freed.filter(({ number }) => !latest.holderOf(number))];
      });
    offerUndo({ message: actFormText[lang].released(freed.length), undo });
  }
}

export function useActs({ settings, register }: ActSources = {}): Acts {
  const pane = usePane();
  const [made] = useStored(pane.stores.computer, MADE_ACTS);
  const [marks] = useStored(pane.stores.work, MARKS);
  return useMemo(
    () => new Acts(pane, { settings, register }),
    [pane.company, pane.asOf, pane.lang, settings, register, made, marks],
  );
}
