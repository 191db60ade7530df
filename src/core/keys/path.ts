import { WILDCARD, type Field, type Path } from '../model/field';

// Within double quotes, a step holds only what JSON allows there, and tabs.
const STEP =
  /(?:^|(?<!^)\.)([^.[\]]+)|\[(-?\d+|\*)\]|\[("(?:[\t !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|\['([^']*)'\]/y;

/**
 * Reads a path such as `user.name`, `tags[0]`, `items[*].sku` or `["a.b"]`. Other text gives undefined, but may still be a field's
 * name.
 */
function parsePath(text: string): Path | undefined {
  const path: (string | number)[] = [];
  STEP.lastIndex = 0;
  while (STEP.lastIndex < text.length) {
    const match: (string | undefined)[] | null = STEP.exec(text);
    if (!match) return undefined;
    const [, name, index, doubleQuoted, singleQuoted] = match;
    if (index !== undefined) path.push(index === '*' ? WILDCARD : Number(index));
    else if (doubleQuoted !== undefined) path.push(JSON.parse(doubleQuoted.replaceAll('\t', '\\t')) as string);
    else path.push(name ?? singleQuoted ?? '');
  }
  return path.length > 0 ? path : undefined;
}

export function namedField(name: string): Field {
  const path = parsePath(name);
  return path?.length === 1 && path[0] === name ? { name } : { name, path };
}

/** The text that `parsePath` reads as this path. */
export function formatPath(path: Path): string {
  return path
    .map((step, at) =>
      typeof step === 'string' && /^[^.[\]]+$/.test(step) && !(at > 0 && /^\s/.test(step))
        ? `${at > 0 ? '.' : ''}${step}`
        : `[${step === WILDCARD ? '*' : JSON.stringify(step)}]`,
    )
    .join('');
}
