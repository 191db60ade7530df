// The two halves of a member, as keys name them: `key()` is its name, and the field `value` is its value.
import { cached } from '../algorithms/cached';
import { embedded, numberValue, stringValue } from '../model/construct';
import { memberOf, type Field } from '../model/field';
import type { ItemSource, List } from '../model/list';
import { Kind, type Value } from '../model/value';
import { numberText } from '../syntax/numbers';

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'(?!\w)|`[^`]*`/g;

/** The name of a member, or of a setting such as `PORT=80`. */
export function memberNameOf({ kind, text, name, attributes }: Value): string | undefined {
  // In a literal, a member such as `Cold = -5` or `run() {}` has its whole text for a name.
  if (kind === Kind.Code && name === text) return /^[\p{L}\d_$]+(?=\s*[=(])/u.exec(text)?.[0] ?? name;
  return name ?? attributes?.find((attribute) => attribute.name === 'name')?.text;
}

/** Blanks out strings and what stands between brackets: `f(a = 1) = "x"` becomes `f(     ) =    `. */
function topLevelOf(code: string): string {
  let depth = 0;
  return code
    .replace(STRING, (text) => ' '.repeat(text.length))
    .replace(/[^]/g, (character) => {
      if (')]}'.includes(character)) depth--;
      const shown = depth > 0 ? ' ' : character;
      if ('([{'.includes(character)) depth++;
      return shown;
    });
}

/** The `1` of `A = 1`, `a: 1`, `a: int = 1` or `A(1)`. */
function assignedText(code: string): string | undefined {
  const top = topLevelOf(code);
  const mark = /(?<![=!<>])=(?![=>])/.exec(top) ?? /(?<!:):(?!:)|=>/.exec(top);
  if (mark) return code.slice(mark.index + mark[0].length).trim();
  return /^\w+\( +\)$/.test(top) ? code.slice(code.indexOf('(') + 1, -1).trim() : undefined;
}

/** A member without its name. In code that is what it is set to, and nothing if it is only declared. */
export function memberValueOf(member: Value): Value | undefined {
  // Outside of literals, a member is the text of its whole declaration. Within one, `A = 1` is its own name.
  const isDeclaration = member.kind === Kind.Code && (member.attributes !== undefined || member.name === member.text);
  if (!isDeclaration) return embedded(undefined, member);
  const text = assignedText(member.text.replace(/\s*[,;]$/, ''));
  if (!text) return undefined;
  const number = /^[-+]? ?\.?\d/.test(text) ? numberText(text.replace(/^\+ ?|(?<=^-) /, '')) : undefined;
  if (number !== undefined) return numberValue(number);
  const string = /^(?:"([^"]*)"|'([^']*)')$/.test(text) ? text.slice(1, -1) : undefined;
  return string === undefined ? { kind: Kind.Code, text } : stringValue(string);
}

export function isValueField(field: Field | undefined): boolean {
  return typeof field === 'object' && field.name === 'value';
}

const knownSources = new WeakMap<ItemSource, boolean>();

function areMembersWithoutValueField(source: ItemSource): boolean {
  let hasMembers = false;
  for (let row = 0; row < source.length; row++) {
    const item = source.value(row);
    if (memberOf(item, 'value')) return false;
    hasMembers ||= item.name !== undefined;
  }
  return hasMembers;
}

/** Whether a field stands for each member's own value. It does if it is `value`, and no member has a field of that name. */
export function meansMemberValue({ source }: List, field: Field | undefined): boolean {
  return isValueField(field) && cached(knownSources, source, areMembersWithoutValueField);
}
