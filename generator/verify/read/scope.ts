import { ts } from 'ts-morph';
import type { Node } from './graph.js';
import { refuse } from './syntax.js';

export type OperationName = 'integer' | 'add' | 'sum' | 'sub' | 'neg' | 'mul' | 'scale' | 'divide';

/** What a name stands for. */
export type Binding =
  | { readonly kind: 'value'; readonly node: Node; used: boolean }
  | { readonly kind: 'index'; readonly value: number }
  | { readonly kind: 'operation'; readonly name: OperationName }
  | { readonly kind: 'inverse'; readonly divisor: bigint }
  | { readonly kind: 'function'; readonly declaration: ts.FunctionDeclaration }
  /** An array as an evaluator sees it, as a stage reads it, and as a stage fills it. */
  | { readonly kind: 'array'; readonly length: number }
  | { readonly kind: 'source'; readonly name: string; readonly entries: readonly Node[] }
  | { readonly kind: 'destination'; readonly values: (Node | undefined)[] }
  | { readonly kind: 'size'; readonly array: string; readonly from: number; readonly to: number }
  /** The ring or the prime, which every function passes on. */
  | { readonly kind: 'context' }
  /** A name of the frame, whose definition has been checked, or a global that the frame relies on. */
  | { readonly kind: 'fixed' };

export type Bound<Kind extends Binding['kind']> = Extract<Binding, { kind: Kind }>;

/** Names in scope. None may be declared twice or hidden, so a name means one thing throughout. */
export class Scope {
  readonly #bindings = new Map<string, Binding>();

  constructor(readonly parent?: Scope) {}

  /** The names declared here, and not further out. */
  get own(): ReadonlyMap<string, Binding> {
    return this.#bindings;
  }

  find(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.parent?.find(name);
  }

  /** What an expression stands for, if it is a name of this kind. */
  lookUp<Kind extends Binding['kind']>(node: ts.Node, kind: Kind): Bound<Kind> | undefined {
    const binding = ts.isIdentifier(node) ? this.find(node.text) : undefined;
    return binding?.kind === kind ? (binding as Bound<Kind>) : undefined;
  }

  expect<Kind extends Binding['kind']>(node: ts.Node, kind: Kind): Bound<Kind> {
    return this.lookUp(node, kind) ?? refuse(node, `not a known ${kind}`);
  }

  declare(name: ts.Node, binding: Binding): void {
    if (!ts.isIdentifier(name)) refuse(name, 'expected a name');
    this.define(name.text, binding, name);
  }

  define(name: string, binding: Binding, place: ts.Node): void {
    if (this.find(name)) refuse(place, `${name} is already in use`);
    this.#bindings.set(name, binding);
  }
}
