/**
 * Marks with 1 the positions of one longest strictly increasing subsequence, passing over negative numbers.
 * `2, 0, 1, 3` gives 0, 1, 1, 1.
 */
export function longestIncreasing(numbers: Int32Array | Uint32Array): Uint8Array {
  // The best subsequence of length `n + 1` so far ends at the position `ends[n]`, with the number `lasts[n]`.
  const ends = new Int32Array(numbers.length);
  const lasts = new Int32Array(numbers.length);
  const previous = new Int32Array(numbers.length);
  let longest = 0;
  for (let at = 0; at < numbers.length; at++) {
    const number = numbers[at];
    if (number < 0) continue;
    let low = longest > 0 && lasts[longest - 1] < number ? longest : 0;
    for (let high = longest; low < high;) {
      const middle = (low + high) >>> 1;
      if (lasts[middle] < number) low = middle + 1;
      else high = middle;
    }
    ends[low] = at;
    lasts[low] = number;
    previous[at] = low > 0 ? ends[low - 1] : -1;
    if (low === longest) longest++;
  }
  const marks = new Uint8Array(numbers.length);
  for (let at = longest > 0 ? ends[longest - 1] : -1; at >= 0; at = previous[at]) marks[at] = 1;
  return marks;
}
