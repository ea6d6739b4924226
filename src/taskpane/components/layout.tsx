/** What a page is laid out with: text with symbols, notices, long lists, groups and folds. */
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fieldText } from '../../i18n/common/pane';
import { formatFixed } from '../../i18n/format';
import { readingText } from '../../i18n/input/pane';
import { describeByName } from '../../i18n/key-names';
import { runsOf, type Run } from '../../sheets/model/symbols';
import { usePane, useText } from '../context';
import { Button, Icon } from './button';

const isPair = (first?: Run, second?: Run): boolean =>
  first?.position === 'subscript' && second?.position === 'superscript';

interface SymbolsProps {
  readonly text: string;
  /** The element that holds the text, and its class. */
  readonly as?: 'span' | 'p' | 'dt' | 'small' | 'figcaption';
  readonly class?: string;
}

/** Text with the standard's symbols, such as `B_{гп}`, drawn with real indices. Not for users' own text. */
export function Symbols({ text, as: Holder = 'span', ...attributes }: SymbolsProps): VNode {
  const runs = runsOf(text);
  return (
    <Holder {...attributes}>
      {runs.map((run, index) => {
        if (!run.position) return run.text;
        if (isPair(runs[index - 1], run)) return null;
        if (!isPair(run, runs[index + 1]))
          return run.position === 'subscript' ? <sub>{run.text}</sub> : <sup>{run.text}</sup>;
        return (
          <span class="indices">
            <sub>{run.text}</sub>
            <sup>{runs[index + 1]?.text}</sup>
          </span>
        );
      })}
    </Holder>
  );
}

interface Parent {
  readonly children?: ComponentChildren;
}

interface NoticeProps extends Parent {
  readonly tone: 'info' | 'success' | 'warning' | 'error';
  readonly title?: string;
}

export function Notice({ tone, title, children }: NoticeProps): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon name={tone} />
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
    </div>
  );
}

/** Anything that was thrown, in the user's language. */
export function ErrorNotice({ error }: { error: unknown }): VNode {
  return <Notice tone="error">{describeByName(error, usePane().lang)}</Notice>;
}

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

/** A `plain` title is the user's own text, in which nothing is a symbol. */
export function Group({ title, plain, children }: Parent & { title: string; plain?: boolean }): VNode {
  return (
    <section class="group">
      <h2>{plain ? title : <Symbols text={title} />}</h2>
      {children}
    </section>
  );
}

interface FoldProps extends Parent {
  readonly title: string;
  /** A count or a word that shows while the fold is closed. */
  readonly badge?: string | number;
  readonly open?: boolean;
}

/** A group that opens on request. The style sheet shows its mark while an error is anywhere inside it. */
export function Fold({ title, badge, open, children }: FoldProps): VNode {
  return (
    <details class="fold" open={open}>
      <summary>
        <Symbols text={title} /> {badge ? <span class="badge">{badge}</span> : null}{' '}
        <span class="badge wrong">{useText(fieldText).error}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}

/** Fields or buttons side by side; they wrap where the pane is too narrow. */
export function Row({ children }: Parent): VNode {
  return <div class="row">{children}</div>;
}

export function Hint({ children }: Parent): VNode {
  return <p class="hint">{children}</p>;
}
