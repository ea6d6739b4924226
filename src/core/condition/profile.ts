import type { IsoDate } from '../dates';
import type { Parameters, Prices } from './parameters';

export const KINDS = ['steel', 'pe', 'above'] as const;
export type Kind = (typeof KINDS)[number];

/** The top of the standard's scale for a factor's score, and so for B_гп. */
export const MAX_SCORE = 10;
/** The top of the scale for k_св, and its value after overhaul. */
export const MAX_KSV = 10;
export const KSV_AFTER_OVERHAUL = 1;

export interface Band {
  /** The upper edge, which the band includes. The last band, and only it, has `null`. */
  readonly upTo: number | null;
  readonly score: number;
  /** The printed table also puts this edge into the next band. */
  readonly overlaps?: boolean;
  /** The user's own wording for the band. */
  readonly name?: string;
}

interface FactorBase {
  /** The fact that is scored. A profile may bring facts of its own. */
  readonly key: string;
  /** The user's own wording; built-in facts are worded by `i18n`. */
  readonly name?: string;
  /** β, the factor's share of its group. */
  readonly weight: number;
}

export interface BandedFactor extends FactorBase {
  readonly type: 'banded';
  readonly bands: readonly Band[];
  /** A yes/no fact that, when yes, gives its own score whatever the band. */
  readonly unless?: { readonly key: string; readonly score: number };
}

export interface AnswerFactor extends FactorBase {
  readonly type: 'answer';
  readonly yes: number;
  readonly no: number;
}

export type Factor = BandedFactor | AnswerFactor;

export interface Group {
  readonly key: string;
  readonly name?: string;
  /** α, the group's share of the score. */
  readonly weight: number;
  /** The weights and scores are this project's guess, until the profile is marked complete. */
  readonly assumed: boolean;
  /** The group still counts after overhaul; the others drop to 0. */
  readonly keptAfterOverhaul: boolean;
  readonly factors: readonly Factor[];
}

/** A row of the joint-influence table. */
export interface Question {
  readonly key: string;
  readonly name?: string;
  /** The key of the group under which the row is shown. */
  readonly group: string;
  /** A strict comparison that turns a number into the answer. Without it the fact is itself yes or no. */
  readonly test?: { readonly is: 'above' | 'below'; readonly threshold: number };
  /** The fact read when `key` is not given. */
  readonly fallback?: string;
  /** A yes/no fact that also makes the answer yes. */
  readonly or?: string;
  /** The answer of each reference column. */
  readonly reference: readonly boolean[];
}

/** Prices for outer diameters up to and including `upTo` mm. A price left out is the profile's general one. */
export interface PriceBand {
  readonly upTo: number;
  readonly date?: IsoDate;
  readonly prices: Partial<Prices>;
}

/** Everything the method needs to know about one kind of pipeline. It is plain data, and survives JSON. */
export interface Profile {
  readonly kind: Kind;
  /** The user's own label, such as where the figures come from. */
  readonly title?: string;
  /** The user has typed in the standard's own weights, so no group counts as assumed. */
  readonly complete: boolean;
  readonly groups: readonly Group[];
  readonly questions: readonly Question[];
  /** k_св of each reference column, ascending. */
  readonly coefficients: readonly number[];
  /** The count of leaks, which a mild k_св can hide. */
  readonly leakFact?: string;
  readonly parameters: Readonly<Partial<Parameters>>;
  readonly priceDate?: IsoDate;
  /** Ascending by `upTo`. A diameter beyond the last band takes the general prices. */
  readonly priceBands: readonly PriceBand[];
}

export type Profiles = Readonly<Record<Kind, Profile>>;

export function hasTables(profile: Profile): boolean {
  return profile.groups.length > 0 && profile.questions.length > 0 && profile.coefficients.length > 0;
}

export function isAssumed(group: Group, profile: Profile): boolean {
  return group.assumed && !profile.complete;
}

/** A question is known by its fact, and a further one about the same fact by its place too. */
export function questionId({ questions }: Pick<Profile, 'questions'>, question: Question): string {
  const isFirst = questions.find(({ key }) => key === question.key) === question;
  return isFirst ? question.key : `${question.key}#${questions.indexOf(question)}`;
}
