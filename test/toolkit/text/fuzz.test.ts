import { expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { chartOf } from '../../../toolkit/coordinates/chart.js';
import { parseCurve, parsePoint } from '../../../toolkit/text/curve.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { parseModel, readModel } from '../../../toolkit/text/parse.js';
import { readVectors } from '../../support/vectors.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 3000);
const random = seededRandom(2010);
const pick = (list) => list[random.below(list.length)];

const PIECES = [
  ...'xxyyzzwtkfe0012347++--*/^^==,,;:()()[]{}|"\'&$_.#~\\ \n\t²⁴⁻₁½−λ𝑥\ud835\0',
  ...String.raw`\frac \left( \right) \begin{pmatrix} \end{pmatrix} \\ \alpha ** 1e3 x_{1} x[2] $.1 ^-1 ^2 ^3 ^4 /x /0 /t f(x)= and`.split(
    ' ',
  ),
  ...[
    'Mod(1,7)',
    ' mod 5',
    'matrix(',
    ...String.raw`\binom \over \choose \quad \square Eq( ellinit( (2) 2. 0xabcdef12 \,000`.split(' '),
    ...[
      '//',
      'E = ',
      'ainvs:',
      ' = a square',
      'elliptic_curve(QQ,',
      ' --trivial',
      ', x+y+z=1',
      '=z',
      '"field":"t^2+1",',
    ],
    'null',
    '"mod":7,',
    '"degree":',
    '"parameters":["t"],',
    '__proto__',
    'constructor',
  ],
];
const SEEDS = [
  ...readVectors('typed-input').map(({ input }) => input),
  '{"degree":2,"coefficients":["1",2,"t","4/3",5],"parameters":["t"],"mod":"7"}',
  '{"model":{"coefficients":[1,2,3,4,5]},"variables":["u","v"]}',
  '{"weierstrass":[0,0,1,-1,0]}',
  '(x^2+y^2)z^2 = z^4+7x^2y^2',
  'y^2 = x^2 + 1/x^2 + t',
  '(1 : -1/2 : 0)',
  'R.<y,x> = GF(5)[]; Eq(binomial(y,2), {x \\choose 3}) over F_5',
  'EllipticCurve([0,0,1,-1,t]) mod 2^5-1',
  'E = [0,-1,1,-10,-20]',
  '37 a 1 [0,0,1,-1,0] 1 [] [0:0:1]',
  '(1,0,-6,4,1) --nontrivial',
  '[x^3 - 2*x, x^2 + 1]',
  '[x^4 + 3, [x/y^2, (x - y^3)/(2*y^3)]]',
  '{"ainvs":"[0,0,1,-1,0]","label":"37.a1"}',
  'x + y + z = xyz = 7',
  '5 = x + y + z = 1/x + 1/y + 1/z',
  'x + y + z + w = 0, x^3 + y^3 + z^3 = 2w^3',
  'z = xy, x^3 + y^3 + z = t',
  '(x^2+y^2)^2 - 8(x^2-y^2) = 9',
  'y^3 = x^2(x - 1)^2',
  'y^3z^2 = x^4z + x^5',
];

function mutate(seed) {
  let text = seed;
  for (let n = random.below(4); n >= 0; n--) {
    const at = random.below(text.length + 1);
    text = text.slice(0, at) + (random.below(4) ? pick(PIECES) : '') + text.slice(at + random.below(3));
  }
  return text;
}

function expression(depth) {
  if (depth === 0) return pick([...'xxxyyyzt0123']);
  const [a, b] = [expression(depth - 1), expression(random.below(depth))];
  return pick([`${a}+${b}`, `${a}-${b}`, `(${a})(${b})`, `(${a})/(${b})`, `(${a})^2`]);
}

const randomText = () =>
  pick([
    () => mutate(pick(SEEDS)),
    () => mutate(pick(SEEDS)),
    () => pick(SEEDS).replace(/(?<![\w^{[.])\d+/g, () => pick(['0', '1', '7', '(-2/3)', '0.5'])),
    () => Array.from({ length: random.below(9) }, () => pick(PIECES)).join(''),
    () => `${expression(3)} = ${expression(2)}`,
  ])();

const sometimes = (values) => (random.below(6) === 0 ? pick(values) : undefined);

function unlessRefused(text, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof GenusOneError)) throw new Error(`on ${JSON.stringify(text)}`, { cause: error });
    expect(error.message, text).not.toMatch(/undefined|NaN|\[object/);
  }
}

test('any text gives a typed error, or a model that reads back', { timeout: 600_000 }, () => {
  let models = 0;
  for (let i = 0; i < ROUNDS; i++) {
    const text = randomText();
    const options = {
      mod: sometimes([2, 3, 101]),
      parameters: sometimes(['t', 'k,t', 'z']),
      variables: sometimes(['x', 'x,y', 'x,y,z', 'y,z,x', 'x1,x2,x3,x4']),
      degree: sometimes([2, 2, 3, 4, 5]),
      field: sometimes(['t^2 + t + 1']),
      curve: sometimes([true]),
    };
    unlessRefused(text, () => parseCurve(text));
    unlessRefused(text, () => parsePoint(text));
    const reading = unlessRefused([text, options], () => readModel(text, options));
    if (!reading) continue;
    models++;
    expect(chartOf(reading).typedCoordinates, text).toHaveLength(reading.typed.variables.length);
    const { model, variables } = reading;
    const json = model.toJSON();
    const { degree, mod, field, parameters } = json;
    expect(
      parseModel(formatModel(model, variables), { degree, mod, field, parameters, variables }).toJSON(),
      text,
    ).toEqual(json);
  }
  expect(models).toBeGreaterThan(ROUNDS / 20);
});
