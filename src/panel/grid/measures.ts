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
/** The columns of a narrow table grow by up to this factor, which shows more of their commonest values. */
const MAX_WIDENING = 1.6;
const SCROLL_BAR_WIDTH = 20;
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

export function measuresOf({ layout, columns, rowCount }: TableOverview, room: Room, outerWidth: number): Measures {
  const indexDigits = Math.max(2, String(rowCount).length, room.index);
  const fontSize = fontSizeOf(layout);
  const characterWidth = fontSize * 0.6;
  const profileHeight = columns.some(({ profile }) => profile) ? PROFILE_HEIGHT : 0;
  const gutterWidth = Math.round((indexDigits + 2) * characterWidth + 12);
  const widths = columns.map((column, at) => widthOf(column, room.columns[at] ?? 0, characterWidth));
  const wideningToFill = (outerWidth - gutterWidth - SCROLL_BAR_WIDTH) / widths.reduce((sum, width) => sum + width, 0);
  const widening = Math.max(1, Math.min(MAX_WIDENING, wideningToFill));
  return {
    rowHeight: Math.round(fontSize * (layout === 'text' ? 1.4 : 1.55)),
    headerHeight: layout === 'text' ? 0 : NAME_HEIGHT + profileHeight,
    gutterWidth,
    columnWidths: widths.map((width) => Math.floor(width * widening)),
  };
}
