import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { formula } from '../../../toolkit/formulas/index.js';
import { contravariants, hessian, invariants, model } from '../../../entries/index.js';
import { indirectCovariants } from '../../../entries/indirect.js';
import { DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import { randomModel } from '../../support/models.js';

export const NAMES = ['c4', 'c6', 'hessian', 'P', 'Q'];
export const TWENTY = DEGREES.flatMap((degree) => NAMES.map((name) => [degree, name]));
export const INDIRECT = ['Psi7', 'Psi17', 'Xi13', 'Xi23'];

/** What the library gives for a formula, always as a list. */
export function expected(name, phi) {
  if (name === 'c4' || name === 'c6') return [invariants(phi)[name]];
  if (INDIRECT.includes(name)) return [...indirectCovariants(phi)[name].coefficients];
  return [...(name === 'hessian' ? hessian(phi) : contravariants(phi)[name]).coefficients];
}

/** The zero model, a small one and a large one. */
export function samples(degree) {
  const random = seededRandom(degree);
  const zero = model(degree, Array(SHAPES[degree].length).fill(0));
  return [zero, randomModel(random, degree, 9), randomModel(random, degree, 10n ** 25n)];
}

/** A function that saves a text, in a folder that is removed after the calling file's tests, and gives its path. */
export function temporaryFiles() {
  let folder;
  afterAll(() => folder && rmSync(folder, { recursive: true }));
  return (name, text) => {
    folder ??= mkdtempSync(join(tmpdir(), 'genus-one-formulas-'));
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
}

const printed = new Map();

/** `formula`, printed once for all the tests. */
export function exported(...args) {
  if (!printed.has(`${args}`)) printed.set(`${args}`, formula(...args));
  return printed.get(`${args}`);
}

/** Evaluates a JSON circuit over Z as docs/auditing.md describes it, and refuses one that breaks a rule there. */
export function evaluateCircuit({ inputs, stages, outputs }, coefficients) {
  const values = new Map(inputs.map((name, i) => [name, coefficients[i]]));
  const valueOf = (name) => {
    if (!values.has(name)) throw new Error(`${name} is used before it is given`);
    return values.get(name);
  };
  for (const { name, terms, divisor = '1' } of stages.flatMap(({ steps }) => steps)) {
    let sum = 0n;
    for (const { coefficient, factors } of terms) {
      sum += factors.reduce((product, factor) => product * valueOf(factor), BigInt(coefficient));
    }
    if (values.has(name)) throw new Error(`${name} is given twice`);
    if (sum % BigInt(divisor) !== 0n) throw new Error(`the division in ${name} is not exact`);
    values.set(name, sum / BigInt(divisor));
  }
  return outputs.map(valueOf);
}
