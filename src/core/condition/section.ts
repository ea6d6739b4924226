import type { IsoDate } from '../dates';
import type { Limits } from '../limits';
import type { Logged } from '../records/events';
import type { EarlierState, RecordNote, SectionRecords } from '../records/history';
import type { NormKey } from '../records/norms';
import type { QuestionKind } from '../records/questions';
import type { Parameters } from './parameters';
import { MAX_KSV, MAX_SCORE, type Kind } from './profile';

/** "нет данных": allowed for a yes/no answer, never for a number. */
export const UNKNOWN = 'unknown';

export type FactValue = number | boolean | typeof UNKNOWN;
/** What is known of a section, by fact key: km, mm, MPa, counts and answers. */
export type Facts = Readonly<Record<string, FactValue | undefined>>;

/** `bgpAfterRepairs` replaces the score after overhaul in the cost of repairs alone, as the published example does. */
export const OVERRIDE_KEYS = ['bgp', 'ksv', 'bgpAfter', 'bgpAfterRepairs'] as const;
export type OverrideKey = (typeof OVERRIDE_KEYS)[number];
export type Overrides = Readonly<Partial<Record<OverrideKey, number>>>;

const SCORE_OVERRIDE: Limits = { above: 0, max: MAX_SCORE };
export const OVERRIDE_LIMITS: Readonly<Record<OverrideKey, Limits>> = {
  bgp: SCORE_OVERRIDE,
  ksv: { min: 1, max: MAX_KSV },
  bgpAfter: SCORE_OVERRIDE,
  bgpAfterRepairs: SCORE_OVERRIDE,
};

export const LOCATION_KEYS = ['name', 'settlement', 'inventory', 'passport'] as const;
export type LocationKey = (typeof LOCATION_KEYS)[number];
export type Location = Readonly<Partial<Record<LocationKey, string>>>;

/** One row of a pipeline that the register gives in several: km, mm and mm. */
export interface Part {
  readonly row: number;
  readonly length?: number;
  readonly diameter?: number;
  readonly wall?: number;
}

export interface Section {
  readonly id: string;
  readonly kind: Kind;
  readonly facts: Facts;
  /** The design pressure was given as this category, and `facts` holds its upper edge. */
  readonly pressureCategory?: PressureCategory;
  /** Where it was made of several. */
  readonly parts?: readonly Part[];
  readonly place?: string;
  /** What the register has beyond the id and the place. */
  readonly location?: Location;
  readonly division?: string;
  readonly commissioned?: IsoDate;
  readonly lastAssessed?: IsoDate;
  /** Values that the commission put in place of the computed ones, and why. */
  readonly overrides?: Overrides;
  readonly reason?: string;
  /** Parameters for this section alone. */
  readonly parameters?: Readonly<Partial<Parameters>>;
  /** Facts that were blank and, by the user's option, read as favourable. */
  readonly favourableBlanks?: readonly string[];
  /** Funded first, or never, by the overhaul plan. */
  readonly pinned?: boolean;
  readonly excluded?: boolean;
  /** The records from which its facts were derived. */
  readonly history?: History;
  /** A state milder than this one has no good cause. */
  readonly earlier?: Baseline;
  /** The kinds of the open questions that reach it. */
  readonly asked?: readonly QuestionKind[];
}

/** The records of a section whose facts were derived from them. */
export interface History extends SectionRecords {
  /** The register's own word, which is what a saved workbook keeps. */
  readonly given: Pick<Section, 'facts' | 'lastAssessed' | 'favourableBlanks'>;
  /** What the log covers of each failure kind; absent where there is no log. */
  readonly logged?: Logged;
  /** The last one up to the date of assessment. */
  readonly overhaul?: IsoDate;
  /** That overhaul was within the last five years, and there has been no failure or survey since. */
  readonly isRenewed: boolean;
  /** Those on which its answers depend, whether or not the company has given them. */
  readonly norms: readonly NormKey[];
  readonly notes: readonly RecordNote[];
}

/** What an assessment had before it, by which a record entered late is told from one that has vanished. */
export interface Grounds {
  /** How many, up to its date. */
  readonly surveys: number;
  /** The dates of the last overhaul and of the last issued Act with a state. */
  readonly overhaul?: IsoDate;
  readonly act?: IsoDate;
  /** It counted doubtful rows, about which a question was open. */
  readonly isDoubted?: boolean;
}

export interface Seen {
  readonly date: IsoDate;
  /** As it was assessed: with the facts that its records then gave. */
  readonly section: Pick<Section, 'id' | 'kind' | 'facts' | 'overrides' | 'parameters'>;
  /** Older workbooks do not keep them. */
  readonly grounds?: Grounds;
}

/** A state to be compared with, and what is known of how it came about: an Act's R_тс, or a whole assessment. */
export interface Baseline extends EarlierState {
  readonly rtc?: number;
  readonly seen?: Seen;
}

/** Nobody stated this fact: it is unknown, or a blank that was read as favourable. */
export const isAssumedFact = ({ facts, favourableBlanks }: Section, key: string): boolean =>
  facts[key] === UNKNOWN || favourableBlanks?.includes(key) === true;

/** Such a section needs no factor tables, only its length and the parameters. */
export function bringsOwnScores({ overrides }: Pick<Section, 'overrides'>): boolean {
  return overrides?.bgp !== undefined && overrides.ksv !== undefined && overrides.bgpAfter !== undefined;
}

/** MPa: the upper edge of each category of distribution pipelines. The score table has the same edges. */
export const PRESSURE_CATEGORIES = { low: 0.005, medium: 0.3, high2: 0.6, high1: 1.2 } as const;
export type PressureCategory = keyof typeof PRESSURE_CATEGORIES;

/** The category that stands for the design pressure, unless another pressure has been given since. */
export function pressureCategoryOf({ pressureCategory, facts }: Section): PressureCategory | undefined {
  return pressureCategory && facts.pressure === PRESSURE_CATEGORIES[pressureCategory] ? pressureCategory : undefined;
}
