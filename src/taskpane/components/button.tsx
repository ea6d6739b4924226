/** Buttons, and the icons that they and the notices show. */
import type { ComponentChildren, VNode } from 'preact';
import { usePane, type Job } from '../context';

const CIRCLE = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z';

const PATHS = {
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  download: 'M8 2v8.5M4.5 7.5L8 11l3.5-3.5M3 13.5h10',
  info: `${CIRCLE}M8 7.2v4M8 4.8v.2`,
  success: `${CIRCLE}M5.2 8.2l2 2 3.6-4`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.5v.2',
  error: `${CIRCLE}M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4`,
};

type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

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

interface JobButtonProps extends Pick<ButtonProps, 'primary' | 'quiet' | 'disabled'> {
  readonly label: string;
  /** What the task bar calls the job. */
  readonly title: string;
  readonly job: Job;
}

/** Starts a job, and is disabled while any job runs. */
export function JobButton({ label, title, job, disabled, ...look }: JobButtonProps): VNode {
  const { busy, run } = usePane();
  return (
    <Button {...look} disabled={busy || disabled} onClick={() => run(title, job)}>
      {label}
    </Button>
  );
}

/** A row of side actions. */
export function Links({ to }: { to: readonly ((Pressable & { label: string }) | false | undefined)[] }): VNode {
  return <div class="links">{to.map((link) => link && <Button quiet {...link} children={link.label} />)}</div>;
}

export function IconButton({ icon, label, ...rest }: Pressable & { icon: IconName; label: string }): VNode {
  return (
    <button class="icon-button" aria-label={label} title={label} {...pressable(rest)}>
      <Icon name={icon} />
    </button>
  );
}
