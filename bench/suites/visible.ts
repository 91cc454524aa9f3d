/** The examples of §15, and the indirectly congruent pairs, as whole `visible` commands. */
import { range } from '../../algebra/lists.js';
import { costsOf, runCommand, type Run } from '../support/commands.js';
import { printHeader, printRow } from '../support/tables.js';
import { readVectors } from '../support/vectors.js';

const RUNS = 5;

type Numbers = readonly (number | string)[];

interface Pair {
  readonly n?: number;
  readonly labels: readonly string[];
  readonly F: Numbers;
  readonly E: Numbers;
  readonly generators: readonly Numbers[];
  readonly psi?: readonly Numbers[];
}

interface Answer {
  readonly kind: string;
  readonly elements: readonly { model: { coefficients: Numbers }; soluble: boolean | null }[];
}

const largest = (values: Numbers): number => Math.max(...values.map((c) => Math.abs(Number(c))));

function visible({ n = 5, F, E, generators }: Pair): Run<Answer> {
  const points = generators.flatMap((P) => ['--point', `${P}`]);
  const run = runCommand<Answer>(['visible', `${n}`, `[${F}]`, `[${E}]`, ...points, '--engine', 'builtin']);
  if (!run.answer.elements.every(({ soluble }) => soluble))
    throw new Error(`a model for [${E}] is not locally soluble`);
  return run;
}

export function run(): void {
  printHeader([
    'n',
    'F, E',
    'congruence',
    'models',
    'largest coefficient',
    "the paper's",
    `s, median of ${RUNS}`,
  ]);
  for (const pair of ['paper-examples', 'indirect-pairs'].flatMap(readVectors<Pair>)) {
    const runs = range(RUNS).map(() => visible(pair));
    const { kind, elements } = runs[0].answer;
    printRow([
      pair.n ?? 5,
      pair.labels.join(', '),
      kind,
      elements.length,
      largest(elements.flatMap(({ model }) => model.coefficients)),
      pair.psi ? largest(pair.psi.flat()) : '',
      costsOf(runs)[0],
    ]);
  }
}
