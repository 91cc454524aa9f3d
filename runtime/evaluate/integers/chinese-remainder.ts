import { range } from '../../../algebra/lists.js';
import { BITS_PER_PRIME, invertModWord, reduce } from '../word-primes.js';
import { GROUP_SIZE, primeGroup } from './prime-group.js';

/** How many word primes determine an integer below 2^bits in absolute value. Their product is four times that. */
export const primesFor = (bits: number): number => Math.ceil((bits + 2) / BITS_PER_PRIME);

/** A tree of products, whose leaves are groups of primes. */
type Tree = { readonly modulus: bigint } & (
  { readonly group: number; readonly count: number } | { readonly left: Tree; readonly right: Tree }
);

function productTree(from: number, to: number, primeCount: number): Tree {
  if (to - from > 1) {
    const middle = (from + to) >> 1;
    const [left, right] = [productTree(from, middle, primeCount), productTree(middle, to, primeCount)];
    return { modulus: left.modulus * right.modulus, left, right };
  }
  const primes = primeGroup(from).primes.slice(0, primeCount - from * GROUP_SIZE);
  return {
    modulus: primes.reduce((product, { p }) => product * BigInt(p), 1n),
    group: from,
    count: primes.length,
  };
}

/** For each prime, the inverse mod that prime of the product of all the other groups. */
function cofactorInverses(tree: Tree, cofactor = 1n): number[] {
  if ('group' in tree) {
    const { primes } = primeGroup(tree.group);
    return range(tree.count).map((i) => invertModWord(Number(cofactor % BigInt(primes[i].p)), primes[i].p));
  }
  const { left, right } = tree;
  return [
    ...cofactorInverses(left, (cofactor * right.modulus) % left.modulus),
    ...cofactorInverses(right, (cofactor * left.modulus) % right.modulus),
  ];
}

interface Basis {
  readonly tree: Tree;
  readonly inverses: readonly number[];
}

/** Constants that depend on the number of primes alone. A few sets are kept. */
const bases = new Map<number, Basis>();
const MOST_BASES = 64;

function basisOf(primeCount: number): Basis {
  let basis = bases.get(primeCount);
  if (basis) return basis;
  const tree = productTree(0, Math.ceil(primeCount / GROUP_SIZE), primeCount);
  basis = { tree, inverses: cofactorInverses(tree) };
  if (bases.size === MOST_BASES) bases.clear();
  bases.set(primeCount, basis);
  return basis;
}

/**
 * The integer that has these residues mod the first `count` word primes, where `count` comes from
 * `primesFor`. It overwrites the residues.
 */
export function recombine(residues: Float64Array, start: number, count: number): bigint {
  if (count <= GROUP_SIZE) {
    const group = primeGroup(0);
    group.toDigits(residues, start, count);
    return group.fromDigits(residues, start, count);
  }
  const { tree, inverses } = basisOf(count);
  const combine = (node: Tree): bigint => {
    if ('left' in node)
      return combine(node.left) * node.right.modulus + combine(node.right) * node.left.modulus;
    const [group, first] = [primeGroup(node.group), node.group * GROUP_SIZE];
    for (let i = 0; i < node.count; i++) {
      residues[start + first + i] = reduce(
        residues[start + first + i] * inverses[first + i],
        group.primes[i],
      );
    }
    group.toDigits(residues, start + first, node.count);
    return group.fromDigits(residues, start + first, node.count);
  };
  const value = combine(tree) % tree.modulus;
  const half = tree.modulus >> 1n;
  return value > half ? value - tree.modulus : value < -half ? value + tree.modulus : value;
}
