import type { Field } from '../../model/field';
import { oneOrMore } from './basic';
import { field } from './keys';
import type { Help, Option } from './option';

/** One field or several. */
export function fieldList(help: Help): Option<readonly Field[] | undefined> {
  return { ...oneOrMore(field(help)), input: { kind: 'key', allowsSeveral: true } };
}

export function isFieldName(name: unknown): name is string {
  return typeof name === 'string' && name.trim() !== '';
}
