import { lineEnd } from '../../text/lines';
import type { PrintableFormat } from '../format';
import { isJsonObject } from '../json/scan';
import { linesAt } from '../../layouts/selection';
import { printEach } from '../../layouts/separated';
import { jsonLine, JsonLines } from './collection';

export const jsonl: PrintableFormat = {
  id: 'jsonl',
  label: 'JSON Lines',
  extensions: ['jsonl', 'ndjson', 'jsonlines'],
  languageIds: ['jsonl', 'ndjson'],
  fileType: { languageId: 'jsonl', extension: 'jsonl' },
  canNestLists: true,
  keepsNames: false,
  hasTypes: true,
  // Editors often show JSON Lines as JSON.
  extensionOverridesLanguage: true,
  isSelfDescribing: true,

  recognizes: (content) => content.startsWith('{') && isJsonObject(content.slice(0, lineEnd(content, 0)).trimEnd()),

  open(document) {
    const collection = new JsonLines(document);
    return (selection) => linesAt(collection, selection);
  },

  // An object on one long line keeps the file valid; in a document of its own it reads better as JSON.
  hasFormFor: (list, destination) => !list.isNamed || destination === 'source',

  print(out, list, { eol }, notes) {
    if (list.isNamed) out.add(jsonLine(list.toValue(), '', notes));
    else printEach(out, list, eol, (position) => jsonLine(list.value(position), '', notes));
  },
};
