import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { overRationals } from '../../../runtime/models/model.js';
import { sha } from '../../../toolkit/sha/index.js';
import { modelCommand } from '../command.js';
import { degreeArgument, factorOptions, flag, optionalArgument } from '../arguments/kinds.js';
import { briefEngineOption } from '../engine.js';
import { shaLine, shaLines } from '../output/sha-report.js';
import { rankJson } from '../output/sha-text.js';
import { workOption } from './rank.js';

export default modelCommand({
  summary: 'models for the elements of Sha(E)[N], with proofs that they have no rational point',
  details:
    'Searches the curves that are N-congruent to E, and descends by a 2- or 3-isogeny where there is one. ' +
    'Without N, the order of Sha that Birch and Swinnerton-Dyer predict chooses it. Finding nothing proves nothing.',
  before: { n: optionalArgument(degreeArgument) },
  argument: { name: 'E', description: 'an elliptic curve over Q, or any model for its Jacobian' },
  bareListIsCurve: true,
  slow: true,
  options: {
    work: workOption,
    exhaustive: flag('search to the end of the work, whatever order is predicted'),
    engine: briefEngineOption,
    ...factorOptions,
  },
  example: ['3', '[1,1,0,-58293654,-171333232940]'],
  run({ model }, { n, work, exhaustive, engine, primes, effort }, onProgress) {
    const { weierstrass } = jacobian(overRationals(model, 'searching for Sha'), { effort: 0 });
    const found = sha(n, weierstrass, { work, exhaustive, engine, primes, effort, onProgress });
    return {
      json: {
        ...found,
        elements: found.elements.map((element) => ({ ...element, nontrivial: element.nontrivial ?? null })),
        rank: found.rank && rankJson(found.rank),
      },
      text: () => shaLines(found, { work, engine }),
      line: () => shaLine(found),
    };
  },
});
