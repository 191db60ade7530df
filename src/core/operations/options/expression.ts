import { compileExpression, type Expression } from '../../keys/expression/compile';
import { option, type Option } from './option';

export function expression(help: string, example: string): Option<Expression | undefined> {
  return option(
    {
      help,
      schema: { type: 'string' },
      accepts: 'an expression',
      input: { kind: 'text', read: String, example, listsFields: true },
      mentions: ({ fields }: Expression) => fields.map((field) => ({ field })),
    },
    (raw) => (typeof raw === 'string' ? compileExpression(raw) : undefined),
  );
}
