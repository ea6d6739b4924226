/** The catalogue of a register's columns, for a set of profiles. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { factsOf, type FactSpec } from '../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, type ParameterKey } from '../core/condition/parameters';
import { KINDS, type Profiles } from '../core/condition/profile';
import { keysOf, oncePer } from '../core/lists';
import { parameterTerms } from '../i18n/condition/parameters';
import { factTerms, lookUp, withUnit } from '../i18n/condition/terms';
import { unitNames } from '../i18n/input/cells';
import { columnLabels, ownParameter } from '../i18n/input/columns';
import { LANGS, type Lang } from '../i18n/language';
import { registerSheetText } from '../i18n/network/register';
import { CONFORMITY, FACT_WORDINGS } from './fact-headings';
import { isMoney } from './parameters';
import { BEFORE_COLUMNS, measuredTwinOf, REGISTER_MEASUREMENTS } from './records/measurement-columns';
import { SECTION_COLUMNS } from './section-headings';
import type { ColumnSpec } from './table/columns';

export const PARAMETER_PREFIX = 'param.';
/** Our own network workbook lists here the facts that were blank and read as favourable. */
export const FAVOURABLE_BLANKS = 'favourableBlanks';
/** And here the parts of a section that was made of several rows. */
export const PARTS = 'sectionParts';

/** What a row may give besides its facts, for records to be worked out with. */
export const RECORD_COLUMNS: readonly ColumnSpec[] = [...REGISTER_MEASUREMENTS, ...BEFORE_COLUMNS];

const PRESSURE: Partial<ColumnSpec> = { unit: 'MPa', usual: { max: 1.6 } };

/** `usual` spans what distribution networks hold: sections of 5 m to 20 km, up to 1.2 MPa with a margin. */
const MEASURES: Readonly<Record<string, Partial<ColumnSpec>>> = {
  length: { unit: 'km', usual: { min: 0.005, max: 20 }, additive: true },
  diameter: { unit: 'mm', usual: { min: 10 }, pairsWith: 'wall' },
  wall: { unit: 'mm', usual: { min: 1 } },
  pressure: { ...PRESSURE, categories: true },
  workingPressure: { ...PRESSURE, zeroIsBlank: true },
};

function factColumn(fact: FactSpec, ownNames: readonly string[], required: boolean): ColumnSpec {
  const { key } = fact;
  const builtIn = lookUp(FACT_WORDINGS, key);
  return {
    key,
    label: (lang) => factTerms(builtIn ? { key } : fact, lang).short,
    names: [...LANGS.map((lang) => factTerms({ key }, lang).name), ...ownNames],
    required,
    ...(fact.type === 'answer'
      ? {
          type: 'answer',
          mayBeUnknown: true,
          yesIsGood: fact.favourable,
          twin: measuredTwinOf(key),
          words: fact.favourable ? CONFORMITY : undefined,
        }
      : { type: fact.type === 'count' ? 'count' : 'number', limits: fact.limits }),
    ...lookUp(MEASURES, key),
    ...builtIn,
  };
}

function parameterColumn(key: ParameterKey): ColumnSpec {
  const spec = CONDITION_PARAMETERS[key];
  const nameIn = (lang: Lang): string => parameterTerms(key, 'steel', lang).name;
  return {
    key: PARAMETER_PREFIX + key,
    label: (lang) => `${ownParameter[lang]}: ${nameIn(lang)}`,
    names: LANGS.map((lang) => `${PARAMETER_PREFIX} ${nameIn(lang)}`),
    zeroIsBlank: true,
    unit: isMoney(key) ? 'RUB' : undefined,
    ...('limits' in spec ? { type: 'number', limits: spec.limits } : { type: 'answer' }),
  };
}

function collectColumns(profiles: Profiles): ColumnSpec[] {
  const facts = KINDS.flatMap((kind) => factsOf(profiles[kind]));
  const steel = factsOf(profiles.steel);
  const factColumns = facts
    .filter((fact) => facts.find(({ key }) => key === fact.key) === fact)
    .map((fact) => {
      const names = facts.flatMap(({ key, name }) => (key === fact.key && name !== undefined ? name : []));
      return factColumn(fact, names, fact.required && steel.includes(fact));
    });
  const others = keysOf(SECTION_COLUMNS)
    .filter((key) => !facts.some((fact) => fact.key === key))
    .map((key): ColumnSpec => ({ key, label: (lang) => columnLabels[lang][key], ...SECTION_COLUMNS[key] }));
  const lists = ([FAVOURABLE_BLANKS, PARTS] as const).map((key): ColumnSpec => ({
    key,
    type: 'text',
    label: (lang) => registerSheetText[lang][key],
  }));
  const recorded = RECORD_COLUMNS.filter(({ key }) => !facts.some((fact) => fact.key === key));
  return [...factColumns, ...others, ...recorded, ...PARAMETER_KEYS.map(parameterColumn), ...lists];
}

const columnsOf = oncePer(collectColumns);

/** `required` marks what a steel section needs. */
export function registerColumns(profiles: Profiles = BUILT_IN_PROFILES): readonly ColumnSpec[] {
  return columnsOf(profiles);
}

function columnOf(key: string, profiles?: Profiles): ColumnSpec {
  const column = registerColumns(profiles).find((spec) => spec.key === key);
  if (!column) throw new RangeError(`No register column ${key}`);
  return column;
}

/** The register's own columns, for another table that shares them. */
export function pickColumns(keys: readonly string[]): ColumnSpec[] {
  return keys.map((key) => columnOf(key));
}

/** A heading that reads back as this key, with its unit. */
export function registerHeading(key: string, lang: Lang, profiles?: Profiles): string {
  const { label, unit } = columnOf(key, profiles);
  return withUnit(label(lang), unit && unitNames[lang][unit]);
}
