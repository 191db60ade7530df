// Expressions are parsed by jsep and turned into closures over `Value`s. They never touch a JavaScript
// object of the user's, so there is no prototype or global to reach.
import jsep from 'jsep';
import { CollateError } from '../../errors';
import { arrayOf, booleanValue, embedded, fromJson, numberValue, stringValue } from '../../model/construct';
import { elementsOf, memberOf, type Field } from '../../model/field';
import { takesShortcuts } from '../../model/shortcuts';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';
import { compilePattern } from '../../text/patterns';
import { formatCount } from '../../text/phrases';
import { Exact, exactValue } from '../../types/exact';
import { memberNameOf } from '../members';
import { evaluateByColumns, isOrdering, partsOfCall, TESTS_OF_DIFFERENCE } from './byColumns';
import { DATE_FUNCTIONS } from './dateFunctions';
import { checkDatePattern } from './datePattern';
import { ALIASES, FUNCTIONS, NEEDS_TEXT } from './functions';
import { LIST_FUNCTIONS, type ListFunction } from './listFunctions';
import { constantOf, constantsOf } from './membership';
import { isTruthy, NOT_A_NUMBER, UNKNOWN, withoutColumn, type Operand } from './operands';
import { and, ARITHMETIC, COMPARISONS, compute, CONNECTIVES } from './operators';
import { apparentTypeOf } from './order';
import { errorAtWord, isBareNegation, isProjection, isWildcard, parseExpression, unjoinedError } from './parse';
import { fieldNamedBy, hasField, optionalPathsOf, ownValueOf, partOf, pathOf, type NamedPath } from './paths';
import type { Access, ItemContext, Survey } from './survey';

export const MAX_EXPRESSION_LENGTH = 2000;

type Evaluate = (context: ItemContext) => Operand;

/** What the compiler learns about an expression while it walks the tree. */
class ExpressionFacts {
  /** The fields that it reads by name. */
  readonly fields: Field[] = [];
  /** The paths that it names, each after the shorter ones that it starts with. */
  readonly paths: NamedPath[] = [];
  /** The paths that may be missing, because the expression uses `??` on them or compares them with null. */
  readonly optionalPaths: NamedPath[] = [];
  /** The paths that it gives to a function that needs a text, with the name of that function. */
  readonly textArguments: [string, NamedPath][] = [];
  /**
   * Quoted texts that are compared with another constant, as in `"price" > 10`. If such a text is the name of a field,
   * the user must have meant the field.
   */
  readonly textsComparedToConstants: string[] = [];
  /**
   * Whether it must be tried on every item before the result is written. That is so if it compares values, reads dates
   * or looks at other items. These may fail for some items or rest on an assumption, and the user is told.
   */
  needsSurvey = false;
  /** Whether it calls a function, such as `year`, that fails on a value that is not a date. */
  readsDates = false;
  /** Whether it calls a function, such as `total`, that looks at other items. */
  readsOtherItems = false;
  /** Whether it calls `key`, which only members have. */
  readsMemberName = false;
  /** The fields that it asks for with `has`. */
  readonly testedFields: Field[] = [];
}

export interface Expression extends Readonly<ExpressionFacts> {
  readonly source: string;
  readonly evaluate: (context: ItemContext) => Value;
  /** Whether the value counts as true. That depends on its column: among numbers, `NA` is false. */
  readonly isTrue: (context: ItemContext) => boolean;
  /** Evaluates a whole list at once. The returned function gives undefined for an item that still needs `evaluate`. */
  readonly evaluateAll: (survey: Survey) => ((position: number) => Value | undefined) | undefined;
}

/** Names with a meaning of their own, unless the item has a field of that name. */
const NAMES = new Map<string, Evaluate>([
  ['value', ({ item }) => ownValueOf(item)],
  ['index', ({ index }) => numberValue(index)],
]);

/** Attaches its column to each value that `access` reads, so that operators can ask for the column's type. */
function inColumn(access: Access): Evaluate {
  return (context) => {
    const cell = access.read(context);
    if (cell.kind <= Kind.Boolean || isContainer(cell) || cell === NOT_A_NUMBER) return cell;
    return { kind: cell.kind, text: cell.text, span: cell.span, cell, column: context.survey.columnOf(access) };
  };
}

/** Checks a pattern that is written in the expression, so that a fault shows while it is typed. */
function checkConstantPattern(functionName: string, argument: jsep.Expression | undefined): void {
  if (argument?.type !== 'Literal' || typeof argument.value !== 'string') return;
  if (functionName === 'matches' || functionName === 'replacePattern') compilePattern(argument.value);
  if (functionName === 'formatDate') checkDatePattern(argument.value);
}

class Compiler {
  readonly facts = new ExpressionFacts();
  /** One entry for each field, so that its column is read once however often the expression names it. */
  private readonly accesses = new Map<string, Access>();
  readonly fieldAccesses = new Map<jsep.Expression, Access>();
  /** Checks that run once for a whole list, before its items are evaluated. */
  readonly columnChecks: ((survey: Survey) => void)[] = [];

  constructor(private readonly source: string) {}

  compile(expression: jsep.Expression): Evaluate {
    if (isWildcard(expression)) throw this.error('*', '[*] goes after an array, as in items[*].sku');
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case 'Literal': {
        const value = typeof node.value === 'number' ? exactValue(new Exact(node.raw)) : fromJson(node.value);
        const constant = { ...value, cell: value, readings: new Map<string, unknown>() };
        return () => constant;
      }
      case 'Identifier':
        return this.identifier(node);
      case 'MemberExpression':
        return this.member(node);
      case 'ArrayExpression': {
        const elements = node.elements.map((element) => (element ? this.compile(element) : () => NULL));
        return (context) => {
          const operands = elements.map((element) => element(context));
          return { ...arrayOf(operands), cell: arrayOf(operands.map(withoutColumn)) };
        };
      }
      case 'UnaryExpression':
        return this.unary(node);
      case 'BinaryExpression':
        return this.binary(node);
      case 'ConditionalExpression': {
        const [test, whenTrue, whenFalse] = [node.test, node.consequent, node.alternate].map((part) =>
          this.compile(part),
        );
        return (context) => (isTruthy(test(context)) ? whenTrue(context) : whenFalse(context));
      }
      case 'CallExpression':
        return this.call(node);
      case 'ThisExpression':
        throw this.error('this', 'write value to refer to the item');
      default:
        throw unjoinedError(this.source);
    }
  }

  private error(word: string, cause: string): CollateError {
    return errorAtWord(this.source, word, cause);
  }

  private access(id: string, node: jsep.Expression, given: Access): Evaluate {
    const access = this.accesses.get(id) ?? given;
    this.accesses.set(id, access);
    if (access.field !== undefined) this.fieldAccesses.set(node, access);
    const path = pathOf(node);
    if (path) this.facts.paths.push(path);
    return inColumn(access);
  }

  private fieldAccess(id: string, node: jsep.Expression, field: Field): Evaluate {
    this.facts.fields.push(field);
    return this.access(id, node, { field, read: (context) => context.survey.fieldOf(field, context) ?? NULL });
  }

  private identifier(node: jsep.Identifier): Evaluate {
    const { name } = node;
    const builtin = NAMES.get(name);
    if (!builtin) return this.fieldAccess(`name ${name}`, node, { name });
    return this.access(`name ${name}`, node, { read: (context) => memberOf(context.item, name) ?? builtin(context) });
  }

  private member(node: jsep.MemberExpression): Evaluate {
    const object = this.compile(node.object);
    if (isWildcard(node.property)) return this.wildcard(node, object);
    const name = node.computed ? NULL : stringValue((node.property as jsep.Identifier).name);
    const key = node.computed ? this.compile(node.property) : () => name;
    if (isProjection(node.object)) {
      return this.projection(node, object, (values, context) => {
        const step = key(context);
        return childrenOf(values).flatMap((value) => partOf(value, step) ?? []);
      });
    }
    const isOfValue = node.object.type === 'Identifier' && node.object.name === 'value';
    const read: Evaluate = (context) =>
      withoutColumn(
        partOf(object(context), key(context)) ?? (isOfValue ? partOf(context.item, key(context)) : undefined) ?? NULL,
      );
    return this.access(JSON.stringify(node), node, { read, name: node.computed ? undefined : name.text });
  }

  private wildcard(node: jsep.MemberExpression, object: Evaluate): Evaluate {
    const select = isProjection(node.object) ? (values: Value) => childrenOf(values).flatMap(elementsOf) : elementsOf;
    return this.projection(node, object, select);
  }

  /** The array of what `select` takes from a container. An item without that container has null. */
  private projection(
    node: jsep.MemberExpression,
    object: Evaluate,
    select: (container: Value, context: ItemContext) => Value[],
  ): Evaluate {
    const read: Evaluate = (context) => {
      const container = withoutColumn(object(context));
      return isContainer(container) ? arrayOf(select(container, context).map((one) => embedded(undefined, one))) : NULL;
    };
    return this.access(JSON.stringify(node), node, { read });
  }

  private unary({ operator, argument }: jsep.UnaryExpression): Evaluate {
    const operand = this.compile(argument);
    if (operator === '!') {
      return (context) => {
        const value = operand(context);
        return value === UNKNOWN ? value : booleanValue(!isTruthy(value));
      };
    }
    if (operator !== '-' && operator !== '+') throw this.error(operator, `there is no operator ${operator}`);
    return (context) => compute([operand(context)], context, ([number]) => (operator === '-' ? number.neg() : number));
  }

  private binary(node: jsep.BinaryExpression): Evaluate {
    const [left, right] = [this.compile(node.left), this.compile(node.right)];
    this.checkNotForOneValue(node);
    this.facts.optionalPaths.push(...optionalPathsOf(node));
    const comparison = COMPARISONS.get(node.operator);
    if (comparison) {
      const first = isOrdering(node) && isOrdering(node.left) ? node.left.right : node.left;
      this.watchForVersions(node, first, node.right, 1);
      this.watchForVersions(node, node.right, first, -1);
      const isConstant = node.left.type === 'Literal' && node.right.type === 'Literal';
      if (isConstant && typeof node.left.value === 'string') this.facts.textsComparedToConstants.push(node.left.value);
      this.facts.needsSurvey ||= isOrdering(node);
      if (node.operator === 'in' && constantsOf(node)) {
        return (context) => {
          const cell = left(context);
          const lookUp = (): Value => comparison(cell, right(context), context, node);
          return cell.column ? cell.column.remembered(node, `${cell.kind}${cell.text}`, lookUp) : lookUp();
        };
      }
      if (!isOrdering(node) || !isOrdering(node.left))
        return (context) => comparison(left(context), right(context), context, node);
      // `1 < x < 5` is `1 < x && x < 5`.
      const middle = this.compile(node.left.right);
      const second: Evaluate = (context) => comparison(middle(context), right(context), context, node);
      return (context) => and(left(context), second, context);
    }
    // Mathematics and spreadsheets disagree on the sign of `-2 ** 2`.
    if (node.operator === '**' && isBareNegation(node.left))
      throw this.error('**', 'a minus sign before a power needs brackets: write (-a) ** b or -(a ** b)');
    const arithmetic = ARITHMETIC.get(node.operator);
    if (arithmetic) return (context) => arithmetic(left(context), right(context), context);
    const connective = CONNECTIVES.get(node.operator);
    if (!connective) throw this.error(node.operator, `there is no operator ${node.operator}`);
    return (context) => connective(left(context), right, context);
  }

  /** Throws for `items[*].sku == "a"` or `items[*].qty * 2`, which would silently match nothing. */
  private checkNotForOneValue({ operator, left, right }: jsep.BinaryExpression): void {
    const isScalar = (side: jsep.Expression): boolean => (constantOf(side) ?? null) !== null;
    const isWrong = (side: jsep.Expression, other: jsep.Expression): boolean =>
      isProjection(side) && (ARITHMETIC.has(operator) || (COMPARISONS.has(operator) && isScalar(other)));
    if (operator !== 'in' && (isWrong(left, right) || isWrong(right, left)))
      throw this.error('*', `a path with [*] is an array, so use contains, sum, min or max on it before ${operator}`);
  }

  /** A field that is compared with a constant such as `3.9` may hold versions. `sign` is -1 if it is on the right. */
  private watchForVersions(
    node: jsep.BinaryExpression,
    field: jsep.Expression,
    other: jsep.Expression,
    sign: number,
  ): void {
    const [access, test] = [this.fieldAccesses.get(field), TESTS_OF_DIFFERENCE.get(node.operator)];
    if (!access || !test || other.type !== 'Literal') return;
    const { value, raw } = other as jsep.Literal;
    const isQuoted = typeof value === 'string';
    const constant = isQuoted ? value : raw;
    // `==` compares a quoted number as text, and `<` compares it with known versions as a version.
    if (!/^\d+\.\d+$/.test(constant) || (isQuoted && !isOrdering(node))) return;
    this.columnChecks.push((survey) => {
      const column = survey.columnOf(access);
      if (column && !(isQuoted && column.hasVersions()))
        survey.guesses.checkVersions(column, constant, (difference) => test(sign * difference));
    });
  }

  private call(node: jsep.CallExpression): Evaluate {
    const { name, args } = partsOfCall(node);
    if (name === 'field') return this.field(node, args);
    if (name === 'has') return this.has(args);
    if (name === 'key') return this.key(node, args);
    const listFunction = LIST_FUNCTIONS.get(name);
    if (listFunction) return this.listCall(name, listFunction, args);
    const builtin = FUNCTIONS.get(ALIASES.get(name) ?? name);
    if (!builtin) {
      const names = ['field', 'has', 'key', ...FUNCTIONS.keys(), ...LIST_FUNCTIONS.keys()].sort();
      throw this.error(name, `only these functions can be called: ${names.join(', ')}`);
    }
    const [fewest, most] = builtin.arity;
    if (args.length < fewest || args.length > most)
      throw this.error(name, `the function ${name} does not take ${args.length} arguments`);
    checkConstantPattern(name, args.at(1));
    const textPath = NEEDS_TEXT.has(ALIASES.get(name) ?? name) ? pathOf(args[0]) : undefined;
    if (textPath) this.facts.textArguments.push([name, textPath]);
    this.facts.readsDates ||= DATE_FUNCTIONS.has(name);
    this.facts.needsSurvey ||= ['sum', 'min', 'max'].includes(name);
    const operands = args.map((arg) => this.compile(arg));
    const evaluate: Evaluate = (context) =>
      builtin.call(
        operands.map((operand) => operand(context)),
        context,
      );
    if (!builtin.makesColumn) return evaluate;
    return this.access(JSON.stringify(node), node, { read: (context) => withoutColumn(evaluate(context)) });
  }

  private listCall(name: string, apply: ListFunction, args: readonly jsep.Expression[]): Evaluate {
    if (args.length !== 1) throw this.error(name, `the function ${name} does not take ${args.length} arguments`);
    this.facts.readsOtherItems = true;
    const call = { name, apply, argument: this.compile(args[0]) };
    return (context) => context.survey.resultOf(call, context);
  }

  private has(args: readonly jsep.Expression[]): Evaluate {
    const field = fieldNamedBy(args);
    if (field === undefined)
      throw this.error('has', 'the function has takes a name or a path in quotes, as in has("user.name")');
    this.facts.fields.push(field);
    this.facts.testedFields.push(field);
    return ({ item }) => booleanValue(hasField(item, field));
  }

  private key(node: jsep.Expression, args: readonly jsep.Expression[]): Evaluate {
    if (args.length > 0) throw this.error('key', 'the function key takes no arguments');
    this.facts.readsMemberName = true;
    const read: Evaluate = ({ item }) => {
      const name = memberNameOf(item);
      return name === undefined ? NULL : stringValue(name);
    };
    return this.access('key()', node, { read });
  }

  private field(node: jsep.Expression, args: readonly jsep.Expression[]): Evaluate {
    const field = fieldNamedBy(args);
    if (field === undefined)
      throw this.error('field', 'the function field takes a name in quotes, or a column number from 1');
    return this.fieldAccess(`field ${JSON.stringify(field)}`, node, field);
  }
}

export function compileExpression(source: string): Expression {
  if (source.length > MAX_EXPRESSION_LENGTH) {
    throw new CollateError(
      `The expression is longer than the limit of ${formatCount(MAX_EXPRESSION_LENGTH)} characters.`,
    );
  }
  const compiler = new Compiler(source);
  const root = parseExpression(source);
  const evaluate = compiler.compile(root);
  const { facts } = compiler;
  facts.needsSurvey ||= facts.readsDates || facts.readsOtherItems;
  return Object.assign<ExpressionFacts, Omit<Expression, keyof ExpressionFacts>>(facts, {
    source,
    evaluate: (context) => withoutColumn(evaluate(context)),
    isTrue: (context) => isTruthy(evaluate(context)),
    evaluateAll(survey) {
      for (const check of compiler.columnChecks) check(survey);
      if (!takesShortcuts) return undefined;
      return evaluateByColumns(root, {
        ...survey.scopeFor(compiler.fieldAccesses),
        equalsByValue: (text) =>
          (apparentTypeOf(stringValue(text), { item: NULL, index: 0, survey }) ?? 'number') !== 'number',
      });
    },
  });
}
