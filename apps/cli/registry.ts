import type { Command } from './command.js';

type Loaders = Readonly<Record<string, () => Promise<{ default: Command }>>>;

/** Every command, under its heading in --help, with the common ones first. Each is loaded only when it is used. */
export const GROUPS: Readonly<Record<string, Loaders>> = {
  'Solving an equation': {
    solve: () => import('./commands/solve.js'),
    points: () => import('./commands/points.js'),
    rank: () => import('./commands/rank.js'),
    jacobian: () => import('./commands/jacobian.js'),
    weierstrass: () => import('./commands/weierstrass.js'),
    soluble: () => import('./commands/soluble.js'),
    plot: () => import('./commands/plot.js'),
    playground: () => import('./commands/playground.js'),
  },
  'Invariants and covariants': {
    invariants: () => import('./commands/invariants.js'),
    hessian: () => import('./commands/hessian.js'),
    contravariants: () => import('./commands/contravariants.js'),
    'indirect-covariants': () => import('./commands/indirect-covariants.js'),
    formula: () => import('./commands/formula.js'),
  },
  'Models and maps': {
    minimise: () => import('./commands/minimise.js'),
    reduce: () => import('./commands/reduce.js'),
    equivalent: () => import('./commands/equivalent.js'),
    embed: () => import('./commands/embed.js'),
    cover: () => import('./commands/cover.js'),
  },
  'Congruent curves and Sha': {
    sha: () => import('./commands/sha.js'),
    visible: () => import('./commands/visible.js'),
    congruent: () => import('./commands/congruent.js'),
    family: () => import('./commands/family.js'),
    pencil: () => import('./commands/pencil.js'),
    hesse: () => import('./commands/hesse.js'),
  },
  'Theta groups': {
    theta: () => import('./commands/theta.js'),
    'from-theta': () => import('./commands/from-theta.js'),
    heisenberg: () => import('./commands/heisenberg.js'),
  },
};

export const COMMANDS: Loaders = Object.assign({}, ...Object.values(GROUPS));

export const loadCommand = async (name: string): Promise<Command> => (await COMMANDS[name]()).default;
