import { bilingual } from '../language';

export const pricesText = bilingual(
  {
    published: 'Цены: опубликованные, 2016 год',
    none: 'Цены для этого вида не заданы',
    company: 'Цены организации',
    partly: 'Цены частично свои',
    dated: (whose: string, date: string) => `${whose} на ${date}`,
    undated: (whose: string) => `${whose}, без даты`,
    edited: (date: string) => `правка ${date}`,
    sectionOwn: 'У участка есть свои цены',
    casing: 'Цена футляра: опубликованная',
    ownCasing: 'Цена футляра: своя, без даты',
    assessedOn: (date: string) => `оценка на ${date}`,
    wrong: (field: string) => `Исправьте: ${field}`,
    noResults: 'Расчёт остановлен: параметр введён неверно',
    entry: (name: string, typed: string, held: string) => `${name}: введено ${typed}, прежнее значение ${held}.`,
    correct: 'Исправить',
    drop: 'Оставить прежние значения',
    dropped: 'Неверно введённые значения отброшены.',
  },
  {
    published: 'Prices: as published, 2016',
    none: 'No prices are set for this kind',
    company: 'Company prices',
    partly: 'Prices partly your own',
    dated: (whose, date) => `${whose} as of ${date}`,
    undated: (whose) => `${whose}, undated`,
    edited: (date) => `edited ${date}`,
    sectionOwn: 'The section has prices of its own',
    casing: 'Price of casing: as published',
    ownCasing: 'Price of casing: your own, undated',
    assessedOn: (date) => `assessed on ${date}`,
    wrong: (field) => `Correct: ${field}`,
    noResults: 'Nothing is computed while a parameter is wrong',
    entry: (name, typed, held) => `${name}: ${typed} was typed; the earlier value is ${held}.`,
    correct: 'Correct it',
    drop: 'Keep the earlier values',
    dropped: 'The wrong entries have been dropped.',
  },
);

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
    forgottenNumbers: (count: number) => `Актов в журнале этого компьютера: ${count}`,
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
    forgottenNumbers: (count) => `Acts in this computer’s journal: ${count}`,
    forgottenWork:
      'Everything typed in the forms, except what workbooks hold; the language, theme and style of formulas',
    staleDate: (date) => `The date of assessment is ${date}, and it was not entered today.`,
    useToday: 'Use today’s',
    keepDate: 'Keep it',
  },
);

export const settingsPageText = bilingual(
  {
    theme: 'Тема',
    themes: { auto: 'Авто', light: 'Светлая', dark: 'Тёмная' },
    style: 'Формулы на листах',
    styles: { addin: 'Функции GASRISK', native: 'Обычные формулы Excel', values: 'Только значения' },
    styleHints: {
      addin: 'Короткие формулы, по одной на формулу методики. Пересчитываются там, где установлена надстройка.',
      native: 'Только встроенные функции: книга пересчитывается без надстройки.',
      values: 'Без формул: для архива и очень больших реестров.',
    },
    asOf: 'Дата оценки',
    asOfHint: 'Ставится в акт; от неё считается просрочка. Пустое поле — сегодня.',
    parameters: 'Настройки организации',
    builtIn:
      'Действуют опубликованные параметры и цены 2016 года. Свои цены и комиссии введите в панели или, вместе с весами и профилями, внесите в шаблон и загрузите его.',
    own: 'Цены, параметры, профили и комиссии запомнены на этом компьютере. Все они входят в шаблон: передайте его коллеге.',
    loaded: (name: string) => `Загружены настройки: ${name}.`,
    same: (name: string) => `Настройки не изменились, они те же: ${name}.`,
    unloaded: 'Возвращены встроенные параметры.',
    unsettled: 'Шаблон недоступен, пока какой-либо параметр введён неверно.',
    fromFile: 'Взять из файла…',
    fromWorkbook: 'Взять из этой книги',
    thisWorkbook: 'эта книга',
    unload: 'Вернуть встроенные параметры',
    template: 'Шаблон реестра и параметров',
    templateFile: 'Шаблон GASRISK',
    privacy: 'Все расчёты идут на этом компьютере, данные никуда не передаются.',
    withFiles: 'Панель открыта вне Excel и работает с файлами.',
  },
  {
    theme: 'Theme',
    themes: { auto: 'Auto', light: 'Light', dark: 'Dark' },
    style: 'Formulas on the sheets',
    styles: { addin: 'GASRISK functions', native: 'Native Excel formulas', values: 'Values only' },
    styleHints: {
      addin: 'Short formulas, one for each of the method’s. They recalculate wherever the add-in is installed.',
      native: 'Built-in functions only: the workbook recalculates without the add-in.',
      values: 'No formulas: for archives and very large registers.',
    },
    asOf: 'Date of assessment',
    asOfHint: 'It dates the Act and decides what is overdue. A blank means today.',
    parameters: 'Company settings',
    builtIn:
      'The published parameters and the prices of 2016 are in force. Type your own prices and commissions in the pane, or put them into the template with your weights and profiles, and load it.',
    own: 'Prices, parameters, profiles and commissions are remembered on this computer. The template holds them all: give it to a colleague.',
    loaded: (name) => `Settings loaded: ${name}.`,
    same: (name) => `Nothing has changed, the settings are the same: ${name}.`,
    unloaded: 'The built-in parameters are back.',
    unsettled: 'The template cannot be made while a parameter is wrongly typed.',
    fromFile: 'Load from a file…',
    fromWorkbook: 'Load from this workbook',
    thisWorkbook: 'this workbook',
    unload: 'Return to the built-in parameters',
    template: 'Register and parameter template',
    templateFile: 'GASRISK template',
    privacy: 'Everything is computed on this computer, and no data is sent anywhere.',
    withFiles: 'The pane is open outside Excel and works with files.',
  },
);
