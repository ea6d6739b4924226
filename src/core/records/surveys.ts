/** The answers that a section's surveys give. */
import { factsOf } from '../condition/facts';
import type { Profile } from '../condition/profile';
import { UNKNOWN } from '../condition/section';
import type { IsoDate } from '../dates';
import type { Period } from './events';
import type { Survey } from './history';
import { answerByNorm, MEASURED_FACTS, NORM_KEYS, type NormKey, type Norms } from './norms';

export type Answer = boolean | typeof UNKNOWN;

export interface Question {
  readonly key: string;
  readonly favourable: boolean;
  /** Unknown where no table gives it; the others are then favourable. */
  readonly required: boolean;
  /** The fact is of the pipe itself, and not of its soil or surroundings, which outlast an overhaul. */
  readonly isRenewed: boolean;
  readonly measuredAs?: NormKey;
}

const questionsByProfile = new WeakMap<Profile, readonly Question[]>();

export function questionsOf(profile: Profile): readonly Question[] {
  let questions = questionsByProfile.get(profile);
  if (questions) return questions;
  const lasting = profile.groups.filter((group) => group.keptAfterOverhaul).flatMap(({ factors }) => factors);
  questions = factsOf(profile).flatMap((fact): Question | [] => {
    if (fact.type !== 'answer') return [];
    const { key, favourable, required } = fact;
    const measuredAs = NORM_KEYS.find((norm) => MEASURED_FACTS[norm].key === key);
    return { key, favourable, required, isRenewed: !lasting.some((factor) => factor.key === key), measuredAs };
  });
  questionsByProfile.set(profile, questions);
  return questions;
}

/** Unfavourable is worse than unknown, and that is worse than favourable. */
export function worseAnswer({ favourable }: Question, a?: Answer, b?: Answer): Answer | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return a === !favourable || b === favourable ? a : b;
}

/** Unknown where the measurement has no norm. */
export function measuredAnswer({ measuredAs }: Question, measurements: Norms, norms: Norms): Answer | undefined {
  const value = measuredAs && measurements[measuredAs];
  if (!measuredAs || value === undefined) return undefined;
  const norm = norms[measuredAs];
  return norm === undefined ? UNKNOWN : answerByNorm(measuredAs, value, norm);
}

/** The latest date wins, and on one date the worst pit. `surveys` are in order of date. */
export function surveyedAnswer(
  question: Question,
  surveys: readonly Survey[],
  { asOf, overhaul }: Period,
  norms: Norms,
): Answer | undefined {
  let answer: Answer | undefined;
  let answered: IsoDate | undefined;
  for (const { date, answers, measurements } of surveys) {
    const found = worseAnswer(question, answers[question.key], measuredAnswer(question, measurements, norms));
    if (found === undefined || date > asOf) continue;
    answer = date === answered ? worseAnswer(question, answer, found) : found;
    answered = date;
  }
  const isEnded = question.isRenewed && answered !== undefined && overhaul !== undefined && answered < overhaul;
  return isEnded ? question.favourable : answer;
}
