/** The network workbook's sheet of questions, read back: the answers typed on it, and the questions that only it still knows. */
import * as v from 'valibot';
import { FIXED_OPTIONS, QUESTION_KINDS, type QuestionKind } from '../../core/records/questions';
import { UserError } from '../../i18n/errors';
import { optionName, questionText } from '../../i18n/records/questions';
import { parseNumber } from '../cells';
import type { Question, Reach, Subject } from '../questions';
import type { CompanySettings } from './company-settings';
import { withAnswer } from './json';
import { isWorded, type SettingsColumn } from './layout';
import type { SettingsRow, SettingsTables } from './tables';

export const ANSWERS_TAG = 'answers';

const COLUMNS = (['question', 'answer', 'key'] as const).map((key): SettingsColumn => ({
  key,
  label: (lang) => questionText[lang][key],
}));

const PACKED = v.object({
  kind: v.picklist(QUESTION_KINDS),
  path: v.array(v.string()),
  sample: v.string(),
  options: v.array(v.string()),
  lasts: v.optional(v.boolean()),
  rows: v.number(),
});

/** The answer that accepts what was done while the question was open. */
const acceptanceOf = (kind: QuestionKind): string => (kind === 'row' ? 'count' : 'ignore');

/** Any other answer has been acted on, and the workbook holds the outcome. */
export function packQuestion(question: Question): string {
  const { kind, path, sample, options, lasts, rows, answer = acceptanceOf(kind) } = question;
  return JSON.stringify({ kind, path, sample, options, lasts: lasts && answer === acceptanceOf(kind), rows });
}

function unpacked(row: SettingsRow): v.InferOutput<typeof PACKED> {
  try {
    return v.parse(PACKED, JSON.parse(row.paragraph('key') ?? ''));
  } catch {
    return row.refuse('key', new UserError((lang) => questionText[lang].damaged));
  }
}

const rowsIn = (tables: SettingsTables): SettingsRow[] =>
  tables.has(ANSWERS_TAG) ? tables.rows(ANSWERS_TAG, COLUMNS) : [];

function typedAnswer(row: SettingsRow, { kind, options }: v.InferOutput<typeof PACKED>): string | number {
  const fixed = FIXED_OPTIONS[kind];
  if (fixed) return row.choice('answer', fixed, (option, lang) => optionName(kind, option, lang));
  const typed = row.requiredText('answer');
  if (kind === 'norm') return parseNumber(typed) ?? typed;
  return [...options, 'ignore'].find((option) => isWorded(typed, (lang) => optionName(kind, option, lang))) ?? typed;
}

export function withTypedAnswers(settings: CompanySettings, tables: SettingsTables): CompanySettings {
  return rowsIn(tables).reduce((all, row) => {
    if (!row.has('answer')) return all;
    const question = unpacked(row);
    const answer = typedAnswer(row, question);
    return row.read('answer', () => withAnswer(all, question.path, answer));
  }, settings);
}

/** Those about what the workbook does not hold. What was done with it can only be accepted, or done again from its source. */
export function lastingQuestions(tables: SettingsTables): (readonly [Subject, Reach])[] {
  return rowsIn(tables).flatMap((row) => {
    const { rows, ...subject } = unpacked(row);
    if (!subject.lasts) return [];
    const message = row.text('question') ?? subject.sample;
    const accepted = { ...subject, options: [acceptanceOf(subject.kind)], message: () => message };
    return [[accepted, { ids: null, rows }] as const];
  });
}
