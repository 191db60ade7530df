/** Reads `true` and `false`, or `yes` and `no`, in any letter case. */
export function parseBoolean(text: string): boolean | undefined {
  if (/^\s*(?:true|yes)\s*$/i.test(text)) return true;
  return /^\s*(?:false|no)\s*$/i.test(text) ? false : undefined;
}
