import { linesTouchedBy, type Format } from '../format';
import { Lines } from './collection';
import { lineText } from './print';

export const lines: Format = {
  languageId: 'plaintext',
  extension: 'txt',

  open({ text }) {
    const collection = new Lines(text);
    return (selection) =>
      selection && selection.end > selection.start ? linesTouchedBy(collection, selection) : { collection };
  },

  holds: (list) => !list.isNamed,

  print(out, list, { eol }) {
    for (let position = 0; position < list.length; position++) {
      if (position > 0) out.add(eol);
      const start = out.length;
      out.add(lineText(list.value(position)));
      out.placed(position, start);
    }
  },
};
