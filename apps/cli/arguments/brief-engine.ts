import { pariEngine } from '../../../toolkit/pari/engine.js';
import { engineOption } from '../engine.js';

/** At the default work. The commands that take this option have an answer without it, and may ask about two curves. */
const SECONDS = 4;

/** The option --engine, with a shorter wait for PARI/GP unless it is asked for by name. */
export const briefEngineOption: typeof engineOption = {
  ...engineOption,
  read(words) {
    const engine = engineOption.read(words);
    return engine && !engine.first ? pariEngine({ seconds: SECONDS }) : engine;
  },
};
