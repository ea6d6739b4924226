/** Words the questions about single records of the log and the surveys, and gives each its key. The rules are ours. */
import { fingerprintOf } from '../../core/ids';
import { groupBy, itemAt, sum } from '../../core/lists';
import { formatDate, formatNumber, quoteValue } from '../../i18n/format';
import type { Lang, Message } from '../../i18n/language';
import { rowQuestionText } from '../../i18n/records/reading';
import { describePickets, rowMarkNames } from '../../i18n/records/terms';
import { fold } from '../cells';
import type { Subject, TypedRow } from '../questions';
import type { Target } from './finder';
import { picketsIn } from './pickets';
import type { LogRow, SurveyRow } from './tables';

export type Entry = LogRow | SurveyRow;

const MAX_DESCRIPTION = 200;

export function describe(entry: Entry): string {
  const { id, place, date, document, rest, caveats } = entry;
  const findings =
    'count' in entry
      ? [entry.wording, entry.count > 1 && `×${entry.count}`]
      : Object.entries({ ...entry.answers, ...entry.measurements }).map((finding) => finding.join('='));
  const when = caveats?.until ? date.slice(0, caveats.until.slice(0, 7) === date.slice(0, 7) ? 7 : 4) : date;
  const pickets = ('count' in entry ? entry.pickets : entry.picket && [entry.picket]) ?? [];
  const where = /пк/i.test(`${entry.wording} ${id ? '' : place}`) ? '' : pickets.map(describePickets).join(', ');
  return [id || place, when, ...findings, where, document, caveats?.faults && rest].filter(Boolean).join(' · ');
}

export const typedRow = (entry: Entry): TypedRow => ({ sheet: entry.sheet, row: entry.row, text: describe(entry) });

/** One record's description; or the first of several, with a checksum of all so that the key fits no other set. */
function keyOf(entries: readonly Entry[]): string {
  const texts = entries.map(describe).sort();
  const first = itemAt(texts, 0);
  if (texts.length === 1 && first.length <= MAX_DESCRIPTION) return first;
  return `${first.slice(0, MAX_DESCRIPTION)} (${texts.length}, ${fingerprintOf(texts)})`;
}

const OFFERED = 8;

/** `record` names one that has no id, and `near` are the ids that it may mean. */
export function whyUnplaced({ id, candidates }: Target, record: string, near: readonly string[], lang: Lang): string {
  const text = rowQuestionText[lang];
  const why = text.unplaced[!id ? 'byAddress' : candidates.length > 0 ? 'several' : 'none'];
  const listed = near.slice(0, OFFERED).map((own) => quoteValue(own, lang));
  return why(quoteValue(id || record, lang)) + (listed.length > 0 ? text.perhaps(listed.join(', ')) : '');
}

/** For all the records of one id or address that is no one pipeline's. */
export function placeQuestion(entries: readonly Entry[], target: Target, offered: readonly string[]): Subject {
  const [first, { id, candidates }] = [itemAt(entries, 0), target];
  const message: Message = (lang) =>
    `${whyUnplaced(target, describe(first), candidates, lang)} ${rowQuestionText[lang].whose}`;
  // A row that lists several ids may raise a question for each.
  const path = ['answers', 'place', (id === first.id ? '' : `${id}: `) + keyOf(entries)];
  const [sample, options] = [id || (first.place ?? describe(first)), [...offered, 'ignore']];
  return { kind: 'place', path, message, sample, options, suggested: offered[0], sheet: first.sheet };
}

/** A reason to doubt a record: for the key, and in words. */
type Reason = readonly [code: string, text: Message];

const UNREADABLE: Reason = ['unreadable', (lang) => rowQuestionText[lang].faults];

const CANCELLED =
  /отмен|аннулир|удал|ошиб|ложн|дубл|не ?подтвер|не ?действ|отклон|отозв|сторн|cancel|delet|void|duplic|reject/;

/** The status of a defect matters only if it cancels it. */
function reasonsOf(
  { caveats: { mark, status, isDeleted, isElsewhere, faults } = {} }: Entry,
  isDefect: boolean,
): Reason[] {
  const reasons: Reason[] = mark ? [[mark, (lang) => rowMarkNames[lang][mark]]] : [];
  if (status && (!isDefect || CANCELLED.test(fold(status))))
    reasons.push([status.toLowerCase(), (lang) => rowQuestionText[lang].status(quoteValue(status, lang))]);
  if (isDeleted) reasons.push(['deleted', (lang) => rowQuestionText[lang].deleted]);
  if (isElsewhere) reasons.push(['above', (lang) => rowQuestionText[lang].elsewhere]);
  const settled = isDefect ? ['id', 'length', 'secondDate'] : ['id'];
  if (faults?.some(({ key = '' }) => !settled.includes(key))) reasons.push(UNREADABLE);
  return reasons;
}

/** An overhaul with ranges of pickets replaces those stretches alone. */
export const isStretch = ({ pickets }: LogRow): boolean => pickets?.every(([from, to]) => from < to) ?? false;

/** Why an overhaul may be undone or partial. `section` is the section's length in metres. */
function shortfallsOf(row: LogRow, section: number, isWorded: boolean): Reason[] {
  const { date, count, pickets = [], rest, caveats: { length, secondDate, strayPicket } = {} } = row;
  const whole = isStretch(row) ? sum(pickets.map(([from, to]) => to - from)) : section;
  // Each end of a stretch is rounded to a metre.
  const slack = isStretch(row) ? pickets.length : 0;
  const isShort = (metres: number): boolean => !(Math.round(metres) + slack >= Math.round(whole));
  const reasons: Reason[] = isWorded ? [['worded', (lang) => rowQuestionText[lang].worded]] : [];
  if (length !== undefined && isShort(length))
    reasons.push([
      `${length} m`,
      (lang) => rowQuestionText[lang].length(formatNumber(length, lang), formatNumber(Math.round(whole), lang)),
    ]);
  if (count > Math.max(1, pickets.length) && isShort(count))
    reasons.push(['count', (lang) => rowQuestionText[lang].count(count)]);
  if (!isStretch(row) && (pickets.length > 0 || strayPicket || picketsIn(rest).length > 0))
    reasons.push(['picket', (lang) => rowQuestionText[lang].picket]);
  if (secondDate && secondDate > date)
    reasons.push([secondDate, (lang) => rowQuestionText[lang].secondDate(formatDate(secondDate, lang))]);
  return reasons;
}

type Outcome = 'defect' | 'survey' | 'overhaul' | 'stretch' | 'unusable';

function subjectOf(
  kind: 'row' | 'overhaul',
  entries: readonly Entry[],
  reasons: readonly Reason[],
  outcome: Outcome,
): Subject {
  const first = itemAt(entries, 0);
  const message = (lang: Lang): string => {
    const text = rowQuestionText[lang];
    const faults = first.caveats?.faults?.map(
      ({ address, message }) => `${address ? `${address}. ` : ''}${message(lang)}`,
    );
    const record = text.record(quoteValue(describe(first), lang), entries.length - 1);
    const why = `${record}: ${reasons.map(([, words]) => words(lang)).join('; ')}.`;
    return [why, ...(faults ?? []), text[outcome]].join(' ');
  };
  const key = [keyOf(entries), ...reasons.map(([code]) => code)].join(' · ');
  const options = outcome === 'unusable' ? ['ignore'] : undefined;
  return { kind, path: ['answers', kind, key], message, sample: describe(first), sheet: first.sheet, options };
}

/** For a row of the log whose event, or an overhaul whose date, cannot be read. */
export const unusableQuestion = (row: LogRow): Subject => subjectOf('row', [row], [UNREADABLE], 'unusable');

/**
 * Of the records of one outcome, each that is in doubt with its question. Those that are only hidden, or have one status,
 * share it; but an overhaul's status, a line through a row and a fault are each a decision of their own.
 */
export function rowQuestions(placed: readonly { readonly row: Entry }[], outcome: Outcome): Map<Entry, Subject> {
  const reasons = (entry: Entry): Reason[] => reasonsOf(entry, outcome === 'defect');
  const doubted = placed.map(({ row }) => row).filter((entry) => reasons(entry).length > 0);
  const groups = groupBy(doubted, (entry) => {
    const { mark = 'hidden', faults } = entry.caveats ?? {};
    const codes = reasons(entry).map(([code]) => code);
    return mark === 'hidden' && !faults ? codes.join() : entry;
  });
  const questions = new Map<Entry, Subject>();
  for (const group of groups.values()) {
    const subject = subjectOf('row', group, reasons(itemAt(group, 0)), outcome);
    for (const entry of group) questions.set(entry, subject);
  }
  return questions;
}

/** Undefined where nothing says that it was undone or partial. Its one answer settles the row's other doubts too. */
export function overhaulQuestion(row: LogRow, whole: number, isWorded: boolean): Subject | undefined {
  const shortfalls = shortfallsOf(row, whole, isWorded);
  if (shortfalls.length === 0 && !row.caveats?.status && !row.caveats?.isDeleted) return undefined;
  const reasons = [...reasonsOf(row, false), ...shortfalls];
  return subjectOf('overhaul', [row], reasons, isStretch(row) ? 'stretch' : 'overhaul');
}
