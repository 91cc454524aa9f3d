// Equivariance where the formulas are too large to expand: a claim for each stage, and then one for the result.
import { Rational } from '../../../algebra/integers/rational.js';
import { pairingWeights, SHAPES } from '../../../runtime/models/degrees.js';
import type { Circuit } from '../formulas/circuit.js';
import { actionOnValues, equivarianceClaim } from '../formulas/equivariance.js';
import { PAPER, type Formula } from '../paper.js';
import { stagesUpTo, type Stage } from '../read/evaluators.js';
import { demand, PROVED, type Claim } from '../report.js';
import { derivativesArray, Gradient } from './gradient.js';
import { areEqual, scaled } from './sparse.js';
import { Tensors } from './tensors.js';

/**
 * The stages that hold only some entries of a tensor, and the size of that tensor. These and the next limit are
 * not assumed by the proof. They make a fault show at its own stage, and soon.
 */
const PARTS = new Map([
  ['A', 100],
  ['MSquared', 225],
]);
const mostDimensions = ({ values }: Stage): number => Math.max(2 * values.length, 250);

/** The claims of one circuit. Each needs those of the stages that it reads to have been established. */
export class StageProofs {
  readonly #gradients = new Map<string, Gradient>();

  constructor(
    readonly circuit: Circuit,
    readonly tensors = new Tensors(circuit.n, circuit.model),
  ) {}

  /** The stages that have a claim of their own on the way to a formula. */
  stagesOf(formula: Formula): Stage[] {
    const stages = this.#stagesUpTo(formula);
    if (!formula.evectantOf) return stages;
    const kept = this.#keptDerivatives(formula, formula.evectantOf);
    return stages.filter(({ array }) => kept.has(array));
  }

  stageClaim(formula: Formula, stage: Stage): Claim {
    const { evectantOf } = formula;
    if (!evectantOf) return this.#tensorClaim(stage);
    return {
      functionName: stage.functionName,
      property: `holds derivatives of ${evectantOf.name}`,
      method: 'chain rule, in its inputs',
      result: PROVED,
      establish: () =>
        demand(
          this.#gradient(formula, evectantOf).accountsFor(stage),
          `is not what the chain rule gives for ${evectantOf.name}`,
        ),
    };
  }

  /** That of an evectant rests on that of its invariant. */
  formulaClaim(formula: Formula): Claim {
    const { circuit } = this;
    const { evectantOf } = formula;
    if (evectantOf) {
      const method = `gradient of ${evectantOf.name}`;
      return equivarianceClaim(circuit, formula, method, () => this.#isEvectant(formula, evectantOf));
    }
    return equivarianceClaim(circuit, formula, 'Lie algebra, stage by stage', () =>
      this.tensors.isEquivariant(
        circuit.valuesOf(formula, ({ entries }) => [...entries]),
        (unit) => actionOnValues(circuit.n, formula, unit),
      ),
    );
  }

  #tensorClaim(stage: Stage): Claim {
    const part = PARTS.get(stage.array);
    return {
      functionName: stage.functionName,
      property: part ? `lies in a tensor of ${part} entries` : 'is a tensor',
      method: 'Lie algebra, in its inputs',
      result: PROVED,
      establish: (): void => {
        // c4 and c6 share a stage. Each degree is a tensor of its own.
        const degrees = this.circuit.degrees(stage);
        demand(!degrees.includes(NaN), 'is not homogeneous');
        for (const degree of new Set(degrees)) {
          const [entries, values] = [stage.entries, stage.values].map((nodes) =>
            nodes.filter((_, i) => degrees[i] === degree),
          );
          const { spanned, generated } = this.tensors.add(entries, values, mostDimensions(stage));
          const most = part ?? spanned;
          demand(
            generated <= most,
            `is not a tensor: the Lie algebra moves it in ${generated} dimensions, not ${most}`,
          );
        }
      },
    };
  }

  #stagesUpTo({ evaluator: name, output }: Formula): Stage[] {
    const evaluator = this.circuit.evaluators[name];
    return stagesUpTo(evaluator, evaluator.outputs[output]);
  }

  #keptDerivatives(evectant: Formula, invariant: Formula): Map<string, Stage> {
    const arrays = this.#stagesUpTo(evectant).map(({ array }) => array);
    const all = this.#stagesUpTo(invariant).map(
      (stage) => [derivativesArray(invariant.name, stage), stage] as const,
    );
    return new Map(all.filter(([array]) => arrays.includes(array)));
  }

  #gradient(evectant: Formula, invariant: Formula): Gradient {
    let gradient = this.#gradients.get(evectant.name);
    if (!gradient) {
      const [value] = this.circuit.valuesOf(invariant, ({ entries }) => [...entries]);
      const [stages, kept] = [this.#stagesUpTo(invariant), this.#keptDerivatives(evectant, invariant)];
      this.#gradients.set(evectant.name, (gradient = new Gradient(value, this.circuit.model, stages, kept)));
    }
    return gradient;
  }

  /** Whether ⟨v, F(u)⟩ = κ/deg I · DI(u)[v]. By Lemma 6.2, F is then a contravariant if I is an invariant. */
  #isEvectant(evectant: Formula, invariant: Formula): boolean {
    const { n, model } = this.circuit;
    const gradient = this.#gradient(evectant, invariant);
    const values = this.circuit.valuesOf(evectant, (stage) =>
      stage.values.map((node) => gradient.valueOf(node)),
    );
    return pairingWeights(SHAPES[n]).every((weight, i) => {
      const factor = Rational.of(...PAPER[n].kappa).div(weight * invariant.degree);
      return areEqual(values[i], scaled(factor, gradient.by(model[i])));
    });
  }
}
