import type { PrintableFormat } from '../format';
import { printEach } from '../../layouts/separated';
import { locateInYaml } from './locate';
import { parseYaml } from './parse';
import { commentedEntry } from './print';

export const yaml: PrintableFormat = {
  id: 'yaml',
  label: 'YAML',
  extensions: ['yaml', 'yml'],
  languageIds: ['yaml', 'dockercompose', 'github-actions-workflow', 'ansible'],
  fileType: { languageId: 'yaml', extension: 'yaml' },
  canNestLists: true,
  keepsNames: true,
  hasTypes: true,
  documentMarker: '---',
  readsEmptyFileAsText: true,
  isSelfDescribing: true,

  open: ({ text }) => locateInYaml(parseYaml(text)),

  hasFormFor: () => true,

  print(out, list, style) {
    if (list.length === 0) out.add(list.isNamed ? '{}' : '[]');
    printEach(out, list, style.eol, (at) => commentedEntry(list.value(at), list.isNamed).replaceAll('\n', style.eol));
  },
};
