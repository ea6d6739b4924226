import { PARAMETER_KEYS } from '../../core/condition/parameters';
import type { Kind } from '../../core/condition/profile';
import type { ConditionProblem } from '../../core/refusal';
import { formatDate, formatNumber, formatRounded, quoteValue } from '../format';
import { bilingual, type Lang, type Wording } from '../language';
import { parameterTerms } from './parameters';
import { groupName, kindTerms } from './terms';

/** Every refused row repeats the list, so it names only the first few. */
const MISSING_NAMED = 3;

const missingText = bilingual(
  {
    tables: 'таблицы факторов и совместного влияния (или задайте участку свои баллы и коэффициент)',
    more: (count: number) => ` и ещё параметров: ${count}`,
  },
  {
    tables: 'the factor and joint-influence tables (or give the section its own scores and coefficient)',
    more: (count) => `, and ${count} more parameters`,
  },
);

function listMissing(missing: readonly string[], kind: Kind, lang: Lang): string {
  const text = missingText[lang];
  const names = missing.slice(0, MISSING_NAMED).map((key) => {
    const parameter = PARAMETER_KEYS.find((known) => known === key);
    return parameter ? quoteValue(parameterTerms(parameter, kind, lang).name, lang) : text.tables;
  });
  return names.join(', ') + (missing.length > names.length ? text.more(missing.length - names.length) : '');
}

export const conditionProblemText = bilingual<Wording<ConditionProblem>>(
  {
    'wall-too-thick': ({ key, value, diameter, max }) =>
      `${key}: задано ${formatNumber(value, 'ru')}; при диаметре ${formatNumber(diameter, 'ru')} мм допустимо не больше ${formatRounded(max, 2, 'ru')} мм (треть диаметра).`,
    'profile-incomplete': ({ kind, missing }) =>
      `Для ${kindTerms.ru[kind].ofPipelines} методика опубликована не полностью. Заполните для них в шаблоне настроек: ${listMissing(missing, kind, 'ru')}.`,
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
      `The method is not fully published for ${kindTerms.en[kind].ofPipelines}. Fill in for them, in the template of settings: ${listMissing(missing, kind, 'en')}.`,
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
