/** Everything that a user can set for a run, as a JSON file or an edited template gives it. */
import type { ActDetails } from '../core/condition/act';
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import type { Profiles } from '../core/condition/profile';
import { DEFAULT_LIFE_SETTINGS, LIFE_PARAMETERS, type LifeSettings } from '../core/life/parameters';
import { OVERHAUL_PARAMETERS } from '../core/overhaul/parameters';
import type { ValuesOf } from '../core/parameters';
import { GAZPROM_PARAMETERS, MCHS_PARAMETERS, TRUNK_PARAMETERS } from '../core/trunk/parameters';
import { fold } from './cells';

/** Of the JSON file and of the template alike. */
export const PARAMETER_FILE_VERSION = 1;

export const METHOD_TABLES = {
  life: LIFE_PARAMETERS,
  overhaul: OVERHAUL_PARAMETERS,
  trunk: TRUNK_PARAMETERS,
  gazprom: GAZPROM_PARAMETERS,
  mchs: MCHS_PARAMETERS,
} as const;

export type Method = keyof typeof METHOD_TABLES;

/** Checked changes to each method's defaults. */
export type MethodChanges = { readonly [Name in Method]: Partial<ValuesOf<(typeof METHOD_TABLES)[Name]>> };

export interface ParameterFile extends Omit<MethodChanges, 'life'> {
  readonly profiles: Profiles;
  readonly life: LifeSettings;
  readonly act: ActDetails;
  /** What differs in each division's Acts. */
  readonly divisions: Readonly<Record<string, ActDetails>>;
}

export const NO_PARAMETERS: ParameterFile = {
  profiles: BUILT_IN_PROFILES,
  life: DEFAULT_LIFE_SETTINGS,
  overhaul: {},
  trunk: {},
  gazprom: {},
  mchs: {},
  act: {},
  divisions: {},
};

/** The division's own details over the general ones. Its name may differ in case, spaces and ё. */
export function actDetailsFor(
  { act, divisions }: Pick<ParameterFile, 'act' | 'divisions'>,
  division?: string,
): ActDetails {
  const own = Object.entries(divisions).find(([name]) => fold(name) === fold(division ?? ''))?.[1];
  if (!own) return act;
  return own.decisions ? { ...act, ...own, decisions: { ...act.decisions, ...own.decisions } } : { ...act, ...own };
}
