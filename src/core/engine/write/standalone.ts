import { formats } from '../../formats';
import { rangeOf, type FileType } from '../../model/collection';
import type { Notes } from '../../model/notes';
import { Output } from '../../model/output';
import { lineEndingOf } from '../../text/lines';
import type { Result } from '../run/evaluate';
import { arrange } from './arrange';
import { fileTypeFor, isWrittenByCollection, noteLostComments, printResult } from './print';

export interface StandaloneText extends FileType {
  readonly text: string;
  readonly written: readonly Written[];
}

function writeOne(result: Result, notes: Notes, isTraced: boolean): Output {
  const { collection } = result.target;
  const out = new Output(isTraced ? result.list.length : 0, isTraced);
  if (isWrittenByCollection(result, true)) collection.write(out, arrange(collection, [result], true, notes));
  else printResult(out, result, true, notes);
  if (result.conversion) noteLostComments(result.target.collection, rangeOf(result.target), out, notes);
  return out;
}

/** The results as a document of their own. Several are one JSON array, or blocks with a blank line between. */
export function writeStandalone(results: readonly Result[], notes: Notes, isTraced = false): StandaloneText {
  const types = results.map(fileTypeFor);
  const type = types.every(({ extension }) => extension === types[0].extension) ? types[0] : formats.lines.fileType;
  const eol = lineEndingOf(results[0].target.collection.text);
  const isArray = results.length > 1 && type === formats.json.fileType;
  // Without a marker between them, the mappings of several YAML documents would read as one.
  const between = type === formats.yaml.fileType && results[0].target.further ? `---${eol}` : eol;
  let text = isArray ? `[${eol}` : '';
  const written = results.map((result, at) => {
    if (at > 0) text += isArray ? `,${eol}` : (text.endsWith(eol) ? '' : eol) + between;
    const one = { result, out: writeOne(result, notes, isTraced), offset: text.length };
    text += one.out.toString();
    return one;
  });
  return { ...type, text: isArray ? `${text}${eol}]` : text, written };
}

/** A result's text, and where in the whole document it begins. */
export interface Written {
  readonly result: Result;
  readonly out: Output;
  readonly offset: number;
}
