import { MAX_COMMISSION } from '../../core/condition/act';
import { formatFixed } from '../format';
import { bilingual } from '../language';

/** Signing packages: the names of their files, and why none can be made. */
export const packageText = bilingual(
  {
    act: 'Акт',
    note: 'Записка',
    appendix: 'Приложение 1',
    data: 'Данные участка',
    journal: 'Журнал актов',
    print: 'Для печати',
    cover: (date: string) => `Опись актов оценки технического состояния от ${date}`,
    coverColumns: ['№ акта', 'Участок', 'Место прокладки', 'Состояние', 'Отметка'],
    coverTotal: (count: string) => `Всего актов: ${count}.`,
    taken: (number: string, id: string, date: string, next: number) =>
      `Номер ${number} по журналу уже занят: акт от ${date}${id && `, участок ${id}`}. Следующий свободный номер: ${next}.`,
    wrongPattern: (pattern: string, max: number) =>
      `Шаблон номера акта: задано ${pattern}. Нужен один счётчик {n} или {nnn}; допустимы также {yy}, {yyyy}, {mm}, {dd} и текст, всего до ${max} знаков.`,
    firstNumber: 'Номер первого акта',
    noneChosen: 'Под эти условия не подходит ни один оценённый участок: акты не составлены.',
    tooManyMembers: (id: string, count: number) =>
      `В комиссии для участка ${id} членов: ${count}; на акте помещается не больше ${MAX_COMMISSION} подписей.`,
    tooManyToZip: (count: number, limit: number) =>
      `Выбрано участков: ${formatFixed(count, 0, 'ru')}, а в один архив входит не больше ` +
      `${formatFixed(limit, 0, 'ru')}. Сузьте отбор или воспользуйтесь командой gasrisk acts.`,
  },
  {
    act: 'Act',
    note: 'Explanation',
    appendix: 'Appendix 1',
    data: 'Data sheet',
    journal: 'Journal of Acts',
    print: 'To print',
    cover: (date) => `List of the Acts of condition assessment dated ${date}`,
    coverColumns: ['Act no.', 'Section', 'Location', 'State', 'Mark'],
    coverTotal: (count) => `Acts in all: ${count}.`,
    taken: (number, id, date, next) =>
      `By the journal, number ${number} is taken: the Act of ${date}${id && ` on section ${id}`}. The next free number is ${next}.`,
    wrongPattern: (pattern, max) =>
      `Pattern of Act numbers: ${pattern} given. It needs one counter, {n} or {nnn}, and may have {yy}, {yyyy}, {mm}, {dd} and text, up to ${max} characters in all.`,
    firstNumber: 'Number of the first Act',
    noneChosen: 'No assessed section meets these conditions, so no Act was made.',
    tooManyMembers: (id, count) =>
      `The commission for section ${id} has ${count} members; an Act has room for ${MAX_COMMISSION} signatures.`,
    tooManyToZip: (count, limit) =>
      `${formatFixed(count, 0, 'en')} sections are chosen, and one archive takes ${formatFixed(limit, 0, 'en')}. ` +
      'Narrow the choice, or use the command gasrisk acts.',
  },
);
