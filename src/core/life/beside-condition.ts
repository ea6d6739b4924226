/** Residual life for a section of the main register, and how it compares with that section's state. */
import { numberFact } from '../condition/facts';
import type { Section } from '../condition/section';
import { severityOf, type State } from '../condition/state';
import type { LifeSection } from './assess';
import type { ByDamage } from './rates';
import type { LifeVerdict } from './weibull';

/**
 * The section as this method sees it, or undefined for a kind that it does not cover. A built-up area is a
 * settlement. An answer that is unknown or not given counts as yes, which gives the shorter life.
 */
export function lifeSectionOf({ id, place, kind, facts }: Section, counts: ByDamage): LifeSection | undefined {
  if (kind !== 'steel') return undefined;
  return {
    id,
    place,
    diameter: numberFact(facts, 'diameter'),
    wall: numberFact(facts, 'wall'),
    inSettlement: facts.builtUp !== false,
    corrosive: facts.corrosive !== false,
    stray: facts.stray !== false,
    ...counts,
  };
}

/** The mildest state in which Р 2.11-2016 no longer simply lets the pipeline run until its next assessment. */
export const FIRST_ALARMING_STATE: State = 'inoperable';

/** Which method alone raises the alarm. */
export type Disagreement = 'life-stricter' | 'state-stricter';

/** The methods disagree when one of them lets the pipeline run on and the other does not. */
export function disagreementOf(state: State, verdict: LifeVerdict): Disagreement | undefined {
  const stateAlarms = severityOf(state) >= severityOf(FIRST_ALARMING_STATE);
  if (stateAlarms === (verdict === 'needed')) return undefined;
  return stateAlarms ? 'state-stricter' : 'life-stricter';
}
