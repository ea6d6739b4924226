/** The kinds of question, and the answers that each offers. */
import { isProvisional } from '../../core/condition/act';
import type { State } from '../../core/condition/state';
import type { QuestionKind } from '../../core/records/questions';
import { factTerms, lookUp, stateNames } from '../condition/terms';
import { columnLabels } from '../../i18n/input/columns';
import { bilingual, type Lang } from '../language';
import { eventNames } from './settings';
import { recordColumnLabels, recordTableNames } from './terms';

export const questionKindNames = bilingual<Record<QuestionKind, string>>(
  {
    sheet: 'непрочитанный лист',
    column: 'непрочитанный столбец',
    value: 'нет вида события или даты',
    wording: 'неясная формулировка',
    place: 'запись без участка',
    row: 'сомнительная запись',
    overhaul: 'капитальный ремонт под вопросом',
    norm: 'нет нормы',
    silence: 'пропуск в журнале',
    improved: 'улучшение без причины',
  },
  {
    sheet: 'an unread sheet',
    column: 'an unread column',
    value: 'no event or date',
    wording: 'an unclear wording',
    place: 'a record with no section',
    row: 'a doubtful record',
    overhaul: 'an overhaul in doubt',
    norm: 'no norm',
    silence: 'a silence in the log',
    improved: 'an improvement with no cause',
  },
);

const optionNames = bilingual<Partial<Record<string, string>>>(
  {
    ignore: 'Не учитывать',
    count: 'Учитывать',
    overhaul: 'Капитальный ремонт или замена трубы',
    whole: 'Выполнен полностью',
    complete: 'Журнал полон: событий не было',
    missing: 'Записей за эти годы нет',
  },
  {
    ignore: 'Leave out',
    count: 'Count it',
    overhaul: 'An overhaul, or pipe replaced',
    whole: 'Done in full',
    complete: 'The log is complete: nothing happened',
    missing: 'Those years are missing',
  },
);

/** An id, and a key that has no name here, stand as they are. */
export function optionName(kind: QuestionKind, option: string, lang: Lang): string {
  if (kind === 'improved' || (kind === 'place' && option !== 'ignore')) return option;
  if (kind === 'column' && option === 'id') return columnLabels[lang].id;
  if (kind === 'column' && option !== 'ignore')
    return lookUp(recordColumnLabels[lang], option) ?? factTerms({ key: option }, lang).short;
  return lookUp({ ...recordTableNames[lang], ...eventNames[lang], ...optionNames[lang] }, option) ?? option;
}

export const questionText = bilingual(
  {
    open: (questions: string, sections: string) =>
      `Открытых вопросов: ${questions}. Участков, у которых из-за них вывод предварительный, а акт остаётся проектом: ${sections}.`,
    provisional: 'предварительно',
    sheet: 'Вопросы',
    sheetHint: 'Впишите ответы и оцените эту книгу заново: в панели или командой gasrisk assess.',
    question: 'Вопрос',
    answer: 'Ответ',
    reached: 'Участки',
    all: 'все',
    typed: 'Строки, как они записаны',
    key: 'Ключ',
    lost: 'Из книги удалён лист с открытыми вопросами. Верните его из прежней копии или откажитесь от них.',
    damaged: 'ключ вопроса повреждён. Верните его из прежней копии книги.',
  },
  {
    open: (questions, sections) =>
      `Open questions: ${questions}. Sections whose state they leave provisional, and whose Act a draft: ${sections}.`,
    provisional: 'provisional',
    sheet: 'Questions',
    sheetHint: 'Type the answers, and assess this workbook again: in the pane, or with gasrisk assess.',
    question: 'Question',
    answer: 'Answer',
    reached: 'Sections',
    all: 'all',
    typed: 'The rows as typed',
    key: 'Key',
    lost: 'The sheet of open questions is gone from the workbook. Bring it back from an earlier copy, or give them up.',
    damaged: 'the question’s key is damaged. Bring it back from an earlier copy of the workbook.',
  },
);

/** The state, marked while an open question reaches its section. */
export function stateLabel(state: State, result: Parameters<typeof isProvisional>[0], lang: Lang): string {
  const name = stateNames[lang][state];
  return isProvisional(result) ? `${name} (${questionText[lang].provisional})` : name;
}
