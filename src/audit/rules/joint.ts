/** The joint-influence table: the section's answers, the counts, and the k_св they give. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { chooseColumn } from '../../core/condition/joint-influence';
import { forComparison } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { parseNumber } from '../../input/cells';
import { factOf, idOf, type Keyed } from '../cells';
import { answerAt, numberAt, type Figure } from '../figure';
import { answerOfLabel, limitsOfLabel } from '../vocabulary';
import { isFilled, lacksItsText, type Spot } from '../workbook';
import type { Scope } from './scope';
import { answerOfFact } from './score';

/** Every combination of the open answers is tried, so their number is capped. */
const MAX_OPEN_ANSWERS = 17;

/** Checks the table, and returns the rule for the k_св that the other tables use. */
export function checkJoint(scope: Scope): (ksv?: Figure) => void {
  const { cells, isOurs } = scope;
  const joint = cells.one('table', 'joint');
  const coefficients = cells.all('coefficient').map((spot) => scope.figureAt(spot));
  const isPublished = joint !== undefined && !isOurs && scope.isSteelTable;
  // A row or a column with a cell that cannot be read is left out, and counts over the rest would all seem wrong.
  const lacksColumns = isPublished && coefficients.length !== STEEL.coefficients.length;
  const lacksRows = isPublished && cells.all('answer').length < STEEL.questions.length;
  const counts = lacksColumns ? [] : cells.all('matches').map((spot) => scope.figureAt(spot));
  if (lacksColumns || lacksRows) scope.gap('questions-missing', joint);
  else if (joint && counts.length > 0) checkCounts(scope, joint, counts);
  else if (joint) scope.gap('no-counts', joint);

  // The standard does not say how to settle a tie, so someone else's table may take any of the tied columns.
  const checkAgainstCounts = (target?: Figure): void =>
    scope.check('ksv', target, counts.length > 0 ? [...counts, ...coefficients] : [undefined], (...values) => {
      const [matches, scale] = [values.slice(0, coefficients.length), values.slice(coefficients.length)];
      const { column } = chooseColumn(matches);
      const isTied = !isOurs && matches[scale.indexOf(target?.value ?? NaN)] === matches[column];
      return isTied && target ? target.value : itemAt(scale, column);
    });
  const chosen = scope.figureAt(cells.one('chosen'));
  checkAgainstCounts(chosen);
  return (ksv) => {
    if (scope.checkOverride('ksv', ksv)) return;
    if (chosen) scope.same(ksv, chosen);
    else checkAgainstCounts(ksv);
    const matches = counts.map((count) => count?.value ?? NaN);
    const taken = coefficients.findIndex((coefficient) => coefficient?.value === ksv?.value);
    const { column } = chooseColumn(matches);
    if (ksv && !isOurs && taken >= 0 && taken < column && matches[taken] === matches[column]) {
      scope.gap('milder-of-tie', ksv.spot);
      scope.doubt(ksv, coefficients[column]?.value ?? ksv.value);
    }
  };
}

function checkCounts(scope: Scope, at: Spot, counts: readonly (Figure | undefined)[]): void {
  const { cells, isOurs } = scope;
  const questions = cells.all('answer');
  const references = questions.map((question) => cells.all('reference', idOf(question)));
  const known = questions.map((question) => (isOurs ? answerByRule : answerByLabel)(scope, question));
  const stated = questions.map((answer) => (lacksItsText(answer) && isOurs ? undefined : scope.read(answer, 'answer')));
  const figures = counts.filter((count) => count !== undefined);
  if (figures.length < counts.length) return;

  if (stated.every((answer) => answer !== undefined)) {
    questions.forEach((question, row) => {
      const fact = known[row];
      const threshold = [scope.read(cells.thresholdOf(idOf(question))) ?? []].flat();
      const answerBy = (value?: number): number =>
        Number((isOurs ? answerByRule(scope, question, value) : fact)?.answer);
      if (fact) scope.check('answer', stated[row], threshold, answerBy, { other: fact.source });
    });
    figures.forEach((figure, column) => {
      const expected = references.map((reference) => scope.read(reference[column], 'answer'));
      scope.check('matches', figure, [...stated, ...expected], (...values) =>
        sum(stated.map((_, row) => Number(values[row] === values[stated.length + row]))),
      );
    });
    return;
  }

  const open = known.filter((fact) => !fact).length;
  if (open > MAX_OPEN_ANSWERS) return scope.gap('questions-missing', at);
  scope.gap('no-answers', at);
  scope.checked += figures.length;
  const found = figures.map(({ value }) => value);
  const answers = known.map((fact) => fact?.answer);
  const nearest = nearestPossibleCounts(found, answers, references);
  if (nearest.every((count, column) => count === found[column])) return;
  const fixes = new Map(figures.map((figure, column) => [figure, itemAt(nearest, column)]));
  scope.report({ spot: itemAt(figures, 0).spot, rule: 'matches-impossible', found, expected: nearest, fixes });
}

/** Of all the counts that some answers could give, keeping those that are known, the closest to `found`. */
function nearestPossibleCounts(
  found: readonly number[],
  known: readonly (boolean | undefined)[],
  rows: readonly (readonly Spot[])[],
): number[] {
  let possible = [found.map(() => 0)];
  rows.forEach((spots, row) => {
    const reference = spots.map((spot) => answerAt(spot) === true);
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

/** The answer to a question of ours, as `Question` in the core has it, were its threshold this one. */
function answerByRule(
  scope: Scope,
  { key: [, id = '', ...others] }: Keyed,
  threshold = numberAt(scope.cells.thresholdOf(id)),
): KnownAnswer | undefined {
  const [own, or, fallback] = [factOf(id), ...others].map((fact) => scope.factSpot(fact));
  if (or && answerAt(or)) return { answer: true, source: or };
  const source = own && isFilled(own) ? own : fallback;
  if (!source) return undefined;
  const value = forComparison(numberAt(source) ?? NaN);
  const isBelow = scope.cells.one('below', id);
  const answer = threshold === undefined ? answerAt(source) : isBelow ? value < threshold : value > threshold;
  return answer === undefined ? undefined : { answer, source };
}

/** The answer, from the fact where it is stated, and else from the factor's score. */
function answerByLabel(scope: Scope, { key: [, id = ''], label = '' }: Keyed): KnownAnswer | undefined {
  const key = factOf(id);
  const [, comparison, digits] = /(свыше|более|over|менее|under) (\d+(?:[.,]\d+)?)/.exec(label) ?? [];
  const threshold = parseNumber(digits) ?? 0;
  const compare = (value: number): boolean =>
    /менее|under/.test(comparison ?? '') ? value < threshold : value > threshold;

  const own = scope.factSpot(key);
  const fallsBack = key === 'workingPressure' && !own;
  const source = fallsBack ? scope.factSpot('pressure') : own;
  if (source) {
    const number = numberAt(source);
    const isComparable = comparison !== undefined || /выявлен|found/.test(label);
    const answer =
      number === undefined ? answerOfFact(source) : isComparable ? compare(forComparison(number)) : undefined;
    // The working pressure is known only to be no higher than the design one.
    return answer === undefined || (fallsBack && answer) ? undefined : { answer, source };
  }

  const score = scope.read(scope.cells.one('score', key));
  if (!score) return undefined;
  if (/^(skp|pip)/.test(key)) return { answer: score.value > 0, source: score.spot };
  const [{ label: band = '' } = {}, rival] = scope.cells
    .all('band', key)
    .filter((own) => numberAt(own) === score.value);
  const answer = comparison === undefined ? answerOfLabel(band) : answerOfBand(band, compare);
  return answer === undefined || rival ? undefined : { answer, source: score.spot };
}

/** The answer that every value of the band gives, if they all give the same. */
function answerOfBand(band: string, compare: (value: number) => boolean): boolean | undefined {
  const limits = limitsOfLabel(band);
  const { above = 0, min = above * (1 + NUDGE), max = Infinity } = limits ?? {};
  return limits && compare(min) === compare(max) ? compare(max) : undefined;
}
