import { bilingual } from '../language';

export const storageText = bilingual(
  {
    faults: {
      blocked: 'Браузер не даёт сохранять данные: введённое действует, пока панель открыта.',
      full: 'В хранилище браузера нет места. Прежнее цело, а новое действует, пока панель открыта.',
      damaged:
        'Часть сохранённого повреждена и оставлена как есть. Вместо неё действуют исходные значения, а их изменения не сохраняются.',
      newer:
        'Часть сохранённого записана более новой версией GASRISK и оставлена как есть. Вместо неё действуют исходные значения, а их изменения не сохраняются.',
      refused:
        'Введённое не удалось записать в книгу: возможно, она открыта только для чтения. Оно действует, пока панель открыта.',
      tooLarge:
        'В книге помещается до 1 МБ введённого в формы. Что не поместилось, хранится только на этом компьютере: в файле книги эти формы остаются прежними. Очистите ненужный список или форму, и панель допишет остальное.',
    },
    saving: 'Подготовка файла',
    saveSettings: 'Настройки в файл',
    settingsFile: 'Настройки GASRISK',
    saveRecords: 'Копия всех данных',
    recordsFile: 'Данные панели GASRISK',
    setAside: 'Отложить повреждённое и сохранять дальше',
    title: 'Что запоминается',
    onComputer:
      'Настройки организации, номера выданных актов и всё введённое в формы хранятся в этом браузере на этом компьютере.',
    withWorkbook:
      'Настройки организации и номера выданных актов хранятся на этом компьютере. Введённое в формы хранится в этой книге и сохраняется вместе с ней.',
    forget: 'Забыть всё на этом компьютере',
    forgotten: 'Всё, что хранилось на этом компьютере, удалено. Вернуть можно, пока панель открыта.',
    forgottenNumbers: (count: number) => `Номера выданных актов: ${count}`,
    forgottenWork: 'Всё введённое в формы, кроме записанного в книги; язык, тема и вид формул',
    staleDate: (date: string) => `Дата оценки — ${date}: она введена не сегодня.`,
    useToday: 'Поставить сегодняшнюю',
    keepDate: 'Оставить',
  },
  {
    faults: {
      blocked: 'The browser does not allow saving: what you enter lasts until the pane is closed.',
      full: 'The browser’s storage is full. What was saved is safe, but anything new lasts until the pane is closed.',
      damaged:
        'Some saved data is damaged, and is left as it is. The original values stand in for it, and changes to them are not saved.',
      newer:
        'Some saved data was written by a newer GASRISK, and is left as it is. The original values stand in for it, and changes to them are not saved.',
      refused:
        'What you entered could not be written into the workbook, which may be read-only. It lasts until the pane is closed.',
      tooLarge:
        'A workbook holds up to 1 MB of what is in the forms. What did not fit is kept on this computer only: in the workbook’s file those forms stay as they were. Clear a list or form that you do not need, and the pane writes the rest.',
    },
    saving: 'Preparing the file',
    saveSettings: 'Settings to a file',
    settingsFile: 'GASRISK settings',
    saveRecords: 'Copy of all data',
    recordsFile: 'GASRISK pane data',
    setAside: 'Set the damaged data aside and go on saving',
    title: 'What is remembered',
    onComputer:
      'The company settings, the numbers of issued Acts and everything in the forms are kept in this browser on this computer.',
    withWorkbook:
      'The company settings and the numbers of issued Acts are kept on this computer. What is in the forms is kept in this workbook, and saved with it.',
    forget: 'Forget everything on this computer',
    forgotten: 'Everything kept on this computer has been removed. It can be brought back while the pane is open.',
    forgottenNumbers: (count) => `Numbers of issued Acts: ${count}`,
    forgottenWork:
      'Everything typed in the forms, except what workbooks hold; the language, theme and style of formulas',
    staleDate: (date) => `The date of assessment is ${date}, and it was not entered today.`,
    useToday: 'Use today’s',
    keepDate: 'Keep it',
  },
);
