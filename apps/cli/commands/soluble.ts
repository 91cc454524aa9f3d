import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { localSolubility, solubilityAt, type LocalSolubility } from '../../../toolkit/local/soluble/index.js';
import type { PlaceVerdict } from '../../../toolkit/local/soluble/verdict.js';
import { formatModel } from '../../../toolkit/text/format.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { modelCommand } from '../command.js';
import { factorOptions, integer, optional } from '../arguments/kinds.js';
import { placeName, undecidedText } from '../output/solubility-text.js';

const inT = <T>(ring: Ring<T>, list: readonly T[]): string =>
  `${polynomialRing(ring, ['t']).fromTerms(list.map((coefficient, e) => ({ exponents: [e], coefficient })))}`;

function pointText(verdict: PlaceVerdict & { soluble: true }): string {
  if (verdict.place !== 'real')
    return `the smooth point (${verdict.witness.point.join(' : ')}) mod ${verdict.place}`;
  const { point, polynomial, interval } = verdict.witness;
  const coordinates = point.map((list) => inT(rationals, list)).join(' : ');
  if (point.every((list) => list.length <= 1)) return `the point (${coordinates})`;
  return `the point (${coordinates}), where t is the root of ${inT(integers, polynomial)} in [${interval.join(', ')}]`;
}

/** A line for each place. A witness names its model when that is not the one last named. */
function placeLines(places: readonly PlaceVerdict[], { model, variables }: Reading): string[] {
  const given = formatModel(model, variables);
  let last = given;
  return places.flatMap((verdict) => {
    if (!verdict.soluble) return [`${placeName(verdict.place)}: no: ${verdict.reason}`];
    const shown = formatModel(verdict.witness.model, variables);
    const heading =
      shown === last ? [] : [shown === given ? 'on the given model:' : `on the equivalent model ${shown}:`];
    last = shown;
    return [...heading, `${placeName(verdict.place)}: yes: ${pointText(verdict)}`];
  });
}

function conclusion({ soluble, places, untreatedCofactor }: LocalSolubility, everywhere: boolean): string {
  if (soluble)
    return everywhere ? 'everywhere locally soluble' : `soluble over ${placeName(places[0].place)}`;
  if (soluble === undefined) return undecidedText(untreatedCofactor);
  return `not soluble over ${places
    .filter((verdict) => !verdict.soluble)
    .map(({ place }) => placeName(place))
    .join(', ')}`;
}

function cofactorLines({ nodalCofactor, untreatedCofactor }: LocalSolubility): string[] {
  return [
    ...(nodalCofactor
      ? [`primes of ${nodalCofactor} (not factored): yes: the curve has just one node modulo each`]
      : []),
    ...(untreatedCofactor
      ? [
          `primes of ${untreatedCofactor} (not factored): untreated; give them with --primes, or raise --effort`,
        ]
      : []),
  ];
}

export default modelCommand({
  summary: 'whether there are points over R and every Q_p',
  details:
    'Each "yes" comes with a point, perhaps on an equivalent model; --json gives the transformation too. Each "no" is proved.',
  options: {
    prime: optional('p', 'test one place only: a prime, or "real"', (word) =>
      word === 'real' ? word : integer(word),
    ),
    ...factorOptions,
  },
  example: ['3x^3 + 4y^3 + 5z^3'],
  run(reading, { prime, primes, effort }, onProgress) {
    const one = prime === undefined ? undefined : solubilityAt(reading.model, prime);
    const result = one
      ? { soluble: one.soluble, places: [one] }
      : localSolubility(reading.model, { primes, effort, onProgress });
    const line = (): string => conclusion(result, !one);
    return {
      json: { ...result, soluble: result.soluble ?? null },
      text: () => [line(), ...placeLines(result.places, reading), ...cofactorLines(result)],
      line,
    };
  },
});
