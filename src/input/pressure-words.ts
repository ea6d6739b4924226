/** Categories of pressure as registers word them. */
import type { PressureCategory } from '../core/condition/pressure-category';
import { fold } from './cells';

const FILLER = /(газопровод[а-я]*|давлени[а-я]*|pressure|-[а-я]{1,2}(?![а-я])|[(),.])/g;
const CATEGORY = /кат(егори[а-я]*)?(?![а-я])|category/;
const HIGH = '(высок(ое|ого)|выс|в/д|high)';
const WORDINGS: readonly (readonly [PressureCategory, level: string, roman: string, figure: string])[] = [
  ['low', '(низк(ое|ого)|низк|low)', 'iv', '4'],
  ['medium', '(средн(ее|его)|средн|ср|с/д|medium)', 'iii', '3'],
  ['high2', HIGH, 'ii', '2'],
  ['high1', HIGH, 'i', '1'],
];

/** `high` is either of two categories. A figure alone is no category, as it may be a pressure. */
export function categoryIn(text: string): PressureCategory | 'high' | undefined {
  const folded = fold(text);
  const said = folded.replace(CATEGORY, ' ').replace(FILLER, ' ').replace(/ +/g, ' ').trim();
  if (new RegExp(`^${HIGH}$`).test(said)) return 'high';
  return WORDINGS.find(([, level, roman, figure]) => {
    const number = `(${roman}|${figure})`;
    const alone = CATEGORY.test(folded) ? number : roman;
    return new RegExp(`^(${level}( ${number})?|${number} ${level}|${alone})$`).test(said);
  })?.[0];
}
