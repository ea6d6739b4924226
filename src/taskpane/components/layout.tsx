import type { ComponentChildren, VNode } from 'preact';
import { fieldText } from '../../i18n/common/pane';
import { useText } from '../context';
import { Symbols } from './symbols';

interface Parent {
  readonly children?: ComponentChildren;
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
        <span>
          <Symbols text={title} />
        </span>
        {badge ? <span class="badge">{badge}</span> : null}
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
