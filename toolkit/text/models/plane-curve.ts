/** A plane quartic or quintic of genus one, as a model of its degree. */
import { GenusOneError } from '../../../algebra/errors.js';
import { fractionField } from '../../../algebra/fields/fraction-field.js';
import type { Matrix } from '../../../algebra/linear/matrix.js';
import { monomials, range } from '../../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { dot, type Field } from '../../../algebra/rings/ring.js';
import { normalise, type Normalisation } from '../../plane-curves/normal-curve.js';
import { Workspace } from '../expansion/expander.js';
import { polynomialIn, valueIn } from '../expansion/given-ring.js';
import { Budget, LIMITS, pastLimit } from '../limits.js';
import type { Expansion, Fraction, Reading } from '../parsed-model.js';
import { freshName, listNames } from '../syntax/names.js';
import { readForms, readPfaffians } from './forms.js';
import { brief, refusal } from './frames.js';

/** The ternary form of an equation in three variables, or in two affine ones. */
export function ternaryForm<T>(field: Field<T>, f: Expansion, variables: readonly string[]): Polynomial<T> {
  const typed = polynomialIn(polynomialRing(field, variables), f);
  const degree = typed.degree();
  return polynomialRing(field, ['x', 'y', 'z']).fromTerms(
    typed
      .terms()
      .map(({ exponents: [i, j], coefficient }) => ({ exponents: [i, j, degree - i - j], coefficient })),
  );
}

/** The normalisation, with each entry of its vectors as a polynomial in the parameters. */
function normalisationOf(
  workspace: Workspace,
  f: Expansion,
): [Normalisation<unknown>, (entry: unknown) => Expansion] {
  const { coordinates, settings, ring, budget } = workspace;
  if (settings.parameters.length === 0)
    return [normalise(ternaryForm(budget.field(settings.field), f, coordinates)), (c) => ring.constant(c)];

  const d = workspace.degree(f);
  if (ring.characteristic !== 0n && ring.characteristic <= d * (d - 1)) {
    const message = `with parameters, a plane curve of degree ${d} needs the characteristic 0 or above ${d * (d - 1)}`;
    throw new GenusOneError('BAD_CHARACTERISTIC', message);
  }
  const field = fractionField(budget.ring(settings.field, settings.parameters)) as Field<unknown>;
  const fractionOf = (entry: unknown): Fraction => ({
    numerator: workspace.adopt((entry as Fraction).numerator),
    denominator: workspace.adopt((entry as Fraction).denominator),
  });
  const withoutFractions = (_: unknown, basis: Matrix<unknown>): Matrix<unknown> =>
    basis.map((vector) =>
      workspace.primitive(workspace.clear(vector.map(fractionOf)).numerators).map((g) => valueIn(field, g)),
    );
  const whole = (entry: unknown): Expansion => {
    const { numerator, denominator } = fractionOf(entry);
    return workspace.quotient(numerator, denominator);
  };
  return [normalise(ternaryForm(field, f, coordinates), withoutFractions), whole];
}

const hasLongNumber = (f: Expansion): boolean =>
  f.ring.characteristic === 0n && `${f}`.split(/\D+/).some((digits) => digits.length > LIMITS.planeDigits);

function modelNames(d: number, taken: readonly string[]): string[] {
  for (let i = 0; ; i++) {
    const names = range(d).map((k) => `${'xXuUwW'[i] ?? 'x'}${k + 1 + (i > 5 ? 10 * i : 0)}`);
    if (names.every((name) => freshName([name], taken) === name)) return names;
  }
}

/** @throws NOT_A_MODEL with the genus, or for a reducible curve; LIMIT_EXCEEDED past degree 5. */
export function readPlaneCurve(given: Workspace, f: Expansion): Reading {
  const { text, settings, coordinates } = given;
  const d = given.degree(f);
  if (d > LIMITS.planeDegree)
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `a plane curve of degree ${d}: ${pastLimit('planeDegree').message}`,
    );
  const [whole] = given.primitive([f]);
  if (hasLongNumber(whole)) throw pastLimit('planeDigits');
  const name = `plane ${d === 4 ? 'quartic' : 'quintic'}`;
  const budget = new Budget('resolution');
  const plane = new Workspace(text, settings, coordinates, budget);
  const [{ genus, curve }, coefficientOf] = normalisationOf(plane, whole);
  if (!curve) {
    const instead =
      genus === undefined ? 'is reducible, if only over an extension of its field' : `has genus ${genus}`;
    throw refusal(given, `a ${name}, not a genus one model: it ${instead}`);
  }

  const names = modelNames(d, given.names);
  const space = new Workspace(text, { ...settings, variables: names, degree: undefined }, names, budget);
  const formsIn = (
    workspace: Workspace,
    n: number,
    degree: number,
    vectors: Matrix<unknown>,
  ): Expansion[] => {
    const { ring } = workspace;
    const basis = monomials(n, degree).map((exponents) =>
      ring.monomial(ring.variables.map((_, i) => (i < workspace.coordinates.length ? exponents[i] : 0))),
    );
    return vectors.map((vector) =>
      dot(
        ring,
        basis,
        vector.map((entry) => workspace.adopt(coefficientOf(entry))),
      ),
    );
  };
  const [adjoints, projection] = [
    formsIn(plane, 3, d - 2, curve.adjoints),
    formsIn(space, d, 1, curve.projection),
  ];
  const quadrics = formsIn(space, d, 2, curve.quadrics);
  const { model, notes } = d === 4 ? readForms(space, d, quadrics) : readPfaffians(space, quadrics);
  const affine = coordinates.length === 2;
  const ratio = (items: readonly unknown[]): string => brief(`(${items.join(' : ')})`, 'long forms');
  return {
    model,
    variables: names,
    notes: [
      notes[0].replace(/^Read .*?as a model/, `Read a singular ${name} of genus one as a model`),
      ...given.notes,
      `The model is the normalisation of the curve in ${listNames(coordinates)}: ${ratio(names)} = ${ratio(adjoints)}.`,
      `It projects to the curve by ${ratio(affine ? [...coordinates, 1] : coordinates)} = ${ratio(projection)}.`,
    ],
    typed: {
      variables: coordinates,
      positions: [],
      denominators: given.denominators,
      planeCurve: { equation: f, adjoints, projection },
    },
  };
}
