import type { FormatId } from '../../model/collection';
import { oneOf } from './basic';

const FORMAT_LABELS: Readonly<Record<FormatId, string>> = { lines: 'Lines', json: 'JSON' };

/** Options that say how a text is read, whatever the operation. */
export const readingOptions = {
  format: oneOf('How the text is read. Detected if left out.', FORMAT_LABELS),
};
