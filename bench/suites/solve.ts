/** Whole `solve` commands on the equations of test/vectors/solve.jsonl. */
import { hasPari } from '../../entries/pari.js';
import { COST_TITLES, costsOf, runCommand } from '../support/commands.js';
import { printHeader, printRow } from '../support/tables.js';
import { readVectors } from '../support/vectors.js';

interface Case {
  readonly input: string;
  readonly verdict: string;
  readonly hard?: boolean;
  readonly flags?: readonly string[];
}

const positive = (n: number): Case => ({
  input: `a/(b+c) + b/(a+c) + c/(a+b) = ${n}`,
  verdict: 'infinite',
  flags: ['--positive'],
});

function row(name: string, cases: readonly Case[], engine: string): void {
  let decided = 0;
  const runs = cases.map(({ input, verdict, hard, flags = [] }) => {
    const run = runCommand<{ verdict: string; points: unknown[] }>([
      'solve',
      input,
      '--engine',
      engine,
      ...flags,
    ]);
    const { answer } = run;
    if (answer.verdict === verdict && (verdict !== 'infinite' || answer.points.length > 0)) decided++;
    else if (!(hard && answer.verdict === 'undecided'))
      throw new Error(`${input}: ${JSON.stringify(answer)}`);
    return run;
  });
  printRow([name, engine, `${decided} of ${runs.length}`, ...costsOf(runs)]);
}

export function run(): void {
  const vectors = readVectors<Case>('solve');
  const hard = vectors.filter((item) => item.hard);
  printHeader(['equations', 'engine', 'decided', ...COST_TITLES]);
  row(
    'solve.jsonl, but for its hard lines',
    vectors.filter((item) => !item.hard),
    'builtin',
  );
  for (const engine of ['builtin', ...(hasPari() ? ['auto'] : [])]) row('its hard lines', hard, engine);
  for (const n of [4, 28]) row(`a positive solution of a/(b+c) + … = ${n}`, [positive(n)], 'builtin');
}
