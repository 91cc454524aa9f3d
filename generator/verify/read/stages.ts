import { ts } from 'ts-morph';
import { asIndex, ExpressionReader, placeIn } from './expressions.js';
import type { Frame } from './frame.js';
import type { Node } from './graph.js';
import { Scope, type Binding } from './scope.js';
import {
  asCall,
  asConstant,
  commentOn,
  destructured,
  isExported,
  isOperator,
  refuse,
  safeInteger,
  type Call,
  type Constant,
} from './syntax.js';

/** A stage's function or one of its parts, with the values that it stores, itself or through others. */
export interface StageFunction {
  readonly name: string;
  readonly comment: string;
  readonly values: Node[];
}

/** The parameters and the statements of a plain function. */
export function openFunction(
  declaration: ts.FunctionDeclaration,
): [ts.BindingName[], readonly ts.Statement[]] {
  isExported(declaration);
  if (!declaration.body || declaration.asteriskToken) refuse(declaration, 'not a plain function');
  const names = declaration.parameters.map((parameter) =>
    parameter.initializer || parameter.dotDotDotToken || parameter.name.getText() === 'this'
      ? refuse(parameter, 'not a plain parameter')
      : parameter.name,
  );
  return [names, declaration.body.statements];
}

/** Runs one stage on symbols: its loops are unrolled and its parts are inlined. */
export class StageReader {
  readonly functions = new Map<string, StageFunction>();
  readonly #running: StageFunction[] = [];

  constructor(readonly frame: Frame) {}

  call(callee: ts.Identifier, operands: readonly Binding[]): void {
    const { declaration } = this.frame.scope.expect(callee, 'function');
    const [parameters, statements] = openFunction(declaration);
    if (parameters.length !== operands.length) refuse(callee, 'wrong number of arguments');
    const scope = new Scope(this.frame.scope);
    operands.forEach((operand, i) => {
      // The bounds in a function's comment speak of arrays by these names.
      if (operand.kind === 'source' && operand.name !== parameters[i].getText()) {
        refuse(callee, `passes ${operand.name} as ${parameters[i].getText()}`);
      }
      scope.declare(parameters[i], operand);
    });

    const name = callee.text;
    const record = this.functions.get(name) ?? { name, comment: commentOn(declaration), values: [] };
    if (this.#running.includes(record)) refuse(callee, 'recursion');
    this.functions.set(name, record);
    this.#running.push(record);
    this.#run(statements, scope, declaration);
    this.#running.pop();
  }

  #run(statements: readonly ts.Statement[], scope: Scope, place: ts.Node): void {
    const expressions = new ExpressionReader(this.frame, scope);
    for (const statement of statements) {
      const constant = asConstant(statement);
      const expression = ts.isExpressionStatement(statement) ? statement.expression : statement;
      const call = asCall(expression);
      if (constant) this.#declare(constant, expressions);
      else if (call) this.#callPart(call, scope);
      else if (isOperator(expression, ts.SyntaxKind.EqualsToken)) this.#store(expression, expressions);
      else if (ts.isForStatement(statement)) this.#loop(statement, scope);
      else refuse(statement, 'unknown statement');
    }
    // The proofs see only what leads to a stored value, so there must be no other arithmetic.
    for (const [name, binding] of scope.own) {
      if (binding.kind === 'value' && !binding.used && binding.node.op !== 'entry') {
        refuse(place, `${name} is computed and never used`);
      }
    }
  }

  #declare({ name, initializer }: Constant, expressions: ExpressionReader): void {
    const { scope } = expressions;
    if (scope.lookUp(initializer, 'context')) {
      for (const [property, local] of destructured(name)) {
        const binding = this.frame.target.contextProperty?.(property) ?? refuse(local, 'unknown property');
        if (binding.kind === 'fixed' && local.getText() !== property) refuse(local, `renames ${property}`);
        scope.declare(local, binding);
      }
      return;
    }
    const value = asIndex(initializer, scope);
    if (value !== undefined) scope.declare(name, { kind: 'index', value });
    else scope.declare(name, { kind: 'value', node: expressions.read(initializer), used: false });
  }

  #store({ left, right }: ts.BinaryExpression, expressions: ExpressionReader): void {
    if (!ts.isElementAccessExpression(left)) refuse(left, 'expected out[index]');
    const { values } = expressions.scope.expect(left.expression, 'destination');
    const index = placeIn(left, values.length, expressions.scope);
    if (values[index]) refuse(left, 'stored twice');
    const node = (values[index] = expressions.read(right));
    for (const record of this.#running) record.values.push(node);
  }

  #callPart({ callee, operands }: Call, scope: Scope): void {
    const passed = operands.map(
      (operand): Binding =>
        scope.lookUp(operand, 'context') ??
        scope.lookUp(operand, 'source') ??
        scope.lookUp(operand, 'destination') ?? {
          kind: 'index',
          value: asIndex(operand, scope) ?? refuse(operand, 'unknown argument'),
        },
    );
    this.call(callee, passed);
  }

  #loop(loop: ts.ForStatement, scope: Scope): void {
    const { initializer, condition, incrementor, statement: body } = loop;
    const head = [initializer, condition, incrementor].map((part) => part?.getText()).join('; ');
    const counter = /^let (\w+) = 0; \1 < \d+; \1\+\+$/.exec(head)?.[1];
    if (!counter || !ts.isBlock(body)) refuse(loop, 'expected for (let i = 0; i < n; i++) { … }');
    const count = safeInteger((condition as ts.BinaryExpression).right);
    if (count === 0) refuse(loop, 'a loop that never runs');
    for (let value = 0; value < count; value++) {
      const inner = new Scope(scope);
      inner.define(counter, { kind: 'index', value }, loop);
      this.#run(body.statements, inner, loop);
    }
  }
}
