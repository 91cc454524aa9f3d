import { ts } from 'ts-morph';
import type { Graph } from './graph.js';
import { Scope } from './scope.js';
import {
  asCall,
  asConstant,
  commentOn,
  destructured,
  isExported,
  isTypeOnly,
  refuse,
  safeInteger,
  spelling,
  type Constant,
} from './syntax.js';
import { JSBI_METHODS, type Target } from './targets.js';

/** The top level of a file. */
export interface Frame {
  readonly target: Target;
  readonly graph: Graph;
  readonly header: string;
  /** The functions and the helpers, which are all that a stage may see. */
  readonly scope: Scope;
  /** Those and the module's arrays, for the evaluators. */
  readonly withArrays: Scope;
}

const GLOBALS = ['Array', 'Float64Array', 'Math'];

/** The n of `new Type(n)`. */
export function allocatedLength(node: ts.Expression, type: string): number {
  if (!ts.isNewExpression(node) || node.expression.getText() !== type || node.arguments?.length !== 1) {
    refuse(node, `expected new ${type}(length)`);
  }
  return safeInteger(node.arguments[0]);
}

function readJsbiConstant({ scope, graph }: Frame, { name, initializer }: Constant): void {
  if (initializer.getText() === 'JSBI' && scope.find('JSBI') && scope.find('jsbi')) {
    for (const [method, local] of destructured(name)) {
      scope.declare(local, JSBI_METHODS.get(method) ?? refuse(local, 'unknown method of JSBI'));
    }
    return;
  }
  const call = asCall(initializer);
  if (call?.operands.length !== 1 || scope.expect(call.callee, 'operation').name !== 'integer') {
    refuse(initializer, 'expected a JSBI constant');
  }
  const node = graph.constant(BigInt(safeInteger(call.operands[0])));
  scope.declare(name, { kind: 'value', node, used: true });
}

/** The runtime finds each array in `values` under its own name. */
function readValues({ withArrays }: Frame, { name, initializer }: Constant): void {
  if (name.getText() !== 'values' || !ts.isObjectLiteralExpression(initializer))
    refuse(name, 'unknown export');
  const listed = initializer.properties.map((property) =>
    ts.isShorthandPropertyAssignment(property) && !property.objectAssignmentInitializer
      ? withArrays.expect(property.name, 'array')
      : refuse(property, 'expected the name of an array'),
  );
  for (const [array, binding] of withArrays.own) {
    if (binding.kind === 'array' && !listed.includes(binding)) refuse(name, `${array} is missing`);
  }
  withArrays.declare(name, { kind: 'fixed' });
}

function readTopLevel(frame: Frame, statement: ts.Statement): void {
  const { target, scope, withArrays } = frame;
  const isOfFrame = (name: ts.Node): boolean => target.frame.some(([, fixed]) => fixed === name.getText());
  if (ts.isFunctionDeclaration(statement) && statement.name && !isOfFrame(statement.name)) {
    return scope.declare(statement.name, { kind: 'function', declaration: statement });
  }
  const code = spelling(statement);
  const known = target.frame.find(([expected]) => expected === code);
  if (known) return scope.define(known[1], known[2] ?? { kind: 'fixed' }, statement);

  const constant = asConstant(statement);
  if (!constant || isOfFrame(constant.name)) {
    refuse(statement, 'not the frame that the proofs assume');
  }
  const exported = isExported(statement as ts.VariableStatement);
  if (target.name === 'jsbi' && !exported) return readJsbiConstant(frame, constant);
  if (!target.fixedArrays || withArrays.find('values')) refuse(statement, 'unknown statement');
  if (exported) return readValues(frame, constant);
  const length = allocatedLength(constant.initializer, 'Float64Array');
  withArrays.declare(constant.name, { kind: 'array', length });
}

export function readFrame(file: ts.SourceFile, target: Target, graph: Graph): Frame {
  const scope = new Scope();
  for (const name of GLOBALS) scope.define(name, { kind: 'fixed' }, file);
  const header = commentOn(file.statements[0] ?? file);
  const frame = { target, graph, header, scope, withArrays: new Scope(scope) };
  for (const statement of file.statements) if (!isTypeOnly(statement)) readTopLevel(frame, statement);

  for (const name of frame.withArrays.own.keys())
    if (scope.find(name)) refuse(file, `${name} is declared twice`);
  if (target.fixedArrays && frame.withArrays.own.get('values')?.kind !== 'fixed') refuse(file, 'no `values`');
  if (target.name === 'jsbi' && scope.find('add') !== JSBI_METHODS.get('add')) {
    refuse(file, '`sum` needs `add` to be JSBI.add');
  }
  return frame;
}
