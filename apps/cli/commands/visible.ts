import { formatCombination, MAX_MODELS } from '../../../toolkit/visibility/combinations.js';
import { nameOfFibre } from '../../../toolkit/visibility/congruence.js';
import {
  visibleAmong,
  type JudgedVisibility,
  type VisibleElement,
} from '../../../toolkit/visibility/index.js';
import { hasIndirectPencils, KINDS } from '../../../toolkit/pencil/kinds.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { command } from '../command.js';
import { curveArgument, point } from '../arguments/curves.js';
import { degreeArgument, factorOptions, flag, integer, optional, repeated } from '../arguments/kinds.js';
import { indirectOption, loadIndirectPencils } from '../arguments/pencils.js';
import { briefEngineOption, engineAdvice } from '../engine.js';
import { curvePointText } from '../output/point-text.js';
import { flagsFor, rankJson, rankLines } from '../output/sha-text.js';
import { placeName, undecidedText } from '../output/solubility-text.js';
import { workOption } from './rank.js';

function verdict({
  soluble,
  insolubleAt,
  untreatedCofactor,
  nontrivial,
  rationalPoint,
}: VisibleElement): string {
  if (soluble === false) return `not locally soluble: no point over ${insolubleAt.map(placeName).join(', ')}`;
  if (rationalPoint) return `trivial: it has the rational point (${rationalPoint.join(' : ')})`;
  const local = soluble ? 'everywhere locally soluble' : undecidedText(untreatedCofactor);
  return `${local}; ${nontrivial ? 'non-trivial: no rational point' : 'unknown whether it is trivial'}`;
}

function conclusion(n: number, { elements, rankOfE }: JudgedVisibility): string[] {
  const soluble = elements.filter((element) => element.soluble);
  const count = (value?: boolean): number => soluble.filter(({ nontrivial }) => nontrivial === value).length;
  return [
    `Everywhere locally soluble, and so in Sha(E)[${n}]: ${soluble.length} of ${elements.length}.`,
    ...(soluble.length > 0
      ? [`Of those, non-trivial: ${count(true)}; trivial: ${count(false)}; unknown: ${count()}.`]
      : []),
    ...(rankOfE ? rankLines('E', rankOfE) : []),
    ...(n % 2 === 0 ? ['In even degree the classes may be shifted: 0 need not give the trivial one.'] : []),
    ...(elements.some((element) => element.untreatedCofactor)
      ? ['Factoring was not completed: give the missing primes with --primes, or raise --effort.']
      : []),
  ];
}

function warnings(n: number, { points, dependent, rankOfF }: JudgedVisibility): string[] {
  const names = dependent.map((i) => `P${i + 1}`).join(' and ');
  if (names)
    return [`the points are dependent mod ${n}, at ${names}, so some classes repeat or are that of 0`];
  if (!rankOfF || rankOfF.generators.filter((P) => points.includes(P)).length === rankOfF.upper?.value)
    return [];
  return [`these points may not generate F(Q)/${n}F(Q): give others with --point, or raise --work`];
}

export default command({
  summary: 'models for the elements of Sha(E)[N] that points of a congruent curve F make visible',
  details:
    `Prints a small model for each combination of the points mod N, up to sign, and for even N also for 0: at most ${MAX_MODELS} models. ` +
    'Without --point it looks for the points of F. Where several fibres are isomorphic to E, the first is taken and the others are listed.',
  arguments: {
    n: degreeArgument,
    F: curveArgument('F', 'the curve with the points'),
    E: curveArgument('E', 'the Jacobian of the models'),
  },
  options: {
    point: repeated('P', 'a point of F: x,y', point),
    fibre: optional('a,b', 'take this fibre, as "congruent" prints it', point),
    reverse: flag('take a reverse congruence, even if there is a direct one'),
    indirect: indirectOption,
    twist: optional('d', 'in degree 2, take this twist of the fibre', integer),
    work: workOption,
    engine: briefEngineOption,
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
  async run({ n, F, E, point: given, reverse, indirect, ...options }, onProgress) {
    const { fibre, twist, work, engine, primes, effort } = options;
    const named = Object.values(KINDS).find((kind) => kind.dual === reverse && kind.indirect === indirect);
    const kind = reverse || indirect ? named?.kind : undefined;
    const found = visibleAmong(
      { indirect: await loadIndirectPencils(hasIndirectPencils(n)) },
      n,
      [F, E],
      given.length > 0 ? given : undefined,
      { kind, fibre, twist, work, engine, primes, effort, onProgress },
    );
    const { alternatives, elements, points, rankOfF, rankOfE } = found;
    return {
      json: {
        ...found,
        elements: elements.map((element) => ({
          ...element,
          soluble: element.soluble ?? null,
          nontrivial: element.nontrivial ?? null,
        })),
        rankOfF: rankOfF && rankJson(rankOfF),
        rankOfE: rankOfE && rankJson(rankOfE),
      },
      warnings: warnings(n, found),
      text: () => [
        `The curves are ${n}-congruent: E is ${nameOfFibre(found)} of F.`,
        ...alternatives.map(
          (other) => `E is also ${nameOfFibre(other)}; for its models, add ${flagsFor(n, other)}`,
        ),
        ...(rankOfF ? rankLines('F', rankOfF) : []),
        ...points.map((P, i) => `P${i + 1} = ${curvePointText(P)}`),
        '',
        ...elements.flatMap((element) => [
          `${formatCombination(element.combination)}: ${verdict(element)}`,
          `  ${formatModel(element.model)}`,
        ]),
        ...(elements.length > 0
          ? ['', ...conclusion(n, found)]
          : [`No point of F is known that is not zero mod ${n}, so there is no model.`]),
        ...(elements.some(({ nontrivial }) => nontrivial === undefined) ? engineAdvice(engine) : []),
      ],
    };
  },
});
