// TOML as a tree of tables and arrays. Headers and dotted keys put a table together from several places in the text.
import { cached } from '../../algorithms/cached';
import { CollateError, errorAt } from '../../errors';
import { partsOf, toml } from '../../languages/toml';
import type { TreeBranch, BranchKey } from '../../model/branch';
import type { Collection } from '../../model/collection';
import { arrayOf, booleanValue, named, numberValue, objectOf, stringValue } from '../../model/construct';
import type { Value } from '../../model/value';
import { parserFor } from '../../syntax/grammars';
import { Lexer } from '../../syntax/lexer';
import { errorsIn, type SyntaxNode } from '../../syntax/tree';
import { scalarOf } from '../code/decode';
import { Literal } from '../code/literal';
import { collectionOf } from '../code/tree/collection';
import { listOf, listsIn, type TreeList } from '../code/tree/members';
import { ParsedCode } from '../code/tree/parsed';

const SCATTERED =
  'is not written as one run of keys or of tables, so it is no list. Name a table or an array within it';

/** What the branches of one text share. */
class TomlText {
  private readonly lists = new Map<SyntaxNode, TreeList[]>();

  constructor(readonly code: ParsedCode) {}

  listsAmong(node: SyntaxNode): TreeList[] {
    return cached(this.lists, node, () => this.code.rules.lists.flatMap((rule) => listsIn(this.code, node, rule)));
  }

  /** Empty brackets hold no node, so only the lexer finds a list there. */
  emptyList({ start, type }: SyntaxNode): Collection {
    const { code } = this;
    const [group] = new Lexer(code.text, toml).read(start, start + 1);
    const checkSyntax = (changed: string): void => void code.afterChange(changed);
    return new Literal(code.text, { group, shape: type === 'array' ? 'elements' : 'members' }, [], toml, {
      checkSyntax,
    });
  }

  scalar({ type, text, start, end }: SyntaxNode): Value {
    if (type === 'boolean') return booleanValue(text === 'true');
    if (type === 'integer' || type === 'float') {
      const digits = text.replace(/^\+|_/g, '').replace('inf', 'Infinity').replace(/-?nan/, 'NaN');
      return numberValue(/^0[xob]/.test(digits) ? BigInt(digits).toString() : digits);
    }
    const source = this.code.text;
    const string = type === 'string' ? scalarOf(source, new Lexer(source, toml).read(start, end), toml) : undefined;
    return stringValue(string?.text ?? text);
  }
}

function contentsOf({ children }: SyntaxNode): SyntaxNode[] {
  return children.filter(({ isNamed, type }) => isNamed && type !== 'comment');
}

class TomlBranch implements TreeBranch {
  hasQualifiedNames = false;
  private readonly entries = new Map<BranchKey, TomlBranch | SyntaxNode>();
  /** The pairs, elements and tables that its items are written as, in the order of the text. */
  private readonly nodes: SyntaxNode[] = [];
  private brackets?: SyntaxNode;

  constructor(
    private readonly source: TomlText,
    readonly isNamed: boolean,
    readonly place?: TreeBranch['place'],
  ) {}

  get length(): number {
    return this.entries.size;
  }

  keys(): BranchKey[] {
    return [...this.entries.keys()];
  }

  valueAt(key: BranchKey): Value | undefined {
    const entry = this.entries.get(key);
    if (!(entry instanceof TomlBranch)) return entry && this.source.scalar(entry);
    const values = entry.keys().flatMap((inner) => {
      const value = entry.valueAt(inner);
      return value ? [entry.isNamed ? named(String(inner), value) : value] : [];
    });
    return (entry.isNamed ? objectOf : arrayOf)(values);
  }

  branchAt(key: BranchKey): TomlBranch | undefined {
    const entry = this.entries.get(key);
    return entry instanceof TomlBranch ? entry : undefined;
  }

  open(): Collection | string | undefined {
    const { source, nodes, brackets } = this;
    const container = nodes.at(0)?.parent;
    if (!container) return brackets && source.emptyList(brackets);
    const own = new Set(nodes);
    for (const list of source.listsAmong(container)) {
      const first = list.members.findIndex((member) => member.nodes.includes(nodes[0]));
      const last = list.members.findIndex((member) => member.nodes.includes(nodes[nodes.length - 1]));
      const members = first < 0 ? [] : list.members.slice(first, last + 1);
      const covered = members.flatMap((member) => member.nodes);
      if (covered.length !== nodes.length || !covered.every((node) => own.has(node))) continue;
      // Dotted keys are an item each, as they are at a cursor. Anything else must be one item for each child.
      if (members.length !== this.length && !covered.every(({ type }) => type === 'pair')) continue;
      const isWhole = members.length === list.members.length;
      return collectionOf(source.code, isWhole ? list : listOf(list.rule, container, members));
    }
    return SCATTERED;
  }

  /** Takes in the pairs and tables of a document, or the pairs of a table. */
  read(parent: SyntaxNode): void {
    for (const node of contentsOf(parent)) {
      if (node.type === 'pair') this.readPair(node);
      else if (node.type === 'table' || node.type === 'table_array_element') this.readTable(node);
    }
  }

  private readPair(pair: SyntaxNode): void {
    const [key, value] = contentsOf(pair);
    const names = partsOf(key);
    this.ownerOf(names, pair).put(names[names.length - 1], value);
  }

  private readTable(table: SyntaxNode): void {
    const names = partsOf(contentsOf(table)[0]);
    const isElement = table.type === 'table_array_element';
    const branch = this.ownerOf(names, table).child(names[names.length - 1], !isElement);
    if (isElement) branch.nodes.push(table);
    (isElement ? branch.child(branch.length, true) : branch).read(table);
  }

  /** The table that has the last name of a dotted key. The node becomes a part of each table on the way there. */
  private ownerOf(names: readonly string[], node: SyntaxNode): TomlBranch {
    this.nodes.push(node);
    return names.slice(0, -1).reduce<TomlBranch>((owner, name) => {
      const branch = owner.child(name, true);
      // Within a header, an array of tables stands for its latest element.
      const table = branch.isNamed ? branch : branch.child(branch.length - 1, true);
      for (const one of new Set([branch, table])) one.nodes.push(node);
      table.hasQualifiedNames = true;
      return table;
    }, this);
  }

  private child(key: BranchKey, isNamed: boolean): TomlBranch {
    const branch = this.branchAt(key) ?? new TomlBranch(this.source, isNamed, { parent: this, key });
    this.entries.set(key, branch);
    return branch;
  }

  private put(key: BranchKey, value: SyntaxNode): void {
    if (value.type !== 'array' && value.type !== 'inline_table') return void this.entries.set(key, value);
    const branch = this.child(key, value.type === 'inline_table');
    branch.brackets = value;
    if (branch.isNamed) return branch.read(value);
    for (const element of contentsOf(value)) branch.put(branch.nodes.push(element) - 1, element);
  }
}

export function tomlRootOf(text: string): TreeBranch {
  const code = ParsedCode.of(text, toml);
  if (!code) {
    throw new CollateError(
      toml.syntax && parserFor(toml.syntax.grammar)
        ? 'This TOML is too long for the option path. Put a cursor in the list instead.'
        : 'A path in TOML needs its grammar, which is not loaded: await prepare(request) before run(request).',
    );
  }
  const error = errorsIn(code.tree.root).at(0);
  if (error) throw errorAt(text, error.start, 'invalid TOML, so no path can be followed.');
  const root = new TomlBranch(new TomlText(code), true);
  root.read(code.tree.root);
  return root;
}
