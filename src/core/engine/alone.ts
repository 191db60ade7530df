import type { FormatId } from '../model/collection';
import { lineEndingOf } from '../text/lines';
import { Output } from '../text/output';
import { arrange } from './arrange';
import type { Result } from './evaluate';
import { formatFor, printResult } from './print';

function writeOne(result: Result): { out: Output; format: FormatId } {
  const { collection } = result.target;
  if (!collection.holds(result.list, true)) return { out: printResult(result, true), format: formatFor(result) };
  const out = new Output(result.list.length);
  collection.write(out, arrange(collection, [result], true));
  return { out, format: collection.format };
}

/** The results as a document of their own. Several are one JSON array, or blocks with a blank line between. */
export function writeAlone(results: readonly Result[]): { text: string; format: FormatId } {
  const written = results.map(writeOne);
  const texts = written.map(({ out }) => out.toString());
  const { format } = written[0];
  if (written.length === 1) return { text: texts[0], format };

  const eol = lineEndingOf(results[0].target.collection.text);
  if (written.every((one) => one.format === 'json')) return { text: `[${eol}${texts.join(`,${eol}`)}${eol}]`, format };
  const blocks = texts.map((text) => (text.endsWith(eol) ? text : text + eol));
  return { text: blocks.join(eol), format: written.every((one) => one.format === format) ? format : 'lines' };
}
