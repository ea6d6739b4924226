/** What the table reader must know to find a register: its columns, and those without which it cannot be read. */
import { factsOf, type FactSpec } from '../core/condition/facts';
import { PARAMETER_KEYS } from '../core/condition/parameters';
import { hasTables, KINDS, type Kind, type Profile, type Profiles } from '../core/condition/profile';
import { loggedFacts } from '../core/records/derive';
import { FAILURE_KINDS } from '../core/records/events';
import { MEASURED_FACTS, NORM_KEYS } from '../core/records/norms';
import { quoteValue } from '../i18n/format';
import { tableText } from '../i18n/input/table';
import type { Message } from '../i18n/language';
import { captionKind } from './kinds';
import { registerColumns } from './register-columns';
import { savedHeaderIn } from './saved-register';
import type { TableOutline } from './table/layout';
import type { TableSpec } from './table/sheet-reader';

const OWN_SCORES = ['length', 'bgp', 'ksv', 'bgpAfter'];
const LOOKS_LIKE_PARAMETER = /^\s*param(eter)?s?\s*[._:]/i;

/**
 * What the register need not give itself: answers for which it has a measurement; with surveys or Acts, any answer; with
 * a log, the counts as well. For a forecast it need give nothing but the length.
 */
export type Supplied = 'measured' | 'answers' | 'counts' | 'all';

export const hasCounts = (supplied?: Supplied): boolean => supplied === 'counts' || supplied === 'all';

export function isSupplied(
  { key, type }: FactSpec,
  profile: Profile,
  has: (key: string) => boolean,
  supplied?: Supplied,
): boolean {
  if (supplied === 'all') return key !== 'length';
  if (supplied === 'measured') return NORM_KEYS.some((norm) => MEASURED_FACTS[norm].key === key && has(norm));
  if (type === 'answer') return supplied !== undefined;
  return supplied === 'counts' && FAILURE_KINDS.some((kind) => loggedFacts(kind, profile).count === key);
}

/** The kinds that the table's first rows are of, as far as columns and captions tell. */
function kindsIn({ sample, captions }: TableOutline): Kind[] {
  const [named, materials, layings] = [sample('kind'), sample('material'), sample('laying')];
  const fallback = captionKind(captions)?.kind ?? 'steel';
  const kinds = Array.from({ length: Math.max(named.length, materials.length, layings.length) }, (_, row) => {
    const said = [named[row], materials[row], layings[row]];
    return (['pe', 'above', 'steel'] as const).find((kind) => said.includes(kind));
  });
  const found = KINDS.filter((kind) => kinds.includes(kind));
  return found.length > 0 ? found : [fallback];
}

/** A table is readable if it has what one of its kinds needs. Rows of the other kinds are then refused one by one. */
function missingColumns(outline: TableOutline, profiles: Profiles, supplied?: Supplied): string[] {
  if (OWN_SCORES.every(outline.has)) return [];
  const lackedBy = (kind: Kind): string[] =>
    factsOf(profiles[kind])
      .filter(
        (fact) => fact.required && !outline.has(fact.key) && !isSupplied(fact, profiles[kind], outline.has, supplied),
      )
      .map(({ key }) => key);
  const kinds = kindsIn(outline);
  const scored = kinds.filter((kind) => hasTables(profiles[kind]));
  const lacks = (scored.length > 0 ? scored : kinds).map(lackedBy);
  return lacks.sort((a, b) => a.length - b.length)[0] ?? [];
}

function unknownParameter(heading: string): Message | undefined {
  if (!LOOKS_LIKE_PARAMETER.test(heading)) return undefined;
  return (lang) => tableText[lang].unknownParameter(quoteValue(heading, lang), PARAMETER_KEYS.join(', '));
}

export const factKeysOf = (profiles: Profiles): Set<string> =>
  new Set(KINDS.flatMap((kind) => factsOf(profiles[kind]).map(({ key }) => key)));

export function registerTable(profiles: Profiles, supplied?: Supplied): Omit<TableSpec<unknown>, 'build'> {
  return {
    columns: registerColumns(profiles),
    hasGroups: true,
    missing: (outline) => missingColumns(outline, profiles, supplied),
    refuseHeading: unknownParameter,
    keyedHeader: savedHeaderIn,
    // A profile that was filled in later finds its facts among the columns that meant nothing before.
    mayBeOwn: ({ key }) => factKeysOf(profiles).has(key),
  };
}
