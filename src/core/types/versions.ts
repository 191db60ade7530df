const DOTTED = /^v?\d+(?:\.\d+)*$/;

/** Whether a text is numbers with dots that make neither one number nor a date: `1.10.12`, `v2.1`. */
export function isVersion(text: string): boolean {
  return (
    DOTTED.test(text) &&
    /^v|\..*\./.test(text) &&
    !/^\d{1,3}(?:\.\d{3})+$|^\d\d?\.\d\d?\.\d{4}$|^\d{4}\.\d\d?\.\d\d?$/.test(text)
  );
}

/** Compares numbers with dots part by part, so that `1.9` is below `1.10`. Nothing if either is something else. */
export function compareVersions(a: string, b: string): number | undefined {
  if (!DOTTED.test(a) || !DOTTED.test(b)) return undefined;
  const [left, right] = [a, b].map((text) => text.replace('v', '').split('.').map(Number));
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const difference = (left.at(at) ?? 0) - (right.at(at) ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
