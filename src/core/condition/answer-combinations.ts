/**
 * Every way to answer a section's unknown questions. A combination is a number whose binary digit i is 1 where unknown
 * answer i is favourable. Twelve answers make 4096 combinations, but many give the same scores: those are one case.
 */
import { groupBy, itemAt } from '../lists';
import { answerTo, chooseColumn, countMatches } from './joint-influence';
import type { Scores } from './outcome';
import type { Profile } from './profile';
import { groupScore } from './score';
import type { Facts } from './section';

export interface UnknownAnswer {
  readonly key: string;
  readonly favourable: boolean;
}

/** The combinations with the same k_св and the same score in every group. */
export interface Case {
  /** The first of them. */
  readonly combination: number;
  readonly ksv: number;
  /** For each group, the first row of its table that has this score. */
  readonly rows: readonly number[];
  /** Cases with the same small whole number here have the same score after overhaul. */
  readonly afterLabel: number;
}

export interface Cases {
  /** In the order of their first combinations. */
  readonly cases: readonly Case[];
  /** For each combination, the place of its case in that list. */
  readonly caseOf: Uint16Array;
  readonly groups: readonly GroupTable[];
}

const digitOf = (combination: number, position: number): number => (combination >> position) & 1;

/** The facts, with the unknown answers as the combination has them. */
export function factsAt(facts: Facts, unknown: readonly UnknownAnswer[], combination: number): Facts {
  const answered = { ...facts };
  unknown.forEach(({ key, favourable }, position) => {
    answered[key] = digitOf(combination, position) === 1 ? favourable : !favourable;
  });
  return answered;
}

/** What a group or a question gives, with a row for each combination of the few unknown answers that it reads. */
interface Table<Value> {
  /** Where those answers stand among all the unknown ones. */
  readonly positions: readonly number[];
  readonly rows: readonly Value[];
}

function tabulate<Value>(
  facts: Facts,
  unknown: readonly UnknownAnswer[],
  keys: readonly (string | undefined)[],
  valueOf: (facts: Facts) => Value,
): Table<Value> {
  const read = unknown.filter(({ key }) => keys.includes(key));
  const rows: Value[] = [];
  for (let row = 0; row < 2 ** read.length; row++) rows.push(valueOf(factsAt(facts, read, row)));
  return { positions: read.map((answer) => unknown.indexOf(answer)), rows };
}

function lookUp<Value>({ positions, rows }: Table<Value>, combination: number): Value {
  let row = 0;
  for (let index = 0; index < positions.length; index++) row += digitOf(combination, positions[index] ?? 0) << index;
  return rows[row] as Value;
}

/** A group's `scores`. Its `rows` hold the first row with the same score, a pattern that many sections share. */
interface GroupTable extends Table<number> {
  readonly scores: readonly number[];
  readonly isKept: boolean;
}

type Sorting = Omit<Cases, 'groups'>;

/** Makes the function from a combination to its k_св. The matches are counted by groups of questions, and added up. */
function coefficients(
  facts: Facts,
  unknown: readonly UnknownAnswer[],
  profile: Profile,
): (combination: number) => number {
  const tables = [...groupBy(profile.questions, ({ group }) => group).values()].map((questions) => {
    const keys = questions.flatMap(({ key, or }) => [key, or]);
    const answersTo = (answered: Facts): boolean[] => questions.map((question) => answerTo(question, answered));
    return tabulate(facts, unknown, keys, (answered) => countMatches(answersTo(answered), questions));
  });
  return (combination) => {
    const parts = tables.map((table) => lookUp(table, combination));
    const matches = profile.coefficients.map((_, column) => parts.reduce((all, part) => all + (part[column] ?? 0), 0));
    return itemAt(profile.coefficients, chooseColumn(matches).column);
  };
}

/** Makes the function that numbers distinct lists of small whole numbers from 0, as they come. */
function numbering(): (list: readonly number[]) => number {
  const numbers = new Map<string, number>();
  return (list) => {
    const key = String.fromCharCode(...list);
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
}

function sortIntoCases(
  facts: Facts,
  unknown: readonly UnknownAnswer[],
  profile: Profile,
  groups: GroupTable[],
): Sorting {
  const [ksvOf, placeOf, afterLabelOf] = [coefficients(facts, unknown, profile), numbering(), numbering()];
  const rowsOf = (combination: number): number[] => groups.map((table) => lookUp(table, combination));
  const firsts: number[] = [];
  const caseOf = new Uint16Array(2 ** unknown.length).map((_, combination) => {
    const place = placeOf([profile.coefficients.indexOf(ksvOf(combination)), ...rowsOf(combination)]);
    firsts[place] ??= combination;
    return place;
  });
  // Made in a pass of their own, the cases lie together in memory, and are read twice as fast.
  const cases = firsts.map((combination) => {
    const rows = rowsOf(combination);
    const afterLabel = afterLabelOf(rows.filter((_, index) => itemAt(groups, index).isKept));
    return { combination, ksv: ksvOf(combination), rows, afterLabel };
  });
  return { cases, caseOf };
}

/** Sorting is the slow step, and a register's sections share a few dozen sortings. */
const sortingsByProfile = new WeakMap<Profile, Map<string, Sorting>>();
const MAX_REMEMBERED = 256;

/** `sortIntoCases`, done once for all the sections that agree in everything that it reads. */
function sharedSorting(
  facts: Facts,
  unknown: readonly UnknownAnswer[],
  profile: Profile,
  groups: GroupTable[],
): Sorting {
  const knownAnswers = profile.questions.map((question) => Number(answerTo(question, facts))).join('');
  const key = JSON.stringify([knownAnswers, unknown.map((answer) => answer.key), groups.map(({ rows }) => rows)]);
  let sortings = sortingsByProfile.get(profile);
  if (!sortings || sortings.size > MAX_REMEMBERED) sortingsByProfile.set(profile, (sortings = new Map()));
  const sorting = sortings.get(key) ?? sortIntoCases(facts, unknown, profile, groups);
  sortings.set(key, sorting);
  return sorting;
}

export function casesOf(facts: Facts, unknown: readonly UnknownAnswer[], profile: Profile): Cases {
  const groups = profile.groups.map((group): GroupTable => {
    const keys = group.factors.map((factor) => (factor.type === 'answer' ? factor.key : factor.unless?.key));
    const { positions, rows } = tabulate(facts, unknown, keys, (answered) => groupScore(group, answered));
    const firstRows = rows.map((score) => rows.indexOf(score));
    return { positions, rows: firstRows, scores: rows, isKept: group.keptAfterOverhaul };
  });
  const { cases, caseOf } = sharedSorting(facts, unknown, profile, groups);
  return { cases, caseOf, groups };
}

/** The groups are added up in the order of `scoreOf`, so the sums are the same to the last bit. */
export function scoresOf({ ksv, rows }: Case, groups: Cases['groups']): Scores {
  let bgp = 0;
  let bgpAfter = 0;
  for (let index = 0; index < groups.length; index++) {
    const { scores, isKept } = groups[index] as GroupTable;
    const score = scores[rows[index] as number] as number;
    bgp += score;
    if (isKept) bgpAfter += score;
  }
  return { bgp, ksv, bgpAfter };
}
