import type { Edit } from '../engine/write/edits';
import type { RawOptions } from '../operations/options/option';
import type { Range } from '../text/lines';

/** A file whose marked lists are to be checked. */
export interface MarkedFile {
  readonly text: string;
  readonly fileName?: string;
  readonly languageId?: string;
  /** The entries of the setting `collate.recipes`, unchecked. Of two with the same name, the first counts. */
  readonly recipes?: readonly RawOptions[];
  /** Called before each marker is checked, so that a host that stops slow work can name the marker at fault. */
  readonly onMarker?: (marker: Range) => void;
}

/** What is wrong at one marker. The range is the marker, or the part of it that is wrong, and is within one line. */
export interface Finding extends Range {
  /** With `disorder`, the list is not as its marker wants it. With `error`, the marker cannot be followed. */
  readonly kind: 'disorder' | 'error';
  /** Whole sentences, without a line or a column. */
  readonly message: string;
  /** The edits that fix this list, in the order of the text. An error has no edits. */
  readonly edits: readonly Edit[];
  /** How the edits may change what the text means, each without a full stop. The message has these too. */
  readonly warnings?: readonly string[];
}

/** `state` says what is wrong with the list, as a sentence. */
export function disorderFinding(
  { start, end }: Range,
  state: string,
  edit: Edit,
  warnings: readonly string[],
): Finding {
  const message = [state, ...warnings.map((warning) => `${warning}.`)].join(' ');
  return { kind: 'disorder', start, end, message, edits: [edit], warnings };
}

export function errorFinding({ start, end }: Range, message: string): Finding {
  return { kind: 'error', start, end, message, edits: [] };
}
