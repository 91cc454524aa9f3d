import { Project, ts } from 'ts-morph';
import { Fault } from '../report.js';

/** Parses only: nothing is resolved, type-checked or run. */
export function parse(text: string): ts.SourceFile {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: { noLib: true, noResolve: true, target: ts.ScriptTarget.ES2022 },
  });
  const file = project.createSourceFile('emitted.ts', text);
  const [error] = project.getProgram().getSyntacticDiagnostics(file);
  if (error) throw new Fault(`line ${error.getLineNumber()} has a syntax error`, 'top level');
  return file.compilerNode;
}

/** Stops at code that the reader does not understand, naming the function that it is in. */
export function refuse(node: ts.Node, reason: string): never {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  const code = node
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/(?<=.{70}).+/, '…');
  const within = ts.findAncestor(node, ts.isFunctionDeclaration)?.name?.text ?? 'top level';
  throw new Fault(`line ${line + 1}, \`${code}\`: ${reason}`, within);
}

const printer = ts.createPrinter({ removeComments: true });

/** Code printed from its syntax tree, so that layout and comments cannot hide anything. */
export const spelling = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ');

/** The comments before a node, as one line. */
export const commentOn = (node: ts.Node): string =>
  node
    .getSourceFile()
    .text.slice(node.getFullStart(), node.getStart())
    .replace(/\*\/|^\s*(\/\*\*|\/\/|\*(?!\/))/gm, '')
    .replace(/\s+/g, ' ')
    .trim();

export const unbracketed = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? unbracketed(node.expression) : node;

export const isOperator = (
  node: ts.Node,
  operator: ts.SyntaxKind,
): node is ts.BinaryExpression & { checked: true } =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === operator;

/** The value of a literal that a double holds exactly as an integer. */
export function safeInteger(node: ts.Node): number {
  const value = ts.isNumericLiteral(node) ? Number(node.text) : NaN;
  return Number.isSafeInteger(value) ? value : refuse(node, 'expected a safe integer');
}

export function isExported(node: ts.FunctionDeclaration | ts.VariableStatement): boolean {
  const modifiers = node.modifiers ?? [];
  if (modifiers.some(({ kind }) => kind !== ts.SyntaxKind.ExportKeyword)) refuse(node, 'unknown modifier');
  return modifiers.length > 0;
}

export interface Constant {
  readonly name: ts.BindingName;
  readonly initializer: ts.Expression;
}

/** The parts of `const name = initializer;`, if the statement is one. */
export function asConstant(statement: ts.Statement): Constant | undefined {
  if (!ts.isVariableStatement(statement)) return undefined;
  const { flags, declarations } = statement.declarationList;
  const [{ name, initializer }] = declarations;
  if ((flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const || declarations.length > 1 || !initializer) {
    refuse(statement, 'expected one constant');
  }
  isExported(statement);
  return { name, initializer };
}

export interface Call {
  readonly callee: ts.Identifier;
  readonly operands: readonly ts.Expression[];
}

/** The parts of `callee(…operands)`, if the expression is one. */
export const asCall = (node: ts.Node): Call | undefined =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && !node.questionDotToken
    ? { callee: node.expression, operands: node.arguments }
    : undefined;

/** The properties that `{ a, b: c }` takes, each with the name that it gets. */
export function destructured(pattern: ts.BindingName): [property: string, name: ts.Node][] {
  if (!ts.isObjectBindingPattern(pattern)) refuse(pattern, 'expected { … }');
  return pattern.elements.map((element) => {
    const property = element.propertyName ?? element.name;
    if (element.dotDotDotToken || element.initializer || !ts.isIdentifier(property)) {
      refuse(element, 'expected a name');
    }
    return [property.text, element.name];
  });
}

/** Whether a statement vanishes when types are erased. */
export const isTypeOnly = (statement: ts.Statement): boolean =>
  ts.isInterfaceDeclaration(statement) ||
  ts.isTypeAliasDeclaration(statement) ||
  (ts.isImportDeclaration(statement) && statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword);
