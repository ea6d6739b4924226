/** A section's records as they were typed, each with its source and with why it does or does not count. */
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { fateOf, periodOf, type Recorded } from '../core/records/events';
import type { Lang } from '../i18n/language';
import { describeRecord, describeSource, describeSurvey, historyText, kindWords } from '../i18n/records/history';

export interface HistoryLine {
  /** "" where it could not be read. */
  readonly date: IsoDate;
  readonly words: string;
  readonly source: string;
  readonly fate: string;
}

export function historyLines(
  section: Section,
  asOf: IsoDate,
  lang: Lang,
): Record<'events' | 'surveys' | 'unused', HistoryLine[]> {
  const { events = [], surveys = [], unused = [] } = section.history ?? {};
  const [{ fates }, kinds, period] = [
    historyText[lang],
    kindWords(section, lang),
    periodOf(events, section.commissioned, asOf),
  ];
  const lineOf = (record: Recorded, meaning: string, fate = fates[fateOf(record, period)]): HistoryLine => ({
    date: record.date,
    words: [meaning, describeRecord(record)].filter(Boolean).join(' · '),
    source: describeSource(record, lang),
    fate,
  });
  return {
    events: events.map((one) => lineOf(one, kinds[one.event] + (one.count > 1 ? ` × ${one.count}` : ''))),
    surveys: surveys.map((one) => lineOf(one, describeSurvey(one, lang))),
    unused: unused.map((one) => lineOf(one, '', fates[one.why])).sort((a, b) => a.date.localeCompare(b.date)),
  };
}
