import { formats } from '../formats';
import type { FileType } from '../model/collection';
import type { Notes } from '../model/notes';
import { lineEndingOf } from '../text/lines';
import { Output } from '../text/output';
import { arrange } from './arrange';
import type { Result } from './evaluate';
import { fileTypeFor, isHeld, printResult } from './print';

function writeOne(result: Result, notes: Notes): Output {
  const { collection } = result.target;
  if (!isHeld(result, true)) return printResult(result, true, notes);
  const out = new Output(result.list.length);
  collection.write(out, arrange(collection, [result], true));
  return out;
}

/** The results as a document of their own. Several are one JSON array, or blocks with a blank line between. */
export function writeAlone(results: readonly Result[], notes: Notes): FileType & { text: string } {
  const texts = results.map((result) => writeOne(result, notes).toString());
  const types = results.map(fileTypeFor);
  const type = types.every(({ extension }) => extension === types[0].extension) ? types[0] : formats.lines.fileType;
  if (texts.length === 1) return { ...type, text: texts[0] };

  const eol = lineEndingOf(results[0].target.collection.text);
  if (type === formats.json.fileType) return { ...type, text: `[${eol}${texts.join(`,${eol}`)}${eol}]` };
  return { ...type, text: texts.map((text) => (text.endsWith(eol) ? text : text + eol)).join(eol) };
}
