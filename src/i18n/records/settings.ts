/** The settings that records are read by: the company's norms, and the kinds of event that its wordings stand for. */
import type { EventKind } from '../../core/records/events';
import type { NormKey } from '../../core/records/norms';
import { bilingual } from '../language';

export const normTerms = bilingual<Record<NormKey, { readonly name: string; readonly unit: string }>>(
  {
    adhesion: { name: 'Адгезия покрытия, не менее', unit: 'МПа' },
    resistance: { name: 'Переходное сопротивление, не менее', unit: 'Ом·м²' },
    protection: { name: 'Защищённость по времени, не менее', unit: '%' },
    toughness: { name: 'Ударная вязкость, не менее', unit: 'Дж/см²' },
    soilResistivity: { name: 'Грунт агрессивен при удельном сопротивлении ниже', unit: 'Ом·м' },
  },
  {
    adhesion: { name: 'Adhesion of the coating, at least', unit: 'MPa' },
    resistance: { name: 'Coating resistance, at least', unit: 'Ω·m²' },
    protection: { name: 'Time under protection, at least', unit: '%' },
    toughness: { name: 'Impact toughness, at least', unit: 'J/cm²' },
    soilResistivity: { name: 'Soil is corrosive at a resistivity below', unit: 'Ω·m' },
  },
);

export const eventNames = bilingual<Record<EventKind, string>>(
  {
    skp: 'Отказ первого вида (СКП, СП, КПГ)',
    pip: 'Отказ второго вида (ПИП, ДСС, ПГО)',
    overhaul: 'Капитальный ремонт всего участка',
    other: 'Прочее, в расчёт не входит',
  },
  {
    skp: 'Failure of the first kind (СКП, СП, КПГ)',
    pip: 'Failure of the second kind (ПИП, ДСС, ПГО)',
    overhaul: 'Overhaul of the whole section',
    other: 'Other, not counted',
  },
);

export const recordSettingsText = bilingual(
  {
    norms: 'Нормы организации',
    normsRemark:
      'По ним измерение становится ответом «да» или «нет». Значение, равное норме, ей соответствует. Значений по умолчанию нет: впишите нормы из своих документов.',
    events: 'Свои названия событий в журнале',
    eventsRemark:
      'Строка действует для всех записей журнала с таким названием; регистр, числа, размеры и пикеты не важны.',
    eventRules: 'Правила для записей журнала',
    eventRulesRemark: 'Для названий, которых нет выше. Действует первое правило, слова которого есть в записи.',
    event: 'Событие в журнале',
    tooManyEvents: (max: number) => `таких записей может быть не больше ${max}.`,
  },
  {
    norms: 'The company’s norms',
    normsRemark:
      'They turn a measurement into a yes or a no. A value at the norm meets it. There are no defaults: enter the norms of your own documents.',
    events: 'Your own wordings of events in the log',
    eventsRemark:
      'A row holds for every record of the log with that wording; case, numbers, sizes and pickets do not matter.',
    eventRules: 'Rules for the records of the log',
    eventRulesRemark: 'For wordings that are not listed above. The first rule whose words the record contains holds.',
    event: 'Event in the log',
    tooManyEvents: (max) => `there may be at most ${max} of these.`,
  },
);
