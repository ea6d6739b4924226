/** The settings that records are read by: the company's norms and its wordings of events, from JSON or from sheets. */
import { recordOf } from '../../core/lists';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { NORM_KEYS, NORM_LIMITS, type NormKey, type Norms } from '../../core/records/norms';
import { Refusal } from '../../core/refusal';
import { UserError } from '../../i18n/errors';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { fold, isBlank, readChoice, readNumber } from '../cells';
import type { CompanySettings } from './company-settings';
import { checkKeys } from './checks';
import { TABLE_COLUMNS } from './layout';
import type { SettingsTables } from './tables';

/** With them the sheet stays short enough for the pane to read it beside a register. */
export const MAX_EVENT_WORDINGS = 900;

/** Adds a wording to those that are `seen`. Two that a log would not tell apart are refused. */
function checkWording(wording: string, seen: Set<string>): void {
  if (isBlank(wording)) throw new Refusal({ code: 'missing', key: 'wording' });
  if (seen.has(fold(wording))) throw new Refusal({ code: 'repeated-key', key: wording });
  if (seen.add(fold(wording)).size <= MAX_EVENT_WORDINGS) return;
  throw new UserError((lang) => recordSettingsText[lang].tooManyEvents(MAX_EVENT_WORDINGS));
}

export function normsFromJson(part: Readonly<Record<string, unknown>>): Norms {
  checkKeys(part, NORM_KEYS);
  const given = NORM_KEYS.filter((key) => part[key] !== undefined);
  return recordOf(given, (key) => readNumber(key, part[key], NORM_LIMITS[key]));
}

export function eventsFromJson(part: Readonly<Record<string, unknown>>): CompanySettings['events'] {
  const seen = new Set<string>();
  return recordOf(Object.keys(part), (wording) => {
    checkWording(wording, seen);
    return readChoice(wording, part[wording], EVENT_KINDS);
  });
}

export function readRecordSettings(tables: SettingsTables): Pick<CompanySettings, 'norms' | 'events'> {
  const norms = [...tables.settings('norms', NORM_KEYS)]
    .filter(([, row]) => row.has('value'))
    .map(([key, row]): [NormKey, number] => [key, row.number('value', NORM_LIMITS[key])]);
  const seen = new Set<string>();
  const events = tables.rows('events', TABLE_COLUMNS.events).map((row): [string, EventKind] => {
    const wording = row.requiredText('wording');
    row.read('wording', () => checkWording(wording, seen));
    return [wording, row.choice('event', EVENT_KINDS, (kind, lang) => eventNames[lang][kind])];
  });
  return { norms: Object.fromEntries(norms), events: Object.fromEntries(events) };
}
