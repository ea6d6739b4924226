import { recordOf } from '../../core/lists';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { differenceText } from '../../i18n/settings/differences';
import type { CompanySettings } from './company-settings';
import { listProfile, listSettings, type Listed } from './listing';

export interface Difference {
  /** Such as `steel.damage` or `act.commission`. */
  readonly key: string;
  readonly what: Message;
  readonly was: Message;
  readonly now: Message;
}

/** Numbers count as equal to the 15 digits that a spreadsheet keeps. */
export function differences(was: CompanySettings, now: CompanySettings): Difference[] {
  type Listing = Record<Lang, Map<string, Listed>>;
  const listing = (file: CompanySettings): Listing =>
    recordOf(LANGS, (lang) => new Map(listSettings(file, lang).map((item) => [item[0], item])));
  const [before, after] = [listing(was), listing(now)];
  const valueIn = (side: Listing, key: string, lang: Lang): string =>
    side[lang].get(key)?.[2] ?? differenceText[lang].none;
  return [...new Set([...after.en.keys(), ...before.en.keys()])]
    .filter((key) => before.en.get(key)?.[2] !== after.en.get(key)?.[2])
    .map((key) => ({
      key,
      what: (lang) => (after[lang].get(key) ?? before[lang].get(key))?.[1] ?? key,
      was: (lang) => valueIn(before, key, lang),
      now: (lang) => valueIn(after, key, lang),
    }));
}

export const describeDifference = ({ what, was, now }: Difference, lang: Lang): string =>
  differenceText[lang].line(what(lang), was(lang), now(lang));

/** A fingerprint of the prices, parameters and profiles. A confirmation holds while it does. */
export function basisOf({ profiles }: Pick<CompanySettings, 'profiles'>): string {
  const items = Object.values(profiles).flatMap((profile) => listProfile(profile, 'en'));
  return fingerprintOf(items.map(([key, , value]) => [key, value]));
}

/** 32-bit FNV-1a of the value's JSON. */
export function fingerprintOf(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(value)) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return `#${(hash >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}
