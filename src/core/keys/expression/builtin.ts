import type { Operand } from './operands';
import type { ItemContext } from './survey';

/** A function that expressions can call. */
export interface Builtin {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /** Whether its results are a column of their own, with a type that may differ from that of its arguments. */
  readonly makesColumn?: boolean;
  call(args: readonly Operand[], context: ItemContext): Operand;
}
