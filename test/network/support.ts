import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { planOverhaul } from '../../src/core/network/plan';
import { readRegisterSync } from '../../src/register/read-register';
import { buildNetwork } from '../../src/sheets/network';

export const AS_OF = '2026-06-01';

/** A register's cells from records by key; a key that a record lacks is a blank cell. */
export function cellsOf(records) {
  const keys = [...new Set<string>(records.flatMap(Object.keys))];
  return [keys, ...records.map((record) => keys.map((key) => record[key] ?? ''))];
}

export async function studyOf(cells, { profiles = BUILT_IN_PROFILES, asOf = AS_OF, budget, blanks, life }: any = {}) {
  const register = readRegisterSync([{ cells }], { profiles, blanks });
  const network = await assessNetwork(register.rows, { profiles, asOf });
  return { register, network, life, plan: budget === undefined ? undefined : planOverhaul(network.sections, budget) };
}

export const bookOf = (study, options = {}) =>
  buildNetwork(study, { style: 'native', lang: 'ru', asOf: study.network.asOf, ...options });
