const MAX_EXCERPT = 40;
const MAX_LISTED = 20;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 line", "1,204 lines". */
export function plural(count: number, noun: string): string {
  const many = noun.replace(/([^aeiou])y$/, '$1ie').replace(/ch$/, 'che');
  return `${formatCount(count)} ${count === 1 ? noun : `${many}s`}`;
}

/** A user's text on one short line, for a message. */
export function excerpt(text: string, length = MAX_EXCERPT): string {
  const short = text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return short.replace(/\s+/g, ' ');
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => excerpt(name));
  return names.length > MAX_LISTED ? `${shown.join(', ')} and ${names.length - MAX_LISTED} more` : shown.join(', ');
}
