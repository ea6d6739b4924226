/** The parts of the company settings whose parameters can be typed in the pane. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS } from '../../core/condition/parameters';
import { KINDS, type Kind } from '../../core/condition/profile';
import { defaultsOf, type ParameterTable } from '../../core/parameters';
import { METHOD_TABLES, type Method, type CompanySettings } from '../../input/settings/company-settings';
import type { Entries } from './entries';

/** A method, a profile, or a profile's prices for diameters up to so many mm. */
export type Part = Method | Kind | `${Kind}/${number}`;

export const kindOf = (part: string): Kind | undefined => KINDS.find((kind) => part.split('/')[0] === kind);

export function tableOf(part: Part): ParameterTable {
  return kindOf(part) ? CONDITION_PARAMETERS : METHOD_TABLES[part as Method];
}

/** What holds where the company has set nothing. */
export function defaultsIn(part: Part): Entries {
  const kind = kindOf(part);
  return kind ? BUILT_IN_PROFILES[kind].parameters : (defaultsOf(tableOf(part)) as Entries);
}

/** What the company has set. */
export function valuesIn(settings: CompanySettings, part: Part): Entries {
  const kind = kindOf(part);
  const changed = (values: Entries): Entries =>
    Object.fromEntries(Object.entries(values).filter(([key, value]) => value !== defaultsIn(part)[key]));
  if (!kind) return part === 'life' ? changed(settings.life.parameters) : settings[part as Exclude<Method, 'life'>];
  const { parameters, priceBands } = settings.profiles[kind];
  return part === kind
    ? changed(parameters)
    : (priceBands.find(({ upTo }) => part === `${kind}/${upTo}`)?.prices ?? {});
}

/** An undefined value returns to its default. Nothing is checked. */
export function withValues(settings: CompanySettings, part: Part, changes: Entries): CompanySettings {
  const given = Object.entries({ ...valuesIn(settings, part), ...changes }).filter(([, value]) => value !== undefined);
  const values = Object.fromEntries(given);
  const parameters = { ...defaultsIn(part), ...values };
  const kind = kindOf(part);
  if (!kind) return { ...settings, [part]: part === 'life' ? { ...settings.life, parameters } : values };
  const profile = settings.profiles[kind];
  const priceBands = profile.priceBands.map((band) =>
    part === `${kind}/${band.upTo}` ? { ...band, prices: values } : band,
  );
  const changed = part === kind ? { ...profile, parameters } : { ...profile, priceBands };
  return { ...settings, profiles: { ...settings.profiles, [kind]: changed } };
}
