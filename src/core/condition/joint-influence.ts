import { forComparison } from '../limits';
import { itemAt } from '../lists';
import { numberFact } from './facts';
import type { Profile, Question } from './profile';
import type { Facts } from './section';

export function answerTo({ key, test, fallback, or }: Question, facts: Facts): boolean {
  if (or !== undefined && facts[or] === true) return true;
  if (!test) return facts[key] === true;
  const value = forComparison(numberFact(facts, fallback !== undefined && facts[key] === undefined ? fallback : key));
  return test.is === 'above' ? value > test.threshold : value < test.threshold;
}

/** For each reference column, how many answers agree with it. `reference` has a row per answer. */
export function countMatches(answers: readonly boolean[], reference: readonly Pick<Question, 'reference'>[]): number[] {
  const counts = itemAt(reference, 0).reference.map(() => 0);
  answers.forEach((answer, row) => {
    const columns = reference[row]?.reference ?? [];
    for (let at = 0; at < counts.length; at++) if (columns[at] === answer) counts[at] = (counts[at] ?? 0) + 1;
  });
  return counts;
}

export interface ColumnChoice {
  /** The column with the most agreements. A tie goes to the more severe one, which is this project's choice. */
  readonly column: number;
  /** The mildest column with as many agreements: `column` itself unless there is a tie. */
  readonly mildestColumn: number;
}

export function chooseColumn(matches: readonly number[]): ColumnChoice {
  const choice = { column: 0, mildestColumn: 0 };
  for (let column = 0, most = -Infinity; column < matches.length; column++) {
    const count = matches[column] ?? NaN;
    if (count > most) choice.mildestColumn = column;
    if (count >= most) choice.column = column;
    most = Math.max(most, count);
  }
  return choice;
}

export interface JointInfluence extends ColumnChoice {
  readonly answers: readonly boolean[];
  readonly matches: readonly number[];
  /** k_св. */
  readonly ksv: number;
}

/** Р 2.11-2016, "Учёт совместного влияния различных факторов". */
export function jointInfluenceOf(facts: Facts, profile: Profile): JointInfluence {
  const answers = profile.questions.map((question) => answerTo(question, facts));
  const matches = countMatches(answers, profile.questions);
  const { column, mildestColumn } = chooseColumn(matches);
  return { answers, matches, column, mildestColumn, ksv: itemAt(profile.coefficients, column) };
}

/** k_св of the mildest column that describes a leaking pipeline: 8.5 for steel. */
export function leakCoefficientOf({ questions, coefficients, leakFact }: Profile): number | undefined {
  const question = questions.find(({ key }) => key === leakFact);
  return question && coefficients[question.reference.indexOf(true)];
}
