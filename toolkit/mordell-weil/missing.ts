/** Says what an investigation has left open, and why. */
import { perfectPowerRoot } from '../../algebra/factoring/factor.js';
import { estimateText } from './bounds.js';
import { DEFAULT_TERMS, PLACES, type Investigation } from './investigation.js';
import { isNonZero, MAX_TERMS, termsNeeded } from './l-series/series.js';
import { predictedHeight } from './search/searches.js';

const MAX_DIGITS_SHOWN = 60;

/** The work at which the L-series can be summed, unless none is enough. */
function workForSeries(conductor: bigint): number | undefined {
  const terms = termsNeeded(conductor, PLACES.first);
  return terms > MAX_TERMS ? undefined : Math.ceil(terms / DEFAULT_TERMS);
}

/** The work to suggest when this much has left something open. */
export const nextWork = (work: number, conductor: bigint | undefined): number =>
  Math.max(10 * work, conductor === undefined ? 0 : (workForSeries(conductor) ?? 0));

function whyNoSeries(known: Investigation, conductor: bigint): string[] {
  const { term, found } = known;
  if (found > 1) return ['The L-series can prove only a rank of 0 or 1.'];
  if (term && !isNonZero(term)) {
    const name = term.sign === 1 ? 'L(E,1)' : "L'(E,1)";
    return [`${name} = ${estimateText(term)} cannot be told from zero, which proves nothing.`];
  }
  const terms = termsNeeded(conductor, PLACES.first);
  if (terms <= known.termLimit)
    return term ? [] : ['The sign of the functional equation did not show in the terms that were summed.'];
  const work = workForSeries(conductor);
  if (work === undefined)
    return ['The conductor is too large for the L-series, which is summed only up to about 10^14.'];
  return [
    `The L-series needs ${terms} terms at this conductor, for which the work must be at least ${work}.`,
  ];
}

function whyUnsettled(known: Investigation): string[] {
  const { conductor, untreatedCofactor } = known.reduction();
  if (conductor === undefined) {
    const root = `${perfectPowerRoot(untreatedCofactor!)}`;
    const factor =
      root.length > MAX_DIGITS_SHOWN ? `a factor of ${root.length} digits` : `the factor ${root}`;
    return [
      `The discriminant has ${factor}, whose primes were not found. The L-series and the descent both need them.`,
    ];
  }
  const descent = known.hasTwoTorsion
    ? 'The descent leaves room for points that were not found: they may be large, or may not exist.'
    : 'There is no rational point of order 2, which the built-in descent needs.';
  return [...whyNoSeries(known, conductor), descent];
}

function whyNoPoints(known: Investigation): string {
  const { found, lower, derivative } = known;
  if (found > 0) return `The search found only ${found} of at least ${lower.value} independent points.`;
  const sentence = 'There is a point of infinite order, but the search did not reach one.';
  if (derivative === undefined) return sentence;
  // The naive height of x is about the canonical height, and its numerator has that many digits to the base e.
  const digits = predictedHeight(known.isogenyClass()[0], known.primes()!, derivative) / Math.LN10;
  return `${sentence} If Sha is trivial, the conjecture of Birch and Swinnerton-Dyer gives its x a numerator of about ${Math.ceil(digits)} digits.`;
}

export function missingFrom(known: Investigation): string[] {
  const { lower, upper, found } = known;
  if (found === upper?.value) return [];
  return [
    ...(lower.value === upper?.value ? [] : whyUnsettled(known)),
    ...(found < lower.value ? [whyNoPoints(known)] : []),
    ...known.notes,
  ];
}
