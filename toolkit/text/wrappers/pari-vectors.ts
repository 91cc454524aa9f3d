/** The vectors in which PARI gives a double cover, rewritten as its equation. */
import { GenusOneError } from '../../../algebra/errors.js';
import { Workspace } from '../expansion/expander.js';
import type { Layout } from '../syntax/letters-and-tree.js';
import { freshName, keyOf } from '../syntax/names.js';
import { hasName, type Node } from '../syntax/tree.js';
import type { Unwrapped } from './unwrapped.js';

const pairOf = (node: Node): readonly Node[] | undefined =>
  node.kind === 'list' && node.items.length === 2 ? node.items : undefined;

const isExpression = ({ kind }: Node): boolean => kind !== 'list' && kind !== 'equation';

const lettersIn = ({ coordinates }: Workspace, node: Node): string[] =>
  coordinates.filter((name) => hasName(node, [name]));

/** y² + Q·y = P, in the coordinates x and y. */
function doubleCover({ workspace }: Layout, [x, y]: readonly string[], P: Node, Q?: Node): Layout {
  const { text, settings, budget, notes } = workspace;
  const { at } = P;
  const name: Node = { kind: 'name', text: y, at };
  const left: Node = { kind: 'product', items: [name, Q ? { kind: 'sum', items: [name, Q], at } : name], at };
  const inner = new Workspace(text, { ...settings, degree: settings.degree ?? 2 }, [x, y], budget);
  inner.notes.push(
    ...notes,
    Q
      ? `Took the list for PARI's [P, Q], which is ${y}^2 + Q*${y} = P.`
      : 'Took the quartic from an entry of ell2cover.',
  );
  return { workspace: inner, tree: { kind: 'equation', items: [left, P], at } };
}

/** An entry of ell2cover is [R, [X, Y]]: the curve y² = R(x), and its map to the Jacobian. Gives R and its x and y. */
function coverEntry(workspace: Workspace, node: Node): { quartic: Node; names: string[] } | undefined {
  const [quartic, map] = pairOf(node) ?? [];
  if (!quartic || !isExpression(quartic) || !pairOf(map)?.every(isExpression)) return undefined;
  const own = lettersIn(workspace, quartic);
  const names = [...new Set([...own, ...lettersIn(workspace, map)])];
  return own.length === 1 && names.length === 2 ? { quartic, names } : undefined;
}

function hyperellipticPair(layout: Layout, holds: Unwrapped['holds']): Layout | undefined {
  const { workspace, tree } = layout;
  const { coordinates, settings, text } = workspace;
  const pair = pairOf(tree);
  const [x, ...others] = lettersIn(workspace, tree);
  if (!pair?.every(isExpression) || text[tree.at] === '(' || !text.includes('[')) return undefined;
  if (x !== coordinates[0] || others.length > 0 || coordinates.length > 2 || x === undefined)
    return undefined;
  // In [a4, a6] a letter is a parameter that was not declared, and x1 may be the coordinate of two quadrics.
  if (((holds || settings.curve) && x !== 'x') || /^x[1-4]$/.test(keyOf(x)) || (settings.degree ?? 2) > 3)
    return undefined;
  const y = coordinates[1] ?? freshName(['y', 'w'], workspace.names);
  const trial = new Workspace(text, settings, coordinates, workspace.budget);
  const [P, Q] = pair.map((node) => trial.degree(trial.expand(node).numerator));
  return Math.max(P, 2 * Q) > 2 ? doubleCover(layout, [x, y], pair[0], pair[1]) : undefined;
}

/** The layout of the equation that [P, Q] or an entry of ell2cover stands for; any other layout as it is. */
export function withoutPariVector(layout: Layout, holds: Unwrapped['holds']): Layout {
  const { workspace, tree } = layout;
  if (tree.kind !== 'list' || holds === 'constructor') return layout;
  const entry = coverEntry(workspace, tree);
  if (entry) return doubleCover(layout, entry.names, entry.quartic);
  if (tree.items.length > 1 && tree.items.every((item) => coverEntry(workspace, item))) {
    throw new GenusOneError(
      'AMBIGUOUS',
      `this holds ${tree.items.length} entries of ell2cover; give one of them, or write one on each line of a file`,
    );
  }
  return hyperellipticPair(layout, holds) ?? layout;
}
