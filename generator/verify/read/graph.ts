/** One place of an array. An entry of the input has no `value`. */
interface Entry {
  readonly op: 'entry';
  readonly array: string;
  readonly index: number;
  readonly value?: Node;
}

type Operation =
  | Entry
  | { readonly op: 'constant'; readonly value: bigint }
  | { readonly op: 'sum'; readonly added: readonly Node[]; readonly subtracted: readonly Node[] }
  | { readonly op: 'product'; readonly left: Node; readonly right: Node }
  | { readonly op: 'quotient'; readonly operand: Node; readonly divisor: bigint }
  | { readonly op: 'reduction'; readonly operand: Node };

export type Node = Operation & { readonly id: number };
export type EntryNode = Entry & { readonly id: number };

const byId = (a: Node, b: Node): number => a.id - b.id;
const ids = (nodes: readonly Node[]): string => nodes.map(({ id }) => id).join();

/** Makes each expression once, so that two files hold the same circuit just when they read as the same nodes. */
export class Graph {
  readonly #nodes = new Map<string, Node>();

  constant(value: bigint): Node {
    return this.#intern(`#${value}`, { op: 'constant', value });
  }

  entry(array: string, index: number, value?: Node): Node {
    return this.#intern(`${array}[${index}]${value?.id}`, { op: 'entry', array, index, value });
  }

  /**
   * Sums within sums are opened, and no term is merged or cancelled. So each partial sum of the written code
   * is a sum of some of the terms, and the triangle inequality on the node bounds it.
   */
  sum(plus: readonly Node[], minus: readonly Node[]): Node {
    const [added, subtracted]: Node[][] = [[], []];
    const open = (node: Node, same: Node[], opposite: Node[]): void => {
      if (node.op !== 'sum') return void same.push(node);
      same.push(...node.added);
      opposite.push(...node.subtracted);
    };
    for (const node of plus) open(node, added, subtracted);
    for (const node of minus) open(node, subtracted, added);
    if (added.length === 1 && subtracted.length === 0) return added[0];
    const key = `+${ids(added.sort(byId))}-${ids(subtracted.sort(byId))}`;
    return this.#intern(key, { op: 'sum', added, subtracted });
  }

  product(a: Node, b: Node): Node {
    const [left, right] = a.id < b.id ? [a, b] : [b, a];
    return this.#intern(`${left.id}*${right.id}`, { op: 'product', left, right });
  }

  quotient(operand: Node, divisor: bigint): Node {
    return this.#intern(`${operand.id}/${divisor}`, { op: 'quotient', operand, divisor });
  }

  reduction(operand: Node): Node {
    return this.#intern(`${operand.id}%`, { op: 'reduction', operand });
  }

  /** The same circuit without its reductions, which change nothing mod p. */
  readonly unreduced: (node: Node) => Node = memoised<Node>((node, rebuilt) => {
    switch (node.op) {
      case 'constant':
        return node;
      case 'entry':
        return this.entry(node.array, node.index, node.value && rebuilt(node.value));
      case 'sum':
        return this.sum(node.added.map(rebuilt), node.subtracted.map(rebuilt));
      case 'product':
        return this.product(rebuilt(node.left), rebuilt(node.right));
      case 'quotient':
        return this.quotient(rebuilt(node.operand), node.divisor);
      case 'reduction':
        return rebuilt(node.operand);
    }
  });

  #intern(key: string, operation: Operation): Node {
    let node = this.#nodes.get(key);
    if (!node) this.#nodes.set(key, (node = Object.assign(operation, { id: this.#nodes.size })));
    return node;
  }
}

/** A function on nodes, defined by recursion and computed once for each. */
export function memoised<T>(compute: (node: Node, recurse: (node: Node) => T) => T): (node: Node) => T {
  const known = new Map<Node, T>();
  const recurse = (node: Node): T => {
    let value = known.get(node);
    if (value === undefined) known.set(node, (value = compute(node, recurse)));
    return value;
  };
  return recurse;
}

/** The operands of a node within its stage, where entries are leaves. */
export function operandsOf(node: Node): readonly Node[] {
  if (node.op === 'sum') return [...node.added, ...node.subtracted];
  if (node.op === 'product') return [node.left, node.right];
  return node.op === 'quotient' || node.op === 'reduction' ? [node.operand] : [];
}

/** Every node that a stage meets on the way to these values. */
export function nodesMet(values: readonly Node[]): Node[] {
  const met = new Set(values);
  for (const node of met) for (const operand of operandsOf(node)) met.add(operand);
  return [...met];
}
