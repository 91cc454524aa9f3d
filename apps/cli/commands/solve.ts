import type { Rational } from '../../../algebra/integers/rational.js';
import { MAX_WORK } from '../../../toolkit/mordell-weil/options.js';
import { MAX_COUNT, solveReading, type Remedies } from '../../../toolkit/solve/index.js';
import type { Engine } from '../../../toolkit/mordell-weil/engine.js';
import type { Solutions } from '../../../toolkit/solve/solutions.js';
import { point } from '../arguments/curves.js';
import { count, factorOptions, flag, optional, repeated } from '../arguments/kinds.js';
import { modelCommand } from '../command.js';
import { engineAdvice, engineOption } from '../engine.js';
import { tupleText } from '../output/point-text.js';
import { workOption } from './rank.js';

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`${title}:`, ...lines.map((line) => `  ${line}`)];

const heading = ({ verdict, summary }: Solutions): string => `${verdict}: ${summary}`;

/** How a solution scales, where that is not simply by multiplying every coordinate. */
function scalingRemark({ projective, variables, weights }: Solutions): string {
  if (!projective || weights.every((weight) => weight === 1)) return '';
  const t = [...'tkcu'].find((letter) => !variables.includes(letter)) ?? 'λ';
  const scaled = variables.map((x, i) => `${t}${weights[i] > 1 ? `^${weights[i]}` : ''}*${x}`);
  return `, which stands for every ${tupleText(scaled, false)}`;
}

function pointSections(found: Solutions): string[] {
  const { verdict, variables, modelVariables, projective, hasPositive, points, poles, atInfinity } = found;
  const listed = (title: string, list: Rational[][], scaled = projective): string[] =>
    section(
      title,
      list.map((point) => tupleText(point, scaled)),
    );
  const form = `as ${tupleText(variables, projective)}`;
  const noun = hasPositive === undefined ? 'solutions' : 'positive solutions';
  const solutions = listed(`${noun}, smallest first, ${form}${scalingRemark(found)}`, points);
  // Among infinitely many solutions, the points that are none are of no interest.
  if (verdict === 'infinite') return solutions;
  return [
    ...solutions,
    ...listed(`on the curve, but where a denominator vanishes, ${form}`, poles),
    ...listed(`at infinity, as ${tupleText(modelVariables, true)}`, atInfinity, true),
  ];
}

const adviceOn = ({ work, points, primes }: Remedies, engine: Engine | undefined): string[] => [
  ...(primes ? ['Give the primes of the discriminant with --primes, or raise --effort.'] : []),
  ...(work && work <= MAX_WORK ? [`To try harder, use --work ${work}.`] : []),
  ...(points
    ? [...engineAdvice(engine), 'Points that are known from elsewhere can be given with --generator.']
    : []),
];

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
    const { solutions: found, remedies } = solveReading(reading, options);
    const { verdict, reason, proof, missing, points, projective } = found;
    const advice = adviceOn(remedies, engine);
    return {
      json: { ...found, advice },
      text: () => [
        heading(found),
        ...pointSections(found),
        ...section(
          verdict === 'undecided' ? 'what is known' : 'proof',
          proof.map((step, i) => `${i + 1}. ${step}`),
        ),
        ...section('what is missing', [...missing, ...advice]),
      ],
      line: () =>
        heading(found) +
        (reason ? ` (${reason === 'sha' ? 'a non-zero element of Sha' : 'a local obstruction'})` : '') +
        (points.length > 0 ? `: ${points.map((point) => tupleText(point, projective)).join(', ')}` : ''),
    };
  },
});
