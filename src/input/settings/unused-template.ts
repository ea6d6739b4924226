import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { KINDS, type Profile, type Profiles } from '../../core/condition/profile';
import { UserError } from '../../i18n/errors';
import type { Grid, GridSource } from '../grid';
import { isRecord } from '../json';
import { isTemplate, parametersFromTemplate } from './from-template';

/** Keys in one order, so that equal profiles give equal text. */
const sorted = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b))) : value;

const areEqual = (a: Profile, b: Profile): boolean => JSON.stringify(a, sorted) === JSON.stringify(b, sorted);

/** Whether a register comes in an edited template while the built-in profiles are in force, which is seldom meant. */
export function hasUnusedSettings(sources: readonly GridSource[], profiles: Profiles): boolean {
  const grids = sources.filter((source): source is Grid => 'cells' in source);
  if (grids.length < 2 || profiles !== BUILT_IN_PROFILES) return false;
  try {
    if (!isTemplate(grids)) return false;
    const own = parametersFromTemplate(grids).profiles;
    return KINDS.some((kind) => !areEqual(own[kind], profiles[kind]));
  } catch (error) {
    // Settings that cannot be read have been edited too.
    if (error instanceof UserError) return true;
    throw error;
  }
}
