import { formats, mixedFileType } from '../../formats';
import { rangeOf, type FileType } from '../../model/collection';
import type { Notes } from '../../model/notes';
import { Output } from '../../model/output';
import { lineEndingOf } from '../../text/lines';
import type { Result } from '../run/result';
import { arrange } from './arrange';
import { fileTypeFor, isWrittenByCollection, noteLostComments, printResult } from './print';

export interface StandaloneText extends FileType {
  readonly text: string;
  readonly written: readonly WrittenResult[];
}

function writeOne(result: Result, notes: Notes, isTraced: boolean): Output {
  const { collection } = result.target;
  const out = new Output(isTraced ? { itemCount: result.list.length, tracesNestedItems: true } : {});
  if (isWrittenByCollection(result, 'newDocument'))
    collection.writer.write(out, arrange(collection, [result], 'newDocument', notes));
  else printResult(out, result, 'newDocument', notes);
  if (result.conversion) noteLostComments(result.target, rangeOf(result.target), out, notes);
  return out;
}

/**
 * The results as a document of their own. Several results become one array if their format has `arrayMarks`, and
 * otherwise blocks with a blank line between them. With `isTraced`, it records where each item is written, so that the
 * item can be linked to its source.
 */
export function writeStandalone(results: readonly Result[], notes: Notes, { isTraced = false } = {}): StandaloneText {
  const types = results.map(fileTypeFor);
  const type = types.every(({ extension }) => extension === types[0].extension) ? types[0] : mixedFileType;
  const eol = lineEndingOf(results[0].target.collection.text);
  const format = formats.find(({ fileType }) => fileType === type);
  const array = results.length > 1 ? format?.arrayMarks : undefined;
  // Without a marker between them, the mappings of several YAML documents would read as one.
  const between = format?.documentMarker && results[0].target.further ? format.documentMarker + eol : eol;
  let text = array ? array.open + eol : '';
  const written = results.map((result, at) => {
    if (at > 0) text += array ? array.separator + eol : (text.endsWith(eol) ? '' : eol) + between;
    const one = { result, out: writeOne(result, notes, isTraced), offset: text.length };
    text += one.out.toString();
    return one;
  });
  return { ...type, text: array ? text + eol + array.close : text, written };
}

/** A result's text, and where in the whole document it begins. */
export interface WrittenResult {
  readonly result: Result;
  readonly out: Output;
  readonly offset: number;
}
