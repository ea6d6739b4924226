import type { ComponentChildren, VNode } from 'preact';
import { describeByName } from '../../i18n/key-names';
import { usePane } from '../context';
import { Icon } from './icon';

interface NoticeProps {
  readonly tone: 'info' | 'success' | 'warning' | 'error';
  readonly title?: string;
  readonly children?: ComponentChildren;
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
