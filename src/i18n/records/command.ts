/** The flags for records, and what the command tells the user to put in the parameter file. */
import { bilingual } from '../language';

export const recordHelp = {
  log: bilingual('журнал утечек, повреждений и ремонтов', 'dated log of leaks, damage and repairs'),
  surveys: bilingual('результаты шурфовых и других обследований', 'pit and other surveys'),
  acts: bilingual('журнал прежних актов', 'journal of earlier Acts'),
  previous: bilingual(
    'книга сети с прежней оценкой, для сравнения',
    'network workbook of an earlier assessment, to compare with',
  ),
  logFrom: bilingual(
    'дата, с которой журнал полон; по умолчанию его первая дата',
    'date from which the log is complete; its first date by default',
  ),
};

export const recordCommandText = bilingual(
  {
    addTo: (file: string) => `Допишите в файл параметров ${file}:`,
    create: (file: string) => `Создайте файл параметров, например ${file}, и передайте его флагом --params:`,
    norms: (norms: string) => `На месте каждого «?» в norms укажите норму вашей организации: ${norms}.`,
    events:
      'На месте каждого «?» в events укажите одно из слов: skp (СКП, СП или КПГ), pip (ПИП, ДСС или ПГО), overhaul (капитальный ремонт всего участка), other (в расчёт не входит).',
    inWorkbook: 'В шаблоне и в книге сети для этого есть строки на листах настроек.',
    giveLog: 'Укажите его флагом --log.',
    logFromAlone: 'Флаг --log-from относится к журналу, а журнала нет. Укажите его флагом --log.',
  },
  {
    addTo: (file) => `Add to the parameter file ${file}:`,
    create: (file) => `Create a parameter file, such as ${file}, and pass it with --params:`,
    norms: (norms) => `In place of each “?” in norms put your company’s norm: ${norms}.`,
    events:
      'In place of each “?” in events put one of: skp (СКП, СП or КПГ), pip (ПИП, ДСС or ПГО), overhaul (of the whole section), other (not counted).',
    inWorkbook: 'A template and a network workbook have rows for this on their sheets of settings.',
    giveLog: 'Give it with --log.',
    logFromAlone: '--log-from is about a log, and there is none. Give it with --log.',
  },
);
