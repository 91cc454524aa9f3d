import { spawnSync } from 'node:child_process';
import { SHAPES } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { invariants } from './package.js';

export const hasPari = spawnSync('gp', ['--version']).status === 0;

/** Runs a GP script and returns the lines that it printed. */
export function gp(script: string): string[] {
  const run = spawnSync('gp', ['-q', '-f', '-s', '1G'], {
    input: script,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (run.error || run.stderr.includes('***')) throw run.error ?? new Error(run.stderr);
  return run.stdout.trim().split('\n');
}

/** The form with the coefficients c[first …], its last variable set to 1. */
const affine = (degree: 2 | 3): string =>
  SHAPES[degree].monomials.map(([i, j], k) => `c[${k + 1}]*x^${i}${degree === 3 ? `*y^${j}` : ''}`).join('+');

const symmetricMatrix = (first: number): string =>
  `matrix(4,4,i,j,c[${first}+(min(i,j)-1)*(10-min(i,j))/2+abs(i-j)]*(1+(i==j)))`;

/** For each degree: how GP builds its input `m` from the coefficients `c`, untimed, and the call that is timed. */
const PEER = {
  2: { build: `y^2-(${affine(2)})`, call: 'ellfromeqn(m)', scale: 1n },
  3: { build: affine(3), call: 'ellfromeqn(m)', scale: 1n },
  4: {
    build: `x*${symmetricMatrix(1)}+${symmetricMatrix(11)}`,
    call: 'ellfromeqn(y^2-matdet(m))',
    scale: 2n,
  },
};

/** GP's clock counts whole milliseconds, so it goes over the models until this many have passed. */
const LEAST_MILLISECONDS = 50;

/**
 * PARI's microseconds for each of the same models, of degree 2 to 4, less the cost of GP's loop.
 * @throws if PARI's curve for the first model does not have our invariants.
 */
export function pariMicrosecondsEach(models: readonly Model[]): number {
  const [first] = models;
  const { build, call, scale } = PEER[first.degree as keyof typeof PEER];
  const p = first.ring.characteristic;
  const [time, pair] = gp(`
    v = vector(${models.length});
    add(i, c) = ${p ? `c *= Mod(1, ${p}); ` : ''}v[i] = ${build};
    ${models.map((phi, i) => `add(${i + 1}, [${phi.coefficients.join()}]);`).join('\n')}
    passes = 0; t = getabstime(); until(getabstime() - t >= ${LEAST_MILLISECONDS}, passes++; foreach(v, m, ${call}));
    t = getabstime() - t; idle = getabstime(); for(i = 1, passes, foreach(v, m, m));
    printf("%.4f\\n", (t - (getabstime() - idle)) / passes);
    m = v[1]; E = ellinit(${call}); print(if(#E, lift([E.c4, E.c6]), "singular"));
  `);
  const { c4, c6, discriminant } = invariants(first);
  const ours =
    discriminant === 0n
      ? 'singular'
      : `[${first.ring.from(c4 * scale ** 4n)}, ${first.ring.from(c6 * scale ** 6n)}]`;
  if (pair !== ours) throw new Error(`PARI gives ${pair}, not ${ours}`);
  return (1000 * Number(time)) / models.length;
}
