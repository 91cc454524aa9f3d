import { formatCombination, MAX_MODELS } from '../../../toolkit/visibility/combinations.js';
import { formatFibre, type CongruentFibre } from '../../../toolkit/visibility/congruence.js';
import { visible, type VisibleElement } from '../../../toolkit/visibility/index.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { command } from '../command.js';
import { curveArgument, point } from '../arguments/curves.js';
import { UsageError } from '../failure.js';
import { degreeArgument, factorOptions, flag, integer, optional, repeated } from '../arguments/kinds.js';
import { curvePointText } from '../output/point-text.js';
import { placeName, undecidedText } from '../output/solubility-text.js';

const flagsFor = (n: number, { kind, fibre, twist }: CongruentFibre): string =>
  `${kind === 'reverse' ? '--reverse ' : ''}--fibre ${fibre}${n === 2 ? ` --twist ${twist}` : ''}`;

function verdict({ soluble, insolubleAt, untreatedCofactor }: VisibleElement): string {
  if (soluble) return 'everywhere locally soluble';
  if (soluble === false) return `not locally soluble: no point over ${insolubleAt.map(placeName).join(', ')}`;
  return undecidedText(untreatedCofactor);
}

function conclusion(n: number, elements: readonly VisibleElement[]): string[] {
  const soluble = elements.filter((element) => element.soluble).length;
  return [
    `Everywhere locally soluble, and so in Sha(E)[${n}]: ${soluble} of ${elements.length}.`,
    ...(soluble > 0 ? ['Which of them are non-trivial depends on E(Q), which is not computed.'] : []),
    ...(n % 2 === 0 ? ['In even degree the classes may be shifted: 0 need not give the trivial one.'] : []),
    ...(elements.some((element) => element.untreatedCofactor)
      ? ['Factoring was not completed: give the missing primes with --primes, or raise --effort.']
      : []),
  ];
}

export default command({
  summary: 'models for the elements of Sha(E)[N] that points of a congruent curve F make visible',
  details:
    `Prints a small model for each combination of the points mod N, up to sign, and for even N also for 0: at most ${MAX_MODELS} models. ` +
    'Where several fibres are isomorphic to E, the first is taken and the others are listed.',
  arguments: {
    n: degreeArgument,
    F: curveArgument('F', 'the curve with the points'),
    E: curveArgument('E', 'the Jacobian of the models'),
  },
  options: {
    point: repeated('P', 'a point of F: x,y', point),
    fibre: optional('a,b', 'take this fibre, as "congruent" prints it', point),
    reverse: flag('take a reverse congruence, even if there is a direct one'),
    twist: optional('d', 'in degree 2, take this twist of the fibre', integer),
    ...factorOptions,
  },
  example: [
    '3',
    '[1,1,0,-88,284]',
    '[1,1,0,-58293654,-171333232940]',
    '--point',
    '-10,22',
    '--point',
    '2,10',
  ],
  run({ n, F, E, point: points, fibre, reverse, twist, primes, effort }, progress) {
    if (points.length === 0 && n % 2 === 1) throw new UsageError('visible needs --point P');
    const kind = reverse ? 'reverse' : undefined;
    const found = visible(n, F, E, points, { kind, fibre, twist, primes, effort, progress });
    const { alternatives, elements } = found;
    return {
      json: {
        ...found,
        elements: elements.map((element) => ({ ...element, soluble: element.soluble ?? null })),
      },
      text: () => [
        `The curves are ${n}-congruent: E is ${formatFibre(found)} of F.`,
        ...alternatives.map(
          (other) => `E is also ${formatFibre(other)}; for its models, add ${flagsFor(n, other)}`,
        ),
        ...points.map((P, i) => `P${i + 1} = ${curvePointText(P)}`),
        '',
        ...elements.flatMap((element) => [
          `${formatCombination(element.combination)}: ${verdict(element)}`,
          `  ${formatModel(element.model)}`,
        ]),
        '',
        ...conclusion(n, elements),
      ],
    };
  },
});
