/** The notes that a section gets from its records, and the questions about the years behind them. */
import type { State } from '../../core/condition/state';
import type { EarlierState, RecordNote } from '../../core/records/history';
import type { Silence } from '../../core/records/silences';
import { factSubjects, factTerms, stateNames } from '../condition/terms';
import { formatDate, formatNumber } from '../format';
import { bilingual, type Lang } from '../language';
import { questionKindNames } from './questions';

const text = bilingual(
  {
    asked: (kinds: string) => `Вывод предварительный, пока нет ответа на вопросы: ${kinds}.`,
    partialLog: (from: string) =>
      `Участок старше журнала, который полон с ${from}: более ранних повреждений в журнале может не быть.`,
    shortLog: (from: string, to: string) =>
      `Журнал полон только с ${from} по ${to}: повреждений за другие годы в нём может не быть.`,
    silence: (rows: string, spans: string) =>
      `В журнале нет ${rows} ${spans}. Повреждений не было или записи отсутствуют? До ответа эти годы считаются пропущенными.`,
    span: (from: string, to: string) => `между ${from} и ${to}`,
    silent: {
      log: 'записей',
      skp: 'записей о сквозных повреждениях (СКП)',
      pip: 'записей о повреждениях изоляции (ПИП)',
    },
    silentDivision: (name: string) => `записей ${name ? `подразделения «${name}»` : 'об участках без подразделения'}`,
    unknownGrowth: (names: string) => `По нему нельзя определить: ${names}.`,
    conflicts: (list: string) => `Реестр расходится с записями; принято большее или неблагоприятное: ${list}.`,
    conflict: (name: string, register: string, records: string) =>
      `${name} — в реестре ${register}, по записям ${records}`,
    decisive: (names: string) =>
      `До подписания акта нужно определить: ${names}. Этих данных нет, и в расчёте взят худший случай; с ними состояние может оказаться лучше.`,
    improved: (state: string, date: string) =>
      `На ${date} состояние было «${state}», и ни капитальный ремонт, ни измерения, ни настройки улучшения не объясняют.`,
    waited:
      'По методике участок может улучшиться от одного ожидания, когда повреждения выходят из пятилетнего окна; проверьте, так ли это и не пропали ли записи.',
    reason: (reason: string) => `Обоснование комиссии: ${reason}`,
    whyMilder: (id: string, state: string, was: string) =>
      `Почему участок ${id} теперь в состоянии «${state}»? ${was} Обоснование комиссии будет напечатано в акте.`,
    yes: 'да',
    no: 'нет',
  },
  {
    asked: (kinds) => `The state is provisional until these questions are answered: ${kinds}.`,
    partialLog: (from) =>
      `The section is older than the log, which is complete from ${from}: earlier damage may be missing from it.`,
    shortLog: (from, to) =>
      `The log is complete only from ${from} to ${to}: damage of other years may be missing from it.`,
    silence: (rows, spans) =>
      `The log has no ${rows} ${spans}. Was there no damage, or are records missing? Until answered, those years count as missing.`,
    span: (from, to) => `between ${from} and ${to}`,
    silent: { log: 'rows', skp: 'rows of through damage (СКП)', pip: 'rows of coating damage (ПИП)' },
    silentDivision: (name) => `rows of ${name ? `the division “${name}”` : 'the sections with no division'}`,
    unknownGrowth: (names) => `It cannot tell: ${names}.`,
    conflicts: (list) => `The register differs from the records, and the larger or unfavourable value stands: ${list}.`,
    conflict: (name, register, records) => `${name} is ${register} in the register and ${records} by the records`,
    decisive: (names) =>
      `Before the Act is signed, find out: ${names}. For want of these data the worst case is taken; with them the state may prove milder.`,
    improved: (state, date) =>
      `On ${date} the state was “${state}”, and no overhaul, measurement or setting accounts for the improvement.`,
    waited:
      'The method lets a pipe recover by waiting, as damage leaves the five-year window; check whether it really has, and that no records were lost.',
    reason: (reason) => `The commission’s reason: ${reason}`,
    whyMilder: (id, state, was) =>
      `Why is section ${id} now “${state}”? ${was} The commission’s reason will be printed on the Act.`,
    yes: 'yes',
    no: 'no',
  },
);

export const recordNoteTitles = bilingual<Record<RecordNote['code'], string>>(
  {
    'unread-records': 'Есть открытые вопросы',
    'records-conflict': 'Реестр расходится с записями',
    'partial-log': 'Журнал охватывает не все годы',
    'decisive-unknowns': 'Нужны измерения',
    'improved-without-repair': 'Улучшение без ремонта',
  },
  {
    'unread-records': 'Open questions',
    'records-conflict': 'Register and records differ',
    'partial-log': 'Years outside the log',
    'decisive-unknowns': 'To be measured',
    'improved-without-repair': 'Improved without repair',
  },
);

export function describeSilence({ scope, spans }: Silence, lang: Lang): string {
  const words = text[lang];
  const between = spans.map(({ from, to }) => words.span(formatDate(from, lang), formatDate(to, lang)));
  return words.silence(
    typeof scope === 'string' ? words.silent[scope] : words.silentDivision(scope.division),
    between.join(', '),
  );
}

const describeEarlier = ({ state, date }: EarlierState, lang: Lang): string =>
  text[lang].improved(stateNames[lang][state], formatDate(date, lang));

export const describeImprovement = (id: string, state: State, was: EarlierState, lang: Lang): string =>
  text[lang].whyMilder(id, stateNames[lang][state], describeEarlier(was, lang));

export function describeRecordNote(note: RecordNote, lang: Lang): string {
  const words = text[lang];
  const namesOf = (keys: readonly string[]): string => keys.map((key) => factTerms({ key }, lang).short).join(', ');
  const shown = (value: number | boolean): string =>
    typeof value === 'number' ? formatNumber(value, lang) : words[value ? 'yes' : 'no'];
  const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');
  switch (note.code) {
    case 'unread-records':
      return words.asked(note.asked.map((kind) => questionKindNames[lang][kind]).join('; '));
    case 'partial-log':
      return sentences(
        note.logTo
          ? words.shortLog(formatDate(note.logFrom, lang), formatDate(note.logTo, lang))
          : words.partialLog(formatDate(note.logFrom, lang)),
        note.unknownGrowth.length > 0 && words.unknownGrowth(factSubjects(note.unknownGrowth, lang)),
      );
    case 'records-conflict':
      return words.conflicts(
        note.conflicts
          .map(({ key, register, records }) => words.conflict(namesOf([key]), shown(register), shown(records)))
          .join('; '),
      );
    case 'decisive-unknowns':
      return words.decisive(factSubjects(note.keys, lang));
    case 'improved-without-repair':
      return sentences(describeEarlier(note, lang), note.reason ? words.reason(note.reason) : words.waited);
  }
}
