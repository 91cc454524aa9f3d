import { rationals } from '../../algebra/rings/number-rings.js';
import { isOnCurve } from '../../runtime/elliptic/curve.js';
import { overQ } from './curves/equation.js';
import type { Investigation } from './investigation.js';

/** Asks the engine. Its points are checked, and a bound that contradicts what is known is set aside. */
export function consult(known: Investigation, needsPoints: boolean): void {
  const { engine, work, onProgress } = known.settings;
  if (!engine) return;
  const { curve, basis } = known;
  const answer = engine.rank(
    {
      curve,
      primes: known.reduction().badPrimes.map(({ prime }) => prime),
      points: basis.generators,
      lower: known.lower.value,
      upper: known.upper?.value ?? null,
      needsPoints,
      work,
    },
    onProgress,
  );
  const notes = [...(answer.notes ?? [])];
  for (const P of answer.points) {
    if (isOnCurve(rationals, overQ(curve), P)) basis.add(P);
    else notes.push(`${engine.name} gave a point that is not on the curve, and it was set aside.`);
  }
  for (const side of ['upper', 'lower'] as const) {
    const bound = answer[side];
    if (!bound) continue;
    const { value } = bound;
    const fits = side === 'upper' ? value >= known.lower.value : value <= (known.upper?.value ?? Infinity);
    if (Number.isInteger(value) && fits)
      known.offer(side, { ...bound, method: 'engine', source: engine.name });
    else
      notes.push(`${engine.name} gave the ${side} bound ${value}, which cannot be right and was set aside.`);
  }
  for (const note of notes) known.notes.add(note);
}
