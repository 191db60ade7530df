/** Typed text as JSON if it is that, otherwise as it stands. */
export function readJsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A typed list: a JSON array, or values with commas between them. */
export function readList(text: string): unknown[] {
  const json = readJsonOrText(text);
  if (Array.isArray(json)) return json;
  return text
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part !== '');
}

export function readNumber(text: string): unknown {
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}
