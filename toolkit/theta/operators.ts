/**
 * Two commuting operators on n × n matrices, of which M_T is the eigenvector with the eigenvalues x_T and y_T.
 * The M_T are a basis of the matrices, and T is fixed by (x_T, y_T), so no two eigenvectors are ever confused.
 *
 * In degrees 3 to 5, the quadrics Ω give an operator whose eigenvalue is the function z on E[n] with
 * slope(S, T) = z(S) + z(T) − z(S + T). Summing the group law over S, and writing ∗ for convolution on E[n]:
 *
 *     slope² = x_S + x_T + x_(S+T)      gives   (n² − 4)·x = n²·z² + 2·z∗z,
 *     slope·(x_T − x_S) = y_T − y_S     gives   (n² − 3)·y = n²·z·x + z∗x.
 */
import { range } from '../../algebra/lists.js';
import { buildMatrix, mapMatrix, type Matrix } from '../../algebra/linear/matrix.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { clearDenominators, Rational } from '../../algebra/integers/rational.js';
import type { Field } from '../../algebra/rings/ring.js';
import { content } from '../../algebra/integers/integer.js';
import { omega } from '../../runtime/evaluate/omega.js';
import { type Degree } from '../../runtime/models/degrees.js';
import { completeSquare } from '../../runtime/models/forms.js';
import { changeRing, type Model } from '../../runtime/models/model.js';

/** n² × n² matrices, which act on an n × n matrix read row by row. Both kill the identity. */
export interface Operators<T> {
  readonly degree: Degree;
  readonly field: Field<T>;
  readonly x: Matrix<T>;
  readonly y: Matrix<T>;
}

interface Fraction {
  readonly numerators: Matrix<bigint>;
  readonly denominator: bigint;
}

/** The operators over Q. For an integer model, only primes dividing 6n are in the denominators. */
export interface RationalOperators {
  readonly degree: Degree;
  readonly x: Fraction;
  readonly y: Fraction;
}

/** z = scale·Ω/n. The sign makes M_T the translation by T, and not by −T, on a Weierstrass model. Degree 2 has no Ω. */
const OMEGA_SCALE: Partial<Record<Degree, bigint>> = { 3: 3n, 4: -6n, 5: 3n };

/** The operator X ↦ (Σ entry(l, r, s, m)·X[s][m]) at row l and column r. */
const buildOperator = <T>(n: number, entry: (l: number, r: number, s: number, m: number) => T): T[][] =>
  buildMatrix(n * n, n * n, (i, j) => entry(Math.floor(i / n), i % n, Math.floor(j / n), j % n));

/** The operators of a model over Z or Q; a model over F_p stands for its lift to Z. */
export function torsionOperators(given: Model<unknown>): RationalOperators {
  const phi = completeSquare(changeRing(given, rationals));
  const { degree } = phi;
  const omegaScale = OMEGA_SCALE[degree];
  if (omegaScale === undefined) {
    return {
      degree,
      x: toFraction(secondTransvectant(phi)),
      y: { numerators: buildOperator(2, () => 0n), denominator: 1n },
    };
  }
  const quadrics = omega(phi);
  const n = BigInt(degree);
  const scale = Rational.of(omegaScale, n);
  const z = toFraction(buildOperator(degree, (l, r, s, m) => scale.mul(quadrics[l][m][r][s])));
  const x = productPlusConvolution(degree, z, z, 2n, n * n - 4n);
  return { degree, x, y: productPlusConvolution(degree, z, x, 1n, n * n - 3n) };
}

/** The operators over Q, or over F_p for a prime that divides neither 6n nor a denominator of the model. */
export function operatorsOver<T>(field: Field<T>, { degree, x, y }: RationalOperators): Operators<T> {
  const carry = ({ numerators, denominator }: Fraction): T[][] => {
    const scale = field.inv(field.fromInteger(denominator));
    return mapMatrix(numerators, (entry) => field.mul(scale, field.fromInteger(entry)));
  };
  return { degree, field, x: carry(x), y: carry(y) };
}

/**
 * In degree 2, M_T fixes the roots of a quadratic q with x_T·φ + 3H ∝ q² (Theorem 12.2), and q is an eigenvector
 * of the second transvectant with φ. The factor 3 makes its eigenvalue x_T.
 */
function secondTransvectant(phi: Model<Rational>): Rational[][] {
  const fourthDerivatives = [24n, 6n, 4n, 6n, 24n].map((weight, i) =>
    phi.coefficients[i].mul(Rational.of(3n * weight)),
  );
  return buildOperator(2, (l, r, s, m) => {
    const entry = fourthDerivatives[1 - l + r + s + (1 - m)];
    return l === m ? entry.neg() : entry;
  });
}

function toFraction(matrix: Matrix<Rational>): Fraction {
  const { numerators, denominator } = clearDenominators(matrix.flat());
  return {
    numerators: buildMatrix(matrix.length, matrix.length, (i, j) => numerators[i * matrix.length + j]),
    denominator,
  };
}

/**
 * The operator with the eigenvalue (n²·f·g + weight·f∗g)/divisor, in lowest terms. The convolution takes X to
 * Σ f(X·M_S)·g(M_S⁻¹), which needs no M_S since Σ M_S ⊗ M_S⁻¹ = n·Σ E_ij ⊗ E_ji.
 */
function productPlusConvolution(
  n: number,
  f: Fraction,
  g: Fraction,
  weight: bigint,
  divisor: bigint,
): Fraction {
  const [F, G, size, indices] = [f.numerators, g.numerators, BigInt(n), range(n)];
  const numerators = buildOperator(n, (l, r, s, m) => {
    let [product, convolution] = [0n, 0n];
    for (const j of indices) {
      for (const k of indices) {
        product += F[l * n + r][j * n + k] * G[j * n + k][s * n + m];
        convolution += F[l * n + k][s * n + j] * G[k * n + r][j * n + m];
      }
    }
    return size * (size * product + weight * convolution);
  });
  const denominator = f.denominator * g.denominator * divisor;
  const common = content([denominator, ...numerators.flat()]);
  return { numerators: mapMatrix(numerators, (entry) => entry / common), denominator: denominator / common };
}
