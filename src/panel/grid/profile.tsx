import type { VNode } from 'preact';
import type { ColumnProfile, Frequency } from '../../core';
import { legible, formatCount, formatShare } from '../wording';

const describe = ({ label, count }: Frequency): string => `${legible(label)}: ${formatCount(count)}`;

function Histogram({ bars }: { bars: readonly Frequency[] }): VNode {
  const tallest = Math.max(1, ...bars.map(({ count }) => count));
  return (
    <div class="histogram" aria-hidden="true">
      {bars.map((bar, at) => (
        <div key={at} title={describe(bar)}>
          {bar.count > 0 && <div style={{ height: `${(100 * bar.count) / tallest}%` }} />}
        </div>
      ))}
    </div>
  );
}

function Commonest({ bars }: { bars: readonly Frequency[] }): VNode {
  return (
    <div class="commonest" title={bars.map(describe).join('\n')}>
      {bars.map(({ label, count }, at) => (
        <span key={at}>
          <bdi>{legible(label)}</bdi>
          {count > 1 && <span class="quiet"> ×{formatCount(count)}</span>}
        </span>
      ))}
    </div>
  );
}

export function Profile({ profile: { type, missingShare, chart } }: { profile: ColumnProfile }): VNode {
  return (
    <>
      <div class="facts quiet">
        <span>{type}</span> {missingShare > 0 && <span>{formatShare(missingShare)} missing</span>}
      </div>
      {chart.kind === 'histogram' ? <Histogram bars={chart.bars} /> : <Commonest bars={chart.bars} />}
    </>
  );
}
