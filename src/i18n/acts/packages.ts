import { MAX_COMMISSION } from '../../core/condition/act';
import { formatFixed } from '../format';
import { bilingual } from '../language';

/** Signing packages: the names of their files, and why none can be made. */
export const packageText = bilingual(
  {
    act: 'Акт',
    appendix: 'Приложение 1',
    data: 'Данные участка',
    journal: 'Журнал актов',
    print: 'Для печати',
    cover: (date: string) => `Опись актов оценки технического состояния от ${date}`,
    coverColumns: ['№ акта', 'Участок', 'Место прокладки', 'Состояние', 'Отметка'],
    coverTotal: (count: string) => `Всего актов: ${count}.`,
    numberInJournal: (number: string, id: string, date: string, next: number) =>
      `Номер ${number} по журналу уже занят: акт от ${date}, участок ${id}. Следующий свободный номер: ${next}.`,
    secondAct: (id: string, number: string, date: string, more: number) =>
      `На участок ${id} уже есть акт № ${number} от ${date}${more > 0 ? `; таких участков ещё ${more}` : ''}. Второй акт на ту же дату не выпускается: сузьте отбор или удалите прежний акт из журнала.`,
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
    appendix: 'Appendix 1',
    data: 'Data sheet',
    journal: 'Journal of Acts',
    print: 'To print',
    cover: (date) => `List of the Acts of condition assessment dated ${date}`,
    coverColumns: ['Act no.', 'Section', 'Location', 'State', 'Mark'],
    coverTotal: (count) => `Acts in all: ${count}.`,
    numberInJournal: (number, id, date, next) =>
      `By the journal, number ${number} is taken: the Act of ${date} on section ${id}. The next free number is ${next}.`,
    secondAct: (id, number, date, more) =>
      `Section ${id} already has Act no. ${number} of ${date}${more > 0 ? `; so have ${more} more` : ''}. No second Act is issued for one date: narrow the choice, or delete the earlier Act from the journal.`,
    firstNumber: 'Number of the first Act',
    noneChosen: 'No assessed section meets these conditions, so no Act was made.',
    tooManyMembers: (id, count) =>
      `The commission for section ${id} has ${count} members; an Act has room for ${MAX_COMMISSION} signatures.`,
    tooManyToZip: (count, limit) =>
      `${formatFixed(count, 0, 'en')} sections are chosen, and one archive takes ${formatFixed(limit, 0, 'en')}. ` +
      'Narrow the choice, or use the command gasrisk acts.',
  },
);
