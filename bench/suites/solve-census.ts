/**
 * `solve` on families of equations, with each verdict checked against PARI or against how the model was made.
 * By default it takes every seventh equation; CENSUS=full takes them all.
 */
import { seededRandom } from '../../algebra/integers/random.js';
import { Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { invariants, parseModel } from '../../entries/index.js';
import { hasPari, pariEngine } from '../../entries/pari.js';
import { solve, type Solutions } from '../../entries/solve.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { findGp, runGp } from '../../toolkit/pari/gp.js';
import { embed } from '../../toolkit/projection/embed.js';
import { smallModel } from '../../toolkit/solve/small-model.js';
import { printHeader, printRow } from '../support/tables.js';

const STRIDE = process.env.CENSUS === 'full' ? 1 : 7;
const sample = <T>(items: readonly T[]): T[] => items.filter((_, i) => i % STRIDE === 0);

const gp = (script: string): readonly (readonly string[])[] => runGp(findGp()!, script, 300).lines;

interface Family {
  readonly name: string;
  readonly equations: readonly string[];
  /** Whether they were made with a rational point. */
  readonly hasPoint?: boolean;
}

const from = (least: number, most: number): number[] => range(most - least + 1).map((i) => least + i);
const family = (name: string, values: readonly number[]): Family => ({
  name,
  equations: sample(values).map((n) => name.replaceAll('n', `(${n})`)),
});

/** The reduced models of n·O + P − O, for the generator P of some curves of rank 1 in Cremona's tables. */
function coverings(degree: Degree): Family {
  const first = 100_000 + 100 * degree;
  const rows = gp(`{ forell(e, ${first}, ${first + 60},
    if(#e[3] == 1 && ellheight(ellinit(e[2]), e[3][1]) > 8, print(strjoin(concat(e[2], e[3][1]), " ")))) }`);
  const equations = sample(rows.slice(0, 30)).map((row) => {
    const numbers = row.map(Rational.from);
    const [curve, P] = [numbers.slice(0, 5), numbers.slice(5)] as unknown as [
      Curve<Rational>,
      Point<Rational>,
    ];
    return `[${smallModel(embed(degree, curve, P, rationals), {}).model.coefficients}]`;
  });
  return { name: `degree ${degree}, from a generator of height over 8`, equations, hasPoint: true };
}

const isSmooth = (text: string): boolean => `${invariants(parseModel(text)).discriminant}` !== '0';

function families(): Family[] {
  const random = seededRandom(12);
  const small = (bound: number): bigint => random.signed(BigInt(bound));
  const lists = (length: number, bound: number, count: number): string[] =>
    sample(range(count).map(() => `[${range(length).map(() => small(bound))}]`)).filter(isSmooth);
  const diagonal = range(100).map(() =>
    ['x', 'y', 'z'].map((x) => `${1 + random.below(30)}*${x}^3`).join(' + '),
  );
  return [
    family('(x+y+z)*(1/x+1/y+1/z) = n', from(10, 209)),
    family('x^3 + y^3 = n', from(1, 200)),
    family('x^2 + n*y^2 = z^2, x^2 - n*y^2 = w^2', from(1, 200)),
    family('x^2 + y^2 = z^2, x^2 + n*y^2 = w^2', from(2, 101)),
    family('y^2 = x^3 + n', from(-400, -301)),
    { name: 'diagonal cubics, coefficients to 30', equations: sample(diagonal) },
    { name: 'quartics, coefficients to 12', equations: lists(5, 12, 100) },
    { name: 'cubics, coefficients to 3', equations: lists(10, 3, 40) },
    ...([2, 3, 4, 5] as const).map(coverings),
  ];
}

/** Whether PARI's rank, torsion and analytic order of Ш for the Jacobian allow the verdict. */
function agrees({ verdict, reason, jacobian, points, poles, atInfinity }: Solutions): boolean {
  if (verdict === 'undecided' || reason === 'local') return true;
  const count = points.length + poles.length + atInfinity.length;
  const test = {
    infinite: 'ellrank(E)[2] > 0',
    finite: `elltors(E)[1] == ${count} && (ellrank(E)[2] == 0 || ellanalyticrank(E)[1] == 0)`,
    none: '[r, L] = ellanalyticrank(E); r || L / ellbsd(E) > 3',
  }[verdict];
  return gp(`E = ellinit([${jacobian!.minimal}]); ok() = ${test};\nprint(ok() != 0)`).join() === '1';
}

export function run(): void {
  if (!hasPari()) return console.log('This suite needs gp, with pari-elldata.');
  const kinds = ['local', 'sha', 'finite', 'infinite', 'undecided'];
  const engine = pariEngine();
  printHeader(['family', 'equations', ...kinds, 'undecided with PARI too']);
  for (const { name, equations, hasPoint } of families()) {
    const answers = equations.map((text) => {
      const builtin = solve(text);
      const best = builtin.verdict === 'undecided' ? solve(text, { engine }) : builtin;
      if (!agrees(best) || (hasPoint && best.verdict === 'none')) throw new Error(`${text}: ${best.summary}`);
      return { text, kind: builtin.reason ?? builtin.verdict, isOpen: best.verdict === 'undecided' };
    });
    const open = answers.filter(({ isOpen }) => isOpen).map(({ text }) => text);
    printRow([
      name,
      answers.length,
      ...kinds.map((kind) => answers.filter((answer) => answer.kind === kind).length),
      `${open.length}${open.length > 0 ? `: ${open.join('; ')}` : ''}`,
    ]);
  }
}
