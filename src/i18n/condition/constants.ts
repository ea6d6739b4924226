/** What an Act says when it rests on figures other than the published ones. */
import type { Assessment } from '../../core/condition/assess';
import { changedConstants } from '../../core/condition/changed-constants';
import { formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { NOTE_DECIMALS, noteText } from './notes';
import { parameterTerms } from './parameters';

export const constantsText = bilingual(
  {
    changed: (list: string) => `Изменены опубликованные значения методики.${list}`,
    parameter: (name: string, value: string, published: string) => ` ${name} — ${value} вместо ${published}.`,
    score: 'Доли, интервалы или баллы таблицы балльной оценки',
    joint: 'Ответы, пороги или коэффициенты таблицы совместного влияния',
  },
  {
    changed: (list) => `Published values of the method were changed.${list}`,
    parameter: (name, value, published) => ` ${name}: ${value} in place of ${published}.`,
    score: 'Weights, bands or scores of the score table',
    joint: 'Answers, thresholds or coefficients of the joint-influence table',
  },
);

/** A yes or no is worded as its cell holds it, which is in Russian in every workbook. */
export function constantValue(value: number | boolean, lang: Lang): string {
  return typeof value === 'number'
    ? formatRounded(value, NOTE_DECIMALS.constant, lang)
    : noteText.ru[value ? 'yes' : 'no'];
}

export function describeChangedConstants(assessment: Assessment, lang: Lang): string | undefined {
  const text = constantsText[lang];
  const { parameters, tables } = changedConstants(assessment);
  const items = parameters.map(({ key, value, published }) => {
    const { name } = parameterTerms(key, assessment.profile.kind, lang);
    return text.parameter(name, constantValue(value, lang), constantValue(published, lang));
  });
  items.push(...tables.map((key) => ` ${text[key]}.`));
  return items.length > 0 ? text.changed(items.join('')) : undefined;
}
