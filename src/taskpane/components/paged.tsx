import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatFixed } from '../../i18n/format';
import { readingText } from '../../i18n/input/pane';
import { Button } from './button';
import { usePane } from '../context';

const PAGE_SIZE = 25;

interface PagedProps<Item> {
  readonly items: readonly Item[];
  readonly children: (item: Item) => ComponentChildren;
}

/** A list of any length, of which only the start is drawn. */
export function Paged<Item>({ items, children }: PagedProps<Item>): VNode {
  const { lang } = usePane();
  const [extended, setExtended] = useState({ items, count: PAGE_SIZE });
  const count = extended.items === items ? extended.count : PAGE_SIZE;
  return (
    <>
      <ul class="lines">
        {items.slice(0, count).map((item) => (
          <li key={item}>{children(item)}</li>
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
