import type { PrintableFormat } from '../format';
import { linesAt } from '../../layouts/selection';
import { printEach } from '../../layouts/separated';
import { Lines } from './collection';
import { openColumns } from './columns';
import { lineText } from './print';

export const lines: PrintableFormat = {
  id: 'lines',
  label: 'Lines',
  extensions: [],
  languageIds: [],
  fileType: { languageId: 'plaintext', extension: 'txt' },
  canNestLists: false,
  keepsNames: false,
  hasTypes: false,

  open(document) {
    const { text, expects } = document;
    const collection = openColumns(document) ?? new Lines(text, expects?.wantsMarkers ? 'areItems' : 'stay');
    return (selection) => linesAt(collection, selection);
  },

  hasFormFor: (list) => !list.isNamed,
  print: (out, list, { eol }) => printEach(out, list, eol, (position) => lineText(list.value(position))),
};
