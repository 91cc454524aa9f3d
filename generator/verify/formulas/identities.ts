// Identities between the five formulas. Both sides are equivariant, so the Hesse family decides them (§6).
import { formulasOf, PAPER, type FormulaName } from '../paper.js';
import { demand, PROVED, type Claim } from '../report.js';
import type { Circuit } from './circuit.js';
import { allEqual, pairing, restriction } from './hesse-family.js';
import { combination, formAt, formOf, forms, inKleinForms, type Form, type Pair } from './klein.js';

/** The emitted formulas on the Hesse family, with the identity map U. */
export function restrictions(
  circuit: Circuit,
): Record<'c4' | 'c6', Form> & Record<'U' | 'H' | 'P' | 'Q', Pair> {
  const of = (name: FormulaName): Form[] => restriction(circuit, formulasOf(circuit.n)[name]);
  const U = forms.generators.slice(0, 2);
  return { U, c4: of('c4')[0], c6: of('c6')[0], H: of('H'), P: of('P'), Q: of('Q') };
}

/** k·F(point), for F given by its forms on the family. */
export const multipleAt = (k: bigint, F: readonly Form[], point: Pair): Form[] =>
  F.map((f) => forms.scale(k, formAt(f, point)));

export const pairingClaim = (circuit: Circuit): Claim => ({
  functionName: 'all three',
  property: 'Theorem 6.7',
  method: 'identities in Z[a,b]',
  result: PROVED,
  establish(): void {
    const { U, H, P, Q, c4, c6 } = restrictions(circuit);
    const [numerator, denominator] = PAPER[circuit.n].kappa;
    const identities: [string, Pair, Pair, Form][] = [
      ['⟨U, P⟩ is not κ·c4', U, P, c4],
      ['⟨H, P⟩ is not κ·c6', H, P, c6],
      ['⟨U, Q⟩ is not κ·c6', U, Q, c6],
      ['⟨H, Q⟩ is not κ·c4²', H, Q, forms.mul(c4, c4)],
    ];
    for (const [message, phi, psi, value] of identities) {
      const paired = forms.scale(denominator, pairing(circuit.n, phi, psi));
      demand(forms.equals(paired, forms.scale(numerator, value)), message, 'contravariants');
    }
  },
});

export function doubleEvectantClaim(circuit: Circuit): Claim {
  const { outer, f, g, tau } = PAPER[circuit.n];
  const identity = `τ²${outer}(P) = fU + gH`;
  return {
    functionName: 'all three',
    property: `double evectant, ${identity}`,
    method: 'identity in Z[a,b]',
    result: PROVED,
    establish(): void {
      const on = restrictions(circuit);
      const inAB = inKleinForms(on);
      const expected = combination(inAB(formOf(f)), on.U, inAB(formOf(g)), on.H);
      demand(allEqual(multipleAt(tau ** 2n, on[outer], on.P), expected), `${identity} fails`, 'hessian');
    },
  };
}
