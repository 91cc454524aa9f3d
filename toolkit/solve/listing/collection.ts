/** Points of the curve in the typed variables: each once, checked, and in the order of their size. */
import { abs, ascending, height } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { typedPointOf, type Subject } from '../../coordinates/subject.js';
import type { ModelPoint } from '../../projection/model-point.js';

/** Equal for equal points. Long numbers are far quicker to write in a power of 2 than in decimal. */
export const keyOf = (point: readonly Rational[]): string =>
  point.map((x) => `${x.numerator.toString(32)}/${x.denominator.toString(32)}`).join();

export const isPositive = (point: readonly Rational[]): boolean => point.every((x) => x.sign > 0);

/** The size of a point is the largest numerator or denominator that is written in it. */
export const sizeOf = (point: readonly Rational[]): bigint =>
  height(point.flatMap((x) => [x.numerator, x.denominator]));

/** By size. Ties go by the next largest number, then to fewer minus signs, and then to the greater coordinates. */
function smallestFirst(points: Iterable<Rational[]>): Rational[][] {
  const keyed = [...points].map((point) => {
    const parts = point.flatMap((x) => [abs(x.numerator), x.denominator]).sort((a, b) => ascending(b, a));
    const minuses = BigInt(point.filter((x) => x.sign < 0).length);
    return { point, key: [...parts, minuses, ...point.flatMap((x) => [-x.numerator, x.denominator])] };
  });
  keyed.sort((a, b) => a.key.map((x, i) => ascending(x, b.key[i])).find(Boolean) ?? 0);
  return keyed.map(({ point }) => point);
}

interface PlacedPoints {
  /** The solutions, in the typed variables. The smallest is first. */
  readonly points: Rational[][];
  /** Points of the curve at which a denominator of the typed equation vanishes. */
  readonly poles: Rational[][];
  /** Points of the curve that the typed variables miss, in the coordinates of the model. */
  readonly atInfinity: Rational[][];
}

/** Two points of the model can lie over one singular point of the typed curve, and so give one solution. */
export class Collection {
  private readonly places = {
    shown: new Map<string, Rational[]>(),
    pole: new Map<string, Rational[]>(),
    infinity: new Map<string, Rational[]>(),
  };
  /** The rational singular points of the typed curve. They solve it, whether or not the model has a point there. */
  readonly singular: Rational[][];

  constructor(private readonly subject: Subject) {
    this.singular = subject.chart.singularSolutions(() => true) as Rational[][];
    for (const point of this.singular) this.keep('shown', point);
  }

  private keep(place: keyof Collection['places'], point: Rational[]): void {
    if (place === 'shown' && !this.subject.chart.isSolution(point))
      throw new Error(`(${point}) does not solve the typed equation`);
    this.places[place].set(keyOf(point), point);
  }

  /** Takes in a normalised point of the model. Gives the solution that it stands for, if there is one. */
  add(point: ModelPoint<Rational>): Rational[] | undefined {
    const { place, coordinates } = typedPointOf(this.subject, point);
    this.keep(place, coordinates as Rational[]);
    return place === 'shown' ? (coordinates as Rational[]) : undefined;
  }

  /** The solutions, or only the positive ones. The smallest is first. */
  solutions(positive: boolean): Rational[][] {
    return smallestFirst([...this.places.shown.values()].filter((point) => !positive || isPositive(point)));
  }

  sorted(): PlacedPoints {
    const [points, poles, atInfinity] = Object.values(this.places).map((map) => smallestFirst(map.values()));
    return { points, poles, atInfinity };
  }
}
