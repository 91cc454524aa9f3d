/** The evaluators over Z beside PARI's ellfromeqn, on prebuilt models that are each evaluated once. */
import { range } from '../../algebra/lists.js';
import { EVALUATORS } from '../../runtime/evaluate/evaluators.js';
import { loadDoubles, toBigInt, toBigInts } from '../../runtime/evaluate/integers/doubles.js';
import { DEGREES, type Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { denseModels } from '../support/models.js';
import { cInvariants, contravariants, hessian, indirectCovariants, invariants } from '../support/package.js';
import { hasPari, pariMicrosecondsEach } from '../support/pari.js';
import { figure, printHeader, printRow, ratio } from '../support/tables.js';
import { collectGarbage, median, microsecondsEach, warmUp } from '../support/timing.js';

const ROUNDS = 15;

/** The least ratio of PARI's time to ours that is wanted for each of two functions, and the models in a round. */
type Cell = readonly [cInvariants: number, invariants: number, models: number];

/** By digits and degree. */
const CELLS: Readonly<Record<number, Record<Degree, Cell>>> = {
  1: { 2: [3, 2, 60_000], 3: [6, 4, 20_000], 4: [8, 4, 5000], 5: [0, 1 / 15, 1000] },
  6: { 2: [1, 1 / 2, 60_000], 3: [1.5, 1, 15_000], 4: [2.5, 1, 5000], 5: [0, 1 / 60, 100] },
  30: { 2: [1 / 2, 1 / 3, 40_000], 3: [0.8, 1 / 3, 8000], 4: [1, 1 / 3, 3000], 5: [0, 1 / 150, 30] },
  300: { 2: [1 / 3, 1 / 3, 8000], 3: [0.6, 1 / 3, 600], 4: [0.8, 1 / 3, 200], 5: [0, 0, 3] },
};

/** The most time that is wanted for `hessian` and `contravariants` over `invariants`, and for the indirect ones over those. */
const MOST = { hessian: 3, contravariants: { 2: 6, 3: 6, 4: 6, 5: 8 }, indirect: 2 };

/**
 * The BigInt operations of `cInvariants` and nothing else: the stages that doubles cannot do, on operands that are
 * ready, or where there are none the making of the two results.
 */
function bigIntOperationsOf({ degree, coefficients }: Model): () => unknown {
  const { doubles, steps, inDoubles } = EVALUATORS[degree].cInvariants;
  const done = loadDoubles(coefficients, doubles[0]) < 2 ** 53 ? inDoubles() : 0;
  if (done === steps.length) {
    const [c4, c6] = doubles[done];
    return () => [toBigInt(c4), toBigInt(c6)];
  }
  const known = [[...coefficients], ...doubles.slice(1, done + 1).map(toBigInts)];
  const arrays = [...known, ...SCRATCH.slice(known.length)];
  const calls = steps.map(({ reads }, i) => [...reads, i + 1].map((array) => arrays[array]));
  return () => {
    for (let i = done; i < steps.length; i++) steps[i].inBigInt(...calls[i]);
  };
}

/** The arrays that those stages fill. They are shared, so that no result is kept. */
const SCRATCH = range(10).map((): bigint[] => []);

type Times = Record<
  'cInvariants' | 'invariants' | 'hessian' | 'contravariants' | 'indirect' | 'bigInt' | 'pari',
  number
>;

/**
 * The microseconds for one model, in the median round and in the fastest. PARI has no degree 5, and only degree 5 has
 * the indirect covariants.
 */
function measure(degree: Degree, bound: bigint, count: number): Record<'times' | 'fastest', Times> {
  const isQuintic = degree === 5;
  const functions = {
    cInvariants,
    invariants,
    hessian,
    contravariants,
    ...(isQuintic && { indirect: indirectCovariants }),
  };
  const entries = Object.entries<(phi: Model) => unknown>(functions);
  const practice = denseModels(Math.ceil(count / 20), degree, bound);
  const call = (operations: () => unknown): unknown => operations();
  // V8 takes seconds to optimise the code of degree 5, which it first meets on the smallest models.
  const milliseconds = !isQuintic ? 150 : bound < 10n ? 2500 : 500;
  for (const [, evaluate] of entries) warmUp(practice, evaluate, milliseconds);
  if (!isQuintic) warmUp(practice.map(bigIntOperationsOf), call, 150);
  const rounds = range(ROUNDS).map((): Record<string, number> => {
    const models = denseModels(count, degree, bound);
    const operations = isQuintic ? [] : models.map(bigIntOperationsOf);
    collectGarbage();
    // A collection hands memory back to the system. The first function to be timed should not pay for its return.
    warmUp(practice, cInvariants, 30);
    return {
      ...Object.fromEntries(entries.map(([name, evaluate]) => [name, microsecondsEach(models, evaluate)])),
      bigInt: microsecondsEach(operations, call),
      pari: hasPari && !isQuintic ? pariMicrosecondsEach(models) : NaN,
    };
  });
  const summary = (pick: (values: number[]) => number): Times =>
    Object.fromEntries(
      Object.keys(rounds[0]).map((key) => [key, pick(rounds.map((round) => round[key]))]),
    ) as Times;
  return { times: summary(median), fastest: summary((values) => Math.min(...values)) };
}

const against = (text: string, isShort: boolean): string => (isShort ? `**${text}**` : text);
const atMost = (value: number, most: number): string => against(value.toFixed(1), value > most);

/** PARI's time, its ratio to ours, and the floor. */
const besidePari = (ours: number, pari: number, floor: number, print: (x: number) => string): string[] => [
  ...(hasPari ? [figure(pari), against(print(pari / ours), pari / ours < floor)] : ['', '']),
  floor ? print(floor).replace(/\.0+$/, '') : '',
];

export function run(): void {
  if (!hasPari) console.log('PARI/GP is not installed, so its columns are empty.\n');
  const rows = Object.entries(CELLS).flatMap(([digits, row]) =>
    DEGREES.map((degree) => ({
      digits,
      degree,
      cell: row[degree],
      ...measure(degree, 10n ** BigInt(digits) - 1n, row[degree][2]),
    })),
  );
  const twoPlaces = (x: number): string => x.toFixed(2);

  printHeader([
    'digits',
    'degree',
    'cInvariants, µs',
    'PARI, µs',
    'PARI ÷ ours',
    'floor',
    'in the fastest rounds',
    'BigInt alone, µs',
    'PARI ÷ BigInt alone',
  ]);
  for (const { digits, degree, cell, times, fastest } of rows.filter(({ degree }) => degree < 5)) {
    const limit = [figure(times.bigInt), hasPari ? twoPlaces(times.pari / times.bigInt) : ''];
    printRow([
      digits,
      degree,
      figure(times.cInvariants),
      ...besidePari(times.cInvariants, times.pari, cell[0], twoPlaces),
      hasPari ? twoPlaces(fastest.pari / fastest.cInvariants) : '',
      ...limit,
    ]);
  }
  console.log(
    '\n"BigInt alone" is the stages that doubles cannot do, run on ready operands. Word primes can beat it.\n',
  );

  printHeader([
    'digits',
    'degree',
    'invariants, µs',
    'PARI, µs',
    'PARI ÷ ours',
    'floor',
    'hessian ÷ invariants',
    'contravariants ÷ invariants',
  ]);
  rows.forEach(({ digits, degree, cell, times }, i) => {
    // Degree 5 is set beside PARI's time in degree 4.
    const { pari } = rows[degree < 5 ? i : i - 1].times;
    printRow([
      digits,
      degree,
      figure(times.invariants),
      ...besidePari(times.invariants, pari, cell[1], ratio),
      atMost(times.hessian / times.invariants, MOST.hessian),
      atMost(times.contravariants / times.invariants, MOST.contravariants[degree]),
    ]);
  });
  console.log();

  printHeader([
    'digits, in degree 5',
    'contravariants, µs',
    'indirectCovariants, µs',
    'indirect ÷ contravariants',
  ]);
  for (const { digits, times } of rows.filter(({ degree }) => degree === 5)) {
    printRow([
      digits,
      figure(times.contravariants),
      figure(times.indirect),
      atMost(times.indirect / times.contravariants, MOST.indirect),
    ]);
  }
  console.log(
    '\nBold is short of the target: the floor, or at most 3 for hessian, 6 for contravariants (8 in degree 5) and 2 for the indirect covariants.',
  );
}
