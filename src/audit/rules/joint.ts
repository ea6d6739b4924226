/** The joint-influence table: the section's answers, the counts, and the k_св they give. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { chooseColumn } from '../../core/condition/joint-influence';
import { forComparison } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { parseNumber } from '../../input/cells';
import { answerAt, numberAt, type Figure } from '../figure';
import type { AnswerRule, FoundQuestion, JointTable } from '../find/joint-table';
import { answerOfLabel } from '../vocabulary';
import { isFilled, lacksItsText, type Spot } from '../workbook';
import { answerOfFact, factSpot, figureAt, type Scope } from './scope';
import { checkOverride, intervalOfLabel, isSteelTable, numbersIn, type ScoredFactor } from './score';

/** Every combination of the open answers is tried, so their number is capped. */
const MAX_OPEN_ANSWERS = 17;

/** Checks the table, and returns the rule for the k_св that the other tables use. */
export function checkJoint(scope: Scope, factors: readonly ScoredFactor[]): (ksv?: Figure) => void {
  const { ledger, tables, isOurs } = scope;
  const { joint } = tables;
  const coefficients = joint?.coefficients.map((spot) => figureAt(scope, spot, 'exact')) ?? [];
  const isPublished = joint !== undefined && !isOurs && isSteelTable(scope);
  // A row or a column with a cell that cannot be read is left out, and counts over the rest would all seem wrong.
  const lacksColumns = isPublished && coefficients.length !== STEEL.coefficients.length;
  const lacksRows = isPublished && joint.questions.length < STEEL.questions.length;
  const counts = lacksColumns ? undefined : joint?.counts?.map((spot) => figureAt(scope, spot, 'exact'));
  if (lacksColumns || lacksRows) ledger.gap('questions-missing', joint.at);
  else if (joint && counts) checkCounts(scope, joint, counts, factors);
  else if (joint) ledger.gap('no-counts', joint.at);

  // The standard does not say how to settle a tie, so someone else's table may take any of the tied columns.
  const checkAgainstCounts = (target?: Figure): void =>
    ledger.check('ksv', target, counts ? [...counts, ...coefficients] : [undefined], (...values) => {
      const [matches, scale] = [values.slice(0, coefficients.length), values.slice(coefficients.length)];
      const { column } = chooseColumn(matches);
      const isTied = !isOurs && matches[scale.indexOf(target?.value ?? NaN)] === matches[column];
      return isTied && target ? target.value : itemAt(scale, column);
    });
  const chosen = figureAt(scope, joint?.chosen, 'exact');
  checkAgainstCounts(chosen);
  return (ksv) => {
    if (checkOverride(scope, 'ksv', ksv)) return;
    if (chosen) ledger.same(ksv, chosen);
    else checkAgainstCounts(ksv);
    const matches = counts?.map((count) => count?.value ?? NaN) ?? [];
    const taken = coefficients.findIndex((coefficient) => coefficient?.value === ksv?.value);
    const { column } = chooseColumn(matches);
    if (ksv && !isOurs && taken >= 0 && taken < column && matches[taken] === matches[column]) {
      ledger.gap('milder-of-tie', ksv.spot);
      ledger.doubt(ksv, coefficients[column]?.value ?? ksv.value);
    }
  };
}

function checkCounts(
  scope: Scope,
  { questions, at }: JointTable,
  counts: readonly (Figure | undefined)[],
  factors: readonly ScoredFactor[],
): void {
  const { ledger, reader, isOurs } = scope;
  const reference = questions.map((question) => question.reference.map((spot) => answerAt(spot) === true));
  const known = questions.map((question) => knownAnswerTo(scope, question, factors));
  const stated = questions.map(({ answer }) =>
    answer && lacksItsText(answer) && isOurs ? undefined : reader.read(answer, 'answer'),
  );
  const figures = counts.filter((count) => count !== undefined);
  if (figures.length < counts.length) return;

  if (stated.every((answer) => answer !== undefined)) {
    questions.forEach(({ key, rule }, row) => {
      const fact = known[row];
      const threshold = [reader.read(rule?.threshold, 'exact') ?? []].flat();
      const answerBy = (value?: number): number =>
        Number((rule ? answerByRule(scope, key, rule, value) : fact)?.answer);
      if (fact) ledger.check('answer', stated[row], threshold, answerBy, { other: fact.source });
    });
    figures.forEach((figure, column) => {
      const expected = questions.map((question) => reader.read(question.reference[column], 'answer'));
      ledger.check('matches', figure, [...stated, ...expected], (...values) =>
        sum(stated.map((_, row) => Number(values[row] === values[stated.length + row]))),
      );
    });
    return;
  }

  const open = known.filter((fact) => !fact).length;
  if (open > MAX_OPEN_ANSWERS) return ledger.gap('questions-missing', at);
  ledger.gap('no-answers', at);
  ledger.checked += figures.length;
  const found = figures.map(({ value }) => value);
  const answers = known.map((fact) => fact?.answer);
  const nearest = nearestPossibleCounts(found, answers, reference);
  if (nearest.every((count, column) => count === found[column])) return;
  const fixes = new Map(figures.map((figure, column) => [figure, itemAt(nearest, column)]));
  ledger.report({ spot: itemAt(figures, 0).spot, rule: 'matches-impossible', found, expected: nearest, fixes });
}

/** Of all the counts that some answers could give, keeping those that are known, the closest to `found`. */
function nearestPossibleCounts(
  found: readonly number[],
  known: readonly (boolean | undefined)[],
  rows: readonly (readonly boolean[])[],
): number[] {
  let possible = [found.map(() => 0)];
  rows.forEach((reference, row) => {
    const answers = known[row] === undefined ? [false, true] : [known[row]];
    const next = possible.flatMap((counts) =>
      answers.map((answer) => counts.map((count, column) => count + Number(reference[column] === answer))),
    );
    possible = [...new Map(next.map((counts) => [counts.join(), counts])).values()];
  });
  const distance = (counts: readonly number[]): number =>
    sum(counts.map((count, column) => Math.abs(count - itemAt(found, column))));
  return possible.reduce((best, counts) => (distance(counts) < distance(best) ? counts : best));
}

/** A step just past an edge. */
const NUDGE = 1e-9;

interface KnownAnswer {
  readonly answer: boolean;
  readonly source: Spot;
}

/** The answer to a question of ours, were its threshold this one. */
function answerByRule(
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
function knownAnswerTo(
  scope: Scope,
  { key, label, rule }: FoundQuestion,
  factors: readonly ScoredFactor[],
): KnownAnswer | undefined {
  if (scope.isOurs) return rule && answerByRule(scope, key, rule, numberAt(rule.threshold));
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
