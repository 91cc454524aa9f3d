import type { Binding, OperationName } from './scope.js';

export type TargetName = 'double' | 'modular' | 'bigint' | 'jsbi' | 'ring';

/** A statement that must stand exactly so if it stands at all, and the name that it gives a meaning. */
type FrameStatement = readonly [code: string, name: string, binding?: Binding];

/** The language of one target. */
export interface Target {
  readonly name: TargetName;
  /** Arithmetic is written with operators, on literals of one kind, or else with calls. */
  readonly literals?: 'number' | 'bigint';
  /** Whether the arrays belong to the module, and not to each call. */
  readonly fixedArrays: boolean;
  readonly frame: readonly FrameStatement[];
  /** The meaning of a property of the first parameter, in a target whose functions take a ring or a prime. */
  readonly contextProperty?: (property: string) => Binding | undefined;
}

export const EXACT_LIMIT = 2n ** 53n;
export const ROUND = 3n * 2n ** 51n;

const operation = (name: OperationName): Binding => ({ kind: 'operation', name });

export const JSBI_METHODS = new Map<string, Binding>([
  ['BigInt', operation('integer')],
  ['add', operation('add')],
  ['subtract', operation('sub')],
  ['multiply', operation('mul')],
  ['divide', operation('divide')],
  ['unaryMinus', operation('neg')],
]);

const RING_OPERATIONS = new Map<string, Binding>(
  (['integer', 'sum', 'sub', 'neg', 'mul', 'scale', 'divide'] as const).map((name) => [
    name,
    operation(name),
  ]),
);

function primeProperty(property: string): Binding | undefined {
  const divisor = /^inverseOf([1-9]\d*)$/.exec(property)?.[1];
  if (divisor) return { kind: 'inverse', divisor: BigInt(divisor) };
  return property === 'p' || property === 'reciprocal' ? { kind: 'fixed' } : undefined;
}

const LARGEST =
  'function largest(array: Float64Array, from: number, to: number): number { let size = 0; ' +
  'for (let i = from; i < to; i++) size = Math.max(size, Math.abs(array[i])); return size; }';

const ALL_WITHIN =
  'function allWithin(array: Float64Array, from: number, to: number, bound: number): boolean { ' +
  'for (let i = from; i < to; i++) if (!(Math.abs(array[i]) <= bound)) return false; return true; }';

const JSBI_SUM =
  'const sum = (...terms: Integer[]): Integer => terms.reduce((total, term) => add(total, term));';

export const TARGETS: readonly Target[] = [
  {
    name: 'double',
    literals: 'number',
    fixedArrays: true,
    frame: [
      ['const EXACT_LIMIT = 2 ** 53;', 'EXACT_LIMIT'],
      [LARGEST, 'largest'],
      [ALL_WITHIN, 'allWithin'],
    ],
  },
  {
    name: 'modular',
    literals: 'number',
    fixedArrays: true,
    frame: [[`const ROUND = ${ROUND};`, 'ROUND']],
    contextProperty: primeProperty,
  },
  { name: 'bigint', literals: 'bigint', fixedArrays: false, frame: [] },
  {
    name: 'jsbi',
    fixedArrays: false,
    frame: [
      ["import jsbi from 'jsbi';", 'jsbi'],
      ['const JSBI = jsbi as unknown as typeof jsbi.default;', 'JSBI'],
      [JSBI_SUM, 'sum', operation('sum')],
    ],
  },
  {
    name: 'ring',
    fixedArrays: false,
    frame: [],
    contextProperty: (property) => RING_OPERATIONS.get(property),
  },
];
