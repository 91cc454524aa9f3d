/** Each example of §15 as a whole command of the built package. The aim is under 2 s, and under 10 s in degree 5. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { temporaryBuild } from '../../scripts/compile.js';

const RUNS = 5;

interface Example {
  n: number;
  labels: string[];
  kind: string;
  F: number[];
  E: number[];
  generators: number[][];
  psi: number[][];
}

interface Element {
  model: { coefficients: string[] };
  soluble: boolean | null;
}

const largest = (values: readonly (number | string)[]): number =>
  Math.max(...values.map((c) => Math.abs(Number(c))));

function runCommand(
  binary: string,
  { n, F, E, generators }: Example,
): { seconds: number; elements: Element[] } {
  const words = [
    'visible',
    `${n}`,
    `[${F}]`,
    `[${E}]`,
    ...generators.flatMap((P) => ['--point', `${P}`]),
    '--json',
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [binary, ...words], { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`genus-one ${words.join(' ')} failed: ${stdout}${stderr}`);
  const { elements } = JSON.parse(stdout) as { elements: Element[] };
  if (!elements.every(({ soluble }) => soluble)) throw new Error(`a model for [${E}] is not locally soluble`);
  return { seconds, elements };
}

export async function run(): Promise<void> {
  const examples = readFileSync(new URL('../../test/vectors/paper-examples.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Example);
  const build = await temporaryBuild();
  try {
    console.log(
      `| n | F, E | congruence | models | largest coefficient | the paper's | s (median of ${RUNS}) | aim, s |`,
    );
    console.log('|--:|---|---|--:|--:|--:|--:|--:|');
    for (const example of examples) {
      const { n, labels, kind, psi } = example;
      const runs = Array.from({ length: RUNS }, () => runCommand(build.binary, example));
      const { seconds, elements } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
      const sizes = [elements.flatMap(({ model }) => model.coefficients), psi.flat()].map(largest);
      const cells = [
        n,
        labels.join(', '),
        kind,
        elements.length,
        ...sizes,
        seconds.toFixed(2),
        n === 5 ? 10 : 2,
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  } finally {
    build.remove();
  }
}
