// The grammars of C, C++ and C# do not allow an `#if` among the items of an initializer, though programs often have one.
import type { Range } from '../text/lines';
import { passes, type SyntaxNode } from '../syntax/tree';

/** Comments, directives, strings, words and single marks. */
export const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|#(?:\\\r?\n|\/\*[^]*?\*\/|.)*|R"\([^]*?\)"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.[^'\n]*|[^'\n])'|\w+|\S/g;

/** One of the lines from an `#if` to its `#endif`, with the tokens of code on either side of it. */
interface Directive extends Range {
  readonly previous: string;
  next?: string;
}

/** The directives of each conditional. */
function conditionalsIn(text: string): Directive[][] {
  const [open, closed]: Directive[][][] = [[], []];
  let previous = '';
  const waiting: Directive[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const word = /^#\s*(if|el|endif)/.exec(token)?.[1];
    if (word) {
      const directive = { start: index, end: index + token.length, previous };
      if (word === 'if') open.push([]);
      open.at(-1)?.push(directive);
      waiting.push(directive);
      if (word === 'endif') closed.push(open.pop() ?? []);
    } else if (!/^(?:#|\/[/*])/.test(token)) {
      for (const directive of waiting.splice(0)) directive.next = token;
      previous = token;
    }
  }
  return closed;
}

function startsItem({ previous }: Directive): boolean {
  return previous === ',' || previous === '{';
}

/** Makes each directive of a conditional that holds whole items look like an item: `#if A` becomes `aaaa,`. */
export function disguiseConditionals(text: string): string {
  const directives = conditionalsIn(text)
    .filter(
      (all) =>
        all.some(({ previous }) => previous === ',') &&
        all.every((one) => startsItem(one) || (one.next === '}' && one === all.at(-1))),
    )
    .flat()
    .sort((a, b) => a.start - b.start);
  let disguised = '';
  for (const directive of directives) {
    // After a last item with no comma there is no room for another, and nothing that could be passed.
    const width = directive.end - directive.start;
    const standIn = startsItem(directive) ? ','.padStart(width, 'a') : ' '.repeat(width);
    disguised += text.slice(disguised.length, directive.start) + standIn;
  }
  return disguised + text.slice(disguised.length);
}

/** The types of the nodes that are the branches of an `#if`. */
export const BRANCHES = ['preproc_if', 'preproc_ifdef', 'preproc_elif', 'preproc_elifdef', 'preproc_else'];

/** A node that is a branch of an `#if` stands for the node that the `#if` is in. */
export function scopeOf(node: SyntaxNode): SyntaxNode {
  return node.parent && passes(node, BRANCHES) ? scopeOf(node.parent) : node;
}

/** Whether a node is a directive, its condition, or the stand-in for a directive. Each ends a list, so nothing moves past it. */
export function isDirective({ type, field, text }: SyntaxNode): boolean {
  return type.startsWith('preproc_') || field === 'condition' || field === 'name' || text.startsWith('#');
}
