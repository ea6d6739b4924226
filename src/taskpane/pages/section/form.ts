import { factsOf } from '../../../core/condition/facts';
import { PARAMETER_KEYS } from '../../../core/condition/parameters';
import type { PriceBand, Profile } from '../../../core/condition/profile';
import { Refusal } from '../../../core/refusal';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { factTerms, lookUp, overrideNames } from '../../../i18n/condition/terms';
import { describeProblem } from '../../../i18n/errors';
import type { Lang } from '../../../i18n/language';
import { sectionText } from '../../../i18n/condition/pane';
import { fieldText } from '../../../i18n/common/pane';
import { OWN, refusedKey, type Draft, type Reading } from './draft';

/** What every part of the section form is given. */
export interface Form {
  readonly draft: Draft;
  readonly profile: Profile;
  /** The company's prices for the section's diameter. */
  readonly band: PriceBand | undefined;
  readonly reading: Reading;
  edit(change: (draft: Draft) => Draft): void;
  /** Puts another draft in the form, and shows `message` with a way back. */
  replace(draft: Draft, message: string): void;
}

/** The name of the field with this key; none if the form has no such field. */
export function fieldName(key: string, profile: Profile, lang: Lang): string | undefined {
  const fact = factsOf(profile).find((spec) => spec.key === key);
  if (fact) return factTerms(fact, lang).short;
  const parameter = PARAMETER_KEYS.find((known) => known === key || OWN + known === key);
  if (parameter) return parameterTerms(parameter, profile.kind, lang).name;
  return lookUp({ ...sectionText[lang].fields, ...overrideNames[lang] }, key);
}

/** What the method has against this field, given the others. */
export function refusalAt(key: string, reading: Reading, lang: Lang): string | undefined {
  const { refusal } = reading;
  if (!(refusal instanceof Refusal) || refusedKey(reading) !== key) return undefined;
  return describeProblem(refusal.problem, lang, fieldText[lang].error);
}

/** Brings a field or the result into view and gives it the focus. */
export function goTo(key: string): void {
  const name = CSS.escape(key);
  const target = document.querySelector<HTMLElement>(`#page-section :is([name=${name}], [data-name=${name}])`);
  target?.closest('details')?.setAttribute('open', '');
  (target?.querySelector('input') ?? target)?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: key === 'result' ? 'start' : 'center' });
}
