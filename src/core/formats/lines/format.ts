import type { Format } from '../format';
import { linesAt } from '../selection';
import { printEach } from '../separated';
import { Lines } from './collection';
import { openColumns } from './columns';
import { lineText } from './print';

export const lines: Format = {
  fileType: { languageId: 'plaintext', extension: 'txt' },
  canNestLists: false,

  open(document) {
    const collection = openColumns(document) ?? new Lines(document.text);
    return (selection) => linesAt(collection, selection);
  },

  hasFormFor: (list) => !list.isNamed,
  print: (out, list, { eol }) => printEach(out, list, eol, (position) => lineText(list.value(position))),
};
