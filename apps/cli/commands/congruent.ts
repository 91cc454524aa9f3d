import { congruent } from '../../../toolkit/pencil/congruent.js';
import { hasIndirectPencils, notCongruentText, pencilsOf } from '../../../toolkit/pencil/kinds.js';
import { command } from '../command.js';
import { curveArgument } from '../arguments/curves.js';
import { loadIndirectPencils, modOption } from '../arguments/pencils.js';
import { fibreText } from '../output/fibre-text.js';
import { degreeArgument, factorOptions } from '../arguments/kinds.js';

export default command({
  summary: 'whether two curves are n-congruent, and in which way',
  details:
    'Lists the fibres of "family N F" and of "family N F --reverse" that are isomorphic to E, and in degree 5 also those with --indirect. ' +
    'In degree 2, multiply the fibre by its twist.',
  arguments: { n: degreeArgument, F: curveArgument('F'), E: curveArgument('E', 'another') },
  options: { mod: modOption, ...factorOptions },
  example: ['3', '[1,1,0,-88,284]', '[1,1,0,-58293654,-171333232940]'],
  async run({ n, F, E, mod, primes, effort }) {
    const indirect = await loadIndirectPencils(hasIndirectPencils(n));
    const found = congruent(n, F, E, { indirect, ring: mod, primes, effort });
    const pencils = pencilsOf(n, { indirect });
    const lines = pencils.map(({ kind, adverb }) => {
      const fibres = (found[kind] ?? []).map(fibreText);
      return `${adverb} ${n}-congruent: ${fibres.length === 0 ? 'no' : `yes, at ${fibres.join(' and ')}`}`;
    });
    const isCongruent = pencils.some(({ kind }) => found[kind]?.length);
    return { json: found, text: () => (isCongruent ? lines : [`no: ${notCongruentText(n, pencils)}.`]) };
  },
});
