/** Errors for a reader who sees labels, not keys: the user of the pane, or of the sheets of settings. */
import { PARAMETER_KEYS } from '../core/condition/parameters';
import { Refusal } from '../core/refusal';
import { parameterTerms } from './condition/parameters';
import { factTerms, lookUp, overrideNames } from './condition/terms';
import { describeError, describeProblem } from './errors';
import { quoteValue } from './format';
import type { Lang } from './language';
import { lifeParameterTerms } from './life/terms';
import { overhaulParameterTerms } from './overhaul/terms';
import { trunkParameterTerms } from './trunk/parameters';
import { ASCENDING } from '../core/trunk/parameters';

const ORDERED_IN_TRUNK = Object.values(ASCENDING).flat();

/** A key that has no name is the user's own, such as that of a company's factor. */
function nameOf(key: string, lang: Lang): string {
  const [condition, trunk] = [PARAMETER_KEYS.find((own) => own === key), ORDERED_IN_TRUNK.find((own) => own === key)];
  const terms =
    lookUp(overhaulParameterTerms[lang], key) ??
    lookUp(lifeParameterTerms[lang], key) ??
    (condition && parameterTerms(condition, 'steel', lang)) ??
    (trunk && trunkParameterTerms(trunk, lang));
  const fact = factTerms({ key }, lang).short;
  const name = fact === key ? (terms?.name ?? lookUp(overrideNames[lang], key)) : fact;
  return name === undefined ? key : quoteValue(name, lang);
}

/** These quote a key that the user typed. */
export const isAboutKey = ({ problem: { code } }: Refusal): boolean =>
  code === 'unknown-key' || code === 'repeated-key';

/** As `describeError`, with the name of each quantity in place of its key. */
export function describeByName(error: unknown, lang: Lang): string {
  if (!(error instanceof Refusal && 'key' in error.problem) || isAboutKey(error)) return describeError(error, lang);
  const names = error.problem.key.split(', ').map((key) => nameOf(key, lang));
  return describeProblem(error.problem, lang, names.join(', '));
}
