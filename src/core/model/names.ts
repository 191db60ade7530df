/** The names made distinct: a repeat gets `_2`, `_3` and so on, passing over any name that is taken. */
export function distinctNames(names: readonly string[]): readonly string[] {
  const taken = new Set(names);
  if (taken.size === names.length) return names;
  const copies = new Map<string, number>();
  return names.map((name) => {
    let copy = copies.get(name);
    if (copy === undefined) {
      copies.set(name, 2);
      return name;
    }
    while (taken.has(`${name}_${copy}`)) copy++;
    copies.set(name, copy + 1);
    taken.add(`${name}_${copy}`);
    return `${name}_${copy}`;
  });
}

/** What a column without a name is called. `column` counts from 0. */
export function columnName(column: number): string {
  return `column ${column + 1}`;
}
