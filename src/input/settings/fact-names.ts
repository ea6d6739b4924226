/** Where a cell of a profile points to a fact, a built-in one stands under its name, so that no key prints. */
import { factTerms } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { FACT_WORDINGS } from '../fact-headings';
import { FACT_KEY } from './checks';
import { isWorded } from './tables';

/** A name that could pass for someone's own key is not used. */
export function factLabel(key: string, lang: Lang): string {
  const { short } = factTerms({ key }, lang);
  return FACT_KEY.test(short) ? key : short;
}

/** A key is taken as it is, and so is any text that names no built-in fact. */
export function factKeyOf(text: string): string {
  if (FACT_KEY.test(text)) return text;
  return Object.keys(FACT_WORDINGS).find((key) => isWorded(text, (lang) => factLabel(key, lang))) ?? text;
}
