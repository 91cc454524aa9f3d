import { ts } from 'ts-morph';
import { range } from '../../../algebra/lists.js';
import { demand } from '../report.js';
import { allocatedLength, type Frame } from './frame.js';
import type { Node } from './graph.js';
import { readGuard, type Guard } from './guards.js';
import { Scope, type Binding } from './scope.js';
import { openFunction, StageReader, type StageFunction } from './stages.js';
import {
  asCall,
  asConstant,
  commentOn,
  isExported,
  refuse,
  safeInteger,
  spelling,
  type Call,
  type Constant,
} from './syntax.js';

/** One call of an exported function, which fills an array from others. */
export interface Stage {
  readonly functionName: string;
  readonly array: string;
  readonly reads: readonly string[];
  /** The values as they are written, and without the modular target's reductions. */
  readonly written: readonly Node[];
  readonly values: readonly Node[];
  /** The nodes through which later stages read `values`. */
  readonly entries: readonly Node[];
  readonly functions: readonly StageFunction[];
}

export interface Evaluator {
  readonly name: string;
  readonly comment: string;
  readonly input: string;
  readonly inputEntries: readonly Node[];
  readonly stages: readonly Stage[];
  /** In the double target, the guard before each stage. */
  readonly guards: readonly Guard[];
  /** If every |uᵢ| is at most this, the double target runs the same stages and skips their guards. */
  readonly unguardedUpTo?: bigint;
  readonly outputs: readonly Stage[];
}

/** A stage and all that it rests on, in their order of evaluation. */
export function stagesUpTo({ stages }: Evaluator, last: Stage): Stage[] {
  const needed = new Set([last.array]);
  for (const { array, reads } of stages.toReversed())
    if (needed.has(array)) reads.forEach((read) => needed.add(read));
  return stages.filter(({ array }) => needed.has(array));
}

/** What the runtime takes for granted about an evaluator. */
export interface Signature {
  readonly name: string;
  readonly inputLength: number;
  readonly outputLengths: readonly number[];
  /** Where the results are left, in a target that does not return them. */
  readonly outputArrays?: readonly string[];
}

/** An array that has been filled, and a number that stands for how. */
interface Filled {
  readonly entries: readonly Node[];
  readonly history: number;
}

/** The stages of a file that have been read, by function and operands. Evaluators share most of them. */
export type StageCache = Map<string, { stage: Stage; filled: Filled }>;

type Shortcut = ts.IfStatement & { readonly thenStatement: ts.Block };

const isShortcut = (statement: ts.Statement): statement is Shortcut =>
  ts.isIfStatement(statement) && ts.isBlock(statement.thenStatement);

/** Follows one evaluator from call to call. An array is filled once, and is read only after that. */
export class EvaluatorReader {
  readonly #scope: Scope;
  readonly #filled = new Map<string, Filled>();
  readonly #stages: Stage[] = [];
  readonly #guards: Guard[] = [];

  constructor(
    readonly frame: Frame,
    readonly cache: StageCache,
    readonly signature: Signature,
  ) {
    this.#scope = new Scope(frame.withArrays);
  }

  read(): Evaluator {
    const { name, outputLengths, outputArrays = [] } = this.signature;
    const { target, scope } = this.frame;
    const binding = scope.find(name);
    demand(binding?.kind === 'function' && isExported(binding.declaration), 'is not exported', name);
    const [parameters, body] = openFunction(binding.declaration);
    const input = this.#bindParameters(parameters);

    const statements = [...body];
    const last = target.name === 'modular' ? undefined : statements.pop();
    const shortcut = target.name === 'double' ? statements.find(isShortcut) : undefined;
    for (const statement of statements) if (statement !== shortcut) this.#run(statement);
    const unguardedUpTo = shortcut && this.#boundOfShortcut(shortcut, body);
    if (target.name === 'double') this.#countStages(last ?? binding.declaration);
    const names = target.fixedArrays ? outputArrays : this.#returnedArrays(last ?? binding.declaration);

    const outputs = names.flatMap((array) => this.#stages.filter((stage) => stage.array === array));
    const lengths = outputs.map(({ values }) => values.length).join();
    demand(
      outputs.length === names.length && lengths === outputLengths.join(),
      `its results have lengths [${lengths}], not [${outputLengths}]`,
      name,
    );
    const comment = commentOn(binding.declaration);
    const inputEntries = (this.#filled.get(input) as Filled).entries;
    const [stages, guards] = [this.#stages, this.#guards];
    return { name, comment, input, inputEntries, stages, guards, unguardedUpTo, outputs };
  }

  #bindParameters(parameters: readonly ts.BindingName[]): string {
    const { target, graph } = this.frame;
    const { name, inputLength } = this.signature;
    const bindings: Binding[] = [];
    if (target.contextProperty) bindings.push({ kind: 'context' });
    if (!target.fixedArrays) bindings.push({ kind: 'array', length: inputLength });
    demand(parameters.length === bindings.length, 'has the wrong number of parameters', name);
    bindings.forEach((binding, i) => this.#scope.declare(parameters[i], binding));

    const input = target.fixedArrays ? 'u' : parameters[parameters.length - 1].getText();
    const array = this.#scope.find(input);
    demand(
      array?.kind === 'array' && array.length === inputLength,
      `${input} needs length ${inputLength}`,
      name,
    );
    this.#filled.set(input, { entries: range(inputLength).map((i) => graph.entry(input, i)), history: -1 });
    return input;
  }

  #run(statement: ts.Statement): void {
    const { name, fixedArrays } = this.frame.target;
    const constant = asConstant(statement);
    const call = ts.isExpressionStatement(statement) && asCall(statement.expression);
    if (call) return this.#callStage(call);
    if (name === 'double' && constant) return this.#measure(constant);
    if (name === 'double' && ts.isIfStatement(statement)) return this.#guard(statement);
    if (fixedArrays || !constant) refuse(statement, 'unknown statement');
    this.#scope.declare(constant.name, {
      kind: 'array',
      length: allocatedLength(constant.initializer, 'Array'),
    });
  }

  #filledArray(node: ts.Expression): Filled {
    this.#scope.expect(node, 'array');
    return this.#filled.get(node.getText()) ?? refuse(node, 'read before this call has filled it');
  }

  #callStage({ callee, operands }: Call): void {
    const { target, graph } = this.frame;
    const context = target.contextProperty ? [this.#scope.expect(operands[0] ?? callee, 'context')] : [];
    const sources = operands.slice(context.length);
    const destination = sources.pop() ?? refuse(callee, 'fills nothing');
    const [array, { length }] = [destination.getText(), this.#scope.expect(destination, 'array')];
    if (this.#filled.has(array)) refuse(destination, 'filled twice');
    if (!isExported(this.#scope.expect(callee, 'function').declaration)) refuse(callee, 'is not exported');
    if (target.name === 'double' && this.#guards.length === this.#stages.length)
      refuse(callee, 'has no guard');

    const reads = sources.map((source) => ({ name: source.getText(), ...this.#filledArray(source) }));
    const key = [
      callee.text,
      array,
      length,
      ...reads.map(({ name, history }) => `${name}@${history}`),
    ].join();
    let known = this.cache.get(key);
    if (!known) {
      const reader = new StageReader(this.frame);
      const values = new Array<Node | undefined>(length).fill(undefined);
      reader.call(callee, [
        ...context,
        ...reads.map(({ name, entries }): Binding => ({ kind: 'source', name, entries })),
        { kind: 'destination', values },
      ]);
      demand(!values.includes(undefined), `leaves ${array}[${values.indexOf(undefined)}] unset`, callee.text);
      const written = values as Node[];
      const plain = target.name === 'modular' ? written.map((node) => graph.unreduced(node)) : written;
      known = {
        stage: {
          functionName: callee.text,
          array,
          reads: reads.map(({ name }) => name),
          written,
          values: plain,
          entries: plain.map((node, i) => graph.entry(array, i, node)),
          functions: [...reader.functions.values()],
        },
        filled: { entries: written.map((node, i) => graph.entry(array, i, node)), history: this.cache.size },
      };
      this.cache.set(key, known);
    }
    this.#filled.set(array, known.filled);
    this.#stages.push(known.stage);
  }

  /** `const size = largest(array, from, to);` */
  #measure({ name, initializer }: Constant): void {
    const call = asCall(initializer);
    if (call?.callee.text !== 'largest' || call.operands.length !== 3)
      refuse(initializer, 'unknown expression');
    this.#scope.expect(call.callee, 'fixed');
    const [array, ...ends] = call.operands;
    const [from, to] = ends.map(safeInteger);
    if (to > this.#filledArray(array).entries.length) refuse(initializer, 'runs past the end of the array');
    this.#scope.declare(name, { kind: 'size', array: array.getText(), from, to });
  }

  /** `if (!(condition)) return stagesDone;` */
  #guard(statement: ts.IfStatement): void {
    const condition = /^!\((.*)\)$/.exec(spelling(statement.expression))?.[1];
    if (!condition || statement.elseStatement || this.#guards.length > this.#stages.length) {
      refuse(statement, 'expected one guard, if (!(…)) return …;');
    }
    if (condition.includes('EXACT_LIMIT') && this.#scope.find('EXACT_LIMIT')?.kind !== 'fixed') {
      refuse(statement, 'EXACT_LIMIT is not the constant of the frame');
    }
    this.#countStages(statement.thenStatement);
    const sizeNamed = (name: string): Extract<Binding, { kind: 'size' }> | undefined => {
      const binding = this.#scope.find(name);
      return binding?.kind === 'size' ? binding : undefined;
    };
    this.#guards.push(readGuard(condition, sizeNamed, this.signature.name));
  }

  /** `if (allWithin(u, 0, length, bound)) { … }`, at the start, with the calls and the result of the whole body. */
  #boundOfShortcut(shortcut: Shortcut, body: readonly ts.Statement[]): bigint {
    const [, length, bound] =
      /^allWithin\(u, 0, ([1-9]\d*), ([1-9]\d{0,14})\)$/.exec(spelling(shortcut.expression)) ?? [];
    if (Number(length) !== this.signature.inputLength || shortcut.elseStatement || body[0] !== shortcut)
      refuse(shortcut, 'expected a bound on the whole model');
    if (this.#scope.find('allWithin')?.kind !== 'fixed')
      refuse(shortcut, 'allWithin is not the function of the frame');
    const unguarded = body.filter((line) => ts.isExpressionStatement(line) || ts.isReturnStatement(line));
    if (shortcut.thenStatement.statements.map(spelling).join(' ') !== unguarded.map(spelling).join(' '))
      refuse(shortcut, 'does not run the same stages as the guards do');
    return BigInt(bound);
  }

  #countStages(statement: ts.Statement): void {
    const expected = `return ${this.#stages.length};`;
    if (spelling(statement) !== expected)
      refuse(statement, `expected \`${expected}\`, the number of stages run`);
  }

  #returnedArrays(statement: ts.Statement): string[] {
    const list = ts.isReturnStatement(statement) ? statement.expression : undefined;
    if (!list || !ts.isArrayLiteralExpression(list)) refuse(statement, 'expected return [ … ];');
    return list.elements.map((element) => this.#filledArray(element) && element.getText());
  }
}
