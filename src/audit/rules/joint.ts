/** The joint-influence table: its reference answers, the section's, the counts, and the k_св they give. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { chooseColumn, countMatches } from '../../core/condition/joint-influence';
import { itemAt, sum } from '../../core/lists';
import type { Figure } from '../figure';
import { answerAt, type JointTable } from '../find/joint-table';
import { lacksItsText } from '../spot';
import { knownAnswerTo, questionKeyOf } from './known-answers';
import { checkPublished, figureAt, type Scope } from './scope';
import { checkOverride, isSteelTable, type ScoredFactor } from './score';

/** Every combination of the open answers is tried, so their number is capped. */
const MAX_OPEN_ANSWERS = 17;

type Reference = readonly { readonly reference: readonly boolean[] }[];

/** Checks the table, and returns the rule for the k_св that the other tables use. */
export function checkJoint(scope: Scope, factors: readonly ScoredFactor[]): (ksv?: Figure) => void {
  const { ledger, tables, isOurs } = scope;
  const { joint } = tables;
  const coefficients = joint?.coefficients.map((spot) => figureAt(scope, spot, 'exact')) ?? [];
  const isPublished = joint !== undefined && !isOurs && isSteelTable(scope);
  // A row or a column with a cell that cannot be read is left out, and counts over the rest would all seem wrong.
  const lacksColumns = isPublished && coefficients.length !== STEEL.coefficients.length;
  const lacksRows = isPublished && joint.questions.length < STEEL.questions.length;
  if (isPublished && !lacksColumns) checkAgainstPublished(scope, joint, coefficients);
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

function checkAgainstPublished(
  scope: Scope,
  { questions }: JointTable,
  coefficients: readonly (Figure | undefined)[],
): void {
  coefficients.forEach((figure, column) => checkPublished(scope, figure, STEEL.coefficients[column]));
  for (const question of questions) {
    const key = questionKeyOf(scope, question);
    const published = STEEL.questions.find((candidate) => candidate.key === key);
    published?.reference.forEach((expected, column) => {
      const spot = itemAt(question.reference, column);
      scope.ledger.checked++;
      if (answerAt(spot) !== expected)
        scope.ledger.report({ spot, rule: 'published-constant', found: !expected, expected });
    });
  }
}

function checkCounts(
  scope: Scope,
  table: JointTable,
  counts: readonly (Figure | undefined)[],
  factors: readonly ScoredFactor[],
): void {
  const { ledger } = scope;
  const { questions, at } = table;
  const reference = questions.map((question) => ({
    reference: question.reference.map((spot) => answerAt(spot) === true),
  }));
  const known = questions.map((question) => knownAnswerTo(scope, question, factors));
  const stated = questions.map(({ answer }) =>
    answer && !(scope.isOurs && lacksItsText(answer)) ? answerAt(answer) : undefined,
  );
  const figures = counts.filter((count) => count !== undefined);
  if (figures.length < counts.length) return;
  const fixesTo = (matches: readonly number[]): Map<Figure, number> =>
    new Map(figures.map((figure, column) => [figure, itemAt(matches, column)]));

  if (stated.every((answer) => answer !== undefined)) {
    const matches = countMatches(stated, reference);
    known.forEach((fact, row) => {
      const spot = questions[row]?.answer;
      if (!fact || !spot) return;
      ledger.checked++;
      if (fact.answer === stated[row]) return;
      const fixes = fixesTo(
        countMatches(
          stated.map((answer, at) => (at === row ? fact.answer : answer)),
          reference,
        ),
      );
      ledger.report({ spot, rule: 'answer', found: !fact.answer, expected: fact.answer, other: fact.source, fixes });
    });
    const fromFacts = countMatches(
      stated.map((answer, row) => known[row]?.answer ?? answer),
      reference,
    );
    const isRight = figures.every(({ value }, column) => value === fromFacts[column]);
    figures.forEach((figure, column) =>
      ledger.check('matches', figure, [], () => itemAt(isRight ? fromFacts : matches, column)),
    );
    return;
  }

  const open = known.filter((fact) => !fact).length;
  if (open > MAX_OPEN_ANSWERS) {
    ledger.gap('questions-missing', at);
    return;
  }
  ledger.gap('no-answers', at);
  ledger.checked += figures.length;
  const found = figures.map(({ value }) => value);
  const nearest = nearestPossibleCounts(
    found,
    known.map((fact) => fact?.answer),
    reference,
  );
  if (nearest.some((count, column) => count !== found[column])) {
    ledger.report({
      spot: itemAt(figures, 0).spot,
      rule: 'matches-impossible',
      found,
      expected: nearest,
      fixes: fixesTo(nearest),
    });
  }
}

/** Of all the counts that some answers could give, keeping those that are known, the closest to `found`. */
function nearestPossibleCounts(
  found: readonly number[],
  known: readonly (boolean | undefined)[],
  rows: Reference,
): number[] {
  let possible = [found.map(() => 0)];
  rows.forEach(({ reference }, row) => {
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
