/** genus-one/degree2 to genus-one/degree5. What the built files load, and their size, is in test/package. */
import { describe, expect, test } from 'vitest';
import * as degree2 from '../../entries/degree2.js';
import * as degree3 from '../../entries/degree3.js';
import * as degree4 from '../../entries/degree4.js';
import * as degree5 from '../../entries/degree5.js';
import { hesseModel, primeField } from '../../entries/index.js';
import { expectError } from '../support/errors.js';
import { readVectors } from '../support/vectors.js';

const FUNCTIONS = ['invariants', 'cInvariants', 'hessian', 'contravariants'];
const vectors = readVectors('covariants').filter(({ kind }) => ['sparse', 'cross terms'].includes(kind));

describe.each([degree2, degree3, degree4, degree5].map((entry, i) => [i + 2, entry]))(
  'the entry of degree %i',
  (degree, entry) => {
    const lines = vectors.filter((line) => line.degree === degree);
    const strings = (values) => Object.values(values).map(String);

    test('exports model and the four evaluators', () => {
      expect(Object.keys(entry).sort()).toEqual(['model', ...FUNCTIONS].sort());
    });

    test('gives the reference values from PARI', () => {
      expect(lines.length).toBeGreaterThan(3);
      for (const { coefficients, c4, c6, discriminant, H, P, Q } of lines) {
        const phi = entry.model(degree, coefficients);
        expect(strings(entry.invariants(phi))).toEqual([c4, c6, discriminant]);
        expect(strings(entry.cInvariants(phi))).toEqual([c4, c6]);
        const models = [entry.hessian(phi), ...Object.values(entry.contravariants(phi))];
        expect(models.map((result) => strings(result.coefficients))).toEqual([H, P, Q]);
      }
    });

    test('takes a ring, and can be given to map', () => {
      const ring = primeField(1009);
      const models = lines.map(({ coefficients }) => entry.model(degree, coefficients));
      expect(models.map(entry.cInvariants).map(({ c6 }) => `${c6}`)).toEqual(lines.map(({ c6 }) => c6));
      expect(entry.invariants(models[0], { ring }).c4).toBe(ring.from(lines[0].c4));
    });

    test.each(FUNCTIONS)('%s refuses another degree, and names the entry that has it', (name) => {
      const other = degree === 5 ? 2 : degree + 1;
      expectError(() => entry[name](hesseModel(other, 1, 4)), 'INVALID_DEGREE', `genus-one/degree${other}`);
    });
  },
);
