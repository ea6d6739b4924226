import type { QuestionKind } from '../../core/records/questions';
import { bilingual } from '../language';

export const recordsPaneText = bilingual(
  {
    title: 'Журнал, обследования и акты',
    hint: 'Листы той же книги находятся сами. Отдельные файлы можно выбрать разом вместе с реестром или по одному здесь.',
    sources: {
      log: 'Журнал утечек и ремонтов',
      surveys: 'Шурфы и обследования',
      acts: 'Прежние акты',
      previous: 'Книга сети с прежней оценкой',
    },
    remove: 'Не использовать',
    reopen: (name: string) =>
      `Откройте снова файл «${name}» или откажитесь от него под заголовком «Журнал, обследования и акты».`,
    dropped: (names: string) => `Реестр другой, поэтому прежние записи отключены: ${names}.`,
    unsorted: (names: string) =>
      `Не удалось понять, какая таблица в каком файле: ${names}. Откройте реестр отдельно, а остальное — под заголовком «Журнал, обследования и акты».`,
    logFrom: 'Журнал полон с даты',
    logFromHint: 'Пусто — с его первой даты или с даты, записанной в книге сети.',
    sample: 'Показать на примере',
    sampleHint: 'Синтетическая организация: реестр, журнал, шурфы и акты.',
    sampleName: 'синтетический пример',
    questions: 'Вопросы к записям',
    questionsHint: 'Пока на вопрос нет ответа, акты его участков остаются проектами. Ответ можно будет изменить.',
    noneOpen: 'Открытых вопросов нет.',
    answer: 'Ответить',
    answers: 'Ваши ответы',
    takeBack: 'Изменить ответ',
    other: 'Ваш ответ',
    typed: { place: 'Другой участок', improved: 'Обоснование комиссии для акта' } as Partial<
      Record<QuestionKind, string>
    >,
    inWorkbook: (answer: string) => `Ответ «${answer}» записан в книге сети; измените его там.`,
    row: (row: number, text: string) => `строка ${row}: ${text}`,
    reach: (rows: string, sections?: string) => `Строк: ${rows}. Участков: ${sections ?? 'все'}.`,
    norms: 'Нормы',
    normsHint:
      'Без нормы измерение считается за «нет данных». Возьмите нормы из документов своей организации; ответы запомнятся.',
    save: 'Запомнить нормы',
    settings: 'Нормы и названия событий',
    forget: (wording: string) => `Забыть «${wording}»`,
    forgotten: (wording: string) => `Название «${wording}» забыто.`,
    changes: (count: string) => `Состояние изменилось у участков: ${count}`,
    unscored: 'Без оценки: нет профиля',
    withUnscored: (count: string) => `Также бланки для участков без профиля: ${count}`,
    batch:
      'В архиве также журнал актов и один документ для печати, с описью. В следующий раз откройте этот журнал как прежние акты.',
  },
  {
    title: 'Log, surveys and Acts',
    hint: 'Sheets of the same workbook are found by themselves. Separate files can be chosen all at once with the register, or one by one here.',
    sources: {
      log: 'Log of leaks and repairs',
      surveys: 'Pits and surveys',
      acts: 'Earlier Acts',
      previous: 'Network workbook of an earlier assessment',
    },
    remove: 'Do without',
    reopen: (name) => `Open the file “${name}” again, or do without it under “Log, surveys and Acts”.`,
    dropped: (names) => `This is another register, so the earlier records are no longer used: ${names}.`,
    unsorted: (names) =>
      `It is not clear which table is in which file: ${names}. Open the register alone, and the rest under “Log, surveys and Acts”.`,
    logFrom: 'The log is complete from',
    logFromHint: 'If empty: from its first date, or from the date that a network workbook holds.',
    sample: 'Show an example',
    sampleHint: 'A synthetic company: its register, log, pits and Acts.',
    sampleName: 'synthetic example',
    questions: 'Questions about the records',
    questionsHint: 'While a question is open, the Acts of its sections stay drafts. An answer can be changed later.',
    noneOpen: 'No question is open.',
    answer: 'Answer',
    answers: 'Your answers',
    takeBack: 'Change the answer',
    other: 'Your answer',
    typed: { place: 'Another section', improved: 'The commission’s reason, for the Act' },
    inWorkbook: (answer) => `The answer “${answer}” stands in the network workbook; change it there.`,
    row: (row, text) => `row ${row}: ${text}`,
    reach: (rows, sections) => `Rows: ${rows}. Sections: ${sections ?? 'all'}.`,
    norms: 'Norms',
    normsHint:
      'Without its norm a measurement counts as unknown. Take the norms from your company’s documents; the answers are remembered.',
    save: 'Remember the norms',
    settings: 'Norms and wordings of events',
    forget: (wording) => `Forget “${wording}”`,
    forgotten: (wording) => `The wording “${wording}” is forgotten.`,
    changes: (count) => `Sections whose state has changed: ${count}`,
    unscored: 'Not assessed: no profile',
    withUnscored: (count) => `Also blank Acts for sections with no profile: ${count}`,
    batch:
      'The archive also has the journal of Acts, and one document to print, with a cover list. Next time open that journal as the earlier Acts.',
  },
);
