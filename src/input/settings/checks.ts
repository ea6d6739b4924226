/** Checks that the JSON file and the template share. */
import { checkProfile } from '../../core/condition/check-profile';
import { factsOf } from '../../core/condition/facts';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import type { Profile } from '../../core/condition/profile';
import { later, type IsoDate } from '../../core/dates';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { Refusal } from '../../core/refusal';
import { describeError, UserError } from '../../i18n/errors';
import { formatDate, quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { recordSettingsText } from '../../i18n/records/settings';
import { futurePrices, settingsText } from '../../i18n/settings/file';
import { fold, isBlank, parseNumber } from '../cells';
import { FACT_WORDINGS } from '../fact-headings';
import { PARAMETER_FILE_VERSION } from './company-settings';
import { SECTION_COLUMNS } from '../section-headings';

/** Runs `read`, and puts the place before any refusal of it. */
export function within<Result>(place: Message | string, read: () => Result, describe = describeError): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof UserError)) throw error;
    throw new UserError((lang) => `${typeof place === 'string' ? place : place(lang)}: ${describe(error, lang)}`);
  }
}

/** With them the sheet stays short enough for the pane to read it beside a register. */
const MAX_EVENT_WORDINGS = 900;
export const MAX_EVENT_RULES = 60;

/** Adds a wording to those that are `seen`. Two that a log would not tell apart are refused. */
export function checkWording(wording: string, seen: Set<string>, max = MAX_EVENT_WORDINGS): void {
  if (isBlank(wording)) throw new Refusal({ code: 'missing', key: 'wording' });
  if (seen.has(fold(wording))) throw new Refusal({ code: 'repeated-key', key: wording });
  if (seen.add(fold(wording)).size <= max) return;
  throw new UserError((lang) => recordSettingsText[lang].tooManyEvents(max));
}

/** Prices are known up to today, or are supposed for a later date of assessment. */
export function checkPriceDate(date: IsoDate | undefined, asOf: IsoDate, today: IsoDate): IsoDate | undefined {
  const latest = later(asOf, today);
  if (date === undefined || date <= latest) return date;
  throw new UserError((lang) => futurePrices[lang](formatDate(date, lang), formatDate(latest, lang)));
}

export function checkVersion(version: unknown): void {
  if ([1, 2, PARAMETER_FILE_VERSION].includes(parseNumber(version) ?? 0)) return;
  throw new UserError((lang) => {
    const text = settingsText[lang];
    return version === undefined
      ? text.noVersion(PARAMETER_FILE_VERSION)
      : text.version(quoteValue(version, lang), PARAMETER_FILE_VERSION);
  });
}

/** A fact's key heads a register column and, after `GR_`, names a cell, so it must be free as both. */
export const FACT_KEY = /^[A-Za-z][A-Za-z0-9_]{0,39}$/;
const RESULT_NAMES =
  'asOf complete confirmed errors bsv pavTc pavPr rtc rpr ratio state stateMin stateMax due decision notes ignore ' +
  'bgpOverride ksvOverride bgpAfterOverride favourableBlanks sectionParts';
const COLUMN_KEYS = Object.keys(SECTION_COLUMNS).filter((key) => !DAMAGE_KEYS.some((count) => count === key));
const RESERVED = new Set(
  [...PARAMETER_KEYS, ...COLUMN_KEYS, ...RESULT_NAMES.split(' ')].map((key) => key.toLowerCase()),
);

function checkFactKeys(profile: Profile): void {
  const keys = factsOf(profile).map(({ key }) => key);
  for (const key of keys) {
    const isMiscased = [...Object.keys(FACT_WORDINGS), ...keys].some(
      (other) => other !== key && other.toLowerCase() === key.toLowerCase(),
    );
    if (!FACT_KEY.test(key) || RESERVED.has(key.toLowerCase()) || isMiscased) {
      throw new UserError((lang) => settingsText[lang].factKey(quoteValue(key, lang)));
    }
  }
  if (profile.leakFact !== undefined && keys.length > 0 && !keys.includes(profile.leakFact)) {
    throw new Refusal({ code: 'not-a-choice', key: 'leakFact', value: profile.leakFact, choices: keys });
  }
}

function checkUnique(keys: readonly string[]): void {
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated !== undefined) throw new Refusal({ code: 'repeated-key', key: repeated });
}

export function checkedProfile(profile: Profile): Profile {
  const groupKeys = profile.groups.map(({ key }) => key);
  checkUnique(groupKeys);
  checkUnique(profile.groups.flatMap(({ factors }) => factors.map(({ key }) => key)));
  checkProfile(profile);
  checkFactKeys(profile);
  return profile;
}
