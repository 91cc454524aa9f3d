import { GenusOneError } from '../../errors.js';
import type { Io } from '../io.js';
import { MAX_LINE_LENGTH } from './lines.js';
import { Source } from './source.js';

/** All of standard input, for the argument `-`. */
export async function readWholeInput(io: Io): Promise<string> {
  const source = new Source('-', io);
  let text = '';
  for await (const piece of source.text()) {
    text += piece;
    if (text.length > MAX_LINE_LENGTH) {
      throw new GenusOneError(
        'LIMIT_EXCEEDED',
        `the limit on one model is ${MAX_LINE_LENGTH} characters; for one model a line, use --file -`,
      );
    }
  }
  return text;
}
