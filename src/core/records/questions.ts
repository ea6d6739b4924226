/** What GASRISK asks and never guesses: whatever might hide a defect or make a state milder. The rules are ours. */
import { EVENT_KINDS } from './events';

export const QUESTION_KINDS = [
  'sheet',
  'column',
  'value',
  'wording',
  'place',
  'row',
  'overhaul',
  'norm',
  'silence',
  'improved',
] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** The other kinds take a key, a value, an id, a number or the commission's reason. */
export const FIXED_OPTIONS: Readonly<Partial<Record<QuestionKind, readonly string[]>>> = {
  sheet: ['log', 'surveys', 'acts', 'register', 'ignore'],
  wording: EVENT_KINDS,
  row: ['count', 'ignore'],
  overhaul: ['whole', 'ignore'],
  silence: ['complete', 'missing'],
};

/** Wordings, norms and headings are the company's, and have parts of their own in its settings. */
export const KINDS_OF_RECORDS = ['sheet', 'value', 'place', 'row', 'overhaul', 'silence', 'improved'] as const;

/** By kind, and then by a key that describes the records asked about, so that an answer fits no others. */
export type Answers = Readonly<Partial<Record<(typeof KINDS_OF_RECORDS)[number], Readonly<Record<string, string>>>>>;
