/** The sheet on which the questions are answered. It also keeps the answers that belong to these records. */
import { FIXED_OPTIONS, KINDS_OF_RECORDS } from '../../core/records/questions';
import { optionName, questionKindNames, questionText } from '../../i18n/records/questions';
import { isOpen, type Question } from '../../input/questions';
import { ANSWERS_TAG, packQuestion } from '../../input/settings/answers';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import type { NetworkStudy } from '../../study/study';
import { addRemark, addTitle } from '../common/blocks';
import { unchecked } from '../common/checks';
import { KeyedTable, TEXT_INPUT } from '../common/keyed-table';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { Tables } from './tables';

/** The pane looks for settings only on short sheets. A question that is left off is raised again by its records. */
const MAX_LISTED = 900;
const LISTED_IDS = 12;

/** An answer stays, though its records may not be in this study. */
function unasked({ settings: { answers }, questions }: NetworkStudy): Question[] {
  const asked = new Set(questions.map(({ path }) => JSON.stringify(path)));
  return KINDS_OF_RECORDS.flatMap((kind) =>
    Object.entries(answers[kind] ?? {}).map(([sample, answer]): Question => {
      const message: Question['message'] = (lang) => `${questionKindNames[lang][kind]}: ${sample}`;
      const path = ['answers', kind, sample];
      return { kind, path, sample, answer, message, options: [], rows: 0, ids: [], typed: [] };
    }),
  ).filter(({ path }) => !asked.has(JSON.stringify(path)));
}

/** Wordings, norms and headings, once answered, stand on the sheets of settings. */
export function addQuestions(book: Book, study: NetworkStudy, lists: Tables['target']): void {
  const idle = unchecked(lists.choiceRule);
  const { lang } = book;
  const text = questionText[lang];
  const answered = [...study.questions, ...unasked(study)].filter((one) => !isOpen(one) && one.path[0] === 'answers');
  const open = study.questions.filter(
    (one, place) => isOpen(one) && (one.lasts ?? place < MAX_LISTED - answered.length),
  );
  if (open.length + answered.length === 0) return;

  const sheet = book.addSheet(text.sheet, [60, 30, 22, 48, 12]);
  sheet.printedColumns = 4;
  addTitle(sheet, text.sheet);
  addRemark(sheet, text.sheetHint);
  sheet.define(sheet.at(0, 0), { name: NETWORK_PREFIX + ANSWERS_TAG });
  sheet.page = { landscape: true, repeatRows: { row: sheet.nextRow, rows: 1 } };
  const table = new KeyedTable(sheet, lang, ANSWERS_TAG, [
    { key: 'question', label: text.question, style: STYLES.label },
    { key: 'answer', label: text.answer },
    { label: text.reached, style: STYLES.small },
    { label: text.typed, style: STYLES.small },
    { key: 'key', label: text.key, style: STYLES.key },
  ]);
  for (const question of [...open, ...answered]) {
    const { kind, message, answer, ids, typed } = question;
    const options = answer === undefined ? question.options : (FIXED_OPTIONS[kind] ?? []);
    const worded = (option: string): string => optionName(kind, option, lang);
    const validation = FIXED_OPTIONS[kind] && idle.choiceRule(options.map(worded)).validation;
    const offered = FIXED_OPTIONS[kind] || options.length === 0 ? '' : ` (${options.map(worded).join('; ')})`;
    table.addRow(idle, [
      message(lang) + offered,
      { value: answer === undefined ? null : worded(String(answer)), style: TEXT_INPUT, validation },
      ids ? ids.slice(0, LISTED_IDS).join(', ') + (ids.length > LISTED_IDS ? '…' : '') : text.all,
      typed.map((row) => row.text).join('\n'),
      packQuestion(question),
    ]);
  }
}
