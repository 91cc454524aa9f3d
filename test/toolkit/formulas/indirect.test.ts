import { describe, expect, test } from 'vitest';
import { formula } from '../../../entries/formulas.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';
import { evaluateCircuit, exported, INDIRECT } from './support.js';

const lines = readVectors('indirect-covariants');

describe.each(INDIRECT)('the exports of %s', (name) => {
  test('as a JSON circuit, give the reference values', () => {
    const circuit = JSON.parse(exported(5, name, 'json'));
    expect(circuit).toMatchObject({ version: 1, degree: 5, formula: name });
    for (const line of lines.slice(2, 5))
      expect(evaluateCircuit(circuit, line.coefficients.map(BigInt))).toEqual(line[name].map(BigInt));
  });

  test('as a script, keep to ASCII', () => {
    expect(exported(5, name, 'gp')).toMatch(/^\\\\ The covariant (Psi|Xi)\d+ of/);
    expect(exported(5, name, 'gp')).not.toMatch(/<U\+|[^\n -~]/);
  });

  test.skipIf(!hasPari)('in GP, give the reference values', () => {
    const checks = lines.map((line) => `print(${name}([${line.coefficients}]) == [${line[name]}])`);
    expect(gp([exported(5, name, 'gp'), ...checks].join('\n'))).toEqual(checks.map(() => '1'));
  });

  test('exist in degree 5 only', () => {
    expectError(() => formula(3, name, 'gp'), 'INVALID_DEGREE', /degree 5 only/);
  });
});
