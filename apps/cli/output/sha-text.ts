/** What `visible` and `sha` both print. */
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import type { RankState } from '../../../toolkit/mordell-weil/bounds.js';
import { KINDS } from '../../../toolkit/pencil/kinds.js';
import type { CongruentFibre } from '../../../toolkit/visibility/congruence.js';

/** The flags with which `visible` takes this fibre. */
export const flagsFor = (n: Degree, { kind, fibre, twist }: CongruentFibre): string =>
  [
    ...(KINDS[kind].indirect ? ['--indirect'] : []),
    ...(KINDS[kind].dual ? ['--reverse'] : []),
    `--fibre ${fibre}`,
    ...(SHAPES[n].hasTwists ? [`--twist ${twist}`] : []),
  ].join(' ');

/** The bounds as numbers, with what the upper one rests on. */
export const rankJson = ({ lower, upper, generators, missing }: RankState): object => ({
  lower: lower.value,
  upper: upper?.value ?? null,
  ...(upper && { reason: upper.reason, source: upper.source, conditions: upper.conditions }),
  generators,
  missing,
});

/** What is known of the rank of the curve with this name, and why. */
export function rankLines(name: string, { lower, upper, missing }: RankState): string[] {
  if (!upper) return [`${name} has rank at least ${lower.value}.`, ...missing];
  const rank = lower.value === upper.value ? `${upper.value}` : `${lower.value} to ${upper.value}`;
  const source = upper.source === 'builtin' ? '' : `, by ${upper.source}`;
  const conditions = upper.conditions.map(
    (condition) => ` That assumes ${condition}, so no verdict rests on it.`,
  );
  return [`${name} has rank ${rank}${source}: ${upper.reason}.${conditions.join('')}`, ...missing];
}
