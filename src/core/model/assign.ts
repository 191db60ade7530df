import { JSON_NUMBER } from '../text/characters';
import { altered, edited, numberValue, objectOf, standingFor, textValue } from './construct';
import { memberOf, type Field, type Path } from './field';
import { childrenOf, isContainer, Kind, NULL, type Value } from './value';

/** How many nulls may fill an array up to the element that is set. */
const MAX_GAP = 1000;

/** A number that is replaced stays a number, and keeps the spelling that it has where it comes from. */
export function typedLike(old: Pick<Value, 'kind'> | undefined, value: Value): Value {
  const staysNumber = old?.kind === Kind.Number && value.kind === Kind.Text && JSON_NUMBER.test(value.text);
  return staysNumber ? numberValue(value.text) : value;
}

function withChild(container: Value, at: number, name: string | undefined, value: Value): Value {
  const children = childrenOf(container).slice();
  const rows = children.map((_, row) => row);
  const old = children.at(at);
  const label = old?.label && old.label.end > old.label.start ? old.label : undefined;
  while (children.length <= at) {
    children.push(NULL);
    rows.push(-1);
  }
  children[at] = altered(typedLike(old, value), { name: old?.name ?? name, label, item: undefined });
  return edited(container, rows, children);
}

function withWord(line: Value, column: number, value: Value): Value | undefined {
  let word = 0;
  const text = line.text.replace(/\S+/g, (old) => (++word === column ? value.text : old));
  return word < column || isContainer(value) ? undefined : standingFor(line, textValue(text));
}

function withPath(container: Value, path: Path, value: Value): Value | undefined {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const children = childrenOf(container);
  if (typeof step === 'number') {
    const at = step < 0 ? children.length + step : step;
    const fits =
      isContainer(container) &&
      at >= 0 &&
      (at < children.length || (container.kind === Kind.Array && at <= children.length + MAX_GAP));
    const child = fits ? withPath(children.at(at) ?? objectOf([]), rest, value) : undefined;
    return child && withChild(container, at, undefined, child);
  }
  if (container.kind !== Kind.Object) return undefined;
  const old = memberOf(container, step);
  const child = withPath(old && old.kind !== Kind.Null ? old : objectOf([]), rest, value);
  return child && withChild(container, old ? children.indexOf(old) : children.length, step, child);
}

/** The item with one field changed or added, and all else as it was. Nothing if it cannot have that field. */
export function withField(item: Value, field: Field, value: Value): Value | undefined {
  if (typeof field === 'number') {
    return item.kind === Kind.Text ? withWord(item, field, value) : withPath(item, [field - 1], value);
  }
  const isName = !field.path || item.isRow === true || memberOf(item, field.name) !== undefined;
  return withPath(item, isName ? [field.name] : field.path, value);
}

/** A value in the place of a whole item. */
export function inPlaceOf(item: Value, value: Value): Value {
  return altered(value, { name: item.name, label: item.label, item: item.item, from: item.from });
}
