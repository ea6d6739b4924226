import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon';

interface Pressable {
  readonly onClick: () => void;
  readonly disabled?: boolean;
}

/** A disabled button keeps the focus, which a natively disabled one would drop in the middle of a job. */
const pressable = ({ onClick, disabled }: Pressable): object => ({
  type: 'button',
  'aria-disabled': disabled || undefined,
  onClick: () => disabled || onClick(),
});

interface ButtonProps extends Pressable {
  readonly primary?: boolean;
  /** Looks like a link, for a side action. */
  readonly quiet?: boolean;
  readonly children: ComponentChildren;
}

export function Button({ primary, quiet, children, ...rest }: ButtonProps): VNode {
  return (
    <button class={quiet ? 'quiet-button' : primary ? 'button primary' : 'button'} {...pressable(rest)}>
      {children}
    </button>
  );
}

export function IconButton({ icon, label, ...rest }: Pressable & { icon: IconName; label: string }): VNode {
  return (
    <button class="icon-button" aria-label={label} title={label} {...pressable(rest)}>
      <Icon name={icon} />
    </button>
  );
}
