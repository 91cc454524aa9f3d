import { LIMITS, pastLimit } from '../../../toolkit/text/limits.js';
import type { Io } from '../io.js';
import { Source } from './source.js';

/** All of standard input, for the argument `-`. */
export async function readWholeInput(io: Io): Promise<string> {
  const source = new Source('-', io);
  let text = '';
  for await (const piece of source.text()) {
    text += piece;
    if (text.length > LIMITS.length) throw pastLimit('length');
  }
  return text;
}
