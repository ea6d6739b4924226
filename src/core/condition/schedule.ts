import { addYears, type IsoDate } from '../dates';
import { Refusal } from '../refusal';
import { STEEL_PARAMETERS, type Parameters } from './parameters';
import type { Profile } from './profile';
import type { Section } from './section';

export type Terms = Pick<Parameters, 'firstTerm' | 'years'>;

/**
 * ГОСТ Р 54983-2012: the later of commissioning + first term and last assessment + period.
 * Undefined when neither date is known.
 */
export function dueDate(terms: Terms, commissioned?: IsoDate, lastAssessed?: IsoDate): IsoDate | undefined {
  const first = commissioned === undefined ? undefined : addYears(commissioned, terms.firstTerm);
  const next = lastAssessed === undefined ? undefined : addYears(lastAssessed, terms.years);
  if (first === undefined || next === undefined) return first ?? next;
  return first > next ? first : next;
}

export function checkDates({ commissioned, lastAssessed }: Pick<Section, 'commissioned' | 'lastAssessed'>): void {
  if (commissioned !== undefined && lastAssessed !== undefined && lastAssessed < commissioned) {
    throw new Refusal({
      code: 'assessed-before-commissioning',
      key: 'lastAssessed',
      value: lastAssessed,
      commissioned,
    });
  }
}

export function termsOf(profile: Profile, own?: Partial<Terms>): Terms {
  return {
    firstTerm: own?.firstTerm ?? profile.parameters.firstTerm ?? STEEL_PARAMETERS.firstTerm,
    years: own?.years ?? profile.parameters.years ?? STEEL_PARAMETERS.years,
  };
}

export interface Schedule {
  readonly due?: IsoDate;
  readonly overdue: boolean;
}

/** Needs no tables or prices, so a section that cannot be assessed yet still gets its date. */
export function scheduleOf(section: Section, profile: Profile, asOf?: IsoDate): Schedule {
  checkDates(section);
  const due = dueDate(termsOf(profile, section.parameters), section.commissioned, section.lastAssessed);
  return { due, overdue: due !== undefined && asOf !== undefined && due < asOf };
}
