/** What every command says: its common flags, the frame of its help, and its usage and file errors. */
import { bilingual } from '../language';

export const commonHelp = {
  program: bilingual(
    'Оценка технического состояния газопроводов и риска их эксплуатации.',
    'Assesses the condition of gas pipelines and the risk of running them.',
  ),
  help: bilingual('показать справку', 'show help'),
  version: bilingual('показать версию', 'show the version'),
  lang: bilingual('язык сообщений и листов; по умолчанию ru', 'language of messages and sheets; ru by default'),
  out: bilingual('записать книгу .xlsx в этот файл', 'write the .xlsx workbook to this file'),
  force: bilingual('заменить существующий файл', 'replace an existing file'),
  json: bilingual('вывести результат в JSON', 'print the result as JSON'),
  params: bilingual(
    'файл параметров: заполненный шаблон, книга сети или JSON',
    'parameter file: an edited template, a network workbook, or JSON',
  ),
  sheet: bilingual('читать только этот лист книги', 'read only this sheet of the workbook'),
  columns: bilingual('файл JSON: заголовок столбца → ключ', 'JSON file of column heading to key'),
  reading: bilingual(
    'показать, как прочитаны все листы, столбцы и строки',
    'show how every sheet, column and row was read',
  ),
  blanks: bilingual(
    'читать пустые ячейки как благоприятные (favourable) или пустые ответы как «нет данных» (unknown)',
    'read blank cells as favourable, or blank answers as unknown',
  ),
  asOf: bilingual('дата оценки; по умолчанию сегодня', 'date of the assessment; today by default'),
  style: bilingual(
    'формулы Excel (native, по умолчанию) или только значения (values)',
    'Excel formulas (native, the default) or values only',
  ),
  register: bilingual('реестр участков: .xlsx, .xls, .ods или CSV', 'register of sections: .xlsx, .xls, .ods or CSV'),
};

/** Keyed by the words of commander, which lays the help out. */
export const helpTitles = bilingual<Readonly<Record<string, string>>>(
  {
    'Usage:': 'Вызов:',
    'Arguments:': 'Аргументы:',
    'Options:': 'Флаги:',
    'Global Options:': 'Общие флаги:',
    'Commands:': 'Команды:',
  },
  {},
);

export const helpFooter = bilingual(
  '\nСправка по команде: gasrisk КОМАНДА --help. Help in English: gasrisk --help --lang en',
  '\nHelp on a command: gasrisk COMMAND --help --lang en',
);

export const usageText = bilingual(
  {
    unknownCommand: (name: string) => `Неизвестная команда ${name}.`,
    unknownOption: (name: string) => `У этой команды нет флага ${name}.`,
    missingArgument: (name: string) => `Не указан аргумент ${name}.`,
    optionMissingArgument: (name: string) => `После флага ${name} нужно значение.`,
    excessArguments: () => 'Лишние аргументы. Имя файла с пробелами возьмите в кавычки.',
    suggestion: (names: string) => `Возможно, имелось в виду: ${names}.`,
    seeHelp: (command: string) => `Справка: ${command} --help`,
    missingFlag: (name: string) => `Не указан обязательный флаг ${name}.`,
    repeatedFlag: (name: string) => `Флаг ${name} указан дважды; оставьте одно значение.`,
    notIsoDate: (name: string, value: string) => `${name}: задано ${value}; допустимо: дата вида 2026-12-31.`,
    otherExtension: (name: string, value: string, extension: string) =>
      `${name}: задано ${value}; допустимо: имя файла с расширением ${extension}.`,
  },
  {
    unknownCommand: (name) => `Unknown command ${name}.`,
    unknownOption: (name) => `This command has no flag ${name}.`,
    missingArgument: (name) => `The argument ${name} is missing.`,
    optionMissingArgument: (name) => `The flag ${name} needs a value.`,
    excessArguments: () => 'Too many arguments. Put quotes round a file name that has spaces.',
    suggestion: (names) => `Did you mean ${names}?`,
    seeHelp: (command) => `Help: ${command} --help --lang en`,
    missingFlag: (name) => `The required flag ${name} is missing.`,
    repeatedFlag: (name) => `The flag ${name} is given twice; keep one value.`,
    notIsoDate: (name, value) => `${name}: ${value} given; allowed: a date such as 2026-12-31.`,
    otherExtension: (name, value, extension) =>
      `${name}: ${value} given; allowed: a file name that ends in ${extension}.`,
  },
);

export const commandFileText = bilingual(
  {
    exists: (file: string) => `Файл ${file} уже существует и оставлен как есть. Чтобы заменить его, добавьте --force.`,
    readOnly: (file: string) => `Файл ${file} защищён от записи и оставлен как есть. Укажите другое имя.`,
    locked: (lock: string) =>
      `В эту папку сейчас пишет другой запуск. Ничего не записано. Дождитесь его; если он оборвался, удалите ${lock}.`,
    isInput: (file: string) => `Файл ${file} содержит исходные данные, и заменить его нельзя. Укажите другое имя.`,
    notAFile: (file: string) => `${file} — папка или устройство, а нужен файл.`,
    cannotRead: (file: string, cause: string) => `Не удалось прочитать ${file}: ${cause}.`,
    cannotWrite: (file: string, cause: string) => `Не удалось записать ${file}: ${cause}.`,
    reading: (file: string) => `Чтение ${file}`,
    writing: (file: string) => `Запись ${file}`,
    written: (file: string) => `Записан файл ${file}`,
    interrupted: 'Прервано. Недописанные файлы удалены.',
  },
  {
    exists: (file) => `The file ${file} already exists and is left as it is. Add --force to replace it.`,
    readOnly: (file) => `The file ${file} is read-only and is left as it is. Give another name.`,
    locked: (lock) =>
      `Another run is writing to this folder. Nothing was written. Wait for it; if it was cut off, delete ${lock}.`,
    isInput: (file) => `The file ${file} is an input and cannot be replaced. Give another name.`,
    notAFile: (file) => `${file} is a folder or a device, not a file.`,
    cannotRead: (file, cause) => `Cannot read ${file}: ${cause}.`,
    cannotWrite: (file, cause) => `Cannot write ${file}: ${cause}.`,
    reading: (file) => `Reading ${file}`,
    writing: (file) => `Writing ${file}`,
    written: (file) => `Wrote ${file}`,
    interrupted: 'Interrupted. Unfinished files were removed.',
  },
);

/** How the tables were read, in one line. */
export const readingSummaryText = bilingual(
  {
    line: (rows: string, leftOut: string) =>
      `Прочитано строк: ${rows}.${leftOut && ` Не использовано: ${leftOut}.`} Подробно: --reading.`,
    table: 'таблица',
    sheets: 'листов',
    columns: 'столбцов',
    rows: 'строк с заголовками, итогами и подписями',
  },
  {
    line: (rows, leftOut) => `Rows read: ${rows}.${leftOut && ` Not used: ${leftOut}.`} In full: --reading.`,
    table: 'table',
    sheets: 'sheets',
    columns: 'columns',
    rows: 'rows of titles, totals and signatures',
  },
);

/** By the code of the system's error. */
export const systemCauses = bilingual(
  {
    ENOENT: 'такого файла или папки нет',
    EISDIR: 'это папка, а нужен файл',
    EACCES: 'нет прав доступа',
    EPERM: 'нет прав доступа, или файл открыт в другой программе',
    EBUSY: 'файл открыт в другой программе',
    ENOSPC: 'на диске нет места',
    EROFS: 'диск доступен только для чтения',
    ENOTDIR: 'на месте папки в этом пути стоит файл',
    EEXIST: 'на месте папки в этом пути стоит файл',
    ENAMETOOLONG: 'имя слишком длинное',
  },
  {
    ENOENT: 'no such file or folder',
    EISDIR: 'this is a folder, and a file is needed',
    EACCES: 'access is denied',
    EPERM: 'access is denied, or the file is open in another program',
    EBUSY: 'the file is open in another program',
    ENOSPC: 'the disk is full',
    EROFS: 'the disk is read-only',
    ENOTDIR: 'a file stands where this path needs a folder',
    EEXIST: 'a file stands where this path needs a folder',
    ENAMETOOLONG: 'the name is too long',
  },
);

export const progressText = bilingual({ of: 'из' }, { of: 'of' });
