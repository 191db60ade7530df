/** Text for a label or the status bar, where `$(name)` would be drawn as an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([a-z\d-]+(?:~[a-z]+)?\)/gi, '\\$&');
}

/** Text for a notification, where `[label](target)` would become a link. A zero-width space keeps it text. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
