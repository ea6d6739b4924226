/** The flags for records, and how the command asks its questions. */
import { bilingual } from '../language';

export const recordHelp = {
  files: bilingual(
    'другие файлы: журналы, обследования, акты, прежняя книга сети',
    'further files: logs, surveys, Acts, an earlier network workbook',
  ),
  log: bilingual('журнал утечек, повреждений и ремонтов', 'dated log of leaks, damage and repairs'),
  surveys: bilingual('результаты шурфовых и других обследований', 'pit and other surveys'),
  acts: bilingual('журнал прежних актов', 'journal of earlier Acts'),
  previous: bilingual(
    'книга сети с прежней оценкой, для сравнения',
    'network workbook of an earlier assessment, to compare with',
  ),
  questions: bilingual(
    'записать файл параметров с местом для ответа на каждый открытый вопрос',
    'write a parameter file with a place for the answer to each open question',
  ),
  logFrom: bilingual(
    'дата, с которой журнал полон; по умолчанию его первая дата',
    'date from which the log is complete; its first date by default',
  ),
};

export const recordCommandText = bilingual(
  {
    questions: (count: number) => `Открытые вопросы: ${count}`,
    howToAnswer:
      'Ответьте на листе «Вопросы» книги сети или в файле параметров: его заготовку запишет флаг --questions answers.json.',
    fillIn: (file: string) => `Впишите ответы вместо «?» в файл ${file} и передайте его флагом --params.`,
    giveLog: 'Укажите его флагом --log.',
    logFromAlone: 'Флаг --log-from относится к журналу, а журнала нет. Укажите его флагом --log.',
  },
  {
    questions: (count) => `Open questions: ${count}`,
    howToAnswer:
      'Answer on the network workbook’s sheet “Questions”, or in a parameter file: --questions answers.json writes one to fill in.',
    fillIn: (file) => `Put the answers in place of “?” in ${file}, and pass it with --params.`,
    giveLog: 'Give it with --log.',
    logFromAlone: '--log-from is about a log, and there is none. Give it with --log.',
  },
);
