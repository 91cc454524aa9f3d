/** --file with default options beside GP scripts that do the same job, each as a whole process. */
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../algebra/integers/random.js';
import { range } from '../../algebra/lists.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { hasPari } from '../support/pari.js';
import { figure, printHeader, printRow, ratio } from '../support/tables.js';
import { median } from '../support/timing.js';
import { fishersTable } from '../support/vectors.js';

const LINES = 120_000;
const ROUNDS = 15;

/** Each command, and what GP prints for the cubic f in its place. */
const JOBS = {
  invariants: 'ellfromeqn(f)',
  jacobian: 'ellminimalmodel(ellinit(ellfromeqn(f)))[1..5]',
};

const MONOMIALS = ['x^3', 'y^3', '1', 'x^2*y', 'x^2', 'x*y^2', 'y^2', 'x', 'y', 'x*y'];

/** Two ways for GP to make f from its coefficients c. The second is the quicker. */
const FORMS = {
  'a sum of terms': MONOMIALS.map((monomial, i) => `c[${i + 1}]*${monomial}`).join('+'),
  'a dot product': 'c*m',
};

/** Fisher's cubics for Ш[3] if SHA3_TABLE names his table, and otherwise random ones of about their size. */
function cubics(): { source: string; lists: string[] } {
  const table = fishersTable();
  if (table)
    return {
      source: "Fisher's table",
      lists: table.flatMap(({ cubics }) => cubics.map((row) => `[${row}]`)),
    };
  const random = seededRandom(1);
  return { source: 'random', lists: range(2000).map(() => `[${range(10).map(() => random.signed(20n))}]`) };
}

/** The seconds that a process takes to write a line for each cubic. */
function seconds(output: string, program: string, args: string[], input?: string): number {
  const file = openSync(output, 'w');
  const start = performance.now();
  const { status } = spawnSync(program, args, { input, stdio: ['pipe', file, 'inherit'] });
  const elapsed = (performance.now() - start) / 1000;
  closeSync(file);
  if (status !== 0 || readFileSync(output, 'latin1').split('\n').length !== LINES + 1)
    throw new Error(`${program} did not answer every line`);
  return elapsed;
}

export async function run(): Promise<void> {
  const { folder, binary, remove } = await temporaryBuild();
  try {
    const { source, lists } = cubics();
    const [input, output] = ['cubics.txt', 'results.txt'].map((name) => join(folder, name));
    writeFileSync(
      input,
      range(LINES)
        .map((i) => `${lists[i % lists.length]}\n`)
        .join(''),
    );
    printHeader([
      `${figure(LINES)} cubics, ${source}`,
      'ours, s',
      ...Object.keys(FORMS).flatMap((name) => [`GP with ${name}, s`, 'GP ÷ ours']),
    ]);
    for (const [command, call] of Object.entries(JOBS)) {
      const scripts = (hasPari ? Object.values(FORMS) : []).map(
        (form) =>
          `m = [${MONOMIALS}]~; foreach(readvec(${JSON.stringify(input)}), c, my(f = ${form}); print(${call}))\n`,
      );
      // Taking turns spreads any drift of the machine over all.
      const rounds = range(ROUNDS).map(() => [
        seconds(output, process.execPath, [binary, command, '--file', input, '--json']),
        ...scripts.map((script) => seconds(output, 'gp', ['-q', '-f', '-s', '200M'], script)),
      ]);
      const [ours, ...theirs] = rounds[0].map((_, k) => median(rounds.map((round) => round[k])));
      const comparison = theirs.flatMap((time) => [figure(time), ratio(time / ours)]);
      printRow([`\`${command} --file --json\``, figure(ours), ...comparison]);
    }
  } finally {
    remove();
  }
}
