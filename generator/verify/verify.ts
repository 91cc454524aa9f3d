// What is claimed of each file, and what each claim rests on.
import { DEGREES, type Degree } from '../../runtime/models/degrees.js';
import { guardClaim, statedBoundClaim } from './bounds/double.js';
import { handoverClaim } from './bounds/handovers.js';
import { residueClaim, statesTheBounds } from './bounds/modular.js';
import { Circuit } from './formulas/circuit.js';
import { hasSmallPrimesOnly } from './formulas/divisions.js';
import {
  dualClaim,
  hesseSignatures,
  lemmaClaim,
  rubinSilverbergClaim,
  theoremClaims,
} from './formulas/hesse-polynomials.js';
import { INDIRECT_HESSE_SIGNATURES, indirectHesseClaims } from './formulas/indirect.js';
import { omegaClaim } from './formulas/omega.js';
import { settleFormulas } from './formulas/rows.js';
import { growthClaim, stepsClaim } from './plans.js';
import { INDIRECT, pathOf, PROGRAMS, signaturesOf, type Program } from './programs.js';
import type { Evaluator, Signature } from './read/evaluators.js';
import { Graph } from './read/graph.js';
import { readModule, type Module } from './read/module.js';
import type { Sources } from './read/sources.js';
import { readPlans, readPrimeFile, readTables, type PrimeFile } from './read/tables.js';
import { TARGETS, type Target, type TargetName } from './read/targets.js';
import { demand, READ, settle, type Row, type Settle } from './report.js';

/** A part of the work. The default is all of it. */
export interface Selection {
  readonly programs?: readonly Program[];
  readonly targets?: readonly TargetName[];
}

const PLANS = 'plans';
const PRIME = 'modular/prime.ts';
const HESSE = 'ring/hesse-polynomials.ts';
const INDIRECT_HESSE = 'ring/indirect-hesse-polynomials.ts';
const [RING] = TARGETS.filter(({ name }) => name === 'ring');

const FOLDERS = [PLANS, ...TARGETS.map(({ name }) => name)];
const COVERED = [
  PRIME,
  HESSE,
  INDIRECT_HESSE,
  ...PROGRAMS.flatMap((program) => FOLDERS.map((folder) => pathOf(folder, program))),
];

/** The evaluators that every target has. */
const evaluatorsOf = (program: Program, module: Module): Evaluator[] =>
  Object.keys(program.evaluators).map((name) => module.evaluators[name]);

/** The modules in groups that hold one circuit, the largest group first. */
function byCircuit(program: Program, modules: readonly Module[]): Module[][] {
  const groups = new Map<string, Module[]>();
  for (const module of modules) {
    const key = JSON.stringify(
      evaluatorsOf(program, module).map(({ stages, outputs }) =>
        [...stages, ...outputs].map(({ array, reads, values }) => [array, reads, values.map(({ id }) => id)]),
      ),
    );
    groups.set(key, [...(groups.get(key) ?? []), module]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function readPrime(text: string): PrimeFile {
  const file = readPrimeFile(text);
  demand(statesTheBounds(file.comment), 'states other bounds than those proved', 'preparePrime');
  demand(file.divisors.every(hasSmallPrimesOnly), 'inverts a multiple of a prime above 7', 'preparePrime');
  return file;
}

/** A circuit, and the rows that show its formulas right. */
interface Proved {
  readonly circuit: Circuit;
  readonly premises: readonly Row[];
}

class Verification {
  readonly rows: Row[] = [];

  constructor(readonly sources: Sources) {}

  run({ programs = PROGRAMS, targets }: Selection): void {
    const selected = TARGETS.filter(({ name }) => targets?.includes(name) ?? true);
    const readPolynomials = (path: string, signatures: readonly Signature[]): Module | undefined =>
      selected.includes(RING)
        ? this.#read(path, (text) => readModule(path, text, RING, signatures, new Graph()))
        : undefined;
    const prime = this.#read(PRIME, readPrime);
    const hesse = readPolynomials(HESSE, DEGREES.flatMap(hesseSignatures));

    // No proof covers any other file, so it may hold types and data only.
    for (const path of this.sources.keys())
      if (!COVERED.includes(path)) this.#read(path, readTables, 'holds no code');

    if (!prime) return;
    for (const program of programs) {
      const proved = this.#program(program, selected, prime);
      if (program === INDIRECT) {
        const module = readPolynomials(INDIRECT_HESSE, INDIRECT_HESSE_SIGNATURES);
        if (!module || !proved) continue;
        for (const claim of indirectHesseClaims(module)) this.#about(INDIRECT_HESSE)(claim, proved.premises);
      } else if (hesse) this.#hessePolynomials(program.n, hesse, proved);
    }
  }

  #about(...files: string[]): Settle {
    return (claim, premises) => {
      const row = settle(files, claim, premises);
      this.rows.push(row);
      return row;
    };
  }

  #read<T>(
    path: string,
    read: (text: string) => T,
    property = 'every statement is understood',
  ): T | undefined {
    let contents: T | undefined;
    const text = this.sources.get(path);
    const establish = (): void => {
      demand(text !== undefined, 'the file is missing');
      contents = read(text);
    };
    this.#about(path)({
      functionName: 'whole file',
      property,
      method: 'strict reader',
      result: READ,
      establish,
    });
    return contents;
  }

  /** Returns the circuit of the ring target, if that could be read. */
  #program(program: Program, targets: readonly Target[], prime: PrimeFile): Proved | undefined {
    const plansPath = pathOf(PLANS, program);
    const plans = this.#read(plansPath, (text) => readPlans(text, Object.keys(program.evaluators)));
    if (!plans) return undefined;
    const graph = new Graph();
    const modules = targets.flatMap((target) => {
      const path = pathOf(target.name, program);
      const module = this.#read(path, (text) =>
        readModule(path, text, target, signaturesOf(program, target, plans), graph),
      );
      if (module) this.#target(program, module, prime);
      return module ?? [];
    });
    if (modules.length === 0) return undefined;

    const groups = byCircuit(program, modules);
    const proved = groups.map((group): Proved => {
      const circuit = new Circuit(program.n, group[0].evaluators);
      const first = this.rows.length;
      settleFormulas(program, circuit, this.#about(...group.map(({ path }) => path)));
      return { circuit, premises: this.rows.slice(first) };
    });
    const aboutPlans = this.#about(plansPath);
    for (const evaluator of evaluatorsOf(program, groups[0][0])) {
      const plan = plans[evaluator.name];
      const steps = aboutPlans(stepsClaim(evaluator.name, plan, groups.flat()));
      aboutPlans(growthClaim(proved[0].circuit, plan, evaluator), [steps]);
      if (plan.handovers.length > 0) aboutPlans(handoverClaim(plan, evaluator), [steps]);
    }
    return proved.find((_, i) => groups[i].some(({ target }) => target === RING));
  }

  /** What only one target has. */
  #target(program: Program, module: Module, prime: PrimeFile): void {
    const { path, target, evaluators } = module;
    const claims = evaluatorsOf(program, module).flatMap((evaluator) => {
      if (target.name === 'double') return [guardClaim(evaluator), statedBoundClaim(program.n, evaluator)];
      return target.name === 'modular' ? [residueClaim(module, evaluator, prime)] : [];
    });
    if ('omegaTensor' in evaluators) claims.push(omegaClaim(new Circuit(program.n, evaluators)));
    for (const claim of claims) this.#about(path)(claim);
  }

  #hessePolynomials(n: Degree, module: Module, proved: Proved | undefined): void {
    const settle = this.#about(HESSE);
    const lemma = settle(lemmaClaim(n, module));
    for (const claim of [dualClaim(n, module), rubinSilverbergClaim(n, module)]) settle(claim, [lemma]);
    if (proved) for (const claim of theoremClaims(proved.circuit, module)) settle(claim, proved.premises);
  }
}

/** One row for each property of each function. */
export function verify(sources: Sources, selection: Selection = {}): Row[] {
  const verification = new Verification(sources);
  verification.run(selection);
  return verification.rows;
}
