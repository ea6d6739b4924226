/**
 * What the writer and the reader of the sheets of settings agree on. Under a table's header lies a thin row of
 * keys that do not show, such as `[steel.factors:beta]`. The table runs to the next `[end]`, or to the sheet's end.
 * Every sheet of settings has a defined name, whose prefix and suffix tell which template or network it belongs to.
 */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { RATE_KEYS, RATE_LIMITS } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import { EVENT_KINDS } from '../../core/records/events';
import { parameterTerms } from '../../i18n/condition/parameters';
import { withUnit, factTerms, kindTerms, lookUp } from '../../i18n/condition/terms';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { lifeInputTerms } from '../../i18n/life/terms';
import { eventNames } from '../../i18n/records/settings';
import { differenceText } from '../../i18n/settings/file';
import { templateText, templateColumns, templateWords } from '../../i18n/settings/template';
import { fold } from '../cells';
import { FACT_WORDINGS } from '../fact-headings';
import { FACT_KEY } from './checks';
import { TABLE_NAMES } from './company-settings';
import { worded, type Content } from './scalars';

export const columnKey = (tag: string, column: string): string => `[${tag}:${column}]`;
export const COLUMN_KEY = /^\[([a-zA-Z.]+):(\w+)\]$/;
export const END_KEY = '[end]';

export const NETWORK_PREFIX = 'GRN_';
export const TEMPLATE_PREFIX = 'GRS_';
/** After the prefix, and before the sheet's number. */
export const SHEET_NAME = 'settings.';

/** All that a column is, for writing its cells with their rules and for reading them back. */
export type Column = Content & {
  /** By default that of its key in `templateColumns`. */
  readonly label?: Message;
  readonly mayBeEmpty?: true;
  /** Whether formulas follow its cells, or were written for what they held. */
  readonly role?: 'value' | 'shape';
  /** How many of the sheet's columns it takes. */
  readonly span?: number;
};

/** By key, from left to right. */
export type Columns = Readonly<Record<string, Column>>;

export const labelOf = (key: string, { label }: Column, lang: Lang): string =>
  label?.(lang) ?? lookUp(templateColumns[lang], key) ?? key;

export const TEXT = { type: 'line' } as const;
const REMARK = { type: 'line', mayBeEmpty: true } as const;
const KEY = { ...TEXT, role: 'shape' } as const;
const FACT = { type: 'fact', mayBeEmpty: true, role: 'shape' } as const;
const TICK = { type: 'yesNo', mayBeEmpty: true } as const;
const WEIGHT = { limits: WEIGHT_LIMITS, role: 'value' } as const;
const EVENT = { ...worded(EVENT_KINDS, (kind, lang) => eventNames[lang][kind]), span: 3 };

export const PRICE_COLUMNS = {
  upTo: { limits: MEASURE_LIMITS.diameter },
  date: { type: 'date', mayBeEmpty: true },
  ...recordOf(PRICE_KEYS, (key) => {
    const label: Message = (lang) => {
      const { name, unit } = parameterTerms(key, 'steel', lang);
      return withUnit(templateText[lang].repairCosts[key] ?? name, unit);
    };
    return { limits: CONDITION_PARAMETERS[key].limits, mayBeEmpty: true, label } as const;
  }),
} as const;

export const TABLES = {
  settings: { key: { ...TEXT, span: 2 }, name: REMARK, value: { ...REMARK, span: 5 } },
  prices: { kind: { ...worded(KINDS, (kind, lang) => kindTerms[lang][kind].name), role: 'shape' }, ...PRICE_COLUMNS },
  groups: {
    key: { ...KEY, span: 2 },
    name: REMARK,
    alpha: WEIGHT,
    keptAfterOverhaul: { type: 'yesNo', role: 'shape' },
    assumed: { ...TICK, role: 'shape' },
  },
  factors: {
    key: KEY,
    group: KEY,
    name: REMARK,
    beta: WEIGHT,
    edge: KEY,
    score: { limits: SCORE_LIMITS, role: 'value' },
    overlaps: TICK,
    bandName: { ...REMARK, span: 2 },
  },
  questions: {
    key: KEY,
    group: KEY,
    name: REMARK,
    is: { ...worded(['above', 'below'], (is, lang) => templateWords[lang][is]), role: 'shape' },
    threshold: { limits: EDGE_LIMITS, role: 'value' },
    fallback: FACT,
    or: FACT,
  },
  act: { name: REMARK, value: { ...REMARK, span: 6 }, division: { ...REMARK, span: 2 }, key: TEXT },
  signatures: {
    division: REMARK,
    duty: { ...worded(['approver', 'member'], (duty, lang) => templateWords[lang][duty]), span: 2 },
    role: { ...REMARK, span: 4 },
    person: { ...REMARK, span: 2 },
  },
  rates: recordOf(RATE_KEYS, (key) => {
    const label: Message = (lang) => {
      const { short, unit } = lifeInputTerms(key, lang);
      return key === 'diameter' || key === 'wall' ? withUnit(short, unit) : short;
    };
    return { limits: RATE_LIMITS[key], label };
  }),
  events: { wording: TEXT, event: EVENT },
  eventRules: { contains: TEXT, event: EVENT },
  mappings: {
    heading: TEXT,
    table: { ...worded(TABLE_NAMES, (name, lang) => differenceText[lang].tables[name]), span: 2 },
    readAs: { ...TEXT, span: 2 },
    unit: REMARK,
    inverted: TICK,
  },
} as const satisfies Record<string, Columns>;

/** The reference columns stand side by side among the columns of the questions, and only the first shows its key. */
export const REFERENCE_KEY = 'reference';
export function referenceColumns(count: number): Columns {
  const keys = Array.from({ length: count }, (_, index) => REFERENCE_KEY + (index || ''));
  return recordOf(keys, (_, index) => ({
    type: 'yesNo',
    role: 'value',
    label: (lang) => `${templateWords[lang].reference} ${index + 1}`,
  }));
}

/** The table that states the format's version. */
export const FORMAT_TAG = 'gasrisk';
/** The key of the row that holds k_св among the questions. */
export const COEFFICIENTS_KEY = 'ksv';

/** Whether the text is this wording in either language. */
export const isWorded = (text: string, wording: Message): boolean =>
  LANGS.some((lang) => fold(wording(lang)) === fold(text));

/** A cell points to a built-in fact by its name, so that no key prints, unless that could pass for someone's own key. */
export function factLabel(key: string, lang: Lang): string {
  const { short } = factTerms({ key }, lang);
  return FACT_KEY.test(short) ? key : short;
}

/** A key is taken as it is, and so is any text that names no built-in fact. */
export function factKeyOf(text: string): string {
  if (FACT_KEY.test(text)) return text;
  return Object.keys(FACT_WORDINGS).find((key) => isWorded(text, (lang) => factLabel(key, lang))) ?? text;
}
