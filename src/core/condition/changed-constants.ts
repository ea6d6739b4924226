import type { Assessment } from './assess';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { PARAMETER_KEYS, PRICE_KEYS, type ParameterKey } from './parameters';
import { hasTables, type Factor, type Group, type Kind, type Profile } from './profile';

export type TableKey = 'score' | 'joint';

export interface PublishedConstant {
  readonly key: ParameterKey;
  readonly published: number | boolean;
}

/** The method's published parameters. Prices are a company's own, even those taken from its log, and have their own note. */
export function publishedConstants(kind: Kind): PublishedConstant[] {
  const isPrice = (key: ParameterKey): boolean => PRICE_KEYS.some((price) => price === key);
  return PARAMETER_KEYS.flatMap((key) => {
    const published = BUILT_IN_PROFILES[kind].parameters[key];
    return published === undefined || isPrice(key) ? [] : { key, published };
  });
}

export const publishedGroups = (kind: Kind): Group[] =>
  BUILT_IN_PROFILES[kind].groups.filter(({ assumed }) => !assumed);

function figuresOf(factor: Factor): unknown[] {
  if (factor.type === 'answer') return [factor.key, factor.weight, factor.yes, factor.no];
  const { key, weight, bands, unless } = factor;
  return [key, weight, bands.map(({ upTo, score }) => [upTo, score]), unless?.key, unless?.score];
}

const groupFigures = ({ weight, keptAfterOverhaul, factors }: Group): unknown[] => [
  weight,
  keptAfterOverhaul,
  factors.map(figuresOf),
];

/** Each table's figures without its wording. Groups that are not published are the user's to fill in. */
const TABLES: Readonly<Record<TableKey, (profile: Profile) => unknown>> = {
  score: ({ kind, groups }) =>
    publishedGroups(kind).map(({ key }) => {
      const group = groups.find((own) => own.key === key);
      return group && groupFigures(group);
    }),
  joint: ({ questions, coefficients }) => [
    coefficients,
    questions.map(({ key, test, fallback, or, reference }) => [
      key,
      test?.is,
      test?.threshold,
      fallback,
      or,
      reference,
    ]),
  ],
};

/** Equal for two profiles whose tables hold the same figures, however they are worded and wherever they were read. */
export const tableFigures = (profile: Profile): string =>
  JSON.stringify([profile.groups.map((group) => [group.key, ...groupFigures(group)]), TABLES.joint(profile)]);

export interface ChangedConstants {
  readonly parameters: readonly (PublishedConstant & { readonly value: number | boolean })[];
  readonly tables: readonly TableKey[];
}

/** Where the assessment rests on figures other than the published ones. */
export function changedConstants({ profile, parameters, computed }: Assessment): ChangedConstants {
  const builtIn = BUILT_IN_PROFILES[profile.kind];
  const differs = (key: TableKey): boolean =>
    JSON.stringify(TABLES[key](profile)) !== JSON.stringify(TABLES[key](builtIn));
  return {
    parameters: publishedConstants(profile.kind)
      .map((constant) => ({ ...constant, value: parameters[constant.key] }))
      .filter(({ value, published }) => value !== published),
    tables: computed && hasTables(builtIn) ? (['score', 'joint'] as const).filter(differs) : [],
  };
}
