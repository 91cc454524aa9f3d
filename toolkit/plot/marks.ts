/** The rational points that a picture marks. */
import { GenusOneError } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Progress } from '../../algebra/progress.js';
import { subjectOfReading } from '../coordinates/subject.js';
import { searchOf } from '../search/points.js';
import type { Reading } from '../text/parsed-model.js';
import type { Mark } from './svg/page.js';
import { isInside, spotIn, type Box, type Position } from './tracing/box.js';
import type { View } from './view.js';

export interface SmallPoints {
  /** Those that are not at infinity, by height. */
  readonly positions: readonly Position[];
  /** The marks in a window, and a sentence that accounts for all the points. */
  inWindow(window: Box): { marks: Mark[]; note: string };
}

const DEFAULT_BOUND = 100;

export const noPoints = (note: string): SmallPoints => ({
  positions: [],
  inWindow: () => ({ marks: [], note }),
});

function search(
  reading: Reading<unknown>,
  view: View,
  bound: number | bigint,
  onProgress: Progress,
): SmallPoints {
  const subject = subjectOfReading(reading, 'a search for points');
  const { run, place } = searchOf(subject, { bound, onProgress });
  const { points, poles, atInfinity } = place(run());
  const separator = subject.chart.affine ? ', ' : ' : ';
  const located = [...points, ...poles].flatMap((point, i) => {
    const position = view.locate(point as Rational[]);
    return position ? [{ position, label: `(${point.join(separator)})`, isPole: i >= points.length }] : [];
  });
  const total = points.length + poles.length + atInfinity.length;
  const scope = `of height at most ${bound}`;
  if (total === 0) return noPoints(`There is no rational point ${scope}.`);
  return {
    positions: located.map(({ position }) => position),
    inWindow(window) {
      const marks = located
        .map(({ position, ...mark }) => ({ ...mark, spot: spotIn(window, position) }))
        .filter(({ spot }) => isInside(spot));
      const counts = [marks.length, located.length - marks.length, total - located.length];
      const parts = ['marked', 'outside the window', 'at infinity'].flatMap((where, i) =>
        counts[i] === 0 ? [] : [`${counts[i]} ${where}`],
      );
      const names = marks.length === 0 ? '' : `, as (${subject.chart.variables.join(separator)})`;
      return { marks, note: `Rational points ${scope}${names}: ${parts.join(', ')}.` };
    },
  };
}

/** For a smooth model. A search that nobody asked for does not hold up the picture by passing a limit. */
export function smallPoints(
  reading: Reading<unknown>,
  view: View,
  bound: number | bigint | undefined,
  onProgress: Progress,
): SmallPoints {
  try {
    return search(reading, view, bound ?? DEFAULT_BOUND, onProgress);
  } catch (error) {
    if (bound !== undefined || !(error instanceof GenusOneError) || error.code !== 'LIMIT_EXCEEDED')
      throw error;
    return noPoints(`Rational points were not sought: ${error.message}.`);
  }
}
