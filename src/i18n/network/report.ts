import type { When } from '../../core/network/summary';
import { bilingual, type Lang } from '../language';

/** A network's summary, schedule and problems, on sheets and in the terminal. Symbols mark indices as `R^{тс}`. */
export const networkText = bilingual(
  {
    book: 'Оценка технического состояния сети газораспределения',
    tooMany: (count: string, max: string) =>
      `Участков ${count}, а в книгу помещается не больше ${max}. Разделите реестр.`,
    tooWide: (own: number) =>
      `Ваших столбцов в реестре ${own}, и вместе с расчётом они не помещаются на лист. Уберите лишние.`,
    summary: 'Сводка',
    budget: 'Бюджет ремонта, руб. (пусто — без плана)',
    basis: 'По Р Газпром газораспределение 2.11-2016',
    stateHeader: ['Состояние', 'Участков', 'Длина, км', 'Риск R^{тс}, руб.', 'Доля риска', 'Σ P_{ав}'],
    total: 'Всего',
    rub: 'руб.',
    work: 'Работа',
    cost: 'Стоимость, руб.',
    benefit: 'Снижение риска, руб.',
    chartData: (series: string) => `Данные графика. ${series}`,
    chart: 'Число участков по состоянию',
    riskHint: 'Почти весь риск — прогноз затрат на ремонт изоляции, поэтому смотрите и на вероятность аварии.',
    wrongRows: 'В реестре есть строки с ошибкой ввода. В итоги они не вошли.',
    wrongCount: 'Ошибка ввода',
    leftOut: (count: string) => `Строк исходного реестра не оценено: ${count}. Причины — на листе «Проблемы».`,
    noRecords: (sheets: string) =>
      `Пустые листы для записей скрыты: ${sheets}. Чтобы начать такой лист, щёлкните правой кнопкой по ярлыку любого листа, выберите «Показать», впишите строки и снова оцените книгу.`,
    notCarried: {
      line: (what: string) => `В новую книгу не переходят ${what}. Сохраните прежнюю книгу и перенесите их сами.`,
      sheets: (names: string) => `ваши листы ${names}`,
      comments: (cells: string) => `примечания к ячейкам ${cells}`,
      kept: (file: string) => `Книга ${file} не заменена: выберите другое имя файла.`,
    },
    aboutAll: 'О сети в целом',
    attention: 'На что обратить внимание',
    note: 'Примечание (* не пересчитывается)',
    overdue: 'Срок оценки прошёл',
    stale:
      'После построения книги правка затронула реестр. Ранги, примечания, график и план устарели: постройте книгу заново.',
    rowsMoved:
      'После построения книги в реестре добавлены или удалены строки. Итоги, ранги, график и план устарели: постройте книгу заново.',
    since: {
      added: 'Добавлено строк',
      deleted: 'Удалено строк',
      changed: 'Изменилось результатов',
      unsure: 'Состояний под сомнением',
    },
    unsure:
      'Правку не удалось учесть формулами до конца: в реестре есть состояния «Устарело» или «… или хуже». Итоги, график и план устарели: оцените книгу заново.',
    unfollowed:
      'Данные изменены, а результаты в реестре прежние. Если его формулы заменены значениями или строка не оценена, они устарели: оцените книгу заново.',
    budgetMoved: 'Бюджет изменён после построения книги. План устарел: постройте книгу заново.',
    fresh: 'Проверка: результаты в реестре те же, что при построении книги.',
    fixedSheet: 'Значения на этом листе зафиксированы при построении книги и не пересчитываются.',

    schedule: 'График',
    scheduleTitle: 'График оценок технического состояния',
    scheduleHint: 'Срок — более поздний из двух: от ввода в эксплуатацию и от последней оценки (ГОСТ Р 54983-2012).',
    measureHint: 'Последний столбец заполнен там, где от неизвестных ответов зависит состояние.',
    year: 'Год',
    sections: 'Участков',
    length: 'Длина, км',
    unassessed: 'Из них не оценено',
    periods: { overdue: 'Просрочено', later: 'Позже', undated: 'Нет дат' },
    notAssessed: 'не оценён',
    list: 'Участки по срокам',

    problems: 'Проблемы',
    problemsTitle: 'Проблемы в исходном реестре',
    problemsHint:
      'Эти строки есть и на листе «Реестр», неоценённые — в его конце: исправьте их там и снова оцените эту книгу.',
    noProfile: {
      line: (count: string, ofPipelines: string, what: string) =>
        `Не оценено участков: ${count}. Для ${ofPipelines} методика опубликована не полностью. Заполните в книге сети или шаблоне: ${what}.`,
      tables: (sheet: string) =>
        `таблицы на листе ${sheet} (в книге сети он скрыт) или оценки комиссии в строке участка`,
      parameters: (names: string, sheet: string) => `${names} на листе ${sheet}`,
      empty: 'пустые значения',
    },
    problemHeader: {
      row: 'Строка источника',
      here: 'Строка в этой книге',
      column: 'Столбец',
      value: 'Значение',
      cause: 'Причина',
      outcome: 'Итог',
    },
    kept: 'оценён',
    beyondSheet: (count: string) => `Ещё ${count} не поместились на лист. Исправьте эти и оцените реестр заново.`,

    reading: 'Чтение реестра',
    skipped: 'Пропущенные строки',
    readingTitle: 'Как прочитан исходный реестр',
  },
  {
    book: 'Condition of a gas distribution network',
    tooMany: (count, max) => `There are ${count} sections, and a workbook holds at most ${max}. Split the register.`,
    tooWide: (own) =>
      `The register has ${own} columns of your own, which do not fit on a sheet beside the calculation. Remove some.`,
    summary: 'Summary',
    budget: 'Overhaul budget, rub (empty for no plan)',
    basis: 'By Р Газпром газораспределение 2.11-2016',
    stateHeader: ['State', 'Sections', 'Length, km', 'Risk R^{тс}, rub', 'Share of risk', 'Σ P_{ав}'],
    total: 'Total',
    rub: 'rub',
    work: 'Work',
    cost: 'Cost, rub',
    benefit: 'Risk removed, rub',
    chartData: (series) => `Chart data. ${series}`,
    chart: 'Number of sections by state',
    riskHint: 'Nearly all of the risk is forecast coating repairs, so look at the accident probability too.',
    wrongRows: 'Some rows of the register have an input error. They are left out of the totals.',
    wrongCount: 'Input error',
    leftOut: (count) => `Rows of the source register not assessed: ${count}. The causes are on the Problems sheet.`,
    noRecords: (sheets) =>
      `The empty sheets for records are hidden: ${sheets}. To start one, right-click any sheet’s tab, choose Unhide, type the rows and assess the workbook again.`,
    notCarried: {
      line: (what) => `A new workbook does not carry over ${what}. Keep the old workbook, and copy them yourself.`,
      sheets: (names) => `your sheets ${names}`,
      comments: (cells) => `the comments on ${cells}`,
      kept: (file) => `The workbook ${file} was not replaced: choose another name for the file.`,
    },
    aboutAll: 'The network as a whole',
    attention: 'What needs attention',
    note: 'Note (* is not recalculated)',
    overdue: 'Assessment overdue',
    stale:
      'Edits since the build have touched the register. The ranks, notes, schedule and plan are stale: build the workbook again.',
    rowsMoved:
      'Register rows were added or deleted since the build. The totals, ranks, schedule and plan are stale: build the workbook again.',
    since: { added: 'Rows added', deleted: 'Rows deleted', changed: 'Results changed', unsure: 'States in doubt' },
    unsure:
      'The formulas cannot follow an edit in full: the register has states marked “Stale” or “… or worse”. The totals, schedule and plan are stale: assess the workbook again.',
    unfollowed:
      'Data were edited, and the register’s results are as before. If values were pasted over its formulas, or the row is not assessed, they are stale: assess the workbook again.',
    budgetMoved: 'The budget has changed since the build. The plan is stale: build the workbook again.',
    fresh: 'Check: the register’s results are those that the workbook was built with.',
    fixedSheet: 'The values on this sheet were fixed when the workbook was built, and are not recalculated.',

    schedule: 'Schedule',
    scheduleTitle: 'Schedule of assessments',
    scheduleHint: 'The later of two dates is due: from commissioning and from the last assessment (ГОСТ Р 54983-2012).',
    measureHint: 'The last column is filled where the state depends on unknown answers.',
    year: 'Year',
    sections: 'Sections',
    length: 'Length, km',
    unassessed: 'Of them not assessed',
    periods: { overdue: 'Overdue', later: 'Later', undated: 'No dates' },
    notAssessed: 'not assessed',
    list: 'Sections by due date',

    problems: 'Problems',
    problemsTitle: 'Problems in the source register',
    problemsHint:
      'These rows are on the Register sheet too, those not assessed at its end: correct them there, and assess this workbook again.',
    noProfile: {
      line: (count, ofPipelines, what) =>
        `Sections not assessed: ${count}. The method is not fully published for ${ofPipelines}. Fill in, in the network workbook or the template: ${what}.`,
      tables: (sheet) =>
        `the tables on the sheet ${sheet} (hidden in a network workbook), or the commission’s scores in the section’s row`,
      parameters: (names, sheet) => `${names} on the sheet ${sheet}`,
      empty: 'the empty values',
    },
    problemHeader: {
      row: 'Row of the source',
      here: 'Row in this workbook',
      column: 'Column',
      value: 'Value',
      cause: 'Cause',
      outcome: 'Outcome',
    },
    kept: 'assessed',
    beyondSheet: (count) => `${count} more do not fit on the sheet. Correct these, and assess the register again.`,

    reading: 'Reading',
    skipped: 'Rows skipped',
    readingTitle: 'How the source register was read',
  },
);

export const periodName = (when: When, lang: Lang): string | number =>
  typeof when === 'number' ? when : networkText[lang].periods[when];
