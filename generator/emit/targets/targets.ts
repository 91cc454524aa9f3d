import type { Node, Stage } from '../../circuit/graph.js';
import { placeReductions } from '../../circuit/passes/reductions.js';
import { reachable } from '../../circuit/traversal.js';
import { certainSize, describeGuard, guardOf } from './guards.js';
import type { Evaluator, Program } from '../program.js';
import { bigintSyntax, doubleSyntax, jsbiSyntax, modularSyntax, ringSyntax } from './syntax.js';
import type { EvaluatorCode, Parameter, Target } from './target.js';

const namesOf = (stages: readonly Stage[]): string => stages.map(({ name }) => name).join(', ');

/** A target whose values are objects: each call makes its own arrays, and returns those of the outputs. */
function allocating(name: string, type: string, syntax: Target['syntax'], context: Parameter[] = []): Target {
  return {
    name,
    syntax,
    arrayType: `${type}[]`,
    readType: `readonly ${type}[]`,
    typeParameters: type === 'T' ? ['T'] : [],
    context,
    evaluator(program, evaluator, call) {
      const [input, ...stages] = program.stagesOf(evaluator);
      return {
        parameters: [...context, { name: input.name, type: `readonly ${type}[]` }],
        returnType: `${type}[][]`,
        statements: [
          ...stages.flatMap((stage) => [
            `const ${stage.name} = new Array<${type}>(${program.labels(stage).length});`,
            call(stage),
          ]),
          `return [${namesOf(evaluator.outputs)}];`,
        ],
        remarks: [`Returns [${namesOf(evaluator.outputs)}].`],
      };
    },
  };
}

const IN_FIXED_ARRAYS = { arrayType: 'Float64Array', readType: 'Float64Array', typeParameters: [] };

const whereResultsGo = ({ outputs }: Evaluator): string =>
  `Reads values.u, and fills ${outputs.map(({ name }) => `values.${name}`).join(' and ')}.`;

/** Runs each stage only if its guard passes, and reports how far it got, so that BigInt can take over there. */
function guardedEvaluator(
  program: Program,
  evaluator: Evaluator,
  call: (stage: Stage) => string,
): EvaluatorCode {
  const [input, ...stages] = program.stagesOf(evaluator);
  const measured = new Set<string>();
  const steps = stages.flatMap((stage, done) => {
    const { sizes, condition } = guardOf(program, stage);
    const fresh = sizes.filter(({ name }) => !measured.has(name));
    fresh.forEach(({ name }) => measured.add(name));
    return [
      ...fresh.map(
        ({ name, stage: read, from, to }) => `const ${name} = largest(${read.name}, ${from}, ${to});`,
      ),
      `if (!(${condition})) return ${done};`,
      call(stage),
    ];
  });
  const certain = certainSize(program, evaluator);
  // On the smallest models, measuring the arrays would take much of the time.
  const isSmall = `allWithin(${input.name}, 0, ${program.labels(input).length}, ${certain})`;
  const unguarded = [`if (${isSmall}) {`, ...stages.map(call), `return ${stages.length};`, '}'];
  const shortcut = certain > 1n && measured.size > 1 ? unguarded : [];
  return {
    parameters: [],
    returnType: 'number',
    statements: [...shortcut, ...steps, `return ${stages.length};`],
    remarks: [
      whereResultsGo(evaluator),
      `Returns how many of its ${stages.length} stages it ran: it stops before the first that might be inexact.`,
      `Bound: it runs them all if max |u| <= ${certain}, and on larger models when the values met allow.`,
    ],
  };
}

const double: Target = {
  name: 'double',
  syntax: doubleSyntax,
  ...IN_FIXED_ARRAYS,
  context: [],
  describeBound: (program, stage) => [describeGuard(guardOf(program, stage))],
  evaluator: guardedEvaluator,
};

export const divisorsIn = (roots: readonly Node[]): bigint[] => [
  ...new Set(reachable(roots).flatMap((node) => (node.op === 'quotient' ? [node.divisor] : []))),
];

const PRIME: Parameter = { name: 'prime', type: 'Prime' };

const modular: Target = {
  name: 'modular',
  syntax: modularSyntax,
  ...IN_FIXED_ARRAYS,
  context: [PRIME],
  prepare: placeReductions,
  prologue: (roots) => {
    const reduces = reachable(roots).some(({ op }) => op === 'reduce');
    const names = [...(reduces ? ['p', 'reciprocal'] : []), ...divisorsIn(roots).map((k) => `inverseOf${k}`)];
    return names.length > 0 ? [`const { ${names.join(', ')} } = prime;`] : [];
  },
  describeBound: () => ['Exact mod p on residues, and gives residues.'],
  evaluator: (program, evaluator, call) => ({
    parameters: [PRIME],
    returnType: 'void',
    statements: program.stagesOf(evaluator).slice(1).map(call),
    remarks: [whereResultsGo(evaluator), 'Exact mod p on residues, and gives residues.'],
  }),
};

const RING_OPERATIONS = ['integer', 'sum', 'sub', 'neg', 'mul', 'scale', 'divide'];

export const ringTarget: Target = {
  ...allocating('ring', 'T', ringSyntax, [{ name: 'ring', type: 'Operations<T>' }]),
  prologue: (_, code) => [
    `const { ${RING_OPERATIONS.filter((name) => code.some((line) => line.includes(`${name}(`))).join(', ')} } = ring;`,
  ],
};

/** Every kind of number for which the evaluators are emitted. A new one is a row here and a template. */
export const TARGETS: readonly Target[] = [
  double,
  modular,
  allocating('bigint', 'bigint', bigintSyntax),
  allocating('jsbi', 'Integer', jsbiSyntax),
  ringTarget,
];
