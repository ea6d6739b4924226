/**
 * Every setting that is a single value. JSON, the sheets, the listing of differences and the pane's fields all follow
 * these rows, so a new one needs only its row and its field in `CompanySettings`.
 */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS } from '../../core/condition/parameters';
import type { Kind } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import { LIFE_PARAMETERS } from '../../core/life/parameters';
import { isRecord, keysOf } from '../../core/lists';
import { OVERHAUL_PARAMETERS } from '../../core/overhaul/parameters';
import type { ParameterSpec } from '../../core/parameters';
import { NORM_KEYS, NORM_LIMITS } from '../../core/records/norms';
import { GAZPROM_PARAMETERS, MCHS_PARAMETERS, TRUNK_PARAMETERS } from '../../core/trunk/parameters';
import { actText } from '../../i18n/acts/act';
import { parameterTerms } from '../../i18n/condition/parameters';
import { decisions, stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeParameterTerms } from '../../i18n/life/terms';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { normTerms } from '../../i18n/records/settings';
import { differenceText } from '../../i18n/settings/file';
import { templateText } from '../../i18n/settings/template';
import { trunkParameterTerms } from '../../i18n/trunk/parameters';
import type { ValueSpec } from '../parameters';

export const BLANK_OPTIONS = ['favourable', 'unknown'] as const;
export type BlankOption = (typeof BLANK_OPTIONS)[number];

export type Scalar = number | boolean | string;
export type Scalars = Readonly<Record<string, Scalar | undefined>>;

interface SettingTerms {
  readonly name: string;
  readonly symbol?: string;
  readonly unit?: string;
  /** The wording of each choice. */
  readonly choices?: Readonly<Record<string, string>>;
}

/** What a cell holds. On a sheet a choice stands as its `wording`, where it has one. */
export type Content = ValueSpec & { readonly wording?: (choice: string, lang: Lang) => string };

export const worded = <const Choice extends string>(
  choices: readonly Choice[],
  wording: (choice: Choice, lang: Lang) => string,
): Content & { choices: readonly Choice[] } => ({
  choices,
  wording: (choice, lang) => wording(choice as Choice, lang),
});

export interface Setting {
  readonly key: string;
  /** A `ParameterSpec` marks a constant of a method. */
  readonly spec: Content;
  readonly terms: (lang: Lang) => SettingTerms;
  /** Its field in the table's part of the settings, where it is not in the part itself. */
  readonly under?: 'parameters' | 'decisions';
  /** A setting that has one may not be left blank. */
  readonly default?: Scalar;
  /** Shown on the sheet while nothing is set. It is not kept, so that it still follows the language. */
  readonly standard?: (lang: Lang) => Scalar;
  /** A file may carry it for its run, but it is no setting of the company: it is neither kept nor listed. */
  readonly ofOneAct?: true;
}

export interface ScalarTable {
  /** What marks it on its sheet. A sheet must have all its rows, the Act's aside, so a new row elsewhere is a new format. */
  readonly tag: string;
  /** Of its part of the settings. */
  readonly path: readonly string[];
  readonly settings: readonly Setting[];
}

export function constants<Key extends string>(
  specs: Readonly<Record<Key, ParameterSpec>>,
  terms: (key: NoInfer<Key>, lang: Lang) => SettingTerms,
  under?: Setting['under'],
): Setting[] {
  return keysOf(specs).map((key) => {
    const spec = specs[key];
    return { key, spec, under, default: spec.default, terms: (lang) => terms(key, lang) };
  });
}

function row(
  key: keyof typeof templateText.ru.settings,
  type: Extract<ValueSpec, { type: string }>['type'],
  more?: Partial<Setting>,
): Setting {
  return { key, spec: { type }, terms: (lang) => ({ name: templateText[lang].settings[key] }), ...more };
}

const table = (tag: string, settings: Setting[], path = [tag]): ScalarTable => ({ tag, path, settings });

/** A kind has a default only where one is published for it. */
function parametersOf(kind: Kind): ScalarTable {
  const published: Scalars = BUILT_IN_PROFILES[kind].parameters;
  const general = constants(CONDITION_PARAMETERS, (key, lang) => parameterTerms(key, kind, lang), 'parameters');
  const settings = general.map(({ spec, ...setting }) => {
    const own = published[setting.key];
    return { ...setting, spec: own === undefined ? spec : ({ ...spec, default: own } as ParameterSpec), default: own };
  });
  return table(kind, [...settings, row('priceDate', 'date')], ['profiles', kind]);
}

const PROFILE = [row('title', 'line'), row('complete', 'yesNo'), row('leakFact', 'fact')];
const profileOf = (kind: Kind): ScalarTable => table(`${kind}.profile`, PROFILE, ['profiles', kind]);

const LIFE = constants(LIFE_PARAMETERS, (key, lang) => lifeParameterTerms[lang][key], 'parameters');
const OVERHAUL = constants(OVERHAUL_PARAMETERS, (key, lang) => overhaulParameterTerms[lang][key]);
const BLANKS: Setting = {
  key: 'blanks',
  spec: worded(BLANK_OPTIONS, (choice, lang) => differenceText[lang].blankChoices[choice]),
  terms: (lang) => ({ name: differenceText[lang].blanks, choices: differenceText[lang].blankChoices }),
};

export const SCALARS = {
  steel: parametersOf('steel'),
  pe: parametersOf('pe'),
  above: parametersOf('above'),
  'steel.profile': profileOf('steel'),
  'pe.profile': profileOf('pe'),
  'above.profile': profileOf('above'),
  life: table('life', LIFE),
  overhaul: table('overhaul', OVERHAUL),
  trunk: table('trunk', constants(TRUNK_PARAMETERS, trunkParameterTerms)),
  gazprom: table('gazprom', constants(GAZPROM_PARAMETERS, trunkParameterTerms)),
  mchs: table('mchs', constants(MCHS_PARAMETERS, trunkParameterTerms)),
  norms: table(
    'norms',
    NORM_KEYS.map((key) => ({ key, spec: { limits: NORM_LIMITS[key] }, terms: (lang) => normTerms[lang][key] })),
  ),
  act: table('act', [
    row('organisation', 'text'),
    row('number', 'text', { ofOneAct: true }),
    row('numberPattern', 'line'),
    row('normative', 'text', { standard: (lang) => actText[lang].normative }),
    ...STATES.map((state): Setting => ({
      key: state,
      spec: { type: 'text' },
      under: 'decisions',
      terms: (lang) => ({ name: templateText[lang].decision(stateNames[lang][state]) }),
      standard: (lang) => decisions[lang][state],
    })),
    row('confirmed', 'yesNo', { standard: () => false, ofOneAct: true }),
  ]),
  reading: table('reading', [BLANKS], []),
};

/** The company has one journal, so a division has no pattern of numbers. */
export const DIVISION_ACT = table(
  'act',
  SCALARS.act.settings.filter(({ key }) => key !== 'numberPattern'),
);

/** The same rows, for one part by itself: a profile, or the details of a division's Acts. */
export const alone = (whole: ScalarTable): ScalarTable => ({ ...whole, path: [] });

const pathOf = ({ path }: ScalarTable, { under, key }: Setting): string[] => [...path, ...(under ? [under] : []), key];

/** Every key of the table, with undefined for what is not set. */
export function scalarsIn(settings: object, of: ScalarTable): Scalars {
  const valueOf = (setting: Setting): unknown =>
    pathOf(of, setting).reduce<unknown>((part, key) => (isRecord(part) ? part[key] : undefined), settings);
  return Object.fromEntries(of.settings.map((setting) => [setting.key, valueOf(setting)])) as Scalars;
}

/** A copy with the value at this path. Nothing is checked. */
export function withValueAt<Whole>(whole: Whole, [key, ...rest]: readonly string[], value: unknown): Whole {
  const fields: Record<string, unknown> = isRecord(whole) ? whole : {};
  return (key === undefined ? value : { ...fields, [key]: withValueAt(fields[key], rest, value) }) as Whole;
}

/** Puts each key that `values` has in its place. */
export function withScalars<Settings extends object>(settings: Settings, of: ScalarTable, values: Scalars): Settings {
  return of.settings
    .filter(({ key }) => key in values)
    .reduce((all, setting) => withValueAt(all, pathOf(of, setting), values[setting.key]), settings);
}
