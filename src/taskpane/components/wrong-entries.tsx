import type { VNode } from 'preact';
import type { ParameterKey } from '../../core/condition/parameters';
import { parameterTerms } from '../../i18n/condition/parameters';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { pricesText } from '../../i18n/settings/pane';
import { usePane } from '../context';
import type { Company } from '../state/company';
import { defaultsIn, kindOf, valuesIn, type Part } from '../state/typing';
import { Links } from './button';
import { Notice } from './layout';
import { entryText } from './parameter-form';

/** Those among the prices and parameters of the condition method, on which several pages depend. The settings have `held` meanwhile. */
export function wrongEntries({ wrong, settings }: Company, lang: Lang): Record<'name' | 'typed' | 'held', string>[] {
  return Object.entries(wrong).flatMap(([part, entries]) => {
    const kind = kindOf(part);
    if (!kind) return [];
    const held = { ...defaultsIn(part as Part), ...valuesIn(settings, part as Part) };
    return Object.entries(entries).map(([key, entry]) => ({
      name: parameterTerms(key as ParameterKey, kind, lang).name,
      typed: entryText(entry, lang),
      held: entryText(held[key], lang) || '—',
    }));
  });
}

/** Stands in place of results while a price is wrong. */
export function WrongEntries(): VNode | null {
  const { company, lang, open } = usePane();
  const text = pricesText[lang];
  const entries = wrongEntries(company, lang);
  if (entries.length === 0) return null;
  const correct = { label: text.correct, onClick: () => open('section/data') };
  const drop = (): void => company.erase((same) => same, text.dropped, Object.keys(company.wrong).filter(kindOf));
  return (
    <Notice tone="error" title={text.noResults}>
      {entries.map(({ name, typed, held }) => (
        <p>{text.entry(name, quoteValue(typed, lang), held)}</p>
      ))}
      <Links to={[correct, { label: text.drop, onClick: drop }]} />
    </Notice>
  );
}
