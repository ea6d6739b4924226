import { bilingual } from '../language';

export const selfCheckText = bilingual(
  {
    title: 'Самопроверка',
    hint: 'Проверяет, как GASRISK работает именно в вашем Excel. Временный лист затем удаляется, а с ним и история отмены действий. Ваши данные в отчёт не попадают.',
    run: 'Запустить самопроверку',
    passed: 'Автоматические проверки пройдены. Пункты со знаком [?] проверьте сами.',
    failed: (count: number) => `Не пройдено проверок: ${count}. В отчёте они отмечены знаком [!].`,
    report: 'Отчёт: щёлкните по нему и нажмите Ctrl+C, чтобы скопировать',

    heading: (version: string) => `Самопроверка GASRISK ${version}`,
    legend: '[+] верно, [!] неверно, [i] к сведению, [?] проверьте сами',
    questions: [
      {
        title: 'Загрузка надстройки',
        byHand:
          'Есть ли кнопки GASRISK на ленте, а «Объяснить ячейку» — в меню ячейки? Остаётся ли клавиатура в панели, когда стрелки выделяют ячейки?',
      },
      { title: 'Аргументы функций', byHand: '' },
      {
        title: 'Язык и региональные настройки',
        byHand: 'На листе с исходными данными откройте список: в нём «да» и «нет»?',
      },
      {
        title: 'Подсказки, ошибки и массивы',
        byHand: 'Введите =GASRISK.PAV(5). Читаются ли подсказка при вводе и сообщение у значка ошибки?',
      },
      {
        title: 'Повторное открытие книги',
        byHand:
          'Постройте пример, сохраните книгу, откройте её снова и повторите самопроверку. Видны ли значения там, где надстройки нет?',
      },
      {
        title: 'Скорость, диаграммы и печать',
        byHand: 'Постройте самую большую сеть и откройте предварительный просмотр печати: всё ли видно?',
      },
    ],
    trials: {
      function: 'Функция даёт 6',
      blank: 'Пустая ячейка передаётся как',
      blankRefused: 'Пустая обязательная ячейка даёт ошибку',
      blankInRange: 'Пустая ячейка в диапазоне, ожидается 0,6',
      skipped: 'Пропущенный аргумент, ожидается 0,6',
      commaText: 'Текст «1,5» читается как число, ожидается 3',
      errorCell: 'Ошибка в аргументе даёт ошибку',
      formula: 'Формула',
      numberFormat: 'Формат числа',
      date: 'Формат даты',
      texts: 'Текст остаётся текстом',
      refusal: 'Недопустимое значение даёт #ЗНАЧ!',
      russian: 'Русский текст',
      spill: 'Массив занимает шесть ячеек',
    },
    existing: (calls: number, dead: number) => `Формул GASRISK в книге: ${calls}, из них с ошибкой #ИМЯ?: ${dead}`,
    commands: 'Команда может показать панель, выделить ячейку и прочитать выделение',
    noCommands: 'Кнопки ленты или «Объяснить ячейку» могут не работать.',
    noActions: 'Этот Excel не передаёт команды надстройке.',
    otherCell: 'Excel выделил не ту ячейку.',
    kept: 'Введённое в панели записывается в книгу и читается из неё',
    notKept: 'Введённое в панели не хранится в книге.',
    keptChanged: 'Excel вернул не то, что было записано.',
    features: 'Excel принял оформление, закрепление, фильтр, списки, условный формат, диаграммы и параметры страницы',
    refused: (finishes: string) => `Excel не принял: ${finishes}`,
    load: (right: string, calls: string, write: string, total: string) =>
      `Верных результатов: ${right} из ${calls}; запись ${write} с, вместе с расчётом ${total} с`,
    noLoad: 'Скорость не измерена: функции не работают',
  },
  {
    title: 'Self-check',
    hint: 'Checks how GASRISK works in your own Excel. Its scratch sheet is then deleted, and the undo history with it. The report holds none of your data.',
    run: 'Run the self-check',
    passed: 'The automatic checks passed. Check the items marked [?] yourself.',
    failed: (count) => `Checks failed: ${count}. The report marks them [!].`,
    report: 'The report: click it and press Ctrl+C to copy it',

    heading: (version) => `GASRISK ${version} self-check`,
    legend: '[+] right, [!] wrong, [i] for information, [?] check yourself',
    questions: [
      {
        title: 'Loading the add-in',
        byHand:
          'Are the GASRISK buttons on the ribbon, and “Explain the cell” in the cell’s menu? Does the keyboard stay in the pane while its arrows select cells?',
      },
      { title: 'Arguments of functions', byHand: '' },
      {
        title: 'Language and regional settings',
        byHand: 'Open a list on a sheet of inputs: does it offer “да” and “нет”?',
      },
      {
        title: 'Hints, errors and arrays',
        byHand: 'Type =GASRISK.PAV(5). Are the hint while typing and the message at the error sign legible?',
      },
      {
        title: 'Reopening the workbook',
        byHand:
          'Build the example, save the workbook, reopen it and run the self-check again. Are the values shown where there is no add-in?',
      },
      {
        title: 'Speed, charts and printing',
        byHand: 'Build your largest network and open the print preview: is everything shown?',
      },
    ],
    trials: {
      function: 'A function gives 6',
      blank: 'A blank cell is passed as',
      blankRefused: 'A blank required cell gives an error',
      blankInRange: 'A blank cell in a range, 0.6 expected',
      skipped: 'A skipped argument, 0.6 expected',
      commaText: 'The text “1,5” reads as a number, 3 expected',
      errorCell: 'An error in an argument gives an error',
      formula: 'A formula',
      numberFormat: 'A number format',
      date: 'A date format',
      texts: 'Text stays text',
      refusal: 'A value out of range gives #VALUE!',
      russian: 'Russian text',
      spill: 'An array fills six cells',
    },
    existing: (calls, dead) => `GASRISK formulas in the workbook: ${calls}, of which show #NAME?: ${dead}`,
    commands: 'A command can show the pane, select a cell and read the selection',
    noCommands: 'The ribbon’s buttons or “Explain the cell” may not work.',
    noActions: 'This Excel passes no commands to the add-in.',
    otherCell: 'Excel selected another cell.',
    kept: 'What is typed in the pane is written to the workbook and read back',
    notKept: 'What is typed in the pane is not kept in the workbook.',
    keptChanged: 'Excel gave back something other than what was written.',
    features: 'Excel accepted formats, frozen panes, a filter, lists, a conditional format, charts and the page set-up',
    refused: (finishes) => `Excel refused: ${finishes}`,
    load: (right, calls, write, total) =>
      `Right results: ${right} of ${calls}; writing took ${write} s, with calculation ${total} s`,
    noLoad: 'Speed was not measured: the functions do not run',
  },
);

export type TrialKey = keyof typeof selfCheckText.ru.trials;
