import { bilingual } from '../language';

export const actFormText = bilingual(
  {
    title: 'Реквизиты акта',
    remembered: 'Запоминаются на этом компьютере.',
    number: 'Номер акта',
    organisation: 'Организация',
    approver: 'Утверждает',
    member: (place: number) => `Член комиссии ${place}`,
    role: 'Должность',
    name: 'Фамилия, инициалы',
    add: 'Добавить члена комиссии',
    remove: (place: number) => `Убрать члена комиссии ${place}`,
    normative: 'Основание',
    forget: 'Очистить реквизиты',
    confirmed: 'Цены и допущения подтверждены: снять с акта пометку «ПРОЕКТ»',
  },
  {
    title: 'Details of the Act',
    remembered: 'They are remembered on this computer.',
    number: 'Act number',
    organisation: 'Organisation',
    approver: 'Approved by',
    member: (place) => `Commission member ${place}`,
    role: 'Position',
    name: 'Name',
    add: 'Add a member',
    remove: (place) => `Remove member ${place}`,
    normative: 'Basis',
    forget: 'Clear these details',
    confirmed: 'Prices and assumptions are confirmed: drop the Act’s DRAFT mark',
  },
);
