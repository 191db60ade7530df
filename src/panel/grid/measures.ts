// The sizes of a grid's parts, in pixels. They follow the fonts of the editor.
import type { TableColumn, TableOverview } from '../../core';
import type { Room } from '../room';

const CELL_PADDING = 18;
/** The signs for a key and its order, and the menu's button. */
const HEADER_SIGNS = 50;
const MIN_COLUMN_WIDTH = 104;
/** Enough for a type beside a share of missing values. */
const MIN_WIDTH_WITH_MISSING = 136;
const MAX_COLUMN_WIDTH = 400;
const NAME_HEIGHT = 22;
const PROFILE_HEIGHT = 31;

export interface Measures {
  readonly rowHeight: number;
  readonly headerHeight: number;
  /** The width of the original index and the sign of a change. */
  readonly gutterWidth: number;
  readonly columnWidths: readonly number[];
}

function fontSizeOf(layout: TableOverview['layout']): number {
  const variable = layout === 'text' ? '--vscode-editor-font-size' : '--vscode-font-size';
  return parseFloat(document.documentElement.style.getPropertyValue(variable)) || 13;
}

function widthOf({ name, width, profile }: TableColumn, room: number, characterWidth: number): number {
  const needed = Math.max(
    profile?.missingShare ? MIN_WIDTH_WITH_MISSING : MIN_COLUMN_WIDTH,
    Math.max(width, room) * characterWidth + CELL_PADDING,
    name.length * characterWidth + HEADER_SIGNS,
  );
  return Math.round(Math.min(MAX_COLUMN_WIDTH, needed));
}

export function measuresOf({ layout, columns, rowCount }: TableOverview, room: Room): Measures {
  const indexDigits = Math.max(2, String(rowCount).length, room.index);
  const fontSize = fontSizeOf(layout);
  const characterWidth = fontSize * 0.6;
  const profileHeight = columns.some(({ profile }) => profile) ? PROFILE_HEIGHT : 0;
  return {
    rowHeight: Math.round(fontSize * (layout === 'text' ? 1.4 : 1.55)),
    headerHeight: layout === 'text' ? 0 : NAME_HEIGHT + profileHeight,
    gutterWidth: Math.round((indexDigits + 2) * characterWidth + 12),
    columnWidths: columns.map((column, at) => widthOf(column, room.columns[at] ?? 0, characterWidth)),
  };
}
