import { height } from '../../../algebra/integers/integer.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { EXACT_LIMIT, largestPassing, majorant, worstCases } from '../../circuit/bounds.js';
import type { Entry, Stage } from '../../circuit/graph.js';
import { cached, entriesRead } from '../../circuit/traversal.js';
import type { Evaluator, Program } from '../program.js';

/** The largest absolute value in a run of a stage's array whose values have one degree. */
interface Size {
  readonly name: string;
  readonly stage: Stage;
  readonly from: number;
  readonly to: number;
}

/** The condition under which a stage is exact in doubles. */
export interface Guard {
  readonly sizes: readonly Size[];
  /** Bounds every value met, as a polynomial in the sizes. */
  readonly bound: Polynomial<bigint>;
  /** The condition as code. Rounding is monotonic, so it cannot pass in doubles and fail in fact. */
  readonly condition: string;
}

function sizeAround(program: Program, entry: Entry): Size {
  const { stage, degree } = entry;
  const entries = program.entries(stage);
  let [from, to] = [program.position(entry), program.position(entry)];
  while (entries[from - 1]?.degree === degree) from--;
  while (entries[to]?.degree === degree) to++;
  return { name: `${stage.name}Size${to - from === entries.length ? '' : from}`, stage, from, to };
}

function findGuard(program: Program, stage: Stage): Guard {
  const values = program.values(stage);
  const sizes = new Map(
    entriesRead(values)
      .map((entry) => sizeAround(program, entry))
      .map((size) => [size.name, size]),
  );
  const bound = majorant(program.block(stage), (entry) => sizeAround(program, entry).name);
  const names = bound.ring.variables;
  if (sizes.size !== names.length) throw new Error(`the blocks that ${stage.name} reads differ in degree`);
  const terms = bound
    .terms()
    .map(({ exponents, coefficient }) =>
      [
        ...(coefficient === 1n ? [] : [coefficient]),
        ...exponents.flatMap((e, i) => Array<string>(e).fill(names[i])),
      ].join(' * '),
    );
  const condition =
    names.length === 1
      ? `${names[0]} <= ${largestPassing((size) => bound.evaluate([size]) < EXACT_LIMIT)}`
      : `${terms.join(' + ')} < EXACT_LIMIT`;
  return { sizes: names.map((name) => sizes.get(name) as Size), bound, condition };
}

const guards = cached((program: Program) => cached((stage: Stage) => findGuard(program, stage)));

export const guardOf = (program: Program, stage: Stage): Guard => guards(program)(stage);

export function describeGuard({ sizes, condition }: Guard): string {
  const meanings = sizes.map(
    ({ name, stage, from, to }) => `${name} = max |${stage.name}[${from} … ${to - 1}]|`,
  );
  return `Exact if ${condition}, where ${meanings.join(', ')}.`;
}

/** The largest B such that all of an evaluator's guards pass on every model with coefficients in [−B, B]. */
export function certainSize(program: Program, evaluator: Evaluator): bigint {
  const all = program
    .stagesOf(evaluator)
    .slice(1)
    .map((stage) => guardOf(program, stage));
  const worst = worstCases(1n);
  const growth = ({ stage, from, to }: Size, size: bigint): bigint => {
    const entries = program.entries(stage).slice(from, to);
    return height(entries.map(worst)) * size ** BigInt(entries[0].degree);
  };
  return largestPassing((size) =>
    all.every(({ sizes, bound }) => bound.evaluate(sizes.map((run) => growth(run, size))) < EXACT_LIMIT),
  );
}
