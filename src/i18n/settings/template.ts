/** The template's titles and explanations. */
import { bilingual } from '../language';

export const templateText = bilingual(
  {
    title: 'Шаблон GASRISK: реестр, параметры и профили',
    sheets: {
      register: 'Реестр',
      guide: 'Инструкция',
      parameters: 'Параметры',
      prices: 'Цены',
      acts: 'Акты',
      methods: 'Другие методы',
    },
    profileSheets: { steel: 'Профиль сталь', pe: 'Профиль ПЭ', above: 'Профиль надземный' },
    registerTitle: 'Реестр участков газопроводов',
    registerRemark:
      'Одна строка — один участок. Столбцы с тёмным заголовком обязательны, остальные можно не заполнять или удалить. Если повреждений не выявлено, ставьте 0; если ответ неизвестен — «нет данных».',
    guide: [
      'Заполните лист «Реестр» и передайте книгу на оценку: в панели GASRISK или командой gasrisk assess книга.xlsx --params книга.xlsx.',
      'Меняйте жёлтые ячейки. Строки в таблицы можно вставлять. Не удаляйте листы с настройками, заголовки таблиц и метки в квадратных скобках: по ним книга читается.',
      'Цены по умолчанию — 2016 года для трубы 133 мм, а от цен зависит вывод. Введите свои на листе «Параметры» и, если они зависят от диаметра, на листе «Цены».',
      'Веса и баллы двух средних групп стального профиля не опубликованы и приняты как допущение. Если у вас есть текст стандарта, впишите их и отметьте профиль как полный.',
      'Для полиэтиленовых и надземных газопроводов таблицы и параметры не опубликованы. Пока их профиль пуст, участок получает только срок оценки.',
    ],
    format: 'Формат',
    yearOrDate: 'дата (31.12.1995) или год',
    betaSum: 'Сумма β (нужна 1)',
    notPublished: 'не опубликовано',
    settings: {
      version: 'Версия формата (не меняйте)',
      priceDate: 'Дата цен',
      title: 'Название профиля или источник данных',
      complete: 'Профиль полный: все веса и баллы взяты из стандарта',
      leakFact: 'Ключ фактора с числом утечек',
      number: 'Номер акта',
      organisation: 'Организация',
      normative: 'Основание (нормативные документы)',
      confirmed: 'Цены и допущения подтверждены (иначе акт помечен как проект)',
    },
    decision: (state: string) => `Решение: ${state}`,
    parametersOf: (ofPipelines: string) => `Параметры ${ofPipelines}`,
    profileOf: (ofPipelines: string) => `Профиль ${ofPipelines}`,
    prices: 'Цены по диаметрам',
    repairCosts: {
      cost1: 'Устранение утечки (СКП, СП, КПГ)',
      cost2: 'Устранение повреждения (ПИП, ДСС, ПГО)',
    } as Readonly<Record<string, string>>,
    pricesRemark:
      'Строка действует для диаметров до указанного включительно. Для пустой ячейки и для больших диаметров берётся цена с листа «Параметры».',
    groups: 'Группы факторов',
    groupsRemark: 'Ключ — короткое имя латиницей. Группа, которая не остаётся после ремонта, даёт после него 0.',
    alphaSum: 'Сумма α (нужна 1)',
    factors: 'Факторы и баллы',
    factorsRemark:
      'Ключ фактора — это и заголовок его столбца в реестре. Ключ, группу и долю пишите в первой строке фактора. Для числа: по строке на интервал, границы по возрастанию, в последней строке «свыше». Для ответа: строки «да» и «нет». Ключ вместо границы (water) задаёт балл при ответе «да» в том столбце реестра.',
    questions: 'Совместное влияние',
    questionsRemark:
      'В строке ksv — коэффициенты сочетаний по возрастанию, ниже — эталонные ответы. Для числового фактора укажите сравнение (строгое) и порог. Лишние столбцы сочетаний оставьте пустыми.',
    coefficients: 'Коэффициент совместного влияния',
    act: 'Реквизиты акта',
    actRemark: 'Чтобы задать значение для одного подразделения, скопируйте строку и впишите его название.',
    signatures: 'Кто подписывает акт',
    signaturesRemark: (max: number) =>
      `Строки без подразделения действуют для всех, у кого нет своих. Название подразделения — как в реестре. В комиссии не больше ${max} человек.`,
    methods: {
      life: 'Остаточный ресурс',
      overhaul: 'Аварийность и объём капитального ремонта',
      trunk: 'Магистральный газопровод: общие параметры',
      gazprom: 'Магистральный газопровод: методика Газпрома',
      mchs: 'Магистральный газопровод: методика МЧС',
    },
    rates: 'Остаточный ресурс: удельные потоки отказов',
  },
  {
    title: 'GASRISK template: register, parameters and profiles',
    sheets: {
      register: 'Register',
      guide: 'Guide',
      parameters: 'Parameters',
      prices: 'Prices',
      acts: 'Acts',
      methods: 'Other methods',
    },
    profileSheets: { steel: 'Steel profile', pe: 'PE profile', above: 'Above-ground profile' },
    registerTitle: 'Register of pipeline sections',
    registerRemark:
      'One row is one section. Columns with a dark heading are required; the others may be left empty or deleted. Put 0 where no damage was found, and “unknown” where an answer is not known.',
    guide: [
      'Fill in the Register sheet and have the workbook assessed: in the GASRISK pane, or with gasrisk assess book.xlsx --params book.xlsx.',
      'Change the yellow cells. Rows may be inserted into the tables. Keep the sheets of settings, the tables’ headers and the tags in square brackets: the workbook is read by them.',
      'The default prices are of 2016, for a 133 mm pipe, and prices decide the verdict. Enter your own on the Parameters sheet and, where they depend on the diameter, on the Prices sheet.',
      'The weights and scores of the steel profile’s two middle groups are not published, and are assumed. If you own the standard, type them in and mark the profile complete.',
      'No tables or parameters are published for polyethylene and above-ground pipelines. While their profile is empty, a section gets only its due date.',
    ],
    format: 'Format',
    yearOrDate: 'a date (1995-12-31) or a year',
    betaSum: 'Sum of β (must be 1)',
    notPublished: 'not published',
    settings: {
      version: 'Format version (do not change)',
      priceDate: 'Date of prices',
      title: 'The profile’s name or source',
      complete: 'The profile is complete: all weights and scores are the standard’s',
      leakFact: 'Key of the factor that counts leaks',
      number: 'Number of the Act',
      organisation: 'Organisation',
      normative: 'Basis (normative documents)',
      confirmed: 'Prices and assumptions are confirmed (otherwise the Act is marked as a draft)',
    },
    decision: (state) => `Decision: ${state}`,
    parametersOf: (ofPipelines) => `Parameters of ${ofPipelines}`,
    profileOf: (ofPipelines) => `Profile of ${ofPipelines}`,
    prices: 'Prices by diameter',
    repairCosts: { cost1: 'Repair of a leak (СКП, СП, КПГ)', cost2: 'Repair of a fault (ПИП, ДСС, ПГО)' },
    pricesRemark:
      'A row holds for diameters up to and including its own. An empty cell, and any larger diameter, takes the price on the Parameters sheet.',
    groups: 'Groups of factors',
    groupsRemark: 'A key is a short name in Latin letters. A group that does not stay after overhaul gives 0 after it.',
    alphaSum: 'Sum of α (must be 1)',
    factors: 'Factors and scores',
    factorsRemark:
      'A factor’s key also heads its column in the register. Put the key, group and weight in the factor’s first row. For a number: a row per band, edges ascending, and “beyond” in the last. For an answer: rows да (yes) and нет (no). A key in place of an edge (water) sets the score for a yes in that column of the register.',
    questions: 'Joint influence',
    questionsRemark:
      'The ksv row holds the columns’ coefficients, ascending; the reference answers stand below. For a number, give a (strict) comparison and a threshold. Leave spare columns empty.',
    coefficients: 'Joint-influence coefficient',
    act: 'Details of the Act',
    actRemark: 'To set a value for one division, copy its row and enter the division’s name.',
    signatures: 'Who signs the Act',
    signaturesRemark: (max) =>
      `Rows with no division hold for every division that has none of its own. Name a division as the register does. A commission has at most ${max} members.`,
    methods: {
      life: 'Residual life',
      overhaul: 'Accident rate and the volume of overhaul',
      trunk: 'Trunk pipeline: common parameters',
      gazprom: 'Trunk pipeline: the Gazprom method',
      mchs: 'Trunk pipeline: the МЧС method',
    },
    rates: 'Residual life: rates per damage',
  },
);

export const templateSummary = bilingual(
  'пустой реестр с параметрами и профилями для заполнения',
  'an empty register, with parameters and profiles to edit',
);
