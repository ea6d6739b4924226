import { MAX_COMMISSION } from '../../core/condition/act';
import { formatFixed } from '../format';
import { bilingual } from '../language';

/** Signing packages: the names of their files, and why none can be made. */
export const packageText = bilingual(
  {
    act: 'Акт',
    appendix: 'Приложение 1',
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
    firstNumber: 'Number of the first Act',
    noneChosen: 'No assessed section meets these conditions, so no Act was made.',
    tooManyMembers: (id, count) =>
      `The commission for section ${id} has ${count} members; an Act has room for ${MAX_COMMISSION} signatures.`,
    tooManyToZip: (count, limit) =>
      `${formatFixed(count, 0, 'en')} sections are chosen, and one archive takes ${formatFixed(limit, 0, 'en')}. ` +
      'Narrow the choice, or use the command gasrisk acts.',
  },
);
