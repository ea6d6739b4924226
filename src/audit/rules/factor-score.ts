/** The score that a factor's own list of bands gives for what is known of the section. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { forComparison } from '../../core/condition/comparison';
import { factorScore } from '../../core/condition/score';
import { parseNumber } from '../../input/cells';
import { numberAt, type Figure } from '../figure';
import { answerAt } from '../find/joint-table';
import type { FoundBand, FoundFactor } from '../find/score-table';
import { textAt, type Spot } from '../spot';
import { answerOfLabel } from '../vocabulary';
import { answerOfFact, factSpot, type Scope } from './scope';

export const numbersIn = (label: string): number[] =>
  (label.match(/\d+(?:[.,]\d+)?/g) ?? []).map((text) => parseNumber(text) ?? NaN);

const WATER = /вода под|water under/;

/** "до 0,1", "свыше 0,1 до 0,5", "от 1 до 2", "свыше 10", "нет". A band includes its upper edge. */
export function intervalOfLabel(label: string): ((value: number) => boolean) | undefined {
  const [first, second] = numbersIn(label);
  if (first === undefined) return /^(нет|отсутств)/.test(label) ? (value) => value === 0 : undefined;
  const isAbove = /^от /.test(label)
    ? (value: number): boolean => value >= first
    : (value: number): boolean => value > first;
  if (second !== undefined) return (value) => isAbove(value) && value <= second;
  if (/^до /.test(label)) return (value) => value <= first;
  return /^(св|более|больше|>)/.test(label) ? isAbove : undefined;
}

/** The bands that hold the value: two on an edge that the printed bands share. */
function bandsHolding(bands: readonly FoundBand[], value: number): FoundBand[] {
  const withEdges = bands.filter(({ edge }) => edge);
  if (withEdges.length === 0) return bands.filter(({ label }) => intervalOfLabel(label)?.(value));
  return withEdges.filter(({ edge }) => edge && value <= (numberAt(edge) ?? Infinity)).slice(0, 1);
}

function bandsThatApply(scope: Scope, { bands }: FoundFactor, key?: string): FoundBand[] {
  const fact = factSpot(scope, key);
  if (!fact) return [];
  // A banded factor of ours may end with a row for a yes/no fact that overrules the bands.
  const special = bands.find((band) => WATER.test(band.label) || (!band.edge && bands.some(({ edge }) => edge)));
  if (special) {
    const overrule = factSpot(scope, WATER.test(special.label) ? 'water' : special.label);
    if (!overrule) return [];
    if (answerAt(overrule)) return [special];
  }
  const value = numberAt(fact);
  if (value !== undefined) return bandsHolding(bands, forComparison(value));
  const answer = answerAt(fact);
  return answer === undefined ? [] : bands.filter(({ label }) => answerOfLabel(label) === answer);
}

/** A value for a state that is given as a number, as yes or no, or as the label of a band. */
function valueOfState(spot: Spot, isNumber: boolean): number | boolean | undefined {
  if (!isNumber) return answerOfFact(spot);
  const [label, number] = [textAt(spot), numberAt(spot)];
  if (number !== undefined) return number;
  const edges = numbersIn(label);
  const probes = edges.length > 0 ? [...edges.slice(-1), ...edges.map((edge) => edge + 1)] : [0];
  return probes.find((value) => intervalOfLabel(label)?.(value));
}

/**
 * Checks b of a table that lists no bands against the published ones. The other groups have no known scores, so a
 * favourable state that scores, or an unfavourable one that does not, is only pointed out.
 */
function checkAgainstPublished(scope: Scope, { states }: FoundFactor, key: string | undefined, score: Figure): boolean {
  const group = STEEL.groups.find(({ factors }) => factors.some((factor) => factor.key === key));
  const factor = group?.factors.find((candidate) => candidate.key === key);
  const other = factSpot(scope, key) ?? (states.length === 1 ? states[0] : undefined);
  const value = factor && other && valueOfState(other, factor.type === 'banded');
  if (!group || !factor || value === undefined) return false;
  const facts = { [factor.key]: value };
  const readings = [factorScore(factor, facts), factorScore(factor, facts, true)];
  // Water under the coating, which such a table need not show, gives its own score.
  if (factor.type === 'banded' && factor.unless) readings.push(factor.unless.score);
  const [expected = 0] = readings;
  const isRight = group.assumed ? score.value > 0 === expected > 0 : readings.includes(score.value);
  if (group.assumed && !isRight) scope.ledger.gap('unpublished-score', score.spot);
  else scope.ledger.check('band', score, [], () => (isRight ? score.value : expected), { other });
  return true;
}

/** Checks b against its band where the fact is stated, and otherwise that it is one of the listed scores. */
export function checkFactorScore(
  scope: Scope,
  factor: FoundFactor,
  key: string | undefined,
  score?: Figure,
  isSteel = false,
): void {
  const { ledger, reader, isOurs } = scope;
  if (!score) return;
  if (isSteel && !isOurs && factor.bands.length <= 1 && checkAgainstPublished(scope, factor, key, score)) return;
  const applying = bandsThatApply(scope, factor, key);
  if (applying.length === 0) ledger.gap('band-unknown', score.spot);
  // The band that applies may be one whose score cannot be read.
  if (applying.length === 0 && factor.states.length > factor.bands.length) return;
  const candidates = (applying.length > 0 ? applying : factor.bands).map((band) => reader.read(band.score, 'exact'));
  const distance = (figure?: Figure): number => Math.abs((figure?.value ?? Infinity) - score.value);
  const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
  const other = applying.length > 0 ? factSpot(scope, key) : undefined;
  if (nearest) ledger.check('band', score, [nearest], (value) => value, { other });
  // The listed bands may have been copied with a wrong edge.
  const isFactKnown = applying.length > 0 && nearest?.value === score.value && !ledger.isWrong(nearest);
  if (isSteel && !isOurs && isFactKnown) checkAgainstPublished(scope, factor, key, score);
}
