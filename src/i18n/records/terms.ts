/** The names of the tables of records, of their columns and of the kinds of event. */
import type { EventFate } from '../../core/records/events';
import { bilingual } from '../language';

export const recordTableNames = bilingual(
  { register: 'Реестр', log: 'Журнал', surveys: 'Обследования', acts: 'Акты' },
  { register: 'Register', log: 'Log', surveys: 'Surveys', acts: 'Acts' },
);

export const recordColumnLabels = bilingual(
  {
    date: 'Дата',
    event: 'Событие',
    count: 'Количество',
    cost: 'Затраты',
    document: 'Документ',
    number: '№ акта',
    state: 'Состояние',
    rtc: 'Rтс',
    rpr: 'Rпр',
    adhesion: 'Измеренная адгезия',
    resistance: 'Измеренное переходное сопротивление',
    protection: 'Измеренная защищённость по времени',
    toughness: 'Измеренная ударная вязкость',
    soilResistivity: 'Удельное сопротивление грунта',
    skpBefore: 'СКП до начала журнала',
    pipBefore: 'ПИП до начала журнала',
  },
  {
    date: 'Date',
    event: 'Event',
    count: 'Count',
    cost: 'Cost',
    document: 'Document',
    number: 'Act number',
    state: 'State',
    rtc: 'Rтс',
    rpr: 'Rпр',
    adhesion: 'Measured adhesion',
    resistance: 'Measured coating resistance',
    protection: 'Measured time under protection',
    toughness: 'Measured impact toughness',
    soilResistivity: 'Soil resistivity',
    skpBefore: 'Leaks before the log',
    pipBefore: 'Coating faults before the log',
  },
);

/** What became of a row of the log. */
export const fateNames = bilingual<Record<EventFate | 'noSection' | 'refusedSection' | 'unread', string>>(
  {
    counted: 'учтены',
    later: 'позже даты оценки',
    beforeCommissioning: 'раньше ввода в эксплуатацию',
    beforeOverhaul: 'до капитального ремонта',
    overhaul: 'капитальные ремонты',
    other: 'прочие события',
    noSection: 'участок не найден',
    refusedSection: 'строка участка не прочитана',
    unread: 'не прочитаны',
  },
  {
    counted: 'counted',
    later: 'after the date of assessment',
    beforeCommissioning: 'before commissioning',
    beforeOverhaul: 'before an overhaul',
    overhaul: 'overhauls',
    other: 'other events',
    noSection: 'no such section',
    refusedSection: 'the section’s row was not read',
    unread: 'not read',
  },
);
