/** The option --engine, for the commands that need the group E(Q). */
import type { Engine } from '../../toolkit/mordell-weil/engine.js';
import { hasPari, pariEngine } from '../../toolkit/pari/engine.js';
import { INSTALL_GP } from '../../toolkit/pari/gp.js';
import { oneOf, type Option } from './arguments/kinds.js';

const choice = oneOf(['auto', 'builtin', 'pari']);

/**
 * Its value is the library's option `engine`. No process starts until the engine is asked something.
 * `seconds` is the wait for PARI/GP at the default work, unless it is asked for by name.
 */
const optionWaiting = (seconds?: number): Option<Engine | undefined> => ({
  value: 'auto|builtin|pari',
  description:
    'auto, the default, asks PARI/GP for what the built-in methods leave open, if gp is installed; ' +
    'builtin never asks it; pari asks it early',
  read([word = 'auto']) {
    if (choice(word) === 'pari') return pariEngine({ first: true });
    return word === 'auto' && hasPari() ? pariEngine({ seconds }) : undefined;
  },
});

export const engineOption = optionWaiting();

/** For the commands that have an answer without PARI/GP, and may ask it about two curves. */
export const briefEngineOption = optionWaiting(4);

/** The sentence on PARI for an answer that is left open, unless PARI has already been tried. */
export function engineAdvice(engine: Engine | undefined): string[] {
  if (engine) return [];
  return [`PARI/GP may settle it: ${hasPari() ? 'use' : `${INSTALL_GP}, and use`} --engine auto.`];
}
