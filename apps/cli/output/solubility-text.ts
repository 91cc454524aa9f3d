/** Verdicts on local solubility, in the words that `soluble` and `visible` share. */

export const placeName = (place: 'real' | bigint): string => (place === 'real' ? 'R' : `Q_${place}`);

export const undecidedText = (untreatedCofactor?: bigint): string =>
  `undecided: soluble except perhaps at the primes of ${untreatedCofactor}`;
