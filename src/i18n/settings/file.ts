/** What is said of a parameter file. */
import { bilingual } from '../language';

/** The names of single settings, for saying which of them differ. */
export const differenceText = bilingual(
  {
    none: 'не задано',
    upTo: (diameter: string) => `диаметр до ${diameter} мм`,
    bands: 'баллы',
    question: 'совместное влияние',
    approver: 'Утверждает',
    commission: 'Комиссия',
    blanks: 'Пустые ответы в реестре',
    blankChoices: { favourable: 'благоприятные', unknown: 'неизвестные' },
    ignored: 'не читать',
    inverted: 'ответ наоборот',
    column: (heading: string) => `столбец ${heading}`,
    tables: {
      register: 'Реестр',
      lifeSections: 'Участки для расчёта ресурса',
      failures: 'Наработки до отказа',
      buildings: 'Здания',
      scores: 'Баллы магистрального газопровода',
      log: 'Журнал',
      surveys: 'Обследования',
      acts: 'Прежние акты',
    },
  },
  {
    none: 'not set',
    upTo: (diameter) => `diameter up to ${diameter} mm`,
    bands: 'scores',
    question: 'joint influence',
    approver: 'Approved by',
    commission: 'Commission',
    blanks: 'Empty answers in a register',
    blankChoices: { favourable: 'favourable', unknown: 'unknown' },
    ignored: 'do not read',
    inverted: 'the answer is reversed',
    column: (heading) => `column ${heading}`,
    tables: {
      register: 'Register',
      lifeSections: 'Sections for residual life',
      failures: 'Times to failure',
      buildings: 'Buildings',
      scores: 'Scores of a trunk pipeline',
      log: 'Log',
      surveys: 'Surveys',
      acts: 'Earlier Acts',
    },
  },
);

/** What the command says of the settings that it uses. */
export const inForceText = bilingual(
  {
    own: (workbook: string) => `Настройки взяты из книги ${workbook}.`,
    leftBehind: (file: string) =>
      `В ${file} — реестр из книги сети, но без её настроек, и действуют встроенные цены. Укажите ту книгу в --params.`,
    overridden: (params: string, workbook: string) =>
      `${params} меняет настройки книги ${workbook}. Отличия (в книге → в расчёте):`,
    more: (count: number) => `и ещё ${count}`,
    unreadable: (workbook: string, cause: string) => `Настройки книги ${workbook} не прочитаны: ${cause}`,
    correct: 'Исправьте книгу или задайте цены и другие настройки флагом --params.',
    instead: (params: string) => `Действуют настройки из ${params}.`,
    otherDate: (was: string, now: string, flag: string) =>
      `Книга рассчитана на ${was}, а эта оценка — на ${now}. Чтобы повторить прежнюю, добавьте --as-of ${flag}.`,
  },
  {
    own: (workbook) => `The settings are those of the workbook ${workbook}.`,
    leftBehind: (file) =>
      `${file} is the register of a network workbook without its settings, so the built-in prices are in force. Give that workbook as --params.`,
    overridden: (params, workbook) =>
      `${params} changes the settings of the workbook ${workbook}. They differ (workbook → used):`,
    more: (count) => `and ${count} more`,
    unreadable: (workbook, cause) => `The settings of the workbook ${workbook} cannot be read: ${cause}`,
    correct: 'Correct the workbook, or give the prices and other settings with --params.',
    instead: (params) => `The settings of ${params} are in force.`,
    otherDate: (was, now, flag) =>
      `The workbook was assessed as of ${was}, and this assessment is as of ${now}. To repeat that one, add --as-of ${flag}.`,
  },
);

/** Why a file cannot be used. Values arrive already quoted. */
export const settingsText = bilingual(
  {
    noVersion: (version: number) => `Не указана версия формата; добавьте "version": ${version}.`,
    version: (found: string, version: number) =>
      `Версия формата (version) ${found} неизвестна; эта версия GASRISK читает форматы с 1 по ${version}.`,
    unknownKey: (place: string) => `${place}: неизвестный ключ.`,
    wrongValue: (place: string, value: string, allowed: string) => `${place}: задано ${value}; допустимо: ${allowed}.`,
    tooManySignatures: (place: string, max: number) =>
      `${place}: на странице акта помещается не больше ${max} подписей.`,
    types: {
      string: 'текст в кавычках',
      number: 'число',
      boolean: 'true или false',
      date: 'дата, например "2026-01-31"',
      Array: 'список в квадратных скобках',
      Object: 'объект в фигурных скобках',
    } as Readonly<Record<string, string>>,
    factKey: (key: string) =>
      `Ключ фактора ${key} не подходит: нужны латинские буквы, цифры или _, первая — буква, и ключ не должен повторять параметр, результат или другой столбец реестра, даже в другом регистре.`,
  },
  {
    noVersion: (version) => `The format’s version is not stated; add "version": ${version}.`,
    version: (found, version) => `Format version ${found} is unknown; this GASRISK reads formats 1 to ${version}.`,
    unknownKey: (place) => `${place}: unknown key.`,
    wrongValue: (place, value, allowed) => `${place}: ${value} given; allowed: ${allowed}.`,
    tooManySignatures: (place, max) => `${place}: the Act’s page holds at most ${max} signatures.`,
    types: {
      string: 'text in quotes',
      number: 'a number',
      boolean: 'true or false',
      date: 'a date, such as "2026-01-31"',
      Array: 'a list in square brackets',
      Object: 'an object in braces',
    },
    factKey: (key) =>
      `The factor key ${key} will not do: it needs Latin letters, digits or _, a letter first, and must not repeat a parameter, a result or another register column, even in another case.`,
  },
);

export const futurePrices = bilingual(
  (date: string, latest: string) => `Дата цен ${date} ещё не наступила; допустимо: не позже ${latest}.`,
  (date, latest) => `The date of prices, ${date}, is in the future; allowed: up to ${latest}.`,
);
