import { formats } from '../formats';
import type { FormatId } from '../model/collection';
import { lineEndingOf } from '../text/lines';
import { Output, type Style } from '../text/output';
import type { Result } from './evaluate';

/** The format of a result that its collection cannot hold: the source's own if it has a natural form there. */
export function formatFor({ target, list }: Result): FormatId {
  const { format } = target.collection;
  return formats[format].holds(list) ? format : 'json';
}

/** Writes a result from scratch, in the manner of the text that it came from. */
export function printResult(result: Result, isAlone: boolean): Output {
  const { collection } = result.target;
  const own: Style = collection.style ?? { eol: lineEndingOf(collection.text), indent: '', unit: '  ', space: ' ' };
  const isAmongItems = !isAlone && result.target.rows !== undefined && collection.style !== undefined;
  const indent = isAmongItems ? own.indent + own.unit : own.indent;
  const out = new Output(result.list.length);
  formats[formatFor(result)].print(out, result.list, { ...own, indent: isAlone ? '' : indent });
  return out;
}
