import type { VNode } from 'preact';
import { Grid } from './grid/grid';
import { Icon } from './icon';
import type { PageState } from './pageState';
import { Toolbar } from './toolbar';
import { useFocusRescue } from './useFocusRescue';
import { legible } from './wording';

export function Page({ state: { view, shown } }: { state: PageState }): VNode {
  useFocusRescue();
  if (!view) {
    return (
      <main class="welcome">
        <h1>No table is open</h1>
        <p>
          Put the cursor in a list or a data file, and run <b>Collate: Show as Table</b>.
        </p>
      </main>
    );
  }
  return (
    <main class={view.isBusy ? 'busy' : undefined}>
      {view.isBusy && <div class="progress" role="progressbar" aria-label="Working" />}
      <Toolbar view={view} overview={shown?.overview} />
      {view.problem !== undefined && (
        <div class="message problem" role="alert" tabIndex={0}>
          <Icon name="problem" />
          <span>{view.problem.split('\n').map(legible).join('\n')}</span>
        </div>
      )}
      {shown && <Grid table={shown} title={view.title} isPreview={view.isPreview} />}
      {shown?.overview.rowCount === 0 && <p class="message">There are no items to show.</p>}
      {!shown && view.isBusy && <p class="message waiting">Working…</p>}
    </main>
  );
}
