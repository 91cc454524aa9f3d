import { congruent } from '../../../toolkit/pencil/congruent.js';
import type { Fibre } from '../../../toolkit/pencil/fibres.js';
import { command } from '../command.js';
import { curveArgument } from '../arguments/curves.js';
import { formatFibre } from '../output/fibre-text.js';
import { degreeArgument, factorOptions } from '../arguments/kinds.js';

const THIRD_KIND =
  'They may still be congruent mod 5 in a third way, which multiplies the Weil pairing by ±2; that is not tested.';

export default command({
  summary: 'whether two curves are directly or reverse n-congruent',
  details: `Lists the fibres of "family N F" and of "family N F --reverse" that are isomorphic to E. In degree 2, multiply the fibre by its twist.`,
  arguments: { n: degreeArgument, F: curveArgument('F'), E: curveArgument('E', 'another') },
  options: factorOptions,
  example: ['3', '[1,1,0,-88,284]', '[1,1,0,-58293654,-171333232940]'],
  run({ n, F, E, primes, effort }) {
    const { direct, reverse } = congruent(n, F, E, { primes, effort });
    const line = (kind: string, fibres: readonly Fibre[]): string =>
      `${kind} ${n}-congruent: ${fibres.length === 0 ? 'no' : `yes, at ${fibres.map((fibre) => formatFibre(n, fibre)).join(' and ')}`}`;
    const no = [
      `no: the curves are neither directly nor reverse ${n}-congruent.`,
      ...(n === 5 ? [THIRD_KIND] : []),
    ];
    return {
      json: { direct, reverse },
      text: () =>
        direct.length + reverse.length === 0 ? no : [line('directly', direct), line('reverse', reverse)],
    };
  },
});
