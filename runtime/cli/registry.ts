import type { Command } from './command.js';

/** Every command, in the order of --help. Each is loaded only when it is used. */
export const COMMANDS: Readonly<Record<string, () => Promise<{ default: Command }>>> = {
  invariants: () => import('./commands/invariants.js'),
  jacobian: () => import('./commands/jacobian.js'),
  hessian: () => import('./commands/hessian.js'),
  contravariants: () => import('./commands/contravariants.js'),
};

export const loadCommand = async (name: string): Promise<Command> => (await COMMANDS[name]()).default;
