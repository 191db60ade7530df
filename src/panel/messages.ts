// The messages between the editor's side and the page. Each table has a version, and a message about an earlier one is dropped.
import type { ColumnChoices, Gesture, TableOverview, TableRow } from '../core';

export type Button = 'apply' | 'open' | 'copy' | 'saveRecipe';

export interface View {
  readonly version: number;
  /** The name of the source. */
  readonly title: string;
  /** A preview follows a prompt. It can be scrolled and folded, but has no steps to change and no buttons. */
  readonly isPreview: boolean;
  /** Such as "Will replace the items". */
  readonly status?: string;
  /** One label for each step. */
  readonly chips: readonly string[];
  /** The buttons that can be pressed now. The others are shown disabled. */
  readonly buttons: readonly Button[];
  /** A newer table is being computed. */
  readonly isBusy: boolean;
  /** Why there is no table. The chips stay, so that the step at fault can be removed. */
  readonly problem?: string;
  readonly table?: TableOverview;
}

export type ToPage =
  /** Without a view, the page says how to open one. */
  | { readonly kind: 'view'; readonly view?: View }
  | { readonly kind: 'rows'; readonly version: number; readonly first: number; readonly rows: readonly TableRow[] }
  | { readonly kind: 'choices'; readonly version: number; readonly column: number; readonly choices: ColumnChoices };

export type FromPage =
  | { readonly kind: 'ready' }
  | ({ readonly version: number } & (
      | { readonly kind: 'rows'; readonly first: number; readonly count: number }
      | { readonly kind: 'choices'; readonly column: number }
      | { readonly kind: 'gesture'; readonly gesture: Gesture }
      | { readonly kind: 'removeStep'; readonly step: number }
      /** Folds or unfolds a heading. The answer is a view with a new version; the page keeps its place. */
      | { readonly kind: 'fold'; readonly row: number }
      | { readonly kind: 'reveal'; readonly row: number }
      | { readonly kind: 'button'; readonly button: Button }
    ));
