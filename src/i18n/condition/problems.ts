import type { ConditionProblem } from '../../core/condition/problems';
import { formatDate, formatNumber, formatRounded } from '../format';
import { bilingual, type Wording } from '../language';
import { groupName, kindTerms } from './terms';

const listMissing = (missing: readonly string[], tables: string): string =>
  missing.map((key) => (key === 'tables' ? tables : key)).join(', ');

export const conditionProblemText = bilingual<Wording<ConditionProblem>>(
  {
    'wall-too-thick': ({ key, value, diameter, max }) =>
      `${key}: задано ${formatNumber(value, 'ru')}; при диаметре ${formatNumber(diameter, 'ru')} мм допустимо не больше ${formatRounded(max, 2, 'ru')} мм (треть диаметра).`,
    'profile-incomplete': ({ kind, missing }) =>
      `Для ${kindTerms.ru[kind].ofPipelines} методика опубликована не полностью. Заполните в профиле ${kind}: ${listMissing(missing, 'таблицы факторов и совместного влияния (или bgp, ksv и bgpAfter участка)')}.`,
    'weights-sum': ({ group, total, tolerance }) =>
      `Сумма долей ${group === undefined ? 'групп' : `факторов в группе «${groupName({ key: group }, 'ru')}»`} равна ${formatRounded(total, 6, 'ru')}; допустимо: 1 ± ${formatNumber(tolerance, 'ru')}.`,
    'bands-open-end': ({ key }) => `${key}: без верхней границы должен быть последний интервал, и только он.`,
    'fact-type-clash': ({ key }) => `${key}: в профиле это и число, и ответ да/нет; допустимо что-то одно.`,
    'reference-width': ({ key, found, expected }) =>
      `${key}: эталонных ответов ${found}, а коэффициентов ${expected}; их должно быть поровну.`,
    'too-many-unknown': ({ count, max }) => `Ответов «нет данных»: ${count}; допустимо не больше ${max}.`,
    'assessed-before-commissioning': ({ key, value, commissioned }) =>
      `${key}: задано ${formatDate(value, 'ru')}; оценка не может быть раньше ввода в эксплуатацию (${formatDate(commissioned, 'ru')}).`,
    'zero-risk': () => 'При таких баллах и параметрах риск равен нулю или слишком велик для расчёта. Проверьте их.',
    'ratio-unreachable': ({ ratio, max }) =>
      `Отношение рисков ${formatNumber(ratio, 'ru')} не достигается ни при какой балльной оценке от 0 до ${max}.`,
  },
  {
    'wall-too-thick': ({ key, value, diameter, max }) =>
      `${key}: ${formatNumber(value, 'en')} given; at a diameter of ${formatNumber(diameter, 'en')} mm at most ${formatRounded(max, 2, 'en')} mm is allowed (a third of it).`,
    'profile-incomplete': ({ kind, missing }) =>
      `The method is not fully published for ${kindTerms.en[kind].ofPipelines}. Fill in, in the ${kind} profile: ${listMissing(missing, 'the factor and joint-influence tables (or the section’s bgp, ksv and bgpAfter)')}.`,
    'weights-sum': ({ group, total, tolerance }) =>
      `The weights of ${group === undefined ? 'the groups' : `the factors in “${groupName({ key: group }, 'en')}”`} sum to ${formatRounded(total, 6, 'en')}; allowed: 1 ± ${formatNumber(tolerance, 'en')}.`,
    'bands-open-end': ({ key }) => `${key}: the last band, and only it, must have no upper edge.`,
    'fact-type-clash': ({ key }) => `${key}: the profile uses it both as a number and as yes/no; only one is allowed.`,
    'reference-width': ({ key, found, expected }) =>
      `${key}: ${found} reference answers for ${expected} coefficients; there must be as many of each.`,
    'too-many-unknown': ({ count, max }) => `${count} answers are unknown; at most ${max} are allowed.`,
    'assessed-before-commissioning': ({ key, value, commissioned }) =>
      `${key}: ${formatDate(value, 'en')} given; an assessment cannot come before commissioning (${formatDate(commissioned, 'en')}).`,
    'zero-risk': () => 'With these scores and parameters the risk is zero or too large to compute. Check them.',
    'ratio-unreachable': ({ ratio, max }) =>
      `No score from 0 to ${max} gives a risk ratio of ${formatNumber(ratio, 'en')}.`,
  },
);
