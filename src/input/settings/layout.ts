/**
 * What the writer and the reader of the sheets of settings agree on. Under a table's header lies a thin row of
 * keys that do not show, such as `[steel.factors:beta]`. The table runs to the next `[end]`, or to the sheet's end.
 * Every sheet of settings has a defined name, whose prefix and suffix tell which template or network it belongs to.
 */
import { PRICE_KEYS } from '../../core/condition/parameters';
import { RATE_KEYS } from '../../core/life/rates';
import { parameterTerms } from '../../i18n/condition/parameters';
import { withUnit, factTerms } from '../../i18n/condition/terms';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { lifeInputTerms } from '../../i18n/life/terms';
import { templateText, templateColumns, templateWords, type TemplateColumn } from '../../i18n/settings/template';
import { fold } from '../cells';
import { FACT_WORDINGS } from '../fact-headings';
import { FACT_KEY } from './checks';

export const columnKey = (tag: string, column: string): string => `[${tag}:${column}]`;
export const COLUMN_KEY = /^\[([a-zA-Z.]+):(\w+)\]$/;
export const END_KEY = '[end]';

export const NETWORK_PREFIX = 'GRN_';
export const TEMPLATE_PREFIX = 'GRS_';
/** After the prefix, and before the sheet's number. */
export const SHEET_NAME = 'settings.';

export interface SettingsColumn {
  readonly key: string;
  readonly label: Message;
}

const named = (...keys: TemplateColumn[]): SettingsColumn[] =>
  keys.map((key) => ({ key, label: (lang) => templateColumns[lang][key] }));

const priceColumns = PRICE_KEYS.map((key): SettingsColumn => ({
  key,
  label: (lang) => {
    const { name, unit } = parameterTerms(key, 'steel', lang);
    return withUnit(templateText[lang].repairCosts[key] ?? name, unit);
  },
}));

const rateColumns = RATE_KEYS.map((key): SettingsColumn => ({
  key,
  label: (lang) => {
    const { short, unit } = lifeInputTerms(key, lang);
    return key === 'diameter' || key === 'wall' ? withUnit(short, unit) : short;
  },
}));

export const TABLE_COLUMNS = {
  settings: named('name', 'key', 'value'),
  prices: [...named('kind', 'upTo', 'date'), ...priceColumns],
  groups: named('name', 'key', 'alpha', 'keptAfterOverhaul', 'assumed'),
  factors: named('name', 'key', 'group', 'beta', 'edge', 'score', 'overlaps', 'bandName'),
  questions: named('name', 'key', 'group', 'is', 'threshold', 'fallback', 'or'),
  act: named('name', 'key', 'value', 'division'),
  signatures: named('division', 'duty', 'role', 'person'),
  rates: rateColumns,
  events: named('wording', 'event'),
  eventRules: named('contains', 'event'),
  mappings: named('table', 'heading', 'readAs', 'unit', 'inverted'),
} as const;

/** The reference columns stand side by side among the columns of the questions, and only the first has a key. */
export const REFERENCE_KEY = 'reference';

/** `index` counts from 0. */
export const referenceColumn = (index: number): SettingsColumn => ({
  key: `${REFERENCE_KEY}${index}`,
  label: (lang) => `${templateWords[lang].reference} ${index + 1}`,
});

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
