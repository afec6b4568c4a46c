import type { VNode } from 'preact';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

const PATHS = {
  alert: `${RING}M12 7.5v5.5M12 16.5v.01`,
  back: 'M19 12H5M11 6l-6 6 6 6',
  box: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  clock: `${RING}M12 7.5V12l3 2`,
  close: 'M6 6l12 12M18 6L6 18',
  forward: 'M5 12h14M13 6l6 6-6 6',
  info: `${RING}M12 11v5.5M12 7.5v.01`,
  link: 'M9.5 14.5l5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5L11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11',
  minus: 'M5 12h14',
  plus: 'M12 5v14M5 12h14',
  print: 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z',
  restart: 'M5 5v5h5M5.5 10a7 7 0 1 1 0 4.5',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l4.5 4.5',
  sliders: 'M4 8h16M4 16h16M9 5v6M15 13v6',
  spark: 'M12 3l2.2 6.8L21 12l-6.8 2.2L12 21l-2.2-6.8L3 12l6.8-2.2z',
  undo: 'M8 5L4 9l4 4M4 9h10.5a5 5 0 0 1 0 10H10',
} as const;

export type IconName = keyof typeof PATHS;

/** These turn round where the text runs from the right. */
const POINTING: readonly IconName[] = ['back', 'forward', 'undo'];

/** Decoration only: the text or label beside it carries the meaning. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg
      class={POINTING.includes(name) ? 'icon pointing' : 'icon'}
      viewBox="0 0 24 24"
      aria-hidden="true"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
