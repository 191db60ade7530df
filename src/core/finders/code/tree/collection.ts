// Turns a list of a syntax tree into a collection that operations can work on.
import { attempt, errorAt } from '../../../errors';
import { barriersAt, SPREAD_STAYS, type Barrier } from '../../../model/barriers';
import type { Collection } from '../../../model/collection';
import { named, textValue } from '../../../model/construct';
import { childrenOf, Kind, type Value } from '../../../model/value';
import { Lexer } from '../../../syntax/lexer';
import type { Member } from '../../../syntax/listRules';
import { splitItems, type Item } from '../../../syntax/split';
import { errorsIn, nodesAround, passes } from '../../../syntax/tree';
import { SPREAD } from '../../../text/characters';
import { contains, hasBreak, lineStart, overlapping, type Range } from '../../../text/lines';
import { excerpt } from '../../../text/phrases';
import { Siblings } from '../../../layouts/siblings/collection';
import { textWithoutComments, withoutSeparators, type Unseparated } from '../../../layouts/siblings/layout';
import { scalarOf } from '../decode';
import { Literal } from '../literal';
import { fileTypeOf } from '../notation';

import { opensList } from './ownList';
import { listsIn, nameOf, type TreeList } from './members';
import type { ParsedCode } from './parsed';

/** "interface User", or just "union" for a list that has no name. */
function titleOf(code: ParsedCode, { rule, container }: TreeList): string | undefined {
  if (!rule.title) return undefined;
  const { parent } = container;
  const name = parent && parent.start < container.start ? nameOf(code, parent) : undefined;
  return name === undefined || name.includes(container.text) ? rule.title : `${rule.title} ${excerpt(name)}`;
}

function checkNoError({ text }: ParsedCode, { members, container, brackets }: TreeList): void {
  const nodes = brackets
    ? container.children.filter((node) => contains(brackets, node))
    : members.flatMap((member) => member.nodes);
  const error = nodes.flatMap(errorsIn).at(0);
  if (error)
    throw errorAt(
      text,
      error.start,
      'the list has a syntax error here, so Collate cannot be sure where its items end.',
    );
}

function checkNoObjection({ text }: ParsedCode, { rule, members }: TreeList): void {
  for (const member of members) {
    const objection = rule.objection?.(member);
    if (objection !== undefined) throw errorAt(text, member.start, objection);
  }
}

/**
 * A grammar may read `f<A, B>(1)` as the two comparisons `f < A` and `B > (1)`, with no sign of an error. This throws if
 * the grammar ends a member at a comma that the lexer is sure stands between angle brackets.
 */
function checkNoCutTypeArguments(code: ParsedCode, { members, brackets }: TreeList): void {
  const { text, language } = code;
  const suspects = members.slice(0, -1).filter(({ start, end }) => {
    const own = text.slice(start, end);
    return own.includes('<') && own.split('<').length > own.split('>').length && text[code.skipForward(end)] === ',';
  });
  if (!brackets || suspects.length === 0) return;
  const lexer = new Lexer(text, language);
  const group = attempt(() => lexer.read(brackets.start, brackets.start + 1))?.at(0);
  const items = group?.end === brackets.end ? splitItems(group.children, language) : undefined;
  if (!Array.isArray(items)) return;
  const cut = suspects.find(({ end }) => items.some((item) => item[0].start < end && item[item.length - 1].end > end));
  if (cut) throw errorAt(text, cut.start, 'cannot be sure where the items end: this < may open type arguments.');
}

function cautionsAbout({ rule, members }: TreeList, rows: Uint32Array): string[] {
  const after = Array.from(rows, (row) => members[row]);
  return (rule.cautions ?? []).flatMap((caution) => caution(members, after) ?? []);
}

function barriersFor({ text }: ParsedCode, { rule, members }: TreeList): Barrier[] {
  const [test, explanation] = rule.fixed ?? [undefined, SPREAD_STAYS];
  const matchesRule = members.map(({ nodes, start }) =>
    test === undefined
      ? rule.literal !== undefined && SPREAD.test(text.slice(start, start + 4))
      : nodes.some((node) => passes(node, test)),
  );
  const last = members.length - 1;
  const { nodes } = members[last];
  // Moved up, a last member that falls through would run into another.
  const isOpenEnded = passes(nodes[nodes.length - 1], rule.joinsNext);
  const isOnlyOpenEnded = test !== undefined && !matchesRule.includes(true);
  const reason = isOnlyOpenEnded ? 'The last case stayed last, because it would run on into another' : explanation;
  return barriersAt(members.length, { isFixed: (row) => matchesRule[row] || (isOpenEnded && row === last) }, reason);
}

/** The literal that the lexer finds between the list's brackets, if it agrees with the grammar on where the items are. */
function asLiteral(code: ParsedCode, list: TreeList): Literal | undefined {
  const { text, language } = code;
  const { rule, members, brackets } = list;
  if (!rule.literal || !brackets) return undefined;
  const lexer = new Lexer(text, language);
  const group = attempt(() => lexer.read(brackets.start, brackets.start + 1))?.at(0);
  const items = group?.end === brackets.end && lexer.doubts.length === 0 && splitItems(group.children, language);
  const agrees = (item: Item, row: number): boolean =>
    item[0].start === members[row].start && item.at(-1)?.end === code.skipBack(members[row].end);
  if (!group || !Array.isArray(items) || items.length !== members.length || !items.every(agrees)) return undefined;
  return new Literal(text, { group, shape: rule.literal }, items, language, {
    title: titleOf(code, list),
    sortKeys: rule.name === false ? undefined : members.map(({ name }) => name),
    barriers: rule.fixed && barriersFor(code, list),
    hasRepeatableNames: rule.hasUniqueNames === false,
    opensList: (row, slot) => opensList(code, list, row, slot),
    cautions: (rows) => cautionsAbout(list, rows),
    checkSyntax: (changed) => void code.afterChange(changed),
  });
}

/** Whether the lexer reads the names and the fields that the table gives. It misreads a record that has no commas. */
function hasSameNames(literal: Literal, { rule: { fields }, members }: TreeList): boolean {
  if (!fields) return true;
  return members.every(({ node, name }, row) => {
    const value = literal.value(row);
    const names = new Set(childrenOf(value).map((field) => field.name));
    return value.name === name && Object.keys(fields(node)).every((field) => names.has(field));
  });
}

/** The separator that stands before an offset, if nothing else does on its line. */
function leadingMark(text: string, offset: number): string | undefined {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  if (at < 0 || !',|&'.includes(text[at])) return undefined;
  return /^[ \t]*$/.test(text.slice(lineStart(text, at), at)) ? text[at] : undefined;
}

/** A member with the separators that stand beside it on its line, whether or not the grammar counts them as its own. */
function unseparated(code: ParsedCode, { rule }: TreeList, { start, end }: Member): Unseparated {
  const { text } = code;
  if (rule.split ?? rule.hasNoSeparators) return { start, end };
  const before = leadingMark(text, start);
  const next = code.skipForward(end);
  const marks = rule.isChain ? ',;|&' : ',;';
  const isFollowed = next < text.length && marks.includes(text[next]) && !hasBreak(text.slice(end, next));
  const isEnded =
    !isFollowed && end - start > 1 && ',;'.includes(text[end - 1]) && !code.commentAt(end - 1) && text[end - 2] !== ';';
  const backslash = ' \t\\'.includes(text[end])
    ? /^[ \t]*\\(?=[\r\n])/.exec(text.slice(end, end + 80))?.[0]
    : undefined;
  let trailing: Unseparated['trailing'];
  // The space in CSS's `--empty: ;` is the property's value.
  const bodyEnd = isFollowed && text[end - 1] === ':' ? next : end;
  if (isFollowed || backslash) trailing = { mark: isFollowed ? text[next] : '\\', bodyEnd };
  else if (isEnded) trailing = { mark: text[end - 1], bodyEnd: code.skipBack(end - 1) };
  return {
    start: before ? text.lastIndexOf(before, start - 1) : start,
    end: isFollowed ? next + 1 : end + (backslash?.length ?? 0),
    leading: before ? { mark: before, bodyStart: start } : undefined,
    trailing,
  };
}

function spansOf(code: ParsedCode, list: TreeList): { bodies: Range[]; extent: Range } {
  const siblings = list.members.map((member) => unseparated(code, list, member));
  const first = siblings[0].trailing?.mark;
  const isSemicolonList =
    first === ';' || (first === undefined && siblings.some(({ trailing }) => trailing?.mark === ';'));
  const { isChain, separatesWithSemicolons } = list.rule;
  const hasBackslashes = siblings.some(({ trailing }) => trailing?.mark === '\\');
  if (isChain || separatesWithSemicolons || (hasBackslashes && !isSemicolonList))
    return withoutSeparators(code.text, siblings, 'always');
  return withoutSeparators(code.text, siblings, isSemicolonList && !siblings[1]?.leading ? 'never' : 'ifShared');
}

function valueOf(code: ParsedCode, { rule }: TreeList, member: Member, body: Range, comments: readonly Range[]): Value {
  const { text, language } = code;
  const { node, name } = member;
  const own = { start: rule.split ? body.start : Math.max(body.start, node.start), end: body.end };
  const plain = textWithoutComments(text, own, comments);
  const mayBeScalar = !rule.split && /^[-\d.]|["'`]$/.test(plain) && language.literals !== undefined;
  const tokens = mayBeScalar ? new Lexer(text, language).read(own.start, own.end) : [];
  const scalar = tokens.at(-1)?.end === own.end ? scalarOf(text, tokens, language) : undefined;
  const fields = rule.fields ? Object.entries({ name, ...rule.fields(node) }) : [['name', name] as const];
  const attributes: Value[] = [];
  for (const [field, value] of fields) if (value !== undefined) attributes.push(named(field, textValue(value)));
  return scalar && scalar.kind !== Kind.Code
    ? { ...scalar, name, attributes }
    : { kind: rule.split ? Kind.Text : Kind.Code, text: plain, name, attributes };
}

/** The members that fill a range of the changed document, found by the same rule. */
function findAgain(changed: ParsedCode, { rule }: TreeList, range: Range): Range[] | undefined {
  const { text, tree } = changed;
  const isOnlySeparators = (start: number, end: number): boolean =>
    start >= end ||
    /^[\s,;|&\\]*$/.test(textWithoutComments(text, { start, end }, changed.commentsAround({ start, end })));
  let start = changed.skipForward(range.start);
  if (',|&'.includes(text[start])) start = changed.skipForward(start + 1);
  for (const container of nodesAround(tree.root, { start, end: start }).reverse()) {
    for (const list of listsIn(changed, container, rule)) {
      const members = overlapping(list.members, range);
      if (members.at(0)?.start !== start || !isOnlySeparators(members[members.length - 1].end, range.end)) continue;
      const hasError = members.some(({ nodes }) => nodes.some((node) => node.hasError));
      return hasError ? undefined : spansOf(changed, { ...list, members }).bodies;
    }
  }
  return undefined;
}

/** Where the last comment right before an offset ends that is about what holds it, rather than about what follows it. */
function endOfInnerComments(code: ParsedCode, offset: number): number | undefined {
  const { text, rules } = code;
  const from = code.skipBack(offset);
  return code
    .commentsAround({ start: offset, end: offset })
    .findLast(({ start, end }) => start >= from && end <= offset && rules.innerComment?.test(text.slice(start, end)))
    ?.end;
}

function asSiblings(code: ParsedCode, list: TreeList, selected?: Range): Siblings {
  const { text, language } = code;
  const { rule, members, container } = list;
  const { bodies, extent } = spansOf(code, list);
  const comments = code.commentsAround(extent);
  const title = titleOf(code, list);
  // The comments at the top of a file, such as its licence, are about the file unless they are selected.
  const isAtTop = code.skipForward(text.startsWith('#!') ? text.indexOf('\n') : 0) >= extent.start;
  // A table reads each value once while the tree lives, and relies on finding it here afterwards.
  const values: (Value | undefined)[] = [];
  return new Siblings(text, {
    bodies,
    extent,
    comments,
    commentsFrom: isAtTop
      ? Math.max(selected?.start ?? extent.start, Number(text.startsWith('#!')))
      : endOfInnerComments(code, extent.start),
    description: title === undefined ? language.name : `${language.name} ${title}`,
    title,
    noun: rule.noun ?? 'member',
    fileType: fileTypeOf(language),
    // Selected statements are lines to their user. The members of a list are not.
    canBecomeLines: rule.cursorReaches === 'nothing',
    hasRepeatableNames: !rule.hasUniqueNames && members.some(({ name }) => name !== undefined),
    sortsEachGroup: rule.sortsEachGroup,
    hasImports: rule.hasImports,
    barriers: barriersFor(code, list),
    opensList: (row, slot) => opensList(code, list, row, slot),
    cautions: (rows) => cautionsAbout(list, rows),
    valueOf: (row) => (values[row] ??= valueOf(code, list, members[row], bodies[row], comments)),
    // Unlike the value, this has the member's decorators and attributes.
    identityOf: (row) => textWithoutComments(text, bodies[row], comments),
    reread(changed, range, count) {
      const after = code.afterChange(changed);
      // A block with no brackets is no block once it is empty, though some grammars let that pass.
      const isWholeBlock =
        container.parent && container.start >= extent.start && code.skipBack(container.end) <= extent.end;
      if (count === 0 && isWholeBlock) return undefined;
      // With one member or none, the grammar may no longer see a list, as in a union of one type.
      return count < 2 ? 'unchecked' : findAgain(after, list, range);
    },
  });
}

/** Throws if the list has a syntax error. */
export function collectionOf(code: ParsedCode, list: TreeList, selected?: Range): Collection {
  checkNoError(code, list);
  checkNoObjection(code, list);
  checkNoCutTypeArguments(code, list);
  const literal = asLiteral(code, list);
  return literal && hasSameNames(literal, list) ? literal : asSiblings(code, list, selected);
}
