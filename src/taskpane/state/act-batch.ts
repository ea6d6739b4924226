/** Numbers and the confirmation for many Acts at once. */
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { ACT_NUMBER, MAX_ZIPPED } from '../../hosts/packages/filter';
import type { PackageOptions } from '../../hosts/packages/packages';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import { readNumber } from '../../input/cells';
import { countOf } from '../../input/records/act-numbers';
import type { ActRow } from '../../input/records/tables';
import { fingerprintOf } from '../../input/settings/differences';
import { attempt } from '../attempt';
import type { Typed } from '../components/fields';
import { usePane } from '../context';
import type { Issued } from './act-numbers';
import { useActs, type Act, type Acts } from './acts';
import { useWork } from './work';

const CHOICES = v.object({
  first: v.optional(v.string()),
  /** The answer given for the Acts that had this basis between them. */
  confirmation: v.optional(v.object({ basis: v.string(), given: v.boolean() })),
});

interface BatchOptions extends Required<Pick<PackageOptions, 'numbers' | 'detailsFor'>> {
  /** The first and last numbers and the date, for the archive's name. */
  readonly label: string;
}

export interface ActBatch {
  readonly first: Typed;
  /** An Act that bears one of the numbers which the batch would take. */
  readonly holder?: Issued;
  /** How many Acts have a number already, which they keep. */
  readonly numbered: number;
  readonly confirmed: boolean;
  readonly ready: boolean;
  confirm(given: boolean): void;
  issuedOn: Acts['issuedOn'];
  /** Frees the numbers that the batch's Acts were issued with. */
  release(): void;
  /** Takes the numbers while `deliver` makes the Acts, and gives them back if it fails. */
  issue<Outcome>(deliver: (options: BatchOptions) => Promise<Outcome>): Promise<Outcome>;
}

const hasNumber = ({ number }: Act): boolean => !!number?.trim();

/** The start of the next run of `count` free numbers. */
function firstFree(acts: Acts, count: number, date: IsoDate): number {
  let first = countOf(acts.nextNumber() ?? '', date) || 1;
  for (let number = first; number < first + count; number++) if (!acts.isFree(String(number))) first = number + 1;
  return first;
}

/** `sections` must be the same list until it changes. `settings` are those behind the results, if not the company's. */
export function useActBatch(
  sections: readonly Section[],
  settings?: CompanySettings,
  journal?: readonly ActRow[],
): ActBatch {
  const { company, date } = usePane();
  const acts = useActs(settings, journal);
  const [choices, setChoices] = useWork('acts.batch', CHOICES, {});
  const own = useMemo(
    () => (sections.length > MAX_ZIPPED ? [] : sections.map((one) => acts.of(one))),
    [acts, sections],
  );
  const basis = useMemo(() => fingerprintOf(own.map((act) => act.basis)), [own]);
  const given = choices.confirmation?.basis === basis ? choices.confirmation.given : undefined;
  const numbered = own.filter(hasNumber);

  const typed = choices.first ?? String(firstFree(acts, own.length - numbered.length, date.date));
  const first = attempt(() => readNumber('', typed, ACT_NUMBER)).value;
  let next = first ?? 0;
  const batch = own.map((act) => ({
    ...act,
    number: hasNumber(act) ? (act.number ?? '').trim() : String(next++),
    confirmed: given ?? act.confirmed,
  }));
  const [holder] = first === undefined ? [] : batch.flatMap((act) => acts.holderOf(act.number, act) ?? []);

  return {
    first: { value: typed, onInput: (text) => setChoices((all) => ({ ...all, first: text })) },
    holder,
    numbered: numbered.length,
    confirmed: given ?? (batch.length > 0 && batch.every((act) => act.confirmed)),
    ready: batch.length > 0 && first !== undefined && !holder && !date.wrong,
    confirm: (answer) => setChoices((all) => ({ ...all, confirmation: { basis, given: answer } })),
    issuedOn: (all) => acts.issuedOn(all),
    release: () => acts.release(numbered.map(({ number = '' }) => number)),
    issue: async (deliver) => {
      const numbers = batch.map(({ number }) => number);
      const bySection = new Map(batch.map((act) => [act.section, act]));
      const sorted = [...numbers].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
      const options: BatchOptions = {
        numbers,
        label: `${[...new Set([sorted[0], sorted[sorted.length - 1]])].join('–')} ${date.date}`,
        detailsFor: (division, section) => {
          const act = section && bySection.get(section);
          return act ? acts.detailsOf(act) : actDetailsFor(settings ?? company.settings, division);
        },
      };
      const outcome = await acts.issue(batch, () => deliver(options));
      setChoices({});
      return outcome;
    },
  };
}
