import { ts } from 'ts-morph';
import type { Frame } from './frame.js';
import type { Node } from './graph.js';
import type { OperationName, Scope } from './scope.js';
import { asCall, isOperator, refuse, safeInteger, unbracketed } from './syntax.js';

const { PlusToken, MinusToken, AsteriskToken, SlashToken, PercentToken } = ts.SyntaxKind;

const INDEX_OPERATORS = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [PlusToken, (a, b) => a + b],
  [AsteriskToken, (a, b) => a * b],
  [PercentToken, (a, b) => a % b],
]);

/** The value of an expression in literals and loop counters, if it is one. */
export function asIndex(expression: ts.Expression, scope: Scope): number | undefined {
  const node = unbracketed(expression);
  if (ts.isNumericLiteral(node)) return safeInteger(node);
  if (!ts.isBinaryExpression(node)) return scope.lookUp(node, 'index')?.value;
  const right = asIndex(node.right, scope);
  const left = right === undefined ? undefined : asIndex(node.left, scope);
  if (left === undefined || right === undefined) return undefined;
  return INDEX_OPERATORS.get(node.operatorToken.kind)?.(left, right);
}

/** The index of `array[index]`, which must be within the array. */
export function placeIn(access: ts.ElementAccessExpression, length: number, scope: Scope): number {
  const index = asIndex(access.argumentExpression, scope) ?? NaN;
  return index < length && !access.questionDotToken ? index : refuse(access, 'not an index within the array');
}

const ARITY: Readonly<Record<OperationName, number | undefined>> = {
  integer: 1,
  neg: 1,
  add: 2,
  sub: 2,
  mul: 2,
  scale: 2,
  divide: 2,
  sum: undefined,
};

/** Reads the arithmetic of one function into the graph. */
export class ExpressionReader {
  constructor(
    readonly frame: Frame,
    readonly scope: Scope,
  ) {}

  read(expression: ts.Expression): Node {
    const [added, subtracted]: Node[][] = [[], []];
    this.#collect(expression, added, subtracted);
    return this.frame.graph.sum(added, subtracted);
  }

  /** Puts each term of an expression into the list for its sign. */
  #collect(expression: ts.Expression, same: Node[], opposite: Node[]): void {
    const node = unbracketed(expression);
    const [plus, minus] = this.#asSum(node) ?? [];
    if (!plus || !minus) return void same.push(this.#term(node));
    for (const term of plus) this.#collect(term, same, opposite);
    for (const term of minus) this.#collect(term, opposite, same);
  }

  #asSum(node: ts.Expression): (readonly ts.Expression[])[] | undefined {
    if (this.frame.target.literals) {
      if (isOperator(node, PlusToken)) return [[node.left, node.right], []];
      if (isOperator(node, MinusToken) && !this.#isReduction(node)) return [[node.left], [node.right]];
      return ts.isPrefixUnaryExpression(node) && node.operator === MinusToken
        ? [[], [node.operand]]
        : undefined;
    }
    const [name, operands = []] = this.#asOperation(node) ?? [];
    if (name === 'sum' || name === 'add') return [operands, []];
    if (name === 'sub') return [[operands[0]], [operands[1]]];
    return name === 'neg' ? [[], operands] : undefined;
  }

  #term(node: ts.Expression): Node {
    if (ts.isIdentifier(node)) {
      const binding = this.scope.expect(node, 'value');
      binding.used = true;
      return binding.node;
    }
    if (ts.isElementAccessExpression(node)) {
      const { entries } = this.scope.expect(node.expression, 'source');
      return entries[placeIn(node, entries.length, this.scope)];
    }
    return this.frame.target.literals ? this.#termWithOperators(node) : this.#termWithCalls(node);
  }

  #termWithOperators(node: ts.Expression): Node {
    const { graph, target } = this.frame;
    if (isOperator(node, MinusToken)) return graph.reduction(this.read(node.left));
    if (isOperator(node, AsteriskToken)) {
      const inverse = this.scope.lookUp(node.right, 'inverse');
      if (inverse) return graph.quotient(this.read(node.left), inverse.divisor);
      return graph.product(this.read(node.left), this.read(node.right));
    }
    if (isOperator(node, SlashToken) && target.name !== 'modular')
      return this.#quotient(node.left, node.right);
    return graph.constant(this.#constant(node));
  }

  #termWithCalls(node: ts.Expression): Node {
    const { graph, target } = this.frame;
    const [name, [first, second] = []] = this.#asOperation(node) ?? [];
    if (name === 'mul') return graph.product(this.read(first), this.read(second));
    if (name === 'scale') return graph.product(graph.constant(this.#constant(first)), this.read(second));
    if (name === 'divide') return this.#quotient(first, second);
    if (name === 'integer' && target.name === 'ring') return graph.constant(this.#constant(first));
    return refuse(node, 'unknown expression');
  }

  #quotient(dividend: ts.Expression, divisor: ts.Expression): Node {
    const k = this.#constant(divisor);
    return k > 0n ? this.frame.graph.quotient(this.read(dividend), k) : refuse(divisor, 'division by zero');
  }

  /** An integer, in the one way that the target may write it. */
  #constant(node: ts.Expression): bigint {
    const { name, literals } = this.frame.target;
    if (name === 'jsbi') {
      const value = this.read(node);
      if (value.op === 'constant') return value.value;
    } else if (literals === 'number') {
      if (ts.isNumericLiteral(node)) return BigInt(safeInteger(node));
    } else if (ts.isBigIntLiteral(node)) {
      return BigInt(node.text.slice(0, -1));
    }
    return refuse(node, 'unknown expression');
  }

  #asOperation(node: ts.Expression): [OperationName, readonly ts.Expression[]] | undefined {
    const call = asCall(node);
    if (!call) return undefined;
    const { name } = this.scope.expect(call.callee, 'operation');
    const { length } = call.operands;
    if (length === 0 || length !== (ARITY[name] ?? length)) refuse(node, 'wrong number of operands');
    return [name, call.operands];
  }

  /** Whether a difference is `x - p * (x * reciprocal + ROUND - ROUND)`. No other use of these names is read. */
  #isReduction({ left, right }: ts.BinaryExpression): boolean {
    return (
      this.frame.target.name === 'modular' &&
      ts.isIdentifier(left) &&
      right.getText() === `p * (${left.text} * reciprocal + ROUND - ROUND)` &&
      ['p', 'reciprocal', 'ROUND'].every((name) => this.scope.find(name)?.kind === 'fixed')
    );
  }
}
