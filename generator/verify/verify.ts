// What is claimed of each file, and what each claim rests on.
import { DEGREES, SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { guardClaim, statedBoundClaim } from './bounds/double.js';
import { residueClaim, statesTheBounds } from './bounds/modular.js';
import { Circuit } from './formulas/circuit.js';
import { divisionClaim, hasSmallPrimesOnly } from './formulas/divisions.js';
import { equivarianceClaim } from './formulas/equivariance.js';
import { discriminantClaim, hesseClaim } from './formulas/hesse-family.js';
import {
  dualClaim,
  hesseSignatures,
  lemmaClaim,
  rubinSilverbergClaim,
  theoremClaims,
} from './formulas/hesse-polynomials.js';
import { doubleEvectantClaim, pairingClaim } from './formulas/identities.js';
import { omegaClaim, omegaSignature } from './formulas/omega.js';
import { formulasOf } from './paper.js';
import { growthClaim, stepsClaim } from './plans.js';
import type { Evaluator, Signature } from './read/evaluators.js';
import { Graph } from './read/graph.js';
import { readModule, type Module } from './read/module.js';
import type { Sources } from './read/sources.js';
import { readPlans, readPrimeFile, readTables, type Plans, type PrimeFile } from './read/tables.js';
import { TARGETS, type Target, type TargetName } from './read/targets.js';
import { demand, READ, settle, type Claim, type Row } from './report.js';

/** A part of the work. The default is all of it. */
export interface Selection {
  readonly degrees?: readonly Degree[];
  readonly targets?: readonly TargetName[];
}

const EVALUATORS = ['invariants', 'hessian', 'contravariants'];
const PLANS = 'plans.ts';
const PRIME = 'modular/prime.ts';
const HESSE = 'ring/hesse-polynomials.ts';

const pathOf = ({ name }: Target, n: Degree): string => `${name}/degree${n}.ts`;
const evaluatorsOf = (module: Pick<Module, 'evaluators'>): Evaluator[] =>
  EVALUATORS.map((name) => module.evaluators[name]);
const hasOmega = ({ name }: Target, n: Degree): boolean => name === 'ring' && n > 2;

function signaturesOf(target: Target, n: Degree, plans: Plans): Signature[] {
  const { length } = SHAPES[n];
  const outputLengths = [[2, 1], [length], [length, length]];
  const signatures = EVALUATORS.map((name, i) => ({
    name,
    inputLength: length,
    outputLengths: outputLengths[i],
    outputArrays: plans[n][name].outputs.map(({ stage }) => stage),
  }));
  return hasOmega(target, n) ? [...signatures, omegaSignature(n)] : signatures;
}

/** The modules in groups that hold one circuit, the largest group first. */
function byCircuit(modules: readonly Module[]): Module[][] {
  const groups = new Map<string, Module[]>();
  for (const module of modules) {
    const key = JSON.stringify(
      evaluatorsOf(module).map(({ stages, outputs }) =>
        [...stages, ...outputs].map(({ array, reads, values }) => [array, reads, values.map(({ id }) => id)]),
      ),
    );
    groups.set(key, [...(groups.get(key) ?? []), module]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** A circuit, and the rows that show its formulas right. */
interface Proved {
  readonly circuit: Circuit;
  readonly premises: readonly Row[];
}

class Verification {
  readonly rows: Row[] = [];

  constructor(readonly sources: Sources) {}

  run({ degrees = DEGREES, targets }: Selection): void {
    const selected = TARGETS.filter(({ name }) => targets?.includes(name) ?? true);
    const ring = selected.find(({ name }) => name === 'ring');
    const plans = this.#read(PLANS, (text) => readPlans(text, DEGREES, EVALUATORS));
    const prime = this.#read(PRIME, (text) => {
      const file = readPrimeFile(text);
      demand(statesTheBounds(file.comment), 'states other bounds than those proved', 'preparePrime');
      demand(
        file.divisors.every(hasSmallPrimesOnly),
        'inverts a multiple of a prime above 7',
        'preparePrime',
      );
      return file;
    });
    const hesse =
      ring &&
      this.#read(HESSE, (text) =>
        readModule(HESSE, text, ring, DEGREES.flatMap(hesseSignatures), new Graph()),
      );

    // No proof covers any other file, so it may hold types and data only.
    const known = [
      PLANS,
      PRIME,
      HESSE,
      ...DEGREES.flatMap((n) => TARGETS.map((target) => pathOf(target, n))),
    ];
    for (const path of this.sources.keys())
      if (!known.includes(path)) this.#read(path, readTables, 'holds no code');

    if (!plans || !prime) return;
    for (const n of degrees) {
      const proved = this.#degree(n, selected, plans, prime);
      if (hesse) this.#hessePolynomials(n, hesse, proved);
    }
  }

  #settle(files: readonly string[], claim: Claim, premises?: readonly Row[]): Row {
    const row = settle(files, claim, premises);
    this.rows.push(row);
    return row;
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
    this.#settle([path], {
      functionName: 'whole file',
      property,
      method: 'strict reader',
      result: READ,
      establish,
    });
    return contents;
  }

  /** Returns the circuit of the ring target, if that could be read. */
  #degree(n: Degree, targets: readonly Target[], plans: Plans, prime: PrimeFile): Proved | undefined {
    const graph = new Graph();
    const modules = targets.flatMap((target) => {
      const path = pathOf(target, n);
      const module = this.#read(path, (text) =>
        readModule(path, text, target, signaturesOf(target, n, plans), graph),
      );
      if (module) this.#target(n, module, prime);
      return module ?? [];
    });
    const groups = byCircuit(modules);
    const proved = groups.map((group) => this.#formulas(n, group));
    for (const name of modules.length > 0 ? EVALUATORS : []) {
      const steps = this.#settle([PLANS], stepsClaim(n, name, plans[n][name], groups.flat()));
      this.#settle([PLANS], growthClaim(n, name, plans[n][name], groups[0][0]), [steps]);
    }
    return proved.find((_, i) => groups[i].some(({ target }) => target.name === 'ring'));
  }

  /** What only one target has. */
  #target(n: Degree, module: Module, prime: PrimeFile): void {
    const { path, target } = module;
    const claims = evaluatorsOf(module).flatMap((evaluator) => {
      if (target.name === 'double') return [guardClaim(evaluator), statedBoundClaim(n, evaluator)];
      return target.name === 'modular' ? [residueClaim(module, evaluator, prime)] : [];
    });
    if (hasOmega(target, n)) claims.push(omegaClaim(new Circuit(n, module.evaluators)));
    for (const claim of claims) this.#settle([path], claim);
  }

  #formulas(n: Degree, group: readonly Module[]): Proved {
    const files = group.map(({ path }) => path);
    const circuit = new Circuit(n, group[0].evaluators);
    const first = this.rows.length;
    const equivariant = evaluatorsOf(circuit).flatMap((evaluator) => {
      const formulas = Object.values(formulasOf(n)).filter((formula) => formula.evaluator === evaluator.name);
      const rows = formulas.map((formula) => {
        this.#settle(files, hesseClaim(circuit, formula));
        return this.#settle(files, equivarianceClaim(circuit, formula));
      });
      if (evaluator.name === 'invariants') rows.push(this.#settle(files, discriminantClaim(evaluator)));
      this.#settle(files, divisionClaim(circuit, evaluator), rows);
      return rows;
    });
    for (const claim of [pairingClaim(circuit), doubleEvectantClaim(circuit)])
      this.#settle(files, claim, equivariant);
    return { circuit, premises: this.rows.slice(first) };
  }

  #hessePolynomials(n: Degree, module: Module, proved: Proved | undefined): void {
    const lemma = this.#settle([HESSE], lemmaClaim(n, module));
    for (const claim of [dualClaim(n, module), rubinSilverbergClaim(n, module)])
      this.#settle([HESSE], claim, [lemma]);
    if (!proved) return;
    for (const claim of theoremClaims(proved.circuit, module)) this.#settle([HESSE], claim, proved.premises);
  }
}

/** One row for each property of each function. */
export function verify(sources: Sources, selection: Selection = {}): Row[] {
  const verification = new Verification(sources);
  verification.run(selection);
  return verification.rows;
}
