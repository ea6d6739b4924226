/** The score that a factor's own list of bands gives for what is known of the section. */
import { forComparison } from '../../core/limits';
import { factorScore } from '../../core/condition/score';
import { itemAt } from '../../core/lists';
import { parseNumber } from '../../input/cells';
import { answerAt, numberAt, type Figure } from '../figure';
import type { FoundBand, FoundFactor } from '../find/score-table';
import { textAt, type Spot } from '../spot';
import { answerOfLabel } from '../vocabulary';
import { factorIn } from './constants';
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

/** The bands whose labels hold the stated fact: two on an edge that the printed bands share. */
function bandsThatApply(scope: Scope, { key, bands }: FoundFactor): FoundBand[] {
  const fact = factSpot(scope, key);
  // Only our own workbook states whether there is water under the coating.
  if (!fact || bands.some(({ label }) => WATER.test(label))) return [];
  const [value, answer] = [numberAt(fact), answerAt(fact)];
  if (value !== undefined) return bands.filter(({ label }) => intervalOfLabel(label)?.(forComparison(value)));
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
function checkAgainstPublished(scope: Scope, { key, states }: FoundFactor, score: Figure): boolean {
  const { group, factor } = factorIn(scope.profile, key);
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

/** Our own table has its edges in cells, so b follows from them as well as from the scores. */
export function checkOwnScore(scope: Scope, { key, bands }: FoundFactor, score: Figure): void {
  const { ledger, reader } = scope;
  const isGiven = ({ when }: FoundBand): boolean =>
    [factSpot(scope, when?.key)].some((fact) => fact && answerAt(fact) === when?.answer);
  const answered = bands.find(isGiven);
  const other = factSpot(scope, answered?.when?.key ?? key);
  const value = other && numberAt(other);
  const among = answered ? [answered] : bands.filter(({ when }) => !when && value !== undefined);
  const cells = [...among.map((band) => band.score), ...among.slice(0, -1).map(({ edge }) => edge)];
  const scoreOf = (...values: number[]): number =>
    itemAt(values, values.slice(among.length).filter((edge) => edge < forComparison(Number(value))).length);
  if (among.length === 0) ledger.gap('band-unknown', score.spot);
  else
    ledger.check(
      'band',
      score,
      cells.map((spot) => reader.read(spot, 'exact')),
      scoreOf,
      { other },
    );
}

/** Checks b against its band where the fact is stated, and otherwise that it is one of the listed scores. */
export function checkFactorScore(scope: Scope, factor: FoundFactor, score: Figure, isSteel: boolean): void {
  const { ledger, reader } = scope;
  if (isSteel && factor.bands.length <= 1 && checkAgainstPublished(scope, factor, score)) return;
  const applying = bandsThatApply(scope, factor);
  if (applying.length === 0) ledger.gap('band-unknown', score.spot);
  // The band that applies may be one whose score cannot be read.
  if (applying.length === 0 && factor.states.length > factor.bands.length) return;
  const candidates = (applying.length > 0 ? applying : factor.bands).map((band) => reader.read(band.score, 'exact'));
  const distance = (figure?: Figure): number => Math.abs((figure?.value ?? Infinity) - score.value);
  const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
  const other = applying.length > 0 ? factSpot(scope, factor.key) : undefined;
  if (nearest) ledger.check('band', score, [nearest], (value) => value, { other });
  // The listed bands may have been copied with a wrong edge.
  const isFactKnown = applying.length > 0 && nearest?.value === score.value && !ledger.isWrong(nearest);
  if (isSteel && isFactKnown) checkAgainstPublished(scope, factor, score);
}
