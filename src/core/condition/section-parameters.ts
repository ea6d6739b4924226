import { Refusal } from '../refusal';
import { forComparison } from './comparison';
import { MEASURE_LIMITS } from './facts';
import { checkConditionParameters, PARAMETER_KEYS, type Parameters } from './parameters';
import { hasTables, type PriceBand, type Profile } from './profile';
import { bringsOwnScores, type Section } from './section';

export function priceBandOf({ facts: { diameter } }: Section, { priceBands }: Profile): PriceBand | undefined {
  if (priceBands.length === 0) return undefined;
  if (typeof diameter !== 'number') {
    throw new Refusal({ code: 'missing', key: 'diameter', limits: MEASURE_LIMITS.diameter });
  }
  return priceBands.find((band) => forComparison(diameter) <= band.upTo);
}

/**
 * The parameters in force: the section's own, over the prices for its diameter, over the profile's.
 * Refuses with everything that the profile still lacks for this section.
 */
export function parametersFor(section: Section, profile: Profile): Parameters {
  const band = priceBandOf(section, profile);
  const given =
    band || section.parameters ? { ...profile.parameters, ...band?.prices, ...section.parameters } : profile.parameters;
  if (section.parameters) checkConditionParameters(given);
  const missing: string[] = PARAMETER_KEYS.filter((key) => given[key] === undefined);
  if (!hasTables(profile) && !bringsOwnScores(section)) missing.unshift('tables');
  if (missing.length > 0) throw new Refusal({ code: 'profile-incomplete', kind: profile.kind, missing });
  return given as Parameters;
}
