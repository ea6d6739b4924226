/** The network workbook's sheet of questions, read back: the answers typed on it, and the questions that only it still knows. */
import * as v from 'valibot';
import { recordOf } from '../../core/lists';
import { FIXED_OPTIONS, QUESTION_KINDS, type QuestionKind } from '../../core/records/questions';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { optionName, questionText } from '../../i18n/records/questions';
import { parseNumber } from '../cells';
import type { Question, Reach, Subject } from '../questions';
import type { CompanySettings } from './company-settings';
import { withAnswer } from './json';
import { isWorded, TEXT, type Column } from './layout';
import type { SettingsRow, SettingsTables } from './tables';

export const ANSWERS_TAG = 'answers';

const COLUMNS = recordOf(['question', 'answer', 'key'], (key): Column => ({
  ...TEXT,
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
    return v.parse(PACKED, JSON.parse(row.value('key', { type: 'text' })));
  } catch {
    return row.refuse('key', new UserError((lang) => questionText[lang].damaged));
  }
}

const rowsIn = (tables: SettingsTables): SettingsRow[] =>
  tables.find(ANSWERS_TAG) ? tables.rows(ANSWERS_TAG, COLUMNS) : [];

function typedAnswer(row: SettingsRow, { kind, options }: v.InferOutput<typeof PACKED>): string | number {
  const fixed = FIXED_OPTIONS[kind];
  const wording = (option: string, lang: Lang): string => optionName(kind, option, lang);
  if (fixed) return row.value('answer', { choices: fixed, wording });
  const typed = row.value('answer', TEXT);
  if (kind === 'norm') return parseNumber(typed) ?? typed;
  return [...options, 'ignore'].find((option) => isWorded(typed, (lang) => wording(option, lang))) ?? typed;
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
