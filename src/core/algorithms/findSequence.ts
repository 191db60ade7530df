/** Every position at which `pattern` starts in `ids`, overlaps included (Knuth, Morris and Pratt). */
export function findSequence(ids: Int32Array, pattern: Int32Array): number[] {
  const borders = new Uint32Array(pattern.length);
  const advance = (matched: number, id: number): number => {
    let length = matched;
    while (length > 0 && (length === pattern.length || pattern[length] !== id)) length = borders[length - 1];
    return pattern[length] === id ? length + 1 : 0;
  };
  for (let at = 1; at < pattern.length; at++) borders[at] = advance(borders[at - 1], pattern[at]);
  const starts: number[] = [];
  let matched = 0;
  ids.forEach((id, position) => {
    matched = advance(matched, id);
    if (matched === pattern.length) starts.push(position - matched + 1);
  });
  return starts;
}
