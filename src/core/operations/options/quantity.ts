import { toExact, type Exact } from '../../types/exact';
import { parseLoneNumber } from '../../types/numbers';
import { option, type Option } from './option';

/** A number. As text it may have more digits than JSON's numbers keep. */
export function quantity(help: string): Option<Exact | undefined> {
  return option(
    { help, schema: { type: ['number', 'string'] }, accepts: 'a number', input: { kind: 'text', read: String } },
    (raw) => {
      const text = typeof raw === 'number' || typeof raw === 'string' ? String(raw) : '';
      const number = parseLoneNumber(text);
      return number && toExact(number);
    },
  );
}
