import type { Command } from './command.js';

/** Every command, in the order of --help. Each is loaded only when it is used. */
export const COMMANDS: Readonly<Record<string, () => Promise<{ default: Command }>>> = {
  invariants: () => import('./commands/invariants.js'),
  jacobian: () => import('./commands/jacobian.js'),
  hessian: () => import('./commands/hessian.js'),
  contravariants: () => import('./commands/contravariants.js'),
  formula: () => import('./commands/formula.js'),
  hesse: () => import('./commands/hesse.js'),
  family: () => import('./commands/family.js'),
  congruent: () => import('./commands/congruent.js'),
  pencil: () => import('./commands/pencil.js'),
  theta: () => import('./commands/theta.js'),
  'from-theta': () => import('./commands/from-theta.js'),
  heisenberg: () => import('./commands/heisenberg.js'),
  minimise: () => import('./commands/minimise.js'),
  reduce: () => import('./commands/reduce.js'),
  soluble: () => import('./commands/soluble.js'),
  equivalent: () => import('./commands/equivalent.js'),
  visible: () => import('./commands/visible.js'),
  embed: () => import('./commands/embed.js'),
  points: () => import('./commands/points.js'),
  weierstrass: () => import('./commands/weierstrass.js'),
  cover: () => import('./commands/cover.js'),
};

export const loadCommand = async (name: string): Promise<Command> => (await COMMANDS[name]()).default;
