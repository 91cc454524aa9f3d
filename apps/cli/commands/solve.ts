import type { Rational } from '../../../algebra/integers/rational.js';
import { chartOf } from '../../../toolkit/coordinates/chart.js';
import { MAX_COUNT, solveReading } from '../../../toolkit/solve/index.js';
import type { Solutions } from '../../../toolkit/solve/solutions.js';
import { point } from '../arguments/curves.js';
import { count, factorOptions, flag, optional, repeated } from '../arguments/kinds.js';
import { modelCommand } from '../command.js';
import { engineAdvice, engineOption } from '../engine.js';
import { workAdvice, workOption } from './rank.js';

const tuple = (items: readonly (Rational | string)[], projective: boolean): string =>
  `(${items.join(projective ? ' : ' : ', ')})`;

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`${title}:`, ...lines.map((line) => `  ${line}`)];

const heading = ({ verdict, summary }: Solutions): string => `${verdict}: ${summary}`;

/** `ownVariables` name the points that the typed variables miss. */
function pointSections(found: Solutions, ownVariables: readonly string[]): string[] {
  const { verdict, variables, projective, hasPositive } = found;
  const listed = (title: string, points: Rational[][], names = variables, scaled = projective): string[] =>
    section(
      `${title}, as ${tuple(names, scaled)}`,
      points.map((point) => tuple(point, scaled)),
    );
  const solutions = hasPositive === undefined ? 'solutions' : 'positive solutions';
  const title = { infinite: `the smallest ${solutions}`, undecided: `${solutions} that were found` };
  return [
    ...listed(verdict === 'infinite' || verdict === 'undecided' ? title[verdict] : solutions, found.points),
    ...listed('on the curve, but where a denominator vanishes', found.poles),
    ...listed('at infinity', found.atInfinity, ownVariables, true),
  ];
}

export default modelCommand({
  summary: 'the rational solutions: none, finitely many or infinitely many, with a proof',
  details:
    'The verdict is none, finite, infinite or undecided. Solutions are in the variables that were typed, and each ' +
    'is checked in the typed equation. Nothing rests on a conjecture unless the answer says so. An undecided ' +
    'answer says what is missing, and how to try harder.',
  slow: true,
  options: {
    count: optional('k', 'how many of infinitely many solutions to give', count(1, MAX_COUNT)),
    positive: flag('give only solutions whose coordinates are all positive'),
    generator: repeated('P', 'a known solution, or a point x,y of the Jacobian', point),
    work: workOption,
    engine: engineOption,
    ...factorOptions,
  },
  example: ['3x^3 + 4y^3 + 5z^3 = 0'],
  run(reading, { count, positive, generator: generators, work, engine, primes, effort }, onProgress) {
    const options = { count, positive, generators, work, engine, primes, effort, onProgress };
    const found = solveReading(reading, options);
    const { verdict, reason, proof, missing, points, projective } = found;
    const advice = missing.length === 0 ? [] : [...workAdvice(work), ...engineAdvice(engine)];
    return {
      json: { ...found, missing: [...missing, ...advice] },
      text: () => [
        heading(found),
        ...pointSections(found, chartOf(reading).ownVariables),
        ...section(
          verdict === 'undecided' ? 'what is known' : 'proof',
          proof.map((step, i) => `${i + 1}. ${step}`),
        ),
        ...section('what is missing', [...missing, ...advice]),
      ],
      line: () =>
        heading(found) +
        (reason ? ` (${reason === 'sha' ? 'a non-zero element of Sha' : 'a local obstruction'})` : '') +
        (points.length > 0 ? `: ${points.map((point) => tuple(point, projective)).join(', ')}` : ''),
    };
  },
});
