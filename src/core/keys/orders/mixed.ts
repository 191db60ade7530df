import { checkDepth } from '../../limits';
import { valueAt } from '../../model/column';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, type Value } from '../../model/value';
import { compareDecimals, type Decimal } from '../../types/decimal';
import { parseInfinity, parseNumber } from '../../types/numbers';
import type { TypedColumn } from '../../types/typedColumn';
import { collatorFor } from './collator';
import type { Order, OrderInput } from './order';

const NULL_RANK = Kind.Object + 1;

/** The name before the brackets of an item such as `Point(x=1)`, with the opening bracket. */
function typeName({ tag }: Value): string | undefined {
  return tag !== undefined && /^[\p{L}_$].*[([{]$/su.test(tag) ? tag : undefined;
}

function isNotANumber({ kind, text }: Value): boolean {
  return kind === Kind.Number && text === 'NaN';
}

/** Values of any type: booleans, numbers, strings, arrays, objects. Containers compare child by child. */
export function mixedOrder({ column, positions, options }: OrderInput, typed: TypedColumn): Order {
  const collator = collatorFor(options.locale, { isNumeric: true });
  const numbers = new Map<Value, Decimal | undefined>();
  const numberOf = (value: Value): Decimal | undefined => {
    if (value.kind !== Kind.Number && value.kind !== Kind.Text && value.kind !== Kind.Code) return undefined;
    if (!numbers.has(value))
      numbers.set(
        value,
        parseNumber(value.text) ?? (value.kind === Kind.Number ? parseInfinity(value.text) : undefined),
      );
    return numbers.get(value);
  };
  const rankOf = (value: Value): number => {
    if (typeName(value) !== undefined) return Kind.String;
    if (value.kind === Kind.Text || value.kind === Kind.Code) return numberOf(value) ? Kind.Number : Kind.String;
    return value.kind === Kind.Null || isNotANumber(value) ? NULL_RANK : value.kind;
  };
  const compare = (a: Value, b: Value, depth: number): number => {
    checkDepth(depth);
    const byType = rankOf(a) - rankOf(b);
    if (byType !== 0) return byType;
    const [aName, bName] = [typeName(a), typeName(b)];
    if (aName !== bName) {
      const byName =
        collator.compare(aName ?? a.text, bName ?? b.text) || Number(isContainer(a)) - Number(isContainer(b));
      if (byName !== 0) return byName;
    }
    if (!isContainer(a)) {
      const [first, second] = [numberOf(a), numberOf(b)];
      return first && second ? compareDecimals(first, second) : collator.compare(a.text, b.text);
    }
    const [left, right] = [effectiveChildrenOf(a), effectiveChildrenOf(b)];
    for (let at = 0; at < left.length && at < right.length; at++) {
      const [leftName = '', rightName = ''] = [left[at].name, right[at].name];
      const byName = leftName === rightName ? 0 : collator.compare(leftName, rightName);
      const difference = byName || compare(left[at], right[at], depth + 1);
      if (difference !== 0) return difference;
    }
    return left.length - right.length;
  };
  const values = Array.from({ length: column.length }, (_, at) => valueAt(column, at));
  const placeholders =
    typed.type === 'text' ? [...positions].filter((at) => isNotANumber(values[at])) : typed.placeholders;
  return { compare: (a, b) => compare(values[a], values[b], 0), misfits: placeholders, placeholders };
}
