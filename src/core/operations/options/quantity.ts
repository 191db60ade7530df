import { CollateError } from '../../errors';
import { amountBeside } from '../../keys/quantities';
import type { Notes } from '../../model/notes';
import { quoted } from '../../text/phrases';
import { TYPE_NOUNS } from '../../types/assumptions';
import { parseDuration } from '../../types/durations';
import type { Exact } from '../../types/exact';
import { parseLoneNumber } from '../../types/numbers';
import { splitSize } from '../../types/sizes';
import type { TypedColumn } from '../../types/typedColumn';
import { option, type Help, type Option } from './option';

/** Gives the amount in the unit of a column. Only the column tells whether `5m` is minutes or megabytes. */
export type Quantity = (column: TypedColumn, notes: Notes) => Exact;

/** A number, a size or a duration. As text, a number may have more digits than JSON's numbers keep. */
export function quantity(help: Help): Option<Quantity | undefined> {
  const accepts = 'a number, a size or a duration';
  return option(
    { help, schema: { type: ['number', 'string'] }, accepts, input: { kind: 'text', read: String } },
    (raw, name): Quantity | undefined => {
      const text = typeof raw === 'number' || typeof raw === 'string' ? String(raw) : '';
      if (!(parseLoneNumber(text) ?? splitSize(text) ?? parseDuration(text, { decimal: 'point', isLenient: true })))
        return undefined;
      return (column, notes) => {
        const amount = amountBeside(column, text, notes);
        if (amount) return amount;
        throw new CollateError(`The option ${name} is ${quoted(text)}, but the items are ${TYPE_NOUNS[column.type]}.`, {
          prompted: `${quoted(text)} does not go with the items, which are ${TYPE_NOUNS[column.type]}.`,
        });
      };
    },
  );
}
