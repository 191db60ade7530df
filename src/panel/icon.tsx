import type { VNode } from 'preact';

/** Strokes in a square of 16 pixels. */
const PATHS = {
  asc: 'M8 13V3M4.5 6.5 8 3l3.5 3.5',
  desc: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  open: 'M4 6l4 4 4-4',
  closed: 'M6 4l4 4-4 4',
  remove: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  key: 'M7.5 8a2.5 2.5 0 1 0-5 0 2.5 2.5 0 0 0 5 0H14v3M11.5 8v2',
  note: 'M14 8A6 6 0 1 0 2 8a6 6 0 0 0 12 0M8 7v4.5M8 4.5V6',
  problem: 'M14 8A6 6 0 1 0 2 8a6 6 0 0 0 12 0M5.5 5.5l5 5M10.5 5.5l-5 5',
};

export function Icon({ name }: { name: keyof typeof PATHS }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
