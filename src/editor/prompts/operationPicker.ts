import { FAMILIES } from '../../core/catalogue';
import { isCommon, operationCommands, type OperationCommand } from '../../host/commands';
import type { Dialogue, Frame } from './dialogue';
import { separator, type PickRow } from './rows';

function rowFor(command: OperationCommand): PickRow<OperationCommand> {
  return { label: command.title, description: command.isVariant ? undefined : command.id, value: command };
}

/** Offers every operation: the common ones first, then the rest by family. */
export function pickOperation(dialogue: Dialogue, frame: Frame): Promise<OperationCommand> {
  const others = Object.entries(FAMILIES).flatMap(([family, label]) => {
    const members = operationCommands.filter((command) => command.operation.family === family && !isCommon(command));
    return members.length > 0 ? [separator(label), ...members.map(rowFor)] : [];
  });
  return dialogue.pick<OperationCommand>({
    ...frame,
    placeholder: 'Choose an operation',
    rows: [separator('Common'), ...operationCommands.filter(isCommon).map(rowFor), ...others],
  });
}
