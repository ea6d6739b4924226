/** What a network workbook adds to the sheets of settings. */
import { factsOf } from '../../core/condition/facts';
import type { Profile } from '../../core/condition/profile';
import { itemAt } from '../../core/lists';
import { factTerms, withUnit, type FactTerms } from '../condition/terms';
import { bilingual, type Lang } from '../language';
import { registerSheetText } from './register';

export const tablesText = bilingual(
  {
    parametersTitle: 'Цены и параметры расчёта',
    hidden:
      'Таблицы баллов, словарь событий и столбцов, другие методы и проверки стоят на скрытых листах. Чтобы открыть такой лист, щёлкните правой кнопкой по ярлыку любого листа и выберите «Показать».',
    asOf: 'Дата оценки',
    checks: 'Контроль',
    answers: (kind: string) => `Эталонные сочетания по строкам, 1 — да, 0 — нет: ${kind}`,
    above: (fact: string) => `${fact}: больше порога`,
    below: (fact: string) => `${fact}: меньше порога`,
    orElse: (question: string, fact: string) => `${question}, или ${fact}`,
  },
  {
    parametersTitle: 'Prices and parameters of the calculation',
    hidden:
      'The tables of scores, the vocabulary of events and columns, the other methods and the checks are on hidden sheets. To open one, right-click any sheet’s tab and choose Unhide.',
    asOf: 'Date of assessment',
    checks: 'Control',
    answers: (kind) => `Reference combinations in rows, 1 for yes and 0 for no: ${kind}`,
    above: (fact) => `${fact}: above the threshold`,
    below: (fact) => `${fact}: below the threshold`,
    orElse: (question, fact) => `${question}, or ${fact}`,
  },
);

/** The heading of a question's answer in the register. */
export function questionName(profile: Profile, index: number, lang: Lang): string {
  const text = tablesText[lang];
  const question = itemAt(profile.questions, index);
  const termsOf = (key: string): FactTerms =>
    factTerms(factsOf(profile).find((fact) => fact.key === key) ?? { key }, lang);
  const { short, unit } = question.name === undefined ? termsOf(question.key) : factTerms(question, lang);
  const asked = question.test ? text[question.test.is](withUnit(short, unit)) : short;
  const whole = question.or === undefined ? asked : text.orElse(asked, termsOf(question.or).short);
  return `${registerSheetText[lang].answer(index + 1)}. ${whole}`;
}
