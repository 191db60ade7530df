import { operations, type Operation, type Variant } from '../core/catalogue';

export interface OperationCommand extends Variant {
  readonly operation: Operation;
  readonly isVariant: boolean;
}

/** One command for each operation and each of its variants. */
export const operationCommands: readonly OperationCommand[] = operations.flatMap((operation) => [
  { id: operation.id, title: operation.title, operation, isVariant: false },
  ...(operation.variants ?? []).map((variant) => ({ ...variant, operation, isVariant: true })),
]);

/** The operations that have a default key also come first in menus. */
export function isCommon({ operation, isVariant }: OperationCommand): boolean {
  return operation.chord !== undefined && !isVariant;
}
