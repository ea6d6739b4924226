import type { VNode } from 'preact';
import { priceBasisOf, STEEL_PARAMETERS } from '../../core/condition/parameters';
import type { Profile } from '../../core/condition/profile';
import { formatDate, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { pricesText, settingsPageText } from '../../i18n/settings/pane';
import { Icon } from '../components/button';
import { wrongEntries } from '../components/wrong-entries';
import { usePane, type Pane, type PagePrices } from '../context';

/** Whose prices a profile has, and of what date; none while they are all the published ones. */
function ownPrices({ kind, parameters, priceBands, priceDate }: Profile, lang: Lang): string | undefined {
  const text = pricesText[lang];
  const general = { ...STEEL_PARAMETERS, ...parameters };
  const bases = [{}, ...priceBands.map(({ prices }) => prices)].map((band) => priceBasisOf({ ...general, ...band }));
  if (bases.every((basis) => basis === 'default')) return undefined;
  const dates = [priceDate, ...priceBands.map(({ date }) => date)].flatMap((date) => date ?? []).sort();
  const span = [...new Set([...dates.slice(0, 1), ...dates.slice(-1)])].map((date) => formatDate(date, lang));
  const whose = kind === 'steel' && bases.some((basis) => basis !== 'own') ? text.partly : text.company;
  return span.length > 0 ? text.dated(whose, span.join(' – ')) : text.undated(whose);
}

function partsOf({ company, page, lang }: Pane, prices: PagePrices = {}): (string | false | undefined)[] {
  const text = pricesText[lang];
  const { settings = company.settings, kind = 'steel' } = prices;
  const { source, edited } = prices.settings ? { ...prices, edited: undefined } : company;
  const from = source !== undefined && quoteValue(source, lang);
  if (page === 'trunk') return settings.trunk.casingCost === undefined ? [text.casing] : [text.ownCasing, from];
  const own = ownPrices(settings.profiles[kind], lang);
  const whose = own ?? (kind === 'steel' || settings.profiles[kind].parameters.damage ? text.published : text.none);
  return [prices.own && text.sectionOwn, whose, from, own && edited && text.edited(formatDate(edited, lang))];
}

/** One line above every page. Its height is constant, so that fields do not jump while a price is typed. */
export function PricesLine({ prices }: { prices: PagePrices | undefined }): VNode {
  const pane = usePane();
  const { lang, date } = pane;
  const text = pricesText[lang];
  const wrong = wrongEntries(pane.company, lang)[0]?.name ?? (date.wrong ? settingsPageText[lang].asOf : undefined);
  const dated = date.date !== date.today && text.assessedOn(formatDate(date.date, lang));
  const line = wrong ? text.wrong(wrong) : [...partsOf(pane, prices), dated].filter(Boolean).join(' · ');
  return (
    <a id="prices" class={wrong ? 'inline alarm' : 'inline hint'} href="#settings" title={line}>
      {wrong && <Icon name="error" />}
      <span>{line}</span>
    </a>
  );
}
