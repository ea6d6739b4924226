import { bilingual } from '../language';

export const networkPageText = bilingual(
  {
    title: 'Оценка сети',
    intro:
      'Реестр — ваша таблица как есть, по строке на участок: .xlsx, .xls, .ods или CSV. Вместе с ним можно выбрать журнал, шурфы и прежние акты.',
    source: 'Прочитать реестр',
    snapshot:
      'После правки ячеек прочитайте реестр заново. Если ячейки объединены по нескольким строкам, откройте его как файл.',
    step: 'Шаг работы',
    steps: { data: 'Данные', questions: 'Вопросы', condition: 'Состояние', acts: 'Акты', repairs: 'Ремонт' },
    view: 'Что показать',
    views: { summary: 'Сводка', sections: 'Участки', schedule: 'График', changes: 'Изменения', forecast: 'Прогноз', plan: 'План на год', programme: 'Программа по годам' },
    assessing: 'Оценка сети',
    read: (name: string) => `Реестр: ${name}`,
    wrongBudget: 'Исправьте бюджет на шаге «Ремонт».',
    addBook: 'Построить книгу сети',
    downloadBook: 'Скачать книгу сети',
    bookFile: 'Оценка сети',
    otherTables: (id: string) =>
      `В форме участок ${id} получил бы другой результат: в книге свои веса, интервалы или коэффициенты. Сначала перенесите настройки книги на компьютер.`,
    rub: 'руб.',
    km: 'км',
  },
  {
    title: 'Network',
    intro:
      'The register is your own table as it stands, one row for each section: .xlsx, .xls, .ods or CSV. Its log, pits and earlier Acts can be chosen with it.',
    source: 'Read a register',
    snapshot:
      'After editing its cells, read the register again. If cells are merged down several rows, open it as a file.',
    step: 'Step of the work',
    steps: { data: 'Data', questions: 'Questions', condition: 'Condition', acts: 'Acts', repairs: 'Repairs' },
    view: 'View',
    views: { summary: 'Summary', sections: 'Sections', schedule: 'Schedule', changes: 'Changes', forecast: 'Forecast', plan: 'The year’s plan', programme: 'Programme by year' },
    assessing: 'Assessing the network',
    read: (name) => `Register: ${name}`,
    wrongBudget: 'Correct the budget under Repairs.',
    addBook: 'Build the network workbook',
    downloadBook: 'Download the network workbook',
    bookFile: 'Network assessment',
    otherTables: (id) =>
      `In the form, section ${id} would get another result: the workbook has its own weights, bands or coefficients. First make its settings this computer’s.`,
    rub: 'rub',
    km: 'km',
  },
);

export const resultsText = bilingual(
  {
    count: 'Участков',
    length: 'Протяжённость',
    risk: 'Риск отказов, ΣR^{тс}',
    accidents: 'Ожидаемое число аварий, ΣP_{ав}',
    overdue: 'Оценка просрочена',
    overdueUnassessed: 'из них не оценено',
    byState: 'Участки по состояниям',
    riskByState: 'Риск по состояниям, руб.',
    notes: 'Участков с примечаниями',
    unscored: 'Кроме них без оценки: нет профиля',
    search: 'Номер или адрес',
    all: 'Все участки',
    columns: { id: 'Участок', place: 'Место', state: 'Состояние', ratio: 'R^{тс}/R^{пр}', length: 'Длина, км', rtc: 'R^{тс}, руб.', pav: 'P_{ав}', due: 'Срок оценки' },
    table: 'Участки сети. Стрелки — выбрать, Enter — открыть',
    refused: 'Ошибка в строке',
    noProfile: 'Нет профиля',
    show: 'Показать',
    found: (count: string) => `Найдено: ${count}`,
    due: (date: string) => `Оценить до ${date}`,
  },
  {
    count: 'Sections',
    length: 'Length',
    risk: 'Risk of failures, ΣR^{тс}',
    accidents: 'Expected accidents, ΣP_{ав}',
    overdue: 'Assessment overdue',
    overdueUnassessed: 'of these, not assessed',
    byState: 'Sections by state',
    riskByState: 'Risk by state, rub',
    notes: 'Sections with notes',
    unscored: 'Besides, not assessed: no profile',
    search: 'Id or address',
    all: 'All sections',
    columns: { id: 'Section', place: 'Place', state: 'State', ratio: 'R^{тс}/R^{пр}', length: 'Length, km', rtc: 'R^{тс}, rub', pav: 'P_{ав}', due: 'Due' },
    table: 'The network’s sections. Arrows choose, Enter opens',
    refused: 'Error in the row',
    noProfile: 'No profile',
    show: 'Show',
    found: (count) => `Found: ${count}`,
    due: (date) => `Due by ${date}`,
  },
);

export const budgetText = bilingual(
  {
    budget: 'Бюджет капитального ремонта',
    otherBudget: (budget: string) => `Книга построена для другого бюджета: ${budget} руб.`,
    takeBudget: 'Взять его',
    unfunded: (work: string) => `Не оплачено: ${work}`,
    bound: 'Верхняя граница снижения',
    curveSeries: 'По очерёдности',
    mostlyRepairs: 'Почти весь риск — прогноз затрат на ремонт изоляции, поэтому смотрите и на вероятность аварии.',
    nothingToRepair: 'Участков, которым нужен капитальный ремонт, нет.',
  },
  {
    budget: 'Overhaul budget',
    otherBudget: (budget) => `The workbook was built for another budget: ${budget} rub.`,
    takeBudget: 'Use it',
    unfunded: (work) => `Not paid for: ${work}`,
    bound: 'Upper bound on it',
    curveSeries: 'In order of priority',
    mostlyRepairs: 'Nearly all of the risk is forecast coating repairs, so look at the accident probability too.',
    nothingToRepair: 'No section needs an overhaul.',
  },
);

export const marksText = bilingual(
  {
    label: 'В плане ремонта',
    choices: { none: 'по расчёту', pinned: 'закрепить', excluded: 'исключить' },
    states: { none: 'Без отметки', pinned: 'Закреплён в плане', excluded: 'Исключён из плана' },
    lists: { pinned: 'Закреплены', excluded: 'Исключены' },
    filter: 'Закреплённые и исключённые',
    how: 'Чтобы закрепить или исключить участок, откройте его.',
    doubtful: (registers: string, sections: string) =>
      `Эти отметки сделаны для другого реестра или до правки участка (${registers}) и здесь не действуют: ${sections}.`,
    apply: 'Применить здесь',
    decline: 'Не применять',
    lost: (sections: string) => `Отмечены, но в реестре не найдены или не прочитаны: ${sections}.`,
    forget: 'Снять отметки',
    forgotten: 'Отметки ненайденных участков сняты.',
  },
  {
    label: 'In the overhaul plan',
    choices: { none: 'as ranked', pinned: 'pin', excluded: 'exclude' },
    states: { none: 'Not marked', pinned: 'Pinned in the plan', excluded: 'Excluded from the plan' },
    lists: { pinned: 'Pinned', excluded: 'Excluded' },
    filter: 'Pinned and excluded',
    how: 'To pin or exclude a section, open it.',
    doubtful: (registers, sections) =>
      `These marks were made for another register, or before the section was edited (${registers}), and do not hold here: ${sections}.`,
    apply: 'Apply them here',
    decline: 'Do not apply',
    lost: (sections) => `Marked, but not found in the register or not read: ${sections}.`,
    forget: 'Remove the marks',
    forgotten: 'The marks of the missing sections are removed.',
  },
);
