/** Whole `sha` commands with no engine, on the curves of test/vectors/sha.jsonl and on those of Fisher's table. */
import { equivalent } from '../../entries/arithmetic.js';
import { model } from '../../entries/index.js';
import { sha } from '../../entries/sha.js';
import { DEGREES } from '../../runtime/models/degrees.js';
import { COST_TITLES, costsOf, runCommand, type Run } from '../support/commands.js';
import { printHeader, printRow } from '../support/tables.js';
import { fishersTable, readVectors, type TableEntry } from '../support/vectors.js';

interface Case {
  readonly label: string;
  readonly curve: readonly string[];
  readonly n: number;
  readonly analyticSha: number;
}

interface Answer {
  readonly atLeast: number;
  readonly predicted?: { readonly order: number };
  readonly searched: unknown;
}

function measure(line: Case): Case & Run<Answer> {
  const run = runCommand<Answer>(['sha', `${line.n}`, `[${line.curve}]`, '--engine', 'builtin']);
  const { atLeast, predicted } = run.answer;
  if (atLeast > line.analyticSha || predicted?.order !== line.analyticSha)
    throw new Error(`${line.label}: at least ${atLeast}, and ${predicted?.order} predicted`);
  return { ...line, ...run };
}

function census(): void {
  const all = readVectors<Case>('sha').map(measure);
  const isWhole = ({ answer, analyticSha }: (typeof all)[0]): boolean => answer.atLeast === analyticSha;
  printHeader(['n', 'curves', 'a proved element', 'the whole predicted group', ...COST_TITLES]);
  for (const n of [...DEGREES, 'all']) {
    const runs = all.filter((line) => n === 'all' || line.n === n);
    const proved = runs.filter(({ answer }) => answer.atLeast > 1);
    printRow([n, runs.length, proved.length, runs.filter(isWhole).length, ...costsOf(runs)]);
  }
  console.log();
  for (const { label, answer, analyticSha } of all.filter((line) => !isWhole(line)))
    console.log(`- ${label}: ${answer.atLeast} of ${analyticSha}, after ${JSON.stringify(answer.searched)}`);
}

/** Without a point of order 3, an element of Ш has one class of cubics, so ours must be his. */
function compareWith(table: readonly TableEntry[]): void {
  const entries = table.filter(({ rank }) => rank === 0);
  const counts = { proved: 0, whole: 0, compared: 0 };
  const missed: string[] = [];
  for (const { label, curve, torsion, sha: order, cubics } of entries) {
    const { elements, atLeast } = sha(3, curve);
    if (atLeast > order) throw new Error(`${label}: at least ${atLeast}, but the table has ${order}`);
    if (atLeast > 1) counts.proved++;
    else missed.push(label);
    if (atLeast === 2 * cubics.length + 1) counts.whole++;
    for (const element of torsion % 3 === 0 ? [] : elements) {
      if (!cubics.some((cubic) => equivalent(element.model, model(3, cubic)).equivalent))
        throw new Error(`${label}: the table has nothing like [${element.model.coefficients}]`);
      counts.compared++;
    }
  }
  console.log();
  printHeader([
    "curves of rank 0 in Fisher's table",
    'a proved element',
    'all of his',
    'cubics matched with his',
  ]);
  printRow([entries.length, counts.proved, counts.whole, counts.compared]);
  console.log(`\nNothing was found for: ${missed.join(', ') || 'none'}`);
}

export function run(): void {
  census();
  const table = fishersTable();
  if (table) compareWith(table);
}
