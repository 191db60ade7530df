export interface Choice {
  readonly value: string | boolean;
  readonly label: string;
}

export interface KeyTraits {
  /** Each of several keys has a direction. */
  readonly sorts?: boolean;
  /** The key is one of the other list. */
  readonly isOfOther?: boolean;
  /** The whole item is the likeliest answer, even for records. */
  readonly prefersWhole?: boolean;
  /** The key is to be computed with. */
  readonly prefersNumbers?: boolean;
  /** The whole item is no answer. */
  readonly needsKey?: boolean;
  /** What leaving the key out means, if not the whole item. */
  readonly noKeyLabel?: (answers: Readonly<Record<string, unknown>>) => string | undefined;
}

/** How the editor lets the user give a value. */
export type OptionInput =
  | { readonly kind: 'choice'; readonly choices: readonly Choice[] }
  /** Typed text; `read` turns it into the value. */
  | {
      readonly kind: 'text';
      readonly read: (text: string) => unknown;
      readonly example?: string;
      readonly listsFields?: boolean;
    }
  | (KeyTraits & {
      readonly kind: 'key';
      readonly allowsSeveral: boolean;
    })
  | { readonly kind: 'lists' }
  /** Fields of this list, each paired with a field of the other. */
  | { readonly kind: 'lookups' };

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
