import type { ParameterTerms } from '../condition/parameters';
import type { Lang } from '../language';
import { lifeParameterTerms } from '../life/terms';
import { overhaulParameterTerms } from '../overhaul/terms';
import { trunkParameterTerms } from '../trunk/parameters';

/** The wording of a parameter of any method but the assessment of condition. */
export function methodTerms(method: string, key: string, lang: Lang): ParameterTerms {
  if (method === 'life') return lifeParameterTerms[lang][key as keyof typeof lifeParameterTerms.ru];
  if (method === 'overhaul') return overhaulParameterTerms[lang][key as keyof typeof overhaulParameterTerms.ru];
  return trunkParameterTerms(key as Parameters<typeof trunkParameterTerms>[0], lang);
}
