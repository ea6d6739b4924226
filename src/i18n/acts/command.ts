import { bilingual } from '../language';

export const actsHelp = {
  summary: bilingual(
    'пакеты на подпись: акт с запиской (.docx) и Приложение 1 (.xlsx) для каждого участка',
    'signing packages: an Act with its note (.docx) and its Appendix 1 (.xlsx) for each section',
  ),
  out: bilingual('записать файлы в эту папку', 'write the files to this folder'),
  firstNumber: bilingual(
    'номер первого акта; по умолчанию следующий по журналу актов или 1',
    'number of the first Act; by default the journal’s next, or 1',
  ),
  id: bilingual(
    'только участки с этими номерами, через запятую',
    'only the sections with these ids, with commas between',
  ),
  unscored: bilingual(
    'также бланки актов для участков с записями, у которых нет профиля',
    'also blank Acts for the sections that have records and no profile',
  ),
  division: bilingual('только участки этого подразделения', 'only the sections of this division'),
  state: bilingual(
    'только участки в этих состояниях, через запятую: operable, partly-inoperable, inoperable, limit или по-русски',
    'only sections in these states, with commas between: operable, partly-inoperable, inoperable, limit',
  ),
  due: bilingual('только участки со сроком оценки в этом году', 'only sections due for assessment in this year'),
  dueBy: bilingual(
    'только участки со сроком оценки в этом году или раньше',
    'only sections due for assessment in this year or before it',
  ),
};

export const actsText = bilingual(
  {
    notAFolder: (path: string) => `${path} — файл, а нужна папка.`,
    noDivisions: 'В реестре не указаны подразделения, и отбор по --division невозможен.',
    writing: 'Составление актов',
    line: (number: string, id: string, state: string) => `№ ${number}  ${id} — ${state}`,
    written: (count: number, folder: string, next: number) =>
      `Пакетов: ${count}, в папке ${folder}. Следующий номер акта: ${next}.`,
    journal: (name: string) => `Журнал актов: «${name}». В следующий раз укажите его флагом --acts.`,
    notInJournal: (count: number) =>
      `В папке есть акты, которых нет в этом журнале: ${count}. Их журнал не был указан флагом --acts.`,
    unscored: (count: number) => `Участков без профиля: ${count}. Бланки актов для них даёт флаг --unscored.`,
    howToConfirm: 'Подтвердите их в файле параметров (--params).',
    commonCommission: (divisions: string) => `Своей комиссии нет, и в актах стоит общая: ${divisions}.`,
    numberTaken: (file: string, free: number) =>
      `В папке уже есть другой акт с одним из этих номеров: ${file}. Ничего не записано. ` +
      `Продолжите нумерацию (--first-number ${free}) или укажите другую папку.`,
    sectionTaken: (file: string, more: number) =>
      `В папке уже есть другой акт на один из этих участков: ${file}${more > 0 ? ` (и ещё ${more})` : ''}. ` +
      'Ничего не записано. Сузьте отбор, уберите прежние акты или укажите другую папку.',
  },
  {
    notAFolder: (path) => `${path} is a file, not a folder.`,
    noDivisions: 'The register names no divisions, so --division cannot choose any.',
    writing: 'Making Acts',
    line: (number, id, state) => `No. ${number}  ${id}: ${state}`,
    written: (count, folder, next) => `Packages: ${count}, in ${folder}. The next Act number is ${next}.`,
    journal: (name) => `The journal of Acts is “${name}”. Next time give it with --acts.`,
    notInJournal: (count) =>
      `Acts in the folder that this journal lacks: ${count}. Their journal was not given with --acts.`,
    unscored: (count) => `Sections with no profile: ${count}. --unscored gives blank Acts for them.`,
    howToConfirm: 'Confirm them in the parameter file (--params).',
    commonCommission: (divisions) => `No commission of their own, so their Acts name the common one: ${divisions}.`,
    numberTaken: (file, free) =>
      `The folder already has another Act with one of these numbers: ${file}. Nothing was written. ` +
      `Continue the numbering (--first-number ${free}), or give another folder.`,
    sectionTaken: (file, more) =>
      `The folder already has another Act on one of these sections: ${file}${more > 0 ? ` (and ${more} more)` : ''}. ` +
      'Nothing was written. Narrow the filters, remove the earlier Acts, or give another folder.',
  },
);
