/** What the writer and the reader of the sheets of settings agree on: the tables' columns. */
import { PRICE_KEYS } from '../../core/condition/parameters';
import { RATE_KEYS } from '../../core/life/rates';
import { parameterTerms } from '../../i18n/condition/parameters';
import { withUnit } from '../../i18n/condition/terms';
import type { Message } from '../../i18n/language';
import { lifeInputTerms } from '../../i18n/life/terms';
import { templateText } from '../../i18n/settings/template';
import { templateColumns, templateWords, type TemplateColumn } from '../../i18n/settings/template-format';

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
