import { bilingual } from '../language';

export const settingsText = bilingual(
  {
    title: 'Настройки',
    summary: 'Язык, тема, формулы, параметры',
    appearance: 'Вид',
    language: 'Язык панели и листов',
    theme: 'Тема',
    themes: { auto: 'Авто', light: 'Светлая', dark: 'Тёмная' },
    sheets: 'Листы',
    style: 'Формулы на листах',
    styles: { addin: 'Функции GASRISK', native: 'Обычные формулы Excel', values: 'Только значения' },
    styleHints: {
      addin: 'Короткие формулы, по одной на формулу методики. Пересчитываются там, где установлена надстройка.',
      native: 'Только встроенные функции: книга пересчитывается без надстройки.',
      values: 'Без формул: для архива и очень больших реестров.',
    },
    asOf: 'Дата оценки',
    asOfHint: 'Ставится в акт; от неё считается просрочка.',
    inForce: (date: string) => `Пока действует дата ${date}.`,
    parameters: 'Параметры и профили',
    builtIn:
      'Действуют опубликованные параметры и цены 2016 года. Свои цены, веса, профили и комиссии внесите в шаблон и загрузите его.',
    loaded: (name: string) => `Действуют параметры из «${name}».`,
    load: 'Загрузить параметры',
    unload: 'Вернуть встроенные параметры',
    template: 'Шаблон реестра и параметров',
    templateFile: 'Шаблон GASRISK',
    faults: {
      blocked: 'Браузер не даёт сохранять настройки: они действуют, пока панель открыта.',
      foreign:
        'Сохранённые настройки записаны другой версией GASRISK и оставлены как есть. Изменения действуют, пока панель открыта.',
    },
    privacy: 'Все расчёты идут на этом компьютере, данные никуда не передаются.',
    withFiles: 'Панель открыта вне Excel и работает с файлами.',
  },
  {
    title: 'Settings',
    summary: 'Language, theme, formulas, parameters',
    appearance: 'Appearance',
    language: 'Language of the pane and sheets',
    theme: 'Theme',
    themes: { auto: 'Auto', light: 'Light', dark: 'Dark' },
    sheets: 'Sheets',
    style: 'Formulas on the sheets',
    styles: { addin: 'GASRISK functions', native: 'Native Excel formulas', values: 'Values only' },
    styleHints: {
      addin: 'Short formulas, one for each of the method’s. They recalculate wherever the add-in is installed.',
      native: 'Built-in functions only: the workbook recalculates without the add-in.',
      values: 'No formulas: for archives and very large registers.',
    },
    asOf: 'Date of assessment',
    asOfHint: 'It dates the Act and decides what is overdue.',
    inForce: (date) => `For now the date is ${date}.`,
    parameters: 'Parameters and profiles',
    builtIn:
      'The published parameters and the prices of 2016 are in force. Put your own prices, weights, profiles and commissions into the template, and load it.',
    loaded: (name) => `The parameters from “${name}” are in force.`,
    load: 'Load parameters',
    unload: 'Return to the built-in parameters',
    template: 'Register and parameter template',
    templateFile: 'GASRISK template',
    faults: {
      blocked: 'The browser does not allow saving settings: they last until the pane is closed.',
      foreign:
        'The saved settings were written by another version of GASRISK and are left as they are. Changes last until the pane is closed.',
    },
    privacy: 'Everything is computed on this computer, and no data is sent anywhere.',
    withFiles: 'The pane is open outside Excel and works with files.',
  },
);
