// The README as the Extensions view and the Marketplace show it.

/**
 * Without a repository to resolve them against, pictures and links into the project would be broken there.
 * @param {string} readme
 * @param {{ hasRepository: boolean }} project
 */
export function storePage(readme, { hasRepository }) {
  const forUsers = readme.replace(/<!-- developers -->[^]*?<!-- \/developers -->\s*/g, '');
  if (hasRepository) return forUsers;
  return forUsers
    .replace(/^## Manual\n\n(?:\|.*\n)+\n/m, '')
    .replace(/^!\[.*\]\((?!https:).*\)\n\n/gm, '')
    .replace(/\[([^\]]*)\]\((?!https:|#)[^)]*\)/g, '$1');
}
