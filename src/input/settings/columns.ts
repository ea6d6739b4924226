/**
 * What the template's writer and reader agree on. A template is a set of tables, each under a heading that ends with
 * its tag in square brackets, so sheets may be renamed and rows and columns inserted.
 */
import { PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { RATE_KEYS } from '../../core/life/rates';
import { keysOf } from '../../core/lists';
import { parameterTerms } from '../../i18n/condition/parameters';
import { withUnit } from '../../i18n/condition/terms';
import type { Message } from '../../i18n/language';
import { lifeInputTerms } from '../../i18n/life/terms';
import { templateText } from '../../i18n/settings/template';
import { templateColumns, templateWords, type TemplateColumn } from '../../i18n/settings/template-format';
import { METHOD_TABLES } from '../parameter-file';

export interface BlockColumn {
  readonly key: string;
  readonly label: Message;
}

const named = (...keys: TemplateColumn[]): BlockColumn[] =>
  keys.map((key) => ({ key, label: (lang) => templateColumns[lang][key] }));

const priceColumns = PRICE_KEYS.map((key): BlockColumn => ({
  key,
  label: (lang) => {
    const { name, unit } = parameterTerms(key, 'steel', lang);
    return withUnit(templateText[lang].repairCosts[key] ?? name, unit);
  },
}));

const rateColumns = RATE_KEYS.map((key): BlockColumn => ({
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
} as const;

/** The reference columns follow the other columns of the questions; `index` counts from 0. */
export const referenceColumn = (index: number): BlockColumn => ({
  key: `reference${index}`,
  label: (lang) => `${templateWords[lang].reference} ${index + 1}`,
});

export const FORMAT_TAG = 'gasrisk';
/** The key of the row that holds k_св among the questions. */
export const COEFFICIENTS_KEY = 'ksv';

export const TAGS: readonly string[] = [
  FORMAT_TAG,
  ...KINDS.flatMap((kind) => [kind, ...['profile', 'groups', 'factors', 'questions'].map((part) => `${kind}.${part}`)]),
  ...['prices', 'act', 'signatures', 'life.rates'],
  ...keysOf(METHOD_TABLES),
];

export const tagged = (heading: string, tag: string): string => `${heading}  [${tag}]`;
export const tagOf = (heading: string): string | undefined => /\s\[([a-z.]+)\]$/.exec(heading)?.[1];
