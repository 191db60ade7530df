/** A file's name without its folders. */
export function baseNameOf(fileName: string): string {
  return fileName.replace(/^.*[/\\]/s, '');
}

/** What follows the last dot of a file's name, in lower case. It is empty if the name has no dot. */
export function extensionOf(fileName = ''): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}
