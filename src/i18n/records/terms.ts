/** The names of the tables of records, of their columns and of the kinds of event. */
import type { Pickets } from '../../core/records/events';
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
    length: 'Протяжённость работ',
    secondDate: 'Вторая дата',
    place: 'Адрес',
    picket: 'Пикет',
    laying: 'Прокладка',
    material: 'Материал',
    status: 'Статус',
    deleted: 'Пометка удаления',
    mark: 'Пометка при чтении',
    number: '№ акта',
    state: 'Состояние',
    rtc: 'Rтс',
    rpr: 'Rпр',
    priceDate: 'Дата цен',
    traits: 'Отличие от участков с тем же номером',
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
    length: 'Length of the work',
    secondDate: 'Second date',
    place: 'Address',
    picket: 'Picket',
    laying: 'Laying',
    material: 'Material',
    status: 'Status',
    deleted: 'Deletion mark',
    mark: 'Mark on reading',
    number: 'Act number',
    state: 'State',
    rtc: 'Rтс',
    rpr: 'Rпр',
    priceDate: 'Date of prices',
    traits: 'What tells it from sections with the same id',
    adhesion: 'Measured adhesion',
    resistance: 'Measured coating resistance',
    protection: 'Measured time under protection',
    toughness: 'Measured impact toughness',
    soilResistivity: 'Soil resistivity',
    skpBefore: 'Leaks before the log',
    pipBefore: 'Coating faults before the log',
  },
);

export const rowMarkNames = bilingual(
  { struck: 'зачёркнута', hidden: 'скрыта или отфильтрована', skipped: 'похожа на итог или примечание' },
  { struck: 'struck out', hidden: 'hidden or filtered out', skipped: 'like a total or a note' },
);

const METRES_IN_PICKET = 100;

/** «ПК12+35», or a range, in either language. */
export function describePickets([from, to]: Pickets): string {
  const picket = (metres: number): string =>
    `ПК${Math.floor(metres / METRES_IN_PICKET)}+${String(Math.floor(metres % METRES_IN_PICKET)).padStart(2, '0')}`;
  return from === to ? picket(from) : `${picket(from)} – ${picket(to)}`;
}

/** What became of a record. */
export const fateNames = bilingual(
  {
    counted: 'учтены',
    later: 'позже даты оценки',
    beforeCommissioning: 'раньше ввода',
    beforeOverhaul: 'до капремонта',
    replaced: 'труба заменена',
    overhaul: 'капитальные ремонты',
    stretch: 'замены трубы',
    other: 'не повреждение',
    noSection: 'участок не найден',
    refusedSection: 'строка участка не прочитана',
    unread: 'под вопросом или исключены',
    asked: 'ждёт ответа',
    ignored: 'исключена ответом',
    noEvent: 'повреждений нет',
  },
  {
    counted: 'counted',
    later: 'after the assessment',
    beforeCommissioning: 'before commissioning',
    beforeOverhaul: 'before an overhaul',
    replaced: 'pipe replaced',
    overhaul: 'overhauls',
    stretch: 'replaced stretches',
    other: 'not a failure',
    noSection: 'no such section',
    refusedSection: 'the section’s row was not read',
    unread: 'in question or left out',
    asked: 'awaits an answer',
    ignored: 'left out by an answer',
    noEvent: 'nothing found',
  },
);

// The sheets of records in the network workbook, and the list of what to measure.

export const recordSheetText = bilingual(
  {
    names: { log: 'Журнал', surveys: 'Обследования', acts: 'Журнал актов' },
    hint: 'Дописывайте строки снизу и оценивайте книгу заново: реестр получил данные с этого листа при оценке и сам за ним не следует.',
    journalHint:
      'По этому журналу определяются дата последней оценки и следующий номер акта. Оценкой считается только выпущенный акт; проект лишь сохраняет за собой номер.',
    statuses: { issued: 'выпущен', draft: 'проект' },
    logFrom: 'Журнал полон с',
    origin: 'Откуда строка',
    issued: 'выпущен GASRISK',
    draft: 'выпущен GASRISK как проект',
    derived: (label: string) => `${label} — по записям`,
    own: (label: string) => `${label} — по реестру`,
    asBuilt: 'Полученное из записей, как построено',
    asLogged: 'Полученное из журнала формулами',
    measure: 'Что измерить',
    measureHint:
      'Только участки, у которых от неизвестных ответов зависит состояние. Первыми идут те, где возможно самое тяжёлое. Впишите результаты в обследования и оцените заново.',
    nothingToMeasure: 'Нет участков, состояние которых уточнило бы измерение или осмотр.',
    range: (best: string, worst: string) => `от «${best}» до «${worst}»`,
  },
  {
    names: { log: 'Log', surveys: 'Surveys', acts: 'Journal of Acts' },
    hint: 'Add rows at the bottom and assess the workbook again: the register took its data from this sheet when it was assessed, and does not follow it.',
    journalHint:
      'This journal gives the date of the last assessment and the next number. Only an issued Act counts as an assessment; a draft just holds its number.',
    statuses: { issued: 'issued', draft: 'draft' },
    logFrom: 'The log is complete from',
    origin: 'Source of the row',
    issued: 'issued by GASRISK',
    draft: 'issued by GASRISK as a draft',
    derived: (label) => `${label}, from the records`,
    own: (label) => `${label}, by the register`,
    asBuilt: 'What the records gave, as built',
    asLogged: 'What the formulas get from the log',
    measure: 'What to measure',
    measureHint:
      'Only the sections whose state depends on unknown answers, the most severe possible state first. Enter the findings among the surveys and assess again.',
    nothingToMeasure: 'No measurement or inspection would settle any section’s state.',
    range: (best, worst) => `from “${best}” to “${worst}”`,
  },
);
