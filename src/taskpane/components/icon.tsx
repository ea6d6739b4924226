import type { VNode } from 'preact';

const CIRCLE = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z';

const PATHS = {
  menu: 'M2 4h12M2 8h12M2 12h12',
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  download: 'M8 2v8.5M4.5 7.5L8 11l3.5-3.5M3 13.5h10',
  info: `${CIRCLE}M8 7.2v4M8 4.8v.2`,
  success: `${CIRCLE}M5.2 8.2l2 2 3.6-4`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.5v.2',
  error: `${CIRCLE}M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4`,
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
