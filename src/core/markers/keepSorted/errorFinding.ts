import type { Range } from '../../text/lines';
import type { Finding } from '../finding';

export function errorFinding({ start, end }: Range, message: string): Finding {
  return { kind: 'error', start, end, message, edits: [] };
}
