import type { VNode } from 'preact';
import type { HeadingRow } from '../../core';
import { Icon } from '../icon';
import { legible, formatCount } from '../wording';

export function Heading({ heading, span, isActive }: { heading: HeadingRow; span: number; isActive: boolean }): VNode {
  return (
    <div
      class="heading-cell"
      role="gridcell"
      aria-colindex={1}
      aria-colspan={span}
      aria-expanded={!heading.isFolded}
      tabIndex={isActive ? 0 : -1}
    >
      <Icon name={heading.isFolded ? 'closed' : 'open'} />
      <span class="label">{legible(heading.title)}</span> <span class="badge">{formatCount(heading.count)}</span>
    </div>
  );
}
