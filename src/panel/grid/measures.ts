// The sizes of a grid's parts, in pixels. They follow the fonts of the editor.
import type { TableColumn, TableOverview } from '../../core';

const CELL_PADDING = 18;
/** The signs for a key and its order, and the menu's button. */
const HEADER_SIGNS = 50;
const MIN_COLUMN_WIDTH = 120;
const MAX_COLUMN_WIDTH = 360;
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

function widthOf({ name, width }: TableColumn, characterWidth: number): number {
  const needed = Math.max(width * characterWidth, name.length * characterWidth + HEADER_SIGNS - CELL_PADDING);
  return Math.round(Math.min(MAX_COLUMN_WIDTH, Math.max(MIN_COLUMN_WIDTH, needed + CELL_PADDING)));
}

export function measuresOf({ layout, columns }: TableOverview, indexDigits: number): Measures {
  const fontSize = fontSizeOf(layout);
  const characterWidth = fontSize * 0.62;
  const profileHeight = columns.some(({ profile }) => profile) ? PROFILE_HEIGHT : 0;
  return {
    rowHeight: Math.round(fontSize * (layout === 'text' ? 1.4 : 1.6)),
    headerHeight: layout === 'text' ? 0 : NAME_HEIGHT + profileHeight,
    gutterWidth: Math.round((indexDigits + 2) * characterWidth + 12),
    columnWidths: columns.map((column) => widthOf(column, characterWidth)),
  };
}
