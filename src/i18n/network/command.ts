import { bilingual } from '../language';

export const assessHelp = {
  summary: bilingual(
    'оценить все участки реестра: ранжирование, график оценок, план ремонта',
    'assess every section of a register: ranking, schedule, overhaul plan',
  ),
  budget: bilingual('бюджет капитального ремонта, руб.', 'budget for overhaul, in roubles'),
};

export const assessText = bilingual(
  {
    assessing: 'Оценка участков',
    assessed: (count: string, date: string) => `Оценено участков: ${count}, на ${date}.`,
    leftOut: (count: string) => `Строк с ошибками: ${count}.`,
    unscored: (count: string) => `Без оценки, пока не заполнены таблицы их вида: ${count}.`,
    moreProblems: (count: string) => `…и ещё ${count}: полный список даёт флаг --json.`,
    worst: 'Первые по рангу',
  },
  {
    assessing: 'Assessing sections',
    assessed: (count, date) => `Sections assessed: ${count}, as of ${date}.`,
    leftOut: (count) => `Rows with errors: ${count}.`,
    unscored: (count) => `Not assessed until the tables of their kind are filled in: ${count}.`,
    moreProblems: (count) => `…and ${count} more: --json lists them all.`,
    worst: 'First by rank',
  },
);
