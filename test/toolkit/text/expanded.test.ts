import { expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { withShortCut } from '../../../toolkit/text/models/short-cut.js';
import { modelReader, readModel } from '../../../toolkit/text/parse.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 3000);
const random = seededRandom(3);
const pick = (list) => list[random.below(list.length)];

/** A new reader has seen no text, so it reads in full. */
const inFull = (options) => (text) => readModel(text, { ...options });

function outcome(read, text) {
  try {
    const { model, ...rest } = read(text);
    return JSON.stringify([model, model.ring.name, rest], (_, v) => (v?.packed ? `${v}` : v));
  } catch (error) {
    return `${error}`;
  }
}

const NAMES = ['x y z w', 'U V W X', 'a b c d', 'x1 x2 x10 x11', 'x_0 y_1 z_2 z_3', 'm u t a', 'd e f g'];
const COEFFICIENTS = [0, 0, 1, 1, -1, 2, -3, 7, -14, 300, 2n ** 53n + 1n, -(10n ** 30n)];
const INTRUDERS = [...'xyzUe0124+-*/^=, ().', '**', '= 0', '0 =', '+ x^4', '+ 7x^3', '+ 1', '+ 0y', '+ zyx'];

/** Lines of one kind, as a program or a person would write them, some sparse and some spoilt. */
function lineWriter(degree, names) {
  const typed = names.slice(0, degree - random.below(2));
  const [times, caret, plus] = [pick(['*', '', ' ', ' * ']), pick(['^', '**']), pick([' + ', '+'])];
  const opening = degree === 2 ? pick(['', `${names[2]}${caret}2 = `]) : '';
  const term = (exponents) => {
    const powers = typed.map((name, i) => (exponents[i] > 1 ? `${name}${caret}${exponents[i]}` : name));
    const factors = [pick(COEFFICIENTS), ...powers.filter((_, i) => exponents[i] > 0)];
    return (factors.length > 1 && factors[0] === 1 ? factors.slice(1) : factors).join(times);
  };
  const form = () => {
    const density = pick([2, 6, 10, 10]);
    const terms = SHAPES[degree].monomials.filter(() => random.below(10) < density).map(term);
    if (random.below(2)) terms.reverse();
    const cut = degree > 2 && random.below(3) === 0 ? random.below(terms.length + 1) : undefined;
    const sides = cut === undefined ? [terms] : [terms.slice(0, cut), terms.slice(cut)];
    return sides.map((side) => side.join(plus) || '0').join(' = ');
  };
  return () => {
    let line = opening + Array.from({ length: SHAPES[degree].forms }, form).join(', ');
    if (random.below(2)) line = line.replace(/\+( ?)-/g, '-$1');
    const at = random.below(line.length + 1);
    return random.below(4) ? line : line.slice(0, at) + pick(INTRUDERS) + line.slice(at + random.below(2));
  };
}

test('the short cut gives what the full parser gives', () => {
  const taken = { 2: 0, 3: 0, 4: 0 };
  for (let round = 0; round < ROUNDS / 40; round++) {
    const [degree, names] = [pick([2, 3, 3, 4]), pick(NAMES).split(' ')];
    const options = {
      mod: pick([undefined, undefined, 2, 7]),
      degree: pick([undefined, undefined, undefined, degree, 2]),
      variables: random.below(4) ? undefined : names.slice(0, 2 + random.below(3)).reverse(),
    };
    const writers = [lineWriter(degree, names), lineWriter(degree, names)];
    let inFullCount = 0;
    const read = withShortCut((text) => (inFullCount++, inFull(options)(text)));
    for (let i = 0; i < 40; i++) {
      const [text, before] = [pick(writers)(), inFullCount];
      const found = outcome(read, text);
      if (inFullCount > before) continue;
      taken[degree]++;
      expect(found, `${text} with ${JSON.stringify(options)}`).toBe(outcome(inFull(options), text));
    }
  }
  expect(Math.min(...Object.values(taken))).toBeGreaterThan(ROUNDS / 100);
});

test.each([
  ['x^3 + y^3 + z^3', ['xyz + zyx', '0 = x^3 + y^3 - z^3', 'x^3 + y^3', 'xxy + z^3', 'x^3 + y^3 + z^31']],
  ['U^2 = V^3 + 1', ['U = V^3 + 1', 'U^3 + V^3', 'U^2 = 0V^3 + 1', 'U^3 + V^3 + 1 = 0 = 0']],
  ['y^2 = x^4 + 1', ['y^2 = 0x^4 + x^3 + 1', 'y^2 = x^4 + 1 = 0', 'y^2 = x^4 + 1 + 0*y', 'x^4 + 1']],
  ['a^2 + b^2, c^2 + d^2', ['a^2 + b^2 + c^2 + d^2', 'a^2 + b^2, c^2 + d^2, ab', 'a^2 + b, c^2 + d^2']],
])('after %s, texts that only look alike keep their meaning', (first, texts) => {
  for (const text of texts) {
    const read = modelReader({});
    read(first);
    expect(outcome(read, text), text).toBe(outcome(inFull({}), text));
  }
});

test('a reader takes the short cut', () => {
  const read = modelReader({});
  const [first, second] = ['x^3 + y^3 + z^3', '2*x^3 + -3*x*y*z + 0*y^3 - z^3'].map(read);
  expect(second.notes).toBe(first.notes);
  expect(second.model.coefficients).toEqual([2n, 0n, -1n, 0n, 0n, 0n, 0n, 0n, 0n, -3n]);
});
