import { plotOf } from '../../../toolkit/plot/index.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { modelArgument } from '../arguments/curves.js';
import { flag, integer, listOf, optional, text, type Argument } from '../arguments/kinds.js';
import { command } from '../command.js';

/** It keeps the text for the title, and does not say how that was read, since only SVG may be printed. */
const titledModel: Argument<Reading & { readonly text: string }> = {
  ...modelArgument,
  read: (word, options) => ({ ...modelArgument.read(word, options), text: word }),
  describe: undefined,
};

export default command({
  summary: 'a picture of the real points, as SVG',
  details:
    'Send the output to a file, and open that in a browser. An equation in two variables is drawn in those ' +
    'variables, and a curve in space in a projection that the picture states.',
  arguments: { model: titledModel },
  options: {
    pencil: flag('add members of the Hesse pencil, and its singular fibres'),
    window: optional('xmin,xmax,ymin,ymax', 'the part of the plane to show', listOf(text)),
    bound: optional('B', 'mark the rational points of at most this height; by default 100', integer),
  },
  example: ['y^2 + y = x^3 - x'],
  run({ model, pencil, window, bound }, onProgress) {
    const picture = plotOf(model, model.text, { pencil, window, bound, onProgress });
    return { json: picture, text: () => [picture.svg] };
  },
});
