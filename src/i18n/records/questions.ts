/** The kinds of question, and the answers that each offers. */
import type { QuestionKind } from '../../core/records/questions';
import { bilingual } from '../language';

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
