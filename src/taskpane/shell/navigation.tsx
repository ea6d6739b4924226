import type { VNode } from 'preact';
import { keysOf } from '../../core/lists';
import { shellText, type PlaceId } from '../../i18n/common/pane';
import { Tabs } from '../components/fields';
import { usePane } from '../context';
import { PLACES } from '../pages';

/** The menu of places, and the button that changes the language. */
export function Navigation({ place }: { place: PlaceId }): VNode {
  const { lang, settings, open } = usePane();
  const text = shellText[lang];
  const otherLang = lang === 'ru' ? 'en' : 'ru';
  return (
    <nav id="menu" class="inline">
      <Tabs name="menu" label={text.pages} names={text.places} among={keysOf(PLACES)} value={place} onChange={open} />
      <button
        type="button"
        class="icon-button"
        lang={otherLang}
        title={shellText[otherLang].inThisLanguage}
        onClick={() => settings.change({ lang: otherLang })}
      >
        {otherLang.toUpperCase()}
      </button>
    </nav>
  );
}

/** For a place that has several pages. */
export function PageTabs({ place }: { place: PlaceId }): VNode | null {
  const { lang, page, open } = usePane();
  const [{ places, tabs }, among] = [shellText[lang], Object.keys(PLACES[place])];
  if (among.length === 1) return null;
  return (
    <Tabs<string>
      key={place}
      name="page"
      label={places[place]}
      names={tabs}
      among={among}
      value={page}
      onChange={open}
    />
  );
}
