import { oncePer } from '../lists';
import type { Assessment } from './assess';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { isPrice, PARAMETER_KEYS, type ParameterKey } from './parameters';
import { hasTables, type Group, type Kind, type Profile } from './profile';

export type TableKey = 'score' | 'joint';

export interface PublishedConstant {
  readonly key: ParameterKey;
  readonly published: number | boolean;
}

/** The method's published parameters. Prices are a company's own, even those taken from its log, and have their own note. */
export function publishedConstants(kind: Kind): PublishedConstant[] {
  return PARAMETER_KEYS.flatMap((key) => {
    const published = BUILT_IN_PROFILES[kind].parameters[key];
    return published === undefined || isPrice(key) ? [] : { key, published };
  });
}

export const publishedGroups = (kind: Kind): Group[] =>
  BUILT_IN_PROFILES[kind].groups.filter(({ assumed }) => !assumed);

/** The fields of groups, factors, bands and questions that enter the calculation; the others only word them. */
const FIGURES = [
  ...['key', 'weight', 'keptAfterOverhaul', 'factors', 'yes', 'no', 'bands', 'upTo', 'score', 'unless'],
  ...['test', 'is', 'threshold', 'fallback', 'or', 'reference'],
];
const figuresOf = (...parts: unknown[]): string => JSON.stringify(parts, FIGURES);

/** Each table's figures. Groups that are not published are the user's to fill in. */
const TABLES: Readonly<Record<TableKey, (profile: Profile) => string>> = {
  score: ({ kind, groups }) => figuresOf(publishedGroups(kind).map(({ key }) => groups.find((own) => own.key === key))),
  joint: ({ questions, coefficients }) => figuresOf(questions, coefficients),
};

/** Equal for two profiles whose tables hold the same figures, however they are worded and wherever they were read. */
export const tableFigures = oncePer((profile: Profile) => figuresOf(profile.groups) + TABLES.joint(profile));

export interface ChangedConstants {
  readonly parameters: readonly (PublishedConstant & { readonly value: number | boolean })[];
  readonly tables: readonly TableKey[];
}

/** Where the assessment rests on figures other than the published ones. */
export function changedConstants({ profile, parameters, computed }: Assessment): ChangedConstants {
  const builtIn = BUILT_IN_PROFILES[profile.kind];
  const differs = (key: TableKey): boolean => TABLES[key](profile) !== TABLES[key](builtIn);
  return {
    parameters: publishedConstants(profile.kind)
      .map((constant) => ({ ...constant, value: parameters[constant.key] }))
      .filter(({ value, published }) => value !== published),
    tables: computed && hasTables(builtIn) ? (['score', 'joint'] as const).filter(differs) : [],
  };
}
