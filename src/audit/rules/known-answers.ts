/** What the rest of a workbook says about the answers of its joint-influence table. */
import { forComparison } from '../../core/condition/comparison';
import { parseNumber } from '../../input/cells';
import { numberAt } from '../figure';
import { answerAt, type FoundQuestion } from '../find/joint-table';
import { isFilled, type Spot } from '../spot';
import { answerOfLabel, guessFactKey, ownQuestionKey } from '../vocabulary';
import { intervalOfLabel, numbersIn } from './factor-score';
import { answerOfFact, factSpot, type Scope } from './scope';
import type { ScoredFactor } from './score';

/** A step just past an edge. */
const NUDGE = 1e-9;

export interface KnownAnswer {
  readonly answer: boolean;
  readonly source: Spot;
}

export function questionKeyOf({ isOurs }: Scope, { label, subheading }: FoundQuestion): string | undefined {
  if (isOurs) return ownQuestionKey(label) ?? label;
  return guessFactKey(label) ?? (/выявлен/.test(label) ? guessFactKey(subheading) : undefined);
}

/** The answer, from the fact where it is stated, and else from the factor's score. */
export function knownAnswerTo(
  scope: Scope,
  question: FoundQuestion,
  factors: readonly ScoredFactor[],
): KnownAnswer | undefined {
  const key = questionKeyOf(scope, question);
  const [, comparison, digits] = /(свыше|более|over|менее|under) (\d+(?:[.,]\d+)?)/.exec(question.label) ?? [];
  const threshold = parseNumber(digits) ?? 0;
  const compare = (value: number): boolean =>
    /менее|under/.test(comparison ?? '') ? value < threshold : value > threshold;

  const own = factSpot(scope, key);
  const fallsBack = key === 'workingPressure' && !(own && isFilled(own));
  const source = fallsBack ? factSpot(scope, 'pressure') : own;
  const water = key === 'pip' ? factSpot(scope, 'water') : undefined;
  if (water && answerAt(water)) return { answer: true, source: water };
  if (source) {
    const number = numberAt(source);
    const value = number === undefined ? undefined : forComparison(number);
    const isComparable = comparison !== undefined || /выявлен|found/.test(question.label);
    const answer = value === undefined ? answerOfFact(source) : isComparable ? compare(value) : undefined;
    // In someone else's table the working pressure is known only to be no higher than the design one.
    const isOpen = fallsBack && !scope.isOurs && answer;
    return answer === undefined || isOpen ? undefined : { answer, source };
  }

  const { running: score, band = '' } = factors.find((factor) => factor.key === key) ?? {};
  if (!score) return undefined;
  if (/^(skp|pip)/.test(key ?? '')) return { answer: score.value > 0, source: score.spot };
  const answer = comparison === undefined ? answerOfLabel(band) : answerOfBand(band, threshold, compare);
  return answer === undefined ? undefined : { answer, source: score.spot };
}

/** The answer that every value of the band gives, if they all give the same. */
function answerOfBand(band: string, threshold: number, compare: (value: number) => boolean): boolean | undefined {
  const holds = intervalOfLabel(band);
  const edges = [threshold, ...numbersIn(band)];
  const probes = edges.flatMap((edge) => [edge * (1 - NUDGE), edge, edge * (1 + NUDGE)]);
  const answers = new Set(probes.filter((value) => holds?.(value)).map(compare));
  return answers.size === 1 ? answers.has(true) : undefined;
}
