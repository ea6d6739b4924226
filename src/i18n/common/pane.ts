import { bilingual } from '../language';

export const shellText = bilingual(
  {
    inThisLanguage: 'Панель и листы на русском языке',
    pages: 'Разделы',
    places: {
      section: 'Участок',
      network: 'Сеть',
      audit: 'Проверка книги',
      other: 'Другие расчёты',
      settings: 'Настройки',
    },
    tabs: {
      audit: 'Проверка книги',
      tools: 'Сервис',
      life: 'Остаточный ресурс',
      overhaul: 'Объём капремонта',
      trunk: 'Магистраль и кожух',
    },
    progress: 'Ход работы',
    cancel: 'Отменить',
    cancelled: 'Отменено.',
    dismiss: 'Скрыть сообщение',
    retry: 'Открыть раздел заново',
  },
  {
    inThisLanguage: 'The pane and the sheets in English',
    pages: 'Pages',
    places: {
      section: 'Section',
      network: 'Network',
      audit: 'Workbook check',
      other: 'Other methods',
      settings: 'Settings',
    },
    tabs: {
      audit: 'Audit',
      tools: 'Tools',
      life: 'Residual life',
      overhaul: 'Overhaul volume',
      trunk: 'Trunk line and casing',
    },
    progress: 'Progress',
    cancel: 'Cancel',
    cancelled: 'Cancelled.',
    dismiss: 'Dismiss the message',
    retry: 'Open the page again',
  },
);

export type PlaceId = keyof typeof shellText.ru.places;

export const undoText = bilingual(
  {
    undo: 'Вернуть прежние данные',
    undone: 'Данные возвращены на место тех, что введены после.',
    changes: (count: number) => `Что изменилось: ${count}`,
    dismiss: 'Оставить так',
  },
  {
    undo: 'Bring back the earlier data',
    undone: 'The data is back, in place of what was entered after it.',
    changes: (count) => `What changed: ${count}`,
    dismiss: 'Leave it so',
  },
);

export const fieldText = bilingual(
  {
    error: 'Ошибка',
    yes: 'да',
    no: 'нет',
    unknown: 'нет данных',
    unknownShort: 'н/д',
    assumed: 'допущение',
    assumedMeaning: 'В источнике этого нет: это допущение GASRISK, и его можно изменить',
    datePattern: 'дд.мм.гггг или год',
    readAs: (number: string) => `Прочитано как ${number}. Тысячи отделяйте пробелом.`,
    was: (value: string) => `Изменено; исходное значение: ${value}`,
    reset: 'Вернуть исходные значения',
    wasReset: 'Возвращены исходные значения.',
  },
  {
    error: 'Error',
    yes: 'yes',
    no: 'no',
    unknown: 'no data',
    unknownShort: '?',
    assumed: 'assumed',
    assumedMeaning: 'Not in the source: GASRISK chose this value, and you may change it',
    datePattern: 'yyyy-mm-dd or year',
    readAs: (number) => `Read as ${number}. Separate thousands with a space.`,
    was: (value) => `Changed; it was ${value}`,
    reset: 'Restore the original values',
    wasReset: 'The original values have been restored.',
  },
);

export const deliveryText = bilingual(
  {
    addSheets: 'Построить листы',
    download: 'Скачать книгу Excel',
    asFile: 'Скачать отдельным файлом',
    building: 'Построение листов',
    added: (sheets: string) => `Добавлены листы: ${sheets}.`,
    saved: (name: string) => `Файл «${name}» передан в загрузки.`,
    tooManyCalls: (calls: string, max: string) =>
      `Записаны обычные формулы Excel: вызовов GASRISK было бы ${calls}, а больше ${max} заметно замедляют книгу.`,
    noFunctions: 'Записаны обычные формулы Excel: функции GASRISK в этом Excel не работают.',
    nativeInFile: 'В файле — обычные формулы Excel: он открывается и без надстройки.',
  },
  {
    addSheets: 'Build the sheets',
    download: 'Download the workbook',
    asFile: 'Download as a separate file',
    building: 'Building the sheets',
    added: (sheets) => `Sheets added: ${sheets}.`,
    saved: (name) => `“${name}” has been sent to your downloads.`,
    tooManyCalls: (calls, max) =>
      `Native Excel formulas were written: there would be ${calls} GASRISK calls, and more than ${max} slow a workbook down.`,
    noFunctions: 'Native Excel formulas were written: GASRISK functions do not run in this Excel.',
    nativeInFile: 'The file has native Excel formulas, so it opens without the add-in.',
  },
);

export const pickerText = bilingual(
  {
    selection: 'Выделение',
    table: 'Таблица',
    sheet: 'Лист',
    file: 'Файл…',
    openFile: 'Открыть файл…',
    reading: 'Чтение данных',
    notASection: (row: number, sheet: string) =>
      `Строка ${row} листа «${sheet}» — не участок. Выделите ячейку в строке участка.`,
    otherResult: (row: number, sheet: string) =>
      `В строке ${row} листа «${sheet}» результат не такой, как у панели: формула заменена значением или книга не пересчитана. Прочитайте этот лист как реестр и постройте книгу сети заново.`,
  },
  {
    selection: 'Selection',
    table: 'Table',
    sheet: 'Sheet',
    file: 'File…',
    openFile: 'Open a file…',
    reading: 'Reading the data',
    notASection: (row, sheet) => `Row ${row} of “${sheet}” is not a section. Select a cell in a section’s row.`,
    otherResult: (row, sheet) =>
      `The result in row ${row} of “${sheet}” is not the pane’s: a formula was typed over, or the workbook has not been recalculated. Read this sheet as a register, and build the network workbook again.`,
  },
);
