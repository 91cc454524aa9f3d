import { expect, test } from 'vitest';
import { parseModel } from '../../../entries/index.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

const NAMES = ['Psi7', 'Psi17', 'Xi13', 'Xi23'];
const line = readVectors('indirect-covariants')[3];
const typed = `[${line.coefficients}]`;

test('indirect-covariants prints the four models, as JSON and as text that reads back', async () => {
  const json = await cliJson(['indirect-covariants', typed]);
  for (const name of NAMES) expect(json[name]).toEqual({ degree: 5, coefficients: line[name] });
  const [, ...rows] = (await cli(['indirect-covariants', typed])).stdout.trim().split(/\n(?=Psi|Xi)/);
  expect(rows.map((row) => row.split(': ')).map(([name, text]) => [name, parseModel(text).toJSON()])).toEqual(
    NAMES.map((name) => [name, json[name]]),
  );
});

test('it works mod p', async () => {
  const { Xi23 } = await cliJson(['indirect-covariants', typed, '--mod', '7']);
  expect(Xi23.coefficients).toEqual(line.Xi23.map((c) => `${((BigInt(c) % 7n) + 7n) % 7n}`));
});

test.each([[['indirect-covariants', 'x^3 + y^3 + z^3']], [['formula', '4', 'Psi7']]])(
  '%j names the degree that is needed',
  async (args) => {
    expect(await cliError(args)).toMatchObject({
      code: 'INVALID_DEGREE',
      message: expect.stringMatching(/degree 5 only/),
    });
  },
);
