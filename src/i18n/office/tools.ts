import { bilingual } from '../language';

export const toolsText = bilingual(
  {
    onlyInExcel:
      'Эти средства работают с книгой, открытой в Excel. Файлам, которые скачивает GASRISK, они не нужны: в них только обычные формулы.',
    unread: (sheets: string) => `Слишком большие листы не просмотрены: ${sheets}.`,

    convertTitle: 'Перевод формул для работы без надстройки',
    convertHint:
      'На листах, которые построил GASRISK, его функции заменяются обычными формулами Excel. Ваши исходные данные и собственные формулы не меняются. Вернуть функции нельзя: если они нужны, сохраните копию книги.',
    convert: 'Перевести в обычные формулы',
    nothingToConvert: 'В книге нет функций GASRISK: надстройка ей не нужна.',
    converted: (count: string) => `Переведено формул: ${count}.`,
    fixedCount: (count: string) => `Зафиксировано значений: ${count}.`,
    keptCount: (count: string) => `Осталось формул с функциями GASRISK: ${count}.`,
    independent: 'Книге больше не нужна надстройка.',
    fixedTitle: 'Зафиксированные значения',
    fixedHint:
      'Для этих расчётов нет обычной формулы. Значения выделены курсивом и не изменятся вслед за исходными данными.',
    fixedPrompt: 'Значение зафиксировано при переводе в обычные формулы и не пересчитывается.',
    kept: {
      own: {
        title: 'Не переведены: ваши формулы',
        hint: 'Их ввёл не GASRISK, и они не тронуты. Без надстройки они дадут #ИМЯ?.',
      },
      edited: {
        title: 'Не переведены: изменённые',
        hint: 'Эти формулы изменены после построения, и обычной формы для них нет.',
      },
      'no-result': {
        title: 'Не переведены: нет значения',
        hint: 'В этих ячейках ошибка или прочерк. Исправьте исходные данные и повторите перевод.',
      },
      'too-long': { title: 'Не переведены: длинные', hint: 'Обычная формула вышла бы длиннее, чем допускает Excel.' },
    },

    refreshTitle: 'Исправление ошибки #ИМЯ?',
    refreshHint:
      'Если книга открылась раньше надстройки, Excel может не узнать её функции. Повторный ввод это исправляет.',
    refresh: 'Ввести формулы заново',
    nothingToRefresh: 'Функций GASRISK с ошибкой #ИМЯ? в книге нет.',
    refreshed: (count: string) => `Введено заново формул: ${count}.`,
    deadCount: (count: string) => `С ошибкой #ИМЯ? осталось: ${count}.`,
    deadTitle: 'Ошибка #ИМЯ? осталась',
    deadHint:
      'Проверьте имена в формуле. Формулу массива введите заново сами. Если функции в этом Excel не работают, переведите книгу в обычные формулы.',
  },
  {
    onlyInExcel:
      'These tools work on a workbook that is open in Excel. Files downloaded from GASRISK do not need them: they hold native formulas only.',
    unread: (sheets) => `These sheets are too large, and were not looked through: ${sheets}.`,

    convertTitle: 'Converting formulas to work without the add-in',
    convertHint:
      'On the sheets that GASRISK built, its functions are replaced with Excel’s own. Your inputs and your own formulas stay as they are. The functions cannot be brought back: save a copy first if you want them.',
    convert: 'Convert to native formulas',
    nothingToConvert: 'The workbook has no GASRISK functions, and does not need the add-in.',
    converted: (count) => `Formulas converted: ${count}.`,
    fixedCount: (count) => `Values fixed: ${count}.`,
    keptCount: (count) => `Formulas that still call GASRISK: ${count}.`,
    independent: 'The workbook no longer needs the add-in.',
    fixedTitle: 'Fixed values',
    fixedHint: 'These calculations have no native formula. The values are in italics, and will not follow the inputs.',
    fixedPrompt: 'This value was fixed in the conversion to native formulas, and is not recalculated.',
    kept: {
      own: {
        title: 'Not converted: your own',
        hint: 'GASRISK did not write these, and has left them alone. Without the add-in they give #NAME?.',
      },
      edited: {
        title: 'Not converted: edited',
        hint: 'These formulas were changed after the build, and have no native form.',
      },
      'no-result': {
        title: 'Not converted: no value',
        hint: 'These cells show an error or a dash. Correct the inputs, and convert again.',
      },
      'too-long': { title: 'Not converted: too long', hint: 'The native formula would be longer than Excel allows.' },
    },

    refreshTitle: 'Repairing #NAME? in cells',
    refreshHint:
      'If the workbook opened before the add-in, Excel may not know its functions. Entering them again repairs that.',
    refresh: 'Enter the formulas again',
    nothingToRefresh: 'No GASRISK function in the workbook shows #NAME?.',
    refreshed: (count) => `Formulas entered again: ${count}.`,
    deadCount: (count) => `Still showing #NAME?: ${count}.`,
    deadTitle: '#NAME? remains',
    deadHint:
      'Check the names in the formula. Enter an array formula again yourself. If the functions do not run in this Excel, convert the workbook to native formulas.',
  },
);

export const toolErrors = bilingual(
  {
    protectedSheet: (name: string) =>
      `Лист «${name}» защищён. Снимите защиту («Рецензирование» → «Снять защиту листа») и повторите.`,
    filteredSheet: (name: string) =>
      `На листе «${name}» фильтр скрывает строки. Очистите его («Данные» → «Очистить») и повторите.`,
    manualCalculation:
      'В книге выбран ручной пересчёт, и значения могли устареть. Включите автоматический («Формулы» → «Параметры вычислений») и повторите.',
    stillCalculating: 'Excel ещё вычисляет функции. Дождитесь конца пересчёта и повторите.',
    differs: (place: string, before: string, after: string) =>
      `В ячейке ${place} было ${before}, а обычная формула дала ${after}.`,
    restored: 'Книга оставлена без изменений.',
    notRestored: 'Вернуть прежние формулы не удалось. Закройте книгу без сохранения.',
  },
  {
    protectedSheet: (name) =>
      `The sheet “${name}” is protected. Unprotect it (Review → Unprotect Sheet), and try again.`,
    filteredSheet: (name) => `A filter hides rows of the sheet “${name}”. Clear it (Data → Clear), and try again.`,
    manualCalculation:
      'The workbook calculates manually, so its values may be out of date. Make it automatic (Formulas → Calculation Options), and try again.',
    stillCalculating: 'Excel is still calculating functions. Wait until it ends, and try again.',
    differs: (place, before, after) => `Cell ${place} held ${before}, but the native formula gave ${after}.`,
    restored: 'The workbook is as it was.',
    notRestored: 'The earlier formulas could not be put back. Close the workbook without saving.',
  },
);
