export interface Choice {
  readonly value: string | boolean;
  readonly label: string;
}

/** A last choice, which asks for a text and makes the value from it. */
interface TypedChoice {
  readonly label: string;
  readonly prompt: string;
  readonly example: string;
  readonly read: (text: string) => unknown;
}

export interface KeyTraits {
  /** The keys are for sorting, so the prompt offers a direction for each. */
  readonly sorts?: boolean;
  /** The key belongs to the other list, so the prompt offers that list's fields. */
  readonly isOfOther?: boolean;
  /** The whole item is the likeliest answer, even for records. */
  readonly prefersWhole?: boolean;
  /** The key is used in calculations, so the prompt offers numeric fields first. */
  readonly prefersNumbers?: boolean;
  /** The field is written to, so a typed name that no field has is a new field. */
  readonly allowsNew?: boolean;
  /** The prompt does not offer the whole item. */
  readonly needsKey?: boolean;
  /** The label of the choice that leaves the key out, given the answers so far. By default it is "Whole item". */
  readonly noKeyLabel?: (answers: Readonly<Record<string, unknown>>) => string | undefined;
}

/** How the editor lets the user give a value. */
export type OptionInput =
  | { readonly kind: 'choice'; readonly choices: readonly Choice[]; readonly typed?: TypedChoice }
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
  /** Fields, each with a new name. */
  | { readonly kind: 'renames' }
  /** Clusters of near-duplicates, to tick. */
  | { readonly kind: 'clusters' }
  /** Fields of this list, each paired with a field of the other. */
  | { readonly kind: 'lookups' };

/** Parses typed text as JSON. Text that is not valid JSON is returned unchanged. */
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
