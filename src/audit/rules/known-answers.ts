/** What the rest of a workbook says about the answers of its joint-influence table. */
import { forComparison } from '../../core/limits';
import { parseNumber } from '../../input/cells';
import { answerAt, numberAt } from '../figure';
import type { AnswerRule, FoundQuestion } from '../find/joint-table';
import { isFilled, type Spot } from '../spot';
import { answerOfLabel } from '../vocabulary';
import { intervalOfLabel, numbersIn } from './factor-score';
import { answerOfFact, factSpot, type Scope } from './scope';
import type { ScoredFactor } from './score';

/** A step just past an edge. */
const NUDGE = 1e-9;

export interface KnownAnswer {
  readonly answer: boolean;
  readonly source: Spot;
}

/** The answer to a question of ours, were its threshold this one. */
export function answerByRule(
  scope: Scope,
  key: string | undefined,
  rule: AnswerRule,
  threshold?: number,
): KnownAnswer | undefined {
  const [own, fallback, or] = [key, rule.fallback, rule.or].map((fact) => factSpot(scope, fact));
  if (or && answerAt(or)) return { answer: true, source: or };
  const source = own && isFilled(own) ? own : fallback;
  if (!source) return undefined;
  const value = forComparison(numberAt(source) ?? NaN);
  const answer = threshold === undefined ? answerAt(source) : rule.isBelow ? value < threshold : value > threshold;
  return answer === undefined ? undefined : { answer, source };
}

/** The answer, from the fact where it is stated, and else from the factor's score. */
export function knownAnswerTo(
  scope: Scope,
  { key, label, rule }: FoundQuestion,
  factors: readonly ScoredFactor[],
): KnownAnswer | undefined {
  if (scope.isOurs) return rule && answerByRule(scope, key, rule, rule.threshold && numberAt(rule.threshold));
  const [, comparison, digits] = /(свыше|более|over|менее|under) (\d+(?:[.,]\d+)?)/.exec(label) ?? [];
  const threshold = parseNumber(digits) ?? 0;
  const compare = (value: number): boolean =>
    /менее|under/.test(comparison ?? '') ? value < threshold : value > threshold;

  const own = factSpot(scope, key);
  const fallsBack = key === 'workingPressure' && !own;
  const source = fallsBack ? factSpot(scope, 'pressure') : own;
  if (source) {
    const number = numberAt(source);
    const isComparable = comparison !== undefined || /выявлен|found/.test(label);
    const answer =
      number === undefined ? answerOfFact(source) : isComparable ? compare(forComparison(number)) : undefined;
    // The working pressure is known only to be no higher than the design one.
    return answer === undefined || (fallsBack && answer) ? undefined : { answer, source };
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
