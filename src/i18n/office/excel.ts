import { bilingual, type Lang } from '../language';

/** What can stand between the pane and the open workbook. */
export const excelText = bilingual(
  {
    missingApi: (version: string) =>
      `Эта версия Excel не поддерживает нужные возможности (ExcelApi ${version}). Сохраните результат в файл: он откроется в любой версии.`,
    editing: 'Идёт правка ячейки. Завершите её клавишей Enter или Esc и повторите.',
    protectedBook:
      'Структура книги защищена, поэтому добавить листы нельзя. Снимите защиту («Рецензирование» → «Защитить книгу») или сохраните результат в файл.',
    readOnly: 'Книга открыта только для чтения. Разрешите её изменение или сохраните результат в файл.',
    workReadOnly: 'Книга открыта только для чтения, поэтому введённое в панели в ней не сохраняется.',
    roundedPrecision:
      'В книге включён параметр «Задать указанную точность»: Excel округлил бы исходные данные и вероятности, и расчёт стал бы неверным. Выключите его («Файл» → «Параметры» → «Дополнительно») или сохраните результат в файл.',
    manualCalculation:
      'В книге выбран ручной пересчёт: после изменения ячеек нажимайте F9, иначе результаты останутся прежними.',
    failed: (reason: string) => `Excel не выполнил действие: ${reason}`,
    finishes: {
      looks: 'оформление ячеек',
      gridlines: 'скрытие сетки',
      freeze: 'закрепление областей',
      filter: 'фильтр',
      page: 'параметры страницы',
      validation: 'проверка ввода и списки',
      highlights: 'условное форматирование',
      charts: 'диаграммы',
      activate: 'переход на новый лист',
    },
    unfinished: (finishes: string) =>
      `Excel выполнил не всё: ${finishes}. Значения и формулы записаны полностью; перед печатью проверьте вид листов.`,
    openedApart: (name: string) =>
      `Книга открыта в новом окне Excel и ещё не сохранена. Сохраните её («Файл» → «Сохранить»), например как «${name}».`,
    noDownload: (name: string, address: string) =>
      `Файл «${name}» не сохранён: в Excel для Mac панель не может скачивать файлы. Скачайте его из этой же панели в браузере: ${address}. Ваших цен и данных там нет: постройте здесь книгу сети или шаблон, сохраните и откройте там.`,
    nothingAdded: 'В книгу ничего не добавлено.',
    leftBehind: (sheets: string) => `Не удалось убрать недостроенные листы; удалите их вручную: ${sheets}.`,
    severalAreas: 'Выделено несколько диапазонов или не ячейки. Выделите один диапазон.',
    emptySelection: 'В выделенных ячейках ничего нет.',
    notInTable: 'Выделенная ячейка не входит в таблицу Excel. Щёлкните внутри таблицы или выберите весь лист.',
    noSheet: (name: string) => `В книге нет листа «${name}».`,
    noTable: (name: string) => `В книге нет таблицы «${name}».`,
    hiddenSheet: (name: string) => `Лист «${name}» скрыт. Отобразите его, чтобы перейти к ячейке.`,
    tooManyCells: (found: string, limit: string) =>
      `Слишком много ячеек: ${found}; за один раз читается не больше ${limit}. Выделите часть данных.`,
  },
  {
    missingApi: (version) =>
      `This version of Excel lacks features that are needed (ExcelApi ${version}). Save the result as a file, which opens in any version.`,
    editing: 'A cell is being edited. Finish with Enter or Esc, and try again.',
    protectedBook:
      'The workbook’s structure is protected, so no sheet can be added. Unprotect it (Review → Protect Workbook), or save the result as a file.',
    readOnly: 'The workbook is read-only. Enable editing, or save the result as a file.',
    workReadOnly: 'The workbook is read-only, so what you type in the pane is not kept in it.',
    roundedPrecision:
      'The workbook has “Set precision as displayed” on: Excel would round the inputs and probabilities, and the results would be wrong. Turn it off (File → Options → Advanced), or save the result as a file.',
    manualCalculation:
      'The workbook calculates manually: press F9 after changing a cell, or the results stay as they were.',
    failed: (reason) => `Excel did not carry out the action: ${reason}`,
    finishes: {
      looks: 'the look of cells',
      gridlines: 'hiding gridlines',
      freeze: 'frozen panes',
      filter: 'the filter',
      page: 'page set-up',
      validation: 'data validation and lists',
      highlights: 'conditional formats',
      charts: 'charts',
      activate: 'showing the new sheet',
    },
    unfinished: (finishes) =>
      `Excel left some of this undone: ${finishes}. All values and formulas are written; look the sheets over before printing.`,
    openedApart: (name) =>
      `The workbook is open in a new Excel window, and is not saved yet. Save it (File → Save), for example as “${name}”.`,
    noDownload: (name, address) =>
      `“${name}” was not saved: in Excel for Mac the pane cannot download files. Download it from the same pane in a browser: ${address}. Your prices and data are not there: build the network workbook or the template here, save it, and open it there.`,
    nothingAdded: 'Nothing was added to the workbook.',
    leftBehind: (sheets) => `The unfinished sheets could not be removed; please delete them: ${sheets}.`,
    severalAreas: 'The selection has several ranges, or is not cells. Select one range.',
    emptySelection: 'The selected cells are empty.',
    notInTable: 'The selected cell is not in an Excel table. Click inside a table, or choose the whole sheet.',
    noSheet: (name) => `The workbook has no sheet “${name}”.`,
    noTable: (name) => `The workbook has no table “${name}”.`,
    hiddenSheet: (name) => `The sheet “${name}” is hidden. Unhide it to go to the cell.`,
    tooManyCells: (found, limit) =>
      `Too many cells: ${found}; at most ${limit} are read at once. Select part of the data.`,
  },
);

/** What makes sheets easier to read and to print, and changes no value. */
export type Finish = keyof typeof excelText.ru.finishes;

export const listFinishes = (finishes: readonly Finish[], lang: Lang): string =>
  finishes.map((finish) => excelText[lang].finishes[finish]).join(', ');
