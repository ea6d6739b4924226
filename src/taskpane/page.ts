import type { FunctionComponent } from 'preact';
import type { Bilingual } from '../i18n/language';

/** A page of the pane. Once opened it stays mounted, so its state survives switching pages. */
export interface Page {
  /** Also its address: `taskpane.html#life`. */
  readonly id: string;
  readonly title: Bilingual<string>;
  /** One line under the title in the menu. */
  readonly summary: Bilingual<string>;
  readonly Component: FunctionComponent;
  /** It is hidden while a price or parameter of the condition method is wrongly typed. */
  readonly needsPrices?: boolean;
  /** Wraps all the pages, for state that this one shares with others. */
  readonly Provider?: FunctionComponent;
}

/** A page whose wording has its `title` and `summary`. */
export function pageOf(
  id: string,
  { ru, en }: Bilingual<Record<'title' | 'summary', string>>,
  Component: FunctionComponent,
): Page {
  return { id, title: { ru: ru.title, en: en.title }, summary: { ru: ru.summary, en: en.summary }, Component };
}
