import type { Range } from '../../text/lines';
import { evaluate } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';
import { targetRangesOf } from '../run/targetRanges';

/** Where in the text the items are that a request works on. */
export function computeRanges(request: Request): Range[] {
  return targetRangesOf(evaluate(parseRequest(request)).results);
}
