import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { keysOf } from '../../core/lists';
import { shellText, type PlaceId } from '../../i18n/common/pane';
import { Icon } from '../components/button';
import { Tabs } from '../components/fields';
import { usePane } from '../context';
import { PLACES } from '../pages';

const ARROW_STEPS: Readonly<Record<string, number | undefined>> = { ArrowDown: 1, ArrowUp: -1 };

/** The title bar and the list of places: a menu in a narrow pane, a sidebar in a wide window. */
export function Navigation({ current }: { current: PlaceId }): VNode {
  const { lang, settings } = usePane();
  const text = shellText[lang];
  const [expanded, setExpanded] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLElement>(null);
  const otherLang = lang === 'ru' ? 'en' : 'ru';

  useLayoutEffect(() => {
    if (expanded) menu.current?.querySelector<HTMLElement>('[aria-current]')?.focus();
  }, [expanded]);

  useLayoutEffect(() => setExpanded(false), [current]);

  const close = (): void => {
    setExpanded(false);
    toggle.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') close();
    const step = ARROW_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const links = [...(menu.current?.querySelectorAll('a') ?? [])];
    links[(links.findIndex((link) => link === event.target) + step + links.length) % links.length]?.focus();
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const stays = relatedTarget === toggle.current || menu.current?.contains(relatedTarget as Node);
    if (relatedTarget && !stays) setExpanded(false);
  };

  return (
    <>
      <header class="inline title-bar">
        <button
          ref={toggle}
          type="button"
          class="icon-button menu-toggle"
          aria-label={text.pages}
          aria-expanded={expanded}
          aria-controls="menu"
          onClick={() => setExpanded(!expanded)}
        >
          <Icon name={expanded ? 'close' : 'menu'} />
        </button>
        <h1 onClick={() => setExpanded(!expanded)}>{text.places[current].title}</h1>
        <button
          type="button"
          class="icon-button"
          lang={otherLang}
          title={shellText[otherLang].languageName}
          onClick={() => settings.change({ lang: otherLang })}
        >
          {otherLang.toUpperCase()}
        </button>
      </header>
      <nav id="menu" ref={menu} aria-label={text.pages} data-expanded={expanded} {...{ onKeyDown, onFocusOut }}>
        <p class="brand">GASRISK</p>
        {keysOf(PLACES).map((place) => (
          <a key={place} href={`#${place}`} aria-current={place === current ? 'page' : undefined} onClick={close}>
            <strong>{text.places[place].title}</strong>
            <span>{text.places[place].summary}</span>
          </a>
        ))}
      </nav>
    </>
  );
}

/** For a place that has several pages. */
export function PageTabs({ place }: { place: PlaceId }): VNode | null {
  const { lang, page, open } = usePane();
  const names = Object.fromEntries(PLACES[place].map(({ id, text }) => [id, text[lang].title]));
  if (PLACES[place].length === 1) return null;
  const label = shellText[lang].places[place].title;
  return <Tabs key={place} name="page" {...{ label, names }} among={keysOf(names)} value={page} onChange={open} />;
}
