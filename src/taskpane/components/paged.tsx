import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatFixed } from '../../i18n/format';
import { readingText } from '../../i18n/input/pane';
import { Button } from './button';
import { usePane } from '../context';

const PAGE_SIZE = 25;

interface PagedProps<Item> {
  readonly items: readonly Item[];
  /** With it, a list that is made anew keeps its lines, and as many of them in view. */
  readonly keyOf?: (item: Item) => string;
  readonly children: (item: Item) => ComponentChildren;
}

/** A list of any length, of which only the start is drawn. */
export function Paged<Item>({ items, keyOf, children }: PagedProps<Item>): VNode {
  const { lang } = usePane();
  const [extended, setExtended] = useState({ items, count: PAGE_SIZE });
  const count = keyOf || extended.items === items ? extended.count : PAGE_SIZE;
  return (
    <>
      <ul class="lines">
        {items.slice(0, count).map((item) => (
          <li key={keyOf?.(item) ?? item}>{children(item)}</li>
        ))}
      </ul>
      {count < items.length && (
        <Button quiet onClick={() => setExtended({ items, count: count + 2 * PAGE_SIZE })}>
          {readingText[lang].more(formatFixed(count, 0, lang), formatFixed(items.length, 0, lang))}
        </Button>
      )}
    </>
  );
}
