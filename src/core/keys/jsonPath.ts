// Reads the option `path`, a JSONPath (RFC 9535). The library parses it and tests its filters, and the engine walks it.
import type * as Library from 'json-p3';
import type * as Re2 from 're2js';
import { cached } from '../algorithms/cached';
import { CollateError } from '../errors';
import { checkDepth, MAX_DEPTH } from '../limits';
import { childrenOf, Kind, type Value } from '../model/value';
import { quoted } from '../text/phrases';

export type PathSelector =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'wildcard' }
  /** An index or a slice. */
  | { readonly kind: 'indexes'; readonly among: (length: number) => number[] }
  /** `root` is asked for only by a filter that mentions `$`. */
  | { readonly kind: 'filter'; readonly passes: (value: Value, root: () => Value) => boolean };

/** One part of a path, such as `.name`, `[0, 2]` or `..*`. */
export interface PathSegment {
  readonly isDescendant: boolean;
  readonly selectors: readonly PathSelector[];
}

function library(): typeof Library {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would slow every start of the core.
  return require('json-p3') as typeof Library;
}

/** Objects have no prototype, so that `__proto__` is a name like any other. */
function plainValueOf(value: Value, depth = 0): Library.JSONValue {
  checkDepth(depth);
  const { kind, text } = value;
  if (kind === Kind.Array) return childrenOf(value).map((child) => plainValueOf(child, depth + 1));
  if (kind === Kind.Object) {
    const object = Object.create(null) as Record<string, Library.JSONValue>;
    for (const member of childrenOf(value)) object[member.name ?? ''] = plainValueOf(member, depth + 1);
    return object;
  }
  if (kind === Kind.Number) return Number(text);
  if (kind === Kind.Boolean) return text === 'true';
  return kind === Kind.Null ? null : text;
}

/** RE2 takes linear time. The standard says that a pattern which is not valid matches nothing. */
function compileLinear(source: string): Re2.RE2JS | null {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would slow every start of the core.
  const { RE2JS, RE2JSSyntaxException } = require('re2js') as typeof Re2;
  // The standard's dot leaves out both characters that end a line, and RE2's only one.
  const mapped = source.replace(/\\.|\[(?:\\.|[^\\\]])*\]?|\./gs, (part) => (part === '.' ? '[^\\r\\n]' : part));
  try {
    return RE2JS.compile(mapped);
  } catch (problem) {
    if (problem instanceof RE2JSSyntaxException) return null;
    throw problem;
  }
}

function patternFunction(test: (matcher: Re2.Matcher) => boolean): Library.FilterFunction {
  const { ValueType, LogicalType } = library().FunctionExpressionType;
  const known = new Map<string, Re2.RE2JS | null>();
  return {
    argTypes: [ValueType, ValueType],
    returnType: LogicalType,
    call(text: unknown, source: unknown) {
      if (typeof text !== 'string' || typeof source !== 'string') return false;
      const pattern = cached(known, source, compileLinear);
      return pattern !== null && test(pattern.matcher(text));
    },
  };
}

const plainRoots = new WeakMap<Value, Library.JSONValue>();

function filterOf({ expression, environment }: Library.jsonpath.selectors.FilterSelector): PathSelector {
  const passes = (value: Value, root: () => Value): boolean =>
    expression.evaluate({
      environment,
      currentValue: plainValueOf(value),
      get rootValue() {
        return cached(plainRoots, root(), (one) => plainValueOf(one));
      },
    });
  return { kind: 'filter', passes };
}

function selectorOf(selector: Library.jsonpath.JSONPathSelector): PathSelector {
  const { jsonpath, JSONPathNode } = library();
  const { NameSelector, WildcardSelector, FilterSelector, IndexSelector } = jsonpath.selectors;
  if (selector instanceof NameSelector) return { kind: 'name', name: selector.name };
  if (selector instanceof WildcardSelector) return { kind: 'wildcard' };
  if (selector instanceof FilterSelector) return filterOf(selector);
  const among = (length: number): number[] => {
    if (selector instanceof IndexSelector) {
      const index = selector.index < 0 ? length + selector.index : selector.index;
      return index >= 0 && index < length ? [index] : [];
    }
    const indexes = Array.from({ length }, (_, index) => index);
    return selector.resolve(new JSONPathNode(indexes, [], indexes)).map(({ value }) => value as number);
  };
  return { kind: 'indexes', among };
}

/** What must stand before a path that leaves out its start. */
function prefixFor(path: string): string {
  if (/^\$(?:$|[.[\s])/.test(path)) return '';
  return /^[.[]/.test(path) ? '$' : '$.';
}

/** Throws an error that names the column if the path is not valid. */
export function parseJsonPath(path: string): PathSegment[] {
  const { JSONPathEnvironment, JSONPathError, TokenKind } = library();
  const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 });
  environment.functionRegister.set(
    'match',
    patternFunction((matcher) => matcher.matches()),
  );
  environment.functionRegister.set(
    'search',
    patternFunction((matcher) => matcher.find()),
  );
  const prefix = prefixFor(path);
  try {
    return environment.compile(prefix + path).segments.map(({ token, selectors }) => ({
      isDescendant: token.kind === TokenKind.DDOT,
      selectors: selectors.map(selectorOf),
    }));
  } catch (problem) {
    if (!(problem instanceof JSONPathError)) throw problem;
    const offset = problem.token.index < 0 ? path.length : problem.token.index - prefix.length;
    const column = Math.min(Math.max(offset, 0), path.length) + 1;
    // The library ends its message with an excerpt and an offset, both of which take in the prefix.
    const cause = problem.message.replace(/(?: \('.{0,9}':-?\d+\))+$/s, '');
    // That is all the library says of a dot with nothing after it.
    const reason = cause === "can't backup beyond start" ? 'expected a name' : cause;
    throw new CollateError(`The path ${quoted(path)} has an error at column ${column}: ${reason}.`);
  }
}

/** Writes a path that `parseJsonPath` reads. A step of `null` stands for every element. */
export function formatJsonPath(steps: readonly (string | number | null)[]): string {
  const parts = steps.map((step, at) => {
    if (typeof step !== 'string') return `[${step ?? '*'}]`;
    if (/^[A-Za-z_]\w*$/.test(step)) return at > 0 ? `.${step}` : step;
    const escaped = JSON.stringify(step).slice(1, -1);
    return `['${escaped.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part.replace('\\"', '"')))}']`;
  });
  return parts.join('') || '$';
}
