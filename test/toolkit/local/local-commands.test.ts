import { describe, expect, it } from 'vitest';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { embed } from '../../../entries/arithmetic.js';
import { model, rationals, transformation } from '../../../entries/index.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { assertReproduces, scramble } from './local-support.js';

const [Q, R] = [10n ** 30n, 10n ** 31n].map(nextPrime);

describe.each(DEGREES)('the commands in degree %i', (n) => {
  const phi = scramble(seededRandom(n), embed(n, [0, 0, 1, -1, 0], [0, 0]), 3);
  const assertReadsBack = ({ coefficients }, parts) =>
    assertReproduces(phi, {
      model: model(n, coefficients.map(BigInt)),
      transformation: transformation(n, parts, rationals),
    });

  it.each(['minimise', 'reduce'])('%s prints a transformation that gives its model', async (command) => {
    const result = await cliJson([command, JSON.stringify(phi)]);
    assertReadsBack(result, result.transformation);
  });

  it('soluble prints a witness for each place', async () => {
    const { soluble, places } = await cliJson(['soluble', JSON.stringify(phi)]);
    expect([soluble, places.map(({ place }) => place)]).toEqual([true, ['real', '37']]);
    for (const { witness } of places) assertReadsBack(witness.model, witness.transformation);
  });
});

describe('the commands', () => {
  it('answer "no" with status 0, at one place or at all', async () => {
    const at = async (...flags) => (await cliJson(['soluble', 'x^3 + 2y^3 + 4z^3', ...flags])).soluble;
    expect([
      await at(),
      await at('--prime', '2'),
      await at('--prime', '5'),
      await at('--prime', 'real'),
    ]).toEqual([false, false, true, true]);
  });

  it('name an untreated cofactor, and take --primes', async () => {
    const curve = `x^3 + ${Q * R}y^3 - ${(Q * R) ** 2n}z^3`;
    const untreatedCofactor = `${Q * R}`;
    expect(await cliJson(['minimise', curve, '--effort', '0'])).toMatchObject({
      untreatedCofactor,
      levels: [],
    });
    expect((await cli(['soluble', curve, '--effort', '0'])).stdout).toContain(
      `primes of ${untreatedCofactor}`,
    );
    expect(await cliJson(['minimise', curve, '--effort', '0', '--primes', `${Q}`])).toMatchObject({
      levels: [Q, R].map((p) => ({ prime: `${p}`, level: 1 })),
    });
    expect(await cliJson(['soluble', curve, '--effort', '0', '--primes', `${Q}`])).toMatchObject({
      soluble: false,
    });
    const withPoint = `x^3 - y^3 + ${Q * R}z^3`;
    expect(await cliJson(['soluble', withPoint, '--effort', '0'])).toMatchObject({
      soluble: null,
      untreatedCofactor,
    });
  });

  it('give one line for each line of a file', async () => {
    const { stdout } = await cli(['soluble', '--file', '-'], { stdin: '3x^3+4y^3+5z^3\nx^3+2y^3+4z^3\n' });
    expect(stdout).toMatch(/^everywhere locally soluble.*\nnot soluble over Q_2, Q_3.*\n$/);
  });

  it.each(['minimise', 'reduce', 'soluble'])(
    '%s refuses a singular model and a finite field',
    async (command) => {
      expect(await cliError([command, 'x^3 + y^3 + x*y*z'])).toMatchObject({ status: 1, code: 'SINGULAR' });
      expect(await cliError([command, 'x^3 + y^3 + z^3', '--mod', '7'])).toMatchObject({
        code: 'UNSUPPORTED_RING',
      });
    },
  );
});
