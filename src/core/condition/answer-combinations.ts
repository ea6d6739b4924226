/**
 * The scores of every combination of a section's unknown answers. A combination is a number with a bit for each answer,
 * set where that answer is favourable. There are thousands, but many score alike: those make one case.
 */
import { itemAt } from '../lists';
import { answerTo, chooseColumn, jointInfluenceOf } from './joint-influence';
import type { Scores } from './outcome';
import type { Factor, Group, Profile } from './profile';
import { groupScore } from './score';
import type { Facts, FactValue } from './section';

export interface UnknownAnswer {
  readonly key: string;
  readonly favourable: boolean;
}

/** Combinations with the same k_св and the same score in every group. */
export interface Case {
  readonly firstCombination: number;
  readonly ksv: number;
  /** For each group, the place of the score in its table. */
  readonly labels: readonly number[];
  /** Cases with the same label, a small whole number, have the same score after overhaul. */
  readonly afterLabel: number;
}

export interface Cases {
  /** In the order of their first combinations. */
  readonly list: readonly Case[];
  /** For each combination, the place of its case in the list. */
  readonly places: Uint16Array;
}

/** A group's scores over the unknown answers that it reads, which are `bits`. */
interface GroupTable {
  readonly bits: number;
  readonly isKept: boolean;
  /** No two are equal. */
  readonly scores: readonly number[];
  /** For each subset of `bits`, in ascending order, the place of its score. */
  readonly labels: readonly number[];
}

/** Cases are dear to find, and many sections share them. A steel section's take about 100 kB. */
const casesByProfile = new WeakMap<Profile, Map<string, Cases>>();
const MAX_REMEMBERED = 256;

const lowestBitOf = (value: number): number => 31 - Math.clz32(value & -value);
const answerKeyOf = (factor: Factor): string | undefined =>
  factor.type === 'answer' ? factor.key : factor.unless?.key;

/** In ascending order. */
function subsetsOf(bits: number): number[] {
  const subsets = [0];
  for (let subset = bits & -bits; subset > 0; subset = (subset - bits) & bits) subsets.push(subset);
  return subsets;
}

/** Numbers the distinct values from 0, as they come. */
function labeller(): (value: number) => number {
  const labels = new Map<number, number>();
  return (value) => labels.get(value) ?? labels.set(value, labels.size).size - 1;
}

export class Combinations {
  readonly cases: Cases;
  private readonly count: number;
  private readonly trial: Record<string, FactValue | undefined>;
  private readonly groups: readonly GroupTable[];

  constructor(
    facts: Facts,
    private readonly unknown: readonly UnknownAnswer[],
    profile: Profile,
  ) {
    this.count = 1 << unknown.length;
    this.trial = { ...facts };
    this.groups = profile.groups.map((group) => this.tableOf(group));

    // The known facts reach k_св only through the questions that they alone answer with a yes.
    const known = profile.questions.map((question) => Number(answerTo(question, facts))).join('');
    const key = JSON.stringify([known, unknown.map((own) => own.key), this.groups.map((own) => own.labels)]);
    let remembered = casesByProfile.get(profile);
    if (!remembered || remembered.size > MAX_REMEMBERED) casesByProfile.set(profile, (remembered = new Map()));
    this.cases = remembered.get(key) ?? this.findCases(profile);
    remembered.set(key, this.cases);
  }

  /** The groups are added up in the order of `scoreOf`, so the sums are the same to the last bit. */
  scoresOf({ labels, ksv }: Case): Scores {
    let bgp = 0;
    let bgpAfter = 0;
    let index = 0;
    for (const { scores, isKept } of this.groups) {
      const score = scores[labels[index++] ?? 0] ?? NaN;
      bgp += score;
      if (isKept) bgpAfter += score;
    }
    return { bgp, ksv, bgpAfter };
  }

  /** The facts, with the answers in `bits` as the combination has them. The next call changes the same object. */
  factsAt(combination: number, bits = this.count - 1): Facts {
    for (let rest = bits; rest > 0; rest &= rest - 1) {
      const { key, favourable } = itemAt(this.unknown, lowestBitOf(rest));
      this.trial[key] = combination & rest & -rest ? favourable : !favourable;
    }
    return this.trial;
  }

  private tableOf(group: Group): GroupTable {
    const keys = group.factors.map(answerKeyOf);
    const bits = this.unknown.reduce((all, { key }, bit) => (keys.includes(key) ? all | (1 << bit) : all), 0);
    const scores: number[] = [];
    const labelOf = labeller();
    const labels = subsetsOf(bits).map((subset, index, subsets) => {
      const score = groupScore(group, this.factsAt(subset, index > 0 ? subset ^ itemAt(subsets, index - 1) : bits));
      const label = labelOf(score);
      scores[label] = score;
      return label;
    });
    return { bits, isKept: group.keptAfterOverhaul, scores, labels };
  }

  /** Each combination's reference column. By the Gray code a step changes one answer, so few questions are recounted. */
  private chooseColumns(profile: Profile): Uint16Array {
    const start = jointInfluenceOf(this.factsAt(0), profile);
    const matches = [...start.matches];
    const rows = profile.questions.map((question, index) => ({ question, isYes: start.answers[index] }));
    const readers = this.unknown.map(({ key }) =>
      rows.filter(({ question }) => [question.key, question.or].includes(key)),
    );
    const columns = new Uint16Array(this.count).fill(start.column);
    for (let step = 1; step < this.count; step++) {
      const combination = step ^ (step >> 1);
      const facts = this.factsAt(combination, step & -step);
      for (const row of readers[lowestBitOf(step)] ?? []) {
        if (answerTo(row.question, facts) === row.isYes) continue;
        row.isYes = !row.isYes;
        for (let column = 0; column < matches.length; column++) {
          matches[column] = (matches[column] ?? 0) + (row.question.reference[column] === row.isYes ? 1 : -1);
        }
      }
      columns[combination] = chooseColumn(matches).column;
    }
    return columns;
  }

  /** Parts the combinations by one group's score after another, and last by their columns. */
  private findCases(profile: Profile): Cases {
    const part = (places: Uint16Array, { bits, labels }: { bits: number; labels: Uint16Array }): Uint16Array => {
      if (bits === 0) return places;
      const [parts, labelOf] = [new Uint16Array(this.count), labeller()];
      for (let at = 0; at < parts.length; at++)
        parts[at] = labelOf((labels[at & bits] ?? 0) * this.count + (places[at] ?? 0));
      return parts;
    };
    const groups = this.groups.map(({ bits, isKept, labels }) => {
      const bySubset = new Uint16Array(bits + 1);
      subsetsOf(bits).forEach((subset, index) => (bySubset[subset] = itemAt(labels, index)));
      return { bits, isKept, labels: bySubset };
    });
    const afterLabels = groups.filter(({ isKept }) => isKept).reduce(part, new Uint16Array(this.count));
    const byScores = groups.filter(({ isKept }) => !isKept).reduce(part, afterLabels);
    const columns = this.chooseColumns(profile);
    const places = part(byScores, { bits: this.count - 1, labels: columns });
    const list: Case[] = [];
    for (let at = 0; at < places.length; at++) {
      if (places[at] !== list.length) continue;
      const ksv = itemAt(profile.coefficients, itemAt(columns, at));
      const labels = groups.map((group) => itemAt(group.labels, at & group.bits));
      list.push({ firstCombination: at, ksv, labels, afterLabel: itemAt(afterLabels, at) });
    }
    return { list, places };
  }
}
