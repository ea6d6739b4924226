import { KINDS, type Kind } from '../../core/condition/profile';
import { PUBLISHED_RATES } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import { isRecord } from '../json';
import { DEFAULT_SETTINGS, PARAMETER_FILE_VERSION, type CompanySettings } from './company-settings';

type Part = Record<string, unknown>;

const sortedKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const areEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a, sortedKeys) === JSON.stringify(b, sortedKeys);

function changed(values: object, defaults: object): Part {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => !areEqual(value, (defaults as Part)[key])));
}

function partsOf({ profiles, life, ...others }: CompanySettings): Part {
  const profilePart = (kind: Kind): Part => {
    const flat = ({ parameters, leakFact = '', ...tables } = profiles[kind]): Part => ({
      ...parameters,
      ...tables,
      leakFact,
    });
    return changed(flat(), flat(DEFAULT_SETTINGS.profiles[kind]));
  };
  const rates = life.rates.filter((row) => !PUBLISHED_RATES.some((published) => areEqual(row, published)));
  return {
    ...recordOf(KINDS, profilePart),
    life: changed({ ...life.parameters, rates }, { ...DEFAULT_SETTINGS.life.parameters, rates: [] }),
    ...others,
    columns: changed(others.columns, DEFAULT_SETTINGS.columns),
  };
}

/** What differs from the defaults, as `parametersFromJson` reads it. */
export function parametersToJson(file: CompanySettings): Record<string, unknown> {
  const parts = changed(partsOf(file), partsOf(DEFAULT_SETTINGS));
  return JSON.parse(JSON.stringify({ version: PARAMETER_FILE_VERSION, ...parts })) as Part;
}
